;;> format-id | racket/syntax | Makes an identifier from a format string, as if it were written where the first argument is.
(: format-id (->* ((U (Syntaxof Any) False) String) (#:source Any #:props Any) #:rest Any Identifier))
(define (format-id context pattern #:source [source #f] #:props [props #f] . arguments)
  (datum->syntax context (%format-name pattern arguments) source))

;;> format-symbol | racket/syntax | Makes a symbol from a format string, showing identifiers by their names.
(: format-symbol (-> String Any * Symbol))
(define (format-symbol pattern . arguments) (%format-name pattern arguments))

;;> check-duplicate-identifier | racket/base | Returns an identifier that a list holds twice, or #f.
(: check-duplicate-identifier (-> (Listof Identifier) (U Identifier False)))
(define (check-duplicate-identifier ids)
  (let next ([ids ids] [seen : (Listof Identifier) '()])
    (cond [(null? ids) #f]
          [(ormap (lambda ([id : Identifier]) (bound-identifier=? id (car ids))) seen) (car ids)]
          [else (next (cdr ids) (cons (car ids) seen))])))

;;> stx->list | syntax/stx | Returns the items of a list or of syntax that is one, or else #f.
(: stx->list (-> Any (U (Listof (Syntaxof Any)) False)))
(define (stx->list v) (syntax->list (datum->syntax #f v)))

;;> stx-list? | syntax/stx | Tests for a list, or syntax that is one.
(: stx-list? (-> Any Boolean))
(define (stx-list? v) (and (stx->list v) #t))

;;> stx-map | syntax/stx | Like map, over lists that may be syntax.
(: stx-map (All (a) (-> (-> (Syntaxof Any) * a) Any Any * (Listof a))))
(define (stx-map f first . others)
  (%unchecked (apply map f (stx->list first) (map stx->list others))))

;;> stx-null? | syntax/stx | Tests for the empty list, or syntax that is it.
;;> stx-pair? | syntax/stx | Tests for a pair, or syntax that is one.
;;> stx-car | syntax/stx | Returns the car of a pair, or of syntax that is one.
;;> stx-cdr | syntax/stx | Returns the cdr of a pair, or of syntax that is one.
(: stx-null? (-> Any Boolean))
(define (stx-null? v) (null? (opened v)))
(: stx-pair? (-> Any Boolean))
(define (stx-pair? v) (pair? (opened v)))
(: stx-car (-> Any Any))
(define (stx-car v) (car (opened-pair 'stx-car v)))
(: stx-cdr (-> Any Any))
(define (stx-cdr v) (cdr (opened-pair 'stx-cdr v)))
(: opened (-> Any Any))
(define (opened v) (if (syntax? v) (syntax-e v) v))
(: opened-pair (-> Symbol Any (Pairof Any Any)))
(define (opened-pair who v)
  (let ([p (opened v)])
    (if (pair? p) p (raise-argument-error who "stx-pair?" v))))

;;> %datum-transformer | | Makes a transformer of a procedure from the parts of a form, as plain data, to another form.
(: %datum-transformer (-> (-> Any * Any) (-> (Syntaxof Any) (Syntaxof Any))))
(define ((%datum-transformer rewrite) form)
  (match (syntax->datum form)
    [(list _ parts ...) (datum->syntax form (apply rewrite parts))]
    [_ (raise-syntax-error #f "bad syntax" form)]))

;;> define-macro | compatibility/defmacro | (define-macro (name parameter ...) body ...) defines a macro on plain data, with no hygiene.
;;> defmacro | compatibility/defmacro | (defmacro name parameters body ...) is another spelling of define-macro.
(define-syntax define-macro
  (syntax-rules ()
    [(_ (name . formals) body ...) (define-macro name (lambda formals body ...))]
    [(_ name procedure) (define-syntax name (%datum-transformer procedure))]))
(define-syntax-rule (defmacro name formals body ...) (define-macro (name . formals) body ...))

;;> wrong-syntax | racket/syntax | Refuses a piece of syntax, with a formatted message.
(: wrong-syntax (-> Any String Any * Nothing))
(define (wrong-syntax form pattern . arguments) (raise-syntax-error #f (apply format pattern arguments) form))

;;> in-syntax | racket/sequence | The sequence of the items of syntax that is a list.
(: in-syntax (All (a) (-> (Syntaxof (Listof a)) (Sequenceof a))))
(define (in-syntax form) (in-list (syntax->list form)))

;;> syntax-protect | racket/base | Returns its argument, since syntax is never tainted.
(: syntax-protect (All (a) (-> (Syntaxof a) (Syntaxof a))))
(define (syntax-protect form) form)
