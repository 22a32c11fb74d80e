;; An untyped R7RS script that turns descriptions into shapes. Its calls into
;; geometry.scm are checked as they happen.
(require "geometry.scm")
(provide parse-shape)

(define (parse-shape form)
  (case (car form)
    ((circle) (circle (cadr form)))
    ((square) (rectangle (cadr form) (cadr form)))
    ((rectangle) (apply rectangle (cdr form)))
    ((group) (group (map parse-shape (cdr form))))
    (else (error "unknown shape" form))))
