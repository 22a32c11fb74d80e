;;> build-string | racket/base | Makes a string whose character at each index is a procedure's result for that index.
(: build-string (-> Integer (-> Index Char) String))
(define (build-string length char-at)
  (%expect-procedure 'build-string char-at)
  (%tabulate-string 'build-string length char-at))

;;> %tabulate-string | | Does the work of build-string, in a procedure's name.
(: %tabulate-string (-> Symbol Integer (-> Index Char) String))
(define (%tabulate-string who length char-at)
  (let* ([end (%expect-length who length)]
         [result (make-string end)])
    (let loop ([i : Natural 0])
      (when (< i end)
        (string-set! result i (%expect-char who (char-at i)))
        (loop (+ i 1))))
    result))

;;> %string-columns | | Lists the characters of each string, cut to the shortest; or of one string, between a start and an end.
(: %string-columns (-> Symbol String (Listof (U String Integer)) (Listof (Listof Char))))
(define (%string-columns who s more)
  (if (and (pair? more) (exact-integer? (car more)) (<= (length more) 2))
      (let ([start (car more)])
        (list (string->list s start (%string-end who s start (%unchecked (and (pair? (cdr more)) (cadr more)))))))
      (let* ([strings : (Listof String) (%unchecked (cons s more))]
             [end (apply min (%string-end who s 0 #f) (map (lambda ([s : String]) (%string-end who s 0 #f)) strings))])
        (map (lambda ([s : String]) (string->list s 0 end)) strings))))

;;> string-map | r7rs/base srfi/13 | Makes a string of a procedure's results for the characters of strings, or of part of one string.
(: string-map
   (case-> (->* ((-> Char Char) String) (Integer Integer) String)
           (-> (-> Char Char Char) String String String)
           (-> (-> Char Char Char Char) String String String String)
           (-> (-> Char Char * Char) String String * String)))
(define string-map
  (%unchecked
   (lambda (f s . more)
     (%expect-procedure 'string-map f)
     (let ([chars (apply map f (%string-columns 'string-map s more))])
       (for-each (lambda (c) (%expect-char 'string-map c)) chars)
       (list->string chars)))))

;;> string-for-each | r7rs/base srfi/13 | Calls a procedure on the characters of strings, or of part of one string, in order.
(: string-for-each
   (case-> (->* ((-> Char AnyValues) String) (Integer Integer) Void)
           (-> (-> Char Char AnyValues) String String Void)
           (-> (-> Char Char Char AnyValues) String String String Void)
           (-> (-> Char Char * AnyValues) String String * Void)))
(define string-for-each
  (%unchecked
   (lambda (visit s . more)
     (%expect-procedure 'string-for-each visit)
     (if (null? more)
         (let ([end (%string-end 'string-for-each s 0 #f)])
           (let loop ([i 0])
             (when (< i end)
               (visit (string-ref s i))
               (loop (+ i 1)))))
         (apply for-each visit (%string-columns 'string-for-each s more))))))

;;> string-join | racket/string | Joins a list of strings, with a separator or a space between them.
(: string-join
   (->* ((Listof String)) (String #:before-first String #:before-last String #:after-last String) String))
(define (string-join strings [separator " "]
                     #:before-first [first ""] #:before-last [before-last separator] #:after-last [last ""])
  (%string-join 'string-join strings separator first before-last last))

;;> string-trim | racket/string | Removes white space, or a given separator, from the ends of a string.
(: string-trim (->* (String) ((U String Regexp False) #:left? Any #:right? Any #:repeat? Any) String))
(define (string-trim s [separator #f] #:left? [left? #t] #:right? [right? #t] #:repeat? [repeat? #f])
  (%string-trim 'string-trim s separator left? right? repeat?))

;;> string-split | racket/string | Cuts a string at white space, or at a given separator.
(: string-split (->* (String) ((U String Regexp False) #:trim? Any #:repeat? Any) (Listof String)))
(define (string-split s [separator #f] #:trim? [trim? #t] #:repeat? [repeat? #f])
  (%string-split 'string-split s separator trim? repeat?))

;;> string-normalize-spaces | racket/string | Trims a string, and turns each run of white space within it into one space.
(: string-normalize-spaces (->* (String) ((U String Regexp False) String #:trim? Any #:repeat? Any) String))
(define (string-normalize-spaces s [separator #f] [space " "] #:trim? [trim? #t] #:repeat? [repeat? #f])
  (%string-join 'string-normalize-spaces
                (%string-split 'string-normalize-spaces s separator trim? repeat?)
                space "" space ""))

;;> string-replace | racket/string | Replaces every occurrence of a string or pattern, or only the first.
(: string-replace (->* (String (U String Regexp) String) (#:all? Any) String))
(define (string-replace s from to #:all? [all? #t])
  (%string-replace 'string-replace s from to all?))
