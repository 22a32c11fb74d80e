#lang tscheme
;; expect: ok
;; out: 'known
(define (state [age : (Maybe Integer)]) (if age 'known 'unknown)) ; warning: maybe-condition
(define (flag [on? : (Maybe Boolean)]) (if on? 1 0))
(state missing)
