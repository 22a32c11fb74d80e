;; expect: syntax-error
(define (mean items)
  (let ((total (apply + items)
        (count (length items)))
    (/ total count)))

(display (mean '(1 2 3)))
