package typecheck

import (
	"cmp"
	"slices"

	"github.com/tscheme/tscheme/expander/core"
	"github.com/tscheme/tscheme/occurrence"
	"github.com/tscheme/tscheme/typecheck/types"
)

// A binding is what the checker knows of a variable. Each check of a binding form makes new ones.
type binding struct {
	typ    types.Type         // nil while it is still to be inferred
	object *occurrence.Object // nil if the variable is assigned
	cell   *cell              // nil unless it is assigned
	source provenance
	// callee takes over the calls of a loop's name or of a continuation.
	callee func(*call) judgement
	// sink gathers the yields of an iterator.
	sink *sink
	// reveals is the visible predicate of any call, for a procedure that tests the variables around it.
	reveals *term
	// captured says that a procedure entered at the REPL relies on typ.
	captured bool
}

// A provenance says how a variable came by its type, where a message should explain that.
type provenance uint8

const (
	plainly    provenance = iota
	byDefault             // it is a parameter with no annotation
	byFixpoint            // it is a loop variable with no annotation
)

// lookup returns the binding of v, or nil if no typed code defines it.
func (c *Checker) lookup(v *core.Var) *binding {
	if b := c.bindings[v]; b != nil {
		return b
	}
	var t types.Type
	trusted := v.Builtin != nil || v.Module != nil && (v.Module.Library || v.Module.Interactive && v.Module.Checked())
	switch {
	case !trusted:
	case v.Struct != nil:
		t = c.syntax.StructBindings(v.Struct)[v]
	case v.Builtin != nil:
		t = c.syntax.Decl(v.Builtin)
	case v.Type != nil:
		t = c.syntax.Type(v.Type, nil)
	}
	if t == nil {
		return nil
	}
	b := &binding{typ: t}
	c.bindings[v] = b
	return b
}

// reference is the rule for a variable.
func (c *checker) reference(e *core.Ref) term {
	b := c.lookup(e.Var)
	if b == nil || b.typ == nil {
		return term{typ: c.untyped(e, b)}
	}
	t := term{typ: b.typ, object: b.object}
	if m := e.Var.Module; m != nil && m.Interactive {
		t.object = c.interactiveObject(e.Var, b)
	}
	if b.cell != nil && b.cell.frame == c.frame {
		t.object = &c.frame.versions[b.cell.slot].Object
	}
	if t.object != nil {
		t.typ = c.env.TypeOf(t.object)
	}
	if len(c.refinements) > 0 {
		if r := c.refinements[e.Var]; r != nil {
			t = term{typ: r.predicate}
		}
	}
	if c.OnOccurrence != nil {
		c.visited(visit{expr: e, have: t.typ, want: b.typ})
	}
	return t
}

// untyped returns the type of a variable that has none yet, or none at all.
func (c *checker) untyped(e *core.Ref, b *binding) types.Type {
	v := e.Var
	name := nameOf(e, v.Name)
	switch {
	case b != nil:
		c.errorf(CannotInfer, e.Span, "cannot infer the type of %s, which depends on itself", name).
			WithHint("declare it, as in (: " + name + " TYPE)")
	case v.Module != nil && !v.Module.Checked():
		if c.module.Typing == core.Gradual {
			return c.u.Unknown
		}
		c.errorf(UntypedImport, e.Span, "%s comes from the untyped module %s", name, v.Module.Name).
			WithLabel("it has no type").
			WithHint("import it with require/typed, as in (require/typed MODULE [" + name + " TYPE])")
	default:
		c.errorf(CannotInfer, e.Span, "%s has no type yet", name).
			WithHint("declare it first, as in (: " + name + " TYPE)")
	}
	return c.u.Error
}

// A scope is the extent of a group of local variables.
type scope struct {
	point     *occurrence.Point
	cells     int
	variables []*occurrence.Variable
	// The assigned variables whose types are inferred, and what those had grown to before this round.
	growing []*cell
	reached map[*core.Var]types.Type
	round   int
}

func (c *checker) openScope() scope { return scope{point: c.env.Here(), cells: len(c.frame.cells)} }

// closeScope ends s, and returns j without the objects that end with it.
func (c *checker) closeScope(s scope, j judgement) judgement {
	c.env.MoveTo(s.point)
	c.frame.cells, c.frame.versions = c.frame.cells[:s.cells:s.cells], c.frame.versions[:s.cells:s.cells]
	for _, v := range s.variables {
		v.Retire()
	}
	if j.several == nil {
		j.term = c.outlive(j.term)
		return j
	}
	terms := make([]term, len(j.several.terms))
	for i, t := range j.several.terms {
		terms[i] = c.outlive(t)
	}
	j.several = &several{terms, j.several.rest}
	return j
}

// outlive keeps the visible predicate of t when its object has left scope.
func (c *checker) outlive(t term) term {
	if t.object != nil && t.object.InScope() == nil {
		t.then, t.els = c.visible(t)
		t.object = nil
	}
	return t
}

// bindValue binds v to a value. If that has an object, v is an alias for it.
func (c *checker) bindValue(s *scope, v *core.Var, t term) *binding {
	b := &binding{typ: t.typ}
	if !v.Assigned {
		b.reveals = t.reveals
	}
	c.setBinding(v, b)
	switch o := t.object.InScope(); {
	case v.Assigned:
		c.newCell(s, v, b, t.typ)
	case o != nil && !o.IsLength() && c.env.TypeOf(o) == t.typ:
		b.object = o
	default:
		variable := c.env.NewVariable(t.typ)
		if o.IsLength() {
			variable.Measure(o)
		} else if o != nil || t.then != nil || t.els != nil {
			variable.Remember(c.visible(t))
		}
		b.object = &variable.Object
		s.variables = append(s.variables, variable)
	}
	return b
}

