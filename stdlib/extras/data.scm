;;> in-immutable-hash | racket/base | Is in-hash, for an immutable table.
;;> in-immutable-hash-keys | racket/base | Is in-hash-keys, for an immutable table.
;;> in-immutable-hash-values | racket/base | Is in-hash-values, for an immutable table.
;;> in-immutable-hash-pairs | racket/base | Is in-hash-pairs, for an immutable table.
(: in-immutable-hash (All (k v) (-> (Immutable-HashTable k v) (Sequenceof k v))))
(define in-immutable-hash in-hash)
(: in-immutable-hash-keys (All (k v) (-> (Immutable-HashTable k v) (Sequenceof k))))
(define in-immutable-hash-keys in-hash-keys)
(: in-immutable-hash-values (All (k v) (-> (Immutable-HashTable k v) (Sequenceof v))))
(define in-immutable-hash-values in-hash-values)
(: in-immutable-hash-pairs (All (k v) (-> (Immutable-HashTable k v) (Sequenceof (Pairof k v)))))
(define in-immutable-hash-pairs in-hash-pairs)

;;> in-mutable-hash | racket/base | Is in-hash, for a mutable table.
;;> in-mutable-hash-keys | racket/base | Is in-hash-keys, for a mutable table.
;;> in-mutable-hash-values | racket/base | Is in-hash-values, for a mutable table.
;;> in-mutable-hash-pairs | racket/base | Is in-hash-pairs, for a mutable table.
(: in-mutable-hash (All (k v) (-> (Mutable-HashTable k v) (Sequenceof k v))))
(define in-mutable-hash in-hash)
(: in-mutable-hash-keys (All (k v) (-> (Mutable-HashTable k v) (Sequenceof k))))
(define in-mutable-hash-keys in-hash-keys)
(: in-mutable-hash-values (All (k v) (-> (Mutable-HashTable k v) (Sequenceof v))))
(define in-mutable-hash-values in-hash-values)
(: in-mutable-hash-pairs (All (k v) (-> (Mutable-HashTable k v) (Sequenceof (Pairof k v)))))
(define in-mutable-hash-pairs in-hash-pairs)

;;> in-weak-hash | racket/base | Is in-hash, for a weak table.
;;> in-weak-hash-keys | racket/base | Is in-hash-keys, for a weak table.
;;> in-weak-hash-values | racket/base | Is in-hash-values, for a weak table.
;;> in-weak-hash-pairs | racket/base | Is in-hash-pairs, for a weak table.
(: in-weak-hash (All (k v) (-> (Weak-HashTable k v) (Sequenceof k v))))
(define in-weak-hash in-hash)
(: in-weak-hash-keys (All (k v) (-> (Weak-HashTable k v) (Sequenceof k))))
(define in-weak-hash-keys in-hash-keys)
(: in-weak-hash-values (All (k v) (-> (Weak-HashTable k v) (Sequenceof v))))
(define in-weak-hash-values in-hash-values)
(: in-weak-hash-pairs (All (k v) (-> (Weak-HashTable k v) (Sequenceof (Pairof k v)))))
(define in-weak-hash-pairs in-hash-pairs)

;;> in-immutable-set | racket/set | Is in-set, for an immutable set.
(: in-immutable-set (All (a) (-> (Setof a) (Sequenceof a))))
(define in-immutable-set in-set)

;;> vector*-length | racket/base | The same as vector-length.
;;> vector*-ref | racket/base | The same as vector-ref.
;;> vector*-set! | racket/base | The same as vector-set!.
;;> unbox* | racket/base | The same as unbox.
;;> set-box*! | racket/base | The same as set-box!.
(: vector*-length (-> VectorTop Index))
(define vector*-length vector-length)
(: vector*-ref (All (a) (-> (Vectorof a) Integer a)))
(define vector*-ref vector-ref)
(: vector*-set! (All (a) (-> (Vectorof a) Integer a Void)))
(define vector*-set! vector-set!)
(: unbox* (All (a) (-> (Boxof a) a)))
(define unbox* unbox)
(: set-box*! (All (a) (-> (Boxof a) a Void)))
(define set-box*! set-box!)

