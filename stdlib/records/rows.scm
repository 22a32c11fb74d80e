;; The row operators that call back. Their types map over a row, which no body can express.

;;> variant-intro | tscheme/base tscheme/record | Applies the procedure in a variant to a value, and gives the result the same label.
(: variant-intro (All (a r) (-> (Variant #:rest (From a r)) a (Variant #:rest r))))
(define variant-intro
  (%unchecked
   (lambda (v x)
     (unless (variant? v) (%wrong-type 'variant-intro "a variant" v))
     (%expect-procedure 'variant-intro (%variant-value v))
     (variant (%variant-label v) ((%variant-value v) x)))))

;;> record-intro | tscheme/base tscheme/record | Applies each procedure in a record to a value, and makes a record of the results.
(: record-intro (All (a r) (-> (Record #:rest (From a r)) a (Record #:rest r))))
(define record-intro
  (%unchecked
   (lambda (procedures x)
     (unless (record? procedures) (%wrong-type 'record-intro "a record" procedures))
     (let ([labels (record-labels procedures)])
       (apply %record labels
              (map (lambda (label)
                     (let ([f (record-ref procedures label)])
                       (%expect-procedure 'record-intro f)
                       (f x)))
                   labels))))))
