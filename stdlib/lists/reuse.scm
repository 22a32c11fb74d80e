;; The twins that untyped modules get for procedures with a !. See reuse.go.

;;> take!@untyped | | Like take!, in the pairs of its argument.
(: take!@untyped (All (a) (-> (Listof a) Integer (Listof a))))
(define (take!@untyped items n)
  (%unchecked (%splice! items (take! items n))))

;;> drop-right!@untyped | | Like drop-right!, in the pairs of its argument.
(: drop-right!@untyped (All (a) (-> (Listof a) Integer (Listof a))))
(define (drop-right!@untyped items n)
  (%unchecked (%splice! items (drop-right! items n))))

;;> filter!@untyped | | Like filter!, in the pairs of its argument.
(: filter!@untyped (All (a) (-> (-> a Any) (Listof a) (Listof a))))
(define (filter!@untyped test items)
  (%unchecked (%splice! items (filter! test items))))

;;> remove!@untyped | | Like remove!, in the pairs of its argument.
(: remove!@untyped (All (a) (-> (-> a Any) (Listof a) (Listof a))))
(define (remove!@untyped test items)
  (%unchecked (%splice! items (remove! test items))))

;;> list-sort!@untyped | | Like list-sort!, in the pairs of its argument.
(: list-sort!@untyped (All (a) (-> (-> a a Any) (Listof a) (Listof a))))
(define (list-sort!@untyped less? items)
  (%unchecked (%overwrite! items (list-sort! less? items))))

;;> delete!@untyped | | Like delete!, in the pairs of its argument.
(: delete!@untyped (All (a) (->* (Any (Listof a)) ((-> Any Any Any)) (Listof a))))
(define (delete!@untyped x items [same? equal?])
  (%unchecked (%splice! items (delete! x items same?))))

;;> alist-delete!@untyped | | Like alist-delete!, in the pairs of its argument.
(: alist-delete!@untyped (All (a) (->* (Any (Listof a)) ((-> Any Any Any)) (Listof a))))
(define (alist-delete!@untyped x items [same? equal?])
  (%unchecked (%splice! items (alist-delete! x items same?))))

;;> map!@untyped | | Like map!, in the pairs of its argument.
(: map!@untyped (All (a b ...) (-> (-> a b ... b a) (Listof a) (Listof b) ... b (Listof a))))
(define (map!@untyped f items . more)
  (%unchecked (%overwrite! items (apply map! f items more))))
