;;> %prepare | | The state of one traversal of a query. A thunk gives the other sources and the parameters, if they are needed.
;;> %from | | What to traverse for a source of a query: itself, unless a table has taken it on.
;;> %matches | | The elements of a source of a query that have a key, given a thunk of the stream of its keys and elements.
;;> query->sql | tscheme/base tscheme/data | The SQL that a query sends to its database, or #f if it runs wholly in memory.
;; A table's rows cover the first width sources. While one of them is current, each of those sources has just its element.
(struct traversal ([rows : (U False (Streamof (Listof Any)))]
                   [width : Index]
                   [sql : (U False String)]
                   [current : (Listof Any) #:mutable]
                   [indexes : (Listof (Pairof Integer (HashTable Any (Boxof (Listof Any))))) #:mutable]))

(: %prepare (-> Any Any (-> (Pairof (Listof Any) (Listof Any))) Any))
(define (%prepare plan first inputs)
  (if (%table? first)
      (let*-values ([(inputs) (inputs)]
                    [(rows width sql) (%statement (%unchecked plan) first (car inputs) (cdr inputs))])
        (traversal rows width sql '() '()))
      (traversal #f 0 #f '() '())))

(: joined (-> traversal Integer (Listof Any)))
(define (joined state source)
  (let ([element (list-ref (traversal-current state) source)])
    (if (missing? element) '() (list element))))

(: %from (All (s) (-> Any Integer s s)))
(define (%from state source elements)
  (%unchecked
   (cond [(>= source (traversal-width state)) (%expect-source 'from elements) elements]
         [(> source 0) (joined state source)]
         [else (%stream-map1 (lambda (row) (set-traversal-current! state row) (car row)) (traversal-rows state))])))

(: %matches (All (a) (-> Any Integer Any (-> (Streamof (Pairof Any a))) (Listof a))))
(define (%matches state source key entries)
  (%unchecked
   (cond [(< source (traversal-width state)) (joined state source)]
         [(assq source (traversal-indexes state))
          => (lambda (built) (let ([found (hash-ref (cdr built) key #f)]) (if found (unbox found) '())))]
         [else (let-values ([(index groups) (%gather (entries))])
                 (set-traversal-indexes! state (cons (cons source index) (traversal-indexes state)))
                 (%matches state source key entries))])))

(: query->sql (-> (Streamof Any) (U False String)))
(define (query->sql query)
  (let ([prepare (%planner query)])
    (unless prepare
      (%bad-argument 'query->sql "expected the stream of a query, given" query))
    (%unchecked (traversal-sql (prepare)))))

;;> %gather | | A table from each key in a stream of pairs to a box of its values, and those entries in order of first appearance.
(: %gather (All (k v) (-> (Streamof (Pairof k v))
                          (Values (HashTable k (Boxof (Listof v))) (Listof (Pairof k (Boxof (Listof v))))))))
(define (%gather entries)
  (define table : (Mutable-HashTable k (Boxof (Listof v))) (make-hash))
  (define groups : (Listof (Pairof k (Boxof (Listof v)))) '())
  (%each entries
         (lambda ([entry : (Pairof k v)])
           (let ([items (hash-ref table (car entry) #f)])
             (if items
                 (set-box! items (cons (cdr entry) (unbox items)))
                 (let ([items : (Boxof (Listof v)) (box (list (cdr entry)))])
                   (hash-set! table (car entry) items)
                   (set! groups (cons (cons (car entry) items) groups))))
             #t)))
  (for ([group (in-list groups)])
    (set-box! (cdr group) (reverse (unbox (cdr group)))))
  (values table (reverse groups)))

;;> %groups | | The records that a group clause makes of a stream of keys and items.
(: %groups (All (k v) (-> (Streamof (Pairof k v)) (Listof (Record [key : k] [items : (Listof v)])))))
(define (%groups entries)
  (let-values ([(table groups) (%gather entries)])
    (for/list ([group (in-list groups)])
      (record [key (car group)] [items (unbox (cdr group))]))))

;;> %or-missing | | The matches of a left-join, or if there are none just missing.
(: %or-missing (All (a) (-> (Listof a) (Listof (U a Missing)))))
(define (%or-missing matches)
  (if (null? matches) (list missing) matches))

;;> %count-down! | | Takes one from the rows that a limit allows, and tells whether there was one.
;;> %any-left? | | Whether a limit allows another row.
(: %any-left? (-> (Boxof Integer) Boolean))
(: %count-down! (-> (Boxof Integer) Boolean))
(define (%any-left? left)
  (> (unbox left) 0))
(define (%count-down! left)
  (and (%any-left? left) (begin (set-box! left (- (unbox left) 1)) #t)))

;;> %run-in-order | | Runs the thunks that an order-by has kept, in the order of their keys, while they return true.
(: %run-in-order (-> Any Boolean))
(define (%run-in-order waiting)
  (%unchecked (%each (%sorted-thunks waiting) (lambda (rest) (rest)))))

;;> Order-Key | tscheme/base tscheme/data | The type of what order-by can compare: reals, strings, symbols, characters, booleans, dates, missing, and lists of those.
(define-type Order-Key (U Real String Symbol Char Boolean Date Missing (Listof Order-Key)))
