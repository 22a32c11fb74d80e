;; expect: ok
;; out: before
(dynamic-wind (lambda () (display "before\n")) emergency-exit (lambda () (error "not reached")))
