package main

import (
	"fmt"
	"strings"
)

// A system is one way to run the programs.
type system struct {
	name      string
	command   []string // the file's name follows
	env       []string
	extension string
	source    func(program) string // "" if it cannot run this program
	compile   []string             // run on the file first, if the system has such a step
}

// clocked makes a program end with a line that gives its own time, by a clock that counts milliseconds.
// A peer's start-up can be many times as long, and varies too much to be subtracted.
func clocked(clock, text string) string {
	return fmt.Sprintf("(define bench-start %s)\n%s\n(newline) (display (- %[1]s bench-start))", clock, text)
}

func (b bench) ours() []system {
	imports := func(p program) string {
		if strings.Contains(p.typed, "hash-table") {
			return "(import (scheme base) (scheme write) (scheme time) (srfi 69))\n"
		}
		return "(import (scheme base) (scheme write) (scheme time) (scheme inexact))\n"
	}
	const clock = "(/ (* 1000.0 (current-jiffy)) (jiffies-per-second))"
	run := []string{b.tscheme, "run"}
	return []system{
		{name: "untyped", command: run, extension: ".scm", source: func(p program) string { return imports(p) + clocked(clock, p.untyped()) }},
		{name: "typed", command: run, extension: ".scm", source: func(p program) string {
			return "#lang typed/r7rs\n" + imports(p) + clocked(clock, p.typed)
		}},
	}
}

// Each peer gets its own fastest hash tables and records, and a module or
// block around the program, so that it can treat definitions as constants.
const (
	guilePrelude = `(define-module (bench) #:use-module (srfi srfi-9))
(define-syntax-rule (exact x) (inexact->exact x))
(define-syntax-rule (inexact x) (exact->inexact x))
(define-syntax-rule (hash-table-set! t k v) (hash-set! t k v))
(define-syntax-rule (hash-table-ref/default t k d) (hash-ref t k d))
`
	racketPrelude = `#lang racket/base
(require srfi/9 (only-in racket/base [inexact->exact exact] [exact->inexact inexact] [make-hash make-hash-table]
                                     [hash-set! hash-table-set!] [hash-ref hash-table-ref/default]))
`
	chezPrelude = `(import (rename (except (chezscheme) make-hash-table) (define-record-type define-r6rs-record)
                (hashtable-set! hash-table-set!) (hashtable-ref hash-table-ref/default)))
(define (make-hash-table) (make-hashtable equal-hash equal?))
(define-syntax define-record-type
  (lambda (form)
    (syntax-case form ()
      ((_ name (make argument ...) test field ...)
       #` + "`" + `(define-r6rs-record (name make test)
           (fields #,@(map (lambda (f) (syntax-case f () ((f get) #'(immutable f get)) ((f get set) #'(mutable f get set))))
                           #'(field ...))))))))
`
)

func allPeers() []system {
	after := func(prelude, clock string) func(program) string {
		return func(p program) string { return prelude + clocked(clock, p.untyped()) }
	}
	guile := after(guilePrelude, "(/ (* 1000.0 (get-internal-real-time)) internal-time-units-per-second)")
	lua := func(p program) string {
		if p.lua == "" {
			return ""
		}
		return "local bench_start = os.clock()\n" + p.lua + `io.write("\n", 1000 * (os.clock() - bench_start))`
	}
	return []system{
		{name: "guile-no-jit", command: []string{"guile"}, env: []string{"GUILE_JIT_THRESHOLD=-1"}, extension: ".scm", source: guile},
		{name: "guile", command: []string{"guile"}, extension: ".scm", source: guile},
		{name: "chez", command: []string{"chezscheme", "--program"}, extension: ".ss", source: after(chezPrelude, "(real-time)")},
		{name: "racket", command: []string{"racket"}, compile: []string{"raco", "make"}, extension: ".rkt", source: after(racketPrelude, "(current-inexact-milliseconds)")},
		{name: "lua", command: []string{"lua5.4"}, extension: ".lua", source: lua},
		{name: "gopher-lua", command: []string{"glua"}, extension: ".lua", source: lua},
	}
}
