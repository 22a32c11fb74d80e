;;> %Hasher | | A hash function of SRFI 69, which may need a bound.
(define-type (%Hasher k) (U (-> k Integer) (-> k Integer Integer)))

;;> %make-hash-table | | Makes a table for an equivalence, and a hash function or #f, failing in the given name.
(: %make-hash-table (All (k v) (-> Symbol (-> k k Any) (U (%Hasher k) False) (Mutable-HashTable k v))))
(define (%make-hash-table who same? hasher)
  (cond [(eq? same? equal?) (make-hash)]
        [(eq? same? eqv?) (make-hasheqv)]
        [(eq? same? eq?) (make-hasheq)]
        [else (%make-custom-table who same? (or hasher (default-hasher same?)))]))

;; These equivalences hold of keys that are not equal?.
(: default-hasher (-> Procedure (-> Any Integer)))
(define (default-hasher same?)
  (cond [(eq? same? string-ci=?) (lambda (key) (hash@srfi69 (and (string? key) (string-foldcase key))))]
        [(eq? same? char-ci=?) (lambda (key) (hash@srfi69 (and (char? key) (char-foldcase key))))]
        [(eq? same? =) (lambda (key) (hash@srfi69 (and (rational? key) (inexact->exact key))))]
        [else hash@srfi69]))

;;> make-hash-table | srfi/69 | Makes a mutable table, given an equivalence (by default equal?) and a hash function.
(: make-hash-table (All (k v) (->* () ((-> k k Any) (U (%Hasher k) False)) #:rest Any (Mutable-HashTable k v))))
(define (make-hash-table [same? equal?] [hasher #f] . hints)
  (%make-hash-table 'make-hash-table same? hasher))

;;> alist->hash-table | srfi/69 | Makes a mutable table of a list of pairs. Of two for one key, the first counts.
(: alist->hash-table
   (All (k v) (->* ((Listof (Pairof k v))) ((-> k k Any) (U (%Hasher k) False)) #:rest Any (Mutable-HashTable k v))))
(define (alist->hash-table entries [same? equal?] [hasher #f] . hints)
  (unless (and (list? entries) (andmap pair? entries)) (%wrong-type 'alist->hash-table "a list of pairs" entries))
  (let ([table : (Mutable-HashTable k v) (%make-hash-table 'alist->hash-table same? hasher)])
    (for-each (lambda ([entry : (Pairof k v)])
                (unless (hash-table-exists? table (car entry)) (hash-table-set! table (car entry) (cdr entry))))
              entries)
    table))

;;> hash-table-equivalence-function | srfi/69 | Returns the procedure by which a table compares keys.
(: hash-table-equivalence-function (All (k v) (-> (HashTable k v) (-> k k Any))))
(define (hash-table-equivalence-function table)
  (cond [(%table-procedures 'hash-table-equivalence-function table) => car]
        [(hash-eq? table) eq?]
        [(hash-eqv? table) eqv?]
        [else equal?]))

;;> hash-table-hash-function | srfi/69 | Returns the procedure by which a table hashes keys.
(: hash-table-hash-function (All (k v) (-> (HashTable k v) (%Hasher k))))
(define (hash-table-hash-function table)
  (cond [(%table-procedures 'hash-table-hash-function table) => cdr]
        [(hash-eq? table) hash-by-identity]
        [else hash@srfi69]))

;;> hash-table-update! | srfi/69 | Replaces the value for a key by a procedure of it, starting from a thunk's result if there is none.
(: hash-table-update!
   (All (k v) (case-> (-> (HashTable k v) k (-> v v) Void) (-> (HashTable k v) k (-> v v) (-> v) Void))))
(define hash-table-update!
  (case-lambda
    [(table key f) (hash-table-set! table key (f (%table-fetch f table key)))]
    [(table key f thunk) (hash-table-set! table key (f (%table-fetch f table key thunk)))]))

;;> hash-table-update!/default | srfi/69 | Replaces the value for a key by a procedure of it, starting from a default if there is none.
(: hash-table-update!/default (All (k v) (-> (HashTable k v) k (-> v v) v Void)))
(define (hash-table-update!/default table key f default)
  (hash-table-set! table key (f (%table-fetch/default f table key default))))

;;> hash-table-walk | srfi/69 | Calls a procedure with each key and value.
(: hash-table-walk (All (k v) (-> (HashTable k v) (-> k v AnyValues) Void)))
(define (hash-table-walk table f)
  (%for-each-entry f (%hash-entries 'hash-table-walk f table #f)))

;;> hash-table-fold | srfi/69 | Folds a procedure of a key, its value and the result so far over a table.
(: hash-table-fold (All (k v r) (-> (HashTable k v) (-> k v r r) r r)))
(define (hash-table-fold table f start)
  (let loop ([entries (%hash-entries 'hash-table-fold f table #f)] [result : r start])
    (if (null? entries)
        result
        (loop (cdr entries) (f (caar entries) (cdar entries) result)))))
