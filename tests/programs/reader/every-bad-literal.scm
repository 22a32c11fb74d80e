;; expect: syntax-error
(list #\spaec      ; error: bad-literal
      "a\qb"       ; error: bad-escape
      #u8(1 256)   ; error: bad-literal
      '(a . b c)   ; error: misplaced-dot
      '#1#)        ; error: bad-label
