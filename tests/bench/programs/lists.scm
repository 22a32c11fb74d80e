;; Short-lived lists: the queens problem, then map, filter and append.
;; answer: (14200 1000000)
(: range (-> Integer Integer (Listof Integer)))
(define (range from to)
  (if (>= from to) '() (cons from (range (+ from 1) to))))

(: safe? (-> Integer Integer (Listof Integer) Boolean))
(define (safe? row distance placed)
  (or (null? placed)
      (and (not (= (car placed) (+ row distance)))
           (not (= (car placed) (- row distance)))
           (safe? row (+ distance 1) (cdr placed)))))

(: queens (-> (Listof Integer) (Listof Integer) (Listof Integer) Integer))
(define (queens rows skipped placed)
  (cond ((null? rows) (if (null? skipped) 1 0))
        (else (+ (if (safe? (car rows) 1 placed)
                     (queens (append (cdr rows) skipped) '() (cons (car rows) placed))
                     0)
                 (queens (cdr rows) (cons (car rows) skipped) placed)))))

(: keep (-> (-> Integer Boolean) (Listof Integer) (Listof Integer)))
(define (keep wanted? items)
  (cond ((null? items) '())
        ((wanted? (car items)) (cons (car items) (keep wanted? (cdr items))))
        (else (keep wanted? (cdr items)))))

(: pipeline (-> Integer Integer Integer))
(define (pipeline n total)
  (if (= n 0)
      total
      (let ((odds (keep odd? (map (lambda (x) (* x n)) (range 0 200)))))
        (pipeline (- n 1) (+ total (length (append (reverse odds) odds)))))))

(display (list (queens (range 0 12) '() '()) (pipeline 10000 0)))
