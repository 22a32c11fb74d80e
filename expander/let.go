package expander

import (
	"github.com/tscheme/tscheme/expander/core"
	"github.com/tscheme/tscheme/expander/syntax"
)

const (
	bindings      = " ([name value] ...) body ...)"
	typedBindings = " ([name : Type value] ...) body ...)"
	valueBindings = " ([(name ...) values] ...) body ...)"
	doUsage       = "(do ([name first next] ...) (test result ...) command ...)"
)

var letForms = []formDecl{
	{Name: "let", In: inAll, Usage: "(let" + bindings, Doc: "Binds variables; with a name before them, it is a loop.", expr: (*Expander).let},
	{Name: "let*", In: inAll, Usage: "(let*" + bindings, Doc: "Binds variables, each in the scope of those before it.", expr: (*Expander).letStar},
	{Name: "letrec", In: inAll, Usage: "(letrec" + bindings, Doc: "Binds variables whose values can refer to one another.", expr: (*Expander).letrecUnordered},
	{Name: "letrec*", In: inR7RS, Usage: "(letrec*" + bindings, Doc: "Binds variables in order, all in one another's scope.", expr: (*Expander).letrec},
	{Name: "let-values", In: inBoth, Usage: "(let-values" + valueBindings, Doc: "Binds variables to multiple values.", expr: (*Expander).letValues},
	{Name: "let*-values", In: inBoth, Usage: "(let*-values" + valueBindings, Doc: "Like let-values, each clause in the scope of those before it.", expr: (*Expander).letStarValues},
	{Name: "letrec-values", In: inPLT, Usage: "(letrec-values" + valueBindings, Doc: "Like let-values, all clauses in one another's scope.", expr: (*Expander).letrecValues},
	{Name: "do", In: inAll, Usage: doUsage, Doc: "Loops, stepping variables, until a test is true.", expr: (*Expander).do},
	{Name: "local", In: "racket/local", Usage: "(local (definition ...) body ...)", Doc: "A body with its definitions set apart.", expr: (*Expander).local},

	{Name: "let:", In: inTyped, Usage: "(let:" + typedBindings, Doc: "The older spelling of a let with types.", expr: (*Expander).let},
	{Name: "plet:", In: inTyped, Usage: "(plet: (variable ...)" + typedBindings, Doc: "A let with type variables.", expr: (*Expander).polymorphicLet},
	{Name: "let*:", In: inTyped, Usage: "(let*:" + typedBindings, Doc: "The older spelling of a let* with types.", expr: (*Expander).letStar},
	{Name: "letrec:", In: inTyped, Usage: "(letrec:" + typedBindings, Doc: "The older spelling of a letrec with types.", expr: (*Expander).letrec},
	{Name: "let-values:", In: inTyped, Usage: "(let-values:" + valueBindings, Doc: "The older spelling of a let-values with types.", expr: (*Expander).letValues},
	{Name: "let*-values:", In: inTyped, Usage: "(let*-values:" + valueBindings, Doc: "The older spelling of a let*-values with types.", expr: (*Expander).letStarValues},
	{Name: "letrec-values:", In: inTyped, Usage: "(letrec-values:" + valueBindings, Doc: "The older spelling of a letrec-values with types.", expr: (*Expander).letrecValues},
	{Name: "do:", In: inTyped, Usage: "(do: : Type ([name : Type first next] ...) (test result ...) command ...)", Doc: "The older spelling of a do with types.", expr: (*Expander).do},
}

// A letClause is [name value] or [(name ...) values].
type letClause struct {
	valueFormals
	source, value *Syntax
}

// A letForm is any of the let family, parsed.
type letForm struct {
	source  *Syntax
	clauses []letClause
	result  *Syntax // its type, or nil
	body    []*Syntax
}

// parseLet parses parts, which are the bindings and body of s. A result type may stand on either side of the bindings.
func (x *Expander) parseLet(s *Syntax, parts []*Syntax, multiple bool) letForm {
	f := letForm{source: s}
	if f.result, parts = x.resultType(parts); len(parts) < 2 {
		x.malformed(s, s, "bindings and a body")
	}
	for _, clause := range x.list(s, parts[0], 0, many, "a list of bindings") {
		f.clauses = append(f.clauses, x.letClause(s, clause, multiple))
	}
	if f.body = parts[1:]; f.result == nil {
		f.result, f.body = x.resultType(f.body)
	}
	return f
}

