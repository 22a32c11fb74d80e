;; The machine has these struct types already, since it makes instances of them.

;;> exn | racket/base | The struct for an exception.
;;> make-exn | racket/base | The constructor of exn.
;;> exn? | racket/base | Tests for an exception.
;;> struct:exn | racket/base | The struct type of exn.
;;> exn-message | racket/base | The message field of an exn.
;;> exn-continuation-marks | racket/base | The continuation-marks field of an exn.
;;> exn:fail | racket/base | The struct for an error.
;;> make-exn:fail | racket/base | The constructor of exn:fail.
;;> exn:fail? | racket/base | Tests for an error.
;;> struct:exn:fail | racket/base | The struct type of exn:fail.
(struct exn ([message : String] [continuation-marks : Continuation-Mark-Set]) #:transparent #:builtin)
(struct exn:fail exn () #:transparent #:builtin)

;;> exn:fail:contract | racket/base | The struct for an error in the use of a procedure.
;;> make-exn:fail:contract | racket/base | The constructor of exn:fail:contract.
;;> exn:fail:contract? | racket/base | Tests for an error in the use of a procedure.
;;> struct:exn:fail:contract | racket/base | The struct type of exn:fail:contract.
(struct exn:fail:contract exn:fail () #:transparent #:builtin)

;;> exn:fail:contract:arity | racket/base | The struct for an error in the number of arguments or results.
;;> make-exn:fail:contract:arity | racket/base | The constructor of exn:fail:contract:arity.
;;> exn:fail:contract:arity? | racket/base | Tests for an error in the number of arguments or results.
;;> struct:exn:fail:contract:arity | racket/base | The struct type of exn:fail:contract:arity.
(struct exn:fail:contract:arity exn:fail:contract () #:transparent #:builtin)

;;> exn:fail:contract:divide-by-zero | racket/base | The struct for a division by the exact zero.
;;> make-exn:fail:contract:divide-by-zero | racket/base | The constructor of exn:fail:contract:divide-by-zero.
;;> exn:fail:contract:divide-by-zero? | racket/base | Tests for a division by the exact zero.
;;> struct:exn:fail:contract:divide-by-zero | racket/base | The struct type of exn:fail:contract:divide-by-zero.
(struct exn:fail:contract:divide-by-zero exn:fail:contract () #:transparent #:builtin)

;;> exn:fail:contract:non-fixnum-result | racket/base | The struct for an overflow in fixnum arithmetic.
;;> make-exn:fail:contract:non-fixnum-result | racket/base | The constructor of exn:fail:contract:non-fixnum-result.
;;> exn:fail:contract:non-fixnum-result? | racket/base | Tests for an overflow in fixnum arithmetic.
;;> struct:exn:fail:contract:non-fixnum-result | racket/base | The struct type of exn:fail:contract:non-fixnum-result.
(struct exn:fail:contract:non-fixnum-result exn:fail:contract () #:transparent #:builtin)

;;> exn:fail:contract:continuation | racket/base | The struct for a jump to a continuation that cannot be reached.
;;> make-exn:fail:contract:continuation | racket/base | The constructor of exn:fail:contract:continuation.
;;> exn:fail:contract:continuation? | racket/base | Tests for a jump to a continuation that cannot be reached.
;;> struct:exn:fail:contract:continuation | racket/base | The struct type of exn:fail:contract:continuation.
(struct exn:fail:contract:continuation exn:fail:contract () #:transparent #:builtin)

;;> exn:fail:contract:blame | racket/base | The struct for a violation of a contract or a cast.
;;> exn:fail:contract:blame? | racket/base | Tests for a violation of a contract or a cast.
(struct exn:fail:contract:blame exn:fail:contract () #:transparent #:builtin)

;;> exn:fail:contract:variable | racket/base | The struct for a use of a variable before its definition.
;;> make-exn:fail:contract:variable | racket/base | The constructor of exn:fail:contract:variable.
;;> exn:fail:contract:variable? | racket/base | Tests for a use of a variable before its definition.
;;> struct:exn:fail:contract:variable | racket/base | The struct type of exn:fail:contract:variable.
;;> exn:fail:contract:variable-id | racket/base | The id field of an exn:fail:contract:variable.
(struct exn:fail:contract:variable exn:fail:contract ([id : Symbol]) #:transparent #:builtin)

;;> exn:fail:syntax | racket/base | The struct for a syntax error.
;;> make-exn:fail:syntax | racket/base | The constructor of exn:fail:syntax.
;;> exn:fail:syntax? | racket/base | Tests for a syntax error.
;;> struct:exn:fail:syntax | racket/base | The struct type of exn:fail:syntax.
;;> exn:fail:syntax-exprs | racket/base | The exprs field of an exn:fail:syntax.
(struct exn:fail:syntax exn:fail ([exprs : (Listof Any)]) #:transparent #:builtin)

;;> exn:fail:read | racket/base | The struct for an error in reading a datum.
;;> make-exn:fail:read | racket/base | The constructor of exn:fail:read.
;;> exn:fail:read? | racket/base | Tests for an error in reading a datum.
;;> struct:exn:fail:read | racket/base | The struct type of exn:fail:read.
;;> exn:fail:read-srclocs | racket/base | The srclocs field of an exn:fail:read.
(struct exn:fail:read exn:fail ([srclocs : (Listof Any)]) #:transparent #:builtin)

;;> exn:fail:read:eof | racket/base | The struct for an end of input inside a datum.
;;> make-exn:fail:read:eof | racket/base | The constructor of exn:fail:read:eof.
;;> exn:fail:read:eof? | racket/base | Tests for an end of input inside a datum.
;;> struct:exn:fail:read:eof | racket/base | The struct type of exn:fail:read:eof.
(struct exn:fail:read:eof exn:fail:read () #:transparent #:builtin)

;;> exn:fail:filesystem | racket/base | The struct for an error in the use of a file.
;;> make-exn:fail:filesystem | racket/base | The constructor of exn:fail:filesystem.
;;> exn:fail:filesystem? | racket/base | Tests for an error in the use of a file.
;;> struct:exn:fail:filesystem | racket/base | The struct type of exn:fail:filesystem.
(struct exn:fail:filesystem exn:fail () #:transparent #:builtin)

;;> exn:fail:filesystem:exists | racket/base | The struct for an attempt to make a file that exists.
;;> make-exn:fail:filesystem:exists | racket/base | The constructor of exn:fail:filesystem:exists.
;;> exn:fail:filesystem:exists? | racket/base | Tests for an attempt to make a file that exists.
;;> struct:exn:fail:filesystem:exists | racket/base | The struct type of exn:fail:filesystem:exists.
(struct exn:fail:filesystem:exists exn:fail:filesystem () #:transparent #:builtin)

;;> exn:fail:network | racket/base | The struct for a network error.
;;> make-exn:fail:network | racket/base | The constructor of exn:fail:network.
;;> exn:fail:network? | racket/base | Tests for a network error.
;;> struct:exn:fail:network | racket/base | The struct type of exn:fail:network.
(struct exn:fail:network exn:fail () #:transparent #:builtin)

;;> exn:fail:out-of-memory | racket/base | The struct for the error for passing a limit on size or depth.
;;> make-exn:fail:out-of-memory | racket/base | The constructor of exn:fail:out-of-memory.
;;> exn:fail:out-of-memory? | racket/base | Tests for the error for passing a limit on size or depth.
;;> struct:exn:fail:out-of-memory | racket/base | The struct type of exn:fail:out-of-memory.
(struct exn:fail:out-of-memory exn:fail () #:transparent #:builtin)

;;> exn:fail:unsupported | racket/base | The struct for the use of a feature that is not supported.
;;> make-exn:fail:unsupported | racket/base | The constructor of exn:fail:unsupported.
;;> exn:fail:unsupported? | racket/base | Tests for the use of a feature that is not supported.
;;> struct:exn:fail:unsupported | racket/base | The struct type of exn:fail:unsupported.
(struct exn:fail:unsupported exn:fail () #:transparent #:builtin)

;;> exn:fail:user | racket/base | The struct for an error that is meant for a program's user.
;;> make-exn:fail:user | racket/base | The constructor of exn:fail:user.
;;> exn:fail:user? | racket/base | Tests for an error that is meant for a program's user.
;;> struct:exn:fail:user | racket/base | The struct type of exn:fail:user.
(struct exn:fail:user exn:fail () #:transparent #:builtin)

;;> exn:break | racket/base | The struct for a break; Ctrl-C stops a program without raising one.
;;> make-exn:break | racket/base | The constructor of exn:break.
;;> exn:break? | racket/base | Tests for a break.
;;> struct:exn:break | racket/base | The struct type of exn:break.
;;> exn:break-continuation | racket/base | The continuation field of an exn:break.
(struct exn:break exn ([continuation : Any]) #:transparent #:builtin)

;;> arity-at-least | racket/base | The struct for the arity of a procedure with a rest parameter.
;;> make-arity-at-least | racket/base | The constructor of arity-at-least.
;;> arity-at-least? | racket/base | Tests for the arity of a procedure with a rest parameter.
;;> struct:arity-at-least | racket/base | The struct type of arity-at-least.
;;> arity-at-least-value | racket/base | The value field of an arity-at-least.
(struct arity-at-least ([value : Natural]) #:transparent #:builtin)
