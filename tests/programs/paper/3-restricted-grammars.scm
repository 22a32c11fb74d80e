#lang typed-scheme
;; expect: ok
;; out: (1 4)
(define-type IntList (Rec L (U '() (Pair Integer L))))
(define-type NonEmpty (Pair Integer (Rec L (U '() (Pair Integer L)))))
(define: (as-list [l : NonEmpty]) : IntList l)

(define-type UserVar Symbol)
(define-struct: ContVar ([v : Symbol]))
(define-type Var (U UserVar ContVar))
(define-struct: (V A) lam ([x : V] [b : A]))
(define-struct: (A B) app ([rator : A] [rand : B]))
(define-type (UserLam A) (lam UserVar A))
(define-type (ContLam A) (lam ContVar A))
(define-type (AnyLam A) (lam Var A))
(define-type Term (Rec L (U Var (AnyLam L) (app L L))))

; Partitioned CPS, in the short form that the paper could not yet admit.
(define-type P (app K W))
(define-type W (U UserVar (ContLam K)))
(define-type K (U ContVar (app W K) (UserLam P)))
(define: (program->term [p : P]) : Term p)
(define: (value->term [w : W]) : Term w)
(define: (continuation->term [k : K]) : Term k)

; The long form of its footnote means the same.
(define-type K* (Rec K (U ContVar (app (U UserVar (ContLam K)) K) (UserLam (app K (U UserVar (ContLam K)))))))
(define: (lengthen [k : K]) : K* k)
(define: (shorten [k : K*]) : K k)

(define: (size [t : Term]) : Integer
  (cond [(lam? t) (+ 1 (size (lam-b t)))]
        [(app? t) (+ 1 (size (app-rator t)) (size (app-rand t)))]
        [else 1]))
(define: sample : P (make-app (make-ContVar 'k) (make-lam (make-ContVar 'j) (make-ContVar 'j))))
(display (list (length (as-list '(7))) (size sample)))
(newline)
