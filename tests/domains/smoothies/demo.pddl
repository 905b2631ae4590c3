(define (problem demo) (:domain smoothies)
  (:objects banana melon - fruit cup1 cup2 - cup)
  (:init (sticky banana) (soiled))
  (:goal (and (served melon cup1) (served banana cup2))))
