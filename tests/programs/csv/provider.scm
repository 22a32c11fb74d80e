#lang tscheme
;; expect: ok
;; in: price|shop|open|sold_on|postCode
;; in: 7|West|TRUE|22 Jan 2026|9
(define-csv-type Sale "sales.csv")

(: describe (-> (Record [shop : String] [post-code : String] [sold-on : Date] [units : (Maybe Integer)] [price : Float] [open : Boolean])
                Void))
(define (describe s) (writeln (list s.shop s.post-code (~a s.sold-on) s.units s.price s.open)))

(define (show [sales : (Streamof Sale)]) (for ([s sales]) (describe s)))

(show (Sale-sample))
(show (Sale-load "sales.csv"))

;; A port is read once, and its stream can still be traversed twice.
(define piped (Sale-load (current-input-port)))
(show piped)
(show piped)

;; The separator, the decimal mark and the order of dates are those of each file.
(show (Sale-parse "Shop;Post Code;Sold On;Price;Open\nA;1;01.02.2026;1.234;false\nB;2;31.01.2026;0,5;true"))

;; Several samples have their common supertype.
(define-csv-type Point #:text "x,y,tag\n1,2,3" #:text "Y,X,z,tag\n2.5,1,a,b")
(for ([p : (Record [x : Integer] [y : Float] [z : (Maybe String)] [tag : String]) (Point-sample)])
  (writeln (list p.x p.y p.z p.tag)))

(define-csv-type Odd #:text ",Name,name,Big,Nothing,\n1,a,b,123456789012345678901234567890,,")
(for ([row (Odd-sample)]) (writeln row))

(define-csv-type Entry
  #:text "1|01/02/26|1.234|0,10|-|007\nsum|||||"
  #:separator #\| #:header? #f #:footer 1 #:decimal "," #:date-format "mm/dd/yy" #:missing ("-")
  #:override ([column-4 : Exact-Rational] [column-5 : (Maybe Float)] [column-6 : Integer]))
(for ([e (Entry-sample)]) (writeln (list e.column-1 (~a e.column-2) e.column-3 e.column-4 e.column-5 e.column-6)))

(define-csv-type Country #:text "a,b\ncode,n\nNA,1" #:skip 1 #:missing ())
(for ([c (Country-sample)]) (displayln (string-downcase c.code)))
