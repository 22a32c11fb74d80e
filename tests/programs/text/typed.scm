#lang typed/racket
;; expect: ok
;; out: (3 "b" ("a" "b") ("1" "2") (#f "b") #"a" "A-B" "a, b and c" "AB" 2)
;; out: 'refused
(require (only-in srfi/13 string-index) srfi/14)

(: size (-> (U String Symbol Char Bytes Keyword) Index))
(define (size x)
  (cond [(string? x) (string-length x)]
        [(symbol? x) (size (symbol->string x))]
        [(char? x) 1]
        [(bytes? x) (bytes-length x)]
        [else (size (keyword->string x))]))

(: first-group (-> String (U String False)))
(define (first-group s)
  (let ([found (regexp-match #rx"a(.)" s)])
    (and found (cadr found))))

(writeln
 (list (size 'abc)
       (first-group "ab")
       (ann (string-split " a b") (Listof String))
       (ann (regexp-match* #px"\\d" "1 2") (Listof String))
       (ann (regexp-match* #px"a|(b)" "ab" #:match-select (lambda ([m : (Pairof String (Listof (U String False)))]) (cadr m)))
            (Listof (U String False)))
       (ann (car (regexp-split #rx"," #"a,b")) Bytes)
       (regexp-replace* #px"\\w" "a-b" (lambda ([letter : String] . [groups : String *]) (string-upcase letter)))
       (string-join '("a" "b" "c") ", " #:before-last " and ")
       (build-string 2 (lambda (i) (integer->char (+ i 65))))
       (ann (string-index "ab1" char-set:digit) (U Index False))))

;; A procedure that is typed to take strings never gets the #f of a group that took no part.
(with-handlers ([exn:fail:contract? (lambda (e) 'refused)])
  (regexp-replace #rx"a|(b)" "a" (lambda ([whole : String] . [groups : String *]) (car groups))))
