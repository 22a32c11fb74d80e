;; expect: blame
(require "shop.scm")
(discounted (lambda (n) (/ n 3)))
