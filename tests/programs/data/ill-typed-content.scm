#lang tscheme
;; expect: type-error
(define-xml-type Address #:content (seq (choice [Street : String] [POBox : Integer]) (many [City : String])))

(xml #:as Address (Address (POBox "seven"))) ; error: type-mismatch
(xml #:as Address (Address (POBox 7) ,@'(1 2))) ; error: type-mismatch
(string-length (dot (xml #:as Address (Address (Street "Elm"))) Street)) ; error: argument-mismatch
