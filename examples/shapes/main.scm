#lang typed/racket/base
;; A typed program over one typed and one untyped module.
(require "geometry.scm")
(require/typed "drawing.scm" [parse-shape (-> Any Shape)])

(define house
  (parse-shape '(group (square 4) (rectangle 1 2) (group (circle 1) (circle 1/2)))))

;; filter keeps only circles, and its type says so.
(define radii (map circle-radius (filter circle? (leaves house))))
(printf "radii of the windows: ~a\n" radii)
(printf "total area: ~a\n" (round (area house)))

(define biggest (largest area (leaves house)))
(when (rectangle? biggest)
  (printf "the largest part is ~a by ~a\n" (rectangle-width biggest) (rectangle-height biggest)))

;; The script hands a bad radius to the typed constructor, and its contract refuses it.
(with-handlers ([exn:fail:contract? (lambda (e) (displayln "a circle needs a real radius"))])
  (void (parse-shape '(circle "wide"))))
