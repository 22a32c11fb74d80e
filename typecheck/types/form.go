package types

import (
	"slices"
)

// This file makes types as they are written. Nothing here looks inside an alias
// or a class, so it is safe to use while those are still being defined.

// Pair makes (Pairof car cdr).
func (u *Universe) Pair(car, cdr Type) Type {
	if car == u.Nothing || cdr == u.Nothing {
		return u.Nothing
	}
	return u.intern(newKey('p').types(car, cdr), func() Type { return &Pair{Car: car, Cdr: cdr} })
}

// ListOf makes (Listof elem).
func (u *Universe) ListOf(elem Type) Type {
	if elem == u.Nothing {
		return u.Null
	}
	return u.intern(newKey('l').types(elem), func() Type { return &List{Elem: elem} })
}

// List makes (List elems ...).
func (u *Universe) List(elems ...Type) Type { return u.ListWithTail(elems, u.Null) }

// ListWithTail makes (List* elems ... tail). A nil tail is Null.
func (u *Universe) ListWithTail(elems []Type, tail Type) Type {
	if tail == nil {
		tail = u.Null
	}
	for _, elem := range slices.Backward(elems) {
		tail = u.Pair(elem, tail)
	}
	return tail
}

// Dotted makes (List pattern ... v).
func (u *Universe) Dotted(pattern Type, v *Var) Type {
	return u.intern(newKey('d').types(pattern, v), func() Type { return &Dotted{Pattern: pattern, Var: v} })
}

// Instance makes the type of the instances of class; with no args, of all of them.
func (u *Universe) Instance(class *Class, args ...Type) Type { return u.instance(class, args) }

func (u *Universe) instance(class *Class, args []Type) *Instance {
	return u.intern(newKey('i').int(class.id).types(args...), func() Type {
		return &Instance{Class: class, Args: append([]Type(nil), args...)}
	}).(*Instance)
}

// Tuple makes the type of the vectors of class that have exactly these elements.
func (u *Universe) Tuple(class *Class, elems []Type) Type {
	return u.intern(newKey('t').int(class.id).types(elems...), func() Type {
		return &Tuple{Class: class, Elems: slices.Clone(elems)}
	})
}

func (u *Universe) having(step Step, t Type) Type {
	if t == u.Nothing {
		return t
	}
	return u.intern(newKey('h').step(step).types(t), func() Type { return &Having{Step: step, Type: t} })
}

// Sequence makes (Sequenceof elems ...).
func (u *Universe) Sequence(elems ...Type) Type { return u.SequenceWithRest(elems, nil) }

// SequenceWithRest makes the type of the sequences whose elements have the values elems, and then those of the list type rest.
func (u *Universe) SequenceWithRest(elems []Type, rest Type) Type {
	fixed, rest := u.peel(rest)
	elems = append(append([]Type{}, elems...), fixed...)
	return u.intern(newKey('q').types(elems...).types(rest), func() Type { return &Sequence{Elems: elems, Rest: rest} })
}

// Parameter makes (Parameterof in out).
func (u *Universe) Parameter(in, out Type) Type {
	return u.intern(newKey('m').types(in, out), func() Type { return &Parameter{In: in, Out: out} })
}

// NewVar makes a type variable.
func (u *Universe) NewVar(name string, dotted bool) *Var {
	v := &Var{node: node{u: u, id: u.nextID()}, Name: name, Dotted: dotted}
	v.free = []*Var{v}
	return v
}

// AsTypes returns vars as a slice of types.
func AsTypes(vars []*Var) []Type {
	ts := make([]Type, len(vars))
	for i, v := range vars {
		ts[i] = v
	}
	return ts
}

// NewOpaque makes a subset of bound that is unrelated to all others.
func (u *Universe) NewOpaque(name string, bound Type) *Opaque {
	return &Opaque{node{u: u, id: u.nextID()}, name, bound}
}

// Poly makes (All (vars ...) body).
func (u *Universe) Poly(vars []*Var, body Type) Type {
	if len(vars) == 0 {
		return body
	}
	Seal(vars)
	return u.intern(newKey('a').types(AsTypes(vars)...).types(body), func() Type {
		return &Poly{Vars: slices.Clone(vars), Body: body}
	})
}

