;; A small interpreter: dispatch on records, symbols and association lists.
;; answer: 832040
(define-record-type Call (make-call operator operand) call?
  (operator : Term call-operator)
  (operand : Term call-operand))
(define-record-type Function (make-function parameter body) function?
  (parameter : Symbol function-parameter)
  (body : Term function-body))
(define-record-type Branch (make-branch test then otherwise) branch?
  (test : Term branch-test)
  (then : Term branch-then)
  (otherwise : Term branch-otherwise))
(define-record-type Operation (make-operation name left right) operation?
  (name : Symbol operation-name)
  (left : Term operation-left)
  (right : Term operation-right))
(define-record-type Closure (make-closure function scope) closure?
  (function : Function closure-function)
  (scope : Scope closure-scope))
(define-type Term (U Integer Symbol Call Function Branch Operation))
(define-type Result (U Integer Closure))
(define-type Scope (Listof (Pairof Symbol Result)))

(: operate (-> Symbol Result Result Integer))
(define (operate name a b)
  (if (or (closure? a) (closure? b))
      (error "not a number" name)
      (case name
        ((plus) (+ a b))
        ((minus) (- a b))
        (else (if (< a b) 1 0)))))

(: evaluate (-> Term Scope Result))
(define (evaluate term scope)
  (cond ((symbol? term) (let ((found (assq term scope))) (if found (cdr found) (error "unbound" term))))
        ((number? term) term)
        ((operation? term)
         (operate (operation-name term) (evaluate (operation-left term) scope) (evaluate (operation-right term) scope)))
        ((branch? term)
         (evaluate (if (eqv? 0 (evaluate (branch-test term) scope)) (branch-otherwise term) (branch-then term)) scope))
        ((function? term) (make-closure term scope))
        (else (let ((f (evaluate (call-operator term) scope)) (x (evaluate (call-operand term) scope)))
                (if (closure? f)
                    (evaluate (function-body (closure-function f))
                              (cons (cons (function-parameter (closure-function f)) x) (closure-scope f)))
                    (error "not a function" f))))))

(: recur (-> Integer Term))
(define (recur by) (make-call (make-call 'self 'self) (make-operation 'minus 'n by)))
(define fib
  (make-function 'self (make-function 'n (make-branch (make-operation 'less 'n 2) 'n
                                                      (make-operation 'plus (recur 1) (recur 2))))))
(display (evaluate (make-call (make-call fib fib) 30) '()))
