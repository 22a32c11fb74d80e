#lang typed/racket/base
(provide expression)
(define-type Tokens (Listof (U Integer Symbol)))
(define-type Parser (-> Tokens (U #f (Pairof Integer Tokens))))
(require/typed "combinators.rkt"
  [number Parser]
  [word (-> Symbol Parser)]
  [succeed (-> Integer Parser)]
  [either (-> Parser Parser Parser)]
  [bind (-> Parser (-> Integer Parser) Parser)])
(: chain (-> Parser Parser (-> Integer Integer Integer) Parser))
(define (chain operand operator combine)
  (: more (-> Integer Parser))
  (define (more left)
    (either (bind operator (lambda (_) (bind operand (lambda (right) (more (modulo (combine left right) 10007))))))
            (succeed left)))
  (bind operand more))
(: close Parser)
(define close (word 'close))
(: factor Parser)
(define factor
  (either number
          (bind (word 'open) (lambda (_) (bind expression (lambda (n) (bind close (lambda (_) (succeed n)))))))))
(: expression Parser)
(define expression (chain (chain factor (word 'times) *) (word 'plus) +))
