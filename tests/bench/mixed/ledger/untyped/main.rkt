#lang racket/base
;; A journal that grows by a few entries between crossings, and many small calls on structs.
(require "entry.rkt")
(require "journal.rkt")
(require "report.rkt")
(define (account n) (list-ref '(cash rent food fuel books tools savings) (modulo n 7)))
(define (simulate days)
  (define balances (make-hasheq))
  (define (run day journal spent)
    (cond [(= day days) (+ spent (hash-ref balances 'cash))]
          [else
           (define longer (transfer journal day (account day) (account (* day 3)) (modulo (* day 37) 1000)))
           (add-balances! balances (since longer day))
           (run (+ day 1) longer (+ spent (spending (since longer (- day 30)) (account (+ day 1)))))]))
  (run 0 '() 0))
(displayln (time (for/last ([_ (in-range 40)]) (simulate 1500))))
