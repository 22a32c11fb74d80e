#lang racket/base
;; expect: ok
(require "expect.scm" racket/match)

(module legacy racket/base
  (provide (all-defined-out))
  (struct animal (name legs [trick #:mutable]))
  (struct fish animal (fins))
  (define (stray) (animal "rex" 'four void))
  (define (nemo) (fish "nemo" 0 void 2))
  (define (impostor) "not an animal")
  (define (perform a) ((animal-trick a) "text")))

(module typed typed/racket/base
  (provide (all-defined-out))
  (require/typed (submod ".." legacy)
    [#:struct animal ([name : String] [legs : Integer] [trick : (-> Integer Any)])]
    [#:struct (fish animal) ([fins : Integer])]
    [stray (-> animal)]
    [nemo (-> animal)]
    [impostor (-> animal)]
    [perform (-> animal Any)])
  (struct dog animal ([age : Integer]))
  (define (stray-legs) (animal-legs (stray)))
  (define (fins) (let ([a (nemo)]) (if (fish? a) (fish-fins a) 0)))
  (define (meet) (animal-name (impostor)))
  (define (show-animal) (perform (animal "a" 1 (lambda ([n : Integer]) n))))
  (define (show-dog) (perform (dog "a" 1 (lambda ([n : Integer]) n) 3)))

  (struct point ([x : Integer] [y : Integer]) #:transparent)
  (struct job ([run : (-> Integer Integer)]))
  (struct note ([text : String]) #:prefab)
  (struct (a) node ([item : a] [rest : (U #f (node a))]))
  (define (norm [p : point]) (+ (point-x p) (point-y p)))
  (define (work [j : job]) ((job-run j) 1))
  (define (read-note [n : note]) (note-text n))
  (define (head [n : (node Integer)]) (node-item n))
  (define (make-job) (job (lambda ([n : Integer]) n)))

  (define steps : Integer 0)
  (define (step! [n : Integer]) (set! steps n))
  (define-syntax-rule (norm-of v) (private v))
  (define (private [p : point]) (norm p)))
(require 'typed)

(blames "legacy)" (stray-legs) "animal-legs" "produced 'four")
(gives (fins) 2)
(blames "legacy)" (meet) "expected animal")
(blames "legacy)" (show-animal) "given \"text\"")
(blames "legacy)" (show-dog) "given \"text\"")

(gives (norm (point 1 2)) 3)
(blames "structs.scm" (point 1 'y) "the 2nd argument of point")
(blames "structs.scm" (apply point '(x 2)))
(blames "structs.scm" (point-x 5) "expected point")
(blames "structs.scm" (struct-copy point (point 1 2) [y 'y]))
(gives (match (point 1 2) [(point x y) (list x y)]) '(1 2))
(blames "structs.scm" (work (job number->string)))
(blames "structs.scm" (match (make-job) [(job run) (run 'x)]))

(struct pixel point (colour))
(struct big-pixel pixel (size))
(struct sneaky point () #:guard (lambda (x y name) (values 'x y)))
(gives (norm (big-pixel 1 2 'red 3)) 3)
(blames "structs.scm" (pixel 'x 2 'red) "the field x")
(blames "structs.scm" (big-pixel 1 'y 'red 3))
(blames "structs.scm" (sneaky 1 2))

(module forger racket/base
  (provide forge)
  (struct note (text) #:prefab)
  (define (forge v) (note v)))
(require 'forger)
(gives (read-note (forge "a")) "a")
(blames "structs.scm" (read-note (forge 1)) "the field text")

(gives (head (node 1 (node 2 #f))) 1)
(blames "structs.scm" (head (node 1 (node 'x #f))) "the field item of the field rest")
(gives (head (for/fold ([n #f]) ([i (in-range 50000)]) (let ([n (node i n)]) (head n) n))) 49999)

(step! 5)
(gives steps 5)

;; A typed module's macros get no more trust than their users.
(gives (norm-of (point 1 1)) 2)
(blames "structs.scm" (norm-of 'x) "private")
