package expander

// The for family. This file says what each form does with the values of its
// body; for_loops.go makes the loops, and for_sequences.go what they traverse.

import (
	"strings"

	"github.com/tscheme/tscheme/expander/core"
	"github.com/tscheme/tscheme/vm/value"
)

// A forKind is one way to gather results. It gives a for form, a for* form,
// and for typed code their older spellings with a colon.
type forKind struct {
	suffix, in string
	options    string // what is written before the clauses
	does       string
	expand     func(c *comprehension, parts []*Syntax) core.Expr
}

var forKinds = []forKind{
	{"", inPLT, "", "runs the body for its effects", (*comprehension).effects},
	{"/list", inPLT, "", "lists the values of the body", (*comprehension).list},
	{"/lists", inPLT, "(name ... [#:result result]) ", "makes a list for each value of the body", (*comprehension).lists},
	{"/vector", inPLT, vectorOptions, "makes a vector of the values of the body", (*comprehension).vector},
	{"/flvector", "racket/flonum", vectorOptions, "makes a flvector of the values of the body", (*comprehension).vector},
	{"/fxvector", "racket/fixnum", vectorOptions, "makes a fxvector of the values of the body", (*comprehension).vector},
	{"/hash", inPLT, "", "makes a table of the keys and values that the body gives", (*comprehension).table},
	{"/hasheq", inPLT, "", "makes an eq? table of the keys and values that the body gives", (*comprehension).table},
	{"/hasheqv", inPLT, "", "makes an eqv? table of the keys and values that the body gives", (*comprehension).table},
	{"/set", "racket/set", "", "makes a set of the values of the body", (*comprehension).set},
	{"/seteq", "racket/set", "", "makes an eq? set of the values of the body", (*comprehension).set},
	{"/seteqv", "racket/set", "", "makes an eqv? set of the values of the body", (*comprehension).set},
	{"/mutable-set", "racket/set", "", "makes a mutable set of the values of the body", (*comprehension).mutableSet},
	{"/mutable-seteq", "racket/set", "", "makes a mutable eq? set of the values of the body", (*comprehension).mutableSet},
	{"/mutable-seteqv", "racket/set", "", "makes a mutable eqv? set of the values of the body", (*comprehension).mutableSet},
	{"/and", inPLT, "", "gives #f as soon as the body does, and otherwise its last value or #t", (*comprehension).and},
	{"/or", inPLT, "", "gives the first value of the body that is not #f", (*comprehension).or},
	{"/first", inPLT, "", "gives the first value of the body, or #f", (*comprehension).first},
	{"/last", inPLT, "", "gives the last value of the body, or #f", (*comprehension).last},
	{"/sum", inPLT, "", "adds the values of the body", (*comprehension).sum},
	{"/product", inPLT, "", "multiplies the values of the body", (*comprehension).product},
	{"/fold", inPLT, foldOptions, "makes the values of the body the next values of its accumulators", (*comprehension).fold},
	{"/foldr", inPLT, foldOptions, "folds as for/fold does, but runs the body from the last turn to the first", (*comprehension).foldRight},
}

const (
	vectorOptions = "[#:length length [#:fill value]] "
	foldOptions   = "([name first] ... [#:result result]) "
)

func forForms() []formDecl {
	forms := make([]formDecl, 0, 4*len(forKinds))
	for i := range forKinds {
		kind := &forKinds[i]
		for _, stem := range [...]string{"for", "for*"} {
			nested, how := stem == "for*", "Traverses sequences in step, and "
			if nested {
				how = "Traverses sequences one inside another, and "
			}
			f := formDecl{
				Name: stem + kind.suffix, In: kind.in, Doc: how + kind.does + ".",
				Usage: "(" + stem + kind.suffix + " " + kind.options + "([name sequence] ...) body ...)",
				expr:  func(x *Expander, s *Syntax) core.Expr { return x.forForm(s, kind, nested) },
			}
			if kind.suffix == "/set" {
				f.In += " " + inTyped
			}
			older := f
			older.Name, older.In = f.Name+":", inTyped
			forms = append(forms, f, older)
		}
	}
	return forms
}

func (x *Expander) forForm(s *Syntax, kind *forKind, nested bool) core.Expr {
	c := &comprehension{x: x, source: s, makes: strings.TrimPrefix(kind.suffix, "/"), nested: nested}
	e := kind.expand(c, c.takeResultType(x.parts(s, 2, many)))
	return annotate(annotate(spanning(s, e), x.annotation(c.resultType)), x.annotation(c.outerType))
}

func (c *comprehension) call(name string, args ...core.Expr) core.Expr {
	return c.x.call(c.source.Span, name, args...)
}

func (c *comprehension) constant(v value.Value) core.Expr { return constant(c.source.Span, v) }

// reduce runs the loops with one hidden accumulator, which combine updates from each value of the body.
func (c *comprehension) reduce(parts []*Syntax, first core.Expr, combine func(sofar, body core.Expr) core.Expr) core.Expr {
	c.accumulators = []accumulator{{first: first}}
	return c.run(parts, func(t turn) core.Expr {
		return t.proceed(combine(read(t.accumulators[0]), t.body()))
	})
}

