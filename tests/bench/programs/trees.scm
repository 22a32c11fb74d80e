;; Binary trees under collector pressure: one that lives on, and many that do not.
;; answer: 12361917
(define-record-type Node (make-node left right) node?
  (left : (U Node #f) node-left)
  (right : (U Node #f) node-right))

(: build (-> Integer Node))
(define (build depth)
  (if (= depth 0)
      (make-node #f #f)
      (make-node (build (- depth 1)) (build (- depth 1)))))

(: size (-> (U Node #f) Integer))
(define (size tree)
  (if tree (+ 1 (size (node-left tree)) (size (node-right tree))) 0))

(: churn (-> Integer Integer Integer Integer))
(define (churn depth count total)
  (if (= count 0) total (churn depth (- count 1) (+ total (size (build depth))))))

(define lasting (build 18))
(display (+ (churn 6 30000 0) (churn 12 500 0) (churn 16 30 0) (size lasting)))
