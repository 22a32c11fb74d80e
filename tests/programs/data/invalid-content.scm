#lang tscheme
;; expect: type-error
(define-xml-type Address #:content (seq (choice [Street : String] [POBox : Integer]) [City : String]))
(define-xml-type Pair #:content (seq [item : Integer] (opt [item : Integer])))

(xml #:as Address (Address (City "Oslo"))) ; error: invalid-content
(xml #:as Address (Address (Street "Elm"))) ; error: invalid-content
(xml #:as Address (Address (Street "Elm") (POBox 1) (City "Oslo"))) ; error: invalid-content
(xml #:as Address (Address (Street "Elm") (City "Oslo") (Land "NO"))) ; error: invalid-content
(xml #:as Address (Address "Elm")) ; error: invalid-content
(xml #:as Address (Address (Street) (City "Oslo"))) ; error: invalid-content
(xml #:as Pair (item 1) ,@'(2 3)) ; error: invalid-content
