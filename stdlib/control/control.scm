;;> make-parameter | racket/base | Makes a parameter, with an optional procedure that converts each later value.
(: make-parameter (All (a b) (case-> (-> a (Parameterof a))
                                     (->* (b (-> a b)) (Symbol) (Parameterof a b)))))
(define (make-parameter initial [guard #f] [name 'parameter-procedure])
  (%unchecked (%make-parameter initial guard name)))

;;> make-parameter@r7rs | r7rs/base | Makes a parameter, with an optional procedure that converts every value, the first too.
(: make-parameter@r7rs (All (a b) (case-> (-> a (Parameterof a))
                                          (-> a (-> a b) (Parameterof a b)))))
(define (make-parameter@r7rs initial [converter #f])
  (%unchecked (%make-parameter (if (procedure? converter) (converter initial) initial) converter 'parameter)))
