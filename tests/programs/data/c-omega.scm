#lang tscheme
;; The examples of section 2 of "The essence of data access in Cω", in order.
;; expect: ok
(require "../support/infers.scm")

;; Streams: FromTo, FromTo2 and FromTo3.
(: from-to (-> Integer Integer (Streamof Integer)))
(define (from-to b e) (iterator (for ([i (in-inclusive-range b e)]) (yield i))))
(: from-to2 (-> Integer Integer (Streamof Integer)))
(define (from-to2 b e) (iterator (when (> b e) (yield-break)) (yield b) (yield (from-to2 (+ b 1) e))))
(: from-to3 (-> Integer Integer (Streamof Integer)))
(define (from-to3 b e) (iterator (when (> b e) (yield-break)) (yield b) (for ([i (from-to3 (+ b 1) e)]) (yield i))))
(gives (map (λ (f) (stream->list (f 1 100))) (list from-to from-to2 from-to3)) (make-list 3 (range 1 101)))

;; Apply-to-all.
(gives (with-output-to-string
         (λ () (stream-for-each display (stream-map string-upcase (stream-map (λ (n) (number->string n 16)) (from-to 9 11))))))
       "9AB")

;; Covariance.
(struct control ([back-color : Symbol]))
(struct button control ())
(gives (stream-count (ann (iterator (yield (button 'red))) (Streamof control))) 1)

;; Anonymous structs.
(define x (list (record [i 42]) (button 'red)))
(infers (list x.i x.back-color (dot (second x) back-color)) (List Integer Symbol Symbol) '(42 red red))
(define friends (iterator (yield (record [name "Bill"] [age 49])) (yield (record [name "Ann"] [age 7]))))
(infers (stream->list friends.age) (Listof Integer) '(49 7))
(define z (list (record [i 1]) (button 'red) (record [i 2.5])))
(infers z.i (List Integer Float) '(1 2.5))

;; Choice types, and selection by type.
(define (back-color [w : (U Char button)]) : (Maybe Symbol) w.back-color)
(gives (map back-color (list #\a (button 'red))) (list missing 'red))
(define nested (record [a 1] [inner (record [a "one"])]))
(infers (stream->list (of-type String nested..a)) (Listof String) '("one"))

;; Content classes. Member access stops at a recursive one.
(define-xml-type Friend #:content (seq [name : String] [age : Integer]))
(infers (dot (xml #:as Friend (name "Bill") (age 49)) age) Integer 49)
(define-xml-type Chain #:content (seq [head : Integer] (opt [tail : Chain])))
(infers (dot (xml #:as Chain (head 1) (tail (head 2))) head) Integer 1)
(define-xml-type Address #:content (seq (choice [Street : String] [POBox : Integer]) [City : String]))
(infers (dot (xml #:as Address (Address (Street "13 Elm St") (City "Hollywood"))) City) String "Hollywood")

;; XML literals with holes, and select.
(define-xml-type Shop #:text "<bib><book><title>T</title><author>A</author><author>B</author><price>3</price></book>
                                   <book><title>U</title><price>4</price></book></bib>")
(define bs (Shop-sample))
(gives (map xml->string (stream->list (iterator (for ([b bs.book]) (yield (xml (result ,@b.title ,@b.author)))))))
       '("<result><title>T</title><author>A</author><author>B</author></result>" "<result><title>U</title></result>"))
(define other (Shop-parse "<bib><book><title>U</title><price>5</price></book></bib>"))
(gives (map xml->string
            (stream->list (query (from a bs.book)
                                 (from bn other.book)
                                 (where (equal? a.title bn.title))
                                 (select (xml (book-with-prices (title ,a.title) (price-A ,a.price) (price-BN ,bn.price)))))))
       '("<book-with-prices><title>U</title><price-A>4</price-A><price-BN>5</price-BN></book-with-prices>"))
