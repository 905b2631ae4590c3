; Robots bring blanks from the racks to a few slow mills, and take each milled part to its bay.
; A mill holds one part at a time, and runs with no robot beside it.
(define (domain machine-shop)
  (:requirements :typing :fluents :durative-actions)
  (:types robot mill part place)
  (:predicates
    (robot_at ?r - robot ?l - place)
    (gripper_free ?r - robot)
    (carrying ?r - robot ?p - part)
    (part_at ?p - part ?l - place)
    (blank ?p - part)
    (milled ?p - part)
    (mill_at ?m - mill ?l - place)
    (vacant ?m - mill)
    (clamped ?p - part ?m - mill))
  (:functions (milling_time ?p - part))

  (:durative-action move
    :parameters (?r - robot ?from ?to - place)
    :duration (= ?duration 8)
    :condition (at start (robot_at ?r ?from))
    :effect (and (at start (not (robot_at ?r ?from))) (at end (robot_at ?r ?to))))

  (:durative-action pick
    :parameters (?r - robot ?p - part ?l - place)
    :duration (= ?duration 2)
    :condition (and (at start (gripper_free ?r)) (at start (part_at ?p ?l))
                    (over all (robot_at ?r ?l)))
    :effect (and (at start (not (gripper_free ?r))) (at start (not (part_at ?p ?l)))
                 (at end (carrying ?r ?p))))

  (:durative-action load
    :parameters (?r - robot ?p - part ?m - mill ?l - place)
    :duration (= ?duration 2)
    :condition (and (at start (carrying ?r ?p)) (at start (vacant ?m)) (at start (mill_at ?m ?l))
                    (over all (robot_at ?r ?l)))
    :effect (and (at start (not (carrying ?r ?p))) (at start (not (vacant ?m)))
                 (at end (clamped ?p ?m)) (at end (gripper_free ?r))))

  (:durative-action cut
    :parameters (?m - mill ?p - part)
    :duration (= ?duration (milling_time ?p))
    :condition (and (at start (blank ?p)) (over all (clamped ?p ?m)))
    :effect (and (at start (not (blank ?p))) (at end (milled ?p))))

  (:durative-action unload
    :parameters (?r - robot ?p - part ?m - mill ?l - place)
    :duration (= ?duration 2)
    :condition (and (at start (gripper_free ?r)) (at start (clamped ?p ?m)) (at start (milled ?p))
                    (at start (mill_at ?m ?l)) (over all (robot_at ?r ?l)))
    :effect (and (at start (not (gripper_free ?r))) (at start (not (clamped ?p ?m)))
                 (at end (carrying ?r ?p)) (at end (vacant ?m))))

  (:durative-action deliver
    :parameters (?r - robot ?p - part ?l - place)
    :duration (= ?duration 2)
    :condition (and (at start (carrying ?r ?p)) (at start (milled ?p)) (over all (robot_at ?r ?l)))
    :effect (and (at start (not (carrying ?r ?p)))
                 (at end (part_at ?p ?l)) (at end (gripper_free ?r)))))
