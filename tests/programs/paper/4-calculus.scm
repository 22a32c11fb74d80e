#lang typed-scheme
;; expect: ok
;; out: (#t #f)
;; out: (2 #f 0)
;; out: (6 0)
(define: (show [v : Any]) : Void (display v) (newline))

; 4.2: each occurrence has its own type.
(define one-or-false (lambda: ([x : (U Number Boolean)]) (if (number? x) (= x 1) (not x))))
(show (list ((ann one-or-false ((U Number Boolean) -> Boolean)) 1) (one-or-false #t)))

; Abstraction keeps a latent predicate, and combines them.
(define: eta : (Any -> Boolean : Number) (lambda: ([x : Any]) (number? x)))
(define bool-or-number (lambda: ([x : Any]) (if (number? x) #t (boolean? x))))
(define: declared : (Any -> Boolean : (U Number Boolean)) bool-or-number)
(define: (step [x : Any]) : (U Number Boolean)
  (if (bool-or-number x) (if (eta x) (add1 x) (not x)) 0))
(show (list (step 1) (step #t) (step "text")))

; The terms that reduction passes through check too.
(show (list (if (number? 5) (add1 5) (not 5)) (if (number? #f) (add1 #f) 0)))
