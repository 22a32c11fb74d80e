#lang racket
;; expect: ok
(require "../support/check.scm")

(define (parse . arguments)
  (define seen '())
  (define (note! . what) (set! seen (append seen what)))
  (command-line
   #:program "tool"
   #:argv arguments
   #:usage-help "Does things."
   #:once-each
   [("-v" "--verbose") "Say more" (note! 'verbose)]
   ["-s" width height ("Set the size" "in cells") (note! width height)]
   #:once-any
   ["--fast" "Hurry" (note! 'fast)]
   ["--slow" "Dawdle" (note! 'slow)]
   #:multi
   ["-I" directory "Search there" (note! directory)]
   #:final
   ["--last" "Stop at this flag" (note! 'last)]
   #:ps "The end."
   #:args (input [output "out"] . more)
   (list seen input output more)))

(define (complaint . arguments) (with-handlers ([exn:fail:user? exn-message]) (apply parse arguments)))

(check (parse "a") '(() "a" "out" ()))
(check (parse "--verbose" "-I" "x" "-I" "y" "--fast" "a" "b" "-v") '((verbose "x" "y" fast) "a" "b" ("-v")))
(check (parse "-vs" "1" "2" "--" "-a") '((verbose "1" "2") "-a" "out" ()))
(check (parse "--last" "a" "-v") '((last) "a" "-v" ()))
(check (parse "-5") '(() "-5" "out" ()))
(check (complaint) "tool: expects <input> [<output>] [<more>] ... on the command line, given 0 arguments")
(check (complaint "-x") "tool: unknown switch: -x")
(check (complaint "-v" "-v") "tool: only one instance of one option from (-v --verbose) is allowed")
(check (complaint "--fast" "--slow") "tool: only one instance of one option from (--fast --slow) is allowed")
(check (complaint "-s" "1") "tool: the \"-s\" option needs 2 arguments, but only 1 provided")
(check (parameterize ([current-command-line-arguments (vector "a")]) (command-line #:args all all)) '("a"))
(check-error (command-line #:argv '("a")))
(parse "--help")
