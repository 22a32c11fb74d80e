;; The test runners of SRFI 64. The forms that run tests are in srfi64.scm.

;;> Test-Runner | srfi/64 | The type of test runners.
;;> test-runner? | srfi/64 | Tests whether a value is a test runner.
;;> test-runner-null | srfi/64 | Makes a runner that reports nothing.
;;> test-runner-reset | srfi/64 | Puts a runner back in its first state.
;;> test-runner-pass-count | srfi/64 | Returns the number of tests that passed.
;;> test-runner-fail-count | srfi/64 | Returns the number of tests that failed.
;;> test-runner-xpass-count | srfi/64 | Returns the number of tests that were expected to fail, but passed.
;;> test-runner-xfail-count | srfi/64 | Returns the number of tests that failed, as expected.
;;> test-runner-skip-count | srfi/64 | Returns the number of tests that were skipped.
;;> test-runner-on-test-begin | srfi/64 | Returns what a runner calls when a test starts.
;;> test-runner-on-test-begin! | srfi/64 | Sets what a runner calls when a test starts.
;;> test-runner-on-test-end | srfi/64 | Returns what a runner calls when a test ends.
;;> test-runner-on-test-end! | srfi/64 | Sets what a runner calls when a test ends.
;;> test-runner-on-group-begin | srfi/64 | Returns what a runner calls when a group starts.
;;> test-runner-on-group-begin! | srfi/64 | Sets what a runner calls when a group starts.
;;> test-runner-on-group-end | srfi/64 | Returns what a runner calls when a group ends.
;;> test-runner-on-group-end! | srfi/64 | Sets what a runner calls when a group ends.
;;> test-runner-on-bad-count | srfi/64 | Returns what a runner calls when a group has the wrong number of tests.
;;> test-runner-on-bad-count! | srfi/64 | Sets what a runner calls when a group has the wrong number of tests.
;;> test-runner-on-bad-end-name | srfi/64 | Returns what a runner calls when a group ends under the wrong name.
;;> test-runner-on-bad-end-name! | srfi/64 | Sets what a runner calls when a group ends under the wrong name.
;;> test-runner-on-final | srfi/64 | Returns what a runner calls when the outermost group ends.
;;> test-runner-on-final! | srfi/64 | Sets what a runner calls when the outermost group ends.
;;> test-runner-aux-value | srfi/64 | Returns the value that a runner keeps for its user.
;;> test-runner-aux-value! | srfi/64 | Sets the value that a runner keeps for its user.
;;> test-runner-group-stack | srfi/64 | Lists the names of the open groups, innermost first.
;;> test-result-alist | srfi/64 | Lists the properties of a runner's current or last test.
;;> %set-test-results! | | Replaces those properties.
;;> %Specifier | | Picks tests: a predicate of the runner, a name, or a number of tests to come.
;;> %add-specifier! | | Makes a runner skip tests, or expect them to fail, to the end of the group.
;;> %foresee | | Tells whether the coming test is to be skipped, to fail or to pass.
;;> %count-result! | | Counts a result of some kind.
;;> %open-group! | | Opens a group with a name and a count of tests, or #f.
;;> %close-group! | | Closes the innermost group, which must have the name, unless that is #f.
;;> %running-only | | Calls a thunk while a runner skips the tests that some predicates do not pick.
(define-type Test-Runner test-runner)
(define-type %Specifier (U (-> test-runner Any) String Integer))
(define-type Predicates (Listof (-> test-runner Any)))

