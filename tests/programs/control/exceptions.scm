;; expect: ok
(require "../support/check.scm")

(check (with-exception-handler (lambda (e) 42) (lambda () (+ 1 (raise-continuable 'c)))) 43)
(check (guard (e (#t (list 'caught e))) (raise 'boom)) '(caught boom))
(check (guard (e ((assq 'a e) => cdr) ((assq 'b e))) (raise (list (cons 'b 23)))) '(b . 23))
(check (guard (e ((string? e) 'outer)) (guard (e ((number? e) 'inner)) (raise "s"))) 'outer)
(check (call-with-values (lambda () (guard (e (#f 0)) (values 1 2))) list) '(1 2))

(define (parts thunk)
  (guard (e ((error-object? e) (cons (error-object-message e) (error-object-irritants e)))) (thunk)))
(check (parts (lambda () (error "bad thing:" 1 "two"))) '("bad thing:" 1 "two"))
(check (parts (lambda () (error 'who "bad thing:" 1))) '("who: bad thing:" 1))
(check (parts (lambda () (car 5))) '("car: expected a pair, given" 5))
(check (parts (lambda () (5))) '("application: not a procedure; tried to call" 5))
(check (error-object? 'no) #f)
(check-error (error-object-message 'no))
(check-error (error-object-irritants "no"))
(check (guard (e (#t (list (read-error? e) (file-error? e)))) (read (open-input-string "(1"))) '(#t #f))
(check (guard (e (#t (list (read-error? e) (file-error? e)))) (open-input-file "no such file")) '(#f #t))
(check-error (with-exception-handler 1 list))

;; A handler runs with the outer one installed, and must not return from raise.
(check (with-exception-handler
        (lambda (e) (list 'outer e))
        (lambda () (with-exception-handler (lambda (e) (raise-continuable (list 'inner e))) (lambda () (raise-continuable 1)))))
       '(outer (inner 1)))
(check (guard (e (#t (error-object-irritants e))) (with-exception-handler list (lambda () (raise 'first)))) '(first))
(check-error (with-exception-handler list (lambda () (car 0))))

;; A guard that declines raises again where the exception was, so the outer handler can return there.
(check (let ((trail '()))
         (define (note x) (set! trail (cons x trail)))
         (with-exception-handler
          (lambda (e) (note 'handler) 10)
          (lambda ()
            (guard (e ((begin (note 'test) #f) 0))
              (dynamic-wind (lambda () (note 'in))
                            (lambda () (note (raise-continuable 0)))
                            (lambda () (note 'out))))))
         (reverse trail))
       '(in out test in handler 10 out))

;; An exception unwinds frames that are on the heap.
(define (dive n) (if (= n 0) (raise 'bottom) (+ 1 (dive (- n 1)))))
(check (guard (e (#t e)) (dive 100000)) 'bottom)

(define radix (make-parameter 10))
(define doubled (make-parameter 1 (lambda (x) (* x 2))))
(check (list (radix) (doubled)) '(10 2))
(check (parameterize ((radix 2) (doubled (radix))) (list (radix) (doubled))) '(2 20))
(check (parameterize ((radix 2)) (list (parameterize ((radix 8)) (radix)) (radix))) '(8 2))
(check (guard (e (#t (radix))) (parameterize ((radix 2)) (raise 0))) 10)
(check (with-exception-handler (lambda (e) (radix)) (lambda () (parameterize ((radix 2)) (raise-continuable 0)))) 2)
(check (let ((k #f) (seen '()))
         (parameterize ((radix 16))
           (call/cc (lambda (c) (set! k c)))
           (set! seen (cons (radix) seen)))
         (set! seen (cons (radix) seen))
         (if (< (length seen) 4) (k 0) seen))
       '(10 16 10 16))
(check-error (parameterize ((car 1)) 0))
(check-error (make-parameter 1 2))
