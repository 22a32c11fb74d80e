;; expect: ok
;; out: 3
(module whole racket/base
  (module tiny racket/base (provide #%module-begin #%app #%datum (rename-out [+ plus] [displayln show])))
  (module user (submod ".." tiny) (show (plus 1 2)))
  (require 'user))
