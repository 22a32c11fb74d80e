(DEFINE Total Start)
(DEFINE (Count) (LIST Total (Char-Upcase #\a)))
(DEFINE-SYNTAX Counted! (SYNTAX-RULES () ((_) (SET! Total (+ Total 1)))))