func (x *Expander) letClause(s, clause *Syntax, multiple bool) letClause {
	if multiple {
		items := x.list(s, clause, 2, 2, "names and their values in brackets")
		return letClause{x.valueFormals(s, items[0]), clause, items[1]}
	}
	b, rest := x.leadingBinder(s, clause)
	if len(rest) != 1 {
		x.malformed(s, clause, "a name and one value here")
	}
	return letClause{valueFormals{required: []binder{b}}, clause, rest[0]}
}

func (f letForm) binders() []binder {
	var all []binder
	for _, c := range f.clauses {
		all = append(all, c.all()...)
	}
	return all
}

func (x *Expander) letBody(f letForm, sc scope) core.Expr {
	return annotate(sc.body(f.source, f.body), x.annotation(f.result))
}

func (x *Expander) let(s *Syntax) core.Expr {
	typeVars, parts := x.forall(s, x.parts(s, 2, many))
	if typeVars != nil {
		return x.letWithTypeVars(x.parseLet(s, parts, false), typeVars)
	}
	if !parts[0].IsList() && !x.isColon(parts[0]) {
		return x.namedLet(x.binder(s, parts[0]), x.parseLet(s, parts[1:], false))
	}
	return x.parallel(x.parseLet(s, parts, false))
}

func (x *Expander) letValues(s *Syntax) core.Expr {
	return x.parallel(x.parseLet(s, x.parts(s, 2, many), true))
}

func (x *Expander) parallel(f letForm) core.Expr {
	x.distinct(f.source, f.binders())
	sc := x.newScope()
	let := &core.Let{At: at(f.source.Span)}
	for _, c := range f.clauses {
		let.Bindings = append(let.Bindings, sc.bindAll(c.source.Span, c.valueFormals, x.expr(c.value)))
	}
	if let.Body = x.letBody(f, sc); len(f.clauses) == 0 {
		return let.Body
	}
	return let
}

func (x *Expander) polymorphicLet(s *Syntax) core.Expr {
	parts := x.parts(s, 3, many)
	return x.letWithTypeVars(x.parseLet(s, parts[1:], false), parts[0])
}

// letWithTypeVars calls a polymorphic lambda, so that the variables are inferred from the values.
func (x *Expander) letWithTypeVars(f letForm, typeVars *Syntax) core.Expr {
	x.distinct(f.source, f.binders())
	sc := x.newScope()
	var params []*core.Var
	var args []core.Expr
	for _, c := range f.clauses {
		args, params = append(args, x.expr(c.value)), append(params, sc.bind(c.required[0]))
	}
	l := procedure(f.source.Span, x.letBody(f, sc), params...)
	l.TypeVars = x.annotation(typeVars)
	return apply(f.source.Span, l, args...)
}

func (x *Expander) letStar(s *Syntax) core.Expr {
	return x.sequential(x.parseLet(s, x.parts(s, 2, many), false))
}

func (x *Expander) letStarValues(s *Syntax) core.Expr {
	return x.sequential(x.parseLet(s, x.parts(s, 2, many), true))
}

func (x *Expander) sequential(f letForm) (result core.Expr) {
	sc, hole := x.newScope(), &result
	for _, c := range f.clauses {
		x.distinct(f.source, c.all())
		d := sc.bindAll(c.source.Span, c.valueFormals, sc.expr(c.value))
		let := &core.Let{At: at(f.source.Span), Bindings: []*core.Define{d}}
		*hole, hole = let, &let.Body
	}
	*hole = x.letBody(f, sc)
	return result
}

func (x *Expander) letrec(s *Syntax) core.Expr {
	return x.recursive(x.parseLet(s, x.parts(s, 2, many), false))
}

func (x *Expander) letrecValues(s *Syntax) core.Expr {
	return x.recursive(x.parseLet(s, x.parts(s, 2, many), true))
}

func (x *Expander) recursive(f letForm) *core.Block {
	x.distinct(f.source, f.binders())
	sc := x.newScope()
	vars := make([][]*core.Var, len(f.clauses))
	for i, c := range f.clauses {
		for _, b := range c.all() {
			vars[i] = append(vars[i], sc.bind(b))
		}
	}
	block := &core.Block{At: at(f.source.Span)}
	for i, c := range f.clauses {
		block.Forms = append(block.Forms, c.definition(c.source.Span, sc.expr(c.value), vars[i]))
	}
	block.Result = x.letBody(f, sc)
	return block
}

