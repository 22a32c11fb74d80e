;;> load@r7rs | r7rs/load r7rs/r5rs | Evaluates each form of a file in an environment, by default the interaction environment.
(: load@r7rs (->* (String) (Namespace) Void))
(define (load@r7rs file [environment (interaction-environment)])
  (let loop ([forms (%read-forms file environment)])
    (unless (null? forms)
      ((car forms))
      (loop (cdr forms)))))

;;> make-base-namespace | racket/base | Makes an environment for eval that holds racket/base.
(: make-base-namespace (-> Namespace))
(define (make-base-namespace) (%namespace "racket/base"))

;;> make-base-empty-namespace | racket/base | Makes an environment for eval; it holds racket/base.
(: make-base-empty-namespace (-> Namespace))
(define (make-base-empty-namespace) (%namespace "racket/base"))

;;> current-namespace | racket/base | The environment that eval uses when it is given none.
(: current-namespace (Parameterof Namespace))
(define current-namespace
  (make-parameter (make-base-namespace)
                  (lambda ([v : Namespace])
                    (if (namespace? v) v (raise-argument-error 'current-namespace "namespace?" v)))))

;;> eval | racket/base | Evaluates a datum as untyped code in a namespace.
(: eval (->* (Any) (Namespace) AnyValues))
(define (eval form [namespace (current-namespace)])
  (eval@r7rs (if (syntax? form) (syntax->datum form) form) namespace))

;;> namespace-require | racket/base | Imports a module into a namespace.
(: namespace-require (->* (Any) (Namespace) Void))
(define (namespace-require spec [namespace (current-namespace)])
  (eval@r7rs (list 'require spec) namespace)
  (void))

;;> load | racket/base | Evaluates each form of a file in the current namespace.
(: load (-> Path-String Void))
(define (load file)
  (load@r7rs (if (path? file) (path->string file) file) (current-namespace)))

;;> define-namespace-anchor | racket/base | Defines a handle through which eval can see the names of this file.
(define-syntax-rule (define-namespace-anchor name) (define name (syntax name)))
