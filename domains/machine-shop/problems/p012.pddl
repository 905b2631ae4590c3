; The mills alone need 317.5.
(define (problem shop-12-4-2-1) (:domain machine-shop)
  (:objects
    robot1 robot2 robot3 robot4 - robot
    mill1 mill2 - mill
    dock rack1 rack2 cell1 cell2 bay1 bay2 - place
    part1 part2 part3 part4 part5 part6 part7 part8 part9 part10 part11 part12 - part)
  (:init
    (robot_at robot1 dock) (gripper_free robot1)
    (robot_at robot2 dock) (gripper_free robot2)
    (robot_at robot3 dock) (gripper_free robot3)
    (robot_at robot4 dock) (gripper_free robot4)
    (mill_at mill1 cell1) (vacant mill1)
    (mill_at mill2 cell2) (vacant mill2)
    (part_at part1 rack1) (blank part1) (= (milling_time part1) 55)
    (part_at part2 rack1) (blank part2) (= (milling_time part2) 40)
    (part_at part3 rack2) (blank part3) (= (milling_time part3) 55)
    (part_at part4 rack1) (blank part4) (= (milling_time part4) 50)
    (part_at part5 rack2) (blank part5) (= (milling_time part5) 45)
    (part_at part6 rack2) (blank part6) (= (milling_time part6) 40)
    (part_at part7 rack2) (blank part7) (= (milling_time part7) 60)
    (part_at part8 rack2) (blank part8) (= (milling_time part8) 60)
    (part_at part9 rack1) (blank part9) (= (milling_time part9) 75)
    (part_at part10 rack1) (blank part10) (= (milling_time part10) 40)
    (part_at part11 rack2) (blank part11) (= (milling_time part11) 55)
    (part_at part12 rack1) (blank part12) (= (milling_time part12) 60))
  (:goal (and
    (part_at part1 bay2)
    (part_at part2 bay2)
    (part_at part3 bay1)
    (part_at part4 bay2)
    (part_at part5 bay2)
    (part_at part6 bay1)
    (part_at part7 bay1)
    (part_at part8 bay2)
    (part_at part9 bay1)
    (part_at part10 bay1)
    (part_at part11 bay1)
    (part_at part12 bay1))))
