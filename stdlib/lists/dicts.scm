;; A dictionary is a hash table, an association list, or a vector, whose keys are its indices.
;; Typed code can use the first two; for a vector it has vector-ref.

;;> dict? | racket/dict | Whether a value is a hash table, a vector or an association list.
(: dict? (-> Any Boolean))
(define (dict? v)
  (or (hash? v) (vector? v) (and (list? v) (andmap pair? v))))

;;> dict-mutable? | racket/dict | Whether dict-set! works on a dictionary.
(: dict-mutable? (-> Any Boolean))
(define (dict-mutable? dict)
  (unless (dict? dict)
    (%bad-argument 'dict-mutable? "expected a dictionary, given" dict))
  (not (or (list? dict) (immutable? dict))))

;;> %dict-entries | | The entries of a dictionary, as pairs.
(: %dict-entries (All (k v) (-> Symbol (U (HashTable k v) (Listof (Pairof k v))) (Listof (Pairof k v)))))
(define (%dict-entries who dict)
  (%unchecked
   (cond [(hash? dict) (hash->list dict)]
         [(vector? dict) (map cons (range (vector-length dict)) (vector->list dict))]
         [(dict? dict) dict]
         [else (%wrong-type who "a dictionary" dict)])))

;;> %dict-ref | | The value for a key, or else what a thunk returns.
(: %dict-ref (All (k v d) (-> Symbol (U (HashTable k v) (Listof (Pairof k v))) Any (-> d) (U v d))))
(define (%dict-ref who dict key otherwise)
  (%unchecked
   (cond [(hash? dict) (hash-ref dict key otherwise)]
         [(vector? dict)
          (if (and (exact-nonnegative-integer? key) (< key (vector-length dict))) (vector-ref dict key) (otherwise))]
         [(or (pair? dict) (null? dict))
          (let ([entry (%find-entry who (lambda (k) (equal? k key)) dict)])
            (if entry (cdr entry) (otherwise)))]
         [else (%wrong-type who "a dictionary" dict)])))

;;> %dict-default | | The thunk for a missing key, from a list of the optional default.
(: %dict-default (All (d) (-> Symbol Any (Listof (U (-> d) (Except d Procedure))) (-> d))))
(define (%dict-default who key default)
  (%unchecked
   (cond [(null? default) (lambda () (%bad-argument who "there is no value for the key" key))]
         [(procedure? (car default)) (car default)]
         [else (lambda () (car default))])))

;;> dict-ref | racket/dict | The value for a key, or else the default, which is called if it is a procedure.
(: dict-ref (All (k v d) (case-> (-> (U (HashTable k v) (Listof (Pairof k v))) k v)
                                 (-> (U (HashTable k v) (Listof (Pairof k v))) k (Except d Procedure) (U v d))
                                 (-> (U (HashTable k v) (Listof (Pairof k v))) k (-> d) (U v d)))))
(define (dict-ref dict key . default)
  (%unchecked (%dict-ref 'dict-ref dict key (%dict-default 'dict-ref key default))))

;;> dict-has-key? | racket/dict | Whether a dictionary has a value for a key.
(: dict-has-key? (All (k v) (-> (U (HashTable k v) (Listof (Pairof k v))) Any Boolean)))
(define (dict-has-key? dict key)
  (let ([absent (list key)])
    (not (eq? absent (%dict-ref 'dict-has-key? dict key (lambda () absent))))))

;;> dict-set | racket/dict | An immutable table or association list with a key mapped to a value.
;;> dict-remove | racket/dict | An immutable table or association list without a key.
;;> dict-update | racket/dict | Like dict-set, with what a procedure makes of the present value or a default.
(: dict-set (All (k v) (case-> (-> (Listof (Pairof k v)) k v (Listof (Pairof k v)))
                               (-> (HashTable k v) k v (Immutable-HashTable k v)))))
(: dict-remove (All (k v) (case-> (-> (Listof (Pairof k v)) Any (Listof (Pairof k v)))
                                  (-> (HashTable k v) Any (Immutable-HashTable k v)))))
(: dict-update
   (All (k v)
     (case-> (->* ((Listof (Pairof k v)) k (-> v v)) ((U (-> v) (Except v Procedure))) (Listof (Pairof k v)))
             (->* ((HashTable k v) k (-> v v)) ((U (-> v) (Except v Procedure))) (Immutable-HashTable k v)))))
(define (dict-set dict key item)
  (expect-persistent 'dict-set dict)
  (if (hash? dict)
      (hash-set dict key item)
      (let ([i (index-where dict (lambda ([entry : (Pairof k v)]) (equal? (car entry) key)))])
        (if i (list-set dict i (cons key item)) (append dict (list (cons key item)))))))
(define (dict-remove dict key)
  (expect-persistent 'dict-remove dict)
  (if (hash? dict) (hash-remove dict key) (alist-delete key dict)))
(define (dict-update dict key update . default)
  (expect-persistent 'dict-update dict)
  (%expect-procedure 'dict-update update)
  (%unchecked (dict-set dict key (update (%dict-ref 'dict-update dict key (%dict-default 'dict-update key default))))))

(: expect-persistent (-> Symbol Any Void))
(define (expect-persistent who dict)
  (when (or (not (dict? dict)) (vector? dict) (dict-mutable? dict))
    (%bad-argument who "expected an immutable table or an association list, given" dict)))

;;> dict-set! | racket/dict | Maps a key to a value in a mutable table or vector.
;;> dict-remove! | racket/dict | Removes a key from a mutable table.
;;> dict-ref! | racket/dict | The value for a key in a mutable table, after storing the default if there was none.
;;> dict-update! | racket/dict | Like dict-set!, with what a procedure makes of the present value or a default.
(: dict-set! (All (k v) (-> (HashTable k v) k v Void)))
(: dict-remove! (All (k v) (-> (HashTable k v) k Void)))
(: dict-ref! (All (k v) (case-> (-> (HashTable k v) k (-> v) v) (-> (HashTable k v) k (∩ v (Not Procedure)) v))))
(: dict-update! (All (k v) (case-> (->* ((HashTable k v) k (-> v v)) ((-> v)) Void)
                                   (-> (HashTable k v) k (-> v v) (∩ v (Not Procedure)) Void))))
(define (dict-set! dict key item)
  (expect-mutable 'dict-set! dict)
  (%unchecked (if (vector? dict) (vector-set! dict key item) (hash-set! dict key item))))
(define (dict-remove! dict key)
  (expect-mutable 'dict-remove! dict)
  (hash-remove! dict key))
(define (dict-ref! dict key default)
  (expect-mutable 'dict-ref! dict)
  (%unchecked
   (%dict-ref 'dict-ref! dict key
              (lambda ()
                (let ([item ((%dict-default 'dict-ref! key (list default)))])
                  (dict-set! dict key item)
                  item)))))
(define (dict-update! dict key update . default)
  (expect-mutable 'dict-update! dict)
  (%expect-procedure 'dict-update! update)
  (%unchecked (dict-set! dict key (update (%dict-ref 'dict-update! dict key (%dict-default 'dict-update! key default))))))

(: expect-mutable (-> Symbol Any Void))
(define (expect-mutable who dict)
  (unless (and (dict? dict) (dict-mutable? dict))
    (%bad-argument who "expected a mutable table or vector, given" dict)))

;;> dict->list | racket/dict | The entries of a dictionary, as pairs.
;;> dict-keys | racket/dict | The keys of a dictionary.
;;> dict-values | racket/dict | The values of a dictionary.
;;> dict-count | racket/dict | The number of entries in a dictionary.
;;> dict-empty? | racket/dict | Whether a dictionary has no entries.
;;> dict-map | racket/dict | The list of the results of a procedure on each key and its value.
;;> dict-for-each | racket/dict | Calls a procedure on each key and its value.
(: dict->list (All (k v) (-> (U (HashTable k v) (Listof (Pairof k v))) (Listof (Pairof k v)))))
(: dict-keys (All (k v) (-> (U (HashTable k v) (Listof (Pairof k v))) (Listof k))))
(: dict-values (All (k v) (-> (U (HashTable k v) (Listof (Pairof k v))) (Listof v))))
(: dict-count (All (k v) (-> (U (HashTable k v) (Listof (Pairof k v))) Index)))
(: dict-empty? (All (k v) (-> (U (HashTable k v) (Listof (Pairof k v))) Boolean)))
(: dict-map (All (k v r) (-> (U (HashTable k v) (Listof (Pairof k v))) (-> k v r) (Listof r))))
(: dict-for-each (All (k v) (-> (U (HashTable k v) (Listof (Pairof k v))) (-> k v AnyValues) Void)))
(define (dict->list dict) (%dict-entries 'dict->list dict))
(define (dict-keys dict) (map car (%dict-entries 'dict-keys dict)))
(define (dict-values dict) (map cdr (%dict-entries 'dict-values dict)))
(define (dict-count dict) (if (hash? dict) (hash-count dict) (length (%dict-entries 'dict-count dict))))
(define (dict-empty? dict) (if (hash? dict) (hash-empty? dict) (null? (%dict-entries 'dict-empty? dict))))
(define (dict-map dict f)
  (%expect-procedure 'dict-map f)
  (map (lambda ([entry : (Pairof k v)]) (f (car entry) (cdr entry))) (%dict-entries 'dict-map dict)))
(define (dict-for-each dict f)
  (%expect-procedure 'dict-for-each f)
  (for-each (lambda ([entry : (Pairof k v)]) (f (car entry) (cdr entry))) (%dict-entries 'dict-for-each dict)))

;;> in-dict | racket/dict | The keys and values of a dictionary, two values at a time.
;;> in-dict-keys | racket/dict | The keys of a dictionary.
;;> in-dict-values | racket/dict | The values of a dictionary.
;;> in-dict-pairs | racket/dict | The entries of a dictionary, as pairs.
(: in-dict (All (k v) (-> (U (HashTable k v) (Listof (Pairof k v))) (Sequenceof k v))))
(: in-dict-keys (All (k v) (-> (U (HashTable k v) (Listof (Pairof k v))) (Sequenceof k))))
(: in-dict-values (All (k v) (-> (U (HashTable k v) (Listof (Pairof k v))) (Sequenceof v))))
(: in-dict-pairs (All (k v) (-> (U (HashTable k v) (Listof (Pairof k v))) (Sequenceof (Pairof k v)))))
(define (in-dict dict)
  (let ([entries (%dict-entries 'in-dict dict)])
    (in-parallel (map car entries) (map cdr entries))))
(define (in-dict-keys dict) (in-list (map car (%dict-entries 'in-dict-keys dict))))
(define (in-dict-values dict) (in-list (map cdr (%dict-entries 'in-dict-values dict))))
(define (in-dict-pairs dict) (in-list (%dict-entries 'in-dict-pairs dict)))
