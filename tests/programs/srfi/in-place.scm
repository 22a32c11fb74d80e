;; expect: ok
;; In untyped code the procedures with a ! change their lists, unless typed code has seen them.
(import (scheme base) (scheme list) (scheme sort))
(require "../support/check.scm" "support/typed-lists.scm")

(define-syntax after
  (syntax-rules () ((_ (name item ...) change) (let ((name (list item ...))) change name))))

(check (after (l 1) (append! '() l '() (list 2) 3)) '(1 2 . 3))
(check (after (l 1) (concatenate! (list l (list 2)))) '(1 2))
(check (after (l 1 2 3) (take! l 2)) '(1 2))
(check (after (l 1 2 3) (drop-right! l 2)) '(1))
(check (after (l 1 2 3) (filter! odd? l)) '(1 3))
(check (after (l 1 2 3) (remove! even? l)) '(1 3))
(check (after (l 1 2 3 2) (delete! 2 l)) '(1 3))
(check (after (l '(a) '(b)) (alist-delete! 'b l)) '((a)))
(check (after (l 1 2) (map! + l '(10 20))) '(11 22))
(check (after (l 2 3 1) (list-sort! < l)) '(1 2 3))
(check (take! (circular-list 1 2) 3) '(1 2 1))
(check-error (append! (circular-list 1) '(2)))

(check (list (append! primes '(7)) (delete! 3 primes) (map! - primes) primes) '((2 3 5 7) (2 5) (-2 -3 -5) (2 3 5)))
(check (first-after-append!) '(1))

(check-error (list-ref (circular-list 1 2) (expt 2 62)))
(check-error (member 0 (circular-list 1 2) =))
(check (quasiquote (1 (unquote-splicing (list 2 3)))) '(1 2 3))
