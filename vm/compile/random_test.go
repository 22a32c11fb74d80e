package compile_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
)

// A generator writes programs that always end. Every expression gives an integer.
type generator struct {
	*rand.Rand
	names int
}

// An environment is what an expression may use.
type environment struct {
	readable, assignable []string
	procedures           []string // each takes two integers
}

func (e environment) with(vars ...string) environment {
	return environment{slices.Concat(e.readable, vars), slices.Concat(e.assignable, vars[:len(vars)/2]), e.procedures}
}

func (e environment) calling(procedures ...string) environment {
	return environment{e.readable, e.assignable, slices.Concat(e.procedures, procedures)}
}

const randomPrelude = `#lang racket/base
(define (note x) (display x) (display " ") x)
(define (opaque x) (vector-ref (vector x) 0))
(define again #f)
(define (twice x) (call/cc (lambda (k) (set! again (and (not again) k)) x)))
(define (rerun) (let ([k again]) (set! again #t) (when (procedure? k) (k 7))))
`

func randomProgram(seed uint64) string {
	g := &generator{Rand: rand.New(rand.NewPCG(seed, 1))}
	var b strings.Builder
	b.WriteString(randomPrelude)
	e := environment{}
	for range 3 {
		f, x, y := g.name(), g.name(), g.name()
		fmt.Fprintf(&b, "(define (%s %s %s) %s)\n", f, x, y, g.expr(e.with(x, y), 1+g.IntN(5)))
		fmt.Fprintf(&b, "(set! again #f)\n(let () (note (%s 1 2)) (note (%s 3 -1)) (rerun))\n", f, f)
		e = e.calling(f)
	}
	return b.String()
}

func (g *generator) name() string {
	g.names++
	return fmt.Sprint("v", g.names)
}

func (g *generator) pick(choices ...string) string { return choices[g.IntN(len(choices))] }

func (g *generator) test(e environment, depth int) string {
	if depth > 0 && g.IntN(3) == 0 {
		return fmt.Sprintf(g.pick("(and %s %s)", "(or %s %s)", "(or (not %s) %s)"), g.test(e, depth-1), g.test(e, depth-1))
	}
	return fmt.Sprintf("(%s %s %s)", g.pick("<", ">", ">=", "=", "eqv?"), g.expr(e, depth-1), g.expr(e, 0))
}

func (g *generator) expr(e environment, depth int) string {
	if depth <= 0 {
		if g.IntN(4) == 0 {
			return fmt.Sprint(g.IntN(5))
		}
		return g.pick(e.readable...)
	}
	in := func(e environment) string { return g.expr(e, depth-1-g.IntN(2)) }
	f, h, n, x, y := g.name(), g.name(), g.name(), g.name(), g.name()
	both := e.with(x, y)
	switch g.IntN(19) {
	case 0:
		return fmt.Sprintf("(%s %s %s)", g.pick("+", "-"), in(e), in(e))
	case 1:
		return fmt.Sprintf("(%s %s)", g.pick("note", "note", "add1", "twice"), in(e))
	case 2:
		return fmt.Sprintf("(if %s %s %s)", g.test(e, depth-1), in(e), in(e))
	case 3:
		return fmt.Sprintf("(let ([%s %s] [%s %s]) %s)", x, in(e), y, in(e), in(both))
	case 4:
		return fmt.Sprintf("(begin (set! %s %s) %s)", g.pick(e.assignable...), in(e), in(e))
	case 5:
		return fmt.Sprintf("(let ([%s %s]) %s)", f, fmt.Sprintf(g.pick("%s", "%s", "(opaque %s)"), fmt.Sprintf("(lambda (%s %s) %s)", x, y, in(both))), in(e.calling(f, f, f)))
	case 6, 7: // a loop, or a recursion
		next := fmt.Sprintf(g.pick("%s", "%s", "(+ 1 %s)"), fmt.Sprintf("(%s (- %s 1) %s %s)", f, n, in(both), in(both)))
		return fmt.Sprintf("(let %s ([%s 2] [%s %s] [%s %s]) (if (= %s 0) %s %s))", f, n, x, in(e), y, in(e), n, in(both), next)
	case 8: // mutual recursion
		define := func(self, other string) string {
			return fmt.Sprintf("(define (%s %s %s %s) (if (= %s 0) %s (%s (- %s 1) %s %s)))", self, n, x, y, n, in(both), other, n, y, in(both))
		}
		start := fmt.Sprintf("(if %s (%s 2 1 %s) (%s 1 2 3))", g.test(e, 0), g.pick(f, "(opaque "+f+")"), in(e), g.pick(f, h))
		return fmt.Sprintf("(let () %s %s %s)", define(f, h), define(h, f), start)
	case 9: // a procedure that mentions a later variable
		return fmt.Sprintf("(let () (define (%s %s %s) (+ %s %s)) (define %s %s) %s)", f, x, y, n, in(both), n, in(e), in(e.with(n).calling(f, f)))
	case 10:
		return fmt.Sprintf("(%s %s (+ 1 (if %s (%s %s) %s)))", g.pick("let/ec", "let/cc"), f, g.test(e, depth-1), f, in(e), in(e))
	case 11:
		return fmt.Sprintf("(let/ec %s (let ([%s (lambda (%s %s) (%s %s))]) %s))", f, h, x, y, f, in(both), in(e.calling(h, h)))
	case 12:
		return fmt.Sprintf("(let-values ([(%s %s) (if %s (values %s %s) ((opaque values) 1 %s))]) %s)", x, y, g.test(e, 0), in(e), in(e), in(e), in(both))
	case 13:
		return fmt.Sprintf("(apply + (map (lambda (%s) %s) (list %s %s)))", x, in(e.with(x)), in(e), in(e))
	case 14:
		return fmt.Sprintf("(let ([%s (lambda (%s [%s %s] . %s) (+ (length %s) %s))]) (- (%s %s) (%s 1 %s 3)))", f, x, y, in(e.with(x)), n, n, in(both), f, in(e), f, in(e))
	case 15:
		return fmt.Sprintf("(or (and %s %s) %s)", g.test(e, depth-1), in(e), in(e))
	}
	if len(e.procedures) == 0 {
		return in(e)
	}
	return fmt.Sprintf("(%s %s %s)", g.pick(e.procedures...), in(e), in(e))
}
