#lang tscheme
;; expect: ok
(require "expect.scm")

(module shapes typed/racket/base
  (provide (all-defined-out))
  (struct shape ())
  (struct (a) tagged shape ([tag : a]) #:mutable)
  (define (some-shape) : shape (ann (tagged 1) (tagged Integer))))
(module legacy racket/base
  (require (submod ".." shapes))
  (provide (all-defined-out))
  (define (retag!) (set-tagged-tag! (some-shape) "text"))
  (define (head p) 5)
  (struct note (text) #:prefab)
  (define (forged) (note 1)))
(require/typed 'legacy
  [retag! (-> Void)]
  [head (-> (Pairof Any Any) Any : #:object (car 0))]
  [forged (-> Any)])

(blames "legacy)" (retag!) "type arguments")
(gives (head (cons 5 0)) 5)
(blames "legacy)" (head (cons "a" 0)) "contradicts")

(struct note ([text : String]) #:prefab)
(gives (map note? (list (forged) (note "a"))) '(#f #t))

;; The ? makes the pair acceptable, but the procedure beside it keeps its own type.
(define partly : (Pairof ? (-> Integer Integer)) (cons 1 (lambda ([n : Integer]) (+ n 1))))
(define misread : (Pairof Any (-> String Any)) partly)
(blames "loopholes.scm" ((cdr misread) "text") "expected Integer")
