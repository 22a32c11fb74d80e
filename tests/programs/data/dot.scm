#lang tscheme
;; expect: ok
(require "../support/infers.scm")

(define-syntax-rule (yields e type expected) (infers (let ([s e]) (stream->list s)) (Listof type) expected))

(struct control ([colour : Symbol] [clicks : Integer #:mutable]))
(struct button control ([text : String]))
(struct (a) cell ([text : a]))
(define-type Author (Record [last : String] [born : (Maybe Integer)]))
(define-type Book (Record [title : String] [author : (Listof Author)] [editor : (Maybe Author)]))

(define ito : Author (record [last "Ito"] [born 1950]))
(define tides : Book (record [title "Tides"] [author (list ito (record [last "Oro"] [born missing]))] [editor missing]))
(define books : (Listof Book) (list tides (record [title "Sand"] [author '()] [editor ito])))
(define ok (button 'red 0 "OK"))

(infers (list tides.title ok.text ok.colour ok.clicks (dot (cell 1.5) text)) (List String String Symbol Integer Float)
        '("Tides" "OK" red 0 1.5))
(infers (if (missing? ito.born) 0 ito.born) Integer 1950)
(infers (let ([c (cell (ann "a" (U String Symbol)))]) (if (string? c.text) c.text "")) String "a")

(yields books.title String '("Tides" "Sand"))
(yields books.author.last String '("Ito" "Oro"))
(yields books.author.born Integer '(1950))
(yields books.editor.last String '("Ito"))
(yields (dot (list->vector books) title) String '("Tides" "Sand"))
(yields (dot (ann (list books '() books) (Listof (Listof Book))) editor born) Integer '(1950 1950))
(infers tides.editor.last (Maybe String) missing)
(define (editor-age [b : (Maybe Book)]) : Integer (if (missing? b.editor.born) 0 (- 2000 b.editor.born)))
(define (caption [b : (U Char button)]) : String (if (string? b.text) b.text ""))
(gives (list (map editor-age (cons missing books)) (map caption (list #\x ok))) '((0 0 50) ("" "OK")))

;; Unions: each member's field, and missing for those that lack it.
(define-type Widget (U Char button (cell Integer) (Record [text : Symbol]) (Record [width : Integer])))
(define widgets : (Listof Widget) (list #\x ok (cell 7) (record [text 'r]) (record [width 1])))
(infers (map (λ (w) w.text) widgets) (Listof (U Missing String Integer Symbol)) (list missing "OK" 7 'r missing))
(yields widgets.text (U String Integer Symbol) '("OK" 7 r))
(infers (dot (ann ok (U button (cell Integer))) text) (U String Integer) "OK")
(infers (dot (ann ok (U control (cell Integer))) text) (Maybe Integer) missing)

;; Anonymous structs.
(define mixed (list 42 ok))
(define triple (list (record [i 1]) ok (list (record [i 2.0]))))
(infers mixed.colour Symbol 'red)
(infers triple.i (List Integer Float) '(1 2.0))

;; Only what the type shows to be a sequence is flattened.
(: items (All (a) (-> (Listof (Record [item : a])) (Listof a))))
(define (items rows) (stream->list rows.item))
(gives (items (list (record [item '(1 2)]))) '((1 2)))
(define-type Nest (U Author (Listof Nest)))
(yields (dot (ann (list ito (list (list ito))) (Listof Nest)) last) String '("Ito" "Ito"))

;; The transitive dot goes in the order of the document.
(yields books..last String '("Ito" "Oro" "Ito"))
(yields tides..born Integer '(1950))
(struct section ([title : String] [parts : (Listof (U section Book))]))
(define whole (section "1" (list (section "1.1" (list tides)) (section "1.2" '()))))
(yields whole..title String '("1" "1.1" "Tides" "1.2"))
(yields (dot whole..parts title) String '("1.1" "Tides" "1.2"))
(yields (dot* (ann (record [a 1] [more (record [a "x"])]) (Record [a : Integer] #:open)) a) Any '(1 "x"))

;; The patterns for records and variants narrow as the others do.
(: size (-> (U (Record [side : Integer]) (Record [w : Integer] [h : Integer]) (Variant [none : Void] [some : String])) Integer))
(define (size shape)
  (match shape
    [(record [side 0]) -1]
    [(record [side s]) (* s s)]
    [(record [w w] [h h]) (* w h)]
    [(variant 'none _) 0]
    [(variant 'some text) (string-length text)]))
(gives (map size (list (record [side 0]) (record [side 2]) (record [h 2] [w 3]) (variant 'none (void)) (variant 'some "a"))) '(-1 4 6 0 1))
(infers (match books [(list (record [title titles]) ...) titles]) (Listof String) '("Tides" "Sand"))
