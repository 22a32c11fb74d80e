;;> %each | | Calls a consumer on the elements of a stream or any sequence while it returns true, and tells whether it always did.
(: %each (All (a) (-> (U Missing (Sequenceof a)) (-> a Boolean) Boolean)))
(define (%each source consume)
  (%unchecked
   (cond [(or (pair? source) (null? source))
          (let walk ([rest source])
            (or (null? rest) (and (consume (car rest)) (walk (cdr rest)))))]
         [(%producer source) => (lambda (produce) (produce consume))]
         [(%stream? source)
          (let ([next (%open-cursor source)])
            (let walk ([element (next)])
              (cond [(missing? element) #t]
                    [(consume element) (walk (next))]
                    [else (next 'close) #f])))]
         [(missing? source) #t]
         [else (let-values ([(step fetch start) (%iterate 'stream source)])
                 (let walk ([position (step start)])
                   (or (not position) (and (consume (fetch position)) (walk (step position))))))])))

;;> %expect-source | | Checks for something that %each can traverse.
(: %expect-source (-> Symbol Any Void))
(define (%expect-source who source)
  (unless (or (missing? source) (sequence? source))
    (%bad-argument who "expected a stream, a list or a vector, given" source)))

;;> %push | | Gives a consumer an element, all the elements of a stream, or nothing for missing.
(: %push (-> Any (-> Any Boolean) Boolean))
(define (%push x consume)
  (cond [(%stream? x) (%each x consume)]
        [(missing? x) #t]
        [else (consume x)]))

;;> %whole | | The stream of one element, even if that is a stream; or of none, for missing.
(: %whole (All (a) (-> a (Streamof a))))
(define (%whole x)
  (%producing (lambda ([consume : (-> a Boolean)]) (or (missing? x) (consume x)))))

;;> %iterator | | The stream of what a procedure sends to the sink that it is given.
;;> %offer | | Sends a value to a sink, and tells whether more is wanted.
;;> %yield | | Sends a value to a sink, and ends the iterator if no more is wanted.
;;> %yield-last | | Leaves a value to be sent once the iterator's body has returned.
;;> %yield-break | | Ends an iterator.
;; The checker has a rule for each of these, which infers the type of the elements.
(struct sink ([consume : (-> Any Boolean)] [leave : (-> Nothing)] [last : Any #:mutable] [sated? : Boolean #:mutable]))

(: %iterator (-> (-> Any AnyValues) (Streamof Any)))
(define (%iterator body)
  (%producing
   (lambda ([consume : (-> Any Boolean)])
     (let ([out (call/ec (lambda ([return : (-> sink Nothing)]) : sink
                           (letrec ([out : sink (sink consume (lambda () (return out)) missing #f)])
                             (body out)
                             out)))])
       (and (not (sink-sated? out)) (%push (sink-last out) consume))))))

(: %offer (-> Nothing Any Boolean))
(define (%offer out x)
  (%unchecked (or (%push x (sink-consume out)) (begin (set-sink-sated?! out #t) #f))))

(: %yield (-> Nothing Any Void))
(define (%yield out x)
  (%unchecked (unless (%offer out x) (%yield-break out))))

(: %yield-last (-> Nothing Any Void))
(define (%yield-last out x)
  (%unchecked (set-sink-last! out x)))

(: %yield-break (-> Any Nothing))
(define (%yield-break out)
  (%unchecked ((sink-leave out))))

;;> %iterate-pushed | | Begins a traversal of a stream for a for loop, which pulls the elements.
(: %iterate-pushed (All (a) (-> (Streamof a) (Values (-> Any Any) (-> Any a) Any))))
(define (%iterate-pushed s)
  ;; A position is an element and, for a producer, the continuation that will go on from it.
  (%unchecked
   (let ([produce (%producer s)] [return #f])
     (values (if produce
                 (lambda (previous)
                   (call/cc (lambda (k)
                              (set! return k)
                              (when (pair? previous)
                                (%switch (cdr previous) #t))
                              (produce (lambda (x) (call/cc (lambda (resume) (%switch return (cons x resume))))))
                              (%switch return #f))))
                 (let ([next (%open-cursor s)])
                   (lambda (previous) (let ([x (next)]) (and (not (missing? x)) (list x))))))
             car
             #t))))

;;> or-else | tscheme/base tscheme/data tscheme/record | (or-else value default) is the value, or the default if that is missing.
(define-syntax-rule (or-else expression default)
  (let ([value expression])
    (if (missing? value) default value)))

;;> stream->list@data | tscheme/base tscheme/data | The elements of a stream, as a list.
(: stream->list@data (All (a) (-> (U Missing (Sequenceof a)) (Listof a))))
(define (stream->list@data s)
  (%expect-source 'stream->list s)
  (reverse (stream-fold@data (lambda ([items : (Listof a)] [x : a]) (cons x items)) '() s)))

;;> stream-fold@data | tscheme/base tscheme/data | Combines the result so far with each element of a stream.
(: stream-fold@data (All (r a) (-> (-> r a r) r (U Missing (Sequenceof a)) r)))
(define (stream-fold@data f initial s)
  (define result : r initial)
  (%expect-procedure 'stream-fold f)
  (%expect-source 'stream-fold s)
  (%each s (lambda ([x : a]) (set! result (f result x)) #t))
  result)

;;> stream-for-each@data | tscheme/base tscheme/data | Calls a procedure on each element of a stream.
(: stream-for-each@data (All (a) (-> (-> a AnyValues) (U Missing (Sequenceof a)) Void)))
(define (stream-for-each@data f s)
  (%expect-procedure 'stream-for-each f)
  (%expect-source 'stream-for-each s)
  (void (%each s (lambda ([x : a]) (f x) #t))))

;;> stream-count@data | tscheme/base tscheme/data | The number of elements in a stream, or of those that satisfy a predicate.
(: stream-count@data (All (a) (case-> (-> (U Missing (Sequenceof a)) Natural)
                                      (-> (-> a Any) (U Missing (Sequenceof a)) Natural))))
(define stream-count@data
  (case-lambda
    [(s) (stream-count@data (lambda (x) #t) s)]
    [(test s)
     (%expect-procedure 'stream-count test)
     (%expect-source 'stream-count s)
     (stream-fold@data (lambda ([n : Natural] [x : a]) (if (test x) (+ n 1) n)) 0 s)]))

;;> %stream-map1 | | The stream of what a procedure returns for each element of another. It drops missing, but does not flatten.
(: %stream-map1 (All (a b) (-> (-> a b) (U Missing (Sequenceof a)) (Streamof b))))
(define (%stream-map1 f s)
  (%producing (lambda ([consume : (-> b Boolean)])
                (%each s (lambda ([x : a]) (let ([y (f x)]) (or (missing? y) (consume y))))))))

;;> stream-map@data | tscheme/base tscheme/data | Applies a procedure to all the elements of a stream, flattening streams and dropping missing.
(: stream-map@data (All (a b) (case-> (-> (-> a (U Missing (Streamof b))) (U Missing (Sequenceof a)) (Streamof b))
                                      (-> (-> a (Except b (Streamof Any))) (U Missing (Sequenceof a)) (Streamof b))
                                      (-> (-> a Any) (U Missing (Sequenceof a)) (Streamof Any)))))
(define (stream-map@data f s)
  (%expect-procedure 'stream-map f)
  (%expect-source 'stream-map s)
  (%unchecked (%producing (lambda (consume) (%each s (lambda (x) (%push (f x) consume)))))))

;;> stream-filter@data | tscheme/base tscheme/data | The elements of a stream that satisfy a predicate.
(: stream-filter@data (All (a) (-> (-> a Any) (U Missing (Sequenceof a)) (Streamof a))))
(define (stream-filter@data test s)
  (%expect-procedure 'stream-filter test)
  (%expect-source 'stream-filter s)
  (%stream-map1 (lambda ([x : a]) : a (if (test x) x (%unchecked missing))) s))

;;> of-type | tscheme/base tscheme/data | (of-type Type stream) is the stream of those elements that have the type.
(define-syntax-rule (of-type type s)
  (stream-filter@data (make-predicate type) s))

;;> stream-take@data | tscheme/base tscheme/data | The stream of the first n elements of another, or of all if it has fewer.
(: stream-take@data (All (a) (-> (U Missing (Sequenceof a)) Integer (Streamof a))))
(define (stream-take@data s n)
  (%expect-source 'stream-take s)
  (unless (exact-nonnegative-integer? n)
    (%bad-argument 'stream-take "expected an exact integer that is not negative, given" n))
  (%producing (lambda ([consume : (-> a Boolean)])
                (define left : Integer n)
                (define wanted? : Boolean #t)
                (when (> left 0)
                  (%each s (lambda ([x : a])
                             (unless (missing? x)
                               (set! left (- left 1))
                               (set! wanted? (consume x)))
                             (and wanted? (> left 0)))))
                wanted?)))

;;> stream-append@data | tscheme/base tscheme/data | The elements of each of some streams in turn.
(: stream-append@data (All (a) (-> (U Missing (Sequenceof a)) * (Streamof a))))
(define (stream-append@data . parts)
  (for-each (lambda (s) (%expect-source 'stream-append s)) parts)
  (%producing (lambda ([consume : (-> a Boolean)])
                (%each parts (lambda ([s : (U Missing (Sequenceof a))])
                               (%each s (lambda ([x : a]) (or (missing? x) (consume x)))))))))

;;> stream-distinct | tscheme/base tscheme/data | The elements of a stream that are not equal? to an earlier one.
(: stream-distinct (All (a) (-> (U Missing (Sequenceof a)) (Streamof a))))
(define (stream-distinct s)
  (%expect-source 'stream-distinct s)
  (%producing (lambda ([consume : (-> a Boolean)])
                (define seen : (Mutable-HashTable a Boolean) (make-hash))
                (%each s (lambda ([x : a])
                           (or (missing? x)
                               (hash-has-key? seen x)
                               (begin (hash-set! seen x #t) (consume x))))))))
