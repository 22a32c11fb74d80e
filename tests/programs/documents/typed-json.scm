#lang typed/racket
;; expect: ok
;; out: 6
;; out: "{\"n\":[1,null]}"
;; out: #"[true]"
;; out: "a"'(#t #t)
(require typed/json)

(: total (-> JSExpr Real))
(define (total v)
  (cond [(real? v) v]
        [(list? v) (apply + (map total v))]
        [(hash? v) (total (hash-values v))]
        [else 0]))
(total (string->jsexpr "{\"a\": [1, 2], \"b\": {\"c\": 3, \"d\": null}}"))
(jsexpr->string (hasheq 'n '(1 null)))
(jsexpr->bytes (bytes->jsexpr #"[true]"))
(write-json "a")
(list (jsexpr? 1) (eof-object? (read-json (open-input-string ""))))
