;;> %set-members | | Checks a procedure and a set of characters in a procedure's name; lists the set.
(: %set-members (-> Symbol Procedure Char-Set (Listof Char)))
(define (%set-members who f set)
  (%expect-procedure who f)
  (if (char-set? set) (char-set->list set) (%wrong-type who "a char-set" set)))

;;> char-set-fold | srfi/14 | Folds a procedure over the members of a set.
(: char-set-fold (All (a) (-> (-> Char a a) a Char-Set a)))
(define (char-set-fold f seed set)
  (foldl f seed (%set-members 'char-set-fold f set)))

;;> char-set-for-each | srfi/14 | Calls a procedure on each member of a set.
(: char-set-for-each (-> (-> Char Any) Char-Set Void))
(define (char-set-for-each f set)
  (for-each f (%set-members 'char-set-for-each f set)))

;;> char-set-map | srfi/14 | Makes the set of a procedure's results for the members of a set.
(: char-set-map (-> (-> Char Char) Char-Set Char-Set))
(define (char-set-map f set)
  (list->char-set (map f (%set-members 'char-set-map f set))))

;;> char-set-count | srfi/14 | Counts the members of a set that satisfy a predicate.
(: char-set-count (-> (-> Char Any) Char-Set Index))
(define (char-set-count f set)
  (length (filter f (%set-members 'char-set-count f set))))

;;> char-set-any | srfi/14 | Returns the first true result of a procedure on the members of a set, or #f.
(: char-set-any (All (a) (-> (-> Char a) Char-Set (U a False))))
(define (char-set-any f set)
  (ormap f (%set-members 'char-set-any f set)))

;;> char-set-every | srfi/14 | Returns the last result of a procedure on the members of a set, or #f if any is.
(: char-set-every (All (a) (-> (-> Char a) Char-Set (U a Boolean))))
(define (char-set-every f set)
  (andmap f (%set-members 'char-set-every f set)))

;;> char-set-filter | srfi/14 | Keeps the members of a set that satisfy a predicate, added to a base set.
(: char-set-filter (->* ((-> Char Any) Char-Set) (Char-Set) Char-Set))
(define (char-set-filter f set [base char-set:empty])
  (list->char-set (filter f (%set-members 'char-set-filter f set)) base))

;;> char-set-filter! | srfi/14 | Is char-set-filter.
(: char-set-filter! (-> (-> Char Any) Char-Set Char-Set Char-Set))
(define (char-set-filter! f set base)
  (list->char-set (filter f (%set-members 'char-set-filter! f set)) base))

;;> char-set-unfold | srfi/14 | Builds a set from a seed, added to a base set.
(: char-set-unfold (All (a) (->* ((-> a Any) (-> a Char) (-> a a) a) (Char-Set) Char-Set)))
(define (char-set-unfold stop? char-of next seed [base char-set:empty])
  (list->char-set (car (%unfold-chars 'char-set-unfold stop? char-of next seed)) base))

;;> char-set-unfold! | srfi/14 | Is char-set-unfold.
(: char-set-unfold! (All (a) (-> (-> a Any) (-> a Char) (-> a a) a Char-Set Char-Set)))
(define (char-set-unfold! stop? char-of next seed base)
  (char-set-unfold stop? char-of next seed base))
