#lang tscheme
;; expect: type-error
(struct button ([colour : Symbol]))
(define-type Book (Record [title : String] [price : (Maybe Real)]))
(define books : (Listof Book) '())
(define widget : (U Char button) #\x)

books.titel ; error: no-such-field
books..author ; error: no-such-field
widget.color ; error: no-such-field
books.title.size ; error: no-such-field
(symbol->string widget.colour) ; error: argument-mismatch
(string-length books.title) ; error: argument-mismatch
(define (title [b : (Maybe Book)]) : String (if (missing? b.price) b.title "")) ; error: result-mismatch

(: titles (-> (Streamof String)))
(define (titles) (iterator (yield books.title) (yield 1))) ; error: result-mismatch

(query (from b 'books) (select b)) ; error: argument-mismatch
(query (from b books) (where (> b.price 1)) (select b)) ; error: argument-mismatch
(query (from b books) (order-by b) (select b)) ; error: argument-mismatch
(query (from b books) (limit "ten") (select b)) ; error: argument-mismatch
(query (from a books) (join b '(1) #:on (= a.title b)) (select b)) ; error: argument-mismatch
(query (from a books) (left-join b books #:on #t) (select (string-length b.title))) ; error: argument-mismatch
(xml (a ,add1)) ; error: argument-mismatch
(xml (a ([all ,books]))) ; error: argument-mismatch
