;; SRFI 1: lists as sets. A comparison always gets the item of the earlier list first.

;;> %in-some? | | Whether a value, on the left of a comparison, matches an item of one of a list of lists.
(: %in-some? (All (a b) (-> (-> a b Any) a (Listof (Listof b)) Boolean)))
(define (%in-some? same? x lists)
  (and (pair? lists)
       (or (and (member x (car lists) same?) #t)
           (%in-some? same? x (cdr lists)))))

;;> %subset? | | Whether each item of the first list matches one of the second.
(: %subset? (All (a) (-> (-> a a Any) (Listof a) (Listof a) Any)))
(define (%subset? same? left right)
  (andmap (lambda ([x : a]) (member x right same?)) left))

;;> lset<= | srfi/1 | Whether each list is a subset of the next, under a comparison.
(: lset<= (All (a) (-> (-> a a Any) (Listof a) * Boolean)))
(define (lset<= same? . lists)
  (%expect-lists 'lset<= same? lists)
  (%adjacent (lambda ([left : (Listof a)] [right : (Listof a)]) (%subset? same? left right)) lists))

;;> lset= | srfi/1 | Whether lists are equal as sets, under a comparison.
(: lset= (All (a) (-> (-> a a Any) (Listof a) * Boolean)))
(define (lset= same? . lists)
  (%expect-lists 'lset= same? lists)
  (%adjacent (lambda ([left : (Listof a)] [right : (Listof a)])
               (and (%subset? same? left right)
                    (%subset? (lambda ([y : a] [x : a]) (same? x y)) right left)))
             lists))

;;> lset-adjoin | srfi/1 | Conses onto a list those values that it lacks, under a comparison.
(: lset-adjoin (All (a) (-> (-> a a Any) (Listof a) a * (Listof a))))
(define (lset-adjoin same? items . new)
  (%expect-traversal 'lset-adjoin same? items)
  (fold (lambda ([y : a] [items : (Listof a)])
          (if (find-tail (lambda ([x : a]) (same? x y)) items) items (cons y items)))
        items
        new))

;;> lset-union | srfi/1 | The union of lists, under a comparison.
;;> lset-union! | srfi/1 | The same as lset-union.
(: lset-union (All (a) (-> (-> a a Any) (Listof a) * (Listof a))))
(: lset-union! (All (a) (-> (-> a a Any) (Listof a) * (Listof a))))
(define (lset-union same? . lists)
  (%expect-lists 'lset-union same? lists)
  (reduce (lambda ([new : (Listof a)] [union : (Listof a)]) : (Listof a)
            (if (null? union) new (apply lset-adjoin same? union new)))
          '()
          lists))
(define lset-union! lset-union)

;;> lset-intersection | srfi/1 | The items of the first list that are in all the others, under a comparison.
;;> lset-intersection! | srfi/1 | The same as lset-intersection.
(: lset-intersection (All (a b) (-> (-> a b Any) (Listof a) (Listof b) * (Listof a))))
(: lset-intersection! (All (a b) (-> (-> a b Any) (Listof a) (Listof b) * (Listof a))))
(define (lset-intersection same? items . others)
  (%expect-lists 'lset-intersection same? others)
  (%select 'lset-intersection #t
           (lambda ([x : a]) (andmap (lambda ([other : (Listof b)]) (member x other same?)) others))
           items))
(define lset-intersection! lset-intersection)

;;> lset-difference | srfi/1 | The items of the first list that are in none of the others, under a comparison.
;;> lset-difference! | srfi/1 | The same as lset-difference.
(: lset-difference (All (a b) (-> (-> a b Any) (Listof a) (Listof b) * (Listof a))))
(: lset-difference! (All (a b) (-> (-> a b Any) (Listof a) (Listof b) * (Listof a))))
(define (lset-difference same? items . others)
  (%expect-lists 'lset-difference same? others)
  (%select 'lset-difference #f (lambda ([x : a]) (%in-some? same? x others)) items))
(define lset-difference! lset-difference)

;;> lset-diff+intersection | srfi/1 | The items of the first list that are in none of the others, and those that are in some.
;;> lset-diff+intersection! | srfi/1 | The same as lset-diff+intersection.
(: lset-diff+intersection (All (a b) (-> (-> a b Any) (Listof a) (Listof b) * (Values (Listof a) (Listof a)))))
(: lset-diff+intersection! (All (a b) (-> (-> a b Any) (Listof a) (Listof b) * (Values (Listof a) (Listof a)))))
(define (lset-diff+intersection same? items . others)
  (%expect-lists 'lset-diff+intersection same? others)
  (%partition 'lset-diff+intersection (lambda ([x : a]) (not (%in-some? same? x others))) items))
(define lset-diff+intersection! lset-diff+intersection)

;;> lset-xor | srfi/1 | The items that are in an odd number of lists, under a comparison.
;;> lset-xor! | srfi/1 | The same as lset-xor.
(: lset-xor (All (a) (-> (-> a a Any) (Listof a) * (Listof a))))
(: lset-xor! (All (a) (-> (-> a a Any) (Listof a) * (Listof a))))
(define (lset-xor same? . lists)
  (%expect-lists 'lset-xor same? lists)
  (reduce (lambda ([later : (Listof a)] [earlier : (Listof a)]) : (Listof a)
            (let ([only-earlier (lset-difference same? earlier later)]
                  [only-later (lset-difference (lambda ([y : a] [x : a]) (same? x y)) later earlier)])
              (append-reverse only-earlier only-later)))
          '()
          lists))
(define lset-xor! lset-xor)
