package expander

import (
	"slices"
	"strconv"
	"strings"

	"github.com/tscheme/tscheme/expander/core"
	"github.com/tscheme/tscheme/reader"
	"github.com/tscheme/tscheme/vm/value"
)

// A patternParser parses the patterns of one form.
type patternParser struct {
	*Expander
	form *Syntax
}

func (x *Expander) patterns(form *Syntax, written []*Syntax) []pattern {
	return patternParser{x, form}.parseAll(written)
}

func (x patternParser) parseAll(written []*Syntax) []pattern {
	parsed := make([]pattern, len(written))
	for i, s := range written {
		parsed[i] = x.parse(s)
	}
	return parsed
}

// ellipsis reports whether s is ..., ___, ..k or __k, and gives the least number of repeats.
func ellipsis(s *Syntax) (least int, ok bool) {
	name := s.Name()
	if name == "..." || name == "___" {
		return 0, true
	}
	if !strings.HasPrefix(name, "..") && !strings.HasPrefix(name, "__") {
		return 0, false
	}
	n, err := strconv.ParseUint(name[2:], 10, 16)
	return int(n), err == nil
}

func (x patternParser) parse(s *Syntax) pattern {
	defer func(depth int) { x.depth = depth }(x.depth)
	x.descend(s)
	if _, ok := ellipsis(s); ok {
		x.fail(syntaxError(codeBadPattern, s, "%s must follow a pattern inside a list or vector pattern", s.Name()))
	}
	switch {
	case s.Name() == "_":
		return pattern{source: s}
	case s.Shape == reader.Annot && !s.Items()[0].IsIdentifier():
		return x.parse(s.Items()[0]) // Typed Racket needs such hints; here the tests give the type
	case s.IsIdentifier(), s.Shape == reader.Annot:
		return pattern{kind: variablePattern, source: s, name: x.binder(x.form, s)}
	case s.Shape == reader.Atom, s.Shape == reader.Hash:
		return x.datum(s)
	case s.Shape == reader.Vector:
		return x.vector(s, s.Items(), x.parse)
	case s.Shape == reader.Box:
		return shape(viewPattern, s, "box?", []string{"unbox"}, x.parse(s.Items()[0]))
	case s.Head() == nil || !s.IsList():
		x.fail(syntaxError(codeBadPattern, s, "%s is not a pattern", show(s)).
			WithHint("a list is matched by (list pattern ...), and the empty one by '()"))
	}
	if b := x.headOf(s); b != nil && b.matcher != nil {
		return x.parse(x.useMacro(&binding{macro: b.matcher}, s))
	}
	return x.compound(s, s.Items()[1:])
}

// arguments checks that the pattern s has least to most parts.
func (x patternParser) arguments(s *Syntax, least, most int, usage string) []*Syntax {
	args := s.Items()[1:]
	if len(args) < least || most != many && len(args) > most {
		x.fail(syntaxError(codeBadPattern, s, "this %s pattern has the wrong number of parts", formName(s)).
			WithHint("it is written (" + formName(s) + " " + usage + ")"))
	}
	return args
}

