package expander

import (
	"github.com/tscheme/tscheme/expander/core"
	"github.com/tscheme/tscheme/expander/syntax"
	"github.com/tscheme/tscheme/internal/source"
)

// A binding is what an identifier means. It may mean several things at once:
// the name of a struct is a constructor, a type and a description of the struct.
type binding struct {
	id        *Syntax // that defines it; nil for a built-in
	name      string
	variable  *core.Var
	form      *formDecl
	macro     *macro
	typeName  *core.TypeName
	structure *core.DefineStruct
	family    []*binding // what the definition of the struct binds
	pattern   *patternVariable
	generic   *generic
	matcher   *macro // of define-match-expander

	home      *module // where it is defined at module level; nil for a local or a built-in
	extent    *extent // of the form that binds a local
	phase     int
	parameter bool // syntax-parameterize may replace its macro
	ahead     bool // its variable is mentioned or declared, but not yet defined

	// An R7RS program may define a name again. Forms before position since mean the previous binding.
	previous *binding
	since    int
}

// Name implements syntax.Meaning.
func (b *binding) Name() string { return b.name }

// lookup returns the binding of the identifier id, or nil.
func (x *Expander) lookup(id *Syntax) *binding { return x.current(id.Resolve()) }

func (x *Expander) current(e syntax.Entry) *binding {
	b, _ := e.Meaning.(*binding)
	for b != nil && b.previous != nil && b.home == x.module && b.since > x.position {
		b = b.previous
	}
	return b
}

// headOf returns the binding of the identifier that the list s starts with, or nil.
func (x *Expander) headOf(s *Syntax) *binding {
	if head := s.Head(); head != nil {
		return x.lookup(head)
	}
	return nil
}

// formOf returns the built-in form that s is a use of, or nil.
func (x *Expander) formOf(s *Syntax) *formDecl {
	if b := x.headOf(s); b != nil {
		return b.form
	}
	return nil
}

// builtinName returns the exported name of the built-in form or value that s
// refers to, however it was renamed. An unbound identifier gives its own
// spelling, and anything else "".
func (x *Expander) builtinName(s *Syntax) string {
	if s == nil || !s.IsIdentifier() {
		return ""
	}
	switch b := x.lookup(s); {
	case b == nil:
		return s.Name()
	case b.form != nil, b.variable != nil && b.variable.Builtin != nil:
		return b.name
	}
	return ""
}

// is reports whether s is the auxiliary word name, such as else or =>.
func (x *Expander) is(s *Syntax, name string) bool { return x.builtinName(s) == name }

// structOf returns the struct that the identifier id names, or nil.
func (x *Expander) structOf(id *Syntax) *core.DefineStruct {
	b := x.lookupAmong(id, func(b *binding) bool { return b.structure != nil })
	if b == nil {
		return nil
	}
	x.need(b)
	x.mention(id, b)
	return b.structure
}

// lookupAmong is lookup, looking past the bindings that are not wanted.
func (x *Expander) lookupAmong(id *Syntax, wanted func(*binding) bool) *binding {
	return x.current(id.ResolveAmong(func(m syntax.Meaning) bool { return wanted(m.(*binding)) }))
}

// A scope is the region of one binding form. Whatever is to see its variables
// must be passed through it, and expanded after they are bound. Binding a name
// again hides the earlier one from then on, so one scope serves a whole let*.
type scope struct {
	x *Expander
	*syntax.Scope
}

func (x *Expander) newScope() scope {
	return scope{x, x.world.NewScope(syntax.Local)}
}

// An extent is the time for which a form is being expanded. Only a transformer
// that keeps an identifier from one use to another can mention a local after that.
type extent struct{ over bool }

func (x *Expander) currentExtent() *extent {
	if x.extent == nil {
		x.extent = new(extent)
	}
	return x.extent
}

// bind binds the name of b to a new variable.
func (sc scope) bind(b binder) *core.Var {
	v := &core.Var{Name: b.id.Name(), Span: b.id.Span, Type: sc.x.annotation(b.typ)}
	sc.alias(b.id, v)
	return v
}

// alias binds id to a variable that exists.
func (sc scope) alias(id *Syntax, v *core.Var) { sc.declare(id).variable = v }

// declare binds id, and returns the binding for the caller to give it a meaning.
func (sc scope) declare(id *Syntax) *binding {
	b := &binding{id: id, name: id.Name(), phase: sc.x.phase, extent: sc.x.currentExtent()}
	id.Add(sc.Scope).Bind(b, b.phase)
	sc.x.mention(id, b)
	return b
}

// expr expands an expression that lies in the scope.
func (sc scope) expr(s *Syntax) core.Expr { return sc.x.expr(s.Add(sc.Scope)) }

// body expands the body of the form s, which lies in the scope.
func (sc scope) body(s *Syntax, forms []*Syntax) core.Expr {
	return sc.x.body(s, syntax.AddAll(forms, sc.Scope))
}

// distinct complains of each name that the form s binds twice.
func (x *Expander) distinct(s *Syntax, binders []binder) {
	if len(binders) < 2 {
		return
	}
	seen := make(map[syntax.Key]*Syntax, len(binders))
	for _, b := range binders {
		if first := seen[b.id.Key()]; first != nil {
			x.complain(syntaxError(codeDuplicate, b.id, "%s binds %s twice", formName(s), b.id.Name()).
				WithRelated(first.Span, "the first is here"))
		}
		seen[b.id.Key()] = b.id
	}
}

// place returns where b is defined, if that is known.
func (b *binding) place() source.Span {
	switch {
	case b.id == nil:
		return source.Span{}
	case written(b.id).Known():
		return written(b.id)
	}
	return b.id.Span
}
