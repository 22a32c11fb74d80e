#lang typed-scheme
;; expect: ok
;; out: (SELECT * FROM users WHERE name = 'o_neil';)
(require (only-in srfi/13 string-map))
(define-type-alias Result String)
(: run-query (String -> (Listof Result)))
(define (run-query text) (list text))

(: sql-safe? (String -> Boolean))
(define (sql-safe? s) (not (memv #\' (string->list s))))
(declare-refinement sql-safe?)

(: query ((Refinement sql-safe? String) -> (Listof Result)))
(define (query user-name)
  (run-query (string-append "SELECT * FROM users WHERE name = '" user-name "';")))

(define: (escape-char [c : Char]) : Char (if (char=? c #\') #\_ c))
(: sanitize (String -> (Refinement sql-safe? String)))
(define (sanitize s)
  (define s* (string-map escape-char s))
  (if (sql-safe? s*) s* (error "escape failed")))

(display (query (sanitize "o'neil")))
(newline)
