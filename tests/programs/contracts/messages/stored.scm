;; expect: blame
(require "shop.scm")
(vector-set! stock 0 -1)
