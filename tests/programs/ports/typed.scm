#lang typed/racket
;; expect: ok
;; out: '(3 "ab" (#\c) "  1.50" 4)
(define (first-line [text : String]) : String
  (let ([line (call-with-input-string text (lambda (in) (read-line in)))])
    (if (eof-object? line) "" line)))
(define-values (one two) (with-input-from-string "" (lambda () (values 1 2))))
(define (timed) : Integer (time 4))
(list (+ one two)
      (first-line (with-output-to-string (lambda () (printf "ab~ncd"))))
      (ann (port->list read-char (open-input-string "c")) (Listof Char))
      (~a (~r 1.5 #:precision '(= 2)) #:min-width 6 #:align 'right)
      (command-line #:argv (vector "-n" "1" "four")
                    #:once-each ["-n" n "A number" (string->number n)]
                    #:args (word) (parameterize ([current-output-port (open-output-nowhere)]) (max (timed) (string-length word)))))
