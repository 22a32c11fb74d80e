;;> call-with-output-string | racket/port | Calls a procedure with a port, and returns the string that it wrote.
(: call-with-output-string (-> (-> Output-Port AnyValues) String))
(define (call-with-output-string f)
  (%expect-procedure 'call-with-output-string f)
  (let ([out (open-output-string)])
    (f out)
    (get-output-string out)))

;;> call-with-output-bytes | racket/port | Calls a procedure with a port, and returns the bytes that it wrote.
(: call-with-output-bytes (-> (-> Output-Port AnyValues) Bytes))
(define (call-with-output-bytes f)
  (%expect-procedure 'call-with-output-bytes f)
  (let ([out (open-output-bytes)])
    (f out)
    (get-output-bytes out)))

;;> with-output-to-string | racket/port | Calls a thunk, and returns the string that it wrote to the current output port.
(: with-output-to-string (-> (-> AnyValues) String))
(define (with-output-to-string thunk)
  (%expect-procedure 'with-output-to-string thunk)
  (call-with-output-string (lambda (out) (parameterize ([current-output-port out]) (thunk)))))

;;> with-output-to-bytes | racket/port | Calls a thunk, and returns the bytes that it wrote to the current output port.
(: with-output-to-bytes (-> (-> AnyValues) Bytes))
(define (with-output-to-bytes thunk)
  (%expect-procedure 'with-output-to-bytes thunk)
  (call-with-output-bytes (lambda (out) (parameterize ([current-output-port out]) (thunk)))))

;;> call-with-input-string | racket/port | Calls a procedure with a port that reads a string.
(: call-with-input-string (All (a ...) (-> String (-> Input-Port (Values a ... a)) (Values a ... a))))
(define (call-with-input-string text f)
  (unless (string? text) (%wrong-type 'call-with-input-string "a string" text))
  (%expect-procedure 'call-with-input-string f)
  (f (open-input-string text)))

;;> call-with-input-bytes | racket/port | Calls a procedure with a port that reads a byte string.
(: call-with-input-bytes (All (a ...) (-> Bytes (-> Input-Port (Values a ... a)) (Values a ... a))))
(define (call-with-input-bytes data f)
  (unless (bytes? data) (%wrong-type 'call-with-input-bytes "a byte string" data))
  (%expect-procedure 'call-with-input-bytes f)
  (f (open-input-bytes data)))

;;> with-input-from-string | racket/port | Calls a thunk with the current input port reading a string.
(: with-input-from-string (All (a ...) (-> String (-> (Values a ... a)) (Values a ... a))))
(define (with-input-from-string text thunk)
  (unless (string? text) (%wrong-type 'with-input-from-string "a string" text))
  (%expect-procedure 'with-input-from-string thunk)
  (parameterize ([current-input-port (open-input-string text)]) (thunk)))

;;> with-input-from-bytes | racket/port | Calls a thunk with the current input port reading a byte string.
(: with-input-from-bytes (All (a ...) (-> Bytes (-> (Values a ... a)) (Values a ... a))))
(define (with-input-from-bytes data thunk)
  (unless (bytes? data) (%wrong-type 'with-input-from-bytes "a byte string" data))
  (%expect-procedure 'with-input-from-bytes thunk)
  (parameterize ([current-input-port (open-input-bytes data)]) (thunk)))

;;> port->string | racket/port | Reads all the characters of a port.
(: port->string (->* () (Input-Port #:close? Any) String))
(define (port->string [in (current-input-port)] #:close? [close? #f])
  (begin0 (%read-rest-as-string 'port->string in) (when close? (close-input-port in))))

;;> port->bytes | racket/port | Reads all the bytes of a port.
(: port->bytes (->* () (Input-Port #:close? Any) Bytes))
(define (port->bytes [in (current-input-port)] #:close? [close? #f])
  (begin0 (%read-rest 'port->bytes in) (when close? (close-input-port in))))

;;> %read-all | | Lists what a procedure reads from a port up to its end, and closes the port if asked.
(: %read-all (All (a) (-> Symbol (-> Input-Port (U a EOF)) Input-Port Any (Listof a))))
(define (%read-all who next in close?)
  (%expect-procedure who next)
  (unless (input-port? in) (%wrong-type who "an input port" in))
  (let loop ([items : (Listof a) '()])
    (let ([item (next in)])
      (cond [(eof-object? item)
             (when close? (close-input-port in))
             (reverse items)]
            [else (loop (cons item items))]))))

;;> port->list | racket/port | Reads all the data of a port, or what another reading procedure finds there.
(: port->list (All (a) (case-> (-> (Listof Any)) (->* ((-> Input-Port (U a EOF))) (Input-Port) (Listof a)))))
(define (port->list [next read] [in (current-input-port)])
  (%read-all 'port->list next in #f))

;;> port->lines | racket/port | Reads all the lines of a port.
(: port->lines (->* () (Input-Port #:line-mode Symbol #:close? Any) (Listof String)))
(define (port->lines [in (current-input-port)] #:line-mode [mode 'any] #:close? [close? #f])
  (%read-all 'port->lines (lambda ([in : Input-Port]) (read-line in mode)) in close?))

;;> port->bytes-lines | racket/port | Reads all the lines of a port as byte strings.
(: port->bytes-lines (->* () (Input-Port #:line-mode Symbol #:close? Any) (Listof Bytes)))
(define (port->bytes-lines [in (current-input-port)] #:line-mode [mode 'any] #:close? [close? #f])
  (%read-all 'port->bytes-lines (lambda ([in : Input-Port]) (read-bytes-line in mode)) in close?))

;;> display-lines | racket/port | Displays the elements of a list, each on a line.
(: display-lines (->* ((Listof Any)) (Output-Port #:separator Any) Void))
(define (display-lines items [out (current-output-port)] #:separator [separator "\n"])
  (%expect-list 'display-lines items)
  (for-each (lambda ([item : Any]) (display item out) (display separator out)) items))
