;;> identity | racket/function | Returns its argument.
(: identity (All (a) (-> a a : #:object 0)))
(define (identity x) x)

;;> const | racket/function | A procedure that ignores its arguments and returns a value.
(: const (All (a) (-> a (-> Any * a))))
(define (const x)
  (define (const . ignored) x)
  const)

;;> thunk | racket/function | (thunk body ...) is a procedure of no arguments.
(define-syntax-rule (thunk body more ...)
  (lambda () body more ...))

;;> thunk* | racket/function | (thunk* body ...) is a procedure that ignores its arguments.
(define-syntax-rule (thunk* body more ...)
  (lambda ignored body more ...))

;;> negate | racket/function | The predicate that is true where another is false.
(: negate (All (a b c ...) (case-> (-> (-> a Any : b) (-> a Boolean : (Not b)))
                                   (-> (-> c ... c Any) (-> c ... c Boolean)))))
(define (negate test)
  (%expect-procedure 'negate test)
  (%unchecked
   (if (eqv? (procedure-arity test) 1)
       (lambda (x) (not (test x)))
       (lambda arguments (not (apply test arguments))))))

;;> %expect-procedures | | Checks for a list of procedures.
(: %expect-procedures (-> Symbol (Listof Any) Void))
(define (%expect-procedures who procedures)
  (unless (null? procedures)
    (%expect-procedure who (car procedures))
    (%expect-procedures who (cdr procedures))))

;;> conjoin | racket/function | The predicate that is true where all of some predicates are.
(: conjoin (All (a ...) (-> (-> a ... a Any) * (-> a ... a Any))))
(define (conjoin . tests)
  (define (conjoined . [arguments : a ... a])
    (%every 'conjoin (lambda ([test : (-> a ... a Any)]) (apply test arguments)) tests))
  (%expect-procedures 'conjoin tests)
  conjoined)

;;> disjoin | racket/function | The predicate that is true where any of some predicates is.
(: disjoin (All (a ...) (-> (-> a ... a Any) * (-> a ... a Any))))
(define (disjoin . tests)
  (define (disjoined . [arguments : a ... a])
    (%any 'disjoin (lambda ([test : (-> a ... a Any)]) (apply test arguments)) tests))
  (%expect-procedures 'disjoin tests)
  disjoined)

;;> compose | racket/base | The procedure that applies procedures from the last to the first, each to the results of the one before.
;;> compose1 | racket/base | Composes procedures that each return one value.
(: compose
   (All (a b c d e x ...)
     (case-> (-> (-> b c) (-> a b) (-> a c))
             (-> (-> b c) (-> x ... x b) (-> x ... x c))
             (-> (-> c d) (-> b c) (-> a b) (-> a d))
             (-> (-> d e) (-> c d) (-> b c) (-> a b) (-> a e))
             (-> (-> a b) (-> a b))
             (-> (-> a a) * (-> a a)))))
(: compose1
   (All (a b c d e x ...)
     (case-> (-> (-> b c) (-> a b) (-> a c))
             (-> (-> b c) (-> x ... x b) (-> x ... x c))
             (-> (-> c d) (-> b c) (-> a b) (-> a d))
             (-> (-> d e) (-> c d) (-> b c) (-> a b) (-> a e))
             (-> (-> a b) (-> a b))
             (-> (-> a a) * (-> a a)))))
(define (compose . procedures)
  (%unchecked (chain 'compose procedures)))
(define (compose1 . procedures)
  (%unchecked (chain 'compose1 procedures)))

(: chain (-> Symbol (Listof Procedure) Procedure))
(define (chain who procedures)
  (%expect-procedures who procedures)
  (cond [(null? procedures) values]
        [(null? (cdr procedures)) (car procedures)]
        [else (after (car procedures) (chain who (cdr procedures)) (eq? who 'compose1))]))

(: after (-> Procedure Procedure Boolean Procedure))
(define (after outer inner one-value?)
  (%unchecked
   (if (and (or one-value? (eqv? (procedure-arity outer) 1)) (eqv? (procedure-arity inner) 1))
       (let ([composed (lambda (x) (outer (inner x)))])
         composed)
       (let ([composed (lambda arguments (call-with-values (lambda () (apply inner arguments)) outer))])
         composed))))

;;> curry | racket/function | Gives a procedure its first arguments now, and the rest in later calls.
(: curry (All (a r b d c ...)
           (case-> (-> (-> a b r) a (-> b r))
                   (-> (-> a b r) (-> a (-> b r)))
                   (-> (-> a b c ... c r) a (-> b c ... c r))
                   (-> (-> a b d c ... c r) a b (-> d c ... c r))
                   (-> (-> a b c ... c r) (-> a (-> b c ... c r))))))
(define (curry f . arguments)
  (%unchecked (%curry 'curry append f arguments)))

;;> curryr | racket/function | Gives a procedure its last arguments now, and the rest in later calls.
(: curryr (All (a b c r)
            (case-> (-> (-> a b r) b (-> a r))
                    (-> (-> a b c r) b c (-> a r))
                    (-> (-> a b c r) c (-> a b r)))))
(define (curryr f . arguments)
  (%unchecked (%curry 'curryr (lambda (earlier later) (append later earlier)) f arguments)))

;;> %curry | | Gathers arguments for a procedure: at first until it can take no more, and then until it has enough.
(: %curry (-> Symbol (-> (Listof Any) (Listof Any) (Listof Any)) Procedure (Listof Any) Any))
(define (%curry who join f arguments)
  (define (full? [given : (Listof Any)]) : Boolean
    (eqv? 0 (arithmetic-shift (procedure-arity-mask f) (- -1 (length given)))))
  (define (waiting [given : (Listof Any)]) : Procedure
    (define (curried . more)
      (let ([given (join given more)])
        (if (or (full? given) (procedure-arity-includes? f (length given)))
            (%unchecked (apply f given))
            (waiting given))))
    curried)
  (define (curried . given) : Any
    (if (full? given) (%unchecked (apply f given)) (waiting given)))
  (%expect-procedure who f)
  (if (null? arguments) curried (apply curried arguments)))

;;> arity-includes? | racket/function | Whether the first arity allows every number of arguments that the second does.
;;> arity=? | racket/function | Whether two arities allow the same numbers of arguments.
(: arity-includes? (-> Any Any Boolean))
(: arity=? (-> Any Any Boolean))
(define (arity-includes? wider narrower)
  (= 0 (bitwise-and (mask 'arity-includes? narrower) (bitwise-not (mask 'arity-includes? wider)))))
(define (arity=? one other)
  (= (mask 'arity=? one) (mask 'arity=? other)))

(: mask (-> Symbol Any Integer))
(define (mask who arity)
  (cond [(exact-nonnegative-integer? arity) (arithmetic-shift 1 arity)]
        [(arity-at-least? arity) (arithmetic-shift -1 (arity-at-least-value arity))]
        [(list? arity) (apply bitwise-ior (map (lambda (part) (mask who part)) arity))]
        [else (%bad-argument who "expected an arity, given" arity)]))