// Rec makes (Rec v body), in which v must occur only inside constructors.
func (u *Universe) Rec(v *Var, body Type) Type {
	if !Mentions(body, v) {
		return body
	}
	return u.intern(newKey('r').types(v, body), func() Type { return &Rec{Var: v, Body: body} })
}

// NewAlias declares an alias. The caller sets its Body before asking anything about its uses.
func (u *Universe) NewAlias(name string, params []*Var, captured int) *Alias {
	return &Alias{Name: name, Params: params, Captured: captured, generic: generic{id: u.nextID()}}
}

// Named makes a use of alias. The argument for a dotted parameter is a list type.
func (u *Universe) Named(alias *Alias, args ...Type) Type {
	return u.intern(newKey('n').int(alias.id).types(args...), func() Type {
		return &Named{Alias: alias, Args: slices.Clone(args)}
	})
}

// Union makes (U members ...). Unlike Join, it keeps members that others include.
func (u *Universe) Union(members ...Type) Type {
	if len(members) == 1 {
		return members[0]
	}
	var flat []Type
	var scalars []Scalars
	basicAt := 0
	for _, t := range flatten(members, func(t *Union) []Type { return t.Members }) {
		if b, ok := t.(*Basic); !ok {
			flat = append(flat, t)
		} else if !b.IsEmpty() {
			if scalars = append(scalars, b.Scalars); len(scalars) == 1 {
				basicAt = len(flat)
			}
		}
	}
	if len(scalars) > 0 {
		flat = slices.Insert(flat, basicAt, u.Basic(unionOf(scalars)))
	}
	switch {
	case slices.Contains(flat, u.Error):
		return u.Error
	case slices.Contains(flat, u.Any):
		return u.Any
	case len(flat) == 0:
		return u.Nothing
	case len(flat) == 1:
		return flat[0]
	}
	return u.intern(newKey('u').types(flat...), func() Type { return &Union{Members: flat} })
}

// Intersection makes (∩ members ...). Unlike Meet, it hardly simplifies.
func (u *Universe) Intersection(members ...Type) Type {
	flat := flatten(members, func(t *Intersection) []Type { return t.Members })
	flat = slices.DeleteFunc(flat, func(t Type) bool { return t == u.Any })
	switch {
	case slices.Contains(flat, u.Error):
		return u.Error
	case slices.Contains(flat, u.Nothing):
		return u.Nothing
	case len(flat) == 0:
		return u.Any
	case len(flat) == 1:
		return flat[0]
	}
	return u.intern(newKey('x').types(flat...), func() Type { return &Intersection{Members: flat} })
}

// flatten splices in the members of each T among ts, and drops repetitions.
func flatten[T Type](ts []Type, members func(T) []Type) []Type {
	flat := make([]Type, 0, len(ts))
	for _, t := range ts {
		if nested, ok := t.(T); ok {
			flat = append(flat, members(nested)...)
		} else {
			flat = append(flat, t)
		}
	}
	if len(flat) <= smallUnion {
		kept := flat[:0]
		for _, t := range flat {
			if !slices.Contains(kept, t) {
				kept = append(kept, t)
			}
		}
		return kept
	}
	seen := make(map[*node]bool, len(flat))
	return slices.DeleteFunc(flat, func(t Type) bool {
		repeated := seen[t.info()]
		seen[t.info()] = true
		return repeated
	})
}

// smallUnion is the size up to which a linear search beats a table.
const smallUnion = 32

func (t *Union) has(member Type) bool {
	if len(t.Members) <= smallUnion {
		return slices.Contains(t.Members, member)
	}
	if t.index == nil {
		t.index = make(map[Type]bool, len(t.Members))
		for _, m := range t.Members {
			t.index[m] = true
		}
	}
	return t.index[member]
}

// Negation makes (Not t).
func (u *Universe) Negation(t Type) Type { return u.negation(t, false) }

func (u *Universe) negation(t Type, literal bool) Type {
	switch t {
	case u.Any:
		return u.Nothing
	case u.Nothing:
		return u.Any
	case u.Error:
		return t
	}
	if n, ok := t.(*Negation); ok && n.literal == literal {
		return n.Of
	}
	return u.intern(newKey('!').types(t).flag(literal), func() Type { return &Negation{Of: t, literal: literal} })
}

