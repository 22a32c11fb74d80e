;; A flonum kernel.
;; answer: 21567335
(: escape-time (-> Float Float Integer))
(define (escape-time cr ci)
  (let loop ((zr 0.0) (zi 0.0) (n 0))
    (if (or (= n 200) (> (+ (* zr zr) (* zi zi)) 4.0))
        n
        (loop (+ (- (* zr zr) (* zi zi)) cr) (+ (* 2.0 zr zi) ci) (+ n 1)))))

(: picture (-> Integer Integer))
(define (picture size)
  (let ((step (/ 2.0 (inexact size))))
    (do ((y 0 (+ y 1))
         (total 0 (do ((x 0 (+ x 1))
                       (total total (+ total (escape-time (- (* (inexact x) step) 1.5)
                                                          (- (* (inexact y) step) 1.0)))))
                      ((= x size) total))))
        ((= y size) total))))

(display (picture 512))