;; An open group remembers the specifiers that were in force before it.
(struct group ([name : Any] [wanted : Any] [skips : Predicates] [failures : Predicates] [size : Natural]) #:mutable)

(struct test-runner
  ([pass-count : Natural]
   [fail-count : Natural]
   [xpass-count : Natural]
   [xfail-count : Natural]
   [skip-count : Natural]
   [groups : (Listof group)]
   [skips : Predicates]
   [failures : Predicates]
   [chosen : Predicates]
   [results : (Listof (Pairof Any Any))]
   [aux-value : Any]
   [on-test-begin : (-> test-runner Any)]
   [on-test-end : (-> test-runner Any)]
   [on-group-begin : (-> test-runner Any Any Any)]
   [on-group-end : (-> test-runner Any)]
   [on-bad-count : (-> test-runner Any Any Any)]
   [on-bad-end-name : (-> test-runner Any Any Any)]
   [on-final : (-> test-runner Any)])
  #:mutable)

(: test-runner-null (-> Test-Runner))
(define (test-runner-null) (test-runner 0 0 0 0 0 '() '() '() '() '() #f void void void void void void void))

(: test-runner-reset (-> Test-Runner Void))
(define (test-runner-reset r)
  (set-test-runner-pass-count! r 0)
  (set-test-runner-fail-count! r 0)
  (set-test-runner-xpass-count! r 0)
  (set-test-runner-xfail-count! r 0)
  (set-test-runner-skip-count! r 0)
  (set-test-runner-groups! r '())
  (set-test-runner-skips! r '())
  (set-test-runner-failures! r '())
  (set-test-runner-results! r '()))

(define-syntax-rule (define-hook-setter name setter)
  (define (name r f) (%expect-procedure 'name f) (setter r f)))
(: test-runner-on-test-begin! (-> Test-Runner (-> Test-Runner Any) Void))
(define-hook-setter test-runner-on-test-begin! set-test-runner-on-test-begin!)
(: test-runner-on-test-end! (-> Test-Runner (-> Test-Runner Any) Void))
(define-hook-setter test-runner-on-test-end! set-test-runner-on-test-end!)
(: test-runner-on-group-begin! (-> Test-Runner (-> Test-Runner Any Any Any) Void))
(define-hook-setter test-runner-on-group-begin! set-test-runner-on-group-begin!)
(: test-runner-on-group-end! (-> Test-Runner (-> Test-Runner Any) Void))
(define-hook-setter test-runner-on-group-end! set-test-runner-on-group-end!)
(: test-runner-on-bad-count! (-> Test-Runner (-> Test-Runner Any Any Any) Void))
(define-hook-setter test-runner-on-bad-count! set-test-runner-on-bad-count!)
(: test-runner-on-bad-end-name! (-> Test-Runner (-> Test-Runner Any Any Any) Void))
(define-hook-setter test-runner-on-bad-end-name! set-test-runner-on-bad-end-name!)
(: test-runner-on-final! (-> Test-Runner (-> Test-Runner Any) Void))
(define-hook-setter test-runner-on-final! set-test-runner-on-final!)

(: test-runner-aux-value! (-> Test-Runner Any Void))
(define (test-runner-aux-value! r v) (set-test-runner-aux-value! r v))

(: test-runner-group-stack (-> Test-Runner (Listof Any)))
(define (test-runner-group-stack r) (map group-name (test-runner-groups r)))

(: test-result-alist (-> Test-Runner (Listof (Pairof Any Any))))
(define (test-result-alist r) (map (lambda ([entry : (Pairof Any Any)]) (cons (car entry) (cdr entry))) (test-runner-results r)))

(: %set-test-results! (-> Test-Runner (Listof (Pairof Any Any)) Void))
(define (%set-test-results! r results) (set-test-runner-results! r results))

(: %add-specifier! (-> Test-Runner (U 'skip 'fail) (-> Test-Runner Any) Void))
(define (%add-specifier! r purpose picks?)
  (if (eq? purpose 'skip)
      (set-test-runner-skips! r (cons picks? (test-runner-skips r)))
      (set-test-runner-failures! r (cons picks? (test-runner-failures r)))))

(: %running-only (-> Test-Runner (Listof (-> Test-Runner Any)) (-> Any) Any))
(define (%running-only r predicates thunk)
  (let ([before (test-runner-chosen r)])
    (dynamic-wind (lambda () (set-test-runner-chosen! r (append predicates before)))
                  thunk
                  (lambda () (set-test-runner-chosen! r before)))))

;; Every predicate is asked, because some count their calls.
(: %foresee (-> Test-Runner (U 'skip 'xfail 'pass)))
(define (%foresee r)
  (: picked? (-> Predicates Boolean))
  (define (picked? predicates) (pair? (filter (lambda ([picks? : (-> test-runner Any)]) (picks? r)) predicates)))
  (let* ([chosen? (or (null? (test-runner-chosen r)) (picked? (test-runner-chosen r)))]
         [skipped? (picked? (test-runner-skips r))]
         [failing? (picked? (test-runner-failures r))])
    (cond [(or skipped? (not chosen?)) 'skip] [failing? 'xfail] [else 'pass])))

(: count-member! (-> Test-Runner Void))
(define (count-member! r)
  (let ([groups (test-runner-groups r)])
    (when (pair? groups) (set-group-size! (car groups) (+ 1 (group-size (car groups)))))))

(: %count-result! (-> Test-Runner Any Void))
(define (%count-result! r kind)
  (count-member! r)
  (case kind
    [(pass) (set-test-runner-pass-count! r (+ 1 (test-runner-pass-count r)))]
    [(fail) (set-test-runner-fail-count! r (+ 1 (test-runner-fail-count r)))]
    [(xpass) (set-test-runner-xpass-count! r (+ 1 (test-runner-xpass-count r)))]
    [(xfail) (set-test-runner-xfail-count! r (+ 1 (test-runner-xfail-count r)))]
    [else (set-test-runner-skip-count! r (+ 1 (test-runner-skip-count r)))]))

(: %open-group! (-> Test-Runner Any Any Void))
(define (%open-group! r name wanted)
  (count-member! r)
  ((test-runner-on-group-begin r) r name wanted)
  (set-test-runner-groups! r (cons (group name wanted (test-runner-skips r) (test-runner-failures r) 0)
                                   (test-runner-groups r))))

(: %close-group! (-> Test-Runner Any Void))
(define (%close-group! r name)
  (let* ([groups (test-runner-groups r)]
         [g (if (null? groups) (error 'test-end "no group of tests is open") (car groups))])
    (when (and name (not (equal? name (group-name g)))) ((test-runner-on-bad-end-name r) r (group-name g) name))
    (when (and (group-wanted g) (not (eqv? (group-wanted g) (group-size g))))
      ((test-runner-on-bad-count r) r (group-size g) (group-wanted g)))
    ((test-runner-on-group-end r) r)
    (set-test-runner-skips! r (group-skips g))
    (set-test-runner-failures! r (group-failures g))
    (set-test-runner-groups! r (cdr groups))
    (when (null? (cdr groups)) ((test-runner-on-final r) r) (void))))

;;> test-runner-group-path | srfi/64 | Lists the names of the open groups, outermost first.
(: test-runner-group-path (-> Test-Runner (Listof Any)))
(define (test-runner-group-path r) (reverse (test-runner-group-stack r)))

;;> test-result-ref | srfi/64 | Returns a property of a runner's current or last test, or a default.
(: test-result-ref (->* (Test-Runner Any) (Any) Any))
(define (test-result-ref r name [default #f])
  (let ([entry (assq name (test-result-alist r))]) (if entry (cdr entry) default)))

;;> test-result-remove | srfi/64 | Removes a property of a runner's current test.
(: test-result-remove (-> Test-Runner Any Void))
(define (test-result-remove r name)
  (%set-test-results! r (filter (lambda ([entry : (Pairof Any Any)]) (not (eq? (car entry) name))) (test-result-alist r))))

;;> test-result-set! | srfi/64 | Sets a property of a runner's current test.
(: test-result-set! (-> Test-Runner Any Any Void))
(define (test-result-set! r name v)
  (test-result-remove r name)
  (%set-test-results! r (cons (cons name v) (test-result-alist r))))

;;> test-result-clear | srfi/64 | Removes all the properties of a runner's current test.
(: test-result-clear (-> Test-Runner Void))
(define (test-result-clear r) (%set-test-results! r '()))

;;> test-runner-test-name | srfi/64 | Returns the name of a runner's current test, or the empty string.
(: test-runner-test-name (-> Test-Runner Any))
(define (test-runner-test-name r) (test-result-ref r 'test-name ""))

;;> test-result-kind | srfi/64 | Returns how the last test ended: pass, fail, xpass, xfail or skip.
(: test-result-kind (->* () (Test-Runner) Any))
(define (test-result-kind [r (test-runner-get)]) (test-result-ref r 'result-kind))

;;> test-passed? | srfi/64 | Tests whether the last test passed, whatever was expected.
(: test-passed? (->* () (Test-Runner) Boolean))
(define (test-passed? [r (test-runner-get)]) (and (memq (test-result-kind r) '(pass xpass)) #t))

;;> test-runner-current | srfi/64 | The runner that tests use, or #f.
(: test-runner-current (Parameterof (U Test-Runner False)))
(define test-runner-current
  (make-parameter #f (lambda ([r : (U Test-Runner False)])
                       (if (or (not r) (test-runner? r)) r (%wrong-type 'test-runner-current "a test runner" r)))))

;;> test-runner-get | srfi/64 | Returns the current runner, which must exist.
(: test-runner-get (-> Test-Runner))
(define (test-runner-get)
  (or (test-runner-current) (error 'test-runner-get "there is no test runner; start with test-begin")))

;;> test-runner-factory | srfi/64 | The thunk by which test-runner-create makes a runner.
(: test-runner-factory (Parameterof (-> Test-Runner) (-> Any)))
(define test-runner-factory
  (make-parameter test-runner-simple (lambda ([make : (-> Test-Runner)]) (%expect-procedure 'test-runner-factory make) (ann make (-> Any)))))

;;> test-runner-create | srfi/64 | Makes a runner with the current factory.
(: test-runner-create (-> Test-Runner))
(define (test-runner-create)
  (let ([r ((test-runner-factory))])
    (if (test-runner? r) r (%bad-argument 'test-runner-create "the factory made something other than a test runner:" r))))

;;> test-runner-simple | srfi/64 | Makes a runner that prints each failure, and the counts at the end.
;;> test-on-test-begin-simple | srfi/64 | What the simple runner calls when a test starts.
;;> test-on-test-end-simple | srfi/64 | What the simple runner calls when a test ends.
;;> test-on-group-begin-simple | srfi/64 | What the simple runner calls when a group starts.
;;> test-on-group-end-simple | srfi/64 | What the simple runner calls when a group ends.
;;> test-on-bad-count-simple | srfi/64 | What the simple runner calls when a group has the wrong number of tests.
;;> test-on-bad-end-name-simple | srfi/64 | What the simple runner calls when a group ends under the wrong name.
;;> test-on-final-simple | srfi/64 | What the simple runner calls when the outermost group ends.
(: test-runner-simple (-> Test-Runner))
(define (test-runner-simple)
  (let ([r (test-runner-null)])
    (test-runner-on-test-begin! r test-on-test-begin-simple)
    (test-runner-on-test-end! r test-on-test-end-simple)
    (test-runner-on-group-begin! r test-on-group-begin-simple)
    (test-runner-on-group-end! r test-on-group-end-simple)
    (test-runner-on-bad-count! r test-on-bad-count-simple)
    (test-runner-on-bad-end-name! r test-on-bad-end-name-simple)
    (test-runner-on-final! r test-on-final-simple)
    r))

(: test-on-test-begin-simple (-> Test-Runner Void))
(define (test-on-test-begin-simple r) (void))

(: test-on-test-end-simple (-> Test-Runner Void))
(define (test-on-test-end-simple r)
  (define kind (test-result-ref r 'result-kind))
  (: show (-> Symbol String Void))
  (define (show name label)
    (let ([entry (assq name (test-result-alist r))])
      (when entry
        (display label)
        (let ([v (cdr entry)]) (if (exn? v) (display (exn-message v)) (write@r7rs v)))
        (newline))))
  (unless (eq? kind 'skip) (%tally! (or (eq? kind 'pass) (eq? kind 'xfail))))
  (when (memq kind '(fail xpass))
    (printf "~a:~a: ~a" (test-result-ref r 'source-file "") (test-result-ref r 'source-line "") (if (eq? kind 'fail) "FAIL" "XPASS"))
    (unless (equal? (test-runner-test-name r) "") (printf " ~a" (test-runner-test-name r)))
    (newline)
    (show 'source-form "  test:     ")
    (show 'expected-value "  expected: ")
    (show 'actual-value "  actual:   ")
    (show 'actual-error "  raised:   ")))

(: test-on-group-begin-simple (-> Test-Runner Any Any Void))
(define (test-on-group-begin-simple r name count)
  (when (null? (test-runner-group-stack r)) (printf "%%%% Starting test ~a\n" name)))

(: test-on-group-end-simple (-> Test-Runner Void))
(define (test-on-group-end-simple r) (void))

(: test-on-bad-count-simple (-> Test-Runner Any Any Void))
(define (test-on-bad-count-simple r count wanted)
  (%tally! #f)
  (printf "*** The group had ~a tests, but should have had ~a. ***\n" count wanted))

(: test-on-bad-end-name-simple (-> Test-Runner Any Any Void))
(define (test-on-bad-end-name-simple r began ended)
  (error 'test-end "the group ~s is ended as ~s" began ended))

(: test-on-final-simple (-> Test-Runner Void))
(define (test-on-final-simple r)
  (for-each (lambda ([label : String] [count : Natural]) (when (positive? count) (printf "# of ~a ~a\n" label count)))
            '("expected passes     " "expected failures   " "unexpected successes" "unexpected failures " "skipped tests       ")
            (list (test-runner-pass-count r) (test-runner-xfail-count r) (test-runner-xpass-count r)
                  (test-runner-fail-count r) (test-runner-skip-count r))))
