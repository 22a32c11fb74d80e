;; A traversal of a sequence is three values: step, fetch and a position before
;; the first element. (step position) gives the next position, or #f at the end,
;; and (fetch position) gives the values of the element there. Positions are not
;; mutated, so a continuation may resume a loop twice. Only a traversal's own
;; procedures look inside its positions, which is why their type is hidden as Any.

;;> %iterate | | Begins a traversal of a sequence.
(: %iterate (All (a ...) (-> Symbol (Sequenceof a ... a) (Values (-> Any Any) (-> Any (Values a ... a)) Any))))
(define (%iterate who s)
  (%unchecked
   (cond [(or (pair? s) (null? s)) (listed who s (lambda (p) (car p)))]
         [(exact-nonnegative-integer? s) (indexed s (lambda (i) i))]
         [(vector? s) (indexed (vector-length s) (lambda (i) (vector-ref s i)))]
         [(string? s) (indexed (string-length s) (lambda (i) (string-ref s i)))]
         [(%sequence-source s) => (lambda (source) (if (procedure? source) (source) (%iterate-stream s)))]
         [(%stream? s) (%iterate-pushed s)]
         [(hash? s) (listed who (hash->list s) (lambda (p) (values (caar p) (cdar p))))]
         [(bytes? s) (indexed (bytes-length s) (lambda (i) (bytes-ref s i)))]
         [(flvector? s) (indexed (flvector-length s) (lambda (i) (flvector-ref s i)))]
         [(fxvector? s) (indexed (fxvector-length s) (lambda (i) (fxvector-ref s i)))]
         [(input-port? s)
          (values (lambda (previous) (let ([b (read-byte s)]) (and (not (eof-object? b)) b))) values #t)]
         [(sequence? s) (listed who (set->list s) (lambda (p) (car p)))]
         [(%stream-struct? s) (%iterate-stream s)]
         [(%sequence-struct? s) (%iterate who ((%struct-sequence s) s))]
         [(exact-integer? s) (%bad-argument who "a negative number is not a sequence:" s)]
         [else (%wrong-type who "a sequence" s)])))

(: indexed (All (a) (-> Integer a (Values (-> Integer (U False Integer)) a Integer))))
(define (indexed size fetch)
  (values (lambda (i) (let ([next (+ i 1)]) (and (< next size) next))) fetch -1))

(: listed (All (a) (-> Symbol Any a (Values (-> (Pairof Any Any) (U False (Pairof Any Any))) a (Pairof Any Any)))))
(define (listed who items fetch)
  (values (lambda (p)
            (let ([next (cdr p)])
              (cond [(pair? next) next]
                    [(null? next) #f]
                    [else (%wrong-type who "a list that ends in the empty list" next)])))
          fetch
          (cons #f items)))

;;> prop:sequence@untyped | racket/base | Makes instances sequences, by a procedure from an instance to a sequence.
;;> %sequence-struct? | | Tests for a struct with prop:sequence.
;;> %struct-sequence | | Its procedure.
;;> prop:stream@untyped | racket/stream | Makes instances streams, by a vector of procedures for stream-empty?, stream-first and stream-rest.
;;> %stream-struct? | | Tests for a struct with prop:stream.
;;> %struct-stream | | Its vector.
(: prop:sequence@untyped Struct-Type-Property)
(: %sequence-struct? (-> Any Boolean))
(: %struct-sequence (-> Any Any))
(define-values (prop:sequence@untyped %sequence-struct? %struct-sequence)
  (make-struct-type-property 'sequence (lambda (f info) (%expect-procedure 'prop:sequence f) f)))
(: prop:stream@untyped Struct-Type-Property)
(: %stream-struct? (-> Any Boolean))
(: %struct-stream (-> Any Any))
(define-values (prop:stream@untyped %stream-struct? %struct-stream)
  (make-struct-type-property 'stream (lambda (methods info)
                                       (unless (and (vector? methods) (= (vector-length methods) 3) (for/and ([m (in-vector methods)]) (procedure? m)))
                                         (%wrong-type 'prop:stream "a vector of three procedures" methods))
                                       methods)))

;;> sequence?@untyped | | Like sequence?, but also true of structs, which no type of sequences holds.
;;> stream?@untyped | | Like stream?, but also true of structs.
(: sequence?@untyped (-> Any Boolean))
(define (sequence?@untyped v) (or (sequence? v) (%sequence-struct? v) (%stream-struct? v)))
(: stream?@untyped (-> Any Boolean))
(define (stream?@untyped v) (or (stream? v) (%stream-struct? v)))

;;> %iterate-stream | | Begins a traversal of a lazy stream.
(: %iterate-stream (All (a) (-> (Sequenceof a) (Values (-> Any Any) (-> Any a) Any))))
(define (%iterate-stream s)
  ;; The first position is emptied by the first step, so that it does not keep the whole stream alive.
  (%unchecked
   (values (lambda (position)
             (let* ([rest (if (box? position) (unbox position) (cdr position))]
                    [cell (force (%stream-promise 'for rest))])
               (when (box? position) (set-box! position '()))
               (and (pair? cell) cell)))
           (lambda (cell) (force (car cell)))
           (box s))))

;;> for@sequence | | Begins a traversal of the sequence in a clause of for that binds one name.
(: for@sequence (All (a) (-> (Sequenceof a) (Values (-> Any Any) (-> Any a) Any))))
(define (for@sequence s)
  (%iterate 'for s))

;;> for@several | | Begins a traversal of the sequence in a clause of for that binds any other number.
(: for@several (All (a ...) (-> (Sequenceof a ... a) (Values (-> Any Any) (-> Any (Values a ... a)) Any))))
(define (for@several s)
  (%iterate 'for s))

;;> %expect-sequence | | Checks for a sequence.
(: %expect-sequence (-> Symbol Any Void))
(define (%expect-sequence who s)
  (unless (or (sequence? s) (sequence?@untyped s))
    (%bad-argument who "expected a sequence, given" s)))

;;> %sequence-of | | The sequence of the elements of what a thunk returns, which is called for each traversal.
(: %sequence-of (All (a ...) (->* ((-> (Sequenceof a ... a))) (Boolean) (Sequenceof a ... a))))
(define (%sequence-of contents [stream? #f])
  (%make-sequence (lambda () (%iterate 'for (contents))) stream?))

;;> %progression | | The sequence that adds a step to a start for as long as a predicate holds.
(: %progression (-> Real Real (-> Real Boolean) (Sequenceof Real)))
(define (%progression start step within?)
  (%make-sequence
   (lambda ()
     (values (lambda ([previous : (U True Real)]) : (U Boolean Real)
               (let ([x (if (eq? previous #t) start (+ previous step))])
                 (and (within? x) x)))
             (lambda ([x : (U True Real)]) : Real (if (eq? x #t) start x))
             (ann #t (U True Real))))
   #t))

;;> in-range | racket/base | The numbers from a start, or 0, up to but not including an end, by a step, or 1.
(: in-range
   (case-> (-> Byte (Sequenceof Byte))
           (-> Index (Sequenceof Index))
           (-> Real (Sequenceof Natural))
           (->* (Positive-Index Index) (Integer) (Sequenceof Positive-Index))
           (->* (Index (U -1 Index)) (Integer) (Sequenceof Index))
           (->* (Positive-Integer Real) (Natural) (Sequenceof Positive-Integer))
           (->* (Natural Real) (Natural) (Sequenceof Natural))
           (->* (Natural (U -1 Natural)) (Integer) (Sequenceof Natural))
           (->* (Fixnum Fixnum) (Integer) (Sequenceof Fixnum))
           (->* (Integer Real) (Integer) (Sequenceof Integer))
           (->* (Exact-Rational Real) (Exact-Rational) (Sequenceof Exact-Rational))
           (->* (Float Real) (Real) (Sequenceof Float))
           (->* (Real Real) (Real) (Sequenceof Real))))
(define in-range
  (%unchecked
   (case-lambda
     [(end) (in-range 0 end 1)]
     [(start end) (in-range start end 1)]
     [(start end step)
      (in-range@for end)
      (%progression (in-range@for start)
                    step
                    (if (< (in-range@for step) 0) (lambda (x) (> x end)) (lambda (x) (< x end))))])))

;;> in-inclusive-range | racket/base | The numbers from a start up to and including an end, by a step, or 1.
(: in-inclusive-range
   (case-> (->* (Natural Real) (Natural) (Sequenceof Natural))
           (->* (Integer Real) (Integer) (Sequenceof Integer))
           (->* (Float Real) (Real) (Sequenceof Float))
           (->* (Real Real) (Real) (Sequenceof Real))))
(define (in-inclusive-range start end [step 1])
  (in-inclusive-range@for end)
  (%unchecked
   (%progression (in-inclusive-range@for start)
                 step
                 (if (< (in-inclusive-range@for step) 0) (lambda (x) (>= x end)) (lambda (x) (<= x end))))))

;;> in-naturals | racket/base | The integers from a start, or 0, without end.
(: in-naturals (case-> (-> Positive-Integer (Sequenceof Positive-Integer)) (->* () (Integer) (Sequenceof Natural))))
(define (in-naturals [start 0])
  (%unchecked (%progression (in-naturals@for start) 1 (lambda (n) #t))))

;;> in-list | racket/base | The items of a list.
(: in-list (All (a) (-> (Listof a) (Sequenceof a))))
(define (in-list items)
  (%expect-list 'in-list items)
  (%sequence-of (lambda () items) #t))

;;> in-mlist | racket/base | The items of a list of mutable pairs.
(: in-mlist (All (a) (-> (MListof a) (Sequenceof a))))
(define (in-mlist items)
  (%unchecked
   (%make-sequence
    (lambda ()
      (values (lambda (p)
                (let ([next (mcdr p)])
                  (cond [(mpair? next) next]
                        [(null? next) #f]
                        [else (%wrong-type 'in-mlist "a list of mutable pairs" items)])))
              mcar
              (mcons #f items))))))

;;> in-value | racket/base | The sequence of one value.
(: in-value (All (a) (-> a (Sequenceof a))))
(define (in-value x)
  (%sequence-of (lambda () (list x))))

;;> %in-indices | | What a procedure gives for the indices from a start to a stop, or #f for a size, by a step.
(: %in-indices (All (a) (-> Symbol Index Integer (U False Integer) Integer (-> Integer a) (Sequenceof a))))
(define (%in-indices who size start stop step fetch)
  (let ([indices (in-range start (%checked-stop who size start stop step) step)])
    (%sequence-of (lambda () (%sequence-map fetch indices)))))

;;> in-vector | racket/base | The items of a vector, from a start to a stop by a step.
(: in-vector (All (a) (case-> (->* ((Vectorof a)) (Integer (U False Integer) Integer) (Sequenceof a))
                              (->* (VectorTop) (Integer (U False Integer) Integer) (Sequenceof Any)))))
(define (in-vector items [start 0] [stop #f] [step 1])
  (%in-indices 'in-vector (in-vector@for items) start stop step (lambda ([i : Integer]) (vector-ref items i))))

;;> in-string | racket/base | The characters of a string, from a start to a stop by a step.
(: in-string (->* (String) (Integer (U False Integer) Integer) (Sequenceof Char)))
(define (in-string text [start 0] [stop #f] [step 1])
  (%in-indices 'in-string (in-string@for text) start stop step (lambda ([i : Integer]) (string-ref text i))))

;;> in-bytes | racket/base | The bytes of a byte string, from a start to a stop by a step.
(: in-bytes (->* (Bytes) (Integer (U False Integer) Integer) (Sequenceof Byte)))
(define (in-bytes data [start 0] [stop #f] [step 1])
  (%in-indices 'in-bytes (in-bytes@for data) start stop step (lambda ([i : Integer]) (bytes-ref data i))))

;;> in-flvector | racket/flonum | The numbers of a flvector, from a start to a stop by a step.
(: in-flvector (->* (FlVector) (Integer (U False Integer) Integer) (Sequenceof Float)))
(define (in-flvector items [start 0] [stop #f] [step 1])
  (%in-indices 'in-flvector (in-flvector@for items) start stop step (lambda ([i : Integer]) (flvector-ref items i))))

;;> in-fxvector | racket/fixnum | The numbers of a fxvector, from a start to a stop by a step.
(: in-fxvector (->* (FxVector) (Integer (U False Integer) Integer) (Sequenceof Fixnum)))
(define (in-fxvector items [start 0] [stop #f] [step 1])
  (%in-indices 'in-fxvector (in-fxvector@for items) start stop step (lambda ([i : Integer]) (fxvector-ref items i))))

;;> in-flvector@for | | The length of a flvector.
(: in-flvector@for (-> FlVector Index))
(define (in-flvector@for items)
  (if (flvector? items) (flvector-length items) (%wrong-type 'in-flvector "a flvector" items)))

;;> in-fxvector@for | | The length of a fxvector.
(: in-fxvector@for (-> FxVector Index))
(define (in-fxvector@for items)
  (if (fxvector? items) (fxvector-length items) (%wrong-type 'in-fxvector "a fxvector" items)))

;;> reverse-list->flvector | | A flvector of the items of a list, from last to first.
(: reverse-list->flvector (-> (Listof Float) FlVector))
(define (reverse-list->flvector items)
  (apply flvector (reverse items)))

;;> reverse-list->fxvector | | A fxvector of the items of a list, from last to first.
(: reverse-list->fxvector (-> (Listof Fixnum) FxVector))
(define (reverse-list->fxvector items)
  (apply fxvector (reverse items)))

;;> in-hash | racket/base | The keys and values of a hash table, two values at a time.
;;> in-hash-keys | racket/base | The keys of a hash table.
;;> in-hash-values | racket/base | The values of a hash table.
;;> in-hash-pairs | racket/base | The entries of a hash table, as pairs.
(: in-hash (All (k v) (case-> (-> (HashTable k v) (Sequenceof k v)) (-> HashTableTop (Sequenceof Any Any)))))
(: in-hash-keys (All (k v) (case-> (-> (HashTable k v) (Sequenceof k)) (-> HashTableTop (Sequenceof Any)))))
(: in-hash-values (All (k v) (case-> (-> (HashTable k v) (Sequenceof v)) (-> HashTableTop (Sequenceof Any)))))
(: in-hash-pairs (All (k v) (case-> (-> (HashTable k v) (Sequenceof (Pairof k v)))
                                    (-> HashTableTop (Sequenceof (Pairof Any Any))))))
(define (in-hash table)
  (expect-table 'in-hash table)
  (%sequence-of (lambda () table)))
(define (in-hash-keys table)
  (expect-table 'in-hash-keys table)
  (%sequence-of (lambda () (hash-keys table))))
(define (in-hash-values table)
  (expect-table 'in-hash-values table)
  (%sequence-of (lambda () (hash-values table))))
(define (in-hash-pairs table)
  (expect-table 'in-hash-pairs table)
  (%sequence-of (lambda () (hash->list table))))

(: expect-table (-> Symbol Any Void))
(define (expect-table who table)
  (unless (hash? table)
    (%wrong-type who "a hash table" table)))

;;> in-set | racket/set | The members of a set.
(: in-set (All (a) (-> (Setof a) (Sequenceof a))))
(define (in-set members)
  (let ([items (set->list members)])
    (%sequence-of (lambda () items))))

;;> in-permutations | racket/list | Every ordering of a list.
(: in-permutations (All (a) (-> (Listof a) (Sequenceof (Listof a)))))
(define (in-permutations items)
  (%expect-list 'in-permutations items)
  (%sequence-of (lambda () (permutations items))))

;;> in-combinations | racket/list | Every selection from a list, or every one of a given size.
(: in-combinations (All (a) (->* ((Listof a)) ((U False Integer)) (Sequenceof (Listof a)))))
(define (in-combinations items [size #f])
  (%expect-list 'in-combinations items)
  (%sequence-of (lambda () (combinations items size))))

;;> %in-reads | | What a procedure reads from a port, until the end of the file.
(: %in-reads (All (a) (-> Symbol (-> Input-Port (U EOF a)) Input-Port (Sequenceof a))))
(define (%in-reads who read-one port)
  (%expect-procedure who read-one)
  (unless (input-port? port)
    (%wrong-type who "an input port" port))
  (%unchecked
   (%make-sequence
    (lambda ()
      (values (lambda (previous) (let ([x (read-one port)]) (and (not (eof-object? x)) (list x)))) car #t)))))

;;> in-port | racket/base | What a procedure, or read, gives for a port, until the end of the file.
(: in-port (All (a) (case-> (-> (Sequenceof Any)) (->* ((-> Input-Port (U EOF a))) (Input-Port) (Sequenceof a)))))
(define (in-port [read-one read] [port (current-input-port)])
  (%in-reads 'in-port read-one port))

;;> in-lines | racket/base | The lines of a port.
(: in-lines (->* () (Input-Port Symbol) (Sequenceof String)))
(define (in-lines [port (current-input-port)] [mode 'any])
  (%in-reads 'in-lines (lambda ([port : Input-Port]) : (U EOF String) (%unchecked (read-line port mode))) port))

;;> in-bytes-lines | racket/base | The lines of a port, as byte strings.
(: in-bytes-lines (->* () (Input-Port Symbol) (Sequenceof Bytes)))
(define (in-bytes-lines [port (current-input-port)] [mode 'any])
  (%in-reads 'in-bytes-lines (lambda ([port : Input-Port]) : (U EOF Bytes) (%unchecked (read-bytes-line port mode))) port))

;;> in-input-port-chars | racket/base | The characters of a port.
(: in-input-port-chars (-> Input-Port (Sequenceof Char)))
(define (in-input-port-chars port)
  (%in-reads 'in-input-port-chars read-char port))

;;> in-input-port-bytes | racket/base | The bytes of a port.
(: in-input-port-bytes (-> Input-Port (Sequenceof Byte)))
(define (in-input-port-bytes port)
  (%in-reads 'in-input-port-bytes read-byte port))

;;> for/fold/derived | racket/base | (for/fold/derived original ...) is for/fold, as a macro that extends the family calls it.
;;> for*/fold/derived | racket/base | (for*/fold/derived original ...) is for*/fold, as a macro that extends the family calls it.
;;> for/foldr/derived | racket/base | (for/foldr/derived original ...) is for/foldr, as a macro that extends the family calls it.
;;> for*/foldr/derived | racket/base | (for*/foldr/derived original ...) is for*/foldr, as a macro that extends the family calls it.
(define-syntax-rule (for/fold/derived original . parts) (for/fold . parts))
(define-syntax-rule (for*/fold/derived original . parts) (for*/fold . parts))
(define-syntax-rule (for/foldr/derived original . parts) (for/foldr . parts))
(define-syntax-rule (for*/foldr/derived original . parts) (for*/foldr . parts))
