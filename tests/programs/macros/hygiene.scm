;; expect: ok
(require "../support/check.scm")

(define-syntax swap! (syntax-rules () ((_ a b) (let ((tmp a)) (set! a b) (set! b tmp)))))
(check (let ((tmp 1) (other 2)) (swap! tmp other) (list tmp other)) '(2 1))

(define-syntax my-or (syntax-rules () ((_) #f) ((_ e r ...) (let ((t e)) (if t t (my-or r ...))))))
(check (let ((t 5) (if list) (let 0)) (my-or #f t)) 5)

(check (let ((x 'outer)) (let-syntax ((m (syntax-rules () ((_) x)))) (let ((x 'inner)) (m)))) 'outer)
(check (let ((f (lambda () 'procedure)))
         (let-syntax ((f (syntax-rules () ((_) 'macro))) (g (syntax-rules () ((_) (f))))) (list (f) (g))))
       '(macro procedure))
(check (letrec-syntax ((e? (syntax-rules () ((_) #t) ((_ a . r) (o? . r))))
                       (o? (syntax-rules () ((_) #f) ((_ a . r) (e? . r)))))
         (e? 1 2 3 4))
       #t)
(check (let () (define x 1) (let-syntax () (define x 2) #f) x) 1)

;; A name that is passed in binds nothing of the macro's own, even where the macro is defined.
(define-syntax identity (syntax-rules () ((_ id) (lambda (x) (let ((id 'other)) x)))))
(define same (identity x))
(check (same 1) 1)
(check (let ()
         (define-syntax identity (syntax-rules () ((_ id) (lambda (x) (let ((id 'other)) x)))))
         ((identity x) 1))
       1)

(define-syntax define-counter
  (syntax-rules () ((_ name) (begin (define n 0) (define (name) (set! n (+ n 1)) n)))))
(define n 'mine)
(define-counter a)
(define-counter b)
(check (begin (a) (a) (list (a) (b) n)) '(3 1 mine))
(check (let () (define-counter c) (define n 'local) (c) (list (c) n)) '(2 local))

(define-syntax bind-both (syntax-rules () ((_ v) (lambda (v x) (list v x)))))
(check ((bind-both x) 1 2) '(1 2))

(define-syntax gather
  (syntax-rules ()
    ((_ () (t ...)) (list t ...))
    ((_ (e . r) (t ...)) (let ((tmp e)) (gather r (t ... tmp))))))
(check (gather (1 2 3) ()) '(1 2 3))

(define-syntax gather*
  (syntax-rules ()
    ((_ () ((t e) ...)) (let* ((t e) ...) (list t ...)))
    ((_ (e . r) (done ...)) (gather* r (done ... (tmp e))))))
(check (gather* (1 2 3) ()) '(1 2 3))

(check (let () (define (early) (late)) (define-syntax late (syntax-rules () ((_) 'found))) (early)) 'found)

(define-syntax define-constant
  (syntax-rules () ((_ name v) (define-syntax name (syntax-rules () ((_ x) (cons x v)))))))
(define x 'global)
(define-constant with-x x)
(check (with-x 1) '(1 . global))

;; Whether an identifier is a pattern variable depends on its scopes, not on its spelling.
(check (let-syntax ((m (syntax-rules ()
                         ((_ x) (let-syntax ((n (syntax-rules (k) ((_ x) 'variable) ((_ y) 'literal)))) (n z))))))
         (m k))
       'variable)
