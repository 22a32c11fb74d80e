;;> nand | racket/bool | (nand expr ...) is (not (and expr ...)).
(define-syntax-rule (nand expr ...) (not (and expr ...)))

;;> nor | racket/bool | (nor expr ...) is (not (or expr ...)).
(define-syntax-rule (nor expr ...) (not (or expr ...)))

;;> implies | racket/bool | (implies premise conclusion) is the conclusion if the premise is true, and else #t.
(define-syntax-rule (implies premise conclusion) (if premise conclusion #t))
