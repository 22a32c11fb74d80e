package types

import (
	"cmp"
	"slices"
	"strconv"
	"strings"
)

func (t *Special) String() string      { return t.name }
func (t *Var) String() string          { return t.Name }
func (t *Opaque) String() string       { return t.Name }
func (t *Basic) String() string        { return show(t) }
func (t *Pair) String() string         { return show(t) }
func (t *List) String() string         { return show(t) }
func (t *Dotted) String() string       { return show(t) }
func (t *Instance) String() string     { return show(t) }
func (t *Tuple) String() string        { return show(t) }
func (t *Having) String() string       { return show(t) }
func (t *Sequence) String() string     { return show(t) }
func (t *Parameter) String() string    { return show(t) }
func (t *Func) String() string         { return show(t) }
func (t *Poly) String() string         { return show(t) }
func (t *Union) String() string        { return show(t) }
func (t *Intersection) String() string { return show(t) }
func (t *Negation) String() string     { return show(t) }
func (t *Rec) String() string          { return show(t) }
func (t *Named) String() string        { return show(t) }

// String gives the values of r as they are written after an arrow, without latent predicates.
func (r Result) String() string { return (&writer{room: maxShown}).result(r) }

// String gives a as a function type.
func (a *Arrow) String() string { return (&writer{room: maxShown}).arrow(a) }

// maxShown is the number of parts after which a type is cut short, since shared parts can make its text exponential.
const maxShown = 400

func show(t Type) string {
	w := writer{room: maxShown, taken: mapped(t.info().free, (*Var).String)}
	return w.write(t)
}

type writer struct {
	room  int
	names map[*Var]string // of the bound variables, which must not hide one another
	taken []string
}

func form(head string, parts ...string) string {
	return "(" + strings.Join(append([]string{head}, parts...), " ") + ")"
}

func (w *writer) each(ts []Type) []string {
	var parts []string
	for _, t := range ts {
		if parts = append(parts, w.write(t)); w.room < 0 {
			break
		}
	}
	return parts
}

func (w *writer) write(t Type) string {
	if w.room--; w.room < 0 {
		return "…"
	}
	switch t := t.(type) {
	case *Basic:
		if t.kinds&kindMissing != 0 && Type(t) != t.u.Missing {
			return form("Maybe", w.write(t.u.without(t, t.u.Missing)))
		}
		return union(w.scalars(t))
	case *Pair:
		return w.pair(t)
	case *List:
		return form("Listof", w.write(t.Elem))
	case *Dotted:
		return form("List", w.dotted(t))
	case *Instance:
		return w.instance(t)
	case *Tuple:
		return form(strings.TrimSuffix(t.Class.Name, "of"), w.each(t.Elems)...)
	case *Having:
		return form("Having", t.Step.String(), w.write(t.Type))
	case *Sequence:
		if t.Elems == nil {
			return "SequenceTop"
		}
		return form("Sequenceof", append(w.each(t.Elems), w.rest(t.Rest)...)...)
	case *Parameter:
		return form("Parameterof", w.each(slices.Compact([]Type{t.In, t.Out}))...)
	case *Func:
		if len(t.Arrows) == 1 {
			return w.arrow(t.Arrows[0])
		}
		return form("case->", mapped(t.Arrows, w.arrow)...)
	case *Poly:
		return w.binder("All", t.Vars, t.Body)
	case *Rec:
		return w.binder("Rec", []*Var{t.Var}, t.Body)
	case *Var:
		return pick(t.Sort == LabelSort, form("Label", w.variable(t)), w.variable(t))
	case *Record:
		return w.row("Record", t.Row)
	case *Variant:
		return w.row("Variant", t.Row)
	case *Mapped:
		return form(pick(t.From, "From", "To"), w.write(t.Arg), w.write(t.Row))
	case *Union:
		return union(w.members(t))
	case *Intersection:
		return w.intersection(t)
	case *Negation:
		return form("Not", w.write(t.Of))
	case *Named:
		return w.applied(t.Alias.Name, t.Alias.Params[t.Alias.Captured:], t.Args[t.Alias.Captured:])
	}
	return t.String()
}

func (w *writer) variable(v *Var) string { return cmp.Or(w.names[v], v.Name) }

