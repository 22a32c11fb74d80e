;; Strings and characters: joining, splitting, comparing and an edit distance.
;; answer: 1520906
(: words (-> String (Listof String)))
(define (words text)
  (let loop ((start 0) (i 0) (found '()))
    (cond ((= i (string-length text)) (reverse found))
          ((char=? (string-ref text i) #\space) (loop (+ i 1) (+ i 1) (cons (substring text start i) found)))
          (else (loop start (+ i 1) found)))))

(: sentence (-> Integer Integer String))
(define (sentence seed n)
  (if (= n 0) "" (string-append (number->string (modulo (* seed n 7919) 100003)) " " (sentence seed (- n 1)))))

(: distance (-> String String Integer))
(define (distance a b)
  (let ((row (make-vector (+ (string-length b) 1) 0)))
    (do ((j 0 (+ j 1))) ((> j (string-length b))) (vector-set! row j j))
    (do ((i 0 (+ i 1))) ((= i (string-length a)) (vector-ref row (string-length b)))
      (let loop ((j 0) (diagonal i) (left (+ i 1)))
        (if (= j (string-length b))
            (vector-set! row j left)
            (let ((above (vector-ref row (+ j 1))))
              (vector-set! row j left)
              (loop (+ j 1) above
                    (min (+ above 1) (+ left 1)
                         (if (char=? (string-ref a i) (string-ref b j)) diagonal (+ diagonal 1))))))))))

(: score (-> (Listof String) Integer))
(define (score ws)
  (if (or (null? ws) (null? (cdr ws)))
      0
      (+ (if (string<? (car ws) (cadr ws)) 1 0) (distance (car ws) (cadr ws)) (score (cdr ws)))))

(display (do ((seed 1 (+ seed 1)) (total 0 (+ total (score (words (sentence seed 40))))))
             ((= seed 8000) total)))
