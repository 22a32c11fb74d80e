#lang tscheme/gradual
;; expect: blame
(define (greet name) (string-append "hello " name))
(greet 'you)
