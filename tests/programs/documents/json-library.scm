#lang racket
;; expect: ok
(require "../support/check.scm" json)

(check (string->jsexpr "{\"a\": [1, -2.5e1, true, false, null], \"b\": {}, \"b\": \"\"}") (hasheq 'a '(1 -25.0 #t #f null) 'b ""))
(check (string->jsexpr "123456789012345678901234567890") 123456789012345678901234567890)
(check (string->jsexpr "\"\\n\\\"\\/\\u00e9\\ud83d\\ude00λ\"") "\n\"/é😀λ")
(check (list (bytes->jsexpr #"[null]" #:null 0) (parameterize ([json-null 'none]) (string->jsexpr "null"))) '((0) none))
(check (port->list read-json (open-input-string "1 [2]{\"a\":\"}\\\"\"}\"b\" true\n")) (list 1 '(2) (hasheq 'a "}\"") "b" #t))
(check (let* ([in (open-input-string "[1] rest")] [v (read-json in)]) (list v (read-line in))) '((1) " rest"))
(check (string->jsexpr " ") eof)
(check (map (lambda (text) (with-handlers ([exn:fail:read? (lambda (e) 'refused)]) (string->jsexpr text)))
            '("[1,]" "[1 2]" "{\"a\" 1}" "{a: 1}" "[" "\"a" "\"\\x\"" "nul" "1." "-" "]" "'a'"))
       (make-list 12 'refused))

(check (jsexpr->string (hasheq 'b '(1 2.5 #t null) 'a "\"\n\u0001é")) "{\"a\":\"\\\"\\n\\u0001é\",\"b\":[1,2.5,true,null]}")
(check (jsexpr->bytes "é😀" #:encode 'all) #"\"\\u00e9\\ud83d\\ude00\"")
(check (with-output-to-string (lambda () (write-json (list 'none '() (hash)) #:null 'none))) "[null,[],{}]")
(check (map jsexpr? (list '(1 "a" null) (hasheq 'a 1.5) 'a 1/2 +inf.0 (hash "a" 1) '(1 . 2) (vector))) '(#t #t #f #f #f #f #f #f))
(check-error (jsexpr->string 'a))
(check-error (jsexpr->string +nan.0))
(check-error (string->jsexpr 1))
