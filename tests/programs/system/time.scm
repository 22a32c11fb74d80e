#lang racket
;; expect: ok
(require "../support/check.scm" racket/date)

(check (map (lambda (t) (> t 1.7e9)) (list (current-seconds) (/ (current-inexact-milliseconds) 1000))) '(#t #t))
(check (map fixnum? (list (current-milliseconds) (current-process-milliseconds) (current-gc-milliseconds))) '(#t #t #t))
(check (let ([start (current-inexact-monotonic-milliseconds)])
         (sleep 0.002)
         (>= (- (current-inexact-monotonic-milliseconds) start) 2))
       #t)
(check-error (sleep -1))
(check-error (sleep "1"))

(check (let-values ([(results cpu real gc) (time-apply values '(1 2))]) (cons results (map natural? (list cpu real gc))))
       '((1 2) #t #t #t))
(check (regexp-replace* #px"\\d+" (with-output-to-string (lambda () (write (call-with-values (lambda () (time (values 'a 'b))) list)))) "N")
       "cpu time: N real time: N gc time: N\n(a b)")
(check-error (time-apply 1 '()))

(define leap-day (seconds->date 951827696.5 #f))
(check (map (lambda (field) (field leap-day))
            (list date-year date-month date-day date-hour date-minute date-second date-week-day date-year-day
                  date-dst? date-time-zone-offset date*-nanosecond date*-time-zone-name date? date*?))
       '(2000 2 29 12 34 56 2 59 #f 0 500000000 "UTC" #t #t))
(check (list (date->seconds leap-day #f) (find-seconds 56 34 12 29 2 2000 #f)) '(951827696 951827696))
(check (date->seconds (make-date 0 0 0 2 1 1970 5 1 #f 0) #f) 86400)
(check (>= (date-year (current-date)) 2024) #t)
(check-error (find-seconds 0 0 0 30 2 2000))
(check-error (seconds->date +inf.0))
(check-error (date 'a 0 0 1 1 1970 0 0 #f 0))
