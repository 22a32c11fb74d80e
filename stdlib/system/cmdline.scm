;;> command-line | racket/cmdline | Parses the program's flags and arguments, and makes its --help.
(define-syntax-rule (command-line clause ...)
  (%command-line (find-system-path 'run-file) (current-command-line-arguments) () #:once-each 0 clause ...))

;;> %command-line | | Gathers the clauses of command-line. The mode and group are those of the flags that come next.
(define-syntax %command-line
  (syntax-rules ()
    [(_ program argv items mode group #:program name . more) (%command-line name argv items mode group . more)]
    [(_ program argv items mode group #:argv strings . more) (%command-line program strings items mode group . more)]
    [(_ program argv (item ...) mode group #:args formals body0 body ...)
     (let ([arguments (%parse-command-line program argv (list item ...) 'formals)])
       (%bind-arguments arguments formals body0 body ...))]
    [(_ program argv items mode group) (%command-line program argv items mode group #:args () (void))]
    [(_ program argv items mode group #:once-each . more) (%command-line program argv items #:once-each group . more)]
    [(_ program argv items mode group #:once-any . more) (%command-line program argv items #:once-any (+ group 1) . more)]
    [(_ program argv items mode group #:multi . more) (%command-line program argv items #:multi group . more)]
    [(_ program argv items mode group #:final . more) (%command-line program argv items #:final group . more)]
    [(_ program argv items mode group #:usage-help . more) (%command-line program argv items #:usage-help group . more)]
    [(_ program argv items mode group #:help-labels . more) (%command-line program argv items #:help-labels group . more)]
    [(_ program argv items mode group #:ps . more) (%command-line program argv items #:ps group . more)]
    [(_ program argv (item ...) mode group [(name ...) . rest] . more)
     (%command-line program argv (item ... (%flag-clause ('mode group (list name ...)) () . rest)) mode group . more)]
    [(_ program argv items mode group [name . rest] . more)
     (%command-line program argv items mode group [(name) . rest] . more)]
    [(_ program argv (item ...) mode group text . more)
     (%command-line program argv (item ... (%make-flag 'mode group '() '() (list text) void)) mode group . more)]))

;;> %flag-clause | | Takes a flag's parameters up to its help, which is the first part that is no identifier.
(define-syntax %flag-clause
  (syntax-rules ()
    [(_ (known ...) (parameter ...) (help ...) body ...)
     (%make-flag known ... '(parameter ...) (list help ...)
                 (lambda (arguments) (%bind-arguments arguments (parameter ...) body ... (void))))]
    [(_ known (parameter ...) next . rest)
     ;; As a pattern, only an identifier matches another.
     (let-syntax ([identifier? (syntax-rules () [(_ next yes no) yes] [(_ other yes no) no])])
       (identifier? probe
                    (%flag-clause known (parameter ... next) . rest)
                    (%flag-clause known (parameter ...) (next) . rest)))]))

;;> %bind-arguments | | Binds formals to a list of strings that is known to fit them.
(define-syntax %bind-arguments
  (syntax-rules ()
    [(_ arguments () body ...) (let () body ...)]
    [(_ arguments ([name default] . formals) body ...)
     (let ([name (if (null? arguments) default (car arguments))]
           [more (if (null? arguments) '() (cdr arguments))])
       (%bind-arguments more formals body ...))]
    [(_ arguments (name . formals) body ...)
     (let ([name (car arguments)] [more (cdr arguments)])
       (%bind-arguments more formals body ...))]
    [(_ arguments name body ...) (apply (lambda name body ...) arguments)]))

;;> %Flag | | A flag of command-line or, if it has no names, a line of its help.
;;> %make-flag | | Makes a %Flag.
;;> %parse-command-line | | Runs the handlers of the flags given, and returns the other arguments.
(struct flag ([mode : Keyword] [group : Integer] [names : (Listof String)] [parameters : (Listof Symbol)]
              [help : (Listof String)] [handle : (-> (Listof String) Any)]))
(define-type %Flag flag)

(: %make-flag (-> Keyword Integer (Listof String) (Listof Symbol) (Listof String) (-> (Listof String) Any) %Flag))
(define (%make-flag mode group names parameters help handle) (flag mode group names parameters help handle))

(: %parse-command-line (-> Path-String (U (Vectorof String) (Listof String)) (Listof %Flag) Any (Listof String)))
(define (%parse-command-line program argv flags formals)
  (define name (format "~a" (if (path? program) (or (file-name-from-path program) program) program)))
  (: fail (-> String Any * Nothing))
  (define (fail pattern . values)
    (raise-user-error (string->symbol name) "~a" (apply format pattern values)))
  (: finish (-> (Listof String) (Listof String)))
  (define (finish arguments)
    (unless (fit? formals arguments)
      (fail "expects~a on the command line, given ~a~a"
            (if (null? formals) " no arguments" (usage formals))
            (count-of (length arguments))
            (if (null? arguments) "" (string-append ": " (string-join arguments " ")))))
    arguments)
  (: parse (-> (Listof String) (Listof flag) (Listof String)))
  (define (parse arguments seen)
    (cond [(or (null? arguments) (not (flag-like? (car arguments)))) (finish arguments)]
          [(equal? (car arguments) "--") (finish (cdr arguments))]
          [(member (car arguments) '("-h" "--help")) (print-help name flags formals) (exit 0)]
          [else (run (separate (car arguments)) (cdr arguments) seen)]))
  (: run (-> (Listof String) (Listof String) (Listof flag) (Listof String)))
  (define (run switches arguments seen)
    (if (null? switches)
        (if (ormap (lambda ([f : flag]) (eq? (flag-mode f) '#:final)) seen)
            (finish arguments)
            (parse arguments seen))
        (let* ([switch (car switches)]
               [f (or (findf (lambda ([f : flag]) (member switch (flag-names f))) flags)
                      (fail "unknown switch: ~a" switch))]
               [wanted (length (flag-parameters f))])
          (when (pair? (rivals f seen))
            (fail "only one instance of one option from ~a is allowed" (append-map flag-names (rivals f flags))))
          (when (< (length arguments) wanted)
            (fail "the ~s option needs ~a, but ~a~a provided"
                  switch (count-of wanted) (if (null? arguments) "" "only ") (length arguments)))
          ((flag-handle f) (take arguments wanted))
          (run (cdr switches) (drop arguments wanted) (cons f seen)))))
  (parse (if (vector? argv) (vector->list argv) argv) '()))

(: flag-like? (-> String Boolean))
(define (flag-like? text)
  (and (> (string-length text) 1) (memv (string-ref text 0) '(#\- #\+)) (not (real? (string->number text)))))

;; -ab stands for -a -b.
(: separate (-> String (Listof String)))
(define (separate text)
  (let ([sign (string-ref text 0)])
    (if (char=? sign (string-ref text 1))
        (list text)
        (map (lambda ([letter : Char]) (string sign letter)) (cdr (string->list text))))))

;; The flags that cannot be given together with f, which may include f.
(: rivals (-> flag (Listof flag) (Listof flag)))
(define (rivals f flags)
  (filter (lambda ([g : flag])
            (case (flag-mode f)
              [(#:once-each) (eq? f g)]
              [(#:once-any) (and (eq? (flag-mode g) '#:once-any) (= (flag-group f) (flag-group g)))]
              [else #f]))
          flags))

(: repeatable? (-> flag Any))
(define (repeatable? f) (memq (flag-mode f) '(#:multi #:final)))

(: count-of (-> Integer String))
(define (count-of n) (format "~a argument~a" n (if (= n 1) "" "s")))

(: fit? (-> Any (Listof String) Boolean))
(define (fit? formals arguments)
  (cond [(not (pair? formals)) (or (symbol? formals) (null? arguments))]
        [(null? arguments) (pair? (car formals))]
        [else (fit? (cdr formals) (cdr arguments))]))

(: usage (-> Any String))
(define (usage formals)
  (cond [(null? formals) ""]
        [(not (pair? formals)) (format " [<~a>] ..." formals)]
        [(pair? (car formals)) (format " [<~a>]~a" (car (car formals)) (usage (cdr formals)))]
        [else (format " <~a>~a" (car formals) (usage (cdr formals)))]))

(: print-help (-> String (Listof flag) Any Void))
(define (print-help name flags formals)
  (: in-mode (-> Keyword (Listof flag)))
  (define (in-mode mode) (filter (lambda ([f : flag]) (eq? (flag-mode f) mode)) flags))
  (: print-texts (-> Keyword String Void))
  (define (print-texts mode indent)
    (for-each (lambda ([line : String]) (printf "~a~a\n" indent line)) (append-map flag-help (in-mode mode))))
  (printf "usage: ~a [ <option> ... ]~a\n" name (usage formals))
  (print-texts '#:usage-help "  ")
  (printf "\n<option> is one of\n\n")
  (for-each (lambda ([f : flag]) (print-flag f (rivals f flags))) flags)
  (printf "  --help, -h\n     Show this help\n")
  (printf "  --\n     Do not treat any remaining argument as a switch (at this level)\n\n")
  (let ([stars? (ormap repeatable? flags)] [brackets? (pair? (in-mode '#:once-any))])
    (when stars? (printf " *   Asterisks indicate options allowed multiple times.\n"))
    (when brackets? (printf " /|\\ Brackets indicate mutually exclusive options.\n"))
    (when (or stars? brackets?) (newline)))
  (printf " Multiple single-letter switches can be combined after\n")
  (printf " one `-`. For example, `-h-` is the same as `-h --`.\n")
  (print-texts '#:ps " "))

(: print-flag (-> flag (Listof flag) Void))
(define (print-flag f group)
  (define bracketed? (> (length group) 1))
  (define last-line (and bracketed? (eq? f (last group)) (pair? (flag-help f)) (last (flag-help f))))
  (cond [(pair? (flag-names f))
         (printf "~a ~a\n"
                 (cond [bracketed? (if (eq? f (car group)) "/" "|")] [(repeatable? f) "*"] [else " "])
                 (string-join (map (lambda ([name : String]) (string-append name (usage (flag-parameters f))))
                                   (flag-names f))
                              ", "))
         (for-each (lambda ([line : String])
                     (printf "~a    ~a\n" (cond [(eq? line last-line) "\\"] [bracketed? "|"] [else " "]) line))
                   (flag-help f))]
        [(eq? (flag-mode f) '#:help-labels) (for-each displayln (flag-help f))]
        [else (void)]))
