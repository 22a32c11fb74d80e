;; expect: ok
(require "../support/check.scm")

(define-syntax-rule (rewrite literals pattern template input)
  (let-syntax ((m (syntax-rules literals ((_ pattern) 'template) ((_ other) 'no-match)))) (m input)))

(check (rewrite () (a b ... c d) (d c (b ...) a) (1 2 3 4 5)) '(5 4 (2 3) 1))
(check (rewrite () (a b ... c d) (b ...) (1 2)) 'no-match)
(check (rewrite () (a ... z . tail) ((a ...) z tail) (1 2 3 . 4)) '((1 2) 3 4))
(check (rewrite () (a ... . tail) ((a ...) tail) (1 2)) '((1 2) ()))
(check (rewrite () (a ... . tail) ((a ...) tail) 7) '(() 7))
(check (rewrite () (a . rest) (rest . a) (1 2 3)) '((2 3) . 1))
(check (rewrite () (a ...) (a ...) (1 . 2)) 'no-match)
(check (rewrite () #(a b ...) #(b ... a) #(1 2 3)) #(2 3 1))
(check (rewrite () #(a) a (1)) 'no-match)
(check (rewrite () ((a b ...) ...) ((b ... a) ...) ((1 2 3) (4))) '((2 3 1) (4)))
(check (rewrite () ((a ...) ...) (a ... ...) ((1 2) () (3))) '(1 2 3))
(check (rewrite () (k (v ...)) ((k v) ...) (x (1 2))) '((x 1) (x 2)))
(check (rewrite () ((a ...) (b ...)) ((a b ...) ...) ((1 2) (x y z))) '((1 x y z) (2 x y z)))
(check (rewrite () (a ...) ((a a ...) ...) (1 2)) '((1 1 2) (2 1 2)))
(check (rewrite () (_ _ c) (_ c) (1 2 3)) '(_ 3))
(check (rewrite (_) (_ a) a (1 2)) 'no-match)
(check (rewrite () ("s" 1 #\c #t ()) yes ("s" 1 #\c #t ())) 'yes)
(check (rewrite () (1) yes (1.0)) 'no-match)
(check (rewrite (to) (a to b) (a b) (1 to 2)) '(1 2))
(check (rewrite () (a) (a (... ...) (... (a ...))) (1)) '(1 ... (1 ...)))
(check (rewrite (...) (a ...) (a ...) (1 ...)) '(1 ...))

(define-syntax arrow? (syntax-rules (=>) ((_ =>) #t) ((_ other) #f)))
(check (list (arrow? =>) (let ((=> 1)) (arrow? =>))) '(#t #f))

(define-syntax dots (syntax-rules ::: () ((_ a :::) '(a ::: ...))))
(check (dots 1 2) '(1 2 ...))

(define-syntax define-lister
  (syntax-rules () ((_ name) (define-syntax name (syntax-rules () ((_ e (... ...)) (list e (... ...))))))))
(define-lister my-list)
(check (my-list 1 2) '(1 2))

(define-syntax constantly (syntax-rules () ((_ v) (syntax-rules () ((_) v)))))
(define-syntax seven (constantly 7))
(check (seven) 7)

(check (let ((... 2)) (let-syntax ((m (syntax-rules () ((_ x ...) 'two) ((_ . r) 'other)))) (m a b c))) 'other)
