#lang typed/racket/base
;; expect: ok
(require "expect.scm")
(require/typed "queue.scm"
  [#:opaque Queue queue?]
  [make-queue (-> Queue)]
  [(copies fake-queue) (-> Integer Queue)]
  [push! (-> Queue Integer Void)]
  [size (-> Queue Integer)]
  [#:opaque Lease live?]
  [open-lease (-> Lease)]
  [close-lease! (-> Lease Void)]
  [(copies evens) (-> Integer Integer (Listof Even))])

;; An opaque value is its maker's to change, whatever it is made of.
(define queues (list (make-queue) (make-queue)))
(for ([q queues]) (push! q 1) (when (queue? q) (push! q 2)))
(gives (map size queues) '(2 2))
(blames "queue.scm" (fake-queue 1) "expected Queue")

(define (seconds-left [l : Lease]) : Integer
  (close-lease! l)
  (if (live? l) 60 "expired"))
(blames "queue.scm" (seconds-left (open-lease)) "live?" "changed its answer")

(: two-fold? (-> Integer Boolean))
(define (two-fold? n) (even? n))
(declare-refinement two-fold?)
(define-type Even (Refinement two-fold?))
(gives (evens 2 4) '(4 4))
(blames "queue.scm" (evens 2 3) "expected Even")
