#lang tscheme
;; expect: ok
;; in: n
;; in: 1
;; in: 2
;; out: (1 2)
;; Checking the header of a pipe loses none of its rows.
(define-csv-type Row #:text "n\n1")
(define rows (if (eq? (system-type) 'windows) (Row-load (current-input-port)) (Row-load "/dev/stdin")))
(displayln (stream->list rows.n))
