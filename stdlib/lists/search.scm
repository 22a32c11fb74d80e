;;> member | r7rs/base r7rs/r5rs racket/base srfi/1 | The first tail of a list that starts with a value, by equal? or a given comparison, or #f.
(: member (All (a b) (case-> (-> Any (Listof a) (U False (Pairof a (Listof a))))
                             (-> b (Listof a) (-> b a Any) (U False (Pairof a (Listof a)))))))
(define member
  (case-lambda
    [(x items) (member@equal x items)]
    [(x items same?) (%find-tail 'member (%comparing 'member same? x) items)]))

;;> assoc | r7rs/base r7rs/r5rs racket/base srfi/1 | The first pair in a list with a key, by equal? or a given comparison, or #f.
(: assoc (All (k v b) (case-> (-> Any (Listof (Pairof k v)) (U False (Pairof k v)))
                              (-> b (Listof (Pairof k v)) (-> b k Any) (U False (Pairof k v))))))
(define assoc
  (case-lambda
    [(key entries) (assoc@equal key entries)]
    [(key entries same?) (%find-entry 'assoc (%comparing 'assoc same? key) entries)]))

;;> %comparing | | The predicate that compares a value, on the left, with its argument.
(: %comparing (All (a b) (-> Symbol (-> a b Any) a (-> b Any))))
(define (%comparing who same? x)
  (%expect-procedure who same?)
  (lambda (y) (same? x y)))

;;> %on-key | | The predicate that applies another to the car of an entry of a list.
(: %on-key (All (k) (-> Symbol (-> k Any) Any (-> (Pairof k Any) Any))))
(define (%on-key who test entries)
  (%expect-procedure who test)
  (lambda (entry)
    (if (pair? entry) (test (car entry)) (%wrong-type who "a list of pairs" entries))))

;;> %find-entry | | The first pair in a list whose car satisfies a predicate, or #f.
(: %find-entry (All (k v) (-> Symbol (-> k Any) (Listof (Pairof k v)) (U False (Pairof k v)))))
(define (%find-entry who test entries)
  (%find who (%on-key who test entries) entries))

;;> %find | | The first item of a list that satisfies a predicate, or #f.
(: %find (All (a) (-> Symbol (-> a Any) (Listof a) (U False a))))
(define (%find who test items)
  (let ([tail (%find-tail who test items)])
    (and tail (car tail))))

