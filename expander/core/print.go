package core

// Core forms print as S-expressions that read like the source. They are for
// people: a variable gets a suffix only where two of one name would be confused.

import (
	"slices"
	"strconv"
	"strings"

	"github.com/tscheme/tscheme/vm/printer"
	"github.com/tscheme/tscheme/vm/value"
)

// Print returns m and its submodules as text.
func Print(m *Module) string {
	p := modulePrinter{names: make(map[*Var]string), joins: make(map[*Join]*Var)}
	var out strings.Builder
	p.module(m).write(&out, 0)
	return out.String() + "\n"
}

type modulePrinter struct {
	names  map[*Var]string
	taken  map[string]int // the variables of each name in the current module-level form
	global map[string]int // and at module level
	joins  map[*Join]*Var
}

func (p *modulePrinter) module(m *Module) *sexp {
	name := m.Label
	if name == "" {
		name = strconv.Quote(m.Name)
	}
	s := form("module", 2, atom(name), atom(m.Lang))
	for _, imported := range m.Imports {
		if !imported.Library && imported != m.Parent {
			s.add(form("require", 1, atom(strconv.Quote(imported.Name))))
		}
	}
	global := make(map[string]int)
	for _, f := range m.Body {
		if d, ok := f.(*Define); ok {
			p.taken, p.global = global, nil
			p.binders(d.Vars)
		}
	}
	if p.taken, p.global = global, nil; len(m.Exports) > 0 {
		provide := form("provide", 1)
		for _, e := range m.Exports {
			provide.add(p.export(e))
		}
		s.add(provide)
	}
	for _, f := range m.Body {
		p.taken, p.global = make(map[string]int), global
		s.add(p.form(f))
	}
	for _, sub := range m.Submodules {
		s.add(p.module(sub))
	}
	s.width = lineWidth + 1 // each form has a line of its own
	return s
}

func (p *modulePrinter) export(e Export) *sexp {
	if e.Name == e.Var.Name {
		return atom(e.Name)
	}
	return form("rename-out", 1, list(p.variable(e.Var), atom(e.Name)))
}

func (p *modulePrinter) variable(v *Var) *sexp {
	if v.Builtin != nil {
		return atom(v.Name)
	}
	if _, named := p.names[v]; !named {
		p.names[v] = printer.Options{}.String(value.Intern(v.Name).Value())
		p.taken[v.Name]++
		if n := p.taken[v.Name] + p.global[v.Name]; n > 1 && v.Struct == nil || v.Hidden {
			p.names[v] += "." + strconv.Itoa(n)
		}
	}
	return atom(p.names[v])
}

func (p *modulePrinter) binder(v *Var) *sexp {
	if v.Type == nil {
		return p.variable(v)
	}
	return list(p.variable(v), atom(":"), typeExpr(v.Type))
}

func (p *modulePrinter) binders(vars []*Var) *sexp {
	s := list()
	for _, v := range vars {
		s.add(p.binder(v))
	}
	return s
}

func (p *modulePrinter) exprs(s *sexp, exprs ...Expr) *sexp {
	for _, e := range exprs {
		s.add(p.form(e))
	}
	return s
}

// body adds e to s, without the begin that it may be.
func (p *modulePrinter) body(s *sexp, e Expr) *sexp {
	block, ok := e.(*Block)
	if !ok {
		return p.exprs(s, e)
	}
	for _, f := range block.Forms {
		s.add(p.form(f))
	}
	return p.exprs(s, block.Result)
}

func (p *modulePrinter) form(f Form) *sexp {
	switch f := f.(type) {
	case *Quote:
		return quoted(f.Value)
	case *Ref:
		return p.variable(f.Var)
	case *Set:
		return p.exprs(form("set!", 1, p.variable(f.Var)), f.Value)
	case *If:
		return form("if", 1, p.form(f.Test), p.arm(f.Then, f.DeadThen), p.arm(f.Else, f.DeadElse))
	case *Let:
		return p.let(f)
	case *Block:
		return p.body(form("begin", 0), f)
	case *Lambda:
		return p.lambda(f)
	case *App:
		return p.app(f)
	case *Loop:
		s, params := form("let", 2, p.variable(f.Name)), list()
		for _, param := range f.Params {
			params.add(p.exprs(list(p.binder(param.Var)), param.Init))
		}
		return p.body(s.add(params).result(f.Result), f.Body)
	case *Join:
		p.joins[f] = &Var{Name: "join", Hidden: true}
		target := p.body(form("", 1, p.variable(p.joins[f]), p.binders(f.Params)), f.Target)
		return p.body(form("#%join", 1, target), f.Body)
	case *Jump:
		return p.exprs(form("#%jump", 1, p.variable(p.joins[f.To])), f.Args...)
	case *MatchClause:
		return p.form(f.Body)
	case *NoMatch:
		return p.form(f.Body)
	case *Unchecked:
		return p.form(f.Expr)
	case *Ann:
		return form("ann", 1, p.form(f.Expr), typeExpr(f.Type))
	case *Inst:
		return form("inst", 1, p.form(f.Expr)).add(typeExpr(f.Types).items...)
	case *Cast:
		return form("cast", 1, p.form(f.Expr), typeExpr(f.Type))
	case *Predicate:
		return form("make-predicate", 1, typeExpr(f.Type))
	case *Bad:
		return form("#%error", 0)
	}
	return p.definition(f)
}

