; 40 carts, for the schema that demo.pddl teaches.
(define (problem orders) (:domain workshop)
  (:objects r2 - robot  store shelf bench - zone
    cart1 cart2 cart3 cart4 cart5 cart6 cart7 cart8 cart9 cart10
    cart11 cart12 cart13 cart14 cart15 cart16 cart17 cart18 cart19 cart20
    cart21 cart22 cart23 cart24 cart25 cart26 cart27 cart28 cart29 cart30
    cart31 cart32 cart33 cart34 cart35 cart36 cart37 cart38 cart39 cart40 - product
    frame1 frame2 frame3 frame4 frame5 frame6 frame7 frame8 frame9 frame10
    frame11 frame12 frame13 frame14 frame15 frame16 frame17 frame18 frame19 frame20
    frame21 frame22 frame23 frame24 frame25 frame26 frame27 frame28 frame29 frame30
    frame31 frame32 frame33 frame34 frame35 frame36 frame37 frame38 frame39 frame40 - frame
    motor1 motor2 motor3 motor4 motor5 motor6 motor7 motor8 motor9 motor10
    motor11 motor12 motor13 motor14 motor15 motor16 motor17 motor18 motor19 motor20
    motor21 motor22 motor23 motor24 motor25 motor26 motor27 motor28 motor29 motor30
    motor31 motor32 motor33 motor34 motor35 motor36 motor37 motor38 motor39 motor40 - motor)
  (:init
    (robot_at r2 bench) (battery_low r2) (gripper_free r2)
    (has_charger store) (has_bench bench)
    (= (travel_time bench store) 5) (= (travel_time store bench) 5)
    (= (travel_time bench shelf) 3.5) (= (travel_time shelf bench) 3.5)
    (= (travel_time store shelf) 4) (= (travel_time shelf store) 4)
    (= (travel_time bench bench) 0) (= (travel_time shelf shelf) 0) (= (travel_time store store) 0)
    (part_of frame1 cart1) (part_of motor1 cart1) (part_at frame1 store) (part_at motor1 shelf)
    (part_of frame2 cart2) (part_of motor2 cart2) (part_at frame2 store) (part_at motor2 shelf)
    (part_of frame3 cart3) (part_of motor3 cart3) (part_at frame3 store) (part_at motor3 shelf)
    (part_of frame4 cart4) (part_of motor4 cart4) (part_at frame4 store) (part_at motor4 shelf)
    (part_of frame5 cart5) (part_of motor5 cart5) (part_at frame5 store) (part_at motor5 shelf)
    (part_of frame6 cart6) (part_of motor6 cart6) (part_at frame6 store) (part_at motor6 shelf)
    (part_of frame7 cart7) (part_of motor7 cart7) (part_at frame7 store) (part_at motor7 shelf)
    (part_of frame8 cart8) (part_of motor8 cart8) (part_at frame8 store) (part_at motor8 shelf)
    (part_of frame9 cart9) (part_of motor9 cart9) (part_at frame9 store) (part_at motor9 shelf)
    (part_of frame10 cart10) (part_of motor10 cart10) (part_at frame10 store) (part_at motor10 shelf)
    (part_of frame11 cart11) (part_of motor11 cart11) (part_at frame11 store) (part_at motor11 shelf)
    (part_of frame12 cart12) (part_of motor12 cart12) (part_at frame12 store) (part_at motor12 shelf)
    (part_of frame13 cart13) (part_of motor13 cart13) (part_at frame13 store) (part_at motor13 shelf)
    (part_of frame14 cart14) (part_of motor14 cart14) (part_at frame14 store) (part_at motor14 shelf)
    (part_of frame15 cart15) (part_of motor15 cart15) (part_at frame15 store) (part_at motor15 shelf)
    (part_of frame16 cart16) (part_of motor16 cart16) (part_at frame16 store) (part_at motor16 shelf)
    (part_of frame17 cart17) (part_of motor17 cart17) (part_at frame17 store) (part_at motor17 shelf)
    (part_of frame18 cart18) (part_of motor18 cart18) (part_at frame18 store) (part_at motor18 shelf)
    (part_of frame19 cart19) (part_of motor19 cart19) (part_at frame19 store) (part_at motor19 shelf)
    (part_of frame20 cart20) (part_of motor20 cart20) (part_at frame20 store) (part_at motor20 shelf)
    (part_of frame21 cart21) (part_of motor21 cart21) (part_at frame21 store) (part_at motor21 shelf)
    (part_of frame22 cart22) (part_of motor22 cart22) (part_at frame22 store) (part_at motor22 shelf)
    (part_of frame23 cart23) (part_of motor23 cart23) (part_at frame23 store) (part_at motor23 shelf)
    (part_of frame24 cart24) (part_of motor24 cart24) (part_at frame24 store) (part_at motor24 shelf)
    (part_of frame25 cart25) (part_of motor25 cart25) (part_at frame25 store) (part_at motor25 shelf)
    (part_of frame26 cart26) (part_of motor26 cart26) (part_at frame26 store) (part_at motor26 shelf)
    (part_of frame27 cart27) (part_of motor27 cart27) (part_at frame27 store) (part_at motor27 shelf)
    (part_of frame28 cart28) (part_of motor28 cart28) (part_at frame28 store) (part_at motor28 shelf)
    (part_of frame29 cart29) (part_of motor29 cart29) (part_at frame29 store) (part_at motor29 shelf)
    (part_of frame30 cart30) (part_of motor30 cart30) (part_at frame30 store) (part_at motor30 shelf)
    (part_of frame31 cart31) (part_of motor31 cart31) (part_at frame31 store) (part_at motor31 shelf)
    (part_of frame32 cart32) (part_of motor32 cart32) (part_at frame32 store) (part_at motor32 shelf)
    (part_of frame33 cart33) (part_of motor33 cart33) (part_at frame33 store) (part_at motor33 shelf)
    (part_of frame34 cart34) (part_of motor34 cart34) (part_at frame34 store) (part_at motor34 shelf)
    (part_of frame35 cart35) (part_of motor35 cart35) (part_at frame35 store) (part_at motor35 shelf)
    (part_of frame36 cart36) (part_of motor36 cart36) (part_at frame36 store) (part_at motor36 shelf)
    (part_of frame37 cart37) (part_of motor37 cart37) (part_at frame37 store) (part_at motor37 shelf)
    (part_of frame38 cart38) (part_of motor38 cart38) (part_at frame38 store) (part_at motor38 shelf)
    (part_of frame39 cart39) (part_of motor39 cart39) (part_at frame39 store) (part_at motor39 shelf)
    (part_of frame40 cart40) (part_of motor40 cart40) (part_at frame40 store) (part_at motor40 shelf))
  (:goal (and
    (assembled cart1) (assembled cart2) (assembled cart3) (assembled cart4) (assembled cart5)
    (assembled cart6) (assembled cart7) (assembled cart8) (assembled cart9) (assembled cart10)
    (assembled cart11) (assembled cart12) (assembled cart13) (assembled cart14) (assembled cart15)
    (assembled cart16) (assembled cart17) (assembled cart18) (assembled cart19) (assembled cart20)
    (assembled cart21) (assembled cart22) (assembled cart23) (assembled cart24) (assembled cart25)
    (assembled cart26) (assembled cart27) (assembled cart28) (assembled cart29) (assembled cart30)
    (assembled cart31) (assembled cart32) (assembled cart33) (assembled cart34) (assembled cart35)
    (assembled cart36) (assembled cart37) (assembled cart38) (assembled cart39) (assembled cart40))))
