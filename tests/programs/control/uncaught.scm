;; expect: runtime-error
;; out: cleaned up
;; line: 6
;; err: uncaught exception: (not found)
(dynamic-wind list
              (lambda () (raise '(not found)))
              (lambda () (display "cleaned up\n")))
