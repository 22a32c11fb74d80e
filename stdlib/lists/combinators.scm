;; Sequences made from other sequences. An element may be any number of values,
;; so most of these work on rows: lists that hold the values of one element.

;;> %in-rows | | The sequence whose elements are the values of another's, gathered in a list.
(: %in-rows (All (a ...) (-> Symbol (Sequenceof a ... a) (Sequenceof (List a ... a)))))
(define (%in-rows who s)
  (%expect-sequence who s)
  (%unchecked (%sequence-map list s)))

;;> %from-rows | | The sequence whose elements are the values in another's lists.
(: %from-rows (All (a ...) (-> (Sequenceof (List a ... a)) (Sequenceof a ... a))))
(define (%from-rows rows)
  (%unchecked (%sequence-map (lambda (row) (apply values row)) rows)))

;;> %sequence-map | | The sequence of what a procedure returns for the values of each element of another.
(: %sequence-map (All (b a ...) (-> (-> a ... a b) (Sequenceof a ... a) (Sequenceof b))))
(define (%sequence-map f s)
  (%unchecked
   (%make-sequence
    (lambda ()
      (let-values ([(step fetch start) (%iterate 'sequence-map s)])
        (values step (lambda (position) (call-with-values (lambda () (fetch position)) f)) start)))
    (and (%sequence-source s) (stream? s)))))

;;> %sequence-edit | | The rows of a sequence, as a procedure judges each: keep, last, skip or stop.
(: %sequence-edit (All (a ...) (-> Symbol (Sequenceof a ... a) (-> (List a ... a) (U 'keep 'last 'skip 'stop))
                                   (Sequenceof a ... a))))
(define (%sequence-edit who s judge)
  (define rows (%in-rows who s))
  (%unchecked
   (%make-sequence
    (lambda ()
      ;; A position is the row, and the position of the source or #f after the last.
      (let-values ([(step fetch start) (%iterate who rows)])
        (values (lambda (previous)
                  (let search ([position (and (cdr previous) (step (cadr previous)))])
                    (and position
                         (let ([row (fetch position)])
                           (case (judge row)
                             [(keep) (list row position)]
                             [(last) (cons row #f)]
                             [(skip) (search (step position))]
                             [else #f])))))
                (lambda (position) (apply values (car position)))
                (list #f start)))))))

;;> sequence-map | racket/sequence | The sequence of what a procedure returns for each element of another.
(: sequence-map (All (b a ...) (-> (-> a ... a b) (Sequenceof a ... a) (Sequenceof b))))
(define (sequence-map f s)
  (%expect-procedure 'sequence-map f)
  (%expect-sequence 'sequence-map s)
  (%sequence-map f s))

;;> sequence-filter | racket/sequence | The elements of a sequence that satisfy a predicate.
(: sequence-filter (All (a b c ...) (case-> (-> (-> a Any : #:+ b) (Sequenceof a) (Sequenceof (∩ a b)))
                                            (-> (-> c ... c Any) (Sequenceof c ... c) (Sequenceof c ... c)))))
(define (sequence-filter test s)
  (%expect-procedure 'sequence-filter test)
  (%unchecked (%sequence-edit 'sequence-filter s (lambda (row) (if (apply test row) 'keep 'skip)))))

;;> stop-before | racket/base | The elements of a sequence before the first that satisfies a predicate.
(: stop-before (All (a ...) (-> (Sequenceof a ... a) (-> a ... a Any) (Sequenceof a ... a))))
(define (stop-before s test)
  (%expect-procedure 'stop-before test)
  (%sequence-edit 'stop-before s (lambda ([row : (List a ... a)]) (if (apply test row) 'stop 'keep))))

;;> stop-after | racket/base | The elements of a sequence as far as the first that satisfies a predicate.
(: stop-after (All (a ...) (-> (Sequenceof a ... a) (-> a ... a Any) (Sequenceof a ... a))))
(define (stop-after s test)
  (%expect-procedure 'stop-after test)
  (%sequence-edit 'stop-after s (lambda ([row : (List a ... a)]) (if (apply test row) 'last 'keep))))

;;> in-producer | racket/base | The results of calling a procedure over and over, until one is the stop value or satisfies it.
(: in-producer (All (a b ...) (case-> (-> (-> a) (Sequenceof a))
                                      (-> (-> b ... b a) (U (-> a Any) (Not Procedure)) b ... b (Sequenceof a)))))
(define (in-producer produce [stop (lambda results #f)] . arguments)
  (%expect-procedure 'in-producer produce)
  (%unchecked
   (stop-before (%sequence-map (lambda (n) (apply produce arguments)) (in-naturals))
                (if (procedure? stop) stop (lambda (x) (eq? x stop))))))

;;> in-parallel | racket/base | The elements of sequences together, as multiple values, as far as the shortest.
(: in-parallel (All (a ...) (-> (Sequenceof a) ... a (Sequenceof a ... a))))
(define (in-parallel . sequences)
  (%unchecked (%from-rows (%in-columns 'in-parallel sequences))))

;;> %in-columns | | The lists of the first elements of sequences, of the second elements and so on.
(: %in-columns (All (a) (-> Symbol (Listof (Sequenceof a)) (Sequenceof (Listof a)))))
(define (%in-columns who sequences)
  (cond [(null? sequences) (%sequence-map (lambda (n) '()) (in-naturals))]
        [else
         (%expect-sequence who (car sequences))
         (let ([others (%in-columns who (cdr sequences))])
           (%unchecked
            (%make-sequence
             (lambda ()
               (let-values ([(step fetch start) (%iterate who (car sequences))]
                            [(step-others fetch-others others-start) (%iterate who others)])
                 (values (lambda (p)
                           (and-let* ([mine (step (car p))] [theirs (step-others (cdr p))])
                             (cons mine theirs)))
                         (lambda (p) (cons (fetch (car p)) (fetch-others (cdr p))))
                         (cons start others-start)))))))]))

;;> in-indexed | racket/base | The elements of a sequence, each with its index as a second value.
(: in-indexed (All (a) (-> (Sequenceof a) (Sequenceof a Natural))))
(define (in-indexed s)
  (%expect-sequence 'in-indexed s)
  (in-parallel s (in-naturals)))

;;> in-values-sequence | racket/base | The elements of a sequence, each as a list of its values.
(: in-values-sequence (All (a ...) (-> (Sequenceof a ... a) (Sequenceof (List a ... a)))))
(define (in-values-sequence s)
  (%in-rows 'in-values-sequence s))

;;> %chain | | The elements of each of a list of sequences in turn, over and over if a flag says so.
(: %chain (All (a ...) (-> Symbol (Listof (Sequenceof a ... a)) Boolean (Sequenceof a ... a))))
(define (%chain who sequences cycle?)
  (%for-each who (lambda (s) (%expect-sequence who s)) sequences)
  (%unchecked
   (let ()
     ;; A position is a vector: the step, fetch and position of one sequence, and those still to come.
     (define (advance step fetch position later)
       (let ([next (step position)])
         (if next (vector step fetch next later) (enter later))))
     (define (enter later)
       (cond [(pair? later) (let-values ([(step fetch start) (%iterate who (car later))])
                              (advance step fetch start (cdr later)))]
             [(and cycle? (pair? sequences)) (enter sequences)]
             [else #f]))
     (%make-sequence
      (lambda ()
        (values (lambda (p)
                  (if p (advance (vector-ref p 0) (vector-ref p 1) (vector-ref p 2) (vector-ref p 3)) (enter sequences)))
                (lambda (p) ((vector-ref p 1) (vector-ref p 2)))
                #f))))))

;;> in-sequences | racket/base | The elements of each of some sequences in turn.
(: in-sequences (All (a ...) (-> (Sequenceof a ... a) * (Sequenceof a ... a))))
(define (in-sequences . sequences)
  (%chain 'in-sequences sequences #f))

;;> sequence-append | racket/sequence | The elements of each of some sequences in turn.
(: sequence-append (All (a ...) (-> (Sequenceof a ... a) * (Sequenceof a ... a))))
(define (sequence-append . sequences)
  (%chain 'sequence-append sequences #f))

;;> in-cycle | racket/base | The elements of each of some sequences in turn, over and over.
(: in-cycle (All (a ...) (-> (Sequenceof a ... a) * (Sequenceof a ... a))))
(define (in-cycle . sequences)
  (%chain 'in-cycle sequences #t))

;;> empty-sequence | racket/sequence | The sequence with no elements.
(: empty-sequence (Sequenceof Nothing))
(define empty-sequence (%unchecked (%sequence-of (lambda () '()))))

;;> make-do-sequence | racket/base | A sequence from a thunk that returns how to fetch and advance, a first position, and three tests for going on.
(: make-do-sequence
   (All (p a ...)
     (-> (-> (Values (-> p (Values a ... a)) (-> p p) p
                     (U False (-> p Any)) (U False (-> a ... a Any)) (U False (-> p a ... a Any))))
         (Sequenceof a ... a))))
(define (make-do-sequence begin-traversal)
  (%expect-procedure 'make-do-sequence begin-traversal)
  (%unchecked
   (%make-sequence
    (lambda ()
      ;; A position is the user's own, followed by the values of its element.
      (let-values ([(fetch next first at? with? after?) (begin-traversal)])
        (define (arrive position)
          (and (or (not at?) (at? position))
               (let ([row (call-with-values (lambda () (fetch position)) list)])
                 (and (or (not with?) (apply with? row))
                      (cons position row)))))
        (values (lambda (p)
                  (if p
                      (and (or (not after?) (apply after? p)) (arrive (next (car p))))
                      (arrive first)))
                (lambda (p) (apply values (cdr p)))
                #f))))))

;;> sequence-generate | racket/base | Two thunks: one tells whether a sequence has another element, and the other takes it.
(: sequence-generate (All (a ...) (-> (Sequenceof a ... a) (Values (-> Boolean) (-> (Values a ... a))))))
(define (sequence-generate s)
  (let-values ([(step fetch start) (%iterate 'sequence-generate s)])
    (define position : Any start)
    (define taken? : Boolean #t)
    (define (more?) : Boolean
      (when taken?
        (set! position (step position))
        (set! taken? #f))
      (and position #t))
    (values more?
            (lambda ()
              (unless (more?)
                (%bad-argument 'sequence-generate "the sequence has no more elements"))
              (set! taken? #t)
              (fetch position)))))

;;> sequence->list | racket/sequence | The elements of a sequence, as a list.
(: sequence->list (All (a) (-> (Sequenceof a) (Listof a))))
(define (sequence->list s)
  (%sequence-items 'sequence->list s))

;;> %sequence-items | | The elements of a sequence, as a list.
(: %sequence-items (All (a) (-> Symbol (Sequenceof a) (Listof a))))
(define (%sequence-items who s)
  (let-values ([(step fetch start) (%iterate who s)])
    (let walk : (Listof a) ([position : Any (step start)])
      (if position
          (cons (fetch position) (walk (step position)))
          '()))))

;;> %sequence-fold | | Folds a sequence, passing a procedure the result so far and the list of an element's values.
(: %sequence-fold (All (r a ...) (-> Symbol (-> r (List a ... a) r) r (Sequenceof a ... a) r)))
(define (%sequence-fold who f initial s)
  (let-values ([(step fetch start) (%iterate who (%in-rows who s))])
    (let walk ([result : r initial] [position : Any (step start)])
      (if position
          (walk (f result (fetch position)) (step position))
          result))))

;;> sequence-fold | racket/sequence | Combines the result so far with each element of a sequence.
;;> stream-fold | racket/stream | Combines the result so far with each element of a stream.
(: sequence-fold (All (r a ...) (-> (-> r a ... a r) r (Sequenceof a ... a) r)))
(: stream-fold (All (r a) (-> (-> r a r) r (Sequenceof a) r)))
(define (sequence-fold f initial s)
  (%expect-procedure 'sequence-fold f)
  (%sequence-fold 'sequence-fold (lambda ([result : r] [row : (List a ... a)]) (apply f result row)) initial s))
(define stream-fold sequence-fold)

;;> sequence-for-each | racket/sequence | Calls a procedure on each element of a sequence.
;;> stream-for-each | racket/stream | Calls a procedure on each element of a stream.
(: sequence-for-each (All (a ...) (-> (-> a ... a AnyValues) (Sequenceof a ... a) Void)))
(: stream-for-each (All (a) (-> (-> a AnyValues) (Sequenceof a) Void)))
(define (sequence-for-each f s)
  (%expect-procedure 'sequence-for-each f)
  (%sequence-fold 'sequence-for-each (lambda ([result : Void] [row : (List a ... a)]) (apply f row) result) (void) s))
(define stream-for-each sequence-for-each)

;;> sequence-count | racket/sequence | How many elements of a sequence satisfy a predicate.
;;> stream-count | racket/stream | How many elements of a stream satisfy a predicate.
(: sequence-count (All (a ...) (-> (-> a ... a Any) (Sequenceof a ... a) Natural)))
(: stream-count (All (a) (-> (-> a Any) (Sequenceof a) Natural)))
(define (sequence-count test s)
  (%expect-procedure 'sequence-count test)
  (%sequence-fold 'sequence-count (lambda ([n : Natural] [row : (List a ... a)]) (if (apply test row) (+ n 1) n)) 0 s))
(define stream-count sequence-count)

;;> sequence-length | racket/sequence | The number of elements in a sequence.
;;> stream-length | racket/stream | The number of elements in a stream.
(: sequence-length (-> SequenceTop Natural))
(: stream-length (-> SequenceTop Natural))
(define (sequence-length s)
  (let-values ([(step fetch start) (%unchecked (%iterate 'sequence-length s))])
    (let walk ([n : Natural 0] [position : Any (step start)])
      (if position (walk (+ n 1) (step position)) n))))
(define stream-length sequence-length)

;;> sequence-ormap | racket/sequence | The first true result of a procedure on the elements of a sequence, or #f.
;;> sequence-andmap | racket/sequence | #f if a procedure gives that for an element of a sequence, and otherwise its last result or #t.
;;> stream-ormap | racket/stream | The first true result of a procedure on the elements of a stream, or #f.
;;> stream-andmap | racket/stream | #f if a procedure gives that for an element of a stream, and otherwise its last result or #t.
(: sequence-ormap (All (b a ...) (-> (-> a ... a b) (Sequenceof a ... a) (U False b))))
(: sequence-andmap (All (b a ...) (-> (-> a ... a b) (Sequenceof a ... a) (U Boolean b))))
(: stream-ormap (All (b a) (-> (-> a b) (Sequenceof a) (U False b))))
(: stream-andmap (All (b a) (-> (-> a b) (Sequenceof a) (U Boolean b))))
(define (sequence-ormap f s)
  (for/or ([result (sequence-map f s)]) result))
(define (sequence-andmap f s)
  (for/and ([result (sequence-map f s)]) result))
(define stream-ormap sequence-ormap)
(define stream-andmap sequence-andmap)

;;> sequence-tail | racket/sequence | A sequence without its first n elements.
;;> sequence-ref | racket/sequence | The element at an index of a sequence.
(: sequence-tail (All (a ...) (-> (Sequenceof a ... a) Integer (Sequenceof a ... a))))
(: sequence-ref (All (a ...) (-> (Sequenceof a ... a) Integer (Values a ... a))))
(define (sequence-tail s n)
  (%expect-sequence 'sequence-tail s)
  (%make-sequence (lambda () (skip 'sequence-tail s (%expect-count 'sequence-tail n)))))
(define (sequence-ref s i)
  (let-values ([(step fetch position) (skip 'sequence-ref s (+ (%expect-count 'sequence-ref i) 1))])
    (fetch position)))

(: skip (All (a ...) (-> Symbol (Sequenceof a ... a) Natural (Values (-> Any Any) (-> Any (Values a ... a)) Any))))
(define (skip who s n)
  (let-values ([(step fetch start) (%iterate who s)])
    (values step
            fetch
            (let walk : Any ([left : Integer n] [position : Any start])
              (if (= left 0)
                  position
                  (walk (- left 1) (or (step position) (%bad-argument who "the sequence has fewer elements than" n))))))))

;;> sequence-add-between | racket/sequence | The elements of a sequence, with a value between them.
(: sequence-add-between (All (a b) (-> (Sequenceof a) b (Sequenceof (U a b)))))
(define (sequence-add-between s between)
  (%expect-sequence 'sequence-add-between s)
  (%sequence-of (lambda () (stream-add-between (sequence->stream s) between))))

;;> in-slice | racket/sequence | The elements of a sequence in lists of a given length, of which the last may be shorter.
(: in-slice (All (a) (-> Integer (Sequenceof a) (Sequenceof (Listof a)))))
(define (in-slice size s)
  (when (= (%expect-count 'in-slice size) 0)
    (%bad-argument 'in-slice "the length must be positive:" size))
  (%expect-sequence 'in-slice s)
  (%unchecked
   (%make-sequence
    (lambda ()
      ;; A position is a slice, and the source's position in a list, or '() at its end.
      (let-values ([(step fetch start) (%iterate 'in-slice s)])
        (values (lambda (previous)
                  (let gather ([left size] [slice '()] [from (cdr previous)])
                    (let ([position (and (> left 0) (pair? from) (step (car from)))])
                      (cond [position (gather (- left 1) (cons (fetch position) slice) (list position))]
                            [(pair? slice) (cons (reverse slice) (if (= left 0) from '()))]
                            [else #f]))))
                car
                (list #f start)))))))
