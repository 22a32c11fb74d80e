#lang tscheme
;; expect: ok
;; out: refused
;; out: (1 2)
;; out: (#<missing> #<missing>)
;; out: refused
;; out: refused
;; out: 1000
(define-sqlite-type Small #:text "CREATE TABLE t (n INT NOT NULL); INSERT INTO t VALUES (1)")
(define-sqlite-type Wider #:text "CREATE TABLE t (n INT, note TEXT)")
(define-sqlite-type Other #:text "CREATE TABLE t (m INT)" #:override ([m : Integer]))
(define-sqlite-type Apart #:text "CREATE TABLE u (n INT)")

(define folder (make-temporary-directory))
(define path (build-path folder "small.db"))
(define-syntax-rule (refused open) (with-handlers ([exn:fail? (lambda (e) (displayln "refused"))]) (void open)))

(refused (Small-open path))
(define db (Small-open path #:create? #t))
(void (sql-execute db "INSERT INTO t VALUES (2)"))

;; A file fits a type if it has the tables, and the columns that cannot be missing.
(displayln (for/list ([row (dot (Small-open path #:create? #t) t)]) row.n))
(displayln (for/list ([row (dot (Wider-open path) t)]) row.note))
(refused (Other-open path))
(refused (Apart-open path))

(void (sql-execute db "WITH RECURSIVE c(n) AS (SELECT 3 UNION ALL SELECT n + 1 FROM c LIMIT 998) INSERT INTO t SELECT n FROM c"))
(displayln (for/last ([row db.t]) row.n))
(delete-directory/files folder)
