;; A lazy stream holds the promise of a cell: the empty list, or a pair of the
;; promise of an element and the stream of the rest. Streams have the type of sequences.

;;> %stream-promise | | The promise of the first cell of a stream, or of any sequence.
(: %stream-promise (All (a) (-> Symbol (Sequenceof a) (Promise (U Null (Pairof (Promise a) (Sequenceof a)))))))
(define (%stream-promise who s)
  (%unchecked
   (let ([source (%sequence-source s)])
     (cond [(promise? source) source]
           [(null? s) (%forced '())]
           [(pair? s) (%forced (cons (%forced (car s)) (cdr s)))]
           [(%stream-struct? s)
            (%delay (lambda ()
                      (if (%stream-method s 0)
                          '()
                          (cons (%delay (lambda () (%stream-method s 1))) (%lazy-stream (lambda () (%stream-method s 2)))))))]
           [(sequence?@untyped s) (%sequence-source (sequence->stream s))]
           [else (%wrong-type who "a stream" s)]))))

;;> %stream-method | | Calls one of the three procedures of a struct with prop:stream.
(: %stream-method (-> Any Index Any))
(define (%stream-method s i)
  (%unchecked ((vector-ref (%struct-stream s) i) s)))

;;> %lazy-stream | | The stream that a thunk returns, which is called when an element is first wanted.
(: %lazy-stream (All (a) (-> (-> (Sequenceof a)) (Sequenceof a))))
(define (%lazy-stream contents)
  (%make-stream (%delay-force (lambda () (%stream-promise 'stream-cons (contents))))))

;;> %stream-cons | | The stream of a promised element and then another stream.
(: %stream-cons (All (a) (-> (Promise a) (Sequenceof a) (Sequenceof a))))
(define (%stream-cons first rest)
  (%make-stream (%forced (cons first rest))))

;;> stream-cons | racket/stream | (stream-cons first rest) is a stream whose parts are computed when wanted, unless marked #:eager.
(define-syntax stream-cons
  (syntax-rules ()
    [(_ #:eager first #:eager rest) (%stream-cons (%forced first) rest)]
    [(_ #:eager first rest) (%stream-cons (%forced first) (%lazy-stream (lambda () rest)))]
    [(_ first #:eager rest) (%stream-cons (%delay (lambda () first)) rest)]
    [(_ first rest) (%stream-cons (%delay (lambda () first)) (%lazy-stream (lambda () rest)))]))

;;> stream-lazy | racket/stream | (stream-lazy expression) is the stream that the expression gives, computed when wanted.
(define-syntax-rule (stream-lazy expression)
  (%lazy-stream (lambda () expression)))

;;> stream* | racket/stream | (stream* element ... rest) is a stream of the elements and then the rest, each computed when wanted.
(define-syntax stream*
  (syntax-rules ()
    [(_ rest) (stream-lazy rest)]
    [(_ first more ... rest) (stream-cons first #:eager (stream* more ... rest))]))

;;> stream | racket/stream | (stream element ...) is a stream of the elements, each computed when wanted.
(define-syntax stream
  (syntax-rules ()
    [(_) empty-stream]
    [(_ first more ...) (stream-cons first #:eager (stream more ...))]))

;;> for/stream | racket/stream | Like for/list, but it makes a stream, and runs only as far as is wanted.
;;> for*/stream | racket/stream | Like for*/list, but it makes a stream, and runs only as far as is wanted.
(define-syntax-rule (for/stream clauses body more ...)
  (stream-lazy (for/foldr ([rest empty-stream] #:delay #:result (force rest)) clauses
                 (stream-cons (let () body more ...) (force rest)))))
(define-syntax-rule (for*/stream clauses body more ...)
  (stream-lazy (for*/foldr ([rest empty-stream] #:delay #:result (force rest)) clauses
                 (stream-cons (let () body more ...) (force rest)))))

;;> empty-stream | racket/stream | The stream with no elements.
(: empty-stream (Sequenceof Nothing))
(define empty-stream (%make-stream (%forced '())))

;;> sequence->stream | racket/base | A stream that takes the elements of a sequence as they are wanted, and keeps them.
(: sequence->stream (All (a) (-> (Sequenceof a) (Sequenceof a))))
(define (sequence->stream s)
  (let-values ([(step fetch start) (%iterate 'sequence->stream s)])
    (let after : (Sequenceof a) ([previous : Any start])
      (%make-stream (%delay (lambda () : (U Null (Pairof (Promise a) (Sequenceof a)))
                              (let ([position (step previous)])
                                (if position (cons (%forced (fetch position)) (after position)) '()))))))))

;;> in-stream | racket/stream | The elements of a stream.
(: in-stream (All (a) (-> (Sequenceof a) (Sequenceof a))))
(define (in-stream s)
  (%expect-sequence 'in-stream s)
  s)

;;> stream-force | racket/stream | Computes whether a stream is empty, and returns the stream.
;;> stream-empty? | racket/stream | Whether a stream has no elements.
;;> stream-first | racket/stream | The first element of a stream.
;;> stream-rest | racket/stream | A stream without its first element.
(: stream-force (All (a) (-> (Sequenceof a) (Sequenceof a))))
(: stream-empty? (All (a) (-> (Sequenceof a) Boolean)))
(: stream-first (All (a) (-> (Sequenceof a) a)))
(: stream-rest (All (a) (-> (Sequenceof a) (Sequenceof a))))
(define (stream-force s)
  (force (%stream-promise 'stream-force s))
  s)
(define (stream-empty? s)
  (null? (force (%stream-promise 'stream-empty? s))))
(define (stream-first s)
  (force (car (%stream-cell 'stream-first s))))
(define (stream-rest s)
  (let ([cell (%stream-cell 'stream-rest s)])
    (if (%stream-struct? s) (%unchecked (%stream-method s 2)) (cdr cell))))

;;> %stream-cell | | The first cell of a stream that must not be empty.
(: %stream-cell (All (a) (-> Symbol (Sequenceof a) (Pairof (Promise a) (Sequenceof a)))))
(define (%stream-cell who s)
  (let ([cell (force (%stream-promise who s))])
    (if (pair? cell) cell (%bad-argument who "the stream has too few elements"))))

;;> stream-tail | racket/stream | A stream without its first n elements.
;;> stream-ref | racket/stream | The element at an index of a stream.
(: stream-tail (All (a) (-> (Sequenceof a) Integer (Sequenceof a))))
(: stream-ref (All (a) (-> (Sequenceof a) Integer a)))
(define (stream-tail s n)
  (skip 'stream-tail s (%expect-count 'stream-tail n) (lambda ([rest : (Sequenceof a)]) rest)))
(define (stream-ref s i)
  (skip 'stream-ref s (%expect-count 'stream-ref i)
        (lambda ([rest : (Sequenceof a)]) (force (car (%stream-cell 'stream-ref rest))))))

;; Its callers make tail calls, so that they do not keep the start of the stream alive.
(: skip (All (a r) (-> Symbol (Sequenceof a) Integer (-> (Sequenceof a) r) r)))
(define (skip who s n finish)
  (if (= n 0)
      (finish s)
      (skip who (cdr (%stream-cell who s)) (- n 1) finish)))

;;> stream->list | racket/stream | The elements of a stream, as a list.
(: stream->list (All (a) (-> (Sequenceof a) (Listof a))))
(define (stream->list s)
  (%sequence-items 'stream->list s))

;;> %stream-edit | | The stream that a procedure makes from the parts of another's first cell when wanted; empty if that is.
(: %stream-edit (All (a b) (-> Symbol (Sequenceof a) (-> (Promise a) (Sequenceof a) (Sequenceof b)) (Sequenceof b))))
(define (%stream-edit who s edit)
  (let ([promise (%stream-promise who s)])
    (%lazy-stream (lambda () : (Sequenceof b)
                    (let ([cell (force promise)])
                      (if (pair? cell) (edit (car cell) (cdr cell)) '()))))))

;;> stream-take | racket/stream | The stream of the first n elements of another.
(: stream-take (All (a) (-> (Sequenceof a) Integer (Sequenceof a))))
(define (stream-take s n)
  (if (= (%expect-count 'stream-take n) 0)
      empty-stream
      (stream-lazy (let ([cell (%stream-cell 'stream-take s)])
                     (%stream-cons (car cell) (stream-take (cdr cell) (- n 1)))))))

;;> stream-map | racket/stream | The stream of what a procedure returns for each element of another.
(: stream-map (All (a b) (-> (-> a b) (Sequenceof a) (Sequenceof b))))
(define (stream-map f s)
  (%expect-procedure 'stream-map f)
  (%stream-edit 'stream-map s
                (lambda ([first : (Promise a)] [rest : (Sequenceof a)])
                  (stream-cons (f (force first)) #:eager (stream-map f rest)))))

;;> stream-filter | racket/stream | The elements of a stream that satisfy a predicate.
(: stream-filter (All (a) (-> (-> a Any) (Sequenceof a) (Sequenceof a))))
(define (stream-filter test s)
  (%expect-procedure 'stream-filter test)
  (%stream-edit 'stream-filter s
                (lambda ([first : (Promise a)] [rest : (Sequenceof a)])
                  (if (test (force first))
                      (%stream-cons first (stream-filter test rest))
                      (stream-filter test rest)))))

;;> stream-append | racket/stream | The elements of each of some streams in turn.
(: stream-append (All (a) (-> (Sequenceof a) * (Sequenceof a))))
(define (stream-append . streams)
  (cond [(null? streams) empty-stream]
        [(null? (cdr streams)) (in-stream (car streams))]
        [else (let ([promise (%stream-promise 'stream-append (car streams))]
                    [later (cdr streams)])
                (stream-lazy (let ([cell (force promise)])
                               (if (pair? cell)
                                   (%stream-cons (car cell) (apply stream-append (cdr cell) later))
                                   (apply stream-append later)))))]))

;;> stream-add-between | racket/stream | The elements of a stream, with a value between them.
(: stream-add-between (All (a b) (-> (Sequenceof a) b (Sequenceof (U a b)))))
(define (stream-add-between s between)
  (define (followed [first : (Promise a)] [rest : (Sequenceof a)]) : (Sequenceof (U a b))
    (%stream-cons first (%stream-edit 'stream-add-between rest preceded)))
  (define (preceded [first : (Promise a)] [rest : (Sequenceof a)]) : (Sequenceof (U a b))
    (%stream-cons (%forced between) (followed first rest)))
  (%stream-edit 'stream-add-between s followed))
