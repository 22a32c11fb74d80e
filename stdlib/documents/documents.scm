;;> XExpr | tscheme/base tscheme/data | A piece of XML as plain data: text, or an XExpr-Element.
;;> XExpr-Element | tscheme/base tscheme/data | An element as plain data: (name ((attribute "value") ...) child ...).
(define-type XExpr (U String XExpr-Element))
(define-type XExpr-Element (List* Symbol (Listof (List Symbol String)) (Listof XExpr)))

;;> %JSON | | JSON as plain data, with a type that stands for null.
(define-type (%JSON null) (Rec json (U null Boolean Integer Float String (Listof json) (Immutable-HashTable Symbol json))))

;;> JSExpr | json typed/json tscheme/base tscheme/data | JSON as plain data: an object is a table of symbols, and null is 'null.
(define-type JSExpr (U 'null Boolean Integer Float String (Listof JSExpr) (HashTable Symbol JSExpr)))

;;> %list-sequence | | Lists a vector, a set or a stream, and returns any other value as it is.
(: %list-sequence (-> Any Any))
(define (%list-sequence v)
  (if (or (vector? v) (set? v) (%stream? v)) (sequence->list v) v))

;;> ->json | tscheme/base tscheme/data | Returns the JSON text of records, tables, sequences, dates and scalars; missing is null.
(: ->json (->* (Any) (#:indent Integer) String))
(define (->json v #:indent [indent 0])
  (%data->json '->json v indent %list-sequence))

;;> write-json-lines | tscheme/base tscheme/data | Writes each element of a sequence as ->json does, on a line of its own.
(: write-json-lines (->* ((Sequenceof Any)) (Output-Port) Void))
(define (write-json-lines rows [out (current-output-port)])
  (for ([row rows])
    (displayln (%data->json 'write-json-lines row 0 %list-sequence) out)))

;; The library json. Any value may stand for null there, so its types say Any.

;;> json-null | json | What stands for null, unless #:null says otherwise.
(: json-null (Parameterof Any))
(define json-null (make-parameter (ann 'null Any)))

;;> jsexpr? | json | Tests whether a value can be written as JSON.
(: jsexpr? (->* (Any) (#:null Any) Boolean))
(define (jsexpr? v #:null [null (json-null)])
  (%jsexpr? v null))

;;> read-json | json | Reads one JSON value, or gives eof.
(: read-json (->* () (Input-Port #:null Any) Any))
(define (read-json [in (current-input-port)] #:null [null (json-null)])
  (%read-json 'read-json in null))

;;> string->jsexpr | json | Reads the first JSON value in a string.
(: string->jsexpr (->* (String) (#:null Any) Any))
(define (string->jsexpr text #:null [null (json-null)])
  (unless (string? text) (%wrong-type 'string->jsexpr "a string" text))
  (%read-json 'string->jsexpr (open-input-string text) null))

;;> bytes->jsexpr | json | Reads the first JSON value in a byte string.
(: bytes->jsexpr (->* (Bytes) (#:null Any) Any))
(define (bytes->jsexpr text #:null [null (json-null)])
  (unless (bytes? text) (%wrong-type 'bytes->jsexpr "a byte string" text))
  (%read-json 'bytes->jsexpr (open-input-bytes text) null))

;;> write-json | json | Writes a value as JSON.
(: write-json (->* (Any) (Output-Port #:null Any #:encode (U 'control 'all)) Void))
(define (write-json v [out (current-output-port)] #:null [null (json-null)] #:encode [encode 'control])
  (display (%write-json 'write-json v null encode) out))

;;> jsexpr->string | json | Returns the JSON text of a value.
(: jsexpr->string (->* (Any) (#:null Any #:encode (U 'control 'all)) String))
(define (jsexpr->string v #:null [null (json-null)] #:encode [encode 'control])
  (%write-json 'jsexpr->string v null encode))

;;> jsexpr->bytes | json | Returns the JSON text of a value, in UTF-8.
(: jsexpr->bytes (->* (Any) (#:null Any #:encode (U 'control 'all)) Bytes))
(define (jsexpr->bytes v #:null [null (json-null)] #:encode [encode 'control])
  (string->bytes/utf-8 (%write-json 'jsexpr->bytes v null encode)))

;; The library typed/json, in which null is always 'null.

;;> %some-json | | Reads a JSON value that must be there, failing in the given name.
(: %some-json (-> Symbol Input-Port JSExpr))
(define (%some-json who in)
  (let ([v (%read-json who in 'null)])
    (if (eof-object? v) (%bad-argument who "the text holds no value") v)))

;;> jsexpr?@typed | typed/json | Tests whether a value can be written as JSON.
(: jsexpr?@typed (-> Any Boolean))
(define (jsexpr?@typed v)
  (%jsexpr? v 'null))

;;> read-json@typed | typed/json | Reads one JSON value, or gives eof.
(: read-json@typed (->* () (Input-Port) (U JSExpr EOF)))
(define (read-json@typed [in (current-input-port)])
  (%read-json 'read-json in 'null))

;;> string->jsexpr@typed | typed/json | Reads the first JSON value in a string.
(: string->jsexpr@typed (-> String JSExpr))
(define (string->jsexpr@typed text)
  (unless (string? text) (%wrong-type 'string->jsexpr "a string" text))
  (%some-json 'string->jsexpr (open-input-string text)))

;;> bytes->jsexpr@typed | typed/json | Reads the first JSON value in a byte string.
(: bytes->jsexpr@typed (-> Bytes JSExpr))
(define (bytes->jsexpr@typed text)
  (unless (bytes? text) (%wrong-type 'bytes->jsexpr "a byte string" text))
  (%some-json 'bytes->jsexpr (open-input-bytes text)))

;;> write-json@typed | typed/json | Writes a value as JSON.
(: write-json@typed (->* (JSExpr) (Output-Port #:encode (U 'control 'all)) Void))
(define (write-json@typed v [out (current-output-port)] #:encode [encode 'control])
  (display (%write-json 'write-json v 'null encode) out))

;;> jsexpr->string@typed | typed/json | Returns the JSON text of a value.
(: jsexpr->string@typed (->* (JSExpr) (#:encode (U 'control 'all)) String))
(define (jsexpr->string@typed v #:encode [encode 'control])
  (%write-json 'jsexpr->string v 'null encode))

;;> jsexpr->bytes@typed | typed/json | Returns the JSON text of a value, in UTF-8.
(: jsexpr->bytes@typed (->* (JSExpr) (#:encode (U 'control 'all)) Bytes))
(define (jsexpr->bytes@typed v #:encode [encode 'control])
  (string->bytes/utf-8 (%write-json 'jsexpr->bytes v 'null encode)))
