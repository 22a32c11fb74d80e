;; SRFI 132: sorting. Every sort is stable.

;;> list-sorted? | srfi/132 | Whether no item of a list is less than the one before it.
(: list-sorted? (All (a) (-> (-> a a Any) (Listof a) Boolean)))
(define (list-sorted? less? items)
  (%expect-traversal 'list-sorted? less? items)
  (%adjacent (lambda ([x : a] [y : a]) (not (less? y x))) items))

;;> vector-sorted? | srfi/132 | Whether no item of a vector, or of a range of it, is less than the one before it.
(: vector-sorted? (All (a) (->* ((-> a a Any) (Vectorof a)) (Integer Integer) Boolean)))
(define (vector-sorted? less? items [start 0] [end #f])
  (%expect-procedure 'vector-sorted? less?)
  (%sorted? less? items start (%vector-range 'vector-sorted? items start end)))

;;> list-sort | srfi/132 | Sorts a list.
;;> list-stable-sort | srfi/132 | The same as list-sort.
;;> list-sort! | srfi/132 | The same as list-sort.
;;> list-stable-sort! | srfi/132 | The same as list-sort.
(: list-sort (All (a) (-> (-> a a Any) (Listof a) (Listof a))))
(: list-stable-sort (All (a) (-> (-> a a Any) (Listof a) (Listof a))))
(: list-sort! (All (a) (-> (-> a a Any) (Listof a) (Listof a))))
(: list-stable-sort! (All (a) (-> (-> a a Any) (Listof a) (Listof a))))
(define (list-sort less? items)
  (%expect-list 'list-sort items)
  (vector->list (%sort-vector 'list-sort less? (list->vector items))))
(define list-stable-sort list-sort)
(define list-sort! list-sort)
(define list-stable-sort! list-sort)

;;> vector-sort@srfi | srfi/132 | A sorted copy of a vector, or of a range of it.
;;> vector-stable-sort | srfi/132 | The same as vector-sort.
(: vector-sort@srfi (All (a) (->* ((-> a a Any) (Vectorof a)) (Integer Integer) (Mutable-Vectorof a))))
(: vector-stable-sort (All (a) (->* ((-> a a Any) (Vectorof a)) (Integer Integer) (Mutable-Vectorof a))))
(define (vector-sort@srfi less? items [start 0] [end #f])
  (%sort-vector 'vector-sort less? (%subvector 'vector-sort items start end)))
(define vector-stable-sort vector-sort@srfi)

;;> vector-sort!@srfi | srfi/132 | Sorts a vector, or a range of it, in place.
;;> vector-stable-sort! | srfi/132 | The same as vector-sort!.
(: vector-sort!@srfi (All (a) (->* ((-> a a Any) (Vectorof a)) (Integer Integer) Void)))
(: vector-stable-sort! (All (a) (->* ((-> a a Any) (Vectorof a)) (Integer Integer) Void)))
(define (vector-sort!@srfi less? items [start 0] [end #f])
  (%sort-in-place! 'vector-sort! less? items start end))
(define vector-stable-sort! vector-sort!@srfi)

;;> %sort-in-place! | | Sorts a vector from a start to an end, which is #f for its length.
(: %sort-in-place! (All (a) (-> Symbol (-> a a Any) (Vectorof a) Integer (U False Integer) Void)))
(define (%sort-in-place! who less? items start end)
  (%expect-mutable-vector who items)
  (vector-copy! items start (%sort-vector who less? (%subvector who items start end))))

;;> list-merge | srfi/132 | Merges two sorted lists, preferring the first where items tie.
;;> list-merge! | srfi/132 | The same as list-merge.
(: list-merge (All (a) (-> (-> a a Any) (Listof a) (Listof a) (Listof a))))
(: list-merge! (All (a) (-> (-> a a Any) (Listof a) (Listof a) (Listof a))))
(define (list-merge less? left right)
  (%expect-lists 'list-merge less? (list left right))
  (let merge : (Listof a) ([xs : (Listof a) left] [ys : (Listof a) right])
    (cond [(null? xs) ys]
          [(null? ys) xs]
          [(less? (car ys) (car xs)) (cons (car ys) (merge xs (cdr ys)))]
          [else (cons (car xs) (merge (cdr xs) ys))])))
(define list-merge! list-merge)

;;> vector-merge | srfi/132 | Merges two sorted vectors, or ranges of them, into a fresh one.
;;> vector-merge! | srfi/132 | Merges two sorted vectors, or ranges of them, into a given one, from an index.
(: vector-merge
   (All (a) (->* ((-> a a Any) (Vectorof a) (Vectorof a)) (Integer Integer Integer Integer) (Mutable-Vectorof a))))
(: vector-merge!
   (All (a) (->* ((-> a a Any) (Vectorof a) (Vectorof a) (Vectorof a)) (Integer Integer Integer Integer Integer) Void)))
(define (vector-merge less? left right [start1 0] [end1 #f] [start2 0] [end2 #f])
  (merged 'vector-merge less? left start1 end1 right start2 end2))
(define (vector-merge! less? to left right [at 0] [start1 0] [end1 #f] [start2 0] [end2 #f])
  (%expect-mutable-vector 'vector-merge! to)
  (let ([items (merged 'vector-merge! less? left start1 end1 right start2 end2)])
    (%vector-range 'vector-merge! to at (+ (%expect-count 'vector-merge! at) (vector-length items)))
    (vector-copy! to at items)))

(: merged (All (a) (-> Symbol (-> a a Any) (Vectorof a) Integer (U False Integer) (Vectorof a) Integer (U False Integer)
                       (Mutable-Vectorof a))))
(define (merged who less? left start1 end1 right start2 end2)
  (%expect-procedure who less?)
  (let* ([end1 (%vector-range who left start1 end1)]
         [end2 (%vector-range who right start2 end2)]
         [result (vector-append-subvectors left start1 end1 right start2 end2)])
    (%merge! less? result 0 left start1 end1 right start2 end2)
    result))

;;> %without-runs | | A list with only the first item of each run of neighbours that are the same.
(: %without-runs (All (a) (-> Symbol (-> a a Any) (Listof a) (Listof a))))
(define (%without-runs who same? items)
  (%expect-traversal who same? items)
  (reverse (%fold who
                  (lambda ([x : a] [kept : (Listof a)])
                    (if (and (pair? kept) (same? (car kept) x)) kept (cons x kept)))
                  '()
                  items)))

;;> list-delete-neighbor-dups | srfi/132 | A list with only the first item of each run of neighbours that are the same.
;;> list-delete-neighbor-dups! | srfi/132 | The same as list-delete-neighbor-dups.
(: list-delete-neighbor-dups (All (a) (-> (-> a a Any) (Listof a) (Listof a))))
(: list-delete-neighbor-dups! (All (a) (-> (-> a a Any) (Listof a) (Listof a))))
(define (list-delete-neighbor-dups same? items)
  (%without-runs 'list-delete-neighbor-dups same? items))
(define list-delete-neighbor-dups! list-delete-neighbor-dups)

;;> vector-delete-neighbor-dups | srfi/132 | A fresh vector with only the first item of each run of neighbours that are the same.
;;> vector-delete-neighbor-dups! | srfi/132 | Packs the first item of each run at the start of a range, and returns the new end.
(: vector-delete-neighbor-dups (All (a) (->* ((-> a a Any) (Vectorof a)) (Integer Integer) (Mutable-Vectorof a))))
(: vector-delete-neighbor-dups! (All (a) (->* ((-> a a Any) (Vectorof a)) (Integer Integer) Integer)))
(define (vector-delete-neighbor-dups same? items [start 0] [end #f])
  (firsts 'vector-delete-neighbor-dups same? items start end))
(define (vector-delete-neighbor-dups! same? items [start 0] [end #f])
  (%expect-mutable-vector 'vector-delete-neighbor-dups! items)
  (let ([kept (firsts 'vector-delete-neighbor-dups! same? items start end)])
    (vector-copy! items start kept)
    (+ start (vector-length kept))))

(: firsts (All (a) (-> Symbol (-> a a Any) (Vectorof a) Integer (U False Integer) (Mutable-Vectorof a))))
(define (firsts who same? items start end)
  (list->vector (%without-runs who same? (vector->list (%subvector who items start end)))))

;;> vector-find-median | srfi/132 | The middle item of a vector in sorted order, the mean of the middle two, or a default if it is empty.
;;> vector-find-median! | srfi/132 | Sorts a vector in place, and returns what vector-find-median does.
(: vector-find-median (All (a d m) (case-> (-> (-> Real Real Any) (Vectorof (∩ a Real)) d (U Real d))
                                           (-> (-> a a Any) (Vectorof a) d (-> a a m) (U a d m)))))
(: vector-find-median! (All (a d m) (case-> (-> (-> Real Real Any) (Vectorof (∩ a Real)) d (U Real d))
                                            (-> (-> a a Any) (Vectorof a) d (-> a a m) (U a d m)))))
(define (vector-find-median less? items default [mean average])
  (median (%sort-vector 'vector-find-median less? (%subvector 'vector-find-median items 0 #f)) default mean))
(define (vector-find-median! less? items default [mean average])
  (%sort-in-place! 'vector-find-median! less? items 0 #f)
  (median items default mean))

(: average (-> Real Real Real))
(define (average x y) (/ (+ x y) 2))

(: median (All (a d m) (-> (Vectorof a) d (-> a a m) (U a d m))))
(define (median sorted default mean)
  (let* ([size (vector-length sorted)]
         [middle (quotient size 2)])
    (cond [(= size 0) default]
          [(odd? size) (vector-ref sorted middle)]
          [else (mean (vector-ref sorted (- middle 1)) (vector-ref sorted middle))])))

;;> vector-select! | srfi/132 | The item that would be at offset k if a vector, or a range of it, were sorted.
;;> vector-separate! | srfi/132 | Moves the k least items of a vector, or of a range of it, to the front.
(: vector-select! (All (a) (->* ((-> a a Any) (Vectorof a) Integer) (Integer Integer) a)))
(: vector-separate! (All (a) (->* ((-> a a Any) (Vectorof a) Integer) (Integer Integer) Void)))
(define (vector-select! less? items k [start 0] [end #f])
  (let ([end (checked-end 'vector-select! less? items (+ (%expect-count 'vector-select! k) 1) start end)])
    (settle! less? items (+ start k) start end)
    (vector-ref items (+ start k))))
(define (vector-separate! less? items k [start 0] [end #f])
  (let ([end (checked-end 'vector-separate! less? items (%expect-count 'vector-separate! k) start end)])
    (when (< (+ start k) end)
      (settle! less? items (+ start k) start end))))

(: checked-end (-> Symbol Any Any Integer Integer (U False Integer) Index))
(define (checked-end who less? items needed start end)
  (%expect-procedure who less?)
  (%expect-mutable-vector who items)
  (let ([end (%vector-range who items start end)])
    (when (> needed (- end start))
      (%bad-argument who "the range has too few items; it needs" needed))
    end))

;; Quickselect, with three-way partitions so that equal items keep it linear.
(: settle! (All (a) (-> (-> a a Any) (Vectorof a) Integer Integer Integer Void)))
(define (settle! less? items target start end)
  (let ([pivot (vector-ref items (quotient (+ start end) 2))])
    (let split ([below : Integer start] [i : Integer start] [above : Integer end])
      (cond [(= i above)
             (cond [(< target below end) (settle! less? items target start below)]
                   [(and (<= above target) (< start above)) (settle! less? items target above end)])]
            [(less? (vector-ref items i) pivot)
             (vector-swap! items below i)
             (split (+ below 1) (+ i 1) above)]
            [(less? pivot (vector-ref items i))
             (vector-swap! items i (- above 1))
             (split below i (- above 1))]
            [else (split below (+ i 1) above)]))))
