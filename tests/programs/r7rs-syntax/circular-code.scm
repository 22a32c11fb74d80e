;; expect: syntax-error
#0=(write . #0#) ; error: bad-syntax
#1=(write #1#) ; error: bad-syntax
