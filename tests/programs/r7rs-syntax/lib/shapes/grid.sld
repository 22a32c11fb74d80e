(define-library (lib shapes grid)
  (export make-grid (rename grid-cells cells) counted! count)
  (import (scheme base))
  (include-library-declarations "grid-imports.inc")
  (cond-expand
    (no-such-feature (begin (define start 100)))
    (else (begin (define start 0))))
  (include "grid-body.inc")
  (include-ci "grid-count.inc"))
