;; expect: ok
(require "../support/check.scm"
         (only-in racket/base getenv putenv current-locale system-type current-command-line-arguments collect-garbage current-memory-use void?))

(check (putenv "TSCHEME_TEST_VARIABLE" "a=b") #t)
(check (list (getenv "TSCHEME_TEST_VARIABLE") (get-environment-variable "TSCHEME_TEST_VARIABLE")) '("a=b" "a=b"))
(check (assoc "TSCHEME_TEST_VARIABLE" (get-environment-variables)) '("TSCHEME_TEST_VARIABLE" . "a=b"))
(check (get-environment-variable "TSCHEME_TEST_UNSET") #f)
(check-error (get-environment-variable 'home))

(check (map string? (command-line)) '(#t))
(check (current-command-line-arguments) #())
(check-error (current-command-line-arguments #(1)))

(check (map (lambda (name) (pair? (memq name (features)))) '(r7rs tscheme full-unicode threads)) '(#t #t #t #f))
(check (list (symbol? (system-type)) (system-type 'word)) '(#t 64))
(check (parameterize ((current-locale #f)) (current-locale)) #f)
(check-error (current-locale 1))
(check-error (system-type 'colour))
(check (list (void? (collect-garbage)) (<= (current-memory-use) (current-memory-use 'cumulative))) '(#t #t))

(check (let* ((before (current-jiffy)) (after (current-jiffy))) (and (exact-integer? before) (<= before after))) #t)
(check (list (jiffies-per-second) (inexact? (current-second)) (> (current-second) 1.7e9)) '(1000000 #t #t))
(check (list (boolean=? #f #f #f) (boolean=? #t #t #f)) '(#t #f))
