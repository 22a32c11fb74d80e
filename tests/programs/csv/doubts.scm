#lang tscheme
;; expect: ok
;; out: 01/02/2026 1,234 #DIV/0!
(define-csv-type Day #:text "day\n01/02/2026") ; warning: ambiguous-sample
(define-csv-type Price #:text "item,price\na,\"1,234\"") ; warning: ambiguous-sample
(define-csv-type Ratio #:text "ratio\n#DIV/0!\n1\n2") ; warning: ambiguous-sample
(define-csv-type Settled #:text "day\n01/02/2026" #:override ([day : String]))
(define-csv-type Short #:text "day\n31-Jan-26") ; warning: ambiguous-sample
(define-csv-type Nulls #:text "n\nnull\n1") ; warning: ambiguous-sample
(define-csv-type Headless #:text "Ann,36\nBo,40") ; warning: ambiguous-sample
(define-csv-type Headed #:text "land,2026\nNorway,40" #:header? #t)

(for ([d (Day-sample)] [p (Price-sample)] [r (Ratio-sample)])
  (displayln (string-join (list d.day p.price r.ratio))))
