#lang typed/racket
;; expect: type-error
(define count 0)
(set! count "many") ; error: assignment-mismatch
(define size : Natural 0)
(set! size -1) ; error: assignment-mismatch
(define (by-a-closure [v : (U String #f)]) : String
  (define (clear!) (set! v #f))
  (cond [v (clear!) v] ; error: result-mismatch
        [else ""]))
(define (read-later [v : (U String #f)]) : (-> String)
  (set! v "text")
  (define (later) : String v) ; error: result-mismatch
  (set! v #f)
  later)
(define (in-one-branch [v : (U String #f)] [clear? : Boolean]) : String
  (assert v)
  (when clear? (set! v #f))
  v) ; error: result-mismatch
(define (on-a-later-turn [v : (U String #f)])
  (assert v)
  (for ([i 2])
    (string-length v) ; error: argument-mismatch
    (set! v #f)))
(define (stale-test [v : (U String #f)]) : String
  (let ([text? (string? v)])
    (set! v #f)
    (if text? v ""))) ; error: result-mismatch
(define (in-an-argument [v : (U String #f)])
  (assert v)
  (string-append (begin (set! v #f) "") v)) ; error: argument-mismatch
; pause may return a second time, after the assignment.
(define (re-entered [v : (U String #f)] [pause : (-> Any)] [resume : (-> Any)])
  (when v
    (pause)
    (string-length v)) ; error: argument-mismatch
  (set! v #f)
  (resume))
(define (inferred-early [v : (U String #f)])
  (assert v)
  (define (get) n)
  (set! v #f)
  (define n (string-length v)) ; error: argument-mismatch
  (get))

;; A default runs only if its argument is left out.
(define (defaulted [x : (U String Integer)] [y : Any (set! x "s")])
  (string-length x)) ; error: argument-mismatch