// letrecUnordered is letrec* that also keeps the promise of R7RS: however often a value's
// continuation is resumed, the body starts with each variable holding its own value.
func (x *Expander) letrecUnordered(s *Syntax) core.Expr {
	block := x.recursive(x.parseLet(s, x.parts(s, 2, many), false))
	if !x.inScript() {
		return block
	}
	var forms, resets []core.Form
	for _, form := range block.Forms {
		if d := form.(*core.Define); runsCode(d) {
			v, t := d.Vars[0], temporary(d.Span, d.Vars[0].Name)
			forms = append(forms, definition(d.Span, d.Value, t))
			d.Value, v.Assigned = ref(d.Span, t), true
			resets = append(resets, &core.Set{At: at(d.Span), Var: v, Value: ref(d.Span, t)})
		}
		forms = append(forms, form)
	}
	block.Forms = append(forms, resets...)
	return block
}

func (x *Expander) namedLet(name binder, f letForm) core.Expr {
	x.distinct(f.source, f.binders())
	sc := x.newScope()
	loop := &core.Loop{At: at(f.source.Span), Form: "let", Name: sc.bind(name), Result: x.annotation(f.result)}
	for _, c := range f.clauses {
		loop.Params = append(loop.Params, &core.LoopParam{Init: x.expr(c.value), Var: sc.bind(c.required[0])})
	}
	loop.Body = sc.body(f.source, f.body)
	return loop
}

// spelledOutLoop returns the loop that app is, if it is ((letrec ([f (lambda (x ...) body)]) f) first ...).
// Macros write a named let so, and only as a loop do its variables get their types without annotations.
func spelledOutLoop(app *core.App) *core.Loop {
	block, ok := app.Fn.(*core.Block)
	if !ok || len(block.Forms) != 1 || app.Keywords != nil {
		return nil
	}
	d, ok := block.Forms[0].(*core.Define)
	if !ok || len(d.Vars) != 1 || d.Rest != nil || d.Vars[0].Type != nil || variableOf(block.Result) != d.Vars[0] {
		return nil
	}
	l, ok := d.Value.(*core.Lambda)
	if !ok || l.TypeVars != nil || len(l.Clauses) != 1 {
		return nil
	}
	clause := l.Clauses[0]
	if len(clause.Required) != len(app.Args) || len(clause.Optional)+len(clause.Keywords) > 0 || clause.Rest != nil {
		return nil
	}
	loop := &core.Loop{At: app.At, Form: "letrec", Name: d.Vars[0], Result: clause.Result, Body: clause.Body}
	for i, v := range clause.Required {
		loop.Params = append(loop.Params, &core.LoopParam{Var: v, Init: app.Args[i]})
	}
	return loop
}

func (x *Expander) do(s *Syntax) core.Expr {
	result, parts := x.resultType(x.parts(s, 2, many))
	if len(parts) < 2 {
		x.malformed(s, s, "variables and a test")
	}
	sc := x.newScope()
	loop := &core.Loop{At: at(s.Span), Form: "do", Name: temporary(s.Span, "do"), Result: x.annotation(result)}
	var binders []binder
	var steps []*Syntax
	for _, clause := range x.list(s, parts[0], 0, many, "a list of variables") {
		b, rest := x.leadingBinder(s, clause)
		if len(rest) != 1 && len(rest) != 2 {
			x.malformed(s, clause, "a name, its first value and perhaps its next here")
		}
		loop.Params = append(loop.Params, &core.LoopParam{Init: x.expr(rest[0]), Var: sc.bind(b)})
		if binders, steps = append(binders, b), append(steps, b.id); len(rest) == 2 {
			steps[len(steps)-1] = rest[1]
		}
	}
	x.distinct(s, binders)
	inside := func(forms []*Syntax) []core.Expr { return x.exprs(syntax.AddAll(forms, sc.Scope)) }
	exit := inside(x.list(s, parts[1], 1, many, "a test and its results in brackets"))
	again := apply(s.Span, ref(s.Span, loop.Name), inside(steps)...)
	if commands := parts[2:]; len(commands) > 0 {
		again = sequence(s.Span, sc.body(s, commands), again)
	}
	loop.Body = branch(s.Span, exit[0], sequence(parts[1].Span, exit[1:]...), again)
	return loop
}

func (x *Expander) local(s *Syntax) core.Expr {
	parts := x.parts(s, 2, many)
	return x.bodyAfter(s, x.list(s, parts[0], 0, many, "a list of definitions"), parts[1:])
}
