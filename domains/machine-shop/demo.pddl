; The mills alone need 75.0.
(define (problem shop-3-2-2-1) (:domain machine-shop)
  (:objects
    robot1 robot2 - robot
    mill1 mill2 - mill
    dock rack1 rack2 cell1 cell2 bay1 bay2 - place
    part1 part2 part3 - part)
  (:init
    (robot_at robot1 dock) (gripper_free robot1)
    (robot_at robot2 dock) (gripper_free robot2)
    (mill_at mill1 cell1) (vacant mill1)
    (mill_at mill2 cell2) (vacant mill2)
    (part_at part1 rack1) (blank part1) (= (milling_time part1) 55)
    (part_at part2 rack1) (blank part2) (= (milling_time part2) 40)
    (part_at part3 rack2) (blank part3) (= (milling_time part3) 55))
  (:goal (and
    (part_at part1 bay1)
    (part_at part2 bay2)
    (part_at part3 bay2))))
