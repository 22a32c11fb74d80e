#lang typed-scheme
;; expect: ok
;; out: (3 4)
;; out: (6 20)
;; out: 10
;; out: 6
(define: (show [v : Any]) : Void (display v) (newline))

; 2.1: occurrence typing.
(define-type-alias Cplx (U Number (cons Number Number)))
(define: (creal [x : Cplx]) : Number
  (cond [(number? x) x]
        [else (car x)]))
(show (list (creal 3) (creal (cons 4 5))))

(define-struct: rectangle ([width : Number] [height : Number]))
(define-struct: circle ([radius : Number]))
(define-type-alias Scene (Listof Number))
(define: empty-scene : Scene '())
(define: (scene+rectangle [r : rectangle] [scene : Scene]) : Scene
  (cons (* (rectangle-width r) (rectangle-height r)) scene))
(define list-of-shapes (list (make-rectangle 4 5) (make-circle 1) (make-rectangle 2 3)))
(show (foldl scene+rectangle empty-scene (filter rectangle? list-of-shapes)))

; 2.2: refinement types.
(: just-even (Integer -> (Refinement even?)))
(define (just-even n)
  (if (even? n) n (error 'not-even)))
(show (just-even 10))

; 2.4: a list is a chain of pairs.
(define: triple : (cons Number (cons Number (cons Number '()))) (list 1 2 3))
(define: any-length : (Listof Number) triple)
(show (apply + any-length))
