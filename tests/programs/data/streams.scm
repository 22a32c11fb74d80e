#lang tscheme
;; expect: ok
(require "../support/infers.scm")

(define-syntax-rule (yields e type expected) (infers (let ([s e]) (stream->list s)) (Listof type) expected))

(: from (-> Integer (Streamof Integer)))
(define (from n) (iterator (yield n) (yield (from (+ n 1)))))
(define few (iterator (yield 1) (yield 2) (yield 3)))

(yields few Positive-Byte '(1 2 3))
(yields (iterator (void)) Nothing '())
(yields (iterator (yield "a") (yield few) (yield missing) (yield '(b))) (U String Integer (List Symbol)) '("a" 1 2 3 (b)))
(yields (iterator (for ([i 9]) (when (= i 2) (yield-break)) (yield i))) Natural '(0 1))
(yields (iterator (for-each (λ (w) (yield (string-length w))) '("ab" "c"))) Index '(2 1))
(yields (iterator (yield (iterator (yield 1) (yield-break))) (yield 2)) Integer '(1 2))
(yields (iterator (let count ([i 2]) (when (> i 0) (yield i) (count (- i 1))))) Positive-Integer '(2 1))
(yields (iterator (: both (All (a) (-> a a Void))) (define (both x y) (yield x) (yield y)) (both 1 "a")) Any '(1 "a"))

;; Nothing runs until it is wanted, and then it runs for each traversal.
(define runs : Integer 0)
(define counted (iterator (set! runs (+ runs 1)) (yield runs) (error "too far")))
(gives runs 0)
(yields (stream-append (stream-take counted 1) (stream-take counted 0) (stream-take counted 1)) Integer '(1 2))
(raises (stream-count counted) "too far")

(yields (stream-take (from 1) 2) Integer '(1 2))
(yields (stream-take (iterator (yield (stream-take (from 1) 2)) (yield (from 7))) 3) Integer '(1 2 7))
(yields (stream-take '(1) 5) Integer '(1))
(yields (stream-map number->string #(1 2)) String '("1" "2"))
(yields (stream-map (λ (n) (stream-take (from n) 2)) few) Integer '(1 2 2 3 3 4))
(yields (stream-map (λ (n) (if (odd? n) n missing)) few) Integer '(1 3))
(yields (stream-filter string? (iterator (yield 1) (yield "a"))) String '("a"))
(yields (of-type (U String Char) (list 1 "a" #\b)) (U String Char) '("a" #\b))
(yields (stream-distinct '("a" "b" "a")) String '("a" "b"))
(yields (ann missing (Maybe (Streamof Integer))) Integer '())
(yields (stream-map add1 (stream 1 2)) Integer '(2 3))
(infers (list (stream-count few) (stream-count odd? few) (stream-fold - 10 few)) (List Natural Natural Integer) '(3 2 4))
(gives (with-output-to-string (λ () (stream-for-each display few))) "123")
(infers (for/list ([a (from 10)] [b few]) (+ a b)) (Listof Integer) '(11 13 15))
(infers (list (stream-first few) (stream-empty? few) (stream? few)) (List Integer Boolean Boolean) '(1 #f #t))
(infers (or-else (ann missing (Maybe Boolean)) "none") (U Boolean String) "none")
(infers (or-else (ann #f (Maybe Boolean)) (error "unwanted")) Boolean #f)

;; A loop does not leave the iterator's dynamic-wind at each element.
(define bracketed (iterator (dynamic-wind (λ () (display "[")) (λ () (yield 1) (yield 2)) (λ () (display "]")))))
(gives (with-output-to-string (λ () (for ([n bracketed]) (display n)) (stream-for-each display (stream-take bracketed 1)))) "[12][1]")

;; Recursion takes linear time on either side of the yield.
(: up-to (-> Integer (Streamof Integer)))
(define (up-to n) (iterator (when (> n 0) (yield (up-to (- n 1))) (yield n))))
(gives (list (stream-count (up-to 10000)) (stream-count (stream-take (from 0) 10000))) '(10000 10000))

;; A value whose type is a variable stays whole, or the list below would not have its type.
(: twice (All (a) (-> a (Listof a))))
(define (twice x) (stream->list (stream-map (λ (y) y) (iterator (yield x) (yield x)))))
(gives (map stream-count (twice few)) '(3 3))