// compound parses a pattern by its head, which counts by its spelling, so that a variable named list does not hide (list ...).
func (x patternParser) compound(s *Syntax, args []*Syntax) pattern {
	switch formName(s) {
	case "quote":
		return x.datum(x.arguments(s, 1, 1, "datum")[0].At(s.Span))
	case "quasiquote":
		return x.quasi(x.arguments(s, 1, 1, "template")[0])
	case "var":
		return pattern{kind: variablePattern, source: s, name: x.binder(x.form, x.arguments(s, 1, 1, "name")[0])}
	case "and":
		return pattern{kind: andPattern, source: s, parts: x.parseAll(args)}
	case "or":
		return x.alternatives(s, x.parseAll(args))
	case "not":
		return pattern{kind: notPattern, source: s, parts: x.parseAll(args)}
	case "?":
		x.arguments(s, 1, many, "predicate pattern ...")
		test := tested(s, func(m *matcher, subject func() core.Expr) core.Expr {
			return apply(s.Span, m.region.expr(args[0]), subject())
		})
		return pattern{kind: andPattern, source: s, parts: append([]pattern{test}, x.parseAll(args[1:])...)}
	case "app":
		x.arguments(s, 1, many, "procedure pattern ...")
		return pattern{kind: appPattern, source: s, procedure: args[0], parts: x.parseAll(args[1:])}
	case "==":
		return x.equality(s, x.arguments(s, 1, 2, "value [comparison]"))
	case "cons":
		x.arguments(s, 2, 2, "pattern pattern")
		return pairPattern(s, x.parse(args[0]), x.parse(args[1]))
	case "list":
		return x.items(s, args, nullPattern(s), x.parse)
	case "list-rest", "list*":
		x.arguments(s, 1, many, "pattern ... rest")
		return x.items(s, args[:len(args)-1], x.parse(args[len(args)-1]), x.parse)
	case "list-no-order":
		return x.unordered(s, args, x.parse)
	case "vector":
		return x.vector(s, args, x.parse)
	case "box":
		return shape(viewPattern, s, "box?", []string{"unbox"}, x.parseAll(x.arguments(s, 1, 1, "pattern"))...)
	case "mcons":
		return shape(viewPattern, s, "mpair?", []string{"mcar", "mcdr"}, x.parseAll(x.arguments(s, 2, 2, "pattern pattern"))...)
	case "mlist":
		p := nullPattern(s)
		for _, item := range slices.Backward(x.parseAll(args)) {
			p = shape(viewPattern, s, "mpair?", []string{"mcar", "mcdr"}, item, p)
		}
		return p
	case "hash-table":
		return x.table(s, args)
	case "regexp", "pregexp":
		return x.regexp(s, x.arguments(s, 1, 2, "expression [pattern]"))
	case "struct":
		x.arguments(s, 2, 2, "name (pattern ...)")
		if args[1].Name() == "_" {
			return x.namedFields(s, args[0], nil)
		}
		return x.fields(s, args[0], x.list(x.form, args[1], 0, many, "a list of patterns"))
	case "struct*":
		x.arguments(s, 2, 2, "name ([field pattern] ...)")
		return x.namedFields(s, args[0], x.list(x.form, args[1], 0, many, "a list of fields"))
	case "record":
		if x.structOf(s.Head()) == nil {
			return x.record(s, args)
		}
	case "variant":
		if x.structOf(s.Head()) == nil {
			return x.variant(s, x.arguments(s, 2, 2, "'label pattern"))
		}
	}
	return x.fields(s, s.Head(), args)
}

// record fits any record that has the fields, whatever others it has.
func (x patternParser) record(s *Syntax, fields []*Syntax) pattern {
	p := shape(shapePattern, s, "record?", nil)
	for _, field := range fields {
		items := x.list(x.form, field, 2, 2, "a label and its pattern in brackets")
		label := x.name(x.form, items[0]).Value()
		p.tests = append(p.tests, builtinProbe(field, "record-has?", label))
		p.parts, p.selectors = append(p.parts, x.parse(items[1])), append(p.selectors, builtinProbe(field, "record-ref", label))
	}
	return p
}

func (x patternParser) variant(s *Syntax, args []*Syntax) pattern {
	quoted := args[0].Items()
	if formName(args[0]) != "quote" || len(quoted) != 2 || !quoted[1].IsIdentifier() {
		x.fail(syntaxError(codeBadPattern, args[0], "a variant pattern needs a quoted label").WithHint("it is written (variant 'label pattern)"))
	}
	p := tested(s, builtinProbe(s, "variant-is?", quoted[1].Value()))
	p.parts, p.selectors = []pattern{x.parse(args[1])}, []probe{builtinProbe(s, "%variant-value")}
	return p
}

// datum takes a quoted list apart, so that the checker subtracts it exactly.
func (x patternParser) datum(s *Syntax) pattern {
	if s.Shape != reader.List {
		return tested(s, builtinProbe(s, cheapestEquality(s, "equal?"), s.Constant()))
	}
	p := nullPattern(s)
	if s.Tail() != nil {
		p = x.datum(s.Tail())
	}
	defer func(depth int) { x.depth = depth }(x.depth)
	for _, item := range slices.Backward(s.Items()) {
		x.descend(item)
		p = pairPattern(s, x.datum(item), p)
	}
	return p
}

func (x patternParser) alternatives(s *Syntax, parts []pattern) pattern {
	names := variablesOf(parts...)
	for _, p := range parts {
		own := variablesOf(p)
		for _, name := range names {
			if !slices.ContainsFunc(own, func(b binder) bool { return b.id.Key() == name.id.Key() }) {
				x.fail(syntaxError(codeBadPattern, p.source, "this alternative does not bind %s, as another does", name.id.Name()).
					WithRelated(name.id.Span, "it is bound here").WithHint("every pattern of an or must bind the same names"))
			}
		}
	}
	return pattern{kind: orPattern, source: s, parts: parts}
}

