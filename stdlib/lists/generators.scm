;; A generator's body runs in the continuation of its first call, so it sees that call's parameters.

;;> generator | racket/generator | (generator (parameter ...) body ...) is a procedure that runs the body as far as the next yield each time it is called.
(define-syntax-rule (generator formals body more ...)
  (%generator (lambda formals body more ...)))

;;> infinite-generator | racket/generator | (infinite-generator body ...) is a generator that runs the body over and over.
(define-syntax-rule (infinite-generator body more ...)
  (generator () (let again () body more ... (again))))

;;> in-generator | racket/generator | (in-generator body ...) is the sequence of what the body yields.
(define-syntax in-generator
  (syntax-rules ()
    [(_ #:arity arity body more ...) (in-generator body more ...)]
    [(_ body more ...) (%in-generator (lambda () body more ... (void)))]))

;;> %generator | | Makes a generator of a procedure.
;;> yield | racket/generator | Returns values from the running generator's call, and gives the arguments of its next call.
;;> generator? | racket/generator | Whether a value is a generator.
;;> generator-state | racket/generator | One of the symbols fresh, suspended, running and done.
;; Resume goes on with the body. Leave ends the present call with what a thunk gives.
(struct routine ([state : (U 'fresh 'suspended 'running 'done)] [resume : Procedure] [leave : Procedure])
  #:mutable
  #:property prop:procedure (lambda ([self : routine] . [arguments : Any *]) (enter self arguments)))

(: running (U False routine))
(define running #f)

(: %generator (-> Procedure (-> Any * Any)))
(define (%generator body)
  (%unchecked (routine 'fresh body void)))

(: enter (-> routine (Listof Any) Any))
(define (enter self arguments)
  (%unchecked
   (let ([state (routine-state self)] [outer running])
     (case state
       [(done) ((routine-resume self))]
       [(running) (%bad-argument 'generator "it is called while it is running")]
       [else
        (let ([outcome (call/cc (lambda (leave)
                                  (set-routine-leave! self leave)
                                  (set-routine-state! self 'running)
                                  (set! running self)
                                  (if (eq? state 'fresh)
                                      (start self arguments)
                                      (apply %switch (routine-resume self) arguments))))])
          (set! running outer)
          (outcome))]))))

;; What the body returns or raises goes to the latest call, not to the first.
(: start (-> routine (Listof Any) Nothing))
(define (start self arguments)
  (%unchecked
   (let ([outcome (%try (lambda ()
                          (let ([results (call-with-values (lambda () (apply (routine-resume self) arguments)) list)])
                            (lambda () (apply values results))))
                        (lambda (raised) (lambda () (%reraise raised))))])
     (set-routine-state! self 'done)
     (set-routine-resume! self outcome)
     (%switch (routine-leave self) outcome))))

(: yield (-> Any * AnyValues))
(define (yield . results)
  (let ([self (or running (%bad-argument 'yield "no generator is running"))])
    (%unchecked
     (call/cc (lambda (resume)
                (set-routine-state! self 'suspended)
                (set-routine-resume! self resume)
                (%switch (routine-leave self) (lambda () (apply values results))))))))

(: generator? (-> Any Boolean))
(define (generator? v)
  (routine? v))

(: generator-state (-> Any (U 'fresh 'suspended 'running 'done)))
(define (generator-state g)
  (if (routine? g) (routine-state g) (%bad-argument 'generator-state "expected a generator, given" g)))

;;> %in-generator | | The sequence of what a thunk yields, which is run afresh for each traversal.
(: %in-generator (-> (-> Any) (Sequenceof Any)))
(define (%in-generator body)
  (%sequence-of (lambda ()
                  (let ([next (%generator body)])
                    (%unchecked (in-producer next (lambda results (eq? (generator-state next) 'done))))))))

;;> sequence->generator | racket/generator | A generator that yields the elements of a sequence.
(: sequence->generator (All (a) (-> (Sequenceof a) (-> Any * Any))))
(define (sequence->generator s)
  (%expect-sequence 'sequence->generator s)
  (generator () (for ([x s]) (yield x))))

;;> sequence->repeated-generator | racket/generator | A generator that yields the elements of a sequence over and over.
(: sequence->repeated-generator (All (a) (-> (Sequenceof a) (-> Any * Any))))
(define (sequence->repeated-generator s)
  (sequence->generator (in-cycle s)))
