;;> %match-each | | The results of a procedure on the items of a list, or #f as soon as one is.
(: %match-each (All (a r) (case-> (-> (-> a (∩ r (Listof Any))) (Listof a) (Listof r))
                                  (-> (-> a r) (Listof a) (U False (Listof (Except r False)))))))
(define (%match-each row-of items)
  (%unchecked
   (let walk ([rows '()] [rest items])
     (if (null? rest)
         (reverse rows)
         (let ([row (row-of (car rest))])
           (and row (walk (cons row rows) (cdr rest))))))))

;;> %entry-lists | | The entries of a hash table, each as a list of its key and its value.
(: %entry-lists (All (k v) (case-> (-> (HashTable k v) (Listof (List k v))) (-> HashTableTop (Listof (List Any Any))))))
(define (%entry-lists table)
  (%unchecked (hash-map table list)))

;;> %as-pregexp | | Compiles a string with pregexp, and leaves a regular expression as it is.
(: %as-pregexp (-> (U String Regexp) Regexp))
(define (%as-pregexp pattern)
  (if (string? pattern) (pregexp pattern) pattern))
