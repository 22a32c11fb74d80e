#lang racket/base
;; expect: ok
(require racket/port tscheme/data tscheme/record "../support/check.scm")

(define (read-text text) (read-csv (open-input-string text)))

(check (read-text "") '())
(check (read-text "a;b\r\n\r\n\"x;\"\"y\"\"\r\nz\"; 5\" nail\r\n") '(("a" "b") ("x;\"y\"\nz" " 5\" nail")))
(check (read-csv (open-input-string "a:b,c") #:separator #\:) '(("a" "b,c")))
(check (map length (read-csv "sales.csv")) '(6 6 6))
(check-error (read-text "\"a"))
(check-error (read-text "\"a\"b"))
(check-error (read-csv (open-input-string "") #:separator #\"))
(check-error (read-csv 1))

(define-syntax-rule (written argument ...) (with-output-to-string (lambda () (write-csv argument ...))))

(check (written `((1 -2.5 1/8 1/3 +nan.0 #t ,missing a))) "1,-2.5,0.125,0.3333333333333333,NaN,true,,a\n")
(check (written '(("a,b" "say \"hi\"" " x" "l\nm"))) "\"a,b\",\"say \"\"hi\"\"\",\" x\",\"l\nm\"\n")
(check (written '(("=1+1" "-x" "@a" "a=b" -1))) "'=1+1,'-x,'@a,a=b,-1\n")
(check (written '(("=1+1" "b")) #:protect? #f #:separator #\tab) "=1+1\tb\n")
(check (written (vector (record [b 1] [a 2]) (record [a 3] [b 4]))) "b,a\n1,2\n4,3\n")
(check-error (written (list (record [a 1]) (record [b 1]))))
(check-error (written '((()))))
(check-error (written '(1)))

;; Provided rows are written under the headers that they were read with.
(define-csv-type Sale "sales.csv")
(check (written (Sale-sample))
       "Shop,Post Code,Sold On,Units,Price,Open\n\"North, Upper\",01234,2026-03-01,4,1234.5,true\nSüd,56789,2026-03-22,,2.0,false\n")
