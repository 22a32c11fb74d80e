#lang racket/base
;; Untyped code has the same operations, which go by the values.
;; expect: ok
(require tscheme/data tscheme/record "../support/check.scm" "support/panel.scm")

(struct pet (name toys))
(define pets (list (pet "Rex" (vector (record [name "ball"]) 'stick)) (record [name "Tom"] [toys missing])))
(define rex (car pets))

(check (list rex.name (stream->list pets.name) (stream->list pets.toys.name)) '("Rex" ("Rex" "Tom") ("ball")))
(check (stream->list pets..name) '("Rex" "ball" "Tom"))
(check (dot missing name) missing)
(check-error rex.nmae)
(check-error (dot 5 name))
(check panel.title "main")
(check-error panel.on-click)

(check (stream->list (iterator (yield 1) (yield (stream-map - '(2 3))) (yield missing))) '(1 -2 -3))
(check (stream->list (query (from p pets) (join n '("Tom") #:on (equal? n p.name)) (order-by n) (select (or-else p.toys 0)))) '(0))
(check (xml->string (xml (pets ,@pets.name))) "<pets><name>Rex</name><name>Tom</name></pets>")
(check-error (stream->list 'a))
(check-error (stream-map 1 '()))
(check-error (stream-take '() -1))
(check-error (stream->list (query (from x 'a) (select x))))
(check-error (stream->list (query (from x (list car)) (order-by x) (select x))))
(check-error (stream->list (query (from x '(1)) (limit 'a) (select x))))
(check-error (xml (a ,car)))
(check-error (xml->string "a"))
