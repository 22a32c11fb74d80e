;; expect: blame
(require "shop.scm")
(define basket (list (cons 'tea 3)))
(total basket)
(set-cdr! (car basket) 'free)