;;> srcloc | racket/base | The struct for a place in a source.
;;> make-srcloc | racket/base | The constructor of srcloc.
;;> srcloc? | racket/base | Tests for a srcloc.
;;> struct:srcloc | racket/base | The struct type of srcloc.
;;> srcloc-source | racket/base | The source of a srcloc, often a path.
;;> srcloc-line | racket/base | The line of a srcloc, from 1, or #f.
;;> srcloc-column | racket/base | The column of a srcloc, from 0, or #f.
;;> srcloc-position | racket/base | The position of a srcloc, from 1, or #f.
;;> srcloc-span | racket/base | The length of a srcloc, or #f.
(define-struct srcloc ([source : Any] [line : (Option Integer)] [column : (Option Integer)]
                       [position : (Option Integer)] [span : (Option Integer)])
  #:transparent)

;;> srcloc->string | racket/base | Writes a srcloc as source:line:column, or gives #f if it has no source.
(: srcloc->string (-> srcloc (Option String)))
(define (srcloc->string place)
  (match place
    [(srcloc #f _ _ _ _) #f]
    [(srcloc source (? integer? line) (? integer? column) _ _) (format "~a:~a:~a" source line column)]
    [(srcloc source _ _ position _) (format "~a::~a" source (or position ""))]))

;;> dict-set* | racket/dict | Is dict-set, for keys that alternate with values.
(: dict-set* (-> Any Any * Any))
(define (dict-set* dict . entries)
  (match entries
    ['() dict]
    [(list* key value more) (%unchecked (apply dict-set* (dict-set dict key value) more))]
    [(list key) (raise-arguments-error 'dict-set* "a key has no value" "key" key)]))

;;> random-ref | racket/random | A random element of a sequence.
(: random-ref (All (a) (->* ((Sequenceof a)) (Pseudo-Random-Generator) a)))
(define (random-ref sequence [generator (current-pseudo-random-generator)])
  (let ([items (sequence->list sequence)])
    (when (null? items) (raise-argument-error 'random-ref "a sequence that is not empty" sequence))
    (list-ref items (random (length items) generator))))

;;> random-sample | racket/random | A list of so many random elements of a sequence, with or without replacement.
(: random-sample (All (a) (->* ((Sequenceof a) Integer) (Pseudo-Random-Generator #:replacement? Any) (Listof a))))
(define (random-sample sequence n [generator (current-pseudo-random-generator)] #:replacement? [replace? #t])
  (when (negative? n) (raise-argument-error 'random-sample "exact-nonnegative-integer?" n))
  (let ([items (list->vector (sequence->list sequence))])
    (when (< (vector-length items) (if replace? (min n 1) n))
      (raise-arguments-error 'random-sample "the sequence has too few elements" "wanted" n))
    (for/list ([i (in-range n)])
      (let* ([left (- (vector-length items) (if replace? 0 i))]
             [at (random left generator)]
             [item (vector-ref items at)])
        (unless replace? (vector-set! items at (vector-ref items (- left 1))))
        item))))

;;> mlist | compatibility/mlist | A mutable list of its arguments.
;;> list->mlist | compatibility/mlist | A mutable list of the items of a list.
;;> mlist->list | compatibility/mlist | A list of the items of a mutable list.
;;> mlength | compatibility/mlist | The length of a mutable list.
;;> mlist-ref | compatibility/mlist | The item at an index of a mutable list.
;;> mreverse | compatibility/mlist | A new mutable list, in the opposite order.
;;> mappend | compatibility/mlist | A new mutable list of the items of several.
;;> mmap | compatibility/mlist | A mutable list of what a procedure gives for each item of one.
;;> mfor-each | compatibility/mlist | Calls a procedure on each item of a mutable list.
(: mlist (All (a) (-> a * (MListof a))))
(define (mlist . items) (list->mlist items))
(: list->mlist (All (a) (-> (Listof a) (MListof a))))
(define (list->mlist items) (if (null? items) '() (mcons (car items) (list->mlist (cdr items)))))
(: mlist->list (All (a) (-> (MListof a) (Listof a))))
(define (mlist->list items) (if (null? items) '() (cons (mcar items) (mlist->list (mcdr items)))))
(: mlength (All (a) (-> (MListof a) Index)))
(define (mlength items) (length (mlist->list items)))
(: mlist-ref (All (a) (-> (MListof a) Integer a)))
(define (mlist-ref items index) (list-ref (mlist->list items) index))
(: mreverse (All (a) (-> (MListof a) (MListof a))))
(define (mreverse items) (list->mlist (reverse (mlist->list items))))
(: mappend (All (a) (-> (MListof a) * (MListof a))))
(define (mappend . lists) (list->mlist (append-map (inst mlist->list a) lists)))
(: mmap (All (a b) (-> (-> a b) (MListof a) (MListof b))))
(define (mmap f items) (list->mlist (map f (mlist->list items))))
(: mfor-each (All (a) (-> (-> a Any) (MListof a) Void)))
(define (mfor-each f items) (for-each f (mlist->list items)))
