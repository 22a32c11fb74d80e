#lang racket
;; expect: ok
(require racket/generic racket/splicing racket/stxparam data/queue)

(define-generics shape
  (area shape)
  (scale factor shape #:name [name])
  (describe shape)
  #:defaults ([number? (define (area n) n)])
  #:fallbacks [(define/generic any-area area)
               (define (describe s) (format "area ~a" (any-area s)))]
  #:defined-predicate shape-implements?)
(struct square (side)
  #:transparent
  #:methods gen:shape
  [(define (area s) (sqr (square-side s)))
   (define (scale factor s #:name [name 'none]) (list name (square (* factor (square-side s)))))])
(list (area (square 3)) (area 7) (describe (square 2)) (scale 2 (square 1) #:name 'big))
(list (shape? (square 1)) (shape? 1) (shape? "a") (shape-implements? (square 1) 'scale) (shape-implements? 1 'scale))
(with-handlers ([exn:fail:support? (lambda (e) 'unsupported)]) (scale 2 5))
(with-handlers ([exn:fail:contract? (lambda (e) 'not-a-shape)]) (area "a"))

(struct countdown (n)
  #:methods gen:stream
  [(define (stream-empty? c) (zero? (countdown-n c)))
   (define (stream-first c) (countdown-n c))
   (define (stream-rest c) (countdown (sub1 (countdown-n c))))])
(list (stream? (countdown 1)) (stream->list (countdown 3)) (for/list ([n (countdown 2)]) n) (countdown-n (stream-rest (countdown 5))))
(struct bag (items) #:property prop:sequence (lambda (b) (in-list (bag-items b))))
(list (sequence? (bag '())) (for/sum ([x (bag '(1 2 3))]) x) (sequence->list (bag '(a))))
(let ([q (make-queue)]) (enqueue! q 1) (enqueue! q 2) (for/list ([x q]) x))

(define show (make-keyword-procedure (lambda (keywords named . rest) (list keywords named rest))))
(list (show 1 #:b 2 #:a 3) (show) (keyword-apply show '(#:k) '(0) '(9)))

(splicing-let ([n 0]) (define (next!) (set! n (+ n 1)) n))
(list (next!) (next!))
(splicing-let-syntax ([twice (syntax-rules () [(_ e) (* 2 e)])]) (define four (twice 2)))
(splicing-letrec ([ev? (lambda (n) (or (zero? n) (od? (- n 1))))] [od? (lambda (n) (and (positive? n) (ev? (- n 1))))])
  (define even-ten (ev? 10)))
(splicing-let-values ([(a b) (values 1 2)]) (define three (+ a b)))
(splicing-local [(define hidden 5)] (define (reveal) hidden))
(define-syntax-parameter it (lambda (stx) #'0))
(splicing-syntax-parameterize ([it (lambda (stx) #'42)]) (define (answer) it))
(list four even-ten three (reveal) (answer) it)
