#lang tscheme
;; On seeded random tables, each clause gives what the plain list operations do.
;; expect: ok
(require "../support/infers.scm")

(define-type Row (Record [id : Integer] [key : (Maybe Real)]))
(define keys : (Vectorof (Maybe Real)) (vector 0 -0.0 1 1.0 1/2 0.5 2 missing))
(define (table) : (Listof Row)
  (build-list (random 7) (λ (i) (record [id i] [key (vector-ref keys (random (vector-length keys)))]))))
(define (same-number? [a : Row] [b : Row]) (and (real? a.key) (real? b.key) (= a.key b.key)))
(define (before? [a : (Maybe Real)] [b : (Maybe Real)]) (and (real? b) (or (missing? a) (< a b))))

(random-seed 8)
(for ([round 200])
  (define as (table))
  (define bs (table))
  (define n (random 5))
  (gives (stream->list (query (from a as) (join b bs #:on (equal? a.key b.key)) (select (cons a.id b.id))))
         (for*/list ([a as] [b bs] #:when (equal? a.key b.key)) (cons a.id b.id)))
  (gives (stream->list (query (from a as)
                              (left-join b bs #:on (and (real? a.key) (real? b.key) (= a.key b.key) (<= a.id b.id)))
                              (select (cons a.id b.id))))
         (append* (for/list ([a as])
                    (match (filter (λ ([b : Row]) (and (same-number? a b) (<= a.id b.id))) bs)
                      ['() (list (cons a.id missing))]
                      [found (map (λ (b) (cons a.id b.id)) found)]))))
  (gives (stream->list (query (from a as) (order-by a.key #:descending) (limit n) (select a)))
         (take (sort as (λ (a b) (before? b.key a.key))) (min n (length as))))
  (gives (stream->list (query (from a as) (group a #:by a.key #:into g) (select g.items)))
         (group-by (λ (a) a.key) as)))
