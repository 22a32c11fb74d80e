;; The tests and groups of SRFI 64. Its runners are in runners.scm.

;;> test-begin@srfi64 | srfi/64 | Opens a group of tests with a name, and perhaps their number. It makes a runner if there is none.
;;> test-end | srfi/64 | Closes the innermost group, which must have the name if one is given.
(define own-runner : (U Test-Runner False) #f)

(: test-begin@srfi64 (->* (Any) ((U Integer False)) Void))
(define (test-begin@srfi64 name [count #f])
  (unless (test-runner-current)
    (set! own-runner (test-runner-create))
    (test-runner-current own-runner))
  (%open-group! (test-runner-get) name count))

(: test-end (->* () (Any) Void))
(define (test-end [name #f])
  (let ([r (test-runner-get)])
    (%close-group! r name)
    (when (and (eq? r own-runner) (null? (test-runner-group-stack r)))
      (test-runner-current #f))))

;;> %test-group | | Runs a thunk as a group with a name, unless that is to be skipped.
(: %test-group (-> Any (-> AnyValues) Void))
(define (%test-group name thunk)
  (let ([r (test-runner-current)])
    (when r (%set-test-results! r (list (cons 'test-name name))))
    (if (and r (eq? (%foresee r) 'skip))
        (%count-result! r 'skip)
        (dynamic-wind (lambda () (test-begin@srfi64 name))
                      (lambda () (thunk) (void))
                      (lambda () (test-end name))))))

;;> test-group | srfi/64 | (test-group name body ...) runs the body as a group of tests.
(define-syntax-rule (test-group name body ...) (%test-group name (lambda () body ... (void))))

;;> test-group-with-cleanup | srfi/64 | (test-group-with-cleanup name body ... cleanup) runs the cleanup however the group ends.
(define-syntax-rule (test-group-with-cleanup name body ... cleanup)
  (test-group name (let () (%with-cleanup () body ... cleanup))))

;;> %with-cleanup | | Leaves leading definitions where the cleanup can see them.
(define-syntax %with-cleanup
  (syntax-rules (define)
    [(_ () (define . definition) body ... cleanup) (begin (define . definition) (%with-cleanup () body ... cleanup))]
    [(_ () body ... cleanup) (dynamic-wind void (lambda () body ... (void)) (lambda () cleanup))]))

;;> %test | | Runs a test with a name or #f, a place and a form. The procedure tells whether it passed; to raise is to fail.
(: %test (-> Any (U False (List String Index Index)) Any (-> Test-Runner Any) Void))
(define (%test name place form passes?)
  (define r (test-runner-get))
  (%set-test-results! r (append (if name (list (cons 'test-name name)) '())
                                (if place (list (cons 'source-file (car place)) (cons 'source-line (cadr place))) '())
                                (list (cons 'source-form form))))
  (define foreseen (%foresee r))
  (unless (eq? foreseen 'pass) (test-result-set! r 'result-kind foreseen))
  ((test-runner-on-test-begin r) r)
  (unless (eq? foreseen 'skip)
    (let ([passed? (with-handlers ([(lambda (e) (not (exn:break? e)))
                                    (lambda (e) (test-result-set! r 'actual-error e) #f)])
                     (passes? r))])
      (test-result-set! r 'result-kind (if (eq? foreseen 'xfail) (if passed? 'xpass 'xfail) (if passed? 'pass 'fail)))))
  (%count-result! r (test-result-kind r))
  ((test-runner-on-test-end r) r)
  (void))

;;> %noted | | Sets a property of the current test, and returns its value.
(: %noted (All (a) (-> Test-Runner Symbol a a)))
(define (%noted r name v) (test-result-set! r name v) v)

;;> test-assert | srfi/64 | (test-assert [name] expr) tests that a value is not #f.
(define-syntax test-assert
  (syntax-rules ()
    [(_ expression) (test-assert #f expression)]
    [(_ name expression) (%test name (%here) 'expression (lambda (r) (%noted r 'actual-value expression)))]))

;;> %test-compare | | Tests that an expected and an actual value stand in a relation.
(define-syntax %test-compare
  (syntax-rules ()
    [(_ same? expected expression) (%test-compare same? #f expected expression)]
    [(_ same? name expected expression)
     (%test name (%here) 'expression
            (lambda (r)
              (let* ([wanted (%noted r 'expected-value expected)] [actual (%noted r 'actual-value expression)])
                (same? wanted actual))))]))

;;> test-equal | srfi/64 | (test-equal [name] expected expr) tests that two values are equal?.
(define-syntax-rule (test-equal part ... expected expression) (%test-compare equal? part ... expected expression))

;;> test-eqv | srfi/64 | (test-eqv [name] expected expr) tests that two values are eqv?.
(define-syntax-rule (test-eqv part ... expected expression) (%test-compare eqv? part ... expected expression))

;;> test-eq | srfi/64 | (test-eq [name] expected expr) tests that two values are eq?.
(define-syntax-rule (test-eq part ... expected expression) (%test-compare eq? part ... expected expression))

;;> test-approximate | srfi/64 | (test-approximate [name] expected expr error) tests that two numbers differ by at most the error.
(define-syntax-rule (test-approximate part ... expected expression tolerance)
  (%test-compare (within tolerance) part ... expected expression))

(: within (-> Real (-> Number Number Boolean)))
(define ((within tolerance) a b) (<= (magnitude (- a b)) tolerance))

;;> test-error | srfi/64 | (test-error [[name] kind] expr) tests that an expression raises; a kind that is a predicate must hold of what it raises.
(define-syntax test-error
  (syntax-rules ()
    [(_ expression) (test-error #f #t expression)]
    [(_ kind expression) (let ([k kind]) (test-error (and (string? k) k) k expression))]
    [(_ name kind expression) (%test name (%here) 'expression (lambda (r) (raises? r kind (lambda () expression))))]))

(: raises? (-> Test-Runner (U (-> Any Any) (Not Procedure)) (-> AnyValues) Any))
(define (raises? r kind thunk)
  (test-result-set! r 'expected-error kind)
  (let ([raised (%raised-by 'test-error thunk)])
    (and (pair? raised)
         (let ([e (%noted r 'actual-error (car raised))]) (or (not (procedure? kind)) (kind e))))))

;;> test-read-eval-string | srfi/64 | Reads the one datum in a string, and evaluates it.
(: test-read-eval-string (-> String AnyValues))
(define (test-read-eval-string text)
  (let* ([in (open-input-string text)] [form (read@r7rs in)])
    (unless (eof-object? (peek-char in)) (%bad-argument 'test-read-eval-string "there is text after the datum:" text))
    (eval@r7rs form (interaction-environment))))

;;> test-match-name | srfi/64 | Makes a specifier of the tests with a name.
(: test-match-name (-> Any (-> Test-Runner Boolean)))
(define ((test-match-name name) r) (equal? name (test-runner-test-name r)))

;;> test-match-nth | srfi/64 | Makes a specifier of a number of tests, by default one, from the nth to come.
(: test-match-nth (->* (Integer) (Integer) (-> Test-Runner Boolean)))
(define (test-match-nth n [count 1])
  (let ([seen : Integer 0])
    (lambda (r)
      (set! seen (+ seen 1))
      (<= n seen (+ n count -1)))))

;;> %specifier | | Turns a specifier into a predicate of the runner, failing in the given name.
(: %specifier (-> Symbol %Specifier (-> Test-Runner Any)))
(define (%specifier who s)
  (cond [(procedure? s) s]
        [(string? s) (test-match-name s)]
        [(exact-integer? s) (test-match-nth 1 s)]
        [else (%wrong-type who "a procedure, a name or a count" s)]))

;;> %poll-specifiers | | Makes a procedure that counts the specifiers which pick a runner's test. It asks them all.
(: %poll-specifiers (-> Symbol (Listof %Specifier) (-> Test-Runner Natural)))
(define (%poll-specifiers who specifiers)
  (let ([predicates (map (lambda ([s : %Specifier]) (%specifier who s)) specifiers)])
    (lambda (r) (count (lambda ([picks? : (-> Test-Runner Any)]) (picks? r)) predicates))))

;;> test-match-any | srfi/64 | Makes a specifier of the tests that any of some specifiers picks.
(: test-match-any (-> %Specifier * (-> Test-Runner Boolean)))
(define (test-match-any . specifiers)
  (let ([poll (%poll-specifiers 'test-match-any specifiers)]) (lambda (r) (positive? (poll r)))))

;;> test-match-all | srfi/64 | Makes a specifier of the tests that all of some specifiers pick.
(: test-match-all (-> %Specifier * (-> Test-Runner Boolean)))
(define (test-match-all . specifiers)
  (let ([poll (%poll-specifiers 'test-match-all specifiers)]) (lambda (r) (= (poll r) (length specifiers)))))

;;> test-skip | srfi/64 | Skips the tests that a specifier picks, to the end of the group.
(: test-skip (-> %Specifier Void))
(define (test-skip s) (%add-specifier! (test-runner-get) 'skip (%specifier 'test-skip s)))

;;> test-expect-fail | srfi/64 | Expects the tests that a specifier picks to fail, to the end of the group.
(: test-expect-fail (-> %Specifier Void))
(define (test-expect-fail s) (%add-specifier! (test-runner-get) 'fail (%specifier 'test-expect-fail s)))

;;> test-with-runner | srfi/64 | (test-with-runner runner body ...) runs the body with that as the current runner.
(define-syntax-rule (test-with-runner runner body0 body ...)
  (parameterize ([test-runner-current runner]) body0 body ...))

;;> test-apply | srfi/64 | (test-apply [runner] specifier ... thunk) calls the thunk, and runs only the tests that a specifier picks.
(: test-apply
   (case-> (-> (-> Any) Any)
           (-> (U Test-Runner %Specifier) (-> Any) Any)
           (-> (U Test-Runner %Specifier) %Specifier (-> Any) Any)
           (-> (U Test-Runner %Specifier) %Specifier %Specifier (-> Any) Any)))
(define test-apply
  (%unchecked
   (lambda (head . tail)
     (let* ([parts (if (test-runner? head) tail (cons head tail))]
            [r (if (test-runner? head) head (or (test-runner-current) (test-runner-create)))]
            [thunk (if (null? parts) (error 'test-apply "there is no procedure to call") (last parts))])
       (%expect-procedure 'test-apply thunk)
       (test-with-runner r
         (%running-only r (map (lambda (s) (%specifier 'test-apply s)) (drop-right parts 1)) thunk))))))
