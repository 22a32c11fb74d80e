;; The checks of rackunit. Each is a macro, so that it knows its place and
;; catches errors in its arguments, and is a procedure where it stands alone.

;;> %define-check-syntax | | Makes a name the check that a procedure carries out.
(define-syntax-rule (%define-check-syntax name procedure)
  (define-syntax name
    (syntax-id-rules ()
      [(_ . arguments) (%check 'name (%here) (lambda () (procedure . arguments)))]
      [_ procedure])))

;;> %check-that | | Runs a thunk as a check, with a message or #f and the given check-infos.
(: %check-that (-> Symbol (U String False) (Listof check-info) (-> Any) Void))
(define (%check-that name message infos holds?)
  (%check name (%here)
          (lambda ()
            (with-check-info* (if message (cons (check-info 'message message) infos) infos)
              (lambda () (unless (holds?) (fail-check)))))))

;;> %define-plain-check | | Defines a check from its parameters with their types, its test, and the check-infos that it shows.
(define-syntax-rule (%define-plain-check (name [parameter type] ...) test infos)
  (begin
    (: run (->* (type ...) ((U String False)) Void))
    (define (run parameter ... [message #f]) (%check-that 'name message infos (lambda () test)))
    (%define-check-syntax name run)))

;;> %compared | | Makes the check-infos of an actual and an expected value.
(: %compared (-> Any Any (Listof check-info)))
(define (%compared actual expected) (list (check-info 'actual actual) (check-info 'expected expected)))

;;> define-simple-check | rackunit | (define-simple-check (name parameter ...) body ...) defines a check that fails if the body gives #f.
(define-syntax-rule (define-simple-check (name parameter ...) body0 body ...)
  (begin
    (define (procedure parameter ... [message #f])
      (%check-that 'name (and message (format "~a" message)) (list (check-info 'params (list (parameter-name parameter) ...)))
                   (lambda () body0 body ...)))
    (%define-check-syntax name procedure)))

(define-syntax parameter-name (syntax-rules () [(_ [name . annotation]) name] [(_ name) name]))

;;> define-check | rackunit | (define-check (name parameter ...) body ...) defines a check that fails by fail-check or by other checks.
(define-syntax-rule (define-check (name parameter ...) body0 body ...)
  (define-simple-check (name parameter ...) body0 body ... #t))

;;> define-binary-check | rackunit | (define-binary-check (name actual expected) body ...) defines a check that shows those two values.
(define-syntax define-binary-check
  (syntax-rules ()
    [(_ (name same? actual expected)) (define-binary-check (name actual expected) (same? actual expected))]
    [(_ (name actual expected) body0 body ...)
     (begin
       (define (procedure actual expected [message #f])
         (%check-that 'name (and message (format "~a" message)) (%compared actual expected) (lambda () body0 body ...)))
       (%define-check-syntax name procedure))]))

;;> check-equal? | rackunit | Checks that two values are equal?.
(%define-plain-check (check-equal? [actual Any] [expected Any])
  (equal? actual expected)
  (%compared actual expected))

;;> check-not-equal? | rackunit | Checks that two values are not equal?.
(%define-plain-check (check-not-equal? [actual Any] [other Any])
  (not (equal? actual other))
  (list (check-info 'actual actual) (check-info 'other other)))

;;> check-eqv? | rackunit | Checks that two values are eqv?.
(%define-plain-check (check-eqv? [actual Any] [expected Any])
  (eqv? actual expected)
  (%compared actual expected))

;;> check-not-eqv? | rackunit | Checks that two values are not eqv?.
(%define-plain-check (check-not-eqv? [actual Any] [other Any])
  (not (eqv? actual other))
  (list (check-info 'actual actual) (check-info 'other other)))

;;> check-eq? | rackunit | Checks that two values are eq?.
(%define-plain-check (check-eq? [actual Any] [expected Any])
  (eq? actual expected)
  (%compared actual expected))

;;> check-not-eq? | rackunit | Checks that two values are not eq?.
(%define-plain-check (check-not-eq? [actual Any] [other Any])
  (not (eq? actual other))
  (list (check-info 'actual actual) (check-info 'other other)))

;;> check-true | rackunit | Checks that a value is #t.
(%define-plain-check (check-true [actual Any])
  (eq? actual #t)
  (%compared actual #t))

;;> check-false | rackunit | Checks that a value is #f.
(%define-plain-check (check-false [actual Any])
  (not actual)
  (%compared actual #f))

;;> check-not-false | rackunit | Checks that a value is not #f.
(%define-plain-check (check-not-false [actual Any])
  actual
  (list (check-info 'actual actual)))

;;> check-pred | rackunit | Checks that a predicate holds of a value.
(: run (All (a) (->* ((-> a Any) a) ((U String False)) Void)))
(define (run holds? actual [message #f])
  (%check-that 'check-pred message (list (check-info 'predicate holds?) (check-info 'actual actual))
               (lambda () (holds? actual))))
(%define-check-syntax check-pred run)

;;> check | rackunit | Checks that a relation holds between two values.
(: run (All (a b) (->* ((-> a b Any) a b) ((U String False)) Void)))
(define (run related? left right [message #f])
  (%check-that 'check message (list (check-info 'params (list related? left right)))
               (lambda () (related? left right))))
(%define-check-syntax check run)

;;> check-= | rackunit | Checks that two numbers differ by at most a tolerance.
(%define-plain-check (check-= [actual Number] [expected Number] [tolerance Real])
  (<= (magnitude (- actual expected)) tolerance)
  (append (%compared actual expected) (list (check-info 'tolerance tolerance))))

;;> check-within | rackunit | Checks that two values are equal?, but for numbers in them that differ by at most a tolerance.
(%define-plain-check (check-within [actual Any] [expected Any] [tolerance Real])
  (within? actual expected tolerance)
  (append (%compared actual expected) (list (check-info 'tolerance tolerance))))

(: within? (-> Any Any Real Boolean))
(define (within? a b tolerance)
  (cond [(equal? a b) #t]
        [(and (number? a) (number? b)) (<= (magnitude (- a b)) tolerance)]
        [(and (pair? a) (pair? b)) (and (within? (car a) (car b) tolerance) (within? (cdr a) (cdr b) tolerance))]
        [(and (vector? a) (vector? b)) (within? (vector->list a) (vector->list b) tolerance)]
        [(and (flvector? a) (flvector? b)) (within? (sequence->list a) (sequence->list b) tolerance)]
        [(and (box? a) (box? b)) (within? (unbox a) (unbox b) tolerance)]
        [(and (hash? a) (hash? b))
         (and (= (hash-count a) (hash-count b))
              (andmap (lambda ([key : Any]) (and (hash-has-key? b key) (within? (hash-ref a key) (hash-ref b key) tolerance)))
                      (hash-keys a)))]
        [(and (struct? a) (struct? b)) (within? (struct->vector a) (struct->vector b) tolerance)]
        [else #f]))

;;> check-regexp-match | rackunit | Checks that a regular expression matches a string.
(%define-plain-check (check-regexp-match [pattern (U Regexp Byte-Regexp String Bytes)] [actual (U String Bytes)])
  (regexp-match? pattern actual)
  (list (check-info 'pattern pattern) (check-info 'actual actual)))

;;> %raised-by | | Calls a thunk, and returns what it raises in a list, or the empty list.
(: %raised-by (-> Symbol (-> AnyValues) (U Null (List Any))))
(define (%raised-by who thunk)
  (%expect-procedure who thunk)
  (with-handlers ([(lambda (e) (not (or (exn:break? e) (exn:test:check? e)))) (lambda ([e : Any]) (list e))])
    (thunk)
    '()))

;;> %fail-raised | | Fails the current check with a reason and what was raised.
(: %fail-raised (-> String Any Nothing))
(define (%fail-raised reason raised)
  (with-check-info (['raised (if (exn? raised) (string-info (exn-message raised)) raised)]) (fail-check reason)))

;;> check-exn | rackunit | Checks that a thunk raises what satisfies a predicate, or an error whose message a regular expression matches.
(: run (->* ((U (-> Any Any) Regexp) (-> AnyValues)) ((U String False)) Void))
(define (run wanted thunk [message #f])
  (%check-that 'check-exn message (list (check-info 'expected wanted))
               (lambda ()
                 (let ([raised (with-handlers ([exn:test:check? (lambda ([e : Any]) (list e))]) (%raised-by 'check-exn thunk))])
                   (cond [(null? raised) (fail-check "No exception raised")]
                         [(procedure? wanted) (or (wanted (car raised)) (%fail-raised "Wrong exception raised" (car raised)))]
                         [(and (exn:fail? (car raised)) (regexp-match? wanted (exn-message (car raised))))]
                         [else (%fail-raised "Wrong exception raised" (car raised))])))))
(%define-check-syntax check-exn run)

;;> check-not-exn | rackunit | Checks that a thunk raises nothing.
(: run (->* ((-> AnyValues)) ((U String False)) Void))
(define (run thunk [message #f])
  (%check-that 'check-not-exn message '()
               (lambda ()
                 (let ([raised (%raised-by 'check-not-exn thunk)])
                   (or (null? raised) (%fail-raised "Exception raised" (car raised)))))))
(%define-check-syntax check-not-exn run)

;;> fail | rackunit | Is a check that always fails.
(: run (->* () ((U String False)) Void))
(define (run [message #f]) (%check-that 'fail message '() (lambda () #f)))
(%define-check-syntax fail run)

;;> check-match | rackunit | (check-match expr pattern [test]) checks that a value matches a pattern, and that a test of its variables holds.
(define-syntax check-match
  (syntax-rules ()
    [(_ expression pattern) (check-match expression pattern #t)]
    [(_ expression pattern test)
     (%check 'check-match (%here)
             (lambda ()
               (let ([actual expression])
                 (%check-that 'check-match #f (%compared actual 'pattern)
                              (lambda () (match actual [pattern #:when test #t] [_ #f]))))))]))

;;> test-check | rackunit | Is a named test case of one check.
(define-syntax-rule (test-check name argument ...) (test-case name (check argument ...)))

;;> test-pred | rackunit | Is a named test case of one check-pred.
(define-syntax-rule (test-pred name argument ...) (test-case name (check-pred argument ...)))

;;> test-equal? | rackunit | Is a named test case of one check-equal?.
(define-syntax-rule (test-equal? name argument ...) (test-case name (check-equal? argument ...)))

;;> test-eq? | rackunit | Is a named test case of one check-eq?.
(define-syntax-rule (test-eq? name argument ...) (test-case name (check-eq? argument ...)))

;;> test-eqv? | rackunit | Is a named test case of one check-eqv?.
(define-syntax-rule (test-eqv? name argument ...) (test-case name (check-eqv? argument ...)))

;;> test-= | rackunit | Is a named test case of one check-=.
(define-syntax-rule (test-= name argument ...) (test-case name (check-= argument ...)))

;;> test-within | rackunit | Is a named test case of one check-within.
(define-syntax-rule (test-within name argument ...) (test-case name (check-within argument ...)))

;;> test-true | rackunit | Is a named test case of one check-true.
(define-syntax-rule (test-true name argument ...) (test-case name (check-true argument ...)))

;;> test-false | rackunit | Is a named test case of one check-false.
(define-syntax-rule (test-false name argument ...) (test-case name (check-false argument ...)))

;;> test-not-false | rackunit | Is a named test case of one check-not-false.
(define-syntax-rule (test-not-false name argument ...) (test-case name (check-not-false argument ...)))

;;> test-exn | rackunit | Is a named test case of one check-exn.
(define-syntax-rule (test-exn name argument ...) (test-case name (check-exn argument ...)))

;;> test-not-exn | rackunit | Is a named test case of one check-not-exn.
(define-syntax-rule (test-not-exn name argument ...) (test-case name (check-not-exn argument ...)))
