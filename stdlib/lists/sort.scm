;;> %sort-vector | | Sorts stably, given a private vector, which it may change and return.
(: %sort-vector (All (a) (-> Symbol (-> a a Any) (Mutable-Vectorof a) (Mutable-Vectorof a))))
(define (%sort-vector who less? items)
  (define size (vector-length items))
  (%expect-procedure who less?)
  (cond
    [(and (or (eq? less? <) (eq? less? >)) (%sort-numbers! items (eq? less? >))) items]
    [(%sorted? less? items 0 size) items]
    [else
     ;; Each pass writes each slot of a fresh vector once, so a continuation
     ;; that re-enters a comparison only writes the same items again.
     (let pass ([from : (Mutable-Vectorof a) items] [width : Integer 1])
       (if (>= width size)
           from
           (let ([to (make-vector size (vector-ref from 0))])
             (let runs ([start : Integer 0])
               (when (< start size)
                 (let* ([middle (min size (+ start width))]
                        [end (min size (+ middle width))])
                   (%merge! less? to start from start middle from middle end)
                   (runs end))))
             (pass to (* 2 width)))))]))

;;> %merge! | | Merges ranges of two sorted vectors into a vector at an index, preferring the first.
(: %merge! (All (a) (-> (-> a a Any) (Vectorof a) Integer
                        (Vectorof a) Integer Integer (Vectorof a) Integer Integer Void)))
(define (%merge! less? to at left i left-end right j right-end)
  (cond [(and (< j right-end)
              (or (= i left-end) (less? (vector-ref right j) (vector-ref left i))))
         (vector-set! to at (vector-ref right j))
         (%merge! less? to (+ at 1) left i left-end right (+ j 1) right-end)]
        [(< i left-end)
         (vector-set! to at (vector-ref left i))
         (%merge! less? to (+ at 1) left (+ i 1) left-end right j right-end)]))

;;> %sorted? | | Whether no item in a range of a vector is less than the one before it.
(: %sorted? (All (a) (-> (-> a a Any) (Vectorof a) Integer Integer Boolean)))
(define (%sorted? less? items start end)
  (or (>= (+ start 1) end)
      (and (not (less? (vector-ref items (+ start 1)) (vector-ref items start)))
           (%sorted? less? items (+ start 1) end))))

;;> %sort-by-key | | Sorts a private vector by the keys of its items, or if key is #f by the items.
(: %sort-by-key (All (a b) (-> Symbol (-> b b Any) (U False (-> a b)) (Mutable-Vectorof a) (Mutable-Vectorof a))))
(define (%sort-by-key who less? key items)
  (cond [key
         (%expect-procedure who key)
         (%expect-procedure who less?)
         (let ([keyed (vector-map (lambda ([x : a]) (cons (key x) x)) items)]
               [key-less? (lambda ([x : (Pairof b a)] [y : (Pairof b a)]) (less? (car x) (car y)))])
           (vector-map (lambda ([x : (Pairof b a)]) (cdr x)) (%sort-vector who key-less? keyed)))]
        [else (%unchecked (%sort-vector who less? items))]))

;;> sort | racket/base | Sorts a list stably, by a comparison of its items or of their #:key.
(: sort (All (a b)
          (case-> (->* ((Listof a) (-> a a Any)) (#:key False #:cache-keys? Any) (Listof a))
                  (->* ((Listof a) (-> b b Any) #:key (-> a b)) (#:cache-keys? Any) (Listof a))
                  (->* ((Listof a) (-> a a Any)) (#:key (U False (-> a a)) #:cache-keys? Any) (Listof a)))))
(define (sort items less? #:key [key #f] #:cache-keys? [cache-keys? #f])
  (%expect-list 'sort items)
  (vector->list (%unchecked (%sort-by-key 'sort less? key (list->vector items)))))

;;> vector-sort | racket/vector | A sorted copy of a vector, or of a range of it.
(: vector-sort
   (All (a b)
     (case-> (->* ((Vectorof a) (-> a a Any)) (Integer (U False Integer) #:key (U False (-> a a)) #:cache-keys? Any)
                  (Mutable-Vectorof a))
             (->* ((Vectorof a) (-> b b Any) #:key (-> a b)) (Integer (U False Integer) #:cache-keys? Any)
                  (Mutable-Vectorof a)))))
(define (vector-sort items less? [start 0] [end #f] #:key [key #f] #:cache-keys? [cache-keys? #f])
  (%unchecked (%sort-by-key 'vector-sort less? key (%subvector 'vector-sort items start end))))

;;> vector-sort! | racket/vector | Sorts a vector, or a range of it, in place.
(: vector-sort!
   (All (a b)
     (case-> (->* ((Vectorof a) (-> a a Any)) (Integer (U False Integer) #:key (U False (-> a a)) #:cache-keys? Any) Void)
             (->* ((Vectorof a) (-> b b Any) #:key (-> a b)) (Integer (U False Integer) #:cache-keys? Any) Void))))
(define (vector-sort! items less? [start 0] [end #f] #:key [key #f] #:cache-keys? [cache-keys? #f])
  (%expect-mutable-vector 'vector-sort! items)
  (%unchecked
   (vector-copy! items start (%sort-by-key 'vector-sort! less? key (%subvector 'vector-sort! items start end)))))

;;> %subvector | | A fresh copy of a vector from a start to an end, which is #f for its length.
(: %subvector (All (a) (-> Symbol (Vectorof a) Integer (U False Integer) (Mutable-Vectorof a))))
(define (%subvector who items start end)
  (vector-copy items start (%vector-range who items start end)))
