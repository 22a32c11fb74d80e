;;> hash-ref! | racket/base | Returns the value for a key, first storing the default if there is none.
(: hash-ref! (All (k v) (case-> (-> (HashTable k v) k (-> v) v) (-> (HashTable k v) k (∩ v (Not Procedure)) v))))
(define (hash-ref! table key default)
  (cond [(or (not (hash? table)) (immutable? table)) (%bad-argument 'hash-ref! "expected a mutable hash table, given" table)]
        [(hash-has-key? table key) (hash-ref table key)]
        [else (let ([v (if (procedure? default) (default) default)])
                (hash-set! table key v)
                v)]))

;;> hash-update! | racket/base | Replaces the value for a key in a mutable table by a procedure of it, or of a default.
(: hash-update!
   (All (k v) (case-> (-> (HashTable k v) k (-> v v) Void)
                      (-> (HashTable k v) k (-> v v) (-> v) Void)
                      (-> (HashTable k v) k (-> v v) (∩ v (Not Procedure)) Void))))
(define hash-update!
  (case-lambda
    [(table key f) (hash-set! table key (f (%hash-fetch 'hash-update! #t f table key)))]
    [(table key f default) (hash-set! table key (f (%hash-fetch 'hash-update! #t f table key default)))]))

;;> hash-update | racket/base | Returns an immutable table with the value for a key replaced by a procedure of it, or of a default.
(: hash-update
   (All (k v) (case-> (-> (HashTable k v) k (-> v v) (Immutable-HashTable k v))
                      (-> (HashTable k v) k (-> v v) (-> v) (Immutable-HashTable k v))
                      (-> (HashTable k v) k (-> v v) (∩ v (Not Procedure)) (Immutable-HashTable k v)))))
(define hash-update
  (case-lambda
    [(table key f) (hash-set table key (f (%hash-fetch 'hash-update #f f table key)))]
    [(table key f default) (hash-set table key (f (%hash-fetch 'hash-update #f f table key default)))]))

;;> %for-each-entry | | Calls a procedure with the car and cdr of each pair in a list.
(: %for-each-entry (All (k v) (-> (-> k v AnyValues) (Listof (Pairof k v)) Void)))
(define (%for-each-entry f entries)
  (unless (null? entries)
    (f (caar entries) (cdar entries))
    (%for-each-entry f (cdr entries))))

;;> hash-for-each | racket/base | Calls a procedure with each key and value; a true third argument asks for the order of the keys.
(: hash-for-each
   (All (k v) (case-> (->* ((HashTable k v) (-> k v AnyValues)) (Any) Void)
                      (->* (HashTableTop (-> Any Any AnyValues)) (Any) Void))))
(define (hash-for-each table f [ordered? #f])
  (%for-each-entry f (%hash-entries 'hash-for-each f table ordered?)))

;;> hash-map | racket/base | Lists the results of a procedure of each key and value; a true third argument asks for the order of the keys.
(: hash-map
   (All (k v r) (case-> (->* ((HashTable k v) (-> k v r)) (Any) (Listof r))
                        (->* (HashTableTop (-> Any Any r)) (Any) (Listof r)))))
(define (hash-map table f [ordered? #f])
  (map (lambda (entry) (f (car entry) (cdr entry))) (%hash-entries 'hash-map f table ordered?)))

;;> hash-map/copy | racket/base | Makes a table of the key and value that a procedure returns for each key and value.
(: hash-map/copy
   (All (k v l w)
        (->* ((HashTable k v) (-> k v (Values l w))) (#:kind (U False 'immutable 'mutable 'weak)) (HashTable l w))))
(define (hash-map/copy table f #:kind [kind #f])
  (%hash-like 'hash-map/copy table kind
              (map (lambda ([entry : (Pairof k v)])
                     (let-values ([(key v) (f (car entry) (cdr entry))]) (cons key v)))
                   (%hash-entries 'hash-map/copy f table #f))))

;;> hash-filter | racket/hash | Makes a table of the entries whose key and value satisfy a predicate.
(: hash-filter (All (k v) (-> (HashTable k v) (-> k v Any) (HashTable k v))))
(define (hash-filter table keep?)
  (%hash-like 'hash-filter table #f
              (filter (lambda ([entry : (Pairof k v)]) (keep? (car entry) (cdr entry)))
                      (%hash-entries 'hash-filter keep? table #f))))

;;> %combine-entries | | Makes the procedure that settles a key found in two tables, from #:combine and #:combine/key.
(: %combine-entries (All (k v) (-> Symbol (U (-> v v v) False) (U (-> k v v v) False) (-> k v v v))))
(define (%combine-entries who combine combine/key)
  (cond [combine/key]
        [combine (lambda (key old new) (combine old new))]
        [else (lambda (key old new)
                (%bad-argument who "a key is in two tables, and there is no #:combine for its values:" key))]))

;;> hash-union | racket/hash | Returns an immutable table with the entries of other tables added.
(: hash-union
   (All (k v)
        (->* ((HashTable k v)) (#:combine (-> v v v) #:combine/key (-> k v v v)) #:rest (HashTable k v)
             (Immutable-HashTable k v))))
(define (hash-union table #:combine [combine #f] #:combine/key [combine/key #f] . others)
  (unless (and (hash? table) (immutable? table)) (%bad-argument 'hash-union "expected an immutable hash table, given" table))
  (let ([settle : (-> k v v v) (%combine-entries 'hash-union combine combine/key)])
    (for*/fold ([result : (Immutable-HashTable k v) (hash-set* table)])
               ([other (in-list others)] [entry (in-list (%hash-entries 'hash-union settle other #f))])
      (let ([key (car entry)])
        (hash-set result key (if (hash-has-key? result key) (settle key (hash-ref result key) (cdr entry)) (cdr entry)))))))

;;> hash-union! | racket/hash | Adds the entries of other tables to a mutable table.
(: hash-union!
   (All (k v) (->* ((HashTable k v)) (#:combine (-> v v v) #:combine/key (-> k v v v)) #:rest (HashTable k v) Void)))
(define (hash-union! table #:combine [combine #f] #:combine/key [combine/key #f] . others)
  (when (or (not (hash? table)) (immutable? table)) (%bad-argument 'hash-union! "expected a mutable hash table, given" table))
  (let ([settle : (-> k v v v) (%combine-entries 'hash-union! combine combine/key)])
    (for* ([other (in-list others)] [entry (in-list (%hash-entries 'hash-union! settle other #f))])
      (let ([key (car entry)])
        (hash-set! table key (if (hash-has-key? table key) (settle key (hash-ref table key) (cdr entry)) (cdr entry)))))))

;;> hash-intersect | racket/hash | Returns an immutable table of the keys that are in all the tables, with their values combined.
(: hash-intersect
   (All (k v)
        (->* ((HashTable k v)) (#:combine (-> v v v) #:combine/key (-> k v v v)) #:rest (HashTable k v)
             (Immutable-HashTable k v))))
(define (hash-intersect table #:combine [combine #f] #:combine/key [combine/key #f] . others)
  (unless (and (hash? table) (immutable? table)) (%bad-argument 'hash-intersect "expected an immutable hash table, given" table))
  (for ([other (in-list others)]) (unless (hash? other) (%wrong-type 'hash-intersect "a hash table" other)))
  (let ([settle : (-> k v v v) (%combine-entries 'hash-intersect combine combine/key)])
    (for/fold ([result : (Immutable-HashTable k v) (hash-clear table)])
              ([key (in-list (hash-keys table))]
               #:when (andmap (lambda ([other : (HashTable k v)]) (hash-has-key? other key)) others))
      (hash-set result key
                (for/fold ([so-far : v (hash-ref table key)]) ([other (in-list others)])
                  (settle key so-far (hash-ref other key)))))))

;;> set-map | racket/set | Lists the results of a procedure of each member of a set.
(: set-map (All (e r) (-> (U (Setof e) (Mutable-Setof e) (Listof e)) (-> e r) (Listof r))))
(define (set-map members f)
  (unless (generic-set? members) (%wrong-type 'set-map "a set" members))
  (%expect-procedure 'set-map f)
  (map f (set->list members)))

;;> set-for-each | racket/set | Calls a procedure with each member of a set.
(: set-for-each (All (e) (-> (U (Setof e) (Mutable-Setof e) (Listof e)) (-> e AnyValues) Void)))
(define (set-for-each members f)
  (unless (generic-set? members) (%wrong-type 'set-for-each "a set" members))
  (%expect-procedure 'set-for-each f)
  (for-each f (set->list members)))

;;> set->stream | racket/set | Returns a stream of the members of a set.
(: set->stream (All (e) (-> (U (Setof e) (Mutable-Setof e) (Listof e)) (Listof e))))
(define (set->stream members) (set->list members))
