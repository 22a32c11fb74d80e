;; expect: ok
(require "../support/check.scm")

(check (call/cc (lambda (k) (+ 1 (k 42)))) 42)
(check (call-with-current-continuation procedure?) #t)
(check (call-with-values (lambda () (call/cc (lambda (k) (k 1 2 3)))) list) '(1 2 3))
(check (call-with-values (lambda () (call/cc (lambda (k) (k)))) list) '())
(check ((call/cc (lambda (k) k)) (lambda (x) 'again)) 'again)
(check-error (call/cc 5))

;; Re-entry sees assignments, but not the other entry's operands.
(check (let ((k #f) (n 0) (seen '()))
         (let ((v (list 'a (call/cc (lambda (c) (set! k c) 0)) 'b)))
           (set! seen (cons v seen))
           (set! n (+ n 1))
           (if (< n 3) (k n) (reverse seen))))
       '((a 0 b) (a 1 b) (a 2 b)))

;; An assigned variable that no closure captures is still one location.
(define saved #f)
(define (save) (call/cc (lambda (k) (set! saved k))))
(define (count-entries)
  (let ((n 0))
    (save)
    (set! n (+ n 1))
    (if (< n 5) (saved #f) n)))
(check (count-entries) 5)

(check (let ((k #f) (results '()))
         (let ((r (map (lambda (x) (call/cc (lambda (c) (if (= x 2) (set! k c)) x))) '(1 2 3))))
           (set! results (cons r results))
           (if (= (length results) 1) (k 20) results)))
       '((1 20 3) (1 2 3)))

;; A generator that is resumed at the bottom of a deep recursion.
(define (make-walker tree)
  (define return #f)
  (define (walk t)
    (cond ((pair? t) (walk (car t)) (walk (cdr t)))
          ((not (null? t)) (call/cc (lambda (k) (set! resume (lambda () (k #f))) (return t))))))
  (define resume (lambda () (walk tree) (return 'done)))
  (lambda () (call/cc (lambda (k) (set! return k) (resume)))))
(define (nest n) (do ((i 0 (+ i 1)) (t '() (list t i))) ((= i n) t)))
(check (let ((next (make-walker (nest 50000))))
         (do ((x (next) (next)) (sum 0 (+ sum x))) ((eq? x 'done) sum)))
       1249975000)

;; Capturing at every level of a deep recursion is linear.
(define (deep n) (if (= n 0) 0 (+ 1 (call/cc (lambda (k) (set! saved k) (deep (- n 1)))))))
(check (deep 200000) 200000)

;; Frames that overflowed to the heap can be returned through more than once.
(define (down n) (if (= n 0) (begin (save) 0) (+ 1 (down (- n 1)))))
(check (let ((totals '()))
         (let ((total (down 100000)))
           (set! totals (cons total totals))
           (if (< (length totals) 3) (saved #f) totals)))
       '(100000 100000 100000))

(define trail '())
(define (note x) (set! trail (cons x trail)))
(define (traced thunk) (set! trail '()) (thunk) (reverse trail))
(define (wind name thunk)
  (dynamic-wind (lambda () (note (list 'in name))) thunk (lambda () (note (list 'out name)))))

(check (call-with-values (lambda () (dynamic-wind list (lambda () (values 1 2)) (lambda () (values 3 4 5)))) list) '(1 2))
(check (traced (lambda () (call/cc (lambda (k) (wind 'a (lambda () (wind 'b (lambda () (k 0) (note 'no)))))))))
       '((in a) (in b) (out b) (out a)))
(check (traced (lambda ()
                 (let ((k #f) (done #f))
                   (wind 'outer
                         (lambda ()
                           (wind 'a (lambda () (wind 'b (lambda () (call/cc (lambda (c) (set! k c)))))))
                           (unless done (set! done #t) (wind 'c (lambda () (k 0)))))))))
       '((in outer) (in a) (in b) (out b) (out a) (in c) (out c) (in a) (in b) (out b) (out a) (out outer)))
(check (call/cc (lambda (outer)
                  (call/cc (lambda (inner) (dynamic-wind list (lambda () (inner 1)) (lambda () (outer 2)))))))
       2)
(check-error (dynamic-wind list list 3))
