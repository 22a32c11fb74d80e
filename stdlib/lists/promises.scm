;;> force | r7rs/lazy r7rs/r5rs racket/promise | The value of a promise, computed once. Any other value is itself.
(: force (All (a) (-> (Promise a) a)))
(define (force promise)
  (%unchecked
   (let ([stage (%promise-stage promise)]
         [content (%promise-content promise)])
     (cond [(eq? stage 0) content]
           [(eq? stage 3) (content)]
           [else (%promise-advance! promise stage (content))
                 (force promise)]))))

;;> delay@r7rs | r7rs/lazy r7rs/r5rs | (delay expression) is a promise of the value of the expression.
(define-syntax-rule (delay@r7rs expression)
  (%delay (lambda () expression)))

;;> delay-force | r7rs/lazy | (delay-force expression) is (delay (force expression)), in constant space.
(define-syntax-rule (delay-force expression)
  (%delay-force (lambda () expression)))

;;> delay | racket/promise | (delay body ...) is a promise of the value of the body, which runs at most once.
(define-syntax-rule (delay body more ...)
  (%delay (%at-most-once (lambda () body more ...))))

;;> lazy | racket/promise | (lazy body ...) is a promise of the value of the promise that the body gives, in constant space.
(define-syntax-rule (lazy body more ...)
  (%lazy (lambda () body more ...)))

;;> delay/name | racket/promise | (delay/name body ...) makes what force runs the body of, every time. It is not a promise to promise? or to types.
(define-syntax-rule (delay/name body more ...)
  (%delay/name (lambda () body more ...)))

;;> delay/strict | racket/promise | (delay/strict body ...) runs the body at once, and is a promise of its value.
(define-syntax-rule (delay/strict body more ...)
  (%forced (let () body more ...)))

;;> %lazy | | A promise of what a thunk returns or, if that is a promise, of its value.
(: %lazy (All (a) (case-> (-> (-> (Promise a)) (Promise a))
                          (-> (-> (Except a (Promise Any))) (Promise a)))))
(define (%lazy thunk)
  (%unchecked (%delay-force (%at-most-once thunk))))

;;> %at-most-once | | A thunk that raises again what its first run raised, and refuses to be entered twice.
(: %at-most-once (All (a) (-> (-> a) (-> a))))
(define (%at-most-once thunk)
  (define started? : Boolean #f)
  (define raised : (Listof Any) '())
  (lambda ()
    (cond [(pair? raised) (%reraise (car raised))]
          [started? (%bad-argument 'force "the promise needs its own value")]
          [else (set! started? #t)
                (call-with-exception-handler (lambda (e) (set! raised (list e)) e) thunk)])))

;;> %promise-map | | A fresh promise of what a procedure makes of the value of another.
(: %promise-map (All (a b) (-> (-> a b) (Promise a) (Promise b))))
(define (%promise-map f promise)
  (%delay (lambda () (f (force promise)))))
