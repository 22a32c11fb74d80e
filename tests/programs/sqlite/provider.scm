#lang tscheme
;; expect: ok
(define-sqlite-type Library "library.sql")

(define-type Book
  (Record [isbn : String] [author-id : (Maybe Integer)] [list-price : Float] [in-print : Boolean]
          [cover : (Maybe Bytes)] [note : (Maybe (U Integer Float String Bytes))]))

(define db : Library (Library-sample))
(for ([b : Book db.book]) (writeln b))
(for ([a db.author]) (writeln a))
(for ([c db.cheap-book]) (writeln (or-else c.isbn "?")))

(define (names) (for/list ([a db.author]) a.name))
(define-syntax-rule (failing body ...)
  (with-handlers ([exn:fail? (lambda ([e : exn:fail]) (displayln (exn-message e)))]) body ... (void)))

;; Values are bound, never pasted in.
(sql-execute db "INSERT INTO author (name, born) VALUES (?, ?)" "x'); DROP TABLE author; --" missing)
(names)
(sql-execute db "DELETE FROM author WHERE id > ? -- the new one" 2)
(sql-execute db "CREATE INDEX by_birth ON author (born)")
(sql-rows db "SELECT ?, ?, ?, ?, ?, NULL" 1 2.5 "λ" #"b" #t)
(failing (sql-execute db "INSERT INTO author (name) VALUES (?)"))
(failing (sql-execute db "DELETE FROM book; DELETE FROM author"))
(failing (sql-execute db "SELEKT 1"))
(failing (sql-rows db "SELECT ?" (expt 2 64)))
(failing (sql-execute db "DELETE FROM author"))
(failing (sql-execute (record [a 1]) "SELECT 1"))

;; A transaction is undone by an error or an escape, and may hold another.
(define (add [name : String]) (sql-execute db "INSERT INTO author (name) VALUES (?)" name))
(failing (call-with-transaction db (lambda () (add "Cy") (add "Ada"))))
(let/ec leave : Natural (call-with-transaction db (lambda () (leave (add "Di")))))
(call-with-transaction db (lambda () (add "Ed") (failing (call-with-transaction db (lambda () (add "Fa") (add "Ed"))))))
(names)

;; Each sample is a copy of its own.
(for/list ([a (dot (Library-sample) author)]) a.name)

;; SQLite lets a column hold anything; a value that does not fit stops at the boundary.
(sql-execute db "UPDATE book SET \"List Price\" = 'free' WHERE isbn = 'b'")
(failing (for ([b db.book]) (displayln b.isbn)))

(sql-close db)
(failing (names))
