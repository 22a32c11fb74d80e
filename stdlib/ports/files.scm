;;> %File-Mode | | The #:mode of a file. No line end is translated in either.
(define-type %File-Mode (U 'binary 'text))

;;> %If-Exists | | What #:exists can say to do with a file that is already there.
(define-type %If-Exists (U 'error 'append 'update 'can-update 'replace 'truncate 'must-truncate 'truncate/replace))

;;> %then | | Calls two thunks, and returns all the results of the first.
(: %then (All (a ...) (-> (-> (Values a ... a)) (-> Any) (Values a ... a))))
(define (%then first second)
  (call-with-values first (lambda [results : a ... a] (second) (apply values results))))

;;> call-with-port | r7rs/base | Calls a procedure with a port, and closes the port if it returns.
(: call-with-port (All (p a ...) (-> (∩ p Port) (-> p (Values a ... a)) (Values a ... a))))
(define (call-with-port port f)
  (unless (port? port) (%wrong-type 'call-with-port "a port" port))
  (%expect-procedure 'call-with-port f)
  (%then (lambda () (f port)) (lambda () (close-port port))))

;;> %with-file | | Checks the procedure f, opens a port in the name of who, runs the body, and closes the port if that returns.
(define-syntax-rule (%with-file who [port (open argument ...)] f body)
  (begin (%expect-procedure 'who f)
         (let ([port (open 'who argument ...)])
           (%then (lambda () body) (lambda () (close-port port))))))

;;> %with-file* | | Is %with-file that closes the port however the body is left.
(define-syntax-rule (%with-file* who [port (open argument ...)] f body)
  (begin (%expect-procedure 'who f)
         (let ([port (open 'who argument ...)])
           (dynamic-wind void (lambda () body) (lambda () (close-port port))))))

;;> call-with-input-file@r7rs | r7rs/file r7rs/r5rs | Calls a procedure with a port that reads a file, and closes the port if it returns.
(: call-with-input-file@r7rs (All (a ...) (-> Path-String (-> Input-Port (Values a ... a)) (Values a ... a))))
(define (call-with-input-file@r7rs path f)
  (%with-file call-with-input-file [in (%open-text-input path)] f (f in)))

;;> call-with-output-file@r7rs | r7rs/file r7rs/r5rs | Calls a procedure with a port that replaces a file, and closes the port if it returns.
(: call-with-output-file@r7rs (All (a ...) (-> Path-String (-> Output-Port (Values a ... a)) (Values a ... a))))
(define (call-with-output-file@r7rs path f)
  (%with-file call-with-output-file [out (%open-text-output path)] f (f out)))

;;> with-input-from-file@r7rs | r7rs/file r7rs/r5rs | Calls a thunk with the current input port reading a file.
(: with-input-from-file@r7rs (All (a ...) (-> Path-String (-> (Values a ... a)) (Values a ... a))))
(define (with-input-from-file@r7rs path thunk)
  (%with-file with-input-from-file [in (%open-text-input path)] thunk
              (parameterize ([current-input-port in]) (thunk))))

;;> with-output-to-file@r7rs | r7rs/file r7rs/r5rs | Calls a thunk with the current output port replacing a file.
(: with-output-to-file@r7rs (All (a ...) (-> Path-String (-> (Values a ... a)) (Values a ... a))))
(define (with-output-to-file@r7rs path thunk)
  (%with-file with-output-to-file [out (%open-text-output path)] thunk
              (parameterize ([current-output-port out]) (thunk))))

;;> open-input-file | racket/base | Opens a file for reading.
(: open-input-file (->* (Path-String) (#:mode %File-Mode) Input-Port))
(define (open-input-file path #:mode [mode 'binary])
  (%open-input-file 'open-input-file path mode))

;;> open-output-file | racket/base | Opens a file for writing. By default it must not exist; see #:exists.
(: open-output-file (->* (Path-String) (#:mode %File-Mode #:exists %If-Exists) Output-Port))
(define (open-output-file path #:mode [mode 'binary] #:exists [exists 'error])
  (%open-output-file 'open-output-file path mode exists))

;;> call-with-input-file | racket/base | Calls a procedure with a port that reads a file, and closes the port if it returns.
(: call-with-input-file
   (All (a ...) (->* (Path-String (-> Input-Port (Values a ... a))) (#:mode %File-Mode) (Values a ... a))))
(define (call-with-input-file path f #:mode [mode 'binary])
  (%with-file call-with-input-file [in (%open-input-file path mode)] f (f in)))

;;> call-with-input-file* | racket/base | Calls a procedure with a port that reads a file, and always closes the port.
(: call-with-input-file*
   (All (a ...) (->* (Path-String (-> Input-Port (Values a ... a))) (#:mode %File-Mode) (Values a ... a))))
(define (call-with-input-file* path f #:mode [mode 'binary])
  (%with-file* call-with-input-file* [in (%open-input-file path mode)] f (f in)))

;;> with-input-from-file | racket/base | Calls a thunk with the current input port reading a file.
(: with-input-from-file
   (All (a ...) (->* (Path-String (-> (Values a ... a))) (#:mode %File-Mode) (Values a ... a))))
(define (with-input-from-file path thunk #:mode [mode 'binary])
  (%with-file* with-input-from-file [in (%open-input-file path mode)] thunk
               (parameterize ([current-input-port in]) (thunk))))

;;> call-with-output-file | racket/base | Calls a procedure with a port that writes a file, and closes the port if it returns.
(: call-with-output-file
   (All (a ...)
        (->* (Path-String (-> Output-Port (Values a ... a))) (#:mode %File-Mode #:exists %If-Exists) (Values a ... a))))
(define (call-with-output-file path f #:mode [mode 'binary] #:exists [exists 'error])
  (%with-file call-with-output-file [out (%open-output-file path mode exists)] f (f out)))

;;> call-with-output-file* | racket/base | Calls a procedure with a port that writes a file, and always closes the port.
(: call-with-output-file*
   (All (a ...)
        (->* (Path-String (-> Output-Port (Values a ... a))) (#:mode %File-Mode #:exists %If-Exists) (Values a ... a))))
(define (call-with-output-file* path f #:mode [mode 'binary] #:exists [exists 'error])
  (%with-file* call-with-output-file* [out (%open-output-file path mode exists)] f (f out)))

;;> with-output-to-file | racket/base | Calls a thunk with the current output port writing a file.
(: with-output-to-file
   (All (a ...) (->* (Path-String (-> (Values a ... a))) (#:mode %File-Mode #:exists %If-Exists) (Values a ... a))))
(define (with-output-to-file path thunk #:mode [mode 'binary] #:exists [exists 'error])
  (%with-file* with-output-to-file [out (%open-output-file path mode exists)] thunk
               (parameterize ([current-output-port out]) (thunk))))

;;> file->string | racket/file | Returns the characters of a file.
(: file->string (->* (Path-String) (#:mode %File-Mode) String))
(define (file->string path #:mode [mode 'binary])
  (port->string (%open-input-file 'file->string path mode) #:close? #t))

;;> file->bytes | racket/file | Returns the bytes of a file.
(: file->bytes (->* (Path-String) (#:mode %File-Mode) Bytes))
(define (file->bytes path #:mode [mode 'binary])
  (port->bytes (%open-input-file 'file->bytes path mode) #:close? #t))

;;> file->lines | racket/file | Returns the lines of a file.
(: file->lines (->* (Path-String) (#:mode %File-Mode #:line-mode Symbol) (Listof String)))
(define (file->lines path #:mode [mode 'binary] #:line-mode [line-mode 'any])
  (port->lines (%open-input-file 'file->lines path mode) #:line-mode line-mode #:close? #t))

;;> file->bytes-lines | racket/file | Returns the lines of a file as byte strings.
(: file->bytes-lines (->* (Path-String) (#:mode %File-Mode #:line-mode Symbol) (Listof Bytes)))
(define (file->bytes-lines path #:mode [mode 'binary] #:line-mode [line-mode 'any])
  (port->bytes-lines (%open-input-file 'file->bytes-lines path mode) #:line-mode line-mode #:close? #t))

;;> file->value | racket/file | Returns the first datum in a file.
(: file->value (->* (Path-String) (#:mode %File-Mode) Any))
(define (file->value path #:mode [mode 'binary])
  (%with-file* file->value [in (%open-input-file path mode)] read (read in)))

;;> file->list | racket/file | Returns the data in a file, or what another reading procedure finds there.
(: file->list
   (All (a) (case-> (->* (Path-String) (#:mode %File-Mode) (Listof Any))
                    (->* (Path-String (-> Input-Port (U a EOF))) (#:mode %File-Mode) (Listof a)))))
(define (file->list path [next read] #:mode [mode 'binary])
  (%with-file* file->list [in (%open-input-file path mode)] next (port->list next in)))

;;> display-to-file | racket/file | Displays a value to a file.
(: display-to-file (->* (Any Path-String) (#:mode %File-Mode #:exists %If-Exists) Void))
(define (display-to-file v path #:mode [mode 'binary] #:exists [exists 'error])
  (%with-file* display-to-file [out (%open-output-file path mode exists)] display (display v out)))

;;> write-to-file | racket/file | Writes a value to a file.
(: write-to-file (->* (Any Path-String) (#:mode %File-Mode #:exists %If-Exists) Void))
(define (write-to-file v path #:mode [mode 'binary] #:exists [exists 'error])
  (%with-file* write-to-file [out (%open-output-file path mode exists)] write (write v out)))

;;> display-lines-to-file | racket/file | Displays the elements of a list to a file, each on a line.
(: display-lines-to-file (->* ((Listof Any) Path-String) (#:separator Any #:mode %File-Mode #:exists %If-Exists) Void))
(define (display-lines-to-file items path #:separator [separator "\n"] #:mode [mode 'binary] #:exists [exists 'error])
  (%expect-list 'display-lines-to-file items)
  (%with-file* display-lines-to-file [out (%open-output-file path mode exists)] display
               (display-lines items out #:separator separator)))

;;> call-with-atomic-output-file | racket/file | Calls a procedure with a port to a temporary file and its path, and if it returns, moves that file into place.
(: call-with-atomic-output-file (All (a ...) (-> Path-String (-> Output-Port Path (Values a ... a)) (Values a ... a))))
(define (call-with-atomic-output-file path f)
  (%expect-procedure 'call-with-atomic-output-file f)
  (let ([draft (%make-temporary 'call-with-atomic-output-file "draft~a" (or (path-only path) ".") #f)])
    (dynamic-wind void
                  (lambda ()
                    (%then (lambda () (call-with-output-file* draft (lambda ([out : Output-Port]) (f out draft)) #:exists 'replace))
                           (lambda () (rename-file-or-directory draft path #t))))
                  (lambda () (when (file-exists? draft) (delete-file draft))))))