// Func makes the type of the procedures that obey all of arrows.
func (u *Universe) Func(arrows ...*Arrow) Type { return u.function(arrows, nil) }

// WithRule returns the function type t, its results sharpened by rule. Any other type stays as it is.
func (u *Universe) WithRule(t Type, rule *Rule) Type {
	if f, ok := t.(*Func); ok {
		return u.function(f.Arrows, rule)
	}
	return t
}

func (u *Universe) function(arrows []*Arrow, rule *Rule) Type {
	k := newKey('f').int(len(arrows))
	own := make([]*Arrow, len(arrows))
	for i, a := range arrows {
		own[i] = u.canonicalArrow(*a)
		k = k.arrow(own[i])
	}
	if rule != nil {
		k = k.text(rule.Name)
	}
	return u.intern(k, func() Type { return &Func{Arrows: own, Rule: rule} })
}

// canonicalArrow moves the fixed part of a rest list among the parameters.
func (u *Universe) canonicalArrow(a Arrow) *Arrow {
	var fixed []Type
	if len(a.Optional) == 0 || a.Rest == u.Null {
		fixed, a.Rest = u.peel(a.Rest)
	}
	a.Params, a.Optional = slices.Concat(a.Params, fixed), slices.Clone(a.Optional)
	a.Keywords = slices.SortedFunc(slices.Values(a.Keywords), byName)
	a.Result = u.canonicalResult(a.Result)
	return &a
}

func (u *Universe) canonicalResult(r Result) Result {
	if r.Rest == u.Nothing {
		return Returns(u.Nothing)
	}
	fixed, rest := u.peel(r.Rest)
	return Result{Values: slices.Concat(r.Values, Returns(fixed...).Values), Rest: rest}
}

// peel splits off the pairs with which t is written. It gives nil for a tail of Null.
func (u *Universe) peel(t Type) (fixed []Type, tail Type) {
	for p, ok := t.(*Pair); ok; p, ok = t.(*Pair) {
		fixed, t = append(fixed, p.Car), p.Cdr
	}
	if t == u.Null {
		return fixed, nil
	}
	return fixed, t
}

// Predicate makes (-> Any Boolean : t).
func (u *Universe) Predicate(t Type) Type {
	test := Value{Type: u.Boolean, Then: Is{Type: t}, Else: Is{Type: u.Negation(t)}}
	return u.Func(&Arrow{Params: []Type{u.Any}, Result: Result{Values: []Value{test}}})
}

// AnyValues returns the Result that every other fits.
func (u *Universe) AnyValues() Result { return Result{Rest: u.ListOf(u.Any)} }

func (k key) arrow(a *Arrow) key {
	k = k.types(a.Params...).types(a.Optional...).types(a.Rest, a.Result.Rest).int(len(a.Keywords))
	for _, kw := range a.Keywords {
		k = k.text(kw.Name).types(kw.Type).flag(kw.Required)
	}
	k = k.int(len(a.Result.Values))
	for _, v := range a.Result.Values {
		k = k.types(v.Type).prop(v.Then).prop(v.Else).flag(v.Object != nil)
		if v.Object != nil {
			k = k.object(*v.Object)
		}
	}
	return k
}

func (k key) prop(p Prop) key {
	var parts []Prop
	switch p := p.(type) {
	case Is:
		return append(k, ':').object(p.Object).types(p.Type)
	case And:
		k, parts = append(k, '&'), p
	case Or:
		k, parts = append(k, '|'), p
	}
	k = k.int(len(parts))
	for _, part := range parts {
		k = k.prop(part)
	}
	return k
}

func (k key) object(o Object) key {
	k = k.int(o.Param).int(len(o.Path))
	for _, step := range o.Path {
		k = k.step(step)
	}
	return k
}

func (k key) step(s Step) key {
	k = append(k, byte(s.Kind))
	if s.Kind == Field {
		k = k.int(s.Class.id).int(s.Index)
	}
	return k.types(s.Label)
}