;;> memf | racket/base | The first tail of a list whose first item satisfies a predicate, or #f.
(: memf (All (a) (-> (-> a Any) (Listof a) (U False (Pairof a (Listof a))))))
(define (memf test items)
  (%find-tail 'memf test items))

;;> findf | racket/base | The first item of a list that satisfies a predicate, or #f.
(: findf (All (a b) (case-> (-> (-> a Any : #:+ b) (Listof a) (U False (∩ a b)))
                            (-> (-> a Any) (Listof a) (U False a)))))
(define (findf test items)
  (%unchecked (%find 'findf test items)))

;;> assf | racket/base | The first pair in a list whose car satisfies a predicate, or #f.
(: assf (All (k v) (-> (-> k Any) (Listof (Pairof k v)) (U False (Pairof k v)))))
(define (assf test entries)
  (%find-entry 'assf test entries))

;;> %remove-first | | A list without its first item that satisfies a predicate.
(: %remove-first (All (a) (-> Symbol (-> a Any) (Listof a) (Listof a))))
(define (%remove-first who test items)
  (let ([i (%find-index who test items)])
    (if i (append (take items i) (list-tail items (+ i 1))) items)))

;;> remove | racket/base | A list without the first item that is a value, by equal? or a given comparison.
(: remove (All (a b) (case-> (-> Any (Listof a) (Listof a))
                             (-> b (Listof a) (-> b a Any) (Listof a)))))
(define (remove x items [same? equal?])
  (%remove-first 'remove (%comparing 'remove same? x) items))

;;> remove* | racket/base | The second list without the items that are in the first, by equal? or a given comparison.
(: remove* (All (a b) (case-> (-> (Listof Any) (Listof b) (Listof b))
                              (-> (Listof a) (Listof b) (-> a b Any) (Listof b)))))
(define (remove* unwanted items [same? equal?])
  (%expect-traversal 'remove* same? unwanted)
  (%select 'remove* #f (lambda ([y : b]) (%any 'remove* (lambda (x) (same? x y)) unwanted)) items))

;;> remf | racket/list | A list without its first item that satisfies a predicate.
(: remf (All (a) (-> (-> a Any) (Listof a) (Listof a))))
(define (remf test items)
  (%remove-first 'remf test items))

;;> remf* | racket/list | A list without the items that satisfy a predicate.
(: remf* (All (a) (-> (-> a Any) (Listof a) (Listof a))))
(define (remf* test items)
  (%select 'remf* #f test items))

;;> index-of | racket/list | The index of a value in a list, by equal? or a given comparison, or #f.
(: index-of (All (a b) (case-> (-> (Listof a) Any (U False Index))
                               (-> (Listof a) b (-> a b Any) (U False Index)))))
(define (index-of items x [same? equal?])
  (%expect-procedure 'index-of same?)
  (%find-index 'index-of (lambda ([item : a]) (same? item x)) items))

;;> index-where | racket/list | The index of the first item of a list that satisfies a predicate, or #f.
(: index-where (All (a) (-> (Listof a) (-> a Any) (U False Index))))
(define (index-where items test)
  (%find-index 'index-where test items))

;;> %indexes | | The indices of the items of a list that satisfy a predicate.
(: %indexes (All (a) (-> Symbol (-> a Any) (Listof a) (Listof Index))))
(define (%indexes who test items)
  (%expect-traversal who test items)
  (filter-map (lambda ([item : a] [i : Index]) (and (test item) i)) items (range (length items))))

;;> indexes-of | racket/list | Every index of a value in a list, by equal? or a given comparison.
(: indexes-of (All (a b) (case-> (-> (Listof a) Any (Listof Index))
                                 (-> (Listof a) b (-> a b Any) (Listof Index)))))
(define (indexes-of items x [same? equal?])
  (%expect-procedure 'indexes-of same?)
  (%indexes 'indexes-of (lambda ([item : a]) (same? item x)) items))

;;> indexes-where | racket/list | The indices of the items of a list that satisfy a predicate.
(: indexes-where (All (a) (-> (Listof a) (-> a Any) (Listof Index))))
(define (indexes-where items test)
  (%indexes 'indexes-where test items))

;;> %extreme | | The first item of a list whose real key no other is better than.
(: %extreme (All (a) (-> Symbol (-> Real Real Boolean) (-> a Real) (Listof a) a)))
(define (%extreme who better? key items)
  (define (checked-key [item : a]) : Real
    (let ([k (key item)])
      (if (real? k) k (%wrong-type who "a real number from the procedure" k))))
  (%expect-traversal who key items)
  (when (null? items)
    (%bad-argument who "there are no items to choose from"))
  (let walk ([best : a (car items)] [best-key : Real (checked-key (car items))] [rest : (Listof a) (cdr items)])
    (if (null? rest)
        best
        (let ([k (checked-key (car rest))])
          (if (better? k best-key)
              (walk (car rest) k (cdr rest))
              (walk best best-key (cdr rest)))))))

;;> argmin | racket/list | The first item of a list for which a procedure gives the least number.
(: argmin (All (a) (-> (-> a Real) (Listof a) a)))
(define (argmin key items)
  (%extreme 'argmin < key items))

;;> argmax | racket/list | The first item of a list for which a procedure gives the greatest number.
(: argmax (All (a) (-> (-> a Real) (Listof a) a)))
(define (argmax key items)
  (%extreme 'argmax > key items))

;;> %classifier | | A procedure that numbers the classes of keys under a comparison, from 0 in order of first appearance.
(: %classifier (All (k) (-> Symbol (-> k k Any) (-> k Integer))))
(define (%classifier who same?)
  (define table : (U False (Mutable-HashTable k Integer))
    (cond [(eq? same? equal?) (make-hash)]
          [(eq? same? eqv?) (make-hasheqv)]
          [(eq? same? eq?) (make-hasheq)]
          [else #f]))
  (define seen : (Listof (Pairof k Integer)) '())
  (define classes : Integer 0)
  (%expect-procedure who same?)
  (lambda (key)
    (or (if table
            (hash-ref table key #f)
            (let ([entry (%find-entry who (lambda ([earlier : k]) (same? earlier key)) seen)])
              (and entry (cdr entry))))
        (let ([class classes])
          (if table (hash-set! table key class) (set! seen (cons (cons key class) seen)))
          (set! classes (+ class 1))
          class))))

;;> %distinct | | The items of a list whose keys are the first of their class, or with no key the items that are.
(: %distinct (All (a k) (-> Symbol (-> k k Any) (-> a k) (Listof a) (Listof a))))
(define (%distinct who same? key items)
  (define classify (%classifier who same?))
  (%expect-traversal who key items)
  (let walk : (Listof a) ([classes : Integer 0] [rest : (Listof a) items])
    (cond [(null? rest) '()]
          [(= (classify (key (car rest))) classes) (cons (car rest) (walk (+ classes 1) (cdr rest)))]
          [else (walk classes (cdr rest))])))

;;> remove-duplicates | racket/list | A list without the items that, or whose #:key, appeared earlier.
(: remove-duplicates
   (All (a k) (case-> (->* ((Listof a)) ((-> a a Any) #:key (U False (-> a a))) (Listof a))
                      (->* ((Listof a) #:key (U False (-> a k))) (Listof a))
                      (->* ((Listof a) #:key (-> a k)) ((-> k k Any)) (Listof a)))))
(define (remove-duplicates items [same? equal?] #:key [key #f])
  (%unchecked (%distinct 'remove-duplicates same? (or key values) items)))

;;> check-duplicates | racket/list | The first item of a list that, or whose #:key, appeared earlier; or else the #:default.
(: check-duplicates
   (All (a k d) (case-> (->* ((Listof a)) ((-> a a Any)) (U False a))
                        (->* ((Listof a) #:key (-> a k)) ((-> k k Any)) (U False a))
                        (->* ((Listof a) #:default (-> d)) ((-> a a Any)) (U a d))
                        (->* ((Listof a) #:key (-> a k) #:default (-> d)) ((-> k k Any)) (U a d)))))
(define (check-duplicates items [same? equal?] #:key [key values] #:default [default #f])
  (%expect-traversal 'check-duplicates key items)
  (%unchecked
   (let ([classify (%classifier 'check-duplicates same?)])
     (let walk ([classes 0] [rest items])
       (cond [(null? rest) (if (procedure? default) (default) default)]
             [(= (classify (key (car rest))) classes) (walk (+ classes 1) (cdr rest))]
             [else (car rest)])))))

;;> group-by | racket/list | The items of a list in groups with the same key, in order of first appearance.
(: group-by (All (a k) (->* ((-> a k) (Listof a)) ((-> k k Any)) (Listof (Listof a)))))
(define (group-by key items [same? equal?])
  (%expect-traversal 'group-by key items)
  (let* ([classify (%classifier 'group-by same?)]
         [classes (map (lambda ([item : a]) (classify (key item))) items)]
         [groups : (Mutable-Vectorof (Listof a)) (make-vector (+ 1 (foldl max -1 classes)) '())])
    (for-each (lambda ([item : a] [class : Integer])
                (vector-set! groups class (cons item (vector-ref groups class))))
              (reverse items)
              (reverse classes))
    (vector->list groups)))
