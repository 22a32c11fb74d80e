#lang tscheme
;; expect: ok
;; Input that does not fit raises an error with the line, the column and the way out.
(define-csv-type Sale #:text "day,units,price\n2026-03-01,4,1.5")

(define (try [text : String])
  (with-handlers ([exn:fail? (lambda ([e : exn:fail]) (displayln (exn-message e)))])
    (for ([s (Sale-parse text)]) (void))))

(try "")
(try "day,price\n")
(try "day,units,price\n2026-03-01,4,1\n\n2026-03-02,,1")
(try "day,units,price\n2026-03-01,4.5,1")
(try "day,units,price\n2026-03-01,007,1")
(try "day,units,price\n2026-03-01,4,n/a")
(try "day,units,price\n46082,4,1")
(try "day,units,price\n01/02/2026,4,1")
(try "day,units,price\n31/01/2026,4,1\n01/31/2026,4,1")
(try "day;units;price\n2026-03-01;4;1.234")
(try "day,units,price\n2026-03-01,4,1,5")
(try "day,units,price\n2026-03-01,4,\"1\n2026-03-01,4,1")
(try "day,units,price\n2026-03-01,4,1\nTotal,4,1\n")
(try "day,units,price\n2026-03-01,4,1\n\nSource: the tills\nAll rights reserved\n")
(try "day,units,price\n31/01/26,4,1")
(try "day,units,price\n2026-03-01,4,$1")
(with-handlers ([exn:fail:filesystem? (lambda ([e : exn:fail]) (displayln "no such file"))])
  (void (Sale-load "absent.csv")))
