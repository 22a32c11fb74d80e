;;> %make-generic@untyped | | Makes an interface from its name and its methods' names, its fast and other defaults, and its fallbacks or #f.
;;> %generic-property@untyped | | The property under which structs keep their implementations of an interface.
;;> %generic-predicate@untyped | | The test for values that have an implementation of an interface.
;;> %generic-implements@untyped | | The test for a value that implements some methods itself, given their names.
;;> %generic-method@untyped | | The procedure for a method, which chooses by the argument at a position.
;;> %Methods | | An implementation: a procedure or #f for each method.
;;> %Defaults | | Predicates, each with the implementation for what it accepts.
;;> %Interface | | What define-generics makes.
(define-type %Interface interface)
(define-type %Methods (Vectorof (U False Procedure)))
(define-type %Defaults (Listof (Pairof (-> Any Any) %Methods)))
(struct interface ([name : Symbol] [methods : (Listof Symbol)] [property : Any] [find : (-> Any (U False %Methods))]
                   [fallbacks : (U False %Methods)]))

(: %make-generic@untyped (-> (Pairof Symbol (Listof Symbol)) %Defaults %Defaults (U False %Methods) %Interface))
(define (%make-generic@untyped names fast defaults fallbacks)
  (define-values (property has? own) (make-struct-type-property (car names)))
  (define (first-for [v : Any] [clauses : %Defaults]) : (U False %Methods)
    (cond [(null? clauses) #f]
          [((caar clauses) v) (cdar clauses)]
          [else (first-for v (cdr clauses))]))
  (interface (car names) (cdr names) property
             (lambda (v) (or (first-for v fast) (if (and (has? v) (not (struct-type? v))) (%unchecked (own v)) (first-for v defaults))))
             fallbacks))

(: %generic-property@untyped (-> %Interface Any))
(define (%generic-property@untyped g) (interface-property g))

(: %generic-predicate@untyped (-> %Interface (-> Any Boolean)))
(define ((%generic-predicate@untyped g) v) (and ((interface-find g) v) #t))

(: methods-of (-> Symbol %Interface Any %Methods))
(define (methods-of who g v)
  (or ((interface-find g) v) (%wrong-type who (format "an instance of ~a" (interface-name g)) v)))

(: index (-> %Interface Any Integer))
(define (index g name)
  (or (index-of (interface-methods g) name) (%bad-argument (interface-name g) "the interface has no method" name)))

(: %generic-implements@untyped (-> %Interface (-> Any Any * Boolean)))
(define ((%generic-implements@untyped g) v . names)
  (let ([methods (methods-of (interface-name g) g v)])
    (andmap (lambda ([name : Any]) (procedure? (vector-ref methods (index g name)))) names)))

(: %generic-method@untyped (-> %Interface Symbol Index Procedure))
(define (%generic-method@untyped g name position)
  (define i (index g name))
  (define fallbacks (interface-fallbacks g))
  (define (choose [arguments : (Listof Any)]) : Procedure
    (when (<= (length arguments) position)
      (apply raise-arity-error name (arity-at-least (+ position 1)) arguments))
    (let ([v (list-ref arguments position)])
      (or (vector-ref (methods-of name g v) i)
          (and fallbacks (vector-ref fallbacks i))
          (raise-support-error name v))))
  (%unchecked
   (%keyword-procedure name
                       (lambda (keywords named . arguments) (keyword-apply (choose arguments) keywords named arguments))
                       (lambda arguments (apply (choose arguments) arguments)))))

;;> exn:fail:support | racket/generic | The struct for a call of a method that a value does not implement.
;;> exn:fail:support? | racket/generic | Tests for a call of a method that a value does not implement.
(struct exn:fail:support exn:fail () #:transparent #:builtin)

;;> raise-support-error | racket/generic | Raises exn:fail:support, from the name of a method and a value.
(: raise-support-error (-> Symbol Any Nothing))
(define (raise-support-error name v)
  (raise (exn:fail:support (format "~a: not implemented for ~e" name v) (current-continuation-marks))))

;;> make-keyword-procedure@untyped | racket/base | Makes a procedure that takes any keywords, from one that gets them and their arguments as two lists first; another may take the calls with none.
(: make-keyword-procedure@untyped (->* (Procedure) (Procedure) Procedure))
(define (make-keyword-procedure@untyped f [plain (lambda arguments (%unchecked (apply f '() '() arguments)))])
  (%expect-procedures 'make-keyword-procedure (list f plain))
  (%keyword-procedure (let ([name (object-name plain)]) (if (symbol? name) name 'procedure)) f plain))
