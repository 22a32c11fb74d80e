package typesyntax

import (
	"fmt"
	"slices"

	"github.com/tscheme/tscheme/expander/core"
	"github.com/tscheme/tscheme/typecheck/types"
)

// Definitions may refer to each other in any order and across modules, so each
// is given a meaning when it is first mentioned. Nothing looks inside one until
// the outermost call of the Parser ends; then all that it mentioned are completed and checked.

// A definition is an alias, a struct or an opaque type.
type definition struct {
	form     core.Form
	name     string
	scope    *Scope
	captured []*types.Var // the variables of scope
	own      []*types.Var // its written parameters
	started  bool

	alias  *types.Alias
	class  *types.Class
	opaque *types.Opaque
	// whole is set for an alias defined as (All (a ...) T). That may be applied
	// like a constructor, and also used alone as a polymorphic type.
	whole *types.Alias
}

// enter begins a call from outside, and returns what ends it.
func (p *Parser) enter() (leave func()) {
	p.depth++
	return func() {
		if p.depth == 1 {
			p.finish()
		}
		p.depth--
	}
}

func (p *Parser) finish() {
	for i := 0; i < len(p.unfinished); i++ {
		p.start(p.unfinished[i])
	}
	mentioned := p.unfinished
	p.unfinished = nil
	p.checkRecursion(mentioned)
	for _, d := range mentioned {
		if def, ok := d.form.(*core.DefineStruct); ok {
			p.checkUnsetFields(def, d.class)
		}
	}
}

// Declare defines the types of one body, in the scope of its type variables.
func (p *Parser) Declare(forms []core.Form, scope *Scope) {
	defer p.enter()()
	for _, form := range forms {
		switch form.(type) {
		case *core.DefineType, *core.DefineStruct, *core.DefineOpaque:
			if d := p.definitions[form]; d == nil || !slices.Equal(d.captured, scope.vars()) {
				p.declare(form, scope)
			}
		}
	}
}

func (p *Parser) declare(form core.Form, scope *Scope) *definition {
	d := &definition{form: form, scope: scope, captured: scope.vars()}
	switch form := form.(type) {
	case *core.DefineType:
		d.name, d.own = form.Name.Name, p.Vars(form.Params)
		if form.Params == nil && allBody(form.Type) != nil {
			d.own, d.whole = p.Vars(form.Type.Items[1]), p.u.NewAlias(d.name, d.captured, len(d.captured))
		}
		d.alias = p.u.NewAlias(d.name, slices.Concat(d.captured, d.own), len(d.captured))
	case *core.DefineStruct:
		d.name, d.own = form.Name, p.Vars(form.Params)
		if form.Type != nil {
			d.name = form.Type.Name
		}
		d.class = p.u.NewStruct(d.name, slices.Concat(d.captured, d.own), len(d.captured))
		p.structs[d.class] = form
	case *core.DefineOpaque:
		d.name, d.opaque = form.Name.Name, p.u.NewOpaque(form.Name.Name, p.u.Any)
		p.opaques[form.Predicate] = d.opaque
	}
	p.definitions[form], p.unfinished = d, append(p.unfinished, d)
	return d
}

func (p *Parser) definitionOf(form core.Form) *definition {
	d := p.definitions[form]
	if d == nil {
		d = p.declare(form, nil)
	}
	// A Rec around an alias needs its body at once, and any arguments need the sorts of its parameters.
	// A struct with a parent waits, since that may be in the middle of mentioning it.
	if def, ok := form.(*core.DefineStruct); !ok || def.Parent == nil && def.Params != nil {
		p.start(d)
	}
	return d
}

func (p *Parser) start(d *definition) {
	if d.started {
		return
	}
	d.started = true
	defer types.Seal(d.own)
	scope := d.scope.binding(d.own)
	switch form := d.form.(type) {
	case *core.DefineType:
		if form.Params == nil && d.scope.lookup(form.Type.Name) == nil && p.constructorNamed(form.Type) != nil {
			d.alias.Body = p.u.Any // never used, since each mention goes to the constructor
			break
		}
		if d.whole == nil {
			d.alias.Body = p.parse(form.Type, scope)
			break
		}
		d.alias.Body = p.parse(allBody(form.Type), scope)
		d.whole.Body = p.u.Poly(d.own, p.u.Named(d.alias, p.u.Themselves(d.alias.Params)...))
	case *core.DefineStruct:
		p.defineStruct(d, form, scope)
	}
}

// constructorNamed follows definitions such as (define-type Many Listof) from e
// to the name of a type constructor. It returns nil if they lead to a type.
func (p *Parser) constructorNamed(e *core.TypeExpr) *core.TypeExpr {
	for seen := []*core.TypeExpr{}; e.Shape == core.TypeIdent && !slices.Contains(seen, e); {
		if e.Type == nil || e.Type.Builtin {
			if name := builtinName(e); IsBuiltin(name) && p.u.Base(name) == nil && name != "AnyValues" {
				return e
			}
			break
		}
		switch def := e.Type.Def.(type) {
		case *core.DefineStruct:
			if def.Params != nil && len(def.Params.Items) > 0 {
				return e
			}
		case *core.DefineType:
			if def.Params != nil || allBody(def.Type) != nil {
				return e
			}
			seen, e = append(seen, e), def.Type
			continue
		}
		break
	}
	return nil
}

// bare returns the type that the name e of d means without arguments.
func (p *Parser) bare(e *core.TypeExpr, d *definition) types.Type {
	switch {
	case d.opaque != nil:
		return d.opaque
	case d.whole != nil:
		return p.u.Named(d.whole, p.u.Themselves(d.captured)...)
	case len(d.own) > 0:
		return p.refuse(fault(TypeArguments, e, e.Name+" takes "+typeArguments(len(d.own))).
			WithHint(fmt.Sprintf("write %s", p.use(d, p.u.Themselves(d.own)))))
	}
	return p.use(d, nil)
}

func (p *Parser) applied(e *core.TypeExpr, d *definition, scope *Scope) types.Type {
	n := len(d.own)
	switch {
	case n == 0 && len(e.Items) == 1 && d.alias != nil && d.form.(*core.DefineType).Params != nil:
		return p.use(d, nil)
	case n == 0:
		return p.wrongCount(e, 0)
	case !d.own[n-1].Dotted && len(e.Items)-1 != n:
		return p.wrongCount(e, n)
	case !d.own[n-1].Dotted:
		args := make([]types.Type, n)
		for i, v := range d.own {
			args[i] = p.argument(e.Items[i+1], v.Sort, scope)
		}
		if why := p.u.Inadmissible(d.own, types.Bind(d.own, args), true); why != "" {
			return p.refuse(fault(WrongKind, e, e.Items[0].Name+" cannot take these arguments").WithLabel(why))
		}
		return p.use(d, args)
	}
	args, rest := p.sequence(e.Items[1:], scope)
	if len(args) < n-1 {
		return p.refuse(fault(TypeArguments, e, e.Items[0].Name+" takes at least "+typeArguments(n-1)))
	}
	return p.use(d, append(args[:n-1:n-1], p.u.ListWithTail(args[n-1:], rest)))
}

func (p *Parser) use(d *definition, args []types.Type) types.Type {
	args = append(p.u.Themselves(d.captured), args...)
	if d.class != nil {
		return p.u.Instance(d.class, args...)
	}
	return p.u.Named(d.alias, args...)
}

// Opaque returns the type that def defines.
func (p *Parser) Opaque(def *core.DefineOpaque) *types.Opaque {
	defer p.enter()()
	return p.definitionOf(def).opaque
}
