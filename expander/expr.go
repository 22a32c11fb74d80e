package expander

import (
	"slices"

	"github.com/tscheme/tscheme/expander/core"
	"github.com/tscheme/tscheme/expander/syntax"
	"github.com/tscheme/tscheme/reader"
	"github.com/tscheme/tscheme/stdlib/prim"
	"github.com/tscheme/tscheme/vm/value"
)

var basicForms = []formDecl{
	{Name: "quote", In: inAll, Usage: "(quote datum)", Doc: "The datum itself, also written 'datum.", expr: (*Expander).quote},
	{Name: "set!", In: inAll, Usage: "(set! name value)", Doc: "Assigns a variable.", expr: (*Expander).assignment},
	{Name: "set!-values", In: inPLT, Usage: "(set!-values (name ...) values)", Doc: "Assigns several variables.", expr: (*Expander).assignValues},
	{Name: "begin", In: inAll, Usage: "(begin form ...)", Doc: "Runs forms in order; among definitions, it may hold definitions.", expr: (*Expander).begin, define: (*Expander).splice},
	{Name: "#%app", In: inPLT, Usage: "(#%app procedure argument ...)", Doc: "A call.", expr: (*Expander).explicitCall},
	{Name: "#%plain-app", In: inPLT, Usage: "(#%plain-app procedure argument ...)", Doc: "A call.", expr: (*Expander).explicitCall},
	{Name: "#%datum", In: inPLT, Usage: "(#%datum . datum)", Doc: "A constant.", expr: (*Expander).explicitDatum},
	{Name: "#%top", In: inPLT, Usage: "(#%top . name)", Doc: "A reference to a variable.", expr: (*Expander).explicitReference},
	{Name: "#%expression", In: inPLT, Usage: "(#%expression expression)", Doc: "An expression, never a definition.", expr: (*Expander).soleExpr},
	{Name: "%unchecked", Usage: "(%unchecked expression)", Doc: "Library code whose type is taken on trust.", expr: (*Expander).unchecked},
}

// expr expands an expression. It never fails: after an error it gives core.Bad.
func (x *Expander) expr(s *Syntax) (e core.Expr) {
	if !x.attempt(func() { e = x.expand(s) }) {
		return &core.Bad{At: at(s.Span)}
	}
	return e
}

func (x *Expander) exprs(forms []*Syntax) []core.Expr {
	exprs := make([]core.Expr, len(forms))
	for i, s := range forms {
		exprs[i] = x.expr(s)
	}
	return exprs
}

func (x *Expander) expand(s *Syntax) core.Expr {
	x.descend(s)
	s, b := x.expandHead(s)
	switch {
	case s.IsIdentifier():
		if b == nil {
			if e := x.dotted(s); e != nil {
				return e
			}
		}
		return x.reference(s, b)
	case s.Shape == reader.Annot:
		return annotate(x.expr(s.Items()[0]), x.annotation(unwrapType(s, s.Items()[1:])))
	case s.Shape == reader.Instant:
		return x.instantiate(s, s.Items())
	case s.Keyword() != nil && x.plt():
		x.fail(syntaxError(codeMisplaced, s, "the keyword %s is not an expression", show(s)).
			WithHint("write '" + show(s) + " for the keyword as a value"))
	case s.Shape != reader.List:
		return x.literal(s)
	case b != nil && b.form != nil:
		if x.mentionHead(s, b); b.form.expr == nil {
			x.misplaced(s.Head(), b.form)
		}
		return b.form.expr(x, s)
	case b == nil && s.Head() != nil && (x.looksLikeSyntax(s.Head()) || x.excused(s.Head())):
		return x.reference(s.Head(), nil) // its parts may not be expressions
	case x.ownApp:
		app := syntax.Identifier(s, "#%app")
		if own := x.lookup(app); own != nil && own.macro != nil {
			return x.expr(s.Rebuild([]*Syntax{app}, s))
		}
	}
	return x.application(s, s)
}

// expandHead applies macros until s is not the use of one. It also returns the
// binding of the identifier that the result is, or starts with.
func (x *Expander) expandHead(s *Syntax) (*Syntax, *binding) {
	for {
		if s.Shape == reader.Atom && s.Datum.IsPair() {
			s = x.labelled(s)
		}
		id := s
		if !s.IsIdentifier() {
			if id = s.Head(); id == nil {
				return s, nil
			}
		}
		b := x.lookup(id)
		if b == nil || b.macro == nil {
			return s, b
		}
		s = x.useMacro(b, s)
	}
}

