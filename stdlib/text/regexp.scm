;;> regexp-match* | racket/base | Lists every match of a pattern, or a chosen part of each, and the gaps if asked.
(: regexp-match*
   (All (a)
     (case->
      (->* ((U String Regexp) Path-String) (Integer (U Integer False) Bytes #:gap-select? Any) (Listof String))
      (->* ((U String Regexp) Path-String #:match-select (-> (Pairof String (Listof (U String False))) a))
           (Integer (U Integer False) Bytes #:gap-select? False)
           (Listof a))
      (->* ((U String Regexp) Path-String #:match-select (U (-> (Pairof String (Listof (U String False))) a) False))
           (Integer (U Integer False) Bytes #:gap-select? Any)
           (Listof (U a String)))
      (->* ((U Bytes Byte-Regexp) Path-String) (Integer (U Integer False) Bytes #:gap-select? Any) (Listof Bytes))
      (->* ((U String Regexp Bytes Byte-Regexp) (U Bytes Input-Port))
           (Integer (U Integer False) Bytes #:gap-select? Any)
           (Listof Bytes))
      (->* ((U String Regexp Bytes Byte-Regexp) (U Bytes Input-Port)
            #:match-select (-> (Pairof Bytes (Listof (U Bytes False))) a))
           (Integer (U Integer False) Bytes #:gap-select? False)
           (Listof a)))))
(define regexp-match*
  (%unchecked
   (lambda (pattern input [start 0] [end #f] [prefix #""] #:match-select [select car] #:gap-select? [gaps? #f])
     (when (or select (not gaps?)) (%expect-procedure 'regexp-match* select))
     (let loop ([pieces (%regexp-matches 'regexp-match* pattern input start end prefix)] [found '()])
       (cond [(null? pieces) (reverse found)]
             [(pair? (car pieces)) (loop (cdr pieces) (if select (cons (select (car pieces)) found) found))]
             [else (loop (cdr pieces) (if gaps? (cons (car pieces) found) found))])))))

;;> regexp-match-positions* | racket/base | Lists the start and end of every match of a pattern, or of a chosen group of each.
(: regexp-match-positions*
   (All (a)
     (case->
      (->* ((U String Regexp Bytes Byte-Regexp) (U Path-String Bytes Input-Port))
           (Integer (U Integer False) Bytes)
           (Listof (Pairof Index Index)))
      (->* ((U String Regexp Bytes Byte-Regexp) (U Path-String Bytes Input-Port)
            #:match-select (-> (Pairof (Pairof Index Index) (Listof (U (Pairof Index Index) False))) a))
           (Integer (U Integer False) Bytes)
           (Listof a)))))
(define regexp-match-positions*
  (%unchecked
   (lambda (pattern input [start 0] [end #f] [prefix #""] #:match-select [select car])
     (%expect-procedure 'regexp-match-positions* select)
     (map select (%regexp-positions 'regexp-match-positions* pattern input start end prefix)))))

;;> %regexp-substitute | | Replaces the first match or all of them, by a template or by a procedure's results.
(: %regexp-substitute (-> Symbol Boolean Any Any Any Any Any Any Any))
(define %regexp-substitute
  (%unchecked
   (lambda (who all? pattern input insert start end prefix)
     (cond
       [(not (or (string? input) (bytes? input))) (%wrong-type who "a string or byte string" input)]
       [(procedure? insert)
        (%regexp-assemble
         who input start end
         (map (lambda (piece) (if (pair? piece) (apply insert piece) piece))
              (%regexp-pieces who all? pattern input start end prefix)))]
       [else
        (%regexp-assemble who input start end (list (%regexp-replace who all? insert pattern input start end prefix)))]))))

;;> regexp-replace | racket/base | Replaces the first match of a pattern by a template, in which & and \n insert groups, or by a procedure's result.
(: regexp-replace
   (case-> (->* ((U String Regexp) String (U String (-> String (U String False) * String))) (Bytes) String)
           (->* ((U Bytes Byte-Regexp) String (U String Bytes (-> Bytes (U Bytes False) * Bytes))) (Bytes) Bytes)
           (->* ((U String Regexp Bytes Byte-Regexp) Bytes (U String Bytes (-> Bytes (U Bytes False) * Bytes))) (Bytes) Bytes)))
(define regexp-replace
  (%unchecked
   (lambda (pattern input insert [prefix #""])
     (%regexp-substitute 'regexp-replace #f pattern input insert 0 #f prefix))))

;;> regexp-replace* | racket/base | Replaces every match of a pattern, as regexp-replace does the first.
(: regexp-replace*
   (case-> (->* ((U String Regexp) String (U String (-> String (U String False) * String)))
                (Integer (U Integer False) Bytes) String)
           (->* ((U Bytes Byte-Regexp) String (U String Bytes (-> Bytes (U Bytes False) * Bytes)))
                (Integer (U Integer False) Bytes) Bytes)
           (->* ((U String Regexp Bytes Byte-Regexp) Bytes (U String Bytes (-> Bytes (U Bytes False) * Bytes)))
                (Integer (U Integer False) Bytes) Bytes)))
(define regexp-replace*
  (%unchecked
   (lambda (pattern input insert [start 0] [end #f] [prefix #""])
     (%regexp-substitute 'regexp-replace* #t pattern input insert start end prefix))))

;;> %every-group | | Keeps the #f of a group that took no part from a procedure that is typed to take only text.
(: %every-group (-> Symbol Any Any))
(define (%every-group who insert)
  (%unchecked
   (if (procedure? insert)
       (lambda groups
         (unless (andmap values groups)
           (raise-arguments-error who "a group took no part in the match, but a typed procedure takes text for every group"
                                  "groups" groups))
         (apply insert groups))
       insert)))

;;> regexp-replace@typed | typed/base | Replaces the first match of a pattern; a procedure gets the text of every group, so each must take part.
(: regexp-replace@typed
   (case-> (->* ((U String Regexp) String (U String (-> String String * String))) (Bytes) String)
           (->* ((U Bytes Byte-Regexp) String (U String Bytes (-> Bytes Bytes * Bytes))) (Bytes) Bytes)
           (->* ((U String Regexp Bytes Byte-Regexp) Bytes (U String Bytes (-> Bytes Bytes * Bytes))) (Bytes) Bytes)))
(define regexp-replace@typed
  (%unchecked
   (lambda (pattern input insert [prefix #""])
     (regexp-replace pattern input (%every-group 'regexp-replace insert) prefix))))

;;> regexp-replace*@typed | typed/base | Replaces every match of a pattern; a procedure gets the text of every group, so each must take part.
(: regexp-replace*@typed
   (case-> (->* ((U String Regexp) String (U String (-> String String * String))) (Integer (U Integer False) Bytes) String)
           (->* ((U Bytes Byte-Regexp) String (U String Bytes (-> Bytes Bytes * Bytes))) (Integer (U Integer False) Bytes) Bytes)
           (->* ((U String Regexp Bytes Byte-Regexp) Bytes (U String Bytes (-> Bytes Bytes * Bytes)))
                (Integer (U Integer False) Bytes) Bytes)))
(define regexp-replace*@typed
  (%unchecked
   (lambda (pattern input insert [start 0] [end #f] [prefix #""])
     (regexp-replace* pattern input (%every-group 'regexp-replace* insert) start end prefix))))

;;> regexp-replaces | racket/base | Applies regexp-replace* for each pattern and replacement of a list, in turn.
(: regexp-replaces
   (case-> (-> String (Listof (List (U String Regexp) (U String (-> String (U String False) * String)))) String)
           (-> (U String Bytes) (Listof (List (U String Regexp Bytes Byte-Regexp) (U String Bytes))) (U String Bytes))))
(define regexp-replaces
  (%unchecked
   (lambda (input rules)
     (%expect-list 'regexp-replaces rules)
     (foldl (lambda (rule text)
              (unless (and (list? rule) (= (length rule) 2))
                (%wrong-type 'regexp-replaces "a list of a pattern and a replacement" rule))
              (%regexp-substitute 'regexp-replaces #t (car rule) text (cadr rule) 0 #f #""))
            input
            rules))))