// bindDeclared binds v at a type that does not depend on its value.
func (c *checker) bindDeclared(s *scope, v *core.Var, t types.Type) *binding {
	return c.bindValue(s, v, term{typ: t})
}

func (c *checker) setBinding(v *core.Var, b *binding) {
	if c.module.Interactive && v.Module != nil {
		earlier := c.bindings[v]
		c.onRollback(func() { c.bindings[v] = earlier })
	}
	c.bindings[v] = b
}

// declaredGoal returns the goal that v's annotation sets, or nil.
func (c *checker) declaredGoal(v *core.Var) *goal {
	if v.Type == nil {
		return nil
	}
	return definitionGoal(v, c.syntax.Type(v.Type, c.scope))
}

func definitionGoal(v *core.Var, t types.Type) *goal {
	d := demand{role: asDefinition, subject: v.Name}
	if v.Type != nil {
		d.origin = v.Type.Span
	}
	if v.Hidden {
		d.role, d.subject = asAnnotation, ""
	}
	return newGoal(t, d)
}

// initialise checks the value of d, and returns a term for each variable.
// declared gives the goal for a variable, or nil.
func (c *checker) initialise(d *core.Define, declared func(*core.Var) *goal) ([]term, *occurrence.Prop) {
	if len(d.Vars) == 1 && d.Rest == nil {
		g := declared(d.Vars[0])
		j := c.definedValue(d.Value, cmp.Or(g, c.destinies[d.Vars[0]]))
		return []term{c.asDeclared(j.term, g)}, j.after
	}
	goals := make([]*goal, len(d.Vars))
	var hints []types.Type
	for i, v := range d.Vars {
		if goals[i] = declared(v); goals[i] != nil {
			hints = append(hints, goals[i].single())
		}
	}
	var g *goal
	if len(hints) == len(d.Vars) && d.Rest == nil {
		g = &goal{Result: types.Returns(hints...)}
	} else if d.Rest == nil && (c.module.Typing == core.Gradual || c.callsUnknown(d.Value)) {
		g = unknownGoal(c.u, len(d.Vars))
	}
	j := c.check(d.Value, g)
	if d.Rest == nil {
		j = c.counted(j, len(d.Vars))
	}
	terms := c.spreadValues(d, j)
	for i, g := range goals {
		if g != nil {
			terms[i] = c.asDeclared(c.fitValue(slot{d.Value, i, len(goals)}, terms[i], nil, g.Values[0], g), g)
		}
	}
	return terms, j.after
}

// asDeclared gives a value the type of its variable's annotation, if there is one.
func (c *checker) asDeclared(t term, g *goal) term {
	if g == nil || t.typ == g.single() {
		return t
	}
	then, els := c.visible(t)
	return term{typ: g.single(), then: assumable(then), els: assumable(els)}
}

// spreadValues deals the values of j out to the variables of d.
func (c *checker) spreadValues(d *core.Define, j judgement) []term {
	terms, rest := j.terms()
	n := len(d.Vars)
	filler := c.u.Error
	switch {
	case !j.returns():
		filler = c.u.Nothing
	case j.typ == c.u.Error:
	case d.Rest == nil && rest == nil && len(terms) == n:
		return terms
	case d.Rest != nil && len(terms) >= n:
		if rest == nil {
			rest = c.u.Null
		}
		return append(terms[:n:n], term{typ: c.u.ListWithTail(typesOf(terms[n:]), rest)})
	default:
		c.wrongCount(d.Value, j, n, d.Rest != nil)
	}
	terms = make([]term, len(definedBy(d)))
	for i := range terms {
		terms[i].typ = filler
	}
	return terms
}

func typesOf(terms []term) []types.Type {
	ts := make([]types.Type, len(terms))
	for i, t := range terms {
		ts[i] = t.typ
	}
	return ts
}

// noteDestiny lets the goal of a body guide the definition of the variable that it ends by
// returning. So a table that is made, filled and returned has the type that it is returned at.
func (c *checker) noteDestiny(body core.Expr, g *goal) {
	if block, ok := body.(*core.Block); ok {
		body = block.Result
	}
	ref, ok := body.(*core.Ref)
	if !ok || ref.Var.Module != nil || ref.Var.Hidden {
		return
	}
	delete(c.destinies, ref.Var)
	if want := g.single(); want != nil && !slices.ContainsFunc(c.u.Members(want), func(member types.Type) bool {
		_, object := member.(*types.Instance)
		return !object && !c.isScalar(member)
	}) {
		c.destinies[ref.Var] = hint(want)
	}
}

func (c *checker) let(e *core.Let, g *goal) judgement {
	c.noteDestiny(e.Body, g)
	defer c.env.MoveTo(c.env.Here())
	var after *occurrence.Prop
	values := make([][]term, len(e.Bindings))
	for i, d := range e.Bindings {
		terms, returned := c.initialise(d, c.declaredGoal)
		if after = occurrence.And(after, c.proceed(d.Value, returned)); after == occurrence.Absurd {
			return c.never()
		}
		values[i] = terms
	}
	return c.inScope(func(s *scope) judgement {
		for i, d := range e.Bindings {
			for k, v := range definedBy(d) {
				c.bindInferred(s, v, values[i][k])
			}
		}
		return c.check(e.Body, g)
	}).following(after)
}
