;; SRFI 1: folds, unfolds, maps and searches. A name with a ! does not reuse its arguments here; see reuse.scm.

;;> list-tabulate | srfi/1 | The list of the results of a procedure on 0, 1 and so on below n.
(: list-tabulate (All (a) (-> Integer (-> Index a) (Listof a))))
(define (list-tabulate n f)
  (%tabulate 'list-tabulate n f))

;;> %adjacent | | Whether a relation holds between each item of a list and the next.
(: %adjacent (All (a) (-> (-> a a Any) (Listof a) Boolean)))
(define (%adjacent related? items)
  (or (null? items)
      (null? (cdr items))
      (and (related? (car items) (cadr items))
           (%adjacent related? (cdr items)))))

;;> list= | srfi/1 | Whether lists have the same items in the same order, under a comparison.
(: list= (All (a) (-> (-> a a Any) (Listof a) * Boolean)))
(define (list= same? . lists)
  (%expect-lists 'list= same? lists)
  (%adjacent (lambda ([left : (Listof a)] [right : (Listof a)])
               (and (= (length left) (length right))
                    (= (length left) (%common-length 'list= left right same?))))
             lists))

;;> %expect-lists | | Checks for a procedure and a list of proper lists.
(: %expect-lists (-> Symbol Any (Listof Any) Void))
(define (%expect-lists who f lists)
  (%expect-procedure who f)
  (%for-each who (lambda (items) (%expect-list who items)) lists))

;;> count@srfi | srfi/1 | How many times a predicate is true of the items of lists, as far as the shortest.
(: count@srfi (All (a b ...) (-> (-> a b ... b Any) (Listof a) (Listof b) ... b Index)))
(define (count@srfi test items . more)
  (%across %count 'count test items more))

;;> fold | srfi/1 | Combines each item of lists, from the left, with the result so far.
(: fold (All (a b c d e)
          (case-> (-> (-> a b b) b (Listof a) b)
                  (-> (-> a b c c) c (Listof a) (Listof b) c)
                  (-> (-> a b c d d) d (Listof a) (Listof b) (Listof c) d)
                  (-> (-> a b c d e e) e (Listof a) (Listof b) (Listof c) (Listof d) e))))
(define (fold f initial items . more)
  (%unchecked (if (null? more) (%fold 'fold f initial items) (%fold-lists 'fold #t f initial items more))))

;;> fold-right | srfi/1 | Combines each item of lists, from the right, with the result so far.
(: fold-right (All (a b c d e)
                (case-> (-> (-> a b b) b (Listof a) b)
                        (-> (-> a b c c) c (Listof a) (Listof b) c)
                        (-> (-> a b c d d) d (Listof a) (Listof b) (Listof c) d)
                        (-> (-> a b c d e e) e (Listof a) (Listof b) (Listof c) (Listof d) e))))
(define (fold-right f initial items . more)
  (%unchecked
   (if (null? more) (%fold-right 'fold-right f initial items) (%fold-lists 'fold-right #f f initial items more))))

;;> %tail-rows | | The lists themselves, their cdrs, the cdrs of those and so on, as far as the shortest.
(: %tail-rows (All (a) (-> Symbol (Listof a) (Listof (Listof a)) (Listof (Listof (Listof a))))))
(define (%tail-rows who items more)
  (let walk : (Listof (Listof (Listof a))) ([n : Integer (%shortest-list who items more)]
                                            [row : (Listof (Listof a)) (cons items more)])
    (if (eq? n 0)
        '()
        (cons row (walk (- n 1) (%map who (lambda ([tail : (Listof a)]) (cdr tail)) row))))))

;;> %fold-rows | | Folds from the left, passing a procedure the items of each row and then the result so far.
(: %fold-rows (All (r) (-> Symbol Procedure r (Listof (Listof Any)) r)))
(define (%fold-rows who f initial rows)
  (%expect-procedure who f)
  (%fold who (lambda ([row : (Listof Any)] [result : r]) : r (%unchecked (apply f (append row (list result)))))
         initial rows))

;;> pair-fold | srfi/1 | Combines each pair of lists, from the left, with the result so far.
(: pair-fold (All (r a b)
               (case-> (-> (-> (Pairof a (Listof a)) r r) r (Listof a) r)
                       (-> (-> (Pairof a (Listof a)) (Pairof b (Listof b)) r r) r (Listof a) (Listof b) r))))
(define (pair-fold f initial items . more)
  (%unchecked (%fold-rows 'pair-fold f initial (%tail-rows 'pair-fold items more))))

;;> pair-fold-right | srfi/1 | Combines each pair of lists, from the right, with the result so far.
(: pair-fold-right (All (r a b)
                     (case-> (-> (-> (Pairof a (Listof a)) r r) r (Listof a) r)
                             (-> (-> (Pairof a (Listof a)) (Pairof b (Listof b)) r r) r (Listof a) (Listof b) r))))
(define (pair-fold-right f initial items . more)
  (%unchecked (%fold-rows 'pair-fold-right f initial (reverse (%tail-rows 'pair-fold-right items more)))))

;;> pair-for-each | srfi/1 | Calls a procedure on each pair of lists, in order.
(: pair-for-each (All (a b ...) (-> (-> (Pairof a (Listof a)) (Pairof b (Listof b)) ... b AnyValues)
                                    (Listof a) (Listof b) ... b Void)))
(define (pair-for-each f items . more)
  (%unchecked (%for-each 'pair-for-each (%spread 'pair-for-each f) (%tail-rows 'pair-for-each items more))))

;;> reduce | srfi/1 | Folds a list from the left, starting with its first item; a default if it is empty.
(: reduce (All (a d) (-> (-> a a a) d (Listof a) (U a d))))
(define (reduce f default items)
  (%expect-traversal 'reduce f items)
  (if (null? items) default (%fold 'reduce f (car items) (cdr items))))

;;> reduce-right | srfi/1 | Folds a list from the right, starting with its last item; a default if it is empty.
(: reduce-right (All (a d) (-> (-> a a a) d (Listof a) (U a d))))
(define (reduce-right f default items)
  (%expect-traversal 'reduce-right f items)
  (reduce f default (reverse items)))

;;> unfold | srfi/1 | The list of the items made from a seed and its successors, until a predicate says to stop.
(: unfold (All (s a) (->* ((-> s Any) (-> s a) (-> s s) s) ((-> s (Listof a))) (Listof a))))
(define (unfold stop? item next seed [tail (lambda (seed) '())])
  (%expect-procedures 'unfold (list stop? item next tail))
  (let grow : (Listof a) ([seed : s seed])
    (if (stop? seed)
        (tail seed)
        (cons (item seed) (grow (next seed))))))

;;> unfold-right | srfi/1 | Conses the items made from a seed and its successors onto a tail, until a predicate says to stop.
(: unfold-right (All (s a) (->* ((-> s Any) (-> s a) (-> s s) s) ((Listof a)) (Listof a))))
(define (unfold-right stop? item next seed [tail '()])
  (%expect-procedures 'unfold-right (list stop? item next))
  (let grow ([seed : s seed] [items : (Listof a) tail])
    (if (stop? seed)
        items
        (let ([x (item seed)])
          (grow (next seed) (cons x items))))))

;;> map-in-order | srfi/1 | The same as map, which works from left to right.
;;> map! | srfi/1 | The same as map.
(: map-in-order (All (c a b ...) (-> (-> a b ... b c) (Listof a) (Listof b) ... b (Listof c))))
(: map! (All (c a b ...) (-> (-> a b ... b c) (Listof a) (Listof b) ... b (Listof c))))
(define (map-in-order f items . more)
  (%across %map 'map-in-order f items more))
(define (map! f items . more)
  (%across %map 'map! f items more))

;;> append-map@srfi | srfi/1 | Joins the lists that a procedure gives for the items of lists, as far as the shortest.
(: append-map@srfi (All (c a b ...) (-> (-> a b ... b (Listof c)) (Listof a) (Listof b) ... b (Listof c))))
(define (append-map@srfi f items . more)
  (%across %append-map 'append-map f items more))

;;> append-map! | srfi/1 | The same as append-map.
(: append-map! (All (c a b ...) (-> (-> a b ... b (Listof c)) (Listof a) (Listof b) ... b (Listof c))))
(define (append-map! f items . more)
  (%across %append-map 'append-map! f items more))

;;> filter-map@srfi | srfi/1 | The true results of a procedure on the items of lists, as far as the shortest.
(: filter-map@srfi (All (c a b ...) (-> (-> a b ... b c) (Listof a) (Listof b) ... b (Listof (Except c False)))))
(define (filter-map@srfi f items . more)
  (%across %filter-map 'filter-map f items more))

;;> filter! | srfi/1 | The same as filter.
(: filter! (All (a) (-> (-> a Any) (Listof a) (Listof a))))
(define (filter! test items)
  (%select 'filter! #t test items))

;;> partition! | srfi/1 | The same as partition.
(: partition! (All (a) (-> (-> a Any) (Listof a) (Values (Listof a) (Listof a)))))
(define (partition! test items)
  (%partition 'partition! test items))

;;> remove@srfi | srfi/1 | The items of a list that do not satisfy a predicate.
(: remove@srfi (All (a b) (case-> (-> (-> a Any : #:- (! b)) (Listof a) (Listof (Except a b)))
                                  (-> (-> a Any) (Listof a) (Listof a)))))
(define (remove@srfi test items)
  (%unchecked (%select 'remove #f test items)))

;;> remove! | srfi/1 | The same as remove.
(: remove! (All (a) (-> (-> a Any) (Listof a) (Listof a))))
(define (remove! test items)
  (%select 'remove! #f test items))

;;> find | srfi/1 | The first item of a list that satisfies a predicate, or #f.
(: find (All (a b) (case-> (-> (-> a Any : #:+ b) (Listof a) (U False (∩ a b)))
                           (-> (-> a Any) (Listof a) (U False a)))))
(define (find test items)
  (%unchecked (%find 'find test items)))

;;> find-tail | srfi/1 | The first tail of a list whose first item satisfies a predicate, or #f.
(: find-tail (All (a) (-> (-> a Any) (Listof a) (U False (Pairof a (Listof a))))))
(define (find-tail test items)
  (%find-tail 'find-tail test items))

;;> any | srfi/1 | The first true result of a procedure on the items of lists, or #f.
(: any (All (a c b ...) (-> (-> a b ... b c) (Listof a) (Listof b) ... b (U False c))))
(define (any f items . more)
  (%unchecked (if (null? more) (%any 'any f items) (%quantify 'any #f f items more))))

;;> every | srfi/1 | #f if a procedure gives that for some items of lists, and otherwise its last result or #t.
(: every (All (a c d b ...)
           (case-> (-> (-> a c : d) (Listof a) (U True c) : #:+ ((Listof d) @ 1) #:- (! (Listof d) @ 1))
                   (-> (-> a b ... b c) (Listof a) (Listof b) ... b (U True c)))))
(define (every f items . more)
  (%unchecked (if (null? more) (%every 'every f items) (%quantify 'every #t f items more))))

;;> list-index | srfi/1 | The first index at which the items of lists satisfy a predicate, or #f.
(: list-index (All (a b ...) (-> (-> a b ... b Any) (Listof a) (Listof b) ... b (U False Index))))
(define (list-index test items . more)
  (%unchecked
   (if (null? more)
       (%find-index 'list-index test items)
       (let ([test (%spread 'list-index test)])
         (let walk ([i 0] [rests (cons items more)])
           (cond [(not (andmap pair? rests)) (%shortest-list 'list-index items more) #f]
                 [(test (map car rests)) i]
                 [else (walk (%next-step 'list-index i items more) (map cdr rests))]))))))

;;> take-while | srfi/1 | The longest prefix of a list whose items satisfy a predicate.
;;> take-while! | srfi/1 | The same as take-while.
(: take-while (All (a b) (case-> (-> (-> a Any : #:+ b) (Listof a) (Listof (∩ a b)))
                                 (-> (-> a Any) (Listof a) (Listof a)))))
(: take-while! (All (a) (-> (-> a Any) (Listof a) (Listof a))))
(define (take-while test items)
  (%unchecked (take items (%span-length 'take-while test items))))
(define (take-while! test items)
  (take items (%span-length 'take-while! test items)))

;;> drop-while | srfi/1 | A list without the longest prefix whose items satisfy a predicate.
(: drop-while (All (a) (-> (-> a Any) (Listof a) (Listof a))))
(define (drop-while test items)
  (drop items (%span-length 'drop-while test items)))

;;> span | srfi/1 | The longest prefix of a list whose items satisfy a predicate, and the rest.
;;> span! | srfi/1 | The same as span.
(: span (All (a b) (case-> (-> (-> a Any : #:+ b) (Listof a) (Values (Listof (∩ a b)) (Listof a)))
                           (-> (-> a Any) (Listof a) (Values (Listof a) (Listof a))))))
(: span! (All (a) (-> (-> a Any) (Listof a) (Values (Listof a) (Listof a)))))
(define (span test items)
  (%unchecked (%span 'span test items)))
(define (span! test items)
  (%span 'span! test items))

;;> break | srfi/1 | The longest prefix of a list in which no item satisfies a predicate, and the rest.
;;> break! | srfi/1 | The same as break.
(: break (All (a) (-> (-> a Any) (Listof a) (Values (Listof a) (Listof a)))))
(: break! (All (a) (-> (-> a Any) (Listof a) (Values (Listof a) (Listof a)))))
(define (break test items)
  (split-at items (or (%find-index 'break test items) (length items))))
(define (break! test items)
  (split-at items (or (%find-index 'break! test items) (length items))))

;;> delete | srfi/1 | A list without the items that are a value, by equal? or a given comparison.
;;> delete! | srfi/1 | The same as delete.
(: delete (All (a b) (case-> (-> Any (Listof a) (Listof a)) (-> b (Listof a) (-> b a Any) (Listof a)))))
(: delete! (All (a b) (case-> (-> Any (Listof a) (Listof a)) (-> b (Listof a) (-> b a Any) (Listof a)))))
(define (delete x items [same? equal?])
  (%select 'delete #f (%comparing 'delete same? x) items))
(define (delete! x items [same? equal?])
  (%select 'delete! #f (%comparing 'delete! same? x) items))

;;> delete-duplicates | srfi/1 | A list without the items that appeared earlier, by equal? or a given comparison.
;;> delete-duplicates! | srfi/1 | The same as delete-duplicates.
(: delete-duplicates (All (a) (->* ((Listof a)) ((-> a a Any)) (Listof a))))
(: delete-duplicates! (All (a) (->* ((Listof a)) ((-> a a Any)) (Listof a))))
(define (delete-duplicates items [same? equal?])
  (%distinct 'delete-duplicates same? (lambda ([x : a]) x) items))
(define (delete-duplicates! items [same? equal?])
  (%distinct 'delete-duplicates! same? (lambda ([x : a]) x) items))

;;> alist-delete | srfi/1 | An association list without the entries for a key, by equal? or a given comparison.
;;> alist-delete! | srfi/1 | The same as alist-delete.
(: alist-delete (All (k v b) (case-> (-> Any (Listof (Pairof k v)) (Listof (Pairof k v)))
                                     (-> b (Listof (Pairof k v)) (-> b k Any) (Listof (Pairof k v))))))
(: alist-delete! (All (k v b) (case-> (-> Any (Listof (Pairof k v)) (Listof (Pairof k v)))
                                      (-> b (Listof (Pairof k v)) (-> b k Any) (Listof (Pairof k v))))))
(define (alist-delete key entries [same? equal?])
  (%select 'alist-delete #f (%on-key 'alist-delete (%comparing 'alist-delete same? key) entries) entries))
(define (alist-delete! key entries [same? equal?])
  (alist-delete key entries same?))
