;; expect: syntax-error
(define-library (a)
  (export missing) ; error: unbound-name
  (import (scheme base)))
(define-library (b)
  (import (scheme base))
  (define x 1)) ; error: bad-syntax
(import (no such library)) ; error: module-not-found
(import (only (scheme base) kar)) ; error: not-exported
(import (scheme 1.5)) ; error: bad-syntax
