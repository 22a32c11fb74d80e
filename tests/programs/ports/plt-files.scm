#lang racket
;; expect: ok
(require "../support/check.scm")

(define directory (make-temporary-directory))
(define (fails-on-file? thunk) (with-handlers ([exn:fail:filesystem? (lambda (e) #t)]) (thunk) #f))
(define (after-writing exists)
  (display-to-file "abc" "f" #:exists 'truncate)
  (call-with-output-file "f" (lambda (out) (display "x" out)) #:exists exists)
  (file->string "f"))

(parameterize ([current-directory directory])
  (check (map after-writing '(append update can-update replace truncate must-truncate truncate/replace))
         '("abcx" "xbc" "xbc" "x" "x" "x" "x"))
  (check (with-handlers ([exn:fail:filesystem:exists? (lambda (e) 'exists)]) (open-output-file "f")) 'exists)
  (check (fails-on-file? (lambda () (open-output-file "none" #:exists 'update))) #t)
  (check (fails-on-file? (lambda () (file->string "none"))) #t)
  (check-error (open-output-file "g" #:exists 'overwrite))
  (check-error (open-input-file "f" #:mode 'ascii))

  (with-output-to-file "g" (lambda () (printf "1 a\r\n(b)\n")))
  (check (list (file->lines "g") (file->bytes-lines "g") (file->bytes "g")) '(("1 a" "(b)") (#"1 a" #"(b)") #"1 a\r\n(b)\n"))
  (check (list (file->value "g") (file->list "g") (file->list "g" read-line)) '(1 (1 a (b)) ("1 a\r" "(b)")))
  (check (list (call-with-input-file "g" read) (with-input-from-file "g" read)) '(1 1))
  (write-to-file "s" "h")
  (display-lines-to-file '(1 2) "h" #:exists 'append)
  (check (file->string "h") "\"s\"1\n2\n")

  ;; An atomic write that fails leaves the old contents, and no other file.
  (check (call-with-atomic-output-file "h" (lambda (out path) (display "new" out) 'done)) 'done)
  (check-error (call-with-atomic-output-file "h" (lambda (out path) (display "newer" out) (error "stop"))))
  (check (list (file->string "h") (length (directory-list))) '("new" 3))

  ;; The starred forms close the port on an escape.
  (check (port-closed? (let/ec k (call-with-input-file* "g" k))) #t)
  (check (port-closed? (let/ec k (call-with-output-file* "i" k))) #t)

  (let ([out (open-output-file "j")])
    (check (map file-stream-port? (list out (open-output-string))) '(#t #f))
    (display "abc" out)
    (check (list (file-size "j") (file-position out) (file-stream-buffer-mode out)) '(0 3 block))
    (file-position out 1)
    (file-stream-buffer-mode out 'none)
    (display "X" out)
    (check (file->string "j") "aXc")
    (close-output-port out))
  (let ([in (open-input-file "j")])
    (read-char in)
    (file-position in 2)
    (check (read-char in) #\c)
    (file-position in eof)
    (check (file-position in) 3)
    (close-input-port in)))

(delete-directory/files directory)
