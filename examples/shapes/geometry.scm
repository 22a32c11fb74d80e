#lang typed/racket/base
;; Shapes and what can be computed from them.
(provide Shape (struct-out circle) (struct-out rectangle) (struct-out group)
         area leaves largest)

(struct circle ([radius : Real]))
(struct rectangle ([width : Real] [height : Real]))
(struct group ([members : (Listof Shape)]))
(define-type Shape (U circle rectangle group))

;; Each test narrows s, so the last clause knows that it has a group.
(: area (-> Shape Real))
(define (area s)
  (cond [(circle? s) (* 355/113 (circle-radius s) (circle-radius s))]
        [(rectangle? s) (* (rectangle-width s) (rectangle-height s))]
        [else (apply + (map area (group-members s)))]))

(: leaves (-> Shape (Listof (U circle rectangle))))
(define (leaves s)
  (if (group? s)
      (apply append (map leaves (group-members s)))
      (list s)))

;; Neither the loop nor its accumulator needs an annotation.
(: largest (All (a) (-> (-> a Real) (Listof a) (Option a))))
(define (largest measure items)
  (for/fold ([best #f]) ([item (in-list items)])
    (if (and best (>= (measure best) (measure item))) best item)))
