;; Flonums in mutable records: five bodies under gravity.
;; answer: 4353
(define-record-type Body (make-body x y z vx vy vz mass) body?
  (x : Float body-x set-body-x!)
  (y : Float body-y set-body-y!)
  (z : Float body-z set-body-z!)
  (vx : Float body-vx set-body-vx!)
  (vy : Float body-vy set-body-vy!)
  (vz : Float body-vz set-body-vz!)
  (mass : Float body-mass))

(: push! (-> Body Float Float Float Float Any))
(define (push! b dx dy dz by)
  (set-body-vx! b (+ (body-vx b) (* dx by)))
  (set-body-vy! b (+ (body-vy b) (* dy by)))
  (set-body-vz! b (+ (body-vz b) (* dz by))))

(: attract! (-> Body Body Float Any))
(define (attract! a b dt)
  (let* ((dx (- (body-x b) (body-x a)))
         (dy (- (body-y b) (body-y a)))
         (dz (- (body-z b) (body-z a)))
         (d2 (+ (* dx dx) (* dy dy) (* dz dz)))
         (pull (/ dt (* d2 (sqrt (abs d2))))))
    (push! a dx dy dz (* pull (body-mass b)))
    (push! b dx dy dz (- (* pull (body-mass a))))))

(: advance! (-> (Listof Body) Float Any))
(define (advance! bodies dt)
  (unless (null? bodies)
    (let ((a (car bodies)))
      (do ((others (cdr bodies) (cdr others))) ((null? others))
        (attract! a (car others) dt))
      (set-body-x! a (+ (body-x a) (* dt (body-vx a))))
      (set-body-y! a (+ (body-y a) (* dt (body-vy a))))
      (set-body-z! a (+ (body-z a) (* dt (body-vz a))))
      (advance! (cdr bodies) dt))))

(define bodies
  (list (make-body 0.0 0.0 0.0 0.0 0.0 0.0 40.0)
        (make-body 5.0 0.0 0.1 0.0 2.8 0.0 0.004)
        (make-body 0.0 9.0 -0.4 -2.1 0.0 0.0 0.001)
        (make-body -19.0 0.0 0.2 0.0 -1.45 0.0 0.0002)
        (make-body 0.0 -30.0 0.3 1.15 0.0 0.0 0.0002)))

(do ((step 0 (+ step 1))) ((= step 400000))
  (advance! bodies 0.001))
(display (exact (floor (* 1000.0 (body-x (cadr bodies))))))
