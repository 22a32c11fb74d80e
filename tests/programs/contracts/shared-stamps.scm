#lang racket/base
;; expect: ok
;; Contracts that accept the same values share a stamp. Those that only look alike must not.
(require "expect.scm")
(module data typed/racket/base
  (provide (struct-out cat) (struct-out dog) cats some-cats dogs pair-of-cats)
  (struct cat ())
  (struct dog ())
  (define-type Pet cat)
  (define (cats [l : (Listof Pet)]) (length l))
  (define (some-cats [l : (Pairof cat (Listof cat))]) (length l))
  (define (dogs [l : (Listof dog)]) (length l))
  (define (pair-of-cats [p : (Pairof cat cat)]) 2))
(module adaptor typed/racket/base
  (require/typed (submod ".." data) [#:struct cat ()])
  (provide imported-cats)
  (define-type Feline cat)
  (define (imported-cats [l : (Listof Feline)]) (length l)))
(require 'data 'adaptor)

(define two (list (cat) (cat)))
(gives (list (cats two) (imported-cats two) (some-cats two)) '(2 2 2))
(blames "shared-stamps.scm" (dogs two) "expected dog")
(blames "shared-stamps.scm" (pair-of-cats two) "expected cat")
(blames "shared-stamps.scm" (imported-cats (cons (dog) two)) "expected Feline")
(blames "shared-stamps.scm" (cats (cons (dog) two)) "expected Pet")