func union(members []string) string {
	switch len(members) {
	case 0:
		return "Nothing"
	case 1:
		return members[0]
	}
	return form("U", members...)
}

func (w *writer) binder(head string, vars []*Var, body Type) string {
	outer := w.taken
	defer func() { w.taken = outer }()
	if w.names == nil {
		w.names = make(map[*Var]string)
	}
	var names []string
	for _, v := range vars {
		name := v.Name
		for n := 1; slices.Contains(w.taken, name); n++ {
			name = v.Name + strconv.Itoa(n)
		}
		previous, shadows := w.names[v]
		defer func() { w.names[v] = pick(shadows, previous, v.Name) }()
		w.names[v], w.taken = name, append(slices.Clip(w.taken), name)
		names = append(names, name+pick(v.Dotted, " ...", ""))
	}
	if head == "Rec" {
		return form(head, names[0], w.write(body))
	}
	return form(head, "("+strings.Join(names, " ")+")", w.write(body))
}

func (w *writer) dotted(t *Dotted) string { return w.write(t.Pattern) + " ... " + w.write(t.Var) }

func (w *writer) pair(t *Pair) string {
	fixed, tail := t.u.peel(t)
	if d, ok := tail.(*Dotted); ok {
		return form("List", append(w.each(fixed), w.dotted(d))...)
	}
	if tail == nil {
		return form("List", w.each(fixed)...)
	}
	return form(pick(len(fixed) == 1, "Pairof", "List*"), w.each(append(fixed, tail))...)
}

func (w *writer) applied(name string, params []*Var, args []Type) string {
	if len(params) == 0 {
		return name
	}
	last := len(params) - 1
	if !params[last].Dotted {
		return form(name, w.each(args)...)
	}
	fixed, tail := params[last].u.peel(args[last])
	return form(name, slices.Concat(w.each(args[:last]), w.each(fixed), w.rest(tail))...)
}

func (w *writer) instance(t *Instance) string {
	class := t.Class
	if args, ok := t.u.arguments(t); ok {
		return w.applied(class.Name, class.Params[class.Captured:], args[class.Captured:])
	}
	if class.Struct {
		return form("Struct", class.Name)
	}
	return findBuiltinClass(func(b builtinClass) bool { return b.name == class.Name }).top
}

// members writes False last, and a mutable and an immutable vector type that agree as one.
func (w *writer) members(t *Union) []string {
	if i := slices.IndexFunc(t.Members, isA[*Basic]); i >= 0 && t.Members[i].(*Basic).kinds&kindMissing != 0 {
		members := slices.Clone(t.Members)
		members[i] = t.u.without(members[i], t.u.Missing)
		return []string{form("Maybe", w.write(t.u.Union(members...)))}
	}
	var parts []string
	optional := false
	for _, m := range t.Members {
		if w.room < 0 {
			break
		}
		if b, ok := m.(*Basic); ok {
			scalars := w.scalars(b)
			if optional = scalars[len(scalars)-1] == "False"; optional {
				scalars = scalars[:len(scalars)-1]
			}
			parts = append(parts, scalars...)
			continue
		}
		text := w.write(m)
		if either, ok := strings.CutPrefix(text, "(Immutable-Vector"); ok {
			if i := slices.Index(parts, "(Mutable-Vector"+either); i >= 0 {
				parts[i] = "(Vector" + either
				continue
			}
		}
		parts = append(parts, text)
	}
	if optional {
		parts = append(parts, "False")
	}
	return parts
}

func (w *writer) intersection(t *Intersection) string {
	var pos, neg []Type
	for _, m := range t.Members {
		if n, ok := m.(*Negation); ok {
			neg = append(neg, n.Of)
		} else {
			pos = append(pos, m)
		}
	}
	switch {
	case len(neg) == 0:
		return form("∩", w.each(pos)...)
	case len(pos) == 0:
		return form("Not", w.write(t.u.Union(neg...)))
	}
	return form("Except", w.write(t.u.Intersection(pos...)), w.write(t.u.Union(neg...)))
}

// rest writes the type of a list as the end of a sequence of types.
func (w *writer) rest(t Type) []string {
	switch t := t.(type) {
	case nil:
		return nil
	case *Dotted:
		return []string{w.dotted(t)}
	}
	return []string{w.write(t.info().u.ListElem(t)), "*"}
}

