;; SRFI 133: the vector procedures that call back, apart from the maps in vectors.scm.

;;> %unfold-list | | The n items that a procedure makes from seeds, at indices that go by a step from a first one.
(: %unfold-list (All (a s ...) (-> Symbol (-> Index s ... s (Values a s ... s)) Index Integer Integer (List s ... s) (Listof a))))
(define (%unfold-list who f n first step seeds)
  (%expect-procedure who f)
  (%unchecked
   (let grow ([n n] [i first] [seeds seeds])
     (if (eq? n 0)
         '()
         (call-with-values (lambda () (apply f i seeds))
           (lambda (item . seeds) (cons item (grow (- n 1) (+ i step) seeds))))))))

;;> vector-unfold | srfi/133 | A vector of n items, each made from its index and seeds, which are passed on to the next.
(: vector-unfold (All (a s ...) (-> (-> Index s ... s (Values a s ... s)) Integer s ... s (Mutable-Vectorof a))))
(define (vector-unfold f n . seeds)
  (list->vector (%unfold-list 'vector-unfold f (%expect-count 'vector-unfold n) 0 1 seeds)))

;;> vector-unfold-right | srfi/133 | Like vector-unfold, but from the last index to the first.
(: vector-unfold-right (All (a s ...) (-> (-> Index s ... s (Values a s ... s)) Integer s ... s (Mutable-Vectorof a))))
(define (vector-unfold-right f n . seeds)
  (reverse-list->vector (%unfold-list 'vector-unfold-right f (%expect-count 'vector-unfold-right n) (- n 1) -1 seeds)))

