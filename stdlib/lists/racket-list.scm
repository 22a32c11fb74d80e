;;> filter-not | racket/list | The items of a list that do not satisfy a predicate.
(: filter-not (All (a b) (case-> (-> (-> a Any : #:- (! b)) (Listof a) (Listof (Except a b)))
                                 (-> (-> a Any) (Listof a) (Listof a)))))
(define (filter-not test items)
  (%unchecked (%select 'filter-not #f test items)))

;;> partition | racket/list srfi/1 | The items of a list that satisfy a predicate, and those that do not.
(: partition
   (All (a b) (case-> (-> (-> a Any : b) (Listof a) (Values (Listof (∩ a b)) (Listof (Except a b))))
                      (-> (-> b Any : #:+ a) (Listof b) (Values (Listof (∩ a b)) (Listof b)))
                      (-> (-> a Any) (Listof a) (Values (Listof a) (Listof a))))))
(define (partition test items)
  (%unchecked (%partition 'partition test items)))

;;> %partition | | The items of a list that satisfy a predicate, and those that do not.
(: %partition (All (a) (-> Symbol (-> a Any) (Listof a) (Values (Listof a) (Listof a)))))
(define (%partition who test items)
  (%expect-traversal who test items)
  (let walk : (Values (Listof a) (Listof a)) ([rest : (Listof a) items])
    (if (null? rest)
        (values '() '())
        (let*-values ([(passed?) (test (car rest))]
                      [(in out) (walk (cdr rest))])
          (if passed?
              (values (cons (car rest) in) out)
              (values in (cons (car rest) out)))))))

;;> filter-map | racket/list | The true results of a procedure on the items of lists of one length.
(: filter-map (All (c a b ...) (-> (-> a b ... b c) (Listof a) (Listof b) ... b (Listof (Except c False)))))
(define (filter-map f items . more)
  (%expect-same-length 'filter-map items more)
  (%across %filter-map 'filter-map f items more))

;;> append-map | racket/list | Joins the lists that a procedure gives for the items of lists of one length.
(: append-map (All (c a b ...) (-> (-> a b ... b (Listof c)) (Listof a) (Listof b) ... b (Listof c))))
(define (append-map f items . more)
  (%expect-same-length 'append-map items more)
  (%across %append-map 'append-map f items more))

;;> count | racket/list | How many times a predicate is true of the items of lists of one length.
(: count (All (a b ...) (-> (-> a b ... b Any) (Listof a) (Listof b) ... b Index)))
(define (count test items . more)
  (%expect-same-length 'count items more)
  (%across %count 'count test items more))

;;> list-update | racket/list | A list with the item at an index replaced by what a procedure makes of it.
(: list-update (All (a b) (-> (Listof a) Integer (-> a b) (Listof (U a b)))))
(define (list-update items i update)
  (%expect-traversal 'list-update update items)
  (unless (< (%expect-count 'list-update i) (length items))
    (%bad-argument 'list-update "the list is too short; the index and the list are" i items))
  (list-set items i (update (list-ref items i))))

;;> takef | racket/list | The longest prefix of a list whose items satisfy a predicate.
(: takef (All (a b) (case-> (-> (Listof a) (-> a Any : #:+ b) (Listof (∩ a b)))
                            (-> (Listof a) (-> a Any) (Listof a)))))
(define (takef items test)
  (%unchecked (take items (%span-length 'takef test items))))

;;> dropf | racket/list | A list without the longest prefix whose items satisfy a predicate.
(: dropf (All (a) (-> (Listof a) (-> a Any) (Listof a))))
(define (dropf items test)
  (drop items (%span-length 'dropf test items)))

;;> splitf-at | racket/list | The longest prefix of a list whose items satisfy a predicate, and the rest.
(: splitf-at (All (a b) (case-> (-> (Listof a) (-> a Any : #:+ b) (Values (Listof (∩ a b)) (Listof a)))
                                (-> (Listof a) (-> a Any) (Values (Listof a) (Listof a))))))
(define (splitf-at items test)
  (%unchecked (%span 'splitf-at test items)))

;;> %suffix-length | | The length of the longest suffix of a list whose items satisfy a predicate.
(: %suffix-length (All (a) (-> Symbol (-> a Any) (Listof a) Natural)))
(define (%suffix-length who test items)
  (%span-length who test (reverse (drop-right items 0))))

;;> takef-right | racket/list | The longest suffix of a list whose items satisfy a predicate.
(: takef-right (All (a b) (case-> (-> (Listof a) (-> a Any : #:+ b) (Listof (∩ a b)))
                                  (-> (Listof a) (-> a Any) (Listof a)))))
(define (takef-right items test)
  (%unchecked (take-right items (%suffix-length 'takef-right test items))))

;;> dropf-right | racket/list | A list without the longest suffix whose items satisfy a predicate.
(: dropf-right (All (a) (-> (Listof a) (-> a Any) (Listof a))))
(define (dropf-right items test)
  (drop-right items (%suffix-length 'dropf-right test items)))

;;> splitf-at-right | racket/list | A list without the longest suffix whose items satisfy a predicate, and that suffix.
(: splitf-at-right (All (a b) (case-> (-> (Listof a) (-> a Any : #:+ b) (Values (Listof a) (Listof (∩ a b))))
                                      (-> (Listof a) (-> a Any) (Values (Listof a) (Listof a))))))
(define (splitf-at-right items test)
  (%unchecked (split-at-right items (%suffix-length 'splitf-at-right test items))))

;;> %common-length | | The length of the longest prefix that two lists share under a comparison.
(: %common-length (All (a b) (-> Symbol (Listof a) (Listof b) (-> a b Any) Natural)))
(define (%common-length who left right same?)
  (%expect-procedure who same?)
  (let walk ([n : Natural 0] [xs : (Listof a) left] [ys : (Listof b) right])
    (if (and (pair? xs) (pair? ys) (same? (car xs) (car ys)))
        (walk (+ n 1) (cdr xs) (cdr ys))
        n)))

;;> list-prefix? | racket/list | Whether the first list is a prefix of the second.
(: list-prefix? (All (a b) (->* ((Listof a) (Listof b)) ((-> a b Any)) Boolean)))
(define (list-prefix? left right [same? equal?])
  (%expect-list 'list-prefix? left)
  (%expect-list 'list-prefix? right)
  (= (%common-length 'list-prefix? left right same?) (length left)))

;;> take-common-prefix | racket/list | The longest prefix that two lists share.
(: take-common-prefix (All (a b) (->* ((Listof a) (Listof b)) ((-> a b Any)) (Listof a))))
(define (take-common-prefix left right [same? equal?])
  (take left (%common-length 'take-common-prefix left right same?)))

;;> drop-common-prefix | racket/list | Two lists without the longest prefix that they share.
(: drop-common-prefix (All (a b) (->* ((Listof a) (Listof b)) ((-> a b Any)) (Values (Listof a) (Listof b)))))
(define (drop-common-prefix left right [same? equal?])
  (let ([n (%common-length 'drop-common-prefix left right same?)])
    (values (drop left n) (drop right n))))

;;> split-common-prefix | racket/list | The longest prefix that two lists share, and the rest of each.
(: split-common-prefix
   (All (a b) (->* ((Listof a) (Listof b)) ((-> a b Any)) (Values (Listof a) (Listof a) (Listof b)))))
(define (split-common-prefix left right [same? equal?])
  (let ([n (%common-length 'split-common-prefix left right same?)])
    (values (take left n) (drop left n) (drop right n))))

;;> add-between | racket/list | A list with a value between its items, or with #:splice? the items of a list.
(: add-between
   (All (a b)
     (case-> (->* ((Listof a) b) (#:before-last b #:splice? False) (Listof (U a b)))
             (->* ((Listof a) (Listof b) #:splice? True)
                  (#:before-last (Listof b) #:before-first (Listof b) #:after-last (Listof b))
                  (Listof (U a b))))))
(define (add-between items between
                     #:before-last [before-last between]
                     #:before-first [before-first '()]
                     #:after-last [after-last '()]
                     #:splice? [splice? #f])
  (%expect-list 'add-between items)
  (unless (or splice? (and (null? before-first) (null? after-last)))
    (%bad-argument 'add-between "#:before-first and #:after-last need #:splice? #t"))
  (%unchecked
   (let ([join (if splice? append cons)])
     (when splice?
       (for-each (lambda (part) (%expect-list 'add-between part))
                 (list between before-last before-first after-last)))
     (append before-first
             (let walk ([rest items])
               (cond [(null? rest) after-last]
                     [(null? (cdr rest)) (cons (car rest) after-last)]
                     [else (cons (car rest)
                                 (join (if (null? (cddr rest)) before-last between) (walk (cdr rest))))]))))))

;;> shuffle | racket/list | The items of a list in a random order.
(: shuffle (All (a) (-> (Listof a) (Listof a))))
(define (shuffle items)
  (%expect-list 'shuffle items)
  (let ([deck (list->vector items)])
    (let deal ([left : Integer (vector-length deck)])
      (when (> left 1)
        (vector-swap! deck (- left 1) (random left))
        (deal (- left 1))))
    (vector->list deck)))
