;; expect: ok
;; Each case is a shape that the compiler treats in its own way.
(require "../support/check.scm")

(define (opaque x) (vector-ref (vector x) 0))

;; Arguments of a jump or tail call change places all at once.
(define (rotate n a b c) (if (= n 0) (list a b c) (rotate (- n 1) b c a)))
(check (rotate 4 1 2 3) '(2 3 1))
(check (let loop ((n 3) (a 0) (b 10)) (if (= n 0) (list a b) (loop (- n 1) (+ b 1) (+ a 2)))) '(14 5))
(check (let loop ((l '(1 2 3)) (acc '())) (if (null? l) acc (loop (cdr l) (cons (car l) acc)))) '(3 2 1))
(define (call-second f g) (g g f))
(check ((opaque call-second) 1 (lambda (self x) x)) 1)

;; An operand is read before a later one assigns it.
(check (let ((x (opaque 1))) (+ x (begin (set! x 10) x))) 11)
(check (let loop ((i 0) (j 0)) (if (> j 0) (list i j) (loop i (begin (set! i 5) 1)))) '(0 1))
(define replaced car)
(check (replaced (begin (set! replaced cdr) '(1 . 2))) 1)

;; Each turn of a loop has its own variables.
(check (map (lambda (f) (f)) (do ((i 0 (+ i 1)) (fs '() (cons (lambda () (set! i (* i 2)) i) fs))) ((= i 3) fs))) '(4 2 0))

;; Local procedures: as jumps, lifted, and as closures that refer to one another.
(define (parity n)
  (define (even n) (if (= n 0) 'even (odd (- n 1))))
  (define (odd n) (if (= n 0) 'odd (even (- n 1))))
  (if (< n 0) (odd (- -1 n)) (even n)))
(check (map parity '(4 7 -2)) '(even odd even))
(define (scale l by)
  (define count 0)
  (define (walk l) (if (null? l) '() (begin (set! count (+ count 1)) (cons (* by (car l)) (walk (cdr l))))))
  (let ((scaled (walk l))) (list scaled (map (lambda (l) (walk l)) '((1))) count)))
(check (scale '(1 2) 3) '((3 6) ((3)) 3))
(define (pair-of x)
  (define (ping n) (if (= n 0) (list x ping) (pong (- n 1))))
  (define (pong n) (if (= n 0) (list x pong) (ping (- n 1))))
  (cons ping pong))
(check (let ((p (pair-of 'x))) (list (car ((car p) 3)) (eq? (cadr ((car p) 3)) (cdr p)))) '(x #t))
(check (let ((a (opaque 1)) (b (opaque 2)) (c (opaque 3)) (d (opaque 4)) (e (opaque 5)))
         (let sum ((n 3)) (if (= n 0) 0 (+ a b c d e (sum (- n 1))))))
       45)
(check (let outer ((i 0) (acc '()))
         (if (= i 2) acc (let inner ((j 0) (acc acc)) (if (= j 2) (outer (+ i 1) acc) (inner (+ j 1) (cons (list i j) acc))))))
       '((1 1) (1 0) (0 1) (0 0)))
(check (let loop ((i 0)) (if (= i 0) (begin (set! loop (lambda (i) 'replaced)) (loop 1)) 'original)) 'replaced)

;; letrec*
(check (let () (define (get) x) (define x (opaque 5)) (get)) 5)
(check (let () (define table (list (lambda () (later)))) (define (later) (length table)) ((car table))) 1)
(check-error (let () (define (get) x) (define y (get)) (define x 5) y))
(check-error (let () (define y (later)) (define (later) 1) y))
(check-error (let () (define y (begin (set! x 1) 2)) (define x 5) y))
(check-error (letrec ((x (+ x 1))) x))
(check-error defined-below)
(check-error (procedure-below))
(check-error (set! assigned-below 1))
(define defined-below 1)
(define (procedure-below) 1)
(define assigned-below 2)
(check (list defined-below (procedure-below) assigned-below) '(1 1 2))

;; Inlining evaluates each argument once, in order.
(define (twice x) (list x x))
(define (ignore x y) y)
(check (let ((n 0)) (define (next) (set! n (+ n 1)) n) (list (twice (next)) (ignore (next) (next)))) '((1 1) 3))
(check (map (lambda (x) (map (lambda (y) (* x y)) '(1 2))) '(1 10)) '((1 2) (10 20)))
