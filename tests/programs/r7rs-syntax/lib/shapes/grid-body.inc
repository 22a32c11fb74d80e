(define-record-type grid (make-grid cells) grid? (cells grid-cells))
