;;> %char-test | | Turns a character, a set or a predicate into a predicate.
(: %char-test (-> Symbol (U Char Char-Set (-> Char Any)) (-> Char Any)))
(define (%char-test who criterion)
  (cond [(char? criterion) (lambda (c) (char=? c criterion))]
        [(char-set? criterion) (lambda (c) (char-set-contains? criterion c))]
        [(procedure? criterion) criterion]
        [else (%wrong-type who "a character, char-set or predicate" criterion)]))

;;> %string-index | | Finds the first character for which a criterion is as wanted.
(: %string-index (-> Symbol String (U Char Char-Set (-> Char Any)) Boolean Integer (U Integer False) (U Index False)))
(define (%string-index who s criterion wanted start end)
  (let ([test (%char-test who criterion)]
        [end (%string-end who s start end)])
    (let loop ([i : Natural (%expect-length who start)])
      (cond [(>= i end) #f]
            [(eq? (not (test (string-ref s i))) wanted) (loop (+ i 1))]
            [else i]))))

;;> %string-index-right | | Finds the last character for which a criterion is as wanted.
(: %string-index-right
   (-> Symbol String (U Char Char-Set (-> Char Any)) Boolean Integer (U Integer False) (U Index False)))
(define (%string-index-right who s criterion wanted start end)
  (let ([test (%char-test who criterion)])
    (let loop ([i : Integer (- (%string-end who s start end) 1)])
      (cond [(< i start) #f]
            [(eq? (not (test (string-ref s i))) wanted) (loop (- i 1))]
            [else (%expect-length who i)]))))

;;> string-index | srfi/13 | Returns the index of the first character that meets a criterion, or #f.
(: string-index (->* (String (U Char Char-Set (-> Char Any))) (Integer (U Integer False)) (U Index False)))
(define (string-index s criterion [start 0] [end #f])
  (%string-index 'string-index s criterion #t start end))

;;> string-index-right | srfi/13 | Returns the index of the last character that meets a criterion, or #f.
(: string-index-right (->* (String (U Char Char-Set (-> Char Any))) (Integer (U Integer False)) (U Index False)))
(define (string-index-right s criterion [start 0] [end #f])
  (%string-index-right 'string-index-right s criterion #t start end))

;;> string-skip | srfi/13 | Returns the index of the first character that fails a criterion, or #f.
(: string-skip (->* (String (U Char Char-Set (-> Char Any))) (Integer (U Integer False)) (U Index False)))
(define (string-skip s criterion [start 0] [end #f])
  (%string-index 'string-skip s criterion #f start end))

;;> string-skip-right | srfi/13 | Returns the index of the last character that fails a criterion, or #f.
(: string-skip-right (->* (String (U Char Char-Set (-> Char Any))) (Integer (U Integer False)) (U Index False)))
(define (string-skip-right s criterion [start 0] [end #f])
  (%string-index-right 'string-skip-right s criterion #f start end))

;;> %string-part | | Lists the characters of a string between a start and an end or #f, in a procedure's name.
(: %string-part (-> Symbol String Integer (U Integer False) (Listof Char)))
(define (%string-part who s start end)
  (string->list s start (%string-end who s start end)))

;;> string-any | srfi/13 | Returns the first true result of a criterion on the characters of a string, or #f.
(: string-any
   (All (a) (case-> (->* ((U Char Char-Set) String) (Integer (U Integer False)) Boolean)
                    (->* ((-> Char a) String) (Integer (U Integer False)) (U a Boolean)))))
(define (string-any criterion s [start 0] [end #f])
  (%unchecked (ormap (%char-test 'string-any criterion) (%string-part 'string-any s start end))))

;;> string-every | srfi/13 | Returns the last result of a criterion on the characters of a string, or #f if any is.
(: string-every
   (All (a) (case-> (->* ((U Char Char-Set) String) (Integer (U Integer False)) Boolean)
                    (->* ((-> Char a) String) (Integer (U Integer False)) (U a Boolean)))))
(define (string-every criterion s [start 0] [end #f])
  (%unchecked (andmap (%char-test 'string-every criterion) (%string-part 'string-every s start end))))

;;> string-count | srfi/13 | Counts the characters that meet a criterion.
(: string-count (->* (String (U Char Char-Set (-> Char Any))) (Integer (U Integer False)) Index))
(define (string-count s criterion [start 0] [end #f])
  (length (filter (%char-test 'string-count criterion) (%string-part 'string-count s start end))))

;;> string-filter | srfi/13 | Keeps the characters that meet a criterion.
(: string-filter (->* ((U Char Char-Set (-> Char Any)) String) (Integer (U Integer False)) String))
(define (string-filter criterion s [start 0] [end #f])
  (list->string (filter (%char-test 'string-filter criterion) (%string-part 'string-filter s start end))))

;;> string-delete | srfi/13 | Drops the characters that meet a criterion.
(: string-delete (->* ((U Char Char-Set (-> Char Any)) String) (Integer (U Integer False)) String))
(define (string-delete criterion s [start 0] [end #f])
  (list->string (filter-not (%char-test 'string-delete criterion) (%string-part 'string-delete s start end))))

;;> string-trim@srfi13 | srfi/13 | Drops white space, or what meets a criterion, from the left of a string.
(: string-trim@srfi13 (->* (String) ((U Char Char-Set (-> Char Any)) Integer (U Integer False)) String))
(define (string-trim@srfi13 s [criterion char-whitespace?] [start 0] [end #f])
  (let ([first (%string-index 'string-trim s criterion #f start end)])
    (if first (substring s first (or end (string-length s))) (string))))

;;> string-trim-right | srfi/13 | Drops white space, or what meets a criterion, from the right of a string.
(: string-trim-right (->* (String) ((U Char Char-Set (-> Char Any)) Integer (U Integer False)) String))
(define (string-trim-right s [criterion char-whitespace?] [start 0] [end #f])
  (let ([last (%string-index-right 'string-trim-right s criterion #f start end)])
    (if last (substring s start (+ last 1)) (string))))

;;> string-trim-both | srfi/13 | Drops white space, or what meets a criterion, from both ends of a string.
(: string-trim-both (->* (String) ((U Char Char-Set (-> Char Any)) Integer (U Integer False)) String))
(define (string-trim-both s [criterion char-whitespace?] [start 0] [end #f])
  (let ([first (%string-index 'string-trim-both s criterion #f start end)])
    (if first (string-trim-right s criterion first end) (string))))

;;> string-tokenize | srfi/13 | Lists the longest runs of graphic characters, or of those in a given set.
(: string-tokenize (->* (String) ((U Char Char-Set (-> Char Any)) Integer (U Integer False)) (Listof String)))
(define (string-tokenize s [token char-graphic?] [start 0] [end #f])
  (let ([end (%string-end 'string-tokenize s start end)])
    (let loop ([from : Integer start] [tokens : (Listof String) '()])
      (let ([first (%string-index 'string-tokenize s token #t from end)])
        (if first
            (let ([stop (or (%string-index 'string-tokenize s token #f first end) end)])
              (loop stop (cons (substring s first stop) tokens)))
            (reverse tokens))))))

;;> string-tabulate | srfi/13 | Makes a string whose character at each index is a procedure's result for that index.
(: string-tabulate (-> (-> Index Char) Integer String))
(define (string-tabulate char-at length)
  (%expect-procedure 'string-tabulate char-at)
  (%tabulate-string 'string-tabulate length char-at))

;;> string-fold | srfi/13 | Folds a procedure over the characters of a string, from the left.
(: string-fold (All (a) (->* ((-> Char a a) a String) (Integer (U Integer False)) a)))
(define (string-fold combine seed s [start 0] [end #f])
  (%expect-procedure 'string-fold combine)
  (foldl combine seed (%string-part 'string-fold s start end)))

;;> string-fold-right | srfi/13 | Folds a procedure over the characters of a string, from the right.
(: string-fold-right (All (a) (->* ((-> Char a a) a String) (Integer (U Integer False)) a)))
(define (string-fold-right combine seed s [start 0] [end #f])
  (%expect-procedure 'string-fold-right combine)
  (foldr combine seed (%string-part 'string-fold-right s start end)))

;;> %unfold-chars | | Returns the characters that a seed unfolds to, last first, paired with the final seed.
(: %unfold-chars (All (a) (-> Symbol (-> a Any) (-> a Char) (-> a a) a (Pairof (Listof Char) a))))
(define (%unfold-chars who stop? char-of next seed)
  (%expect-procedure who stop?)
  (%expect-procedure who char-of)
  (%expect-procedure who next)
  (let loop ([state : a seed] [chars : (Listof Char) '()])
    (if (stop? state)
        (cons chars state)
        (let ([c (%expect-char who (char-of state))])
          (loop (next state) (cons c chars))))))

;;> string-unfold | srfi/13 | Builds a string from a seed, left to right, after a base and before a final part.
(: string-unfold (All (a) (->* ((-> a Any) (-> a Char) (-> a a) a) (String (-> a String)) String)))
(define (string-unfold stop? char-of next seed [base ""] [final (lambda ([state : a]) "")])
  (let ([unfolded (%unfold-chars 'string-unfold stop? char-of next seed)])
    (string-append base (reverse-list->string (car unfolded)) (final (cdr unfolded)))))

;;> string-unfold-right | srfi/13 | Builds a string from a seed, right to left, before a base and after a final part.
(: string-unfold-right (All (a) (->* ((-> a Any) (-> a Char) (-> a a) a) (String (-> a String)) String)))
(define (string-unfold-right stop? char-of next seed [base ""] [final (lambda ([state : a]) "")])
  (let ([unfolded (%unfold-chars 'string-unfold-right stop? char-of next seed)])
    (string-append (final (cdr unfolded)) (list->string (car unfolded)) base)))

;;> string-for-each-index | srfi/13 | Calls a procedure on each index of a string.
(: string-for-each-index (->* ((-> Index AnyValues) String) (Integer (U Integer False)) Void))
(define (string-for-each-index visit s [start 0] [end #f])
  (%expect-procedure 'string-for-each-index visit)
  (let ([end (%string-end 'string-for-each-index s start end)])
    (let loop ([i : Natural (%expect-length 'string-for-each-index start)])
      (when (< i end)
        (visit i)
        (loop (+ i 1))))))

;;> string-map! | srfi/13 | Replaces each character of a string by a procedure's result for it.
(: string-map! (->* ((-> Char Char) String) (Integer (U Integer False)) Void))
(define (string-map! f s [start 0] [end #f])
  (%expect-procedure 'string-map! f)
  (string-for-each-index (lambda (i) (string-set! s i (%expect-char 'string-map! (f (string-ref s i)))))
                         s start (%string-end 'string-map! s start end)))

;;> string-compare | srfi/13 | Calls one of three procedures, by the order of two strings, on the index where they differ.
(: string-compare
   (All (a) (->* (String String (-> Index a) (-> Index a) (-> Index a))
                 (Integer (U Integer False) Integer (U Integer False))
                 a)))
(define (string-compare s t below same above [start 0] [end #f] [t-start 0] [t-end #f])
  (let ([outcome (%string-mismatch 'string-compare #f s t start end t-start t-end)])
    ((case (car outcome) [(-1) below] [(0) same] [else above]) (cdr outcome))))

;;> string-compare-ci | srfi/13 | Calls one of three procedures, by the order of two strings, ignoring case, on the index where they differ.
(: string-compare-ci
   (All (a) (->* (String String (-> Index a) (-> Index a) (-> Index a))
                 (Integer (U Integer False) Integer (U Integer False))
                 a)))
(define (string-compare-ci s t below same above [start 0] [end #f] [t-start 0] [t-end #f])
  (let ([outcome (%string-mismatch 'string-compare-ci #t s t start end t-start t-end)])
    ((case (car outcome) [(-1) below] [(0) same] [else above]) (cdr outcome))))

;;> let-string-start+end | srfi/13 | Binds the optional start and end that a list of arguments holds.
(define-syntax let-string-start+end
  (syntax-rules ()
    [(_ (start end) who s arguments body ...)
     (let-values ([(start end) (string-parse-final-start+end who s arguments)]) body ...)]
    [(_ (start end rest) who s arguments body ...)
     (let-values ([(rest start end) (string-parse-start+end who s arguments)]) body ...)]))

;;> kmp-step | srfi/13 | Advances a Knuth-Morris-Pratt search by one character; returns how much of the pattern now matches.
(: kmp-step (-> String (Vectorof Integer) Char Integer (-> Char Char Any) Integer Integer))
(define (kmp-step pattern restarts c matched same? start)
  (cond [(< matched 0) 0]
        [(same? c (string-ref pattern (+ start matched))) (+ matched 1)]
        [else (kmp-step pattern restarts c (vector-ref restarts matched) same? start)]))

;;> make-kmp-restart-vector | srfi/13 | Makes the table of a Knuth-Morris-Pratt search for a pattern.
(: make-kmp-restart-vector (->* (String) ((-> Char Char Any) Integer (U Integer False)) (Vectorof Integer)))
(define (make-kmp-restart-vector pattern [same? char=?] [start 0] [end #f])
  (let* ([size (- (%string-end 'make-kmp-restart-vector pattern start end) start)]
         [restarts : (Vectorof Integer) (make-vector size -1)])
    (let loop ([i : Integer 1])
      (when (< i size)
        (vector-set! restarts i
                     (kmp-step pattern restarts (string-ref pattern (+ start i -1)) (vector-ref restarts (- i 1)) same? start))
        (loop (+ i 1))))
    restarts))

;;> string-kmp-partial-search | srfi/13 | Continues a Knuth-Morris-Pratt search; returns how much matches so far, or minus the index at which a match ends.
(: string-kmp-partial-search
   (->* (String (Vectorof Integer) String Integer) ((-> Char Char Any) Integer Integer (U Integer False)) Integer))
(define (string-kmp-partial-search pattern restarts s matched [same? char=?] [pattern-start 0] [start 0] [end #f])
  (let ([end (%string-end 'string-kmp-partial-search s start end)])
    (let loop ([i : Integer start] [matched : Integer matched])
      (cond [(= matched (vector-length restarts)) (- i)]
            [(= i end) matched]
            [else (loop (+ i 1) (kmp-step pattern restarts (string-ref s i) matched same? pattern-start))]))))
