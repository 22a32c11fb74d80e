;;> and-let* | srfi/2 | (and-let* (claw ...) body ...) runs the body if each claw is true: a variable, (test) or (variable expression).
(define-syntax and-let*
  (syntax-rules ()
    [(_ ()) #t]
    [(_ () body ...) (let () body ...)]
    [(_ ([variable expression])) (let ([variable expression]) variable)]
    [(_ ([test])) test]
    [(_ (variable)) variable]
    [(_ ([variable expression] claw ...) body ...)
     (let ([variable expression])
       (and variable (and-let* (claw ...) body ...)))]
    [(_ ([test] claw ...) body ...) (and test (and-let* (claw ...) body ...))]
    [(_ (variable claw ...) body ...) (and variable (and-let* (claw ...) body ...))]))

;;> receive | srfi/8 | (receive formals expression body ...) binds the values of the expression as a lambda would.
(define-syntax receive
  (syntax-rules ()
    [(_ (variable ...) expression body more ...)
     (let-values ([(variable ...) expression]) body more ...)]
    [(_ formals expression body more ...)
     (call-with-values (lambda () expression) (lambda formals body more ...))]))

;;> cut | srfi/26 | (cut f x <> y) is a procedure with one parameter for each slot <>, and any more for a final <...>.
;;> cute | srfi/26 | Like cut, but it evaluates the other parts once, when the procedure is made.
;;> <> | srfi/26 | A slot for one argument, in cut and cute.
;;> <...> | srfi/26 | A slot for the remaining arguments, in cut and cute.
(define-syntax <> (syntax-rules ()))
(define-syntax <...> (syntax-rules ()))

(define-syntax-rule (cut operator part ...)
  (gather-slots #f () () () operator part ...))

(define-syntax-rule (cute operator part ...)
  (gather-slots #t () () () operator part ...))

(define-syntax gather-slots
  (syntax-rules (<> <...>)
    [(_ early? bindings (slot ...) (call ...))
     (let bindings (lambda (slot ...) (call ...)))]
    [(_ early? bindings (slot ...) (call ...) <...>)
     (let bindings (lambda (slot ... . rest) (apply call ... rest)))]
    [(_ early? bindings (slot ...) (call ...) <> part ...)
     (gather-slots early? bindings (slot ... x) (call ... x) part ...)]
    [(_ #f bindings slots (call ...) expression part ...)
     (gather-slots #f bindings slots (call ... expression) part ...)]
    [(_ #t (binding ...) slots (call ...) expression part ...)
     (gather-slots #t (binding ... [x expression]) slots (call ... x) part ...)]))
