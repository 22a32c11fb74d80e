;; SRFIs 2, 8 and 26.
;; expect: ok
(import (scheme base) (srfi 2) (srfi 8) (srfi 26))
(require "../support/check.scm")

(check (list (and-let* ()) (and-let* () 1 2)) '(#t 2))
(check (let ((x 1) (no #f)) (list (and-let* (x)) (and-let* (no) 1) (and-let* (x (y (+ x 1)))))) '(1 #f 2))
(check (and-let* ((x (assq 'a '((a . 1)))) ((pair? x)) (x (cdr x))) (define y (+ x 1)) y) 2)
(check (list (and-let* (((odd? 2)) ((error "unwanted"))) 1) (and-let* (((+ 1 2))))) '(#f 3))

(check (receive (a b) (values 1 2) (list b a)) '(2 1))
(check (receive (a . more) (values 1 2 3) more) '(2 3))
(check (receive all (values) all) '())
(check-error (receive (a) (values 1 2) a))

(check (list ((cut list)) ((cut list 1 <> 3 <>) 2 4) ((cut list <> <...>) 1 2 3) ((cut <> 1) -)) '(() (1 2 3 4) (1 2 3) -1))
(check (list ((cute list 1 <>) 2) ((cute list 1 <...>) 2 3)) '((1 2) (1 2 3)))
(check (let* ((n 0) (late (cut + n <>)) (early (cute + n <>))) (set! n 10) (list (late 1) (early 1))) '(11 1))
(check (let ((x 1)) ((cut list x <> x) 2)) '(1 2 1))
(check-error ((cut list <>)))
