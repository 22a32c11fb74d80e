;;> read-csv | tscheme/base tscheme/data | Reads a CSV file or port as a list of rows of strings; the separator is worked out unless it is given.
(: read-csv (->* () ((U Path-String Input-Port) #:separator (U Char False)) (Listof (Listof String))))
(define (read-csv [source (current-input-port)] #:separator [separator #f])
  (%read-csv source separator))

;;> write-csv | tscheme/base tscheme/data | Writes records under a header, or lists, as CSV; text that looks like a formula gets an apostrophe unless #:protect? is #f.
(: write-csv
   (->* ((Sequenceof (U (Record #:open) (Listof (U String Symbol Char Real Boolean Date Missing)))))
        (Output-Port #:separator Char #:protect? Any)
        Void))
(define (write-csv rows [out (current-output-port)] #:separator [separator #\,] #:protect? [protect? #t])
  (unless (sequence? rows) (%wrong-type 'write-csv "a sequence of rows" rows))
  (let ([write-row (%csv-writer out separator protect?)])
    (for ([row rows]) (write-row row))))
