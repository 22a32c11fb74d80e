#lang tscheme
;; expect: ok
(require "expect.scm")

(module legacy racket/base
  (require tscheme/record tscheme/data)
  (provide (all-defined-out))
  (define (same v) v)
  (define (advance r) (record-set r 'day (+ 1 (record-ref r 'day))))
  (define (forget r) (record [day 1]))
  (define (meddle r) (record-set r 'note 0))
  (define (shuffle r) (record-set (record-set r 'a (record-ref r 'b)) 'b (record-ref r 'a)))
  (define (run r) ((record-ref r 'step) "text"))
  (define (relabel v) (if (variant-is? v 'key) (variant 'key #\z) v))
  (define (invent v) (variant 'mouse 0))
  (define (dispatch handlers v) (variant-elim handlers v))
  (define (numbers . items) (iterator (for ([x items]) (yield x))))
  (define (first-of s) ((car (stream->list s)) "text"))
  (define (chain n) (for/fold ([r #f]) ([i (in-range n)]) (record [next r]))))

(define-type Links (U False (Record [next : Links])))
(require/typed 'legacy
  [(same as-date) (-> Any (Record [day : Integer] [month : (Maybe Symbol)]))]
  [(same as-dated) (-> Any (Record [day : Integer] #:open))]
  [(same as-event) (-> Any (Variant [key : Char] [mouse : Integer]))]
  [(same as-links) (-> Links Links)]
  [advance (All (r) (-> (Record [day : Integer] #:rest r) (Record [day : Integer] #:rest r)))]
  [forget (All (r) (-> (Record [day : Integer] #:rest r) (Record [day : Integer] #:rest r)))]
  [meddle (All (r) (-> (Record #:rest r) (Record #:rest r)))]
  [shuffle (All (r) (-> (Record #:rest r) (Record #:rest r)))]
  [run (-> (Record [step : (-> Integer Integer)]) Any)]
  [(run run-open) (-> (Record #:open) Any)]
  [relabel (All (r) (-> (Variant [key : Char] #:rest r) (Variant [key : Char] #:rest r)))]
  [invent (All (r) (-> (Variant #:rest r) (Variant #:rest r)))]
  [dispatch (All (a r) (-> (Record #:rest (To a r)) (Variant #:rest r) a))]
  [numbers (-> Any * (Streamof Integer))]
  [first-of (-> (Streamof (-> Integer Integer)) Any)]
  [chain (-> Integer Links)])

(gives (record-ref (as-date (record [month missing] [day 1])) 'day) 1)
(blames "legacy)" (as-date (record [day 'x] [month 'may])) "the field day")
(blames "legacy)" (as-date (record [day 1])) "lacks month")
(blames "legacy)" (as-date (record [day 1] [month 'may] [year 2])) "must not have year")
(blames "legacy)" (as-date 5))
(gives (as-dated (record [day 1] [year 2])) (record [day 1] [year 2]))
(gives (as-event (variant 'key #\a)) (variant 'key #\a))
(blames "legacy)" (as-event (variant 'key 1)) "the payload")
(blames "legacy)" (as-event (variant 'wheel 1)))

(define (next [n : Integer]) (+ n 1))
(gives (advance (record [day 1] [note "kept"])) (record [day 2] [note "kept"]))
(gives (let ([r (advance (record [day 1] [step next]))]) (r.step 1)) 2)
(blames "legacy)" (forget (record [day 1] [note "lost"])) "other fields")
(blames "legacy)" (meddle (record [note "text"])) "the field note")
(blames "legacy)" (shuffle (record [a 1] [b "text"])))
(blames "legacy)" (run (record [step next])) "given \"text\"")
(blames "legacy)" (run-open (record [step next])) "cannot be called")
(gives (relabel (variant 'key #\a)) (variant 'key #\z))
(gives (relabel (variant 'mouse 1)) (variant 'mouse 1))
(blames "legacy)" (invent (variant 'mouse "text")))
(gives (dispatch (record [n next] [s string-length]) (variant 's "ab")) 2)

(gives (stream->list (stream-take (numbers 1 'x) 1)) '(1))
(blames "legacy)" (stream->list (numbers 1 'x)) "expected Integer")
(blames "legacy)" (first-of (iterator (yield next))))

;; A record remembers its contract too.
(gives (record? (for/fold ([r : Links (chain 20000)]) ([_ (in-range 20000)]) (as-links (record [next r])))) #t)

(module library tscheme
  (provide new-year field)
  (define (new-year date) (record-set date 'year (+ 1 (ann date.year Integer))))
  (: field (All (l a r) (-> (Record [,l : a] #:rest r) (Label l) a)))
  (define (field r l) (record-ref r l)))
(module client racket/base
  (require tscheme/record "expect.scm" (submod ".." library))
  (gives (new-year (record [year 1] [note 'kept])) (record [year 2] [note 'kept]))
  (blames "client)" (new-year (record [year 'x])) "the field year")
  (blames "client)" (new-year (record [day 1])) "lacks year")
  (gives (field (record [a 1]) 'a) 1)
  (blames "client)" (field (record [a 1]) "a") "expected Symbol"))
(require 'client)
