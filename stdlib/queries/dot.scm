;; Untyped code calls %dot and %dot*, which go by the value. For typed code the
;; checker makes the selectors, and says how deep to flatten, from the static type.

;;> %nested? | | Whether the dot looks inside a value.
(: %nested? (-> Any Boolean))
(define (%nested? x)
  (or (list? x) (vector? x) (%stream? x)))

;;> %each-leaf | | Gives a consumer what lies inside sequences nested to a depth, which is -1 for any, apart from missing.
(: %each-leaf (-> Any Integer (-> Any Boolean) Boolean))
(define (%each-leaf x depth consume)
  (cond [(missing? x) #t]
        [(and (not (eq? depth 0)) (%nested? x))
         (%unchecked (%each x (lambda (element) (%each-leaf element (- depth 1) consume))))]
        [else (consume x)]))

;;> %dot-each | | The stream of what a selector gives for the leaves of a sequence, each flattened to a depth of its own.
(: %dot-each (-> Any Integer (-> Any Any) Integer (Streamof Any)))
(define (%dot-each receiver depth select field-depth)
  (%producing (lambda ([consume : (-> Any Boolean)])
                (%each-leaf receiver depth (lambda (leaf) (%each-leaf (select leaf) field-depth consume))))))

;;> %dot | | The field of a record or struct, or the stream of that field of each element of a sequence.
(: %dot (-> Any Symbol Any))
(define (%dot receiver label)
  (if (%nested? receiver)
      (%dot-each receiver -1 (lambda (leaf) (%member leaf label #f)) -1)
      (%member receiver label #t)))

;;> %descend | | The stream of every field with a label that lies within a value, given a way to list fields.
(: %descend (-> Any Symbol (-> Any (Listof (Pairof Symbol Any))) Integer (Streamof Any)))
(define (%descend root label fields-of field-depth)
  (%producing
   (lambda ([consume : (-> Any Boolean)])
     (define (visit [node : Any]) : Boolean
       (%each-leaf node -1 (lambda (leaf) (%each (fields-of leaf) visit-field))))
     (define (visit-field [field : (Pairof Symbol Any)]) : Boolean
       (if (eq? (car field) label)
           (%each-leaf (cdr field) field-depth (lambda (found) (and (consume found) (visit found))))
           (visit (cdr field))))
     (visit root))))

;;> %dot* | | The stream of every field with a label that lies within a value, in the order of the document.
(: %dot* (-> Any Symbol (Streamof Any)))
(define (%dot* root label)
  (%descend root label (lambda (node) (%fields node #t)) -1))
