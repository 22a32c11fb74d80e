package expander

// The for forms whose accumulators the user names.

import (
	"slices"

	"github.com/tscheme/tscheme/expander/core"
	"github.com/tscheme/tscheme/expander/syntax"
	"github.com/tscheme/tscheme/vm/value"
)

// options takes keywords from the front of parts. Each has a value, apart from #:delay.
func (c *comprehension) options(parts *[]*Syntax, allowed ...string) map[string]*Syntax {
	options := make(map[string]*Syntax)
	for len(*parts) > 0 && (*parts)[0].Keyword() != nil {
		keyword, width := (*parts)[0], 2
		name := keyword.KeywordName()
		if name == "delay" {
			width = 1
		}
		switch {
		case !slices.Contains(allowed, name) || options[name] != nil:
			c.x.failf(keyword, "%s cannot have %s here", formName(c.source), show(keyword))
		case len(*parts) < width:
			c.x.malformed(c.source, keyword, "something after "+show(keyword))
		}
		options[name], *parts = (*parts)[width-1], (*parts)[width:]
	}
	return options
}

// heading parses the list that starts parts: accumulators, and then options.
func (c *comprehension) heading(parts []*Syntax, each func(*Syntax) accumulator, allowed ...string) map[string]*Syntax {
	if len(parts) < 3 {
		c.x.malformed(c.source, c.source, "accumulators, clauses and a body")
	}
	items := c.x.list(c.source, parts[0], 0, many, "a list of accumulators")
	var names []binder
	for ; len(items) > 0 && items[0].Keyword() == nil; items = items[1:] {
		a := each(items[0])
		c.accumulators, names = append(c.accumulators, a), append(names, a.binder)
	}
	c.x.distinct(c.source, names)
	options := c.options(&items, allowed...)
	if len(items) > 0 {
		c.x.malformed(c.source, items[0], "its accumulators to come before any keyword")
	}
	return options
}

// initialised parses [name first] or [name : Type first].
func (c *comprehension) initialised(clause *Syntax) accumulator {
	name, rest := c.x.leadingBinder(c.source, clause)
	if len(rest) != 1 {
		c.x.malformed(c.source, clause, "an accumulator and its first value here")
	}
	return accumulator{binder: name, first: c.x.expr(rest[0])}
}

// withResult binds the accumulators to the values of loops, and gives result, if there is one.
func (c *comprehension) withResult(loops core.Expr, result *Syntax) (e core.Expr) {
	if result == nil {
		return loops
	}
	r, outside := c.x.newRegion(), chain{&e}
	outside.let(definition(c.source.Span, loops, c.bindAccumulators(r)...))
	outside.end(r.expr(result))
	return e
}

func (c *comprehension) fold(parts []*Syntax) core.Expr {
	options := c.heading(parts, c.initialised, "result")
	return c.withResult(c.run(parts[1:], func(t turn) (e core.Expr) {
		if len(c.accumulators) == 1 {
			return t.proceed(t.body())
		}
		inside, body := chain{&e}, t.body()
		next := c.temporaries(true)
		inside.let(definition(body.Pos(), body, next...))
		for _, v := range next {
			v.Span = body.Pos()
		}
		inside.end(t.proceed(readAll(next)...))
		return e
	}), options["result"])
}

func (c *comprehension) lists(parts []*Syntax) core.Expr {
	options := c.heading(parts, func(name *Syntax) accumulator {
		return accumulator{binder: c.x.binder(c.source, name), first: c.constant(value.Null)}
	}, "result")
	c.finish = func(lists []core.Expr) core.Expr {
		for i := range lists {
			lists[i] = c.call("reverse", lists[i])
		}
		return c.x.several(c.source, lists)
	}
	return c.withResult(c.run(parts[1:], func(t turn) (e core.Expr) {
		inside, body := chain{&e}, t.body()
		items := c.temporaries(false)
		inside.let(definition(body.Pos(), body, items...))
		var longer []core.Expr
		for i, item := range items {
			longer = append(longer, c.x.call(body.Pos(), "cons", read(item), read(t.accumulators[i])))
		}
		inside.end(t.proceed(longer...))
		return e
	}), options["result"])
}

// foldRight passes nothing round its loops: each turn gets the accumulators by running the later turns.
func (c *comprehension) foldRight(parts []*Syntax) (e core.Expr) {
	options := c.heading(parts, c.initialised, "result", "delay", "delay-as", "delay-with")
	results := &comprehension{x: c.x, source: c.source, accumulators: c.accumulators}
	var firsts []core.Expr
	for _, a := range c.accumulators {
		firsts = append(firsts, annotate(a.first, c.x.annotation(a.typ)))
	}
	outside := chain{&e}
	innermost := outside.hold("first", procedure(c.source.Span, c.x.several(c.source, firsts)))
	c.accumulators, c.finish = nil, func([]core.Expr) core.Expr { return apply(c.source.Span, read(innermost)) }
	postpone := results.postponement(options)
	loops := c.run(parts[1:], func(t turn) (e core.Expr) {
		inside := chain{&e}
		inside.let(definition(c.source.Span, postpone(t.proceed()), results.bindAccumulators(t.region)...))
		inside.end(t.body())
		return e
	})
	if options["result"] != nil {
		loops = results.withResult(postpone(loops), options["result"])
	}
	outside.end(loops)
	return e
}

// postponement returns what the delay options of for/foldr do to the later turns.
func (c *comprehension) postponement(options map[string]*Syntax) func(core.Expr) core.Expr {
	name, delayer := options["delay-as"], options["delay-with"]
	switch {
	case name == nil && delayer == nil && options["delay"] == nil:
		return func(e core.Expr) core.Expr { return e }
	case len(c.accumulators) != 1:
		c.x.malformed(c.source, c.source, "just one accumulator if it is delayed")
	case name != nil:
		c.accumulators[0].id = c.x.name(c.source, name)
	}
	c.accumulators[0].typ = nil // it is the type of the value, not of the promise
	return func(later core.Expr) (e core.Expr) {
		thunk := procedure(c.source.Span, later)
		if delayer == nil {
			return c.call("%delay", thunk)
		}
		// The delayer may be a macro, so it is given syntax: a call of a variable that nothing else can see.
		outside, sc := chain{&e}, c.x.newScope()
		id := syntax.Atom(nil, delayer.Span, value.Uninterned("later").Value())
		sc.alias(id, outside.hold("later", thunk))
		outside.end(sc.expr(syntax.List(delayer, delayer, syntax.List(delayer, id))))
		return e
	}
}
