;;> Xml | tscheme/base tscheme/data | The type of an XML element, as the form xml makes it.
;;> xml? | tscheme/base tscheme/data | Whether a value is an XML element.
;;> xml->string | tscheme/base tscheme/data | The text of an XML element, with its special characters escaped.
;;> %xml-markup | | The name of an element, with the escaped text of its attributes and of its content.
;;> %make-xml | | Makes an element from its name, attributes and content.
;;> %xml-named | | Makes an element of a name for each leaf of a value, apart from those that are elements already.
;;> %xml-declared | | Makes an element of a name for each of a list of values. One that is an element is renamed.
;; Content types extend this struct, so the names of its fields are ones that XML does not allow.
(struct Xml ([%name : String] [%attributes : String] [%content : String])
  #:constructor-name element
  #:transparent
  #:property prop:custom-write (lambda (self port mode) (write-string (xml->string self) port)))

(: xml? (-> Any Boolean : Xml))
(define (xml? v) (Xml? v))

(: xml->string (-> Xml String))
(define (xml->string e)
  (cond [(not (Xml? e)) (%wrong-type 'xml->string "an XML element" e)]
        [(string=? (Xml-%content e) "") (string-append "<" (Xml-%name e) (Xml-%attributes e) "/>")]
        [else (string-append "<" (Xml-%name e) (Xml-%attributes e) ">" (Xml-%content e) "</" (Xml-%name e) ">")]))

(: %make-xml (-> String (Listof (Pairof String Any)) (Listof Any) Xml))
(define (%make-xml name attributes content)
  (call-with-values (lambda () (%xml-markup name attributes content)) element))

(: %xml-declared (-> String (Listof Any) (Listof Xml)))
(define (%xml-declared name items)
  (map (lambda ([e : Xml]) (element name (Xml-%attributes e) (Xml-%content e))) (%xml-named name items)))

(: %xml-named (-> String Any (Listof Xml)))
(define (%xml-named name items)
  (map (lambda (item) (if (Xml? item) item (%make-xml name '() (list item)))) (leaves items)))

;; A record stands for the inside of an element, as a type provider reads one.
(: %xml-markup (-> String (Listof (Pairof String Any)) (Listof Any) (Values String String String)))
(define (%xml-markup name attributes content)
  (define all-attributes : (Listof (Pairof String Any)) (reverse attributes))
  (define out (open-output-string))
  (define (add! [items : Any]) : Void
    (for ([item (in-list (leaves items))])
      (cond [(Xml? item) (write-string (xml->string item) out)]
            [(record? item)
             (for ([part (in-list (%xml-parts item))])
               (case (car part)
                 [(attribute) (set! all-attributes (cons (cons (cadr part) (caddr part)) all-attributes))]
                 [(text) (add! (caddr part))]
                 [else (add! (%xml-named (cadr part) (caddr part)))]))]
            [else (write-string (%xml-escape (text item) #f) out)])))
  (add! content)
  (values name (attribute-text (reverse all-attributes)) (get-output-string out)))

(: attribute-text (-> (Listof (Pairof String Any)) String))
(define (attribute-text attributes)
  (let* ([present (filter (lambda ([a : (Pairof String Any)]) (not (missing? (cdr a)))) attributes)]
         [twice (check-duplicates (map car present))])
    (when twice
      (%bad-argument 'xml "an element cannot have two attributes named" twice))
    (apply string-append
           (for/list ([a (in-list present)])
             (string-append " " (car a) "=\"" (%xml-escape (text (cdr a)) #t) "\"")))))

(: leaves (-> Any (Listof Any)))
(define (leaves items)
  (stream->list@data (%dot-each items -1 values 0)))

(: text (-> Any String))
(define (text v)
  (cond [(string? v) v]
        [(boolean? v) (if v "true" "false")]
        [(or (number? v) (symbol? v) (char? v) (date?@data v)) (format "~a" v)]
        [else (%bad-argument 'xml "expected text, a number, a date, a record or an element, given" v)]))

;;> Xml-Text | tscheme/base tscheme/data | The type of what can be the value of an attribute: a string, number, symbol, character, boolean or date, or missing.
;;> Xml-Content | tscheme/base tscheme/data | The type of what can fill a hole in an element: text, elements, records, and sequences of those.
;;> xml@attribute | | Returns what may be the value of an attribute.
;;> xml@hole | | Returns what may fill a hole in the content of an element.
(define-type Xml-Text (U String Number Symbol Char Boolean Date Missing))
(define-type Xml-Content (U Xml-Text Xml (Record #:open) (Sequenceof Xml-Content)))

(: xml@attribute (-> Xml-Text Any))
(define (xml@attribute text) text)

(: xml@hole (-> Xml-Content Any))
(define (xml@hole content) content)
