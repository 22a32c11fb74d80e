#lang tscheme
;; expect: ok
(require "../documents/expect.scm")

(define-csv-type Sale #:text "day,units\n2026-01-31,1\n2026-02-10,2\n2026-03-01,4")
(define start (string->date "1 Feb 2026"))
(define end (string->date "01/03/2026" "dd/mm/yyyy"))
(expect (stream->list (query (from s (Sale-sample)) (where (date<=? start s.day end)) (select s.units))) '(2 4))
(expect (list (date<? start end) (date<? start start) (date>? end start) (date>=? start end)) '(#t #f #t #f))
(expect (date=? start (string->date "2026-02-01T01:00+01:00")) #t)
(expect (list (days-between start end) (days-between end (string->date "2/28/2026 23:59"))) '(28 -1))
(expect (date->string end) "2026-03-01")
(expect-failure (string->date "2026-02-30") "string->date: this is not a date: \"2026-02-30\"")
(expect-failure (string->date "01/03/2026")
                "string->date: the day or the month could be first; give a format such as \"dd/mm/yyyy\" after \"01/03/2026\"")
