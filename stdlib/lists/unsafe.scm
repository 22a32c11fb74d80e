;;> unsafe-string-length | racket/unsafe/ops | The same as string-length.
(: unsafe-string-length (-> String Index))
(define unsafe-string-length string-length)

;;> unsafe-string-ref | racket/unsafe/ops | The same as string-ref.
(: unsafe-string-ref (-> String Integer Char))
(define unsafe-string-ref string-ref)

;;> unsafe-string-set! | racket/unsafe/ops | The same as string-set!.
(: unsafe-string-set! (-> String Integer Char Void))
(define unsafe-string-set! string-set!)

;;> unsafe-bytes-length | racket/unsafe/ops | The same as bytes-length.
(: unsafe-bytes-length (-> Bytes Index))
(define unsafe-bytes-length bytes-length)

;;> unsafe-bytes-ref | racket/unsafe/ops | The same as bytes-ref.
(: unsafe-bytes-ref (-> Bytes Integer Byte))
(define unsafe-bytes-ref bytes-ref)

;;> unsafe-bytes-set! | racket/unsafe/ops | The same as bytes-set!.
(: unsafe-bytes-set! (-> Bytes Integer Integer Void))
(define unsafe-bytes-set! bytes-set!)

;;> unsafe-bytes-copy! | racket/unsafe/ops | The same as bytes-copy!.
(: unsafe-bytes-copy! (->* (Bytes Integer Bytes) (Integer Integer) Void))
(define unsafe-bytes-copy! bytes-copy!)
