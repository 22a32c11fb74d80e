;; The traversals that the libraries share. Each takes the name to use in errors.
;; None mutates what it builds, so a continuation may re-enter any callback.

;;> %across | | Runs a traversal of one list over the rows of several, as far as the shortest.
(define-syntax-rule (%across traversal who f items more)
  (%unchecked
   (if (null? more)
       (traversal who f items)
       (traversal who (%spread who f) (%rows who items more)))))

;;> %spread | | A procedure that applies another to the items of a list.
(: %spread (All (a b) (-> Symbol (-> a * b) (-> (Listof a) b))))
(define (%spread who f)
  (%expect-procedure who f)
  (lambda (row) (apply f row)))

;;> %map | | Maps over one list, from left to right.
(: %map (All (a b) (-> Symbol (-> a b) (Listof a) (Listof b))))
(define (%map who f items)
  (%expect-traversal who f items)
  (let walk : (Listof b) ([rest : (Listof a) items])
    (if (null? rest)
        '()
        (cons (f (car rest)) (walk (cdr rest))))))

;;> %map-lists | | Maps over a list and a list of lists.
(: %map-lists (All (a b) (-> Symbol (-> a a * b) (Listof a) (Listof (Listof a)) (Listof b))))
(define (%map-lists who f items more)
  (cond [(null? (cdr more))
         (%expect-procedure who f)
         (let walk : (Listof b) ([n : Integer (%shortest-list who items more)]
                                 [xs : (Listof a) items]
                                 [ys : (Listof a) (car more)])
           (if (eq? n 0)
               '()
               (cons (f (car xs) (car ys)) (walk (- n 1) (cdr xs) (cdr ys)))))]
        [else (%unchecked (%map who (%spread who f) (%rows who items more)))]))

;;> map | racket/base | The results of a procedure on the items of lists of one length.
(: map (All (c a b ...)
         (case-> (-> (-> a c) (Pairof a (Listof a)) (Pairof c (Listof c)))
                 (-> (-> a b ... b c) (Listof a) (Listof b) ... b (Listof c)))))
