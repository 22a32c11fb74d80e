;;> %build-vector | | The vector of the results of a procedure on 0, 1 and so on below n.
(: %build-vector (All (a) (-> Index (-> Index a) (Mutable-Vectorof a))))
(define (%build-vector n f)
  (if (eq? n 0)
      (vector)
      ;; Each slot is written once. If a continuation re-enters f, the count of
      ;; filled slots has moved on, and the work goes on in a copy.
      (let fill ([result : (Mutable-Vectorof a) (make-vector n (f 0))]
                 [filled : (Boxof Natural) (box 1)]
                 [i : Natural 1])
        (if (< i n)
            (let* ([item (f i)]
                   [first-time? (eq? (unbox filled) i)]
                   [result (if first-time? result (vector-copy result))]
                   [filled : (Boxof Natural) (if first-time? filled (box i))])
              (vector-set! result i item)
              (set-box! filled (+ i 1))
              (fill result filled (+ i 1)))
            result))))

;;> build-vector | racket/base | The vector of the results of a procedure on 0, 1 and so on below n.
(: build-vector (All (a) (-> Integer (-> Index a) (Mutable-Vectorof a))))
(define (build-vector n f)
  (%expect-procedure 'build-vector f)
  (%build-vector (%expect-count 'build-vector n) f))

;;> %at-index | | The least length among vectors, and a procedure that applies another to their items at an index.
(: %at-index (All (c a b ...)
               (-> Symbol (-> a b ... b c) (Vectorof a) (List (Vectorof b) ... b) (Values Index (-> Integer c)))))
(define (%at-index who f items more)
  (%expect-procedure who f)
  (values (%shortest-vector who items more)
          (%unchecked
           (cond [(null? more) (lambda (i) (f (vector-ref items i)))]
                 [(null? (cdr more))
                  (let ([others (car more)])
                    (lambda (i) (f (vector-ref items i) (vector-ref others i))))]
                 [else (lambda (i) (apply f (%column i (cons items more))))]))))

;;> %column | | The items at an index of each of a list of vectors.
(: %column (All (a) (-> Integer (Listof (Vectorof a)) (Listof a))))
(define (%column i vectors)
  (if (null? vectors)
      '()
      (cons (vector-ref (car vectors) i) (%column i (cdr vectors)))))

;;> %each-index | | Calls a procedure on each integer from a start up to an end.
(: %each-index (-> Integer Integer (-> Integer AnyValues) Void))
(define (%each-index i end f)
  (when (< i end)
    (f i)
    (%each-index (+ i 1) end f)))

;;> vector-map@r7rs | r7rs/base srfi/133 | The results of a procedure on the items of vectors, as far as the shortest.
(: vector-map@r7rs (All (c a b ...) (-> (-> a b ... b c) (Vectorof a) (Vectorof b) ... b (Mutable-Vectorof c))))
(define (vector-map@r7rs f items . more)
  (let-values ([(n result-at) (%at-index 'vector-map f items more)])
    (%build-vector n result-at)))

;;> vector-map | racket/vector | The results of a procedure on the items of vectors of one length.
(: vector-map (All (c a b ...) (-> (-> a b ... b c) (Vectorof a) (Vectorof b) ... b (Mutable-Vectorof c))))
(define (vector-map f items . more)
  (let-values ([(n result-at) (%at-index 'vector-map f items more)])
    (%expect-same-length 'vector-map items more)
    (%build-vector n result-at)))

;;> vector-for-each | r7rs/base srfi/133 | Calls a procedure on the items of vectors in order, as far as the shortest.
(: vector-for-each (All (a b ...) (-> (-> a b ... b AnyValues) (Vectorof a) (Vectorof b) ... b Void)))
(define (vector-for-each f items . more)
  (%unchecked
   (let-values ([(n visit) (%at-index 'vector-for-each f items more)])
     (%each-index 0 n visit))))

;;> vector-map!@srfi | srfi/133 | Stores in the first vector the results of a procedure on the items of vectors.
(: vector-map!@srfi (All (a b ...) (-> (-> a b ... b a) (Vectorof a) (Vectorof b) ... b Void)))
(define (vector-map!@srfi f items . more)
  (%expect-mutable-vector 'vector-map! items)
  (let-values ([(n result-at) (%at-index 'vector-map! f items more)])
    (%each-index 0 n (lambda (i) (vector-set! items i (result-at i))))))

;;> vector-map! | racket/vector | Stores in the first of vectors of one length the results of a procedure on their items, and returns it.
(: vector-map! (All (a b ...) (-> (-> a b ... b a) (Vectorof a) (Vectorof b) ... b (Mutable-Vectorof a))))
(define (vector-map! f items . more)
  (%expect-mutable-vector 'vector-map! items)
  (%expect-same-length 'vector-map! items more)
  (%unchecked (begin (apply vector-map!@srfi f items more) items)))

;;> vector-count@srfi | srfi/133 | How many times a predicate is true of the items of vectors, as far as the shortest.
(: vector-count@srfi (All (a b ...) (-> (-> a b ... b Any) (Vectorof a) (Vectorof b) ... b Index)))
(define (vector-count@srfi test items . more)
  (let-values ([(n true-at?) (%at-index 'vector-count test items more)])
    (let walk : Index ([i : Natural 0] [total : Natural 0])
      (if (< i n)
          (walk (+ i 1) (if (true-at? i) (+ total 1) total))
          (%unchecked total)))))

;;> vector-count | racket/vector | How many times a predicate is true of the items of vectors of one length.
(: vector-count (All (a b ...) (-> (-> a b ... b Any) (Vectorof a) (Vectorof b) ... b Index)))
(define (vector-count test items . more)
  (%expect-same-length 'vector-count items more)
  (apply vector-count@srfi test items more))

;;> %vector-items | | The items of a vector.
(: %vector-items (All (a) (-> Symbol (Vectorof a) (Listof a))))
(define (%vector-items who items)
  (vector->list items 0 (%vector-range who items 0 #f)))

;;> vector-filter | racket/vector | The items of a vector that satisfy a predicate.
(: vector-filter (All (a b) (case-> (-> (-> a Any : #:+ b) (Vectorof a) (Mutable-Vectorof (∩ a b)))
                                    (-> (-> a Any : #:+ b) (Vectorof a) (Mutable-Vectorof b))
                                    (-> (-> a Any) (Vectorof a) (Mutable-Vectorof a)))))
(define (vector-filter test items)
  (%unchecked (list->vector (%select 'vector-filter #t test (%vector-items 'vector-filter items)))))

;;> vector-filter-not | racket/vector | The items of a vector that do not satisfy a predicate.
(: vector-filter-not (All (a b) (-> (-> a Any) (Vectorof a) (Mutable-Vectorof a))))
(define (vector-filter-not test items)
  (list->vector (%select 'vector-filter-not #f test (%vector-items 'vector-filter-not items))))

;;> vector-argmin | racket/vector | The first item of a vector for which a procedure gives the least number.
(: vector-argmin (All (a) (-> (-> a Real) (Vectorof a) a)))
(define (vector-argmin key items)
  (%extreme 'vector-argmin < key (%vector-items 'vector-argmin items)))

;;> vector-argmax | racket/vector | The first item of a vector for which a procedure gives the greatest number.
(: vector-argmax (All (a) (-> (-> a Real) (Vectorof a) a)))
(define (vector-argmax key items)
  (%extreme 'vector-argmax > key (%vector-items 'vector-argmax items)))
