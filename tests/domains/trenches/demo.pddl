(define (problem demo) (:domain trenches)
  (:objects elm oak gas water fibre)
  (:init (working-at yard) (street elm) (street oak) (stacked gas) (stacked water) (stacked fibre))
  (:goal (and (laid gas elm) (laid water elm) (laid fibre oak) (paved elm) (paved oak))))
