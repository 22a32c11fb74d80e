#lang typed/racket
;; expect: ok
;; out: (6 2.5 7 (1/2 0) (#t #f #f) 3.0 6)
(require racket/flonum racket/fixnum)

(: whole (-> Any (U Integer False)))
(define (whole x) (and (integer? x) (exact-round x)))

(: fraction (-> Real Real))
(define (fraction x) (if (integer? x) 0 (ann x (Except Real Integer))))

(writeln
 (list (ann (foldl + 0 '(1 2 3)) Integer)
       (ann (apply max (ann '(1.0 2.5) (Listof Float))) Float)
       (whole 7.0)
       (ann (map fraction '(1/2 2.0)) (Listof Real))
       (map index? (list 0 -1 (expt 2 58)))
       (ann (flvector-ref (make-flvector 1 (fl+ 1.0 2.0)) 0) Float)
       (ann (fx* 2 3) Fixnum)))
