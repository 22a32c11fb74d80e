;; How rackunit runs tests. A check that fails raises exn:test:check, with the
;; check-infos in force. The nearest test case reports it; outside any, the
;; outermost check is a test of its own.

;;> check-info | rackunit | A name and a value to show when a check fails; also its constructor.
;;> make-check-info | rackunit | Makes a check-info.
;;> check-info? | rackunit | Tests whether a value is a check-info.
;;> check-info-name | rackunit | Returns the name of a check-info.
;;> check-info-value | rackunit | Returns the value of a check-info.
;;> string-info | rackunit | Marks a string in a check-info as one to show with no quotes.
;;> string-info? | rackunit | Tests whether a value is a string-info.
;;> string-info-value | rackunit | Returns the string of a string-info.
;;> exn:test:check? | rackunit | Tests whether a value is the failure of a check.
;;> exn:test:check-stack | rackunit | Returns the check-infos of a failure.
;;> with-check-info* | rackunit | Calls a thunk with a list of check-infos in force.
;;> fail-check | rackunit | Makes the current check fail.
;;> current-check-around | rackunit | The procedure through which a check runs. Outside a test case it reports any failure.
;;> %check | | Runs a thunk as the check of a name, at a place.
;;> %test-case | | Runs a thunk as a test case with a name, or #f.
;;> %in-suite | | Runs a thunk as part of the suite of a name, and counts its successes, failures and errors in a vector.
(struct check-info ([name : Symbol] [value : Any])
  #:transparent
  #:extra-constructor-name make-check-info
  #:guard (lambda (name value who) (if (symbol? name) (values name value) (%wrong-type who "a symbol" name))))
(struct string-info ([value : String])
  #:transparent
  #:guard (lambda (value who) (if (string? value) value (%wrong-type who "a string" value))))
(struct exn:test:check exn:fail ([stack : (Listof check-info)]))

(define infos : (Parameterof (Listof check-info)) (make-parameter '()))
(define names : (Parameterof (Listof String)) (make-parameter '()))
(define counts : (Parameterof (Mutable-Vectorof Integer)) (make-parameter (vector 0 0 0)))
(define in-check? : (Parameterof Boolean) (make-parameter #f))

(: current-check-around (Parameterof (-> (-> Any) Any)))
(define current-check-around
  (make-parameter (lambda ([check : (-> Any)]) (run-test check))
                  (lambda ([around : (-> (-> Any) Any)]) (%expect-procedure 'current-check-around around) around)))

(: with-check-info* (All (a) (-> (Listof check-info) (-> a) a)))
(define (with-check-info* more thunk)
  (unless (and (list? more) (andmap check-info? more)) (%wrong-type 'with-check-info* "a list of check-infos" more))
  (parameterize ([infos (append (infos) more)]) (thunk)))

(: fail-check (->* () (String) Nothing))
(define (fail-check [message ""])
  (raise (exn:test:check message (current-continuation-marks) (infos))))

(: %check (-> Symbol (U False (List String Index Index)) (-> AnyValues) Void))
(define (%check name place thunk)
  (define (run) (parameterize ([in-check? #t]) (thunk) (void)))
  (if (in-check?)
      (run)
      (with-check-info*
       (cons (check-info 'name (string-info (symbol->string name)))
             (if place (list (check-info 'location (string-info (apply format "~a:~a:~a" place)))) '()))
       (lambda () (void ((current-check-around) run))))))

(: %test-case (-> (U String False) (-> Any) Any))
(define (%test-case name thunk)
  (unless (or (not name) (string? name)) (%wrong-type 'test-case "a string" name))
  (parameterize ([names (if name (cons name (names)) (names))]
                 [in-check? #f]
                 [current-check-around (lambda ([check : (-> Any)]) (check))])
    (run-test thunk)))

(: %in-suite (-> String (U False (Mutable-Vectorof Integer)) (-> Any) Any))
(define (%in-suite name fresh-counts thunk)
  (parameterize ([names (cons name (names))] [counts (or fresh-counts (counts))] [current-check-around run-test])
    (thunk)))

(: run-test (-> (-> Any) Any))
(define (run-test thunk)
  (with-handlers ([exn:test:check? (lambda ([e : exn:test:check])
                                     (report 1 "FAILURE" (exn:test:check-stack e) (exn-message e)))]
                  [(lambda (e) (not (exn:break? e)))
                   (lambda (e) (report 2 "ERROR" (infos) (if (exn? e) (exn-message e) (format "raised ~e" e))))])
    (begin0 (thunk) (count! 0))))

(: count! (-> Index Void))
(define (count! outcome)
  (vector-set! (counts) outcome (+ 1 (vector-ref (counts) outcome)))
  (%tally! (= outcome 0)))

(: report (-> Index String (Listof check-info) String Void))
(define (report outcome heading shown message)
  (define width (+ 3 (apply max 9 (map (lambda ([i : check-info]) (string-length (symbol->string (check-info-name i)))) shown))))
  (count! outcome)
  (eprintf "--------------------\n")
  (unless (null? (names)) (eprintf "~a\n" (string-join (reverse (names)) " > ")))
  (eprintf "~a\n" heading)
  (for-each (lambda ([i : check-info])
              (let ([v (check-info-value i)])
                (eprintf "~a~a\n"
                         (~a (check-info-name i) ":" #:min-width width)
                         (if (string-info? v) (string-info-value v) (format "~v" v)))))
            shown)
  (unless (string=? message "") (eprintf "\n~a\n" message))
  (eprintf "--------------------\n"))

;;> with-check-info | rackunit | (with-check-info ([name value] ...) body ...) shows more when a check in the body fails.
(define-syntax-rule (with-check-info ([name value] ...) body0 body ...)
  (with-check-info* (list (check-info name value) ...) (lambda () body0 body ...)))

;;> test-case | rackunit | (test-case name body ...) is a test that stops at its first failure.
(define-syntax-rule (test-case name body ...) (%test-case name (lambda () (void) body ...)))

;;> test-begin | rackunit | (test-begin body ...) is a test case with no name.
(define-syntax-rule (test-begin body ...) (%test-case #f (lambda () (void) body ...)))

;;> before | rackunit | (before setup body ...) runs the setup whenever control enters the body.
(define-syntax-rule (before setup body0 body ...) (around setup body0 body ... (void)))

;;> after | rackunit | (after body ... cleanup) runs the cleanup whenever control leaves the body.
(define-syntax-rule (after body0 body ... cleanup) (around (void) body0 body ... cleanup))

;;> around | rackunit | (around setup body ... cleanup) is both before and after.
(define-syntax-rule (around setup body0 body ... cleanup)
  (dynamic-wind (lambda () setup) (lambda () body0 body ...) (lambda () cleanup)))

;;> TestSuite | rackunit | The type of test suites.
;;> Test | rackunit | The type of what can be run as a test: a suite.
;;> test-suite? | rackunit | Tests whether a value is a test suite.
;;> make-test-suite | rackunit | Makes a suite of a name and a list of suites.
;;> %make-suite | | Makes a suite of a name, and thunks to run before, as and after its tests.
;;> %run-if-suite | | Runs a value within the current suite, if it is a suite.
;;> run-tests | rackunit/text-ui | Runs a suite, reports on it, and returns the number of tests that did not pass.
(struct suite ([name : String] [before : (-> Any)] [body : (-> Any)] [after : (-> Any)]))
(define-type TestSuite suite)

(define-type Test TestSuite)
(: test-suite? (-> Any Boolean : TestSuite))
(define (test-suite? v) (suite? v))

(: %make-suite (-> String (-> Any) (-> Any) (-> Any) TestSuite))
(define (%make-suite name before body after)
  (unless (string? name) (%wrong-type 'test-suite "a string" name))
  (suite name before body after))

(: make-test-suite (->* (String (Listof TestSuite)) (#:before (-> Any) #:after (-> Any)) TestSuite))
(define (make-test-suite name parts #:before [before void] #:after [after void])
  (%make-suite name before (lambda () (for-each %run-if-suite parts)) after))

(: run-suite (-> TestSuite (U False (Mutable-Vectorof Integer)) Any))
(define (run-suite s counts)
  (%in-suite (suite-name s) counts (lambda () (dynamic-wind (suite-before s) (suite-body s) (suite-after s)))))

(: %run-if-suite (-> Any Void))
(define (%run-if-suite v) (when (suite? v) (run-suite v #f) (void)))

(: run-tests (->* (TestSuite) ((U 'quiet 'normal 'verbose)) Natural))
(define (run-tests s [verbosity 'normal])
  (unless (suite? s) (%wrong-type 'run-tests "a test suite" s))
  (let ([counts : (Mutable-Vectorof Integer) (vector 0 0 0)])
    (parameterize ([current-error-port (if (eq? verbosity 'quiet) (open-output-nowhere) (current-error-port))])
      (run-suite s counts))
    (let ([bad (max 0 (+ (vector-ref counts 1) (vector-ref counts 2)))])
      (unless (eq? verbosity 'quiet)
        (fprintf (if (zero? bad) (current-output-port) (current-error-port))
                 "~a success(es) ~a failure(s) ~a error(s) ~a test(s) run\n"
                 (vector-ref counts 0) (vector-ref counts 1) (vector-ref counts 2) (+ (vector-ref counts 0) bad)))
      bad)))

;;> test-suite | rackunit | (test-suite name test ...) gathers tests and suites, to run later; it may have #:before and #:after thunks.
(define-syntax test-suite
  (syntax-rules ()
    [(_ name #:before before #:after after form ...)
     (%make-suite name before (lambda () (%run-if-suite form) ... (void)) after)]
    [(_ name #:after after #:before before form ...) (test-suite name #:before before #:after after form ...)]
    [(_ name #:before before form ...) (test-suite name #:before before #:after void form ...)]
    [(_ name #:after after form ...) (test-suite name #:before void #:after after form ...)]
    [(_ name form ...) (test-suite name #:before void #:after void form ...)]))

;;> define-test-suite | rackunit | (define-test-suite name test ...) defines a suite of that name.
(define-syntax-rule (define-test-suite name form ...)
  (define name (test-suite (symbol->string 'name) form ...)))

;;> define/provide-test-suite | rackunit | Is define-test-suite that also provides the suite.
(define-syntax-rule (define/provide-test-suite name form ...)
  (begin (define-test-suite name form ...) (provide name)))
