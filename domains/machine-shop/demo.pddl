; The mills alone need 95.0.
(define (problem shop-2-1-1-1) (:domain machine-shop)
  (:objects
    robot1 - robot
    mill1 - mill
    dock rack1 rack2 cell1 bay1 bay2 - place
    part1 part2 - part)
  (:init
    (robot_at robot1 dock) (gripper_free robot1)
    (mill_at mill1 cell1) (vacant mill1)
    (part_at part1 rack1) (blank part1) (= (milling_time part1) 55)
    (part_at part2 rack1) (blank part2) (= (milling_time part2) 40))
  (:goal (and
    (part_at part1 bay2)
    (part_at part2 bay1))))