func (p *modulePrinter) arm(e Expr, dead bool) *sexp {
	if dead {
		return form("#%unreachable", 0)
	}
	return p.form(e)
}

func (p *modulePrinter) definition(f Form) *sexp {
	switch f := f.(type) {
	case *Define:
		if f.single() {
			return p.exprs(form("define", 1, p.binder(f.Vars[0])), f.Value)
		}
		return p.exprs(form("define-values", 1, p.formals(f)), f.Value)
	case *DefineType:
		name := atom(f.Name.Name)
		if f.Params != nil {
			name = list(name).add(typeExpr(f.Params).items...)
		}
		return form("define-type", 1, name, typeExpr(f.Type))
	case *DefineStruct:
		return p.structure(f)
	case *DefineOpaque:
		return form("#%opaque-type", 2, atom(f.Name.Name), p.variable(f.Predicate))
	case *TypedImport:
		return form("require/typed", 1, atom(strconv.Quote(f.Source)), p.binder(f.Var))
	case *DeclareRefinement:
		return form("declare-refinement", 1, p.form(f.Predicate))
	}
	panic("core: a form that the printer does not know")
}

func (d *Define) single() bool { return len(d.Vars) == 1 && d.Rest == nil }

func (p *modulePrinter) formals(d *Define) *sexp { return p.withRest(p.binders(d.Vars), d.Rest) }

func (p *modulePrinter) withRest(s *sexp, rest *Var) *sexp {
	switch {
	case rest == nil:
		return s
	case len(s.items) == 0:
		return p.binder(rest)
	}
	return s.add(atom("."), p.binder(rest))
}

func (p *modulePrinter) let(l *Let) *sexp {
	head, clauses := "let", list()
	if slices.ContainsFunc(l.Bindings, func(d *Define) bool { return !d.single() }) {
		head = "let-values"
	}
	for _, d := range l.Bindings {
		names := p.formals(d)
		if head == "let" {
			names = names.items[0]
		}
		clauses.add(p.exprs(list(names), d.Value))
	}
	return p.body(form(head, 1, clauses), l.Body)
}

func (p *modulePrinter) lambda(l *Lambda) *sexp {
	s := form("case-lambda", 0)
	if len(l.Clauses) == 1 {
		s = form("lambda", 1)
	}
	if l.TypeVars != nil {
		s.add(atom("#:forall"), typeExpr(l.TypeVars)).header += 2
	}
	if len(l.Clauses) == 1 {
		return p.clause(s, l.Clauses[0])
	}
	for _, c := range l.Clauses {
		s.add(p.clause(list(), c))
	}
	return s
}

func (p *modulePrinter) clause(s *sexp, c *Clause) *sexp {
	formals := p.binders(c.Required)
	for _, param := range slices.Concat(c.Optional, c.Keywords) {
		if param.Keyword != nil {
			formals.add(atom("#:" + param.Keyword.Name))
		}
		if name := p.binder(param.Var); param.Default == nil {
			formals.add(name)
		} else {
			formals.add(p.exprs(list(name), param.Default))
		}
	}
	return p.body(s.add(p.withRest(formals, c.Rest)).result(c.Result), c.Body)
}

func (p *modulePrinter) app(a *App) *sexp {
	s := list(p.form(a.Fn))
	if s.items[0].items == nil {
		s.header = 1
	}
	for i, arg := range a.Args {
		if a.Keywords != nil && a.Keywords[i] != nil {
			s.add(atom("#:" + a.Keywords[i].Name))
		}
		s.add(p.form(arg))
	}
	return s
}

func (p *modulePrinter) structure(d *DefineStruct) *sexp {
	s, fields := form("struct", 1), list()
	if d.Params != nil {
		s.add(typeExpr(d.Params)).header++
	}
	if s.add(atom(d.Name)); d.Parent != nil {
		s.add(atom(d.Parent.Name)).header++
	}
	for _, f := range d.Fields {
		field := list(atom(f.Name)).result(f.Type)
		if f.Mutator != nil {
			field.add(atom("#:mutable"))
		}
		if len(field.items) == 1 {
			field = field.items[0]
		}
		fields.add(field)
	}
	if s.add(fields); d.Transparent {
		s.add(atom("#:transparent"))
	}
	if d.Guard != nil {
		p.exprs(s.add(atom("#:guard")), d.Guard)
	}
	for _, property := range d.Properties {
		p.exprs(s.add(atom("#:property")), property.Key, property.Value)
	}
	return s
}

func quoted(v value.Value) *sexp {
	text := printer.Options{}.String(v)
	switch v.Kind() {
	case value.KindPrimitive, value.KindWrapper: // a check that contracts have put in
		return atom(v.AsProcedure().Name)
	case value.KindVoid:
		return form("void", 0)
	case value.KindSymbol, value.KindKeyword, value.KindNull, value.KindPair, value.KindVector:
		return atom("'" + text)
	}
	return atom(text)
}

func typeExpr(t *TypeExpr) *sexp {
	switch t.Shape {
	case TypeIdent:
		return atom(t.Name)
	case TypeLiteral:
		return atom(printer.Options{}.String(t.Datum))
	}
	s := list()
	for _, item := range t.Items {
		s.add(typeExpr(item))
	}
	if t.Tail != nil {
		s.add(atom("."), typeExpr(t.Tail))
	}
	return s
}