(define (map f items . more)
  (%unchecked
   (cond [(null? more) (%map 'map f items)]
         [else (%expect-same-length 'map items more)
               (%map-lists 'map f items more)])))

;;> map@r7rs | r7rs/base r7rs/r5rs srfi/1 | The results of a procedure on the items of lists, as far as the shortest.
(: map@r7rs (All (c a b ...)
              (case-> (-> (-> a c) (Pairof a (Listof a)) (Pairof c (Listof c)))
                      (-> (-> a b ... b c) (Listof a) (Listof b) ... b (Listof c)))))
(define (map@r7rs f items . more)
  (%unchecked (if (null? more) (%map 'map f items) (%map-lists 'map f items more))))

;;> %for-each | | Calls a procedure on each item of one list.
(: %for-each (All (a) (-> Symbol (-> a AnyValues) (Listof a) Void)))
(define (%for-each who f items)
  (%expect-traversal who f items)
  (let walk ([rest : (Listof a) items])
    (unless (null? rest)
      (f (car rest))
      (walk (cdr rest)))))

;;> %for-each-lists | | Calls a procedure on the items of a list and a list of lists.
(: %for-each-lists (All (a) (-> Symbol (-> a a * AnyValues) (Listof a) (Listof (Listof a)) Void)))
(define (%for-each-lists who f items more)
  (cond [(null? (cdr more))
         (%expect-procedure who f)
         (let walk ([n : Integer (%shortest-list who items more)]
                    [xs : (Listof a) items]
                    [ys : (Listof a) (car more)])
           (unless (eq? n 0)
             (f (car xs) (car ys))
             (walk (- n 1) (cdr xs) (cdr ys))))]
        [else (%unchecked (%for-each who (%spread who f) (%rows who items more)))]))

;;> for-each | racket/base | Calls a procedure on the items of lists of one length, in order.
(: for-each (All (a b ...) (-> (-> a b ... b AnyValues) (Listof a) (Listof b) ... b Void)))
(define (for-each f items . more)
  (%unchecked
   (cond [(null? more) (%for-each 'for-each f items)]
         [else (%expect-same-length 'for-each items more)
               (%for-each-lists 'for-each f items more)])))

;;> for-each@r7rs | r7rs/base r7rs/r5rs srfi/1 | Calls a procedure on the items of lists in order, as far as the shortest.
(: for-each@r7rs (All (a b ...) (-> (-> a b ... b AnyValues) (Listof a) (Listof b) ... b Void)))
(define (for-each@r7rs f items . more)
  (%unchecked (if (null? more) (%for-each 'for-each f items) (%for-each-lists 'for-each f items more))))

;;> %fold | | Folds one list from the left.
(: %fold (All (a r) (-> Symbol (-> a r r) r (Listof a) r)))
(define (%fold who f initial items)
  (%expect-traversal who f items)
  (let walk ([result : r initial] [rest : (Listof a) items])
    (if (null? rest)
        result
        (walk (f (car rest) result) (cdr rest)))))

;;> %fold-right | | Folds one list from the right.
(: %fold-right (All (a r) (-> Symbol (-> a r r) r (Listof a) r)))
(define (%fold-right who f initial items)
  (%expect-traversal who f items)
  (let walk : r ([rest : (Listof a) items])
    (if (null? rest)
        initial
        (f (car rest) (walk (cdr rest))))))

;;> %fold-lists | | Folds a list and a list of lists, as far as the shortest, from the left or the right.
(: %fold-lists (All (a r) (-> Symbol Boolean Procedure r (Listof a) (Listof (Listof a)) r)))
(define (%fold-lists who from-left? f initial items more)
  (%expect-procedure who f)
  (%unchecked
   (if (null? (cdr more))
       (let walk ([n (%shortest-list who items more)] [result initial] [xs items] [ys (car more)])
         (cond [(eq? n 0) result]
               [from-left? (walk (- n 1) (f (car xs) (car ys) result) (cdr xs) (cdr ys))]
               [else (f (car xs) (car ys) (walk (- n 1) result (cdr xs) (cdr ys)))]))
       (let ([rows (%rows who items more)])
         (%fold who
                (lambda (row result) (apply f (append row (list result))))
                initial
                (if from-left? rows (reverse rows)))))))

;;> foldl | racket/base | Combines each item of lists, from the left, with the result so far.
(: foldl (All (a b c d e)
           (case-> (-> (-> a b b) b (Listof a) b)
                   (-> (-> a b c c) c (Listof a) (Listof b) c)
                   (-> (-> a b c d d) d (Listof a) (Listof b) (Listof c) d)
                   (-> (-> a b c d e e) e (Listof a) (Listof b) (Listof c) (Listof d) e))))
(define (foldl f initial items . more)
  (%unchecked
   (cond [(null? more) (%fold 'foldl f initial items)]
         [else (%expect-same-length 'foldl items more)
               (%fold-lists 'foldl #t f initial items more)])))

;;> foldr | racket/base | Combines each item of lists, from the right, with the result so far.
(: foldr (All (a b c d e)
           (case-> (-> (-> a b b) b (Listof a) b)
                   (-> (-> a b c c) c (Listof a) (Listof b) c)
                   (-> (-> a b c d d) d (Listof a) (Listof b) (Listof c) d)
                   (-> (-> a b c d e e) e (Listof a) (Listof b) (Listof c) (Listof d) e))))
(define (foldr f initial items . more)
  (%unchecked
   (cond [(null? more) (%fold-right 'foldr f initial items)]
         [else (%expect-same-length 'foldr items more)
               (%fold-lists 'foldr #f f initial items more)])))

;;> %next-step | | Counts a step of a search of lists, which may go round cycles, but not for ever.
(define-syntax-rule (%next-step who i items more)
  (begin (when (eq? i 10000000) (%shortest-list who items more))
         (+ i 1)))

;;> %every | | #f if a procedure gives that for an item of one list, and otherwise its last result or #t.
(: %every (All (a b) (-> Symbol (-> a b) (Listof a) (U True b))))
(define (%every who f items)
  (%expect-procedure who f)
  (let walk : (U True b) ([i : Natural 0] [rest : (Listof a) items])
    (cond [(not (pair? rest)) (%expect-end who rest items) #t]
          [(null? (cdr rest)) (f (car rest))]
          [else (let ([result (f (car rest))])
                  (if result (walk (%next-step who i items '()) (cdr rest)) result))])))

;;> %any | | The first true result of a procedure on the items of one list, or #f.
(: %any (All (a b) (-> Symbol (-> a b) (Listof a) (U False b))))
(define (%any who f items)
  (%expect-procedure who f)
  (let walk : (U False b) ([i : Natural 0] [rest : (Listof a) items])
    (cond [(not (pair? rest)) (%expect-end who rest items)]
          [(null? (cdr rest)) (f (car rest))]
          [else (or (f (car rest)) (walk (%next-step who i items '()) (cdr rest)))])))

;;> %quantify | | What every, or else any, gives for a list and a list of lists.
(: %quantify (All (a b) (-> Symbol Boolean (-> a a * b) (Listof a) (Listof (Listof a)) (U Boolean b))))
(define (%quantify who every? f items more)
  (%expect-procedure who f)
  (if (null? (cdr more))
      (let walk : (U Boolean b) ([i : Natural 0] [xs : (Listof a) items] [ys : (Listof a) (car more)])
        (cond [(not (pair? xs)) (%expect-end who xs items) every?]
              [(not (pair? ys)) (%expect-end who ys (car more)) every?]
              [(or (null? (cdr xs)) (null? (cdr ys))) (f (car xs) (car ys))]
              [else (let ([result (f (car xs) (car ys))])
                      (if (eq? every? (not result)) result (walk (%next-step who i items more) (cdr xs) (cdr ys))))]))
      (%unchecked
       (let walk ([i 0] [rests (cons items more)])
         (cond [(not (andmap pair? rests)) (%shortest-list who items more) every?]
               [(memq '() (map cdr rests)) (apply f (map car rests))]
               [else (let ([result (apply f (map car rests))])
                       (if (eq? every? (not result)) result (walk (%next-step who i items more) (map cdr rests))))])))))

;;> andmap | racket/base | #f if a procedure gives that for some items of lists, and otherwise its last result or #t.
(: andmap (All (a c d b ...)
            (case-> (-> (-> a c : d) (Listof a) (U True c) : #:+ ((Listof d) @ 1) #:- (! (Listof d) @ 1))
                    (-> (-> a b ... b c) (Listof a) (Listof b) ... b (U True c)))))
(define (andmap f items . more)
  (%unchecked
   (cond [(null? more) (%every 'andmap f items)]
         [else (%expect-same-length 'andmap items more)
               (%quantify 'andmap #t f items more)])))

;;> ormap | racket/base | The first true result of a procedure on the items of lists, or #f.
(: ormap (All (a c b ...) (-> (-> a b ... b c) (Listof a) (Listof b) ... b (U False c))))
(define (ormap f items . more)
  (%unchecked
   (cond [(null? more) (%any 'ormap f items)]
         [else (%expect-same-length 'ormap items more)
               (%quantify 'ormap #f f items more)])))

;;> %select | | The items of a list for which a predicate is true, or else those for which it is false.
(: %select (All (a) (-> Symbol Boolean (-> a Any) (Listof a) (Listof a))))
(define (%select who wanted test items)
  (%expect-traversal who test items)
  (let walk : (Listof a) ([rest : (Listof a) items])
    (cond [(null? rest) '()]
          [(eq? wanted (not (test (car rest)))) (walk (cdr rest))]
          [else (cons (car rest) (walk (cdr rest)))])))

;;> filter | racket/base srfi/1 | The items of a list that satisfy a predicate.
(: filter (All (a b) (case-> (-> (-> a Any : #:+ b) (Listof a) (Listof (∩ a b)))
                             (-> (-> a Any) (Listof a) (Listof a)))))
(define (filter test items)
  (%unchecked (%select 'filter #t test items)))

;;> %filter-map | | The true results of a procedure on the items of one list.
(: %filter-map (All (a b) (-> Symbol (-> a (U False b)) (Listof a) (Listof b))))
(define (%filter-map who f items)
  (%expect-traversal who f items)
  (let walk : (Listof b) ([rest : (Listof a) items])
    (cond [(null? rest) '()]
          [(f (car rest)) => (lambda ([result : b]) (cons result (walk (cdr rest))))]
          [else (walk (cdr rest))])))

;;> %append-map | | Joins the lists that a procedure gives for the items of one list.
(: %append-map (All (a b) (-> Symbol (-> a (Listof b)) (Listof a) (Listof b))))
(define (%append-map who f items)
  (%expect-traversal who f items)
  (let walk : (Listof b) ([rest : (Listof a) items])
    (cond [(null? rest) '()]
          [(null? (cdr rest)) (f (car rest))]
          [else (let ([part (f (car rest))])
                  (%expect-list who part)
                  (append part (walk (cdr rest))))])))

;;> %count | | The number of items of one list that satisfy a predicate.
(: %count (All (a) (-> Symbol (-> a Any) (Listof a) Natural)))
(define (%count who test items)
  (%expect-traversal who test items)
  (let walk ([n : Natural 0] [rest : (Listof a) items])
    (if (null? rest)
        n
        (walk (if (test (car rest)) (+ n 1) n) (cdr rest)))))

;;> %find-tail | | The first tail of a list whose first item satisfies a predicate, or #f.
(: %find-tail (All (a) (-> Symbol (-> a Any) (Listof a) (U False (Pairof a (Listof a))))))
(define (%find-tail who test items)
  (%expect-procedure who test)
  (let walk : (U False (Pairof a (Listof a))) ([i : Natural 0] [rest : (Listof a) items])
    (cond [(not (pair? rest)) (%expect-end who rest items)]
          [(test (car rest)) rest]
          [else (walk (%next-step who i items '()) (cdr rest))])))

;;> %find-index | | The index of the first item of one list that satisfies a predicate, or #f.
(: %find-index (All (a) (-> Symbol (-> a Any) (Listof a) (U False Index))))
(define (%find-index who test items)
  (%expect-procedure who test)
  (let walk : (U False Index) ([i : Natural 0] [rest : (Listof a) items])
    (cond [(not (pair? rest)) (%expect-end who rest items)]
          [(test (car rest)) (%unchecked i)]
          [else (walk (%next-step who i items '()) (cdr rest))])))

;;> %span | | The longest prefix of a list whose items satisfy a predicate, and the rest.
(: %span (All (a) (-> Symbol (-> a Any) (Listof a) (Values (Listof a) (Listof a)))))
(define (%span who test items)
  (split-at items (%span-length who test items)))

;;> %span-length | | The length of the longest prefix of a list whose items satisfy a predicate.
(: %span-length (All (a) (-> Symbol (-> a Any) (Listof a) Natural)))
(define (%span-length who test items)
  (%expect-procedure who test)
  (let walk ([n : Natural 0] [rest : (Listof a) items])
    (if (and (pair? rest) (test (car rest)))
        (walk (%next-step who n items '()) (cdr rest))
        n)))

;;> %tabulate | | The list of the results of a procedure on 0, 1 and so on below n.
(: %tabulate (All (a) (-> Symbol Integer (-> Index a) (Listof a))))
(define (%tabulate who n f)
  (%expect-procedure who f)
  (let ([end (%expect-count who n)])
    (let walk : (Listof a) ([i : Natural 0])
      (if (< i end)
          (cons (f i) (walk (+ i 1)))
          '()))))

;;> build-list | racket/base | The list of the results of a procedure on 0, 1 and so on below n.
(: build-list (All (a) (-> Integer (-> Index a) (Listof a))))
(define (build-list n f)
  (%tabulate 'build-list n f))
