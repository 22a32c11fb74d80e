#lang typed/racket
;; expect: type-error
(define words : (Listof String) '("oak" "walnut"))

(for ([w words]) (+ w 1)) ; error: argument-mismatch
(for ([w 'words]) w) ; error: argument-mismatch
(for ([w (in-list "oak")]) w) ; error: argument-mismatch
(for ([w (in-vector words)]) w) ; error: argument-mismatch
(for ([i (in-range "9")]) i) ; error: argument-mismatch
(for ([w : Symbol words]) w) ; error: type-mismatch
(for ([(k v) words]) k) ; error: value-count
(for/sum ([w words]) w) ; error: argument-mismatch
(for/list : (Listof Integer) ([w words]) w) ; error: type-mismatch
(for/fold ([n : Integer 0]) ([w words]) w) ; error: type-mismatch
(for/fold ([n 0] [m 0]) ([w words]) n) ; error: value-count
(for/hash ([w words]) w) ; error: value-count
(string-length (for/first ([w words]) w)) ; error: argument-mismatch
