#lang racket
;; The frame of TestBoundary, which fills in the names that are in capitals.
(require tscheme/record (only-in r7rs/base set-car! set-cdr!))

(module typed tscheme
  (provide (all-defined-out))
  (struct (a) cell ([item : a]) #:mutable)
  (struct (a) wrap ([item : a]))
  (struct (a b) pipe ([run : (-> a b)] [source : (wrap a)]))
  (define found : (Listof (Pairof Integer Any)) '())
  ;; What a test has shown of an unknown value must still be so later.
  (define (probe [v : Any])
    (for ([p (in-list found)]) (bitwise-not (car p)))
    (when (and (pair? v) (exact-integer? (car v)) (< (length found) 20))
      (set! found (cons v found))))
  (: store! (All (a) (-> (Mutable-Vectorof a) a Void)))
  (define (store! v x) (when (> (vector-length v) 0) (vector-set! v 0 x)))
  SPECIMENS)
(require 'typed)

(define state SEED)
(define (pick n)
  (set! state (modulo (+ (* state 1103515245) 12345) 2147483648))
  (modulo (quotient state 65536) n))

;; The pool holds the latest values that the client has seen.
(define pool (make-vector 16 0))
(define latest 0) ; of those with parts, so that the client digs deep
(define (note v)
  (vector-set! pool (pick 16) v)
  (unless (or (number? v) (string? v) (symbol? v) (char? v) (null? v) (void? v)) (set! latest v))
  v)
(define (target) (if (zero? (pick 4)) (anything) latest))
(define (anything) (if (zero? (pick 3)) (list-ref '(wrong 1.5 "text" 3) (pick 4)) (vector-ref pool (pick 16))))
(define (fickle v) (if (zero? (pick 4)) (anything) v))

(define depth 0)
(define (call f)
  (when (and (< depth 3) (procedure-arity-includes? f 1))
    (dynamic-wind (lambda () (set! depth (+ depth 1)))
                  (lambda () (note (f (anything))))
                  (lambda () (set! depth (- depth 1))))))

(define (take-apart v)
  (cond [(pair? v) (note (car v)) (note (cdr v))]
        [(vector? v) (for ([x v]) (note x))]
        [(box? v) (note (unbox v))]
        [(hash? v) (for-each note (hash-values v))]
        [(record? v) (for ([label (record-labels v)]) (note (record-ref v label)))]
        [(variant? v) (variant-case v [(a x) (note x)] [(b x) (note x)])]
        [(cell? v) (note (cell-item v))]
        [(wrap? v) (note (wrap-item v))]
        [(pipe? v) (note (pipe-source v)) (note (pipe-run v))]
        [(mpair? v) (note (mcar v)) (note (mcdr v))]
        [(promise? v) (note (force v))]
        [(parameter? v) (note (v))]
        [(procedure? v) (call v)]
        [(and (sequence? v) (not (number? v))) (for ([x v]) (note x))]))

(define (tamper v)
  (cond [(pair? v) ((if (zero? (pick 2)) set-car! set-cdr!) v (anything))]
        [(immutable? v) (take-apart v)]
        [(vector? v) (if (zero? (pick 2)) (vector-fill! v (anything)) (store! v (anything)))]
        [(box? v) (set-box! v (anything))]
        [(hash? v) (hash-set! v (fickle 1) (anything))]
        [(mpair? v) (set-mcar! v (anything))]
        [(continuation-mark-key? v) (with-continuation-mark v (anything) (for ([door (in-list doors)]) ((last door) #f)))]
        [(cell? v) (set-cell-item! v (anything))]
        [(procedure? v) (call v)]))

(define doors (list DOORS))
(define (act door)
  (match-define (list forge keep get leak audit) door)
  (case (pick 16)
    [(0 1) (keep (forge))]
    [(2) (keep (anything))]
    [(3 4) (note (get #f))]
    [(5 6) (note (leak (anything)))]
    [(7 8) (audit #f)]
    [(9 10 11 12) (take-apart (target))]
    [else (tamper (target))]))

(define accepted 0)
(define blamed 0)
(for ([round (in-range 200)])
  (define door (list-ref doors (pick (length doors))))
  (for ([step (in-range 20)])
    (with-handlers ([exn? (lambda (e)
                            (cond [(regexp-match? #rx"blaming: main.scm$" (exn-message e)) (set! blamed (+ blamed 1))]
                                  [else (raise e)]))]
                    [pair? note])
      (act door)
      (set! accepted (+ accepted 1)))))
(printf "accepted ~a blamed ~a\n" accepted blamed)
