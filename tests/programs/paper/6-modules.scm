#lang typed-scheme
;; expect: ok
;; out: 15
;; out: (2 title)
; 6.5: types and values cross between typed modules.
(module m1 typed-scheme
  (provide LoN sum)
  (define-type-alias LoN (Listof Number))
  (define: (sum [l : LoN]) : Number
    (if (null? l) 0 (+ (car l) (sum (cdr l))))))
(require 'm1)
(define: l : LoN (list 1 2 3 4 5))
(display (sum l))
(newline)

; 6.6: imports from untyped modules.
(module xml scheme/base
  (provide document? read-document document-root)
  (define-struct document (root))
  (define (read-document) (make-document 'title)))
(require/typed scheme [add1 (Number -> Number)])
(require/typed 'xml
  [opaque Doc document?]
  [read-document (-> Doc)]
  [document-root (Doc -> Symbol)])
(define: (root-of [v : Any]) : Symbol (if (document? v) (document-root v) 'none))
(display (list (add1 1) (root-of (read-document))))
(newline)
