;; expect: ok
;; What works when a script is typed at a REPL works here too.
(require "../support/check.scm")

(define x 1)
(define (get-x) x)
(check (get-x) 1)
(define x 2)
(check (get-x) 2)

(check (square 3) 9)
(define (square n) 'mine)
(check (square 3) 'mine)

(define abs (let ((standard abs)) (lambda (n) (list (standard n)))))
(check (abs -1) '(1))

(define (shout) (string-upcase "a"))
(check (shout) "A")
(set! string-upcase (lambda (s) 'replaced))
(check (shout) 'replaced)

(set! cons (lambda (a b) 'not-a-pair))
(check `(,1 . ,2) '(1 . 2))

(define-syntax version (syntax-rules () ((_) 1)))
(check (version) 1)
(define-syntax version (syntax-rules () ((_) 2)))
(check (version) 2)
(define (version) 3)
(check (version) 3)

(define-record-type thing (make-thing a) thing? (a thing-a))
(define old (make-thing 1))
(check (thing? old) #t)
(define-record-type thing (make-thing a) thing? (a thing-a))
(check (thing? old) #f)

(define (uses-module) (module 1))
(define (module n) (+ n 1))
(check (uses-module) 2)

(define literal '#(1 2))
(vector-set! literal 0 'changed)
(check literal #(changed 2))
