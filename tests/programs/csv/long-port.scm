#lang tscheme
;; expect: ok
;; out: 5000 12497500 #t
;; A port that is too long to be kept in memory can still be traversed twice.
(define-csv-type Row #:text "n,note\n1,a")
(define-values (in out) (make-pipe))
(define note (make-string 1000 #\a))
(displayln "n,note" out)
(for ([n 5000]) (fprintf out "~a,~a\n" n note))
(close-output-port out)
(define rows (Row-load in))
(printf "~a ~a ~a\n" (stream-count rows) (for/sum ([r rows]) r.n) (eof-object? (read-char in)))