// labelled makes code of a list that has a datum label, which the reader gives as an atom.
func (x *Expander) labelled(s *Syntax) *Syntax {
	code := syntax.FromValue(s, s.Span, s.Datum)
	if tail := code.Tail(); s.ClosesCycle() || tail != nil && tail.ClosesCycle() {
		x.fail(syntaxError(codeBadSyntax, s, "code cannot contain itself").WithHint("only a quoted datum may be circular"))
	}
	x.spend(s, code.Size(), code.Size())
	return code
}

func (x *Expander) misplaced(id *Syntax, f *formDecl) {
	if f.define != nil {
		x.fail(syntaxError(codeMisplaced, id, "%s cannot stand where an expression is needed", id.Name()).
			WithHint("put it in a body, such as that of (let () …)"))
	}
	d := syntaxError(codeMisplaced, id, "%s cannot stand here", id.Name())
	x.fail(d.WithNote(f.Doc))
}

func (x *Expander) literal(s *Syntax) core.Expr {
	if x.plt() {
		return constant(s.Span, s.Constant())
	}
	return constant(s.Span, s.Value())
}

func (x *Expander) quote(s *Syntax) core.Expr { return x.literal(x.parts(s, 1, 1)[0].At(s.Span)) }

func (x *Expander) reference(id *Syntax, b *binding) core.Expr {
	r := ref(id.Span, x.variable(id, b))
	if d := r.Var.Builtin; d != nil && x.module.chunk == nil {
		if !x.typed() {
			if twin := x.entryNamed(d.Name + prim.Untyped); twin != nil {
				r.Var = x.variable(id, twin)
			}
		} else if d.UntypedOnly() {
			x.fail(syntaxError(codeUnsupported, id, "this has no sound type, so only untyped code can use it").
				WithHint("put it in an untyped module or submodule, and import from that with require/typed"))
		}
	}
	x.noteUse(&r.Var)
	if b != nil && b.ahead && x.inScript() && !x.module.interactive {
		x.module.missing = append(x.module.missing, id)
	}
	return r
}

// variable returns the variable of id, whose binding is b.
func (x *Expander) variable(id *Syntax, b *binding) *core.Var {
	x.mention(id, b)
	switch {
	case b == nil:
		return x.unbound(id)
	case b.extent != nil && b.extent.over:
		x.fail(syntaxError(codeMisplaced, id, "a macro has taken %s out of the scope in which it is bound", id.Name()))
	case b.variable != nil:
		x.checkPhase(id, b)
		x.need(b)
		return b.variable
	case b.form != nil && b.form.procedure != "":
		return variableOf(x.builtin(id.Span, b.form.procedure))
	case b.pattern != nil:
		x.fail(syntaxError(codeMisplaced, id, "the pattern variable %s can be used only in a template", id.Name()).
			WithHint("write #'" + id.Name()))
	case b.typeName != nil && b.typeName.Builtin && x.looksLikeSyntax(id):
		return x.unbound(id)
	case b.typeName != nil:
		x.fail(syntaxError(codeMisplaced, id, "%s is a type, not a value", id.Name()))
	case b.generic != nil:
		x.fail(syntaxError(codeMisplaced, id, "%s is an interface, and can stand only after #:methods", id.Name()))
	case b.form != nil && b.form.expr == nil && b.form.define == nil:
		x.misplaced(id, b.form)
	}
	d := syntaxError(codeMisplaced, id, "%s is syntax, not a value", id.Name())
	if b.form != nil {
		d.Hint = "it is written " + b.form.Usage
	}
	x.fail(d)
	return nil
}

// checkPhase refuses a variable that has no value yet, or any more, when the code at hand runs.
func (x *Expander) checkPhase(id *Syntax, b *binding) {
	switch {
	case b.phase == x.phase, b.variable.Builtin != nil:
	case b.phase > x.phase:
		x.fail(syntaxError(codeWrongPhase, id, "%s exists only at compile time", id.Name()))
	case b.home == nil || !b.home.finished:
		x.fail(syntaxError(codeWrongPhase, id, "%s has no value at compile time", id.Name()).
			WithHint("define it inside begin-for-syntax, or in a module that is required for-syntax"))
	}
}

// application expands the call s, whose operator and arguments are the items of list.
func (x *Expander) application(s, list *Syntax) core.Expr {
	items := list.Items()
	if list.Tail() != nil {
		x.failf(list.Tail(), "a call cannot have a dot in it")
	}
	if len(items) == 0 {
		x.fail(syntaxError(codeBadSyntax, s, "a call needs a procedure").WithHint("write '() for the empty list"))
	}
	app := &core.App{At: at(s.Span), Fn: x.expr(items[0]), Args: make([]core.Expr, 0, len(items)-1)}
	for i := 1; i < len(items); i++ {
		keyword := items[i].Keyword()
		if keyword != nil {
			if i+1 == len(items) || items[i+1].Keyword() != nil {
				x.failf(items[i], "the keyword %s needs an argument after it", show(items[i]))
			}
			if slices.Contains(app.Keywords, keyword) {
				x.fail(syntaxError(codeDuplicate, items[i], "the keyword %s is given twice", show(items[i])))
			}
			if app.Keywords == nil {
				app.Keywords = make([]*value.Symbol, len(app.Args), len(items))
			}
			i++
		}
		if app.Keywords != nil {
			app.Keywords = append(app.Keywords, keyword)
		}
		app.Args = append(app.Args, x.expr(items[i]))
	}
	if x.typed() {
		if loop := spelledOutLoop(app); loop != nil {
			return loop
		}
		x.noteCompositions(app)
	}
	return liftLet(app)
}

