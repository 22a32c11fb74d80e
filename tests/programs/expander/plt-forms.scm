#lang racket
;; expect: ok
(require "../support/check.scm")

(define ((adder a) b . more) (apply + a b more))
(check ((adder 1) 2 3) 6)

(define (greet name [greeting "hi"] #:end [end (string-append greeting "!")] #:times times . rest)
  (list name greeting end times rest))
(check (greet 'a #:times 1) '(a "hi" "hi!" 1 ()))
(check (greet #:end "." 'a "yo" #:times 2 'x) '(a "yo" "." 2 (x)))
(check-error (greet 'a))
(check (let ([b 'outer]) ((lambda ([a b] [b a]) (list a b)))) '(outer outer))

(check (cond [#t (define a 1) (define b (+ a 1)) b]) 2)
(check (when #t (define a 1) a) 1)
(check (void? (cond [#f 1])) #t)
(check (case (list 1 (string #\a)) [((1 "a")) 'equal] [else 'other]) 'equal)
(check (let () (define a 1) (set! a 2) (define b a) b) 2)
(check (local [(define a 1) (define (f) a)] (define a 2) (list a (f))) '(2 1))
(check (letrec-values ([(f g) (values (lambda () (g)) (lambda () 1))]) (f)) 1)
(check (let ([a 1] [b 2]) (set!-values (a b) (values b a)) (list a b)) '(2 1))
(check (let ([n 1]) (call-with-values (lambda () (begin0 (values n 2) (set! n 5))) list)) '(1 2))
(check (let/ec k (+ 1 (k 42))) 42)
(check (+ 1 (let/cc k (k 1))) 2)
(check (1 . < . 2) #t)
(check (list `#&,(+ 1 1) `#hash((a . ,(+ 1 1)))) (list (box 2) (hash 'a 2)))

(define p (make-parameter 1))
(define q (make-parameter 1))
(check (list (parameterize ([p 2] [q (p)]) (q)) (parameterize* ([p 2] [q (p)]) (q))) '(1 2))

(check (with-handlers ([string? string-length] [symbol? (lambda (s) (list s))]) (raise 'up)) '(up))
(check (with-handlers ([number? add1]) (with-handlers ([string? values]) (raise 1))) 2)
(check (with-handlers ([exn:fail:contract:divide-by-zero? (lambda (e) (p))]) (parameterize ([p 9]) (/ 1 0))) 1)
(check (let ([h (lambda (e) 'early)]) (with-handlers ([void h]) (set! h #f) (raise 1))) 'early)

(check (map immutable? (list "text" #(1) #"b" '#&1 (car '("inner")))) '(#t #t #t #t #t))
(check (let ([named (lambda () 1)]) (map object-name (list named adder))) '(named adder))

;; A definition shadows the language, forms included.
(define (first x) 'mine)
(define (unless a b) (list a b))
(check (list (first '(1)) (unless 1 2)) '(mine (1 2)))

(check (let ([s (string #\a)]) (list (immutable? (eval s (make-base-namespace))) (immutable? s))) '(#t #f))
