;; expect: blame
(require "shop.scm")
(total '((tea . 3) (cake . free)))
