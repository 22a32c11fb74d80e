;;> %Formatter | | The type of ~a and its kin.
(define-type %Formatter
  (->* ()
       (#:separator String #:width (U Integer False) #:max-width Real #:min-width Integer
        #:limit-marker String #:limit-prefix? Any #:align (U 'left 'center 'right)
        #:pad-string String #:left-pad-string String #:right-pad-string String)
       #:rest Any
       String))

;;> %define-formatter | | Defines ~a or one of its kin, from its style, whether it is brief, and its default separator and marker.
(define-syntax-rule (%define-formatter name style brief? default-separator default-marker)
  (define (name #:separator [separator default-separator]
                #:width [width #f] #:max-width [most (or width +inf.0)] #:min-width [least (or width 0)]
                #:limit-marker [marker default-marker] #:limit-prefix? [prefix? #f] #:align [align 'left]
                #:pad-string [pad " "] #:left-pad-string [left pad] #:right-pad-string [right pad]
                . items)
    (let ([text (%join-printed 'name 'style brief? items separator)])
      (if (and (eqv? most +inf.0) (eqv? least 0))
          text
          (%fit 'name text most least marker prefix? align left right)))))

;;> ~a | racket/format | Displays values to a string, cut or padded to a width.
(: ~a %Formatter)
(%define-formatter ~a display #f "" "")

;;> ~s | racket/format | Writes values to a string, cut or padded to a width.
(: ~s %Formatter)
(%define-formatter ~s write #f " " "...")

;;> ~v | racket/format | Prints values to a string, cut or padded to a width.
(: ~v %Formatter)
(%define-formatter ~v print #f " " "...")

;;> ~e | racket/format | Like ~v, but cuts each value as an error message does.
(: ~e %Formatter)
(%define-formatter ~e print #t " " "...")

;;> ~.a | racket/format | Like ~a, but cuts each value as an error message does.
(: ~.a %Formatter)
(%define-formatter ~.a display #t "" "")

;;> ~.s | racket/format | Like ~s, but cuts each value as an error message does.
(: ~.s %Formatter)
(%define-formatter ~.s write #t " " "...")

;;> ~.v | racket/format | Like ~v, but cuts each value as an error message does.
(: ~.v %Formatter)
(%define-formatter ~.v print #t " " "...")

;;> ~r | racket/format | Formats a rational number, in positional or exponential notation.
(: ~r
   (->* (Real)
        (#:sign (U False '+ '++ 'parens (Listof (U String (List String String))))
         #:base (U Integer (List 'up Integer))
         #:precision (U Integer (List '= Integer))
         #:notation (U 'positional 'exponential (-> Real (U 'positional 'exponential)))
         #:format-exponent (U False String (-> Integer String))
         #:min-width Integer #:pad-string String
         #:groups (Listof Integer) #:group-sep String #:decimal-sep String)
        String))
(define (~r x #:sign [sign #f] #:base [base 10] #:precision [precision 6]
            #:notation [notation 'positional] #:format-exponent [format-exponent #f]
            #:min-width [least 1] #:pad-string [pad " "]
            #:groups [groups '(3)] #:group-sep [group-separator ""] #:decimal-sep [point "."])
  (unless (rational? x) (%bad-argument '~r "expected a rational number, given" x))
  (let*-values ([(radix) (if (pair? base) (cadr base) base)]
                [(exponential?) (case (if (procedure? notation) (notation x) notation)
                                  [(positional) #f]
                                  [(exponential) #t]
                                  [else (%wrong-type '~r "the notation positional or exponential" notation)])]
                [(digits exponent) (%digits x radix (pair? base) (if (pair? precision) (cadr precision) precision)
                                            (pair? precision) exponential?)]
                [(before after) (sign-marks sign x)])
    (string-append before
                   (%fit '~r
                         (string-append (punctuate digits (reverse groups) group-separator point)
                                        (if exponential? (exponent-text exponent radix format-exponent) ""))
                         +inf.0 least "" #f 'right pad pad)
                   after)))

(: sign-marks (-> (U False '+ '++ 'parens (Listof (U String (List String String)))) Real (Values String String)))
(define (sign-marks sign x)
  (let* ([marks (cond [(not sign) '("" "" "-")]
                      [(eq? sign '+) '("+" "" "-")]
                      [(eq? sign '++) '("+" "+" "-")]
                      [(eq? sign 'parens) '("" "" ("(" ")"))]
                      [(and (list? sign) (= (length sign) 3)) sign]
                      [else (%bad-argument '~r "the sign must be #f, +, ++, parens or a list of three, given" sign)])]
         [mark (list-ref marks (cond [(or (negative? x) (eqv? x -0.0)) 2] [(zero? x) 1] [else 0]))])
    (if (string? mark) (values mark "") (values (car mark) (cadr mark)))))

;; The sizes of groups run leftwards from the point, and the last one repeats.
(: punctuate (-> String (Listof Integer) String String String))
(define (punctuate digits sizes separator point)
  (unless (and (pair? sizes) (andmap exact-positive-integer? sizes))
    (%bad-argument '~r "the groups must be a list of positive integers, given" (reverse sizes)))
  (: group (-> String (Listof Integer) String))
  (define (group whole sizes)
    (let ([cut (- (string-length whole) (car sizes))])
      (if (or (<= cut 0) (string=? separator ""))
          whole
          (string-append (group (substring whole 0 cut) (if (null? (cdr sizes)) sizes (cdr sizes)))
                         separator
                         (substring whole cut)))))
  (let ([parts (string-split digits "." #:trim? #f)])
    (string-join (cons (group (car parts) sizes) (cdr parts)) point)))

(: exponent-text (-> Integer Integer (U False String (-> Integer String)) String))
(define (exponent-text exponent radix style)
  (if (procedure? style)
      (style exponent)
      (format "~a~a~a~a"
              (or style (if (= radix 10) "e" (format "*~a^" radix)))
              (if (negative? exponent) "-" "+")
              (if (< (abs exponent) 10) "0" "")
              (abs exponent))))

;;> pretty-format | racket/pretty | Returns the text of a value, broken into indented lines of a width.
(: pretty-format (->* (Any) ((U Positive-Integer 'infinity) #:mode (U 'write 'display 'print)) String))
(define (pretty-format v [columns (pretty-print-columns)] #:mode [mode 'print])
  (%pretty-format v columns mode))

;;> make-constructor-style-printer | racket/struct | Makes a prop:custom-write procedure from two that give a struct's name and its contents.
(: make-constructor-style-printer (All (s) (-> (-> s (U Symbol String)) (-> s (Sequenceof Any)) (-> s Output-Port (U Boolean 0 1) Void))))
(define ((make-constructor-style-printer name-of contents-of) self out mode)
  (fprintf out (if (eqv? mode 0) "(~a" "#<~a:") (name-of self))
  (for ([item (contents-of self)])
    (display " " out)
    (cond [(not mode) (display item out)]
          [(eq? mode #t) (write item out)]
          [else (print item out mode)]))
  (display (if (eqv? mode 0) ")" ">") out))

;;> struct->list | racket/struct | Lists the fields of a transparent struct.
(: struct->list (-> Any (Listof Any)))
(define (struct->list v)
  (unless (struct? v) (%bad-argument 'struct->list "expected a transparent struct, given" v))
  (cdr (vector->list (struct->vector v))))