;;> vector-unfold! | srfi/133 | Like vector-unfold, but it fills a range of a given vector.
;;> vector-unfold-right! | srfi/133 | Like vector-unfold-right, but it fills a range of a given vector.
(: vector-unfold! (All (a s ...) (-> (-> Index s ... s (Values a s ... s)) (Vectorof a) Integer Integer s ... s Void)))
(: vector-unfold-right! (All (a s ...) (-> (-> Index s ... s (Values a s ... s)) (Vectorof a) Integer Integer s ... s Void)))
(define (vector-unfold! f items start end . seeds)
  (let ([n (range-length 'vector-unfold! items start end)])
    (vector-copy! items start (list->vector (%unfold-list 'vector-unfold! f n start 1 seeds)))))
(define (vector-unfold-right! f items start end . seeds)
  (let ([n (range-length 'vector-unfold-right! items start end)])
    (vector-copy! items start (reverse-list->vector (%unfold-list 'vector-unfold-right! f n (- end 1) -1 seeds)))))

(: range-length (-> Symbol Any Integer Integer Index))
(define (range-length who items start end)
  (%expect-mutable-vector who items)
  (%expect-count who (- (%vector-range who items start end) start)))

;;> vector= | srfi/133 | Whether vectors have the same items in the same order, under a comparison.
(: vector= (All (a) (-> (-> a a Any) (Vectorof a) * Boolean)))
(define (vector= same? . vectors)
  (%expect-procedure 'vector= same?)
  (apply list= same? (map (lambda ([items : (Vectorof a)]) (%vector-items 'vector= items)) vectors)))

;;> vector-fold | srfi/133 | Combines the result so far with each item of vectors, from the left.
;;> vector-fold-right | srfi/133 | Combines the result so far with each item of vectors, from the right.
(: vector-fold (All (r a b ...) (-> (-> r a b ... b r) r (Vectorof a) (Vectorof b) ... b r)))
(: vector-fold-right (All (r a b ...) (-> (-> r a b ... b r) r (Vectorof a) (Vectorof b) ... b r)))
(define (vector-fold f initial items . more)
  (fold-range 'vector-fold f initial items more 0 (%shortest-vector 'vector-fold items more) 1))
(define (vector-fold-right f initial items . more)
  (fold-range 'vector-fold-right f initial items more (- (%shortest-vector 'vector-fold-right items more) 1) -1 -1))

(: fold-range (All (r a b ...)
                (-> Symbol (-> r a b ... b r) r (Vectorof a) (List (Vectorof b) ... b) Integer Integer Integer r)))
(define (fold-range who f initial items more start end step)
  (%expect-procedure who f)
  (let walk ([i : Integer start] [result : r initial])
    (if (= i end)
        result
        (walk (+ i step)
              (%unchecked (if (null? more)
                              (f result (vector-ref items i))
                              (apply f result (%column i (cons items more)))))))))

;;> vector-cumulate | srfi/133 | The vector of the results so far, when folding a vector from the left.
(: vector-cumulate (All (r a) (-> (-> r a r) r (Vectorof a) (Mutable-Vectorof r))))
(define (vector-cumulate f initial items)
  (%expect-procedure 'vector-cumulate f)
  (list->vector
   (let walk : (Listof r) ([result : r initial] [rest : (Listof a) (%vector-items 'vector-cumulate items)])
     (if (null? rest)
         '()
         (let ([result (f result (car rest))])
           (cons result (walk result (cdr rest))))))))

;;> vector-index | srfi/133 | The first index at which the items of vectors satisfy a predicate, or #f.
;;> vector-skip | srfi/133 | The first index at which the items of vectors do not satisfy a predicate, or #f.
;;> vector-index-right | srfi/133 | The last index at which the items of vectors satisfy a predicate, or #f.
;;> vector-skip-right | srfi/133 | The last index at which the items of vectors do not satisfy a predicate, or #f.
(: vector-index (All (a b ...) (-> (-> a b ... b Any) (Vectorof a) (Vectorof b) ... b (U False Index))))
(: vector-skip (All (a b ...) (-> (-> a b ... b Any) (Vectorof a) (Vectorof b) ... b (U False Index))))
(: vector-index-right (All (a b ...) (-> (-> a b ... b Any) (Vectorof a) (Vectorof b) ... b (U False Index))))
(: vector-skip-right (All (a b ...) (-> (-> a b ... b Any) (Vectorof a) (Vectorof b) ... b (U False Index))))
(define (vector-index test items . more) (search 'vector-index #t 1 test items more))
(define (vector-skip test items . more) (search 'vector-skip #f 1 test items more))
(define (vector-index-right test items . more) (search 'vector-index-right #t -1 test items more))
(define (vector-skip-right test items . more) (search 'vector-skip-right #f -1 test items more))

(: search (All (a b ...)
            (-> Symbol Boolean Integer (-> a b ... b Any) (Vectorof a) (List (Vectorof b) ... b) (U False Index))))
(define (search who wanted step test items more)
  (let-values ([(n true-at?) (%at-index who test items more)])
    (let walk : (U False Index) ([i : Integer (if (< step 0) (- n 1) 0)])
      (and (<= 0 i)
           (< i n)
           (if (eq? wanted (not (true-at? i))) (walk (+ i step)) i)))))

;;> vector-any | srfi/133 | The first true result of a procedure on the items of vectors, or #f.
(: vector-any (All (c a b ...) (-> (-> a b ... b c) (Vectorof a) (Vectorof b) ... b (U False c))))
(define (vector-any f items . more)
  (let-values ([(n result-at) (%at-index 'vector-any f items more)])
    (let walk : (U False c) ([i : Integer 0])
      (cond [(= n 0) #f]
            [(= i (- n 1)) (result-at i)]
            [else (or (result-at i) (walk (+ i 1)))]))))

;;> vector-every | srfi/133 | #f if a procedure gives that for some items of vectors, and otherwise its last result or #t.
(: vector-every (All (c a b ...) (-> (-> a b ... b c) (Vectorof a) (Vectorof b) ... b (U Boolean c))))
(define (vector-every f items . more)
  (let-values ([(n result-at) (%at-index 'vector-every f items more)])
    (let walk : (U Boolean c) ([i : Integer 0])
      (cond [(= n 0) #t]
            [(= i (- n 1)) (result-at i)]
            [else (and (result-at i) (walk (+ i 1)))]))))

;;> vector-binary-search | srfi/133 | The index in a sorted vector of an item that compares as 0 with a value, or #f.
(: vector-binary-search (All (a b) (-> (Vectorof a) b (-> a b Real) (U False Natural))))
(define (vector-binary-search items x compare)
  (%expect-procedure 'vector-binary-search compare)
  (let narrow : (U False Natural) ([start : Natural 0] [end : Natural (%vector-range 'vector-binary-search items 0 #f)])
    (and (< start end)
         (let* ([middle (quotient (+ start end) 2)]
                [order (compare (vector-ref items middle) x)])
           (cond [(< order 0) (narrow (+ middle 1) end)]
                 [(> order 0) (narrow start middle)]
                 [else middle])))))

;;> vector-partition | srfi/133 | A vector with the items that satisfy a predicate first, and how many those are.
(: vector-partition (All (a) (-> (-> a Any) (Vectorof a) (Values (Mutable-Vectorof a) Index))))
(define (vector-partition test items)
  (let-values ([(in out) (%partition 'vector-partition test (%vector-items 'vector-partition items))])
    (values (list->vector (append in out)) (length in))))
