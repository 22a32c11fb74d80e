#lang tscheme
;; expect: ok
(require "../support/infers.scm")

(define-xml-type Address #:content (seq (choice [Street : String] [POBox : Integer]) [City : String]))
(define-xml-type Card #:content (seq [name : String] (opt [age : Natural]) (many [phone : String]) (many [home : Address])))

(define elm (xml #:as Address (Address (Street "13 Elm St") (City "Hollywood"))))
(define (boxed [n : Integer]) : Address (xml #:as Address (POBox ,n) (City "A & B")))
(infers (list elm.Street elm.POBox elm.City) (List (Maybe String) (Maybe Integer) String) (list "13 Elm St" missing "Hollywood"))
(gives (xml->string elm) "<Address><Street>13 Elm St</Street><City>Hollywood</City></Address>")
(gives (xml->string (xml (to ,(boxed 7)))) "<to><Address><POBox>7</POBox><City>A &amp; B</City></Address></to>")

(define card
  (xml #:as Card (card ([id 1])
                       (name ([lang "en"]) "Bill")
                       (phone "1")
                       ,@(stream-map number->string '(2 3))
                       (home ,elm)
                       (home (POBox 9) (City "Oslo")))))
(infers (list card.name card.age card.phone) (List String (Maybe Natural) (Listof String)) (list "Bill" missing '("1" "2" "3")))
(infers (list (stream->list card.home.POBox) (stream->list card..City)) (List (Listof Integer) (Listof String))
        '((9) ("Hollywood" "Oslo")))
(gives (xml->string card)
       (string-append "<card id=\"1\"><name lang=\"en\">Bill</name><phone>1</phone><phone>2</phone><phone>3</phone>"
                      "<home><Street>13 Elm St</Street><City>Hollywood</City></home>"
                      "<home><POBox>9</POBox><City>Oslo</City></home></card>"))
(gives (xml->string (xml #:as Card (name "Jo") (age 3) ,@card.home))
       (string-append "<Card><name>Jo</name><age>3</age><home><Street>13 Elm St</Street><City>Hollywood</City></home>"
                      "<home><POBox>9</POBox><City>Oslo</City></home></Card>"))

(define-xml-type Part #:content (seq [title : String] (many [part : Part])))
(gives (stream->list (dot* (xml #:as Part (title "a") (part (title "b") (part (title "c")))) title)) '("a" "b" "c"))
