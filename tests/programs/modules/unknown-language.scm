#lang datalog
;; expect: syntax-error
;; err: no module language datalog
(anything)
