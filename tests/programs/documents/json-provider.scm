#lang tscheme
;; expect: ok
(require "expect.scm")

;; Section 2.1 of the paper.
(define-json-type People #:text "[{\"name\": \"Jan\", \"age\": 25}, {\"name\": \"Tomas\"}, {\"name\": \"Alexander\", \"age\": 3.5}]")
(expect (ann (People-sample) (Listof (Record [name : String] [age : (Maybe Float)])))
        (list (record [name "Jan"] [age 25.0]) (record [name "Tomas"] [age missing]) (record [name "Alexander"] [age 3.5])))
(expect (People-load (open-input-string "[{\"more\": [{}], \"age\": null, \"name\": \"Eva\"}]")) (list (record [name "Eva"] [age missing])))
(expect (length (People-parse "{\"name\": \"a\"}\n{\"name\": \"b\"}")) 2)
(expect-failure (People-parse "[{\"name\": \"a\"},\n {\"name\": \"b\", \"age\": \"old\"}]")
                "People-parse: the text:2: $[1].age: expected a Float, found \"old\"")
(expect-failure (People-parse "[{}]") "People-parse: the text:1: $[0].name: expected a String, found no such field")
(expect-failure (People-parse "{\"name\": \"a\"}") "People-parse: the text:1: $: expected a list, found a record")
(expect-failure (People-parse "[\r\n{\"name\": \"a\"\r\n\"age\": 1}]") "People-parse: the text:3: expected a comma or }, found \"age\": 1}]")
(expect-failure (People-parse "[] ]") "People-parse: the text:1: expected the end of the text, found ]")
(expect-failure (People-parse "") "People-parse: the text:1: expected a value, but the text ends")

;; Section 2.3: values of several kinds make a union, and an override reads numbers in strings.
(define-json-type Bank "world-bank.json" #:override ([date : Integer] [value : (Maybe Float)]))
(define-type Entry (Record [indicator : String] [date : Integer] [value : (Maybe Float)]))
(define bank : (Listof (U (Record [pages : Integer]) (Listof Entry) Missing)) (Bank-sample))
(expect (stream->list bank..pages) '(5))
(expect (stream->list bank..value) '(35.14229))
(expect (Bank-parse "[true, {\"pages\": \"many\"}, null]") (list missing missing missing))

;; Several samples, labels, and the kinds of scalar.
(define-json-type Mixed
  #:text "{\"userID\": 1, \"user_id\": 123456789012345678901234567890, \"HTTPCode\": \"007\", \"\": true, \"tags\": null, \"none\": []}"
  #:text "{\"userID\": 2, \"user_id\": 3, \"HTTPCode\": \"404\", \"\": false, \"tags\": [1, null], \"none\": []}")
(expect (ann (Mixed-sample) (Record [user-id : Integer] [user-id-2 : Integer] [http-code : String] [field-4 : Boolean]
                                    [tags : (Listof (Maybe Integer))] [none : Null]))
        (record [user-id 1] [user-id-2 123456789012345678901234567890] [http-code "007"] [field-4 #t] [tags '()] [none '()]))
(define-json-type Count #:text "1")
(expect (Count-parse "3.0") 3)
(expect-failure (Mixed-parse "{\"userID\": 1.5}") "Mixed-parse: the text:1: $.userID: expected an Integer, found 1.5")
(expect-failure (Mixed-parse "{\"none\": [1]}")
                "Mixed-parse: the text:1: $.none[0]: expected no value, found 1; add a sample that has a value here, or use #:override")

;; Dates.
(define-json-type Days #:text "[\"2026-03-01\"]")
(define-json-type Settled #:text "[\"01/02/2026\", \"13/02/2026\"]")
(define-json-type Stated #:text "[\"01/02/2026\"]" #:date-format "mm/dd/yyyy")
(define (texts [dates : (Listof Date)]) (map ~a dates))
(expect (map texts (list (Days-parse "[\"5 March 2026\", \"31/01/2026\"]") (Settled-parse "[\"01/02/2026\"]") (Stated-sample)))
        '(("2026-03-05" "2026-01-31") ("2026-02-01") ("2026-01-02")))
(expect-failure (Days-parse "[\"01/02/2026\"]")
                (~a "Days-parse: the text:1: $[0]: expected a Date, found \"01/02/2026\"; \"01/02/2026\" could have the day or the month first; "
                    "say which with #:date-format \"dd/mm/yyyy\" or \"mm/dd/yyyy\""))

;; Overrides.
(define-json-type Priced #:text "{\"id\": 7, \"price\": 0.1, \"rest\": {\"k\": 1}}"
  #:override ([id : String] [price : Exact-Rational] [rest : JSExpr]))
(expect (Priced-sample) (record [id "7"] [price 1/10] [rest (hasheq 'k 1)]))

;; JSON Lines are a stream, which fails only at the line that does not fit.
(define-json-type Events "events.jsonl")
(define events : (Streamof (Record [at : Date] [kind : String] [exit-code : (Maybe Integer)])) (Events-sample))
(expect (list (stream->list events.exit-code) (stream->list events.at.hour)) '((2) (9 10)))
(define broken (Events-parse "{\"at\": \"2026-01-01\", \"kind\": \"a\"}\n\n{\"at\": \"soon\"}"))
(expect (stream-count (stream-take broken 1)) 1)
(expect-failure (stream-count broken) "Events-parse: the text:3: $[1].at: expected a Date, found \"soon\"")
(expect (stream-count (Events-parse (->json events #:indent 2))) 2)
(expect-failure (Events-load "no-such-file.jsonl") "Events-load: cannot open no-such-file.jsonl: no such file or directory")

;; Writing gives back the names of the source.
(expect (with-output-to-string (lambda () (write-json-lines events)))
        (~a "{\"at\":\"2026-03-01T09:30:00Z\",\"kind\":\"start\",\"exitCode\":null}\n"
            "{\"at\":\"2026-03-01T10:00:00+01:00\",\"kind\":\"stop\",\"exitCode\":2}\n"))
(expect (->json (record [b (vector 'x 1/2)] [a (hash "k" '())]) #:indent 1) "{\n \"b\": [\n  \"x\",\n  0.5\n ],\n \"a\": {\n  \"k\": []\n }\n}")
(expect-failure (->json (list car)) "->json: JSON cannot hold the value #<procedure:car>")
