;; expect: syntax-error
;; err: (import (scheme write))
(import (scheme base))
(display 1) ; error: unbound-name
