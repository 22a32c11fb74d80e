;; expect: ok
;; out: (6 (1 2) 1 no-sets)
(import (scheme base) (scheme write) (scheme list) (scheme sort) (scheme bitwise) (srfi 98))
(display (list (fold + 0 (iota 4)) (list-sort < '(2 1)) (bitwise-and 3 5)
               (cond-expand ((library (scheme set)) 'sets) (else 'no-sets))))
(newline)
