#lang tscheme
;; expect: type-error
(define-type Day (Record [day : Integer] [month : Integer] [year : Integer] [weekday : Symbol] [zone : String]))
(define date (record [day 25] [month 12]))
(define (show [d : Day]) d.day)
(record-ref date 'mnoth) ; error: no-such-field
(record-ref date 'hour) ; error: no-such-field
(record-ref 5 'day) ; error: argument-mismatch
(record-ref date (string->symbol "day")) ; error: argument-mismatch
(record-extend date 'day 1) ; error: field-clash
(record-rename date 'day 'month) ; error: field-clash
(record-remove date 'year) ; error: no-such-field
(record-set date 'year 1) ; error: no-such-field
(show date) ; error: argument-mismatch
(show (record [day 1] [month 1] [yaer 1] [weekday 'mon] [zone ""])) ; error: argument-mismatch
(show (record [day 1] [month "May"] [year 1] [weekday 'mon] [zone ""])) ; error: argument-mismatch
(define (add-id [r : (Record [a : Integer] #:open)]) (record-extend r 'id 0)) ; error: field-clash
(define (either [r : (U (Record [a : Integer]) (Record [b : Integer]))]) (record-ref r 'a)) ; error: no-such-field

(: with-year (All (r) (-> (Record #:rest r) (Record [year : Integer] #:rest r))))
(define (with-year d) (record-extend d 'year 0))
(with-year (with-year date)) ; error: field-clash
(define (perhaps [r : (Record #:open)]) (with-year r)) ; error: field-clash
(inst with-year (Record [year : Integer])) ; error: bad-instantiation
(inst with-year Integer) ; error: bad-instantiation
(: unstated (All (r) (-> (Record #:rest r) Any)))
(define (unstated d) (record-extend d 'year 0)) ; error: field-clash
(: forgetful (All (r) (-> (Record [a : Integer] #:rest r) (Record [a : Integer] #:rest r))))
(define (forgetful r) (record [a 1])) ; error: result-mismatch

(: pair-up (All (x y) (-> (Label x) (Label y) (Record [,x : Integer] [,y : Integer]))))
(define (pair-up x y) (record-extend (record-extend (record) x 1) y 2))
(pair-up 'a 'a) ; error: field-clash
(: unrelated (All (x y) (-> (Label x) (Label y) Any)))
(define (unrelated x y) (record-extend (record-extend (record) x 1) y 2)) ; error: field-clash
(: after-set (All (l) (-> (Record [n : Integer] #:open) (Label l) Integer)))
(define (after-set r l) (if (record-has? r l) (record-ref (record-set r l "text") 'n) 0)) ; error: no-such-field

(define-type Event (Variant [key : Char] [mouse : Integer]))
(define (code [e : Event]) (variant-case e [(key c) 1])) ; error: missing-case
(code (variant 'kye #\a)) ; error: argument-mismatch
(code (variant 'key 1)) ; error: argument-mismatch
(define (handle [e : Event]) (variant-elim (record [key char->integer]) e)) ; error: argument-mismatch
(define (anything [e : (Variant #:open)]) (variant-elim (record [key char->integer]) e)) ; error: argument-mismatch
(define (loose [fs : (Record #:open)]) (record-intro fs 1)) ; error: field-clash

(define (new-year? d) (and (= d.day 1) (= d.month 1)))
(new-year? (record [day 1])) ; error: argument-mismatch
(new-year? (record [day 1] [month "May"])) ; error: argument-mismatch
(define (confused p) (+ p.n (string-length p.n))) ; error: argument-mismatch

(define-type (Both r) (-> (Record #:rest r) r)) ; error: wrong-kind
(define-type (Keyed l) (Record [,l : l])) ; error: wrong-kind
(define-type Twice (Record [a : Integer] [a : String])) ; error: label-clash
(define-type Again (Record [day : Integer] #:rest Day)) ; error: label-clash
(define-type Rowless (Record #:rest Integer)) ; error: wrong-kind
(define-type (Named r) (Record [name : String] #:rest r))
(define-type Renamed (Named (Record [name : Symbol]))) ; error: wrong-kind
(define-type Lost (Field Day mnoth)) ; error: no-such-part
(define-type Flat (Element Day)) ; error: no-such-part