func (x patternParser) equality(s *Syntax, args []*Syntax) pattern {
	return tested(s, func(m *matcher, subject func() core.Expr) core.Expr {
		if len(args) == 2 {
			return apply(s.Span, m.region.expr(args[1]), m.region.expr(args[0]), subject())
		}
		return m.x.call(s.Span, "equal?", subject(), m.region.expr(args[0]))
	})
}

// items parses the items of a list, some of which may repeat, before a pattern for its tail.
func (x patternParser) items(s *Syntax, items []*Syntax, rest pattern, parse func(*Syntax) pattern) pattern {
	defer func(depth int) { x.depth = depth }(x.depth)
	for i := len(items) - 1; i >= 0; i-- {
		x.descend(items[i])
		if least, ok := ellipsis(items[i]); ok && i > 0 {
			i--
			rest = pattern{kind: repeatPattern, source: items[i], least: least, parts: []pattern{parse(items[i]), rest}}
		} else {
			rest = pairPattern(s, parse(items[i]), rest)
		}
	}
	return rest
}

func (x patternParser) vector(s *Syntax, items []*Syntax, parse func(*Syntax) pattern) pattern {
	if slices.ContainsFunc(items, func(item *Syntax) bool { _, ok := ellipsis(item); return ok }) {
		return shape(viewPattern, s, "vector?", []string{"vector->list"}, x.items(s, items, nullPattern(s), parse))
	}
	p := shape(viewPattern, s, "vector?", nil)
	p.tests = append(p.tests, func(m *matcher, subject func() core.Expr) core.Expr {
		return m.x.call(s.Span, "=", m.x.call(s.Span, "vector-length", subject()), constant(s.Span, value.Int(len(items))))
	})
	for i, item := range items {
		p.parts, p.selectors = append(p.parts, parse(item)), append(p.selectors, builtinProbe(item, "vector-ref", value.Int(i)))
	}
	return p
}

// unordered parses items that may come in any order. The last may repeat.
func (x patternParser) unordered(s *Syntax, items []*Syntax, parse func(*Syntax) pattern) pattern {
	p := nullPattern(s)
	if n := len(items); n > 1 {
		if _, ok := ellipsis(items[n-1]); ok {
			p, items = x.items(s, items[n-2:], p, parse), items[:n-2]
		}
	}
	for _, item := range slices.Backward(items) {
		p = pattern{kind: unorderedPattern, source: item, parts: []pattern{parse(item), p}}
	}
	return p
}

// table looks literal keys up, and allows other entries. With any other key, each entry must fit some pattern.
func (x patternParser) table(s *Syntax, entries []*Syntax) pattern {
	isEntry := func(entry *Syntax) bool { return entry.IsList() && len(entry.Items()) == 2 }
	p := shape(viewPattern, s, "hash?", nil)
	for _, entry := range entries {
		if !isEntry(entry) {
			break
		}
		key := entry.Items()[0]
		if formName(key) == "quote" && isEntry(key) {
			key = key.Items()[1]
		} else if key.Shape != reader.Atom || key.IsIdentifier() {
			break
		}
		p.tests = append(p.tests, builtinProbe(entry, "hash-has-key?", key.Constant()))
		p.selectors = append(p.selectors, builtinProbe(entry, "hash-ref", key.Constant()))
	}
	if len(p.selectors) == len(entries) && len(entries) > 0 {
		for _, entry := range entries {
			p.parts = append(p.parts, x.parse(entry.Items()[1]))
		}
		return p
	}
	return shape(viewPattern, s, "hash?", []string{"%entry-lists"}, x.unordered(s, entries, func(entry *Syntax) pattern {
		if isEntry(entry) {
			return x.items(entry, entry.Items(), nullPattern(entry), x.parse)
		}
		return x.parse(entry)
	}))
}

func (x patternParser) regexp(s *Syntax, args []*Syntax) pattern {
	found := tested(s, func(_ *matcher, subject func() core.Expr) core.Expr { return subject() })
	if len(args) == 2 {
		found = pattern{kind: andPattern, source: s, parts: []pattern{found, x.parse(args[1])}}
	}
	p := shape(viewPattern, s, "%text?", nil, found)
	p.selectors = []probe{func(m *matcher, subject func() core.Expr) core.Expr {
		re := m.region.expr(args[0])
		if formName(s) == "pregexp" {
			re = m.x.call(s.Span, "%as-pregexp", re)
		}
		return m.x.call(s.Span, "regexp-match", re, subject())
	}}
	return p
}

