;; Large integers and rationals: a spigot for pi, a factorial and a harmonic sum.
;; answer: (22679 77338 9787606)
(: digit-sum (-> Integer Integer))
(define (digit-sum digits)
  (let loop ((q 1) (r 0) (t 1) (k 1) (left digits) (sum 0))
    (let ((digit (quotient (+ (* q 3) r) t)))
      (cond ((= left 0) sum)
            ((= digit (quotient (+ (* q 4) r) t))
             (loop (* q 10) (* 10 (- r (* digit t))) t k (- left 1) (+ sum digit)))
            (else (let ((odd (+ (* 2 k) 1)))
                    (loop (* q k) (* (+ (* 2 q) r) odd) (* t odd) (+ k 1) left sum)))))))

(: factorial (-> Integer Integer))
(define (factorial n) (if (= n 0) 1 (* n (factorial (- n 1)))))

(: harmonic (-> Integer Exact-Rational))
(define (harmonic n) (if (= n 0) 0 (+ (/ 1 n) (harmonic (- n 1)))))

(display (list (digit-sum 5000)
               (string-length (number->string (factorial 20000)))
               (floor (* 1000000 (harmonic 10000)))))