// liftLet turns (map (let (…) (lambda …)) l), as cute makes it, into (let (…) (map (lambda …) l)),
// where the checker infers the lambda's parameters from l. A built-in operator has no effect to reorder.
func liftLet(app *core.App) core.Expr {
	if fn, ok := app.Fn.(*core.Ref); !ok || fn.Var.Builtin == nil || len(app.Args) < 2 {
		return app
	}
	if let, ok := app.Args[0].(*core.Let); ok {
		if _, ok := let.Body.(*core.Lambda); ok {
			app.Args[0], let.Body, let.At = let.Body, app, app.At
			return let
		}
	}
	return app
}

func (x *Expander) explicitCall(s *Syntax) core.Expr {
	x.parts(s, 1, many)
	return x.application(s, s.Drop(1))
}

func (x *Expander) explicitDatum(s *Syntax) core.Expr { return x.literal(s.Drop(1)) }

func (x *Expander) explicitReference(s *Syntax) core.Expr { return x.expr(x.name(s, s.Drop(1))) }

func (x *Expander) soleExpr(s *Syntax) core.Expr { return x.expr(x.parts(s, 1, 1)[0]) }

func (x *Expander) unchecked(s *Syntax) core.Expr {
	return &core.Unchecked{At: at(s.Span), Expr: x.soleExpr(s)}
}

func (x *Expander) begin(s *Syntax) core.Expr {
	if x.plt() {
		return sequence(s.Span, x.exprs(x.parts(s, 1, many))...)
	}
	return x.spliced(s, x.parts(s, 0, many))
}

func (x *Expander) splice(b *body, s *Syntax) { x.scanAll(b, x.parts(s, 0, many)) }

func (x *Expander) assignment(s *Syntax) core.Expr {
	parts := x.parts(s, 2, 2)
	id := x.binder(s, parts[0]).id
	if b := x.lookup(id); b != nil && b.macro != nil && b.macro.assignable {
		return x.expr(x.useMacro(b, s))
	}
	e := x.expr(parts[1])
	nameProcedure(e, id.Name())
	return x.assign(s, id, e)
}

func (x *Expander) assign(s, id *Syntax, e core.Expr) core.Expr {
	entry := id.Resolve()
	b := x.current(entry)
	set := &core.Set{At: at(s.Span), Var: x.variable(id, b), Value: e}
	switch {
	case b == nil:
	case b.variable == nil:
		x.fail(syntaxError(codeMisplaced, id, "%s is syntax, and cannot be assigned", id.Name()))
	case b.home == x.module && b.variable.Struct == nil, b.home == nil && b.variable.Builtin == nil && b.variable.Struct == nil:
		set.Var.Assigned = true
	case !entry.Imported && b.home != nil && b.home.lenient() && b.variable.Struct == nil && !x.module.interactive:
		set.Var.Assigned = true // a library's macro assigns the library's own variable
	case x.inScript() && b.variable.Struct == nil:
		set.Var = x.ownCopy(id, b)
	case b.variable.Struct != nil:
		x.fail(syntaxError(codeImmutable, id, "%s is made by a struct definition, and cannot be assigned", id.Name()))
	default:
		x.fail(syntaxError(codeImmutable, id, "%s belongs to another module, and cannot be assigned", id.Name()).
			WithHint("have that module provide a procedure that assigns it, or define your own " + id.Name()))
	}
	x.noteUse(&set.Var)
	return set
}

func (x *Expander) assignValues(s *Syntax) core.Expr {
	parts := x.parts(s, 2, 2)
	var temporaries []*core.Var
	var sets []core.Expr
	for _, id := range x.list(s, parts[0], 0, many, "a list of names") {
		t := temporary(id.Span, x.name(s, id).Name())
		temporaries, sets = append(temporaries, t), append(sets, x.assign(s, id, ref(id.Span, t)))
	}
	values := definition(s.Span, x.expr(parts[1]), temporaries...)
	return &core.Let{At: at(s.Span), Bindings: []*core.Define{values}, Body: sequence(s.Span, sets...)}
}
