#lang typed/racket/base
;; expect: ok
;; out: (2 3 4 5 6 7 #t 8)
(module plain racket/base
  (provide (struct-out base) (struct-out derived) inc dec (rename-out [box? token?] [box token]))
  (define-struct base (a))
  (struct derived base (b))
  (define (inc n) (+ n 1))
  (define (dec n) (- n 1)))
(module middle typed/racket/base
  (require/typed/provide (submod ".." plain)
    [#:struct base ([a : Integer]) #:extra-constructor-name make-base]
    [#:struct (derived base) ([b : Integer])]
    [(inc next) (-> Integer Integer)])
  (define-type Count Natural)
  (define eight 8)
  (provide Count)
  (provide: [eight Count]))
(require 'middle typed/racket/unsafe)
(require/typed inc (Integer -> Integer) 'plain)
(require/opaque-type Token token? 'plain)
(require/typed 'plain [token (-> Integer Token)])
(unsafe-require/typed 'plain [dec (-> Integer Integer)])
(displayln (list (next 1) (inc 2) (dec 5) (base-a (make-base 5)) (base-a (derived 6 0)) (derived-b (derived 0 7))
                 (token? (token 1)) (ann eight Count)))
