;; The operators of racket/control. An abort passes a thunk, which the prompt's handler calls.

;;> call/prompt@untyped | racket/control | Short for call-with-continuation-prompt.
;;> abort/cc | racket/control | Short for abort-current-continuation.
;;> call/comp@untyped | racket/control | Short for call-with-composable-continuation.
;;> new-prompt@untyped | racket/control | Short for make-continuation-prompt-tag.
;;> abort@untyped | racket/control | Returns values from the innermost prompt.
(: call/prompt@untyped (->* (Procedure) (Prompt-TagTop (U False Procedure)) #:rest Any AnyValues))
(define call/prompt@untyped call-with-continuation-prompt@untyped)
(: abort/cc (All (a b c ...) (-> (Prompt-Tagof a (-> c ... c b)) c ... c Nothing)))
(define abort/cc abort-current-continuation)
(: call/comp@untyped (->* (Procedure) (Prompt-TagTop) AnyValues))
(define call/comp@untyped call-with-composable-continuation@untyped)
(: new-prompt@untyped (->* () (Symbol) Prompt-TagTop))
(define new-prompt@untyped (%unchecked make-continuation-prompt-tag))
(: abort@untyped (-> Any * Nothing))
(define (abort@untyped . results)
  (%unchecked (abort-current-continuation (default-continuation-prompt-tag) (lambda () (apply values results)))))

;;> %prompt@untyped | | Calls a thunk under a prompt, which a capture may remove if both allow that.
;;> %capture@untyped | | Leaves for a prompt, and there calls a procedure on what it left. Flags say whether that has a prompt of its own, and whether it removes this one.
(struct removing ([thunk : (-> Any)]) #:property prop:procedure 0)

(: %prompt@untyped (-> Prompt-TagTop Boolean (-> AnyValues) AnyValues))
(define (%prompt@untyped tag removable? body)
  (%unchecked
   (call-with-continuation-prompt@untyped
    body tag (and removable? (lambda (thunk) (if (removing? thunk) (thunk) (%prompt@untyped tag #t thunk)))))))

(: %capture@untyped (-> Prompt-TagTop Boolean Boolean (-> Procedure AnyValues) AnyValues))
(define (%capture@untyped tag delimited? removes? receiver)
  (%unchecked
   (call-with-composable-continuation@untyped
    (lambda (k)
      (define (delimited . results) (%prompt@untyped tag removes? (lambda () (apply k results))))
      (define (thunk) (receiver (if delimited? delimited k)))
      (abort-current-continuation tag (if removes? (removing thunk) thunk)))
    tag)))

;;> prompt | racket/control | (prompt body ...) marks how far control and shift capture.
;;> reset | racket/control | The same as prompt.
;;> control | racket/control | (control k body ...) leaves for the innermost prompt, and runs the body there with k bound to what it left.
;;> shift | racket/control | Like control, but each call of k has a prompt of its own.
;;> prompt0 | racket/control | Like prompt, but control0 and shift0 remove it.
;;> reset0 | racket/control | The same as prompt0.
;;> control0 | racket/control | Like control, but the body runs outside a prompt0.
;;> shift0 | racket/control | Like shift, but the body runs outside a prompt0.
;;> prompt-at | racket/control | Is prompt, with a tag first.
;;> reset-at | racket/control | Is reset, with a tag first.
;;> control-at | racket/control | Is control, with a tag first.
;;> shift-at | racket/control | Is shift, with a tag first.
;;> prompt0-at | racket/control | Is prompt0, with a tag first.
;;> reset0-at | racket/control | Is reset0, with a tag first.
;;> control0-at | racket/control | Is control0, with a tag first.
;;> shift0-at | racket/control | Is shift0, with a tag first.
;;> cupto | racket/control | The same as control0-at.
;;> % | racket/control | (% body [handler [#:tag tag]]) is a prompt whose handler takes what fcontrol passes.
(define-syntax-rule (define-prompts [plain tagged removable?] ...)
  (begin (define-syntax-rule (tagged tag body . more) (%prompt@untyped tag removable? (lambda () body . more))) ...
         (define-syntax-rule (plain body . more) (tagged (default-continuation-prompt-tag) body . more)) ...))
(define-prompts [prompt prompt-at #f] [reset reset-at #f] [prompt0 prompt0-at #t] [reset0 reset0-at #t])

(define-syntax-rule (define-captures [plain tagged delimited? removes?] ...)
  (begin (define-syntax-rule (tagged tag k body . more) (%capture@untyped tag delimited? removes? (lambda (k) body . more))) ...
         (define-syntax-rule (plain k body . more) (tagged (default-continuation-prompt-tag) k body . more)) ...))
(define-captures [control control-at #f #f] [shift shift-at #t #f] [control0 control0-at #f #t] [shift0 shift0-at #t #t])
(define-syntax cupto control0-at)

(define-syntax %
  (syntax-rules ()
    [(_ body) (prompt body)]
    [(_ body handler) (% body handler #:tag (default-continuation-prompt-tag))]
    [(_ body handler #:tag tag) (call/prompt@untyped (lambda () body) tag handler)]))

;;> fcontrol@untyped | racket/control | Leaves for the innermost %, and gives its handler a value and what it left.
(: fcontrol@untyped (->* (Any) (#:tag Prompt-TagTop) AnyValues))
(define (fcontrol@untyped v #:tag [tag (default-continuation-prompt-tag)])
  (%unchecked (call-with-composable-continuation@untyped (lambda (k) (abort-current-continuation tag v k)) tag)))