func (w *writer) arrow(a *Arrow) string {
	keyword := func(k Keyword) string { return "#:" + k.Name + " " + w.write(k.Type) }
	result := func() []string { return append([]string{w.result(a.Result)}, w.latent(a.Result)...) }
	if len(a.Optional) == 0 && (a.Rest == nil || isA[*List](a.Rest) || isA[*Dotted](a.Rest)) {
		keywords := mapped(a.Keywords, func(k Keyword) string {
			return pick(k.Required, "", "[") + keyword(k) + pick(k.Required, "", "]")
		})
		return form("->", slices.Concat(w.each(a.Params), keywords, w.rest(a.Rest), result())...)
	}
	required, optional := w.each(a.Params), w.each(a.Optional)
	for _, k := range a.Keywords {
		if k.Required {
			required = append(required, keyword(k))
		} else {
			optional = append(optional, keyword(k))
		}
	}
	parts := []string{"(" + strings.Join(required, " ") + ")", "(" + strings.Join(optional, " ") + ")"}
	switch rest := a.Rest.(type) {
	case nil:
	case *List:
		parts = append(parts, "#:rest", w.write(rest.Elem))
	case *Dotted:
		parts = append(parts, "#:rest", w.dotted(rest))
	default:
		parts = append(parts, "#:rest-star", "("+strings.Join(w.each(cycleOf(rest)), " ")+")")
	}
	return form("->*", append(parts, result()...)...)
}

// cycleOf returns the element types that repeat in the list type t.
func cycleOf(t Type) []Type {
	u := t.info().u
	cycle, _ := u.peel(u.Subtract(t, u.Null))
	return cycle
}

func (w *writer) result(r Result) string {
	if v, ok := r.Single(); ok {
		return w.write(v.Type)
	}
	if r.Rest != nil && !isA[*Dotted](r.Rest) {
		return "AnyValues"
	}
	return form("Values", append(w.each(mapped(r.Values, func(v Value) Type { return v.Type })), w.rest(r.Rest)...)...)
}

// latent writes the latent predicate of a single value. Objects are left out, as mere detail.
func (w *writer) latent(r Result) []string {
	v, ok := r.Single()
	if !ok {
		return nil
	}
	u := v.Type.info().u
	then, isThen := v.Then.(Is)
	otherwise, isElse := v.Else.(Is)
	if isThen && isElse && then.Object.equal(Object{}) && otherwise.Object.equal(Object{}) && otherwise.Type == u.Negation(then.Type) {
		return []string{":", w.write(then.Type)}
	}
	var parts []string
	if v.Then != nil && u.Overlap(v.Type, u.Truthy) {
		parts = append(parts, "#:+", w.prop(v.Then))
	}
	if v.Else != nil && u.Overlap(v.Type, u.False) {
		parts = append(parts, "#:-", w.prop(v.Else))
	}
	if parts == nil {
		return nil
	}
	return append([]string{":"}, parts...)
}

func (w *writer) prop(p Prop) string {
	switch p := p.(type) {
	case Is:
		var parts []string
		if n, ok := p.Type.(*Negation); ok {
			parts = []string{"!", w.write(n.Of)}
		} else {
			parts = []string{w.write(p.Type)}
		}
		if !p.Object.equal(Object{}) {
			parts = append(parts, "@")
			for _, step := range slices.Backward(p.Object.Path) {
				parts = append(parts, step.String())
			}
			parts = append(parts, strconv.Itoa(p.Object.Param))
		}
		if len(parts) == 1 {
			return parts[0]
		}
		return form(parts[0], parts[1:]...)
	case And:
		return form("and", mapped(p, w.prop)...)
	case Or:
		return pick(len(p) == 0, "Bot", form("or", mapped(p, w.prop)...))
	}
	return "Top"
}

// String names the procedure that takes the step.
func (s Step) String() string {
	if s.Kind == Field {
		return s.Class.Name + "-" + s.Class.Fields[s.Index].Name
	}
	if s.Label != nil {
		return "." + LabelText(s.Label)
	}
	return [...]string{Car: "car", Cdr: "cdr", Length: "length", VectorLength: "vector-length", Force: "force", Open: "syntax-e"}[s.Kind]
}
