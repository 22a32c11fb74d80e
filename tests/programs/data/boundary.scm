#lang tscheme
;; A stream from untyped code is checked as it is traversed.
;; expect: blame
;; out: (1 2)
;; blame: counter.scm
(require/typed "support/counter.scm" [counts (Streamof Integer)])
(displayln (stream->list (stream-take counts 2)))
(for ([n counts]) (add1 n))