// structure returns the pattern for any instance of the struct that name names, and all its fields.
func (x patternParser) structure(s, name *Syntax) (pattern, []*core.Field) {
	def := x.structOf(x.name(x.form, name))
	if def == nil {
		x.fail(syntaxError(codeBadPattern, name, "%s is not a struct or a kind of pattern", name.Name()).
			WithHint("to match a list that starts with this symbol, write (list '" + name.Name() + " …)"))
	}
	var fields []*core.Field
	for d := def; d != nil; d = d.Parent {
		fields = slices.Concat(d.Fields, fields)
	}
	return tested(s, variableProbe(name, def.Predicate)), fields
}

func (x patternParser) withField(p pattern, f *core.Field, part *Syntax) pattern {
	if f.Mutator != nil {
		p.kind = viewPattern
	}
	p.parts, p.selectors = append(p.parts, x.parse(part)), append(p.selectors, variableProbe(part, f.Accessor))
	return p
}

func (x patternParser) fields(s, name *Syntax, parts []*Syntax) pattern {
	p, fields := x.structure(s, name)
	if len(parts) != len(fields) {
		usage := []string{name.Name()}
		for _, f := range fields {
			usage = append(usage, f.Name)
		}
		x.fail(syntaxError(codeBadPattern, s, "%s needs one pattern for each field: %d, not %d", name.Name(), len(fields), len(parts)).
			WithHint("it is written (" + strings.Join(usage, " ") + ")"))
	}
	for i, f := range fields {
		p = x.withField(p, f, parts[i])
	}
	return p
}

func (x patternParser) namedFields(s, name *Syntax, clauses []*Syntax) pattern {
	p, fields := x.structure(s, name)
	slices.Reverse(fields) // a struct's own field hides its parent's
	for _, clause := range clauses {
		items := x.list(x.form, clause, 2, 2, "a field and its pattern in brackets")
		i := slices.IndexFunc(fields, func(f *core.Field) bool { return f.Name == items[0].Name() })
		if i < 0 {
			x.fail(syntaxError(codeBadPattern, items[0], "%s has no field %s", name.Name(), show(items[0])))
		}
		p = x.withField(p, fields[i], items[1])
	}
	return p
}

// quasi parses a quasi-pattern, in which only what is unquoted is a pattern.
func (x patternParser) quasi(s *Syntax) pattern {
	defer func(depth int) { x.depth = depth }(x.depth)
	x.descend(s)
	switch _, repeats := ellipsis(s); {
	case repeats:
		return x.parse(s)
	case s.Shape == reader.Vector:
		return x.vector(s, s.Items(), x.quasi)
	case s.Shape == reader.Box:
		return shape(viewPattern, s, "box?", []string{"unbox"}, x.quasi(s.Items()[0]))
	case s.Shape != reader.List:
		return x.datum(s)
	}
	items, rest := s.Items(), nullPattern(s)
	if n := len(items); s.Tail() != nil {
		rest = x.quasi(s.Tail())
	} else if n >= 2 && items[n-2].Name() == "unquote" { // (a . ,b) is read as (a unquote b)
		items, rest = items[:n-2], x.parse(items[n-1])
	}
	for {
		i := len(items) - 1
		for i >= 0 && !(len(items[i].Items()) == 2 && items[i].IsList() && formName(items[i]) == "unquote-splicing") {
			i--
		}
		if rest = x.items(s, items[i+1:], rest, x.quasi); i < 0 {
			return rest
		}
		items, rest = items[:i], x.spliced(x.parse(items[i].Items()[1]), rest)
	}
}

// spliced returns the list pattern p with rest in place of its end.
func (x patternParser) spliced(p, rest pattern) pattern {
	switch {
	case rest.empty:
		return p
	case p.empty:
		return rest
	case p.kind == repeatPattern || p.pair:
		p.parts = []pattern{p.parts[0], x.spliced(p.parts[1], rest)}
		return p
	case p.kind == variablePattern || p.kind == wildcardPattern:
		return pattern{kind: repeatPattern, source: p.source, parts: []pattern{p, rest}}
	}
	x.fail(syntaxError(codeBadPattern, p.source, "only a list pattern can be spliced before other items"))
	return p
}
