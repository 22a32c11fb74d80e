#lang racket/base
;; expect: ok
(require "../support/check.scm" racket/stxparam (for-syntax racket/base racket/list racket/syntax))

(define-syntax (swap! stx)
  (syntax-case stx ()
    [(_ a b) (and (identifier? #'a) (identifier? #'b)) #'(let ([tmp a]) (set! a b) (set! b tmp))]
    [_ #''not-names]))
(check (let ([tmp 1] [b 2]) (swap! tmp b) (list tmp b (swap! 1 2))) '(2 1 not-names))

(define-syntax (aif stx)
  (syntax-case stx ()
    [(_ test then else) (with-syntax ([it (datum->syntax stx 'it)]) #'(let ([it test]) (if it then else)))]))
(check (aif (memv 2 '(1 2)) it 'no) '(2))

(define-syntax (define-getters stx)
  (syntax-case stx ()
    [(_ name field ...)
     #`(begin
         #,@(for/list ([field (syntax->list #'(field ...))] [i (in-naturals)])
              #`(define (#,(format-id #'name "~a-~a" #'name field) v) (vector-ref v #,i))))]))
(define-getters pt x y)
(check (pt-y #(1 2)) 2)

(define-syntax (parallel-set! stx)
  (syntax-case stx ()
    [(_ [id e] ...)
     (with-syntax ([(t ...) (generate-temporaries #'(id ...))])
       #'(let ([t e] ...) (set! id t) ...))]))
(check (let ([a 1] [b 2]) (parallel-set! [a b] [b a]) (list a b)) '(2 1))

(begin-for-syntax
  (define uses 0)
  (define (factorial n) (if (zero? n) 1 (* n (factorial (- n 1))))))
(define-for-syntax (number-in stx) (syntax-e (second (syntax->list stx))))
(define-syntax (fact stx) (set! uses (+ uses 1)) (datum->syntax stx (factorial (number-in stx))))
(check (fact 5) 120)

;; The phases have separate names.
(define uses 'run-time)
(define (second v) 'run-time)
(check (list uses (second 1) (fact 3)) '(run-time run-time 6))

(define-syntax (list-of stx)
  (let ([list (cdr (syntax->list stx))])
    (with-syntax* ([(e ...) list] [(r ...) (reverse (syntax->list #'(e ...)))])
      #'(list e ... r ...))))
(check (list-of 1 2) '(1 2 2 1))

(define-syntax (same-name stx)
  (define/with-syntax binder (let ([unrelated 0]) #'x))
  #'(let ([binder 'bound]) x))
(check (same-name) 'bound)

(define-syntax (compare stx)
  (syntax-case stx ()
    [(_ a) #`'(#,(free-identifier=? #'a #'car) #,(bound-identifier=? #'a #'car))]))
(check (list (compare car) (let ([car 1]) (compare car))) '((#t #f) (#f #f)))

(define-syntax (has-else stx) (syntax-case stx (else) [(_ else) #'#t] [_ #'#f]))
(check (list (has-else else) (let ([else 1]) (has-else else))) '(#t #f))

(define-syntax (answer stx) (syntax-case stx () [id (identifier? #'id) #'42]))
(check (+ answer 1) 43)

(define cell (box 0))
(define-syntax slot
  (make-set!-transformer
   (lambda (stx) (syntax-case stx (set!) [(set! _ v) #'(set-box! cell v)] [_ #'(unbox cell)]))))
(check (begin (set! slot 5) slot) 5)

(define-syntax kar (make-rename-transformer #'car))
(check (map kar '((1))) '(1))

(define-syntax table '(1 2 3))
(define-syntax (table-size stx) (syntax-case stx () [(_ t) #`#,(length (syntax-local-value #'t))]))
(check (table-size table) 3)

(define-syntaxes (one two) (let ([make (lambda (n) (lambda (stx) #`#,n))]) (values (make 1) (make 2))))
(check (list (one) (two)) '(1 2))

(define-syntax wrapped (let ([rules (syntax-rules () [(_ a ...) (list 'w a ...)])]) rules))
(check (wrapped 1 2) '(w 1 2))

(define-syntax (plist stx) (syntax-case stx () [(_ [k v] ...) #'(list (~@ 'k v) ...)]))
(check (plist [a 1] [b 2]) '(a 1 b 2))

(define-syntax (line stx) #`#,(syntax-line stx))
(check (- (line)
          (line))
       -1)

(check (let-syntax ([three (lambda (stx) #'3)]) (three)) 3)

;; A syntax parameter reaches into the arguments of a macro.
(define-syntax-parameter it (lambda (stx) #''nothing))
(define-syntax-rule (with-it e body) (let ([v e]) (syntax-parameterize ([it (make-rename-transformer #'v)]) body)))
(check (list (with-it 1 (list it (with-it 2 it) it)) it) '((1 2 1) nothing))

;; Syntax objects are also ordinary values.
(check (syntax->datum (syntax-case #'(1 (2 3)) () [(a (b ...)) #`(b ... #,@(list 4) . a)])) '(2 3 4 . 1))
(check (map syntax? (list #'a 'a (car (syntax-e #'(a))))) '(#t #f #t))
(check (syntax->list #'(a . b)) #f)
(check-error (syntax-e 'a))
(check-error (syntax-case #'1 () [(a) 1]))
