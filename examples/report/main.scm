#lang tscheme
;; A sales report that joins a CSV file of orders with a JSON catalogue.
;; With no arguments it reads the samples; otherwise: main.scm ORDERS.csv PRODUCTS.json
(define-csv-type Order "orders.csv")
(define-json-type Products "products.json")

(define-values (orders products)
  (match (current-command-line-arguments)
    [(vector csv json) (values (Order-load csv) (Products-load json))]
    [_ (values (Order-sample) (Products-sample))]))

(define sales
  (query (from o orders)
         (join p products #:on (equal? o.sku p.sku))
         (let [revenue (* o.quantity p.unit-price (- 1 (or-else o.discount 0)))])
         (select (record [month o.ordered-on.month] [product p] [quantity o.quantity] [revenue revenue]))))

(define (total [amounts : (Streamof Real)]) (stream-fold + 0 amounts))

(define (line [label : String] [amount : Real])
  (printf "  ~a~a\n" (~a label #:min-width 36) (~r amount #:precision '(= 2) #:min-width 8)))

(displayln "Revenue by month and category")
(for ([g (query (from s sales)
                (group s #:by (list s.month s.product.category) #:into g)
                (order-by g.key)
                (select g))])
  (line (format "~a ~a" (~r (first g.key) #:min-width 2 #:pad-string "0") (second g.key)) (total g.items.revenue)))
(line "all" (total sales.revenue))

(displayln "Best sellers")
(for ([best (query (from s sales)
                   (group s.revenue #:by s.product #:into g)
                   (let [revenue (apply + g.items)])
                   (order-by revenue #:descending)
                   (limit 3)
                   (select (record [name g.key.name] [origin g.key.supplier.country] [revenue revenue])))])
  (line (format "~a (~a)" best.name (or-else best.origin "origin unknown")) best.revenue))

(displayln "To look into")
(for ([o (query (from o orders)
                (left-join p products #:on (equal? o.sku p.sku))
                (where (missing? p))
                (select o))])
  (printf "  order ~a from ~a is for ~a, which is not in the catalogue\n" o.order-id o.shop o.sku))
(for ([name (query (from p products)
                   (left-join o orders #:on (equal? o.sku p.sku))
                   (where (missing? o))
                   (select p.name))])
  (printf "  nobody ordered ~a\n" name))
