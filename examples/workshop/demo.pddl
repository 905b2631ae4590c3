(define (problem demo) (:domain workshop)
  (:objects r2 - robot  store shelf bench - zone
            cart1 cart2 - product  frame1 frame2 - frame  motor1 motor2 - motor)
  (:init
    (robot_at r2 bench) (battery_low r2) (gripper_free r2)
    (has_charger store) (has_bench bench)
    (part_of frame1 cart1) (part_of motor1 cart1) (part_at frame1 store) (part_at motor1 shelf)
    (part_of frame2 cart2) (part_of motor2 cart2) (part_at frame2 store) (part_at motor2 shelf)
    (= (travel_time bench store) 5) (= (travel_time store bench) 5)
    (= (travel_time bench shelf) 3.5) (= (travel_time shelf bench) 3.5)
    (= (travel_time store shelf) 4) (= (travel_time shelf store) 4)
    (= (travel_time bench bench) 0) (= (travel_time shelf shelf) 0) (= (travel_time store store) 0))
  (:goal (and (assembled cart1) (assembled cart2))))
