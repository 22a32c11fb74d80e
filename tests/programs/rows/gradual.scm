#lang tscheme/gradual
;; expect: blame
;; out: (2 3 (1 9) 4)
;; line: 13
(define (next-day d) (add1 (record-ref d 'day)))
(define (dated d) (record-extend d 'year 9))
(define (size [r : (Record [text : ?] #:open)]) (string-length r.text))
(define (code e) (variant-case e [(key n) (add1 n)] [else other 0]))
(define full (dated (record [day 1])))
(displayln (list (next-day full) (size (record [text "abc"]))
                 (list (record-ref full 'day) (record-ref full 'year)) (code (variant 'key 3))))
(define (as-date x)
  (ann x (Record [day : Integer])))
(as-date (record [day "one"]))
