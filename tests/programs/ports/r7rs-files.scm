;; expect: ok
(require "../support/check.scm"
         (only-in racket/base build-path path->string)
         (only-in racket/file make-temporary-directory delete-directory/files))

(define directory (make-temporary-directory))
(define name (path->string (build-path directory "data")))
(define (fails-on-file? thunk) (guard (e (#t (file-error? e))) (thunk) #f))

(check (file-exists? name) #f)
(call-with-output-file name (lambda (out) (write '(a "b") out)))
(check (map file-exists? (list name directory)) '(#t #t))
(check (call-with-input-file name read) '(a "b"))
(with-output-to-file name (lambda () (display "λ")))
(check (with-input-from-file name read-line) "λ")
(check (call-with-port (open-binary-input-file name) (lambda (in) (list (binary-port? in) (read-bytevector 9 in))))
       '(#t #u8(206 187)))
(call-with-port (open-binary-output-file name) (lambda (out) (write-bytevector #u8(97 255) out)))
(check (call-with-port (open-input-file name) (lambda (in) (read-string 9 in))) "a\xfffd;")

;; A line and a character that straddle the port's buffer.
(define long (string-append (make-string 32767 #\a) "λ" (make-string 32766 #\b)))
(call-with-port (open-output-file name) (lambda (out) (write-string long out) (write-string "\r\nend" out)))
(check (call-with-input-file name (lambda (in) (let ((first (read-line in))) (list (equal? first long) (read-line in)))))
       '(#t "end"))
(check (call-with-input-file name (lambda (in) (read-string 32767 in) (read-char in))) #\λ)

(delete-file name)
(check (map fails-on-file?
            (list (lambda () (delete-file name))
                  (lambda () (open-input-file name))
                  (lambda () (open-binary-input-file name))
                  (lambda () (call-with-input-file name read))
                  (lambda () (with-input-from-file name read))
                  (lambda () (open-input-file directory))
                  (lambda () (open-output-file (build-path name "below")))))
       '(#t #t #t #t #t #t #t))
(check-error (open-input-file 1))
(check-error (call-with-output-file name 1))
(check (file-exists? name) #f)
(delete-directory/files directory)