// reducing is reduce with a built-in that takes the accumulator first.
func (c *comprehension) reducing(parts []*Syntax, first core.Expr, operator string) core.Expr {
	return c.reduce(parts, first, func(sofar, body core.Expr) core.Expr { return c.x.callAs(c.source, operator, sofar, body) })
}

func (c *comprehension) effects(parts []*Syntax) core.Expr {
	c.finish = func([]core.Expr) core.Expr { return void(c.source.Span) }
	return c.run(parts, func(t turn) core.Expr { return sequence(c.source.Span, t.body(), t.proceed()) })
}

// backwards lists the values of the body, the last first.
func (c *comprehension) backwards(parts []*Syntax) core.Expr {
	return c.reduce(parts, c.constant(value.Null), func(sofar, body core.Expr) core.Expr {
		return c.x.call(body.Pos(), "cons", body, sofar)
	})
}

func (c *comprehension) list(parts []*Syntax) core.Expr { return c.call("reverse", c.backwards(parts)) }

func (c *comprehension) mutableSet(parts []*Syntax) core.Expr {
	return c.call("list->"+c.makes, c.list(parts))
}

func (c *comprehension) set(parts []*Syntax) core.Expr {
	return c.reducing(parts, c.call(c.makes), "set-add")
}

// identity is the exact n, unless the form is annotated as a Float, which an exact result could not be.
func (c *comprehension) identity(n int) core.Expr {
	if t := c.x.annotation(c.resultType); t != nil && (t.Name == "Float" || t.Name == "Flonum") {
		return c.constant(value.Float(float64(n)))
	}
	return c.constant(value.Int(n))
}

func (c *comprehension) sum(parts []*Syntax) core.Expr {
	return c.reducing(parts, c.identity(0), "+")
}

func (c *comprehension) product(parts []*Syntax) core.Expr {
	return c.reducing(parts, c.identity(1), "*")
}

func (c *comprehension) last(parts []*Syntax) core.Expr {
	return c.reduce(parts, c.constant(value.False), func(_, body core.Expr) core.Expr { return body })
}

func (c *comprehension) table(parts []*Syntax) core.Expr {
	c.accumulators = []accumulator{{first: c.call(c.makes)}}
	return c.run(parts, func(t turn) (e core.Expr) {
		body, inside := t.body(), chain{&e}
		key, item := temporary(body.Pos(), "key"), temporary(body.Pos(), "value")
		inside.let(definition(body.Pos(), body, key, item))
		inside.end(t.proceed(c.x.callAs(c.source, "hash-set", read(t.accumulators[0]), read(key), read(item))))
		return e
	})
}

func (c *comprehension) and(parts []*Syntax) core.Expr {
	c.accumulators = []accumulator{{first: c.constant(value.True)}}
	return c.run(parts, func(t turn) (e core.Expr) {
		inside := chain{&e}
		result := inside.hold("result", t.body())
		inside.require(read(result), c.constant(value.False))
		inside.end(t.proceed(read(result)))
		return e
	})
}

func (c *comprehension) or(parts []*Syntax) core.Expr {
	c.finish = func([]core.Expr) core.Expr { return c.constant(value.False) }
	return c.run(parts, func(t turn) (e core.Expr) {
		inside := chain{&e}
		result := inside.hold("result", t.body())
		inside.forbid(read(result), read(result))
		inside.end(t.proceed())
		return e
	})
}

func (c *comprehension) first(parts []*Syntax) core.Expr {
	c.finish = func([]core.Expr) core.Expr { return c.constant(value.False) }
	return c.run(parts, turn.body)
}

// vector gathers a list and converts it, so that the type of the items needs no annotation.
func (c *comprehension) vector(parts []*Syntax) (e core.Expr) {
	convert := "reverse-list->" + c.makes
	if parts[0].KeywordName() != "length" {
		return c.call(convert, c.backwards(parts))
	}
	outside, options := chain{&e}, c.options(&parts, "length", "fill")
	length := outside.hold("length", c.x.callAs(c.source, "for/vector@length", c.x.expr(options["length"])))
	var fill []*core.Var
	switch {
	case options["fill"] != nil:
		fill = append(fill, outside.hold("fill", c.x.expr(options["fill"])))
	case c.makes == "flvector":
		fill = append(fill, outside.hold("fill", c.constant(value.Float(0))))
	case c.makes == "fxvector" || !c.x.typed(): // typed code repeats an item, since 0 may not have their type
		fill = append(fill, outside.hold("fill", c.constant(value.Int(0))))
	}
	c.accumulators = []accumulator{{first: c.constant(value.Null)}, {first: read(length), internal: true}}
	c.full = func(sofar []*core.Var) core.Expr { return c.call("<=", read(sofar[1]), c.constant(value.Int(0))) }
	c.finish = func(sofar []core.Expr) core.Expr {
		return c.call("for/vector@fill", append(sofar, readAll(fill)...)...)
	}
	outside.end(c.call(convert, c.run(parts, func(t turn) core.Expr {
		body, room := t.body(), c.call("-", read(t.accumulators[1]), c.constant(value.Int(1)))
		return t.proceed(c.x.call(body.Pos(), "cons", body, read(t.accumulators[0])), room)
	})))
	return e
}
