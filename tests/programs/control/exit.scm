;; expect: ok
;; out: after
(dynamic-wind list
              (lambda () (guard (e (#t (display "handled\n"))) (exit #t)))
              (lambda () (display "after\n")))
(error "not reached")
