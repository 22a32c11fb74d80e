;;> %stopwatch | | Returns a procedure that gives the processor, real and collector milliseconds since this call.
(: %stopwatch (-> (-> (Values Natural Natural Natural))))
(define (%stopwatch)
  (let ([gc (current-gc-milliseconds)] [cpu (current-process-milliseconds)] [real (current-jiffy)])
    (lambda ()
      (values (max 0 (- (current-process-milliseconds) cpu))
              (max 0 (quotient (- (current-jiffy) real) 1000))
              (max 0 (- (current-gc-milliseconds) gc))))))

;;> time-apply | racket/base | Applies a procedure to a list; returns a list of its results, and the processor, real and collector milliseconds.
(: time-apply (All (b a ...) (-> (-> a ... a b) (List a ... a) (Values (List b) Natural Natural Natural))))
(define (time-apply f arguments)
  (%expect-procedure 'time-apply f)
  (%expect-list 'time-apply arguments)
  (let*-values ([(stop) (%stopwatch)]
                [(results) (call-with-values (lambda () (apply f arguments)) list)]
                [(cpu real gc) (stop)])
    (values results cpu real gc)))

;;> %print-times | | Prints what a stopwatch reads.
(: %print-times (-> (-> (Values Natural Natural Natural)) Void))
(define (%print-times stop)
  (let-values ([(cpu real gc) (stop)])
    (printf "cpu time: ~a real time: ~a gc time: ~a\n" cpu real gc)))

;;> time | racket/base | (time body ...) runs the body, prints how long that took, and returns its results.
(define-syntax-rule (time body0 body ...)
  (let ([stop (%stopwatch)])
    (begin0 (let () body0 body ...) (%print-times stop))))

;;> date | racket/base | A moment on the calendar; also its constructor.
;;> make-date | racket/base | Makes a date.
;;> date? | racket/base | Tests whether a value is a date.
;;> date-second | racket/base | Returns a date's second, from 0 to 60.
;;> date-minute | racket/base | Returns a date's minute, from 0 to 59.
;;> date-hour | racket/base | Returns a date's hour, from 0 to 23.
;;> date-day | racket/base | Returns a date's day of the month, from 1.
;;> date-month | racket/base | Returns a date's month, from 1.
;;> date-year | racket/base | Returns a date's year.
;;> date-week-day | racket/base | Returns a date's day of the week, with 0 for Sunday.
;;> date-year-day | racket/base | Returns a date's day of the year, from 0.
;;> date-dst? | racket/base | Tests whether a date is in daylight-saving time.
;;> date-time-zone-offset | racket/base | Returns the seconds by which a date's time zone is ahead of UTC.
;;> date* | racket/base | A date with nanoseconds and the name of its time zone; also its constructor.
;;> make-date* | racket/base | Makes a date*.
;;> struct:date | racket/base | The struct type of date.
;;> struct:date* | racket/base | The struct type of date*.
;;> date*? | racket/base | Tests whether a value is a date*.
;;> date*-nanosecond | racket/base | Returns the nanoseconds of a date*.
;;> date*-time-zone-name | racket/base | Returns the name of the time zone of a date*.
(struct date ([second : Natural] [minute : Natural] [hour : Natural]
              [day : Natural] [month : Natural] [year : Integer]
              [week-day : Natural] [year-day : Natural] [dst? : Boolean] [time-zone-offset : Integer])
  #:transparent
  #:extra-constructor-name make-date
  #:guard (lambda (second minute hour day month year week-day year-day dst? offset who)
            (for-each (lambda ([n : Any]) (unless (exact-nonnegative-integer? n) (%wrong-type who "a natural number" n)))
                      (list second minute hour day month week-day year-day))
            (for-each (lambda ([n : Any]) (unless (exact-integer? n) (%wrong-type who "an exact integer" n)))
                      (list year offset))
            (values second minute hour day month year week-day year-day (and dst? #t) offset)))
(define-struct (date* date) ([nanosecond : Natural] [time-zone-name : String])
  #:transparent
  #:guard (lambda (second minute hour day month year week-day year-day dst? offset nanosecond zone who)
            (unless (exact-nonnegative-integer? nanosecond) (%wrong-type who "a natural number" nanosecond))
            (unless (string? zone) (%wrong-type who "a string" zone))
            (values second minute hour day month year week-day year-day dst? offset nanosecond zone)))

;;> seconds->date | racket/base | Returns the date at some seconds since 1970, in local time or, given #f, in UTC.
(: seconds->date (->* (Real) (Any) date*))
(define (seconds->date seconds [local? #t])
  (call-with-values (lambda () (%calendar seconds local?)) date*))

;;> current-date | racket/date | Returns the date now, in local time.
(: current-date (-> date*))
(define (current-date) (seconds->date (/ (current-inexact-milliseconds) 1000)))

;;> find-seconds | racket/date | Returns the seconds since 1970 at a second, minute, hour, day, month and year.
(: find-seconds (->* (Integer Integer Integer Integer Integer Integer) (Any) Integer))
(define (find-seconds second minute hour day month year [local? #t])
  (%date->seconds 'find-seconds second minute hour day month year local?))

;;> date->seconds | racket/date | Returns the seconds since 1970 at a date, read as local time or, given #f, as UTC.
(: date->seconds (->* (date) (Any) Integer))
(define (date->seconds d [local? #t])
  (unless (date? d) (%wrong-type 'date->seconds "a date" d))
  (%date->seconds 'date->seconds (date-second d) (date-minute d) (date-hour d)
                  (date-day d) (date-month d) (date-year d) local?))
