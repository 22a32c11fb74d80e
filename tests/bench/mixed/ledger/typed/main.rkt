#lang typed/racket/base
;; A journal that grows by a few entries between crossings, and many small calls on structs.
(require "entry-types.rkt")
(require/typed "journal.rkt"
  [transfer (-> Journal Integer Symbol Symbol Integer Journal)]
  [since (-> Journal Integer Journal)])
(require/typed "report.rkt"
  [add-balances! (-> (HashTable Symbol Integer) Journal Void)]
  [spending (-> Journal Symbol Integer)])
(: account (-> Integer Symbol))
(define (account n) (list-ref '(cash rent food fuel books tools savings) (modulo n 7)))
(: simulate (-> Integer Integer))
(define (simulate days)
  (: balances (HashTable Symbol Integer))
  (define balances (make-hasheq))
  (: run (-> Integer Journal Integer Integer))
  (define (run day journal spent)
    (cond [(= day days) (+ spent (hash-ref balances 'cash))]
          [else
           (define longer (transfer journal day (account day) (account (* day 3)) (modulo (* day 37) 1000)))
           (add-balances! balances (since longer day))
           (run (+ day 1) longer (+ spent (spending (since longer (- day 30)) (account (+ day 1)))))]))
  (run 0 '() 0))
(displayln (time (for/last : (U Integer #f) ([_ (in-range 40)]) (simulate 1500))))
