#lang racket/base
;; expect: ok
(require "expect.scm" racket/promise)

(module typed typed/racket
  (provide (all-defined-out))
  (struct ticket ([seat : Integer]))
  (struct (a) cell ([item : a]) #:mutable)
  (struct (a) wrap ([item : a]))
  (struct open ([run : (-> Integer Integer)]) #:transparent)
  (struct callable ([n : Integer])
    #:property prop:procedure (lambda ([self : callable] [m : Integer]) (+ m (callable-n self))))
  (define (next [n : Integer]) (+ n 1))
  (define numbers : (Vectorof Integer) (vector 1 2))
  (define steps : (Boxof (U #f (-> Integer Integer))) (box #f))
  (define table : (HashTable Symbol Integer) (make-hash))
  (define seat (ticket 1))
  (define kept : (cell Integer) (cell 1))
  (define (leak [what : Symbol]) : Any
    (case what
      [(procedure) next]
      [(nested) (list 1 (vector-immutable next) (hash 'k next))]
      [(vector) numbers]
      [(box) steps]
      [(table) table]
      [(struct) seat]
      [(constructor) ticket]
      [(cell) kept]
      [(wrap) (wrap next)]
      [(plain-wrap) (wrap 1)]
      [(promise) (delay next)]
      [(sequence) (in-list (list next))]
      [(composed) (compose next next)]
      [else string-length]))
  (define (change!)
    (vector-set! numbers 0 10)
    (set-box! steps next)
    (hash-set! table 'a 1)
    (hash-set! table 'b 2)
    (hash-remove! table 'a))
  (define (own? [v : Any]) (or (eq? v next) (eq? v numbers) (eq? v seat)))
  (define (same [v : Any]) v)
  (define (fill! [v : (Vectorof Integer)]) (vector-set! v 0 0))
  (define (make-open) (open next))
  (define (throw) (raise next))
  (define (catch [run : (-> Any)]) : Integer
    (with-handlers ([pair? (lambda ([e : (Pairof Any Any)]) (if (exact-integer? (car e)) (car e) 0))]) (run) 0)))
(require (only-in 'typed leak change! own? same fill! throw catch ticket-seat cell cell-item set-cell-item! wrap-item make-open callable))

(gives (procedure? (leak 'procedure)) #t)
(blames "any.scm" ((leak 'procedure) 1) "cannot be called")
(blames "any.scm" ((vector-ref (cadr (leak 'nested)) 0) 'x))
(blames "any.scm" ((hash-ref (caddr (leak 'nested)) 'k) 'x))
(blames "any.scm" ((leak 'constructor) 'x))
(blames "any.scm" ((force (leak 'promise)) 'x))
(blames "any.scm" (for ([f (leak 'sequence)]) (f 'x)))
(blames "any.scm" ((leak 'composed) 'x))
(gives ((leak 'primitive) "ab") 2)

;; A typed container can be read, stays up to date, and cannot be written.
(define numbers (leak 'vector))
(define steps (leak 'box))
(define table (leak 'table))
(change!)
(gives numbers #(10 2))
(gives (hash->list table) '((b . 2)))
(gives (eq? numbers (leak 'vector)) #t)
(blames "any.scm" (vector-set! numbers 0 1) "cannot be written")
(blames "any.scm" (hash-clear! table))
(blames "any.scm" ((unbox steps) 'x))
(blames "any.scm" (fill! numbers))

;; What goes there and back again is itself.
(gives (map own? (list (leak 'procedure) numbers (leak 'struct))) '(#t #t #t))
(gives (ticket-seat (leak 'struct)) 1)
(for ([v (list (vector 1) (box 1) (make-hash) (lambda () 1) (compose car cdr) (list (vector 1)) (delay 1) (cell 1))])
  (gives (eq? (same v) v) #t))
(define mine (same (vector 1)))
(vector-set! mine 0 'free)
(set-cell-item! (same (cell 1)) 'free)

(blames "any.scm" (set-cell-item! (leak 'cell) 'x) "type arguments")
(blames "any.scm" (wrap-item (leak 'wrap)))
(gives (wrap-item (leak 'plain-wrap)) 1)
(blames "any.scm" ((vector-ref (struct->vector (make-open)) 1) 'x))
(gives ((callable 1) 2) 3)
(blames "any.scm" ((callable 1) 'x))

(blames "any.scm" ((with-handlers ([procedure? values]) (throw)) 'x))
(gives (catch (lambda () (raise '(3)))) 3)
