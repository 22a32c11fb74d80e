package types

import (
	"fmt"
	"slices"
)

// A Misfit is the part of one type that keeps it from fitting another.
type Misfit struct {
	Where      []string // the way to that part from the outside in, such as "the car"; none for the whole
	Have, Want Type     // there, Have does not fit Want
	Note       string   // why, if the two types do not make it plain
}

// maxExplained bounds how far into two types an explanation goes.
const maxExplained = 8

// Explain returns the innermost part of s that keeps it from fitting t.
func (u *Universe) Explain(s, t Type) Misfit {
	m := Misfit{Have: s, Want: t}
	for range maxExplained {
		// Only the alternatives that do not fit are at fault.
		if rest := u.Subtract(m.Have, u.Greatest(m.Want)); rest != u.Nothing && !isA[*Intersection](rest) && !isA[*Negation](rest) &&
			!isA[*Pair](u.Unfold(m.Have)) && !isA[*Record](u.Unfold(m.Have)) {
			m.Have = rest
		}
		inner, ok := u.misfitInside(m.Have, m.Want)
		if !ok {
			break
		}
		inner.Where = slices.Concat(m.Where, inner.Where)
		if m = inner; m.Note != "" {
			break
		}
	}
	m.Have = u.nameNumbers(m.Have, m.Want)
	return m
}

// nameNumbers rounds a set of numbers up to the least named one, if none of that fits want either.
func (u *Universe) nameNumbers(have, want Type) Type {
	if b, ok := have.(*Basic); ok {
		if v, single := u.Singleton(b); single && (!v.IsFixnum() || v.Fixnum() <= MaxIndex) {
			return have
		}
		for _, named := range slices.Backward(u.namedNumbers()) {
			if b.Within(named.Scalars) && u.disjoint(u.Basic(named.Scalars), want) {
				return u.Basic(named.Scalars)
			}
		}
	}
	return have
}

// A facing is a part of one type, with the part of another that it has to fit.
type facing struct {
	where      string
	have, want Type
}

func (u *Universe) firstMisfit(parts []facing) (Misfit, bool) {
	for _, p := range parts {
		if !u.Accepts(p.have, p.want) {
			return Misfit{Where: []string{p.where}, Have: p.have, Want: p.want}, true
		}
	}
	return Misfit{}, false
}

// misfitInside goes one step into s and the one alternative of t that has its constructor.
func (u *Universe) misfitInside(s, t Type) (Misfit, bool) {
	members := slices.DeleteFunc(u.Members(s), func(m Type) bool { return u.Accepts(m, t) })
	if len(members) == 0 {
		return Misfit{}, false
	}
	x := members[0]
	alike := slices.DeleteFunc(u.Members(t), func(y Type) bool { return !sameConstructor(x, y) })
	if len(alike) > 1 {
		alike = slices.DeleteFunc(alike, func(y Type) bool { return differInTag(x, y) })
	}
	if len(alike) != 1 {
		return Misfit{}, false
	}
	switch y := alike[0].(type) {
	case *Pair, *List:
		return u.misfitInList(x, y)
	case *Record, *Variant:
		return u.misfitInRow(x, y)
	case *Func:
		return u.misfitInProcedure(x, y)
	case *Parameter:
		p := x.(*Parameter)
		return u.firstMisfit([]facing{{"the parameter's value", p.Out, y.Out}, {"what the parameter is given", y.In, p.In}})
	default:
		return u.misfitInObject(x, y)
	}
}

// differInTag reports whether two pairs differ in their cars, or two records in a field that holds one symbol.
func differInTag(s, t Type) bool {
	a, isRecord := s.(*Record)
	if !isRecord {
		return plainlyDisjoint(s, t, 1)
	}
	return slices.ContainsFunc(t.(*Record).present(), func(f Labelled) bool {
		have, _ := a.Find(f.Label)
		_, isTag := LabelName(f.Type)
		return isTag && have != nil && plainlyDisjoint(have, f.Type, 0)
	})
}

func sameConstructor(s, t Type) bool {
	switch s.(type) {
	case *Pair, *List:
		return isA[*Pair](t) || isA[*List](t)
	case *Func, *Poly:
		return isA[*Func](t)
	case *Record:
		return isA[*Record](t)
	case *Variant:
		return isA[*Variant](t)
	case *Parameter:
		return isA[*Parameter](t)
	case *Instance, *Tuple:
		return (isA[*Instance](t) || isA[*Tuple](t)) && classOfAtom(s).Extends(classOfAtom(t))
	}
	return false
}

func (u *Universe) misfitInList(s, t Type) (Misfit, bool) {
	have, haveTail := u.peel(s)
	want, wantTail := u.peel(t)
	haveList, _ := haveTail.(*List)
	wantList, _ := wantTail.(*List)
	switch {
	case haveTail == nil && wantTail == nil && len(have) != len(want):
		return Misfit{Have: s, Want: t, Note: fmt.Sprintf("it has %s, not %d", count(len(have), "element"), len(want))}, true
	case haveList != nil && len(have) < len(want):
		return Misfit{Have: s, Want: t, Note: pick(len(have) == 0, "the list may be empty", "the list may be too short")}, true
	case haveTail != nil && haveList == nil || wantTail != nil && wantList == nil:
		carS, cdrS, _ := asPair(s, s)
		carT, cdrT, _ := asPair(t, t)
		return u.firstMisfit([]facing{{"the car", carS, carT}, {"the cdr", cdrS, cdrT}})
	}
	var parts []facing
	for i, elem := range have {
		if where := fmt.Sprintf("element %d", i+1); i < len(want) {
			parts = append(parts, facing{where, elem, want[i]})
		} else if wantList != nil {
			parts = append(parts, facing{where, elem, wantList.Elem})
		}
	}
	if haveList != nil && wantList != nil {
		parts = append(parts, facing{"an element", haveList.Elem, wantList.Elem})
	}
	return u.firstMisfit(parts)
}

func count(n int, noun string) string { return fmt.Sprintf("%d %s%s", n, noun, pick(n == 1, "", "s")) }

func (u *Universe) misfitInObject(s, t Type) (Misfit, bool) {
	class := classOfAtom(t)
	var parts []facing
	variances := u.ClassVariance(class)
	switch x := s.(type) {
	case *Tuple:
		y, fixed := t.(*Tuple)
		if fixed && len(x.Elems) != len(y.Elems) {
			return Misfit{Have: s, Want: t, Note: fmt.Sprintf("it has %s, not %d", count(len(x.Elems), "element"), len(y.Elems))}, true
		}
		for i, elem := range x.Elems {
			parts = append(parts, facing{fmt.Sprintf("element %d", i+1), elem, nil})
			if fixed {
				parts[i].want = y.Elems[i]
			} else {
				parts[i].want = t.(*Instance).Args[0]
			}
		}
		variances = slices.Repeat(variances, len(parts))
	case *Instance:
		y, ok := t.(*Instance)
		if !ok {
			return Misfit{Have: s, Want: t, Note: "its length is not known"}, true
		}
		args, ok := u.arguments(u.Upcast(x, class))
		if !ok {
			return Misfit{Have: s, Want: t, Note: "what it may hold is not known"}, true
		}
		for i, want := range y.Args {
			parts = append(parts, facing{argumentName(class, i), args[i], want})
		}
	}
	for i, p := range parts {
		if variances[i]&Covariant != 0 && !u.Accepts(p.have, p.want) {
			return u.firstMisfit(parts[i:])
		}
	}
	for i, p := range parts {
		if variances[i] == Invariant && !u.Accepts(p.want, p.have) {
			note := fmt.Sprintf("it is mutable, so %s must be exactly %s, not %s: something else could be stored there", p.where, p.want, p.have)
			return Misfit{Have: s, Want: t, Note: note}, true
		}
	}
	return Misfit{}, false
}

func argumentName(class *Class, i int) string {
	if class.Struct {
		for _, f := range class.Fields {
			if f.Type == Type(class.Params[i]) {
				return "field " + f.Name
			}
		}
		return "type argument " + class.Params[i].Name
	}
	switch class.Name {
	case MutableHash, ImmutableHash, WeakHash:
		return pick(i == 0, "a key", "a value")
	case "MPairof":
		return pick(i == 0, "the mcar", "the mcdr")
	case MutableVector, ImmutableVector, "Setof", "Mutable-Setof":
		return "an element"
	}
	return "the content"
}

// widestArrows returns the arrows of the procedure type t, each parameter at the most that any instance of t takes there.
func (u *Universe) widestArrows(t Type) []*Arrow {
	switch t := u.Unfold(t).(type) {
	case *Func:
		return t.Arrows
	case *Poly:
		widest := func(part Type) Type { return u.Promote(part, t.Vars...) }
		return mapped(u.widestArrows(t.Body), func(a *Arrow) *Arrow { return a.mapTypes(widest, widest) })
	}
	return nil
}

func (u *Universe) misfitInProcedure(s Type, t *Func) (Misfit, bool) {
	at := slices.IndexFunc(t.Arrows, func(a *Arrow) bool { return !u.Accepts(s, u.Func(a)) })
	if at < 0 {
		return Misfit{}, false
	}
	want := t.Arrows[at]
	note := func(format string, args ...any) (Misfit, bool) {
		return Misfit{Have: s, Want: u.Func(want), Note: fmt.Sprintf(format, args...)}, true
	}
	for _, c := range want.calls() {
		arrows := slices.DeleteFunc(slices.Clone(u.widestArrows(s)), func(a *Arrow) bool { return !a.mayTake(c) })
		if len(arrows) == 0 {
			return note("it cannot be called with %s", count(len(c.Args), "argument"))
		}
		have := arrows[len(arrows)-1]
		if c.Rest != nil && have.Rest == nil {
			return note("it cannot be called with any number of arguments")
		}
		for i, arg := range c.Args {
			var params []Type
			for _, a := range arrows {
				if leading, ok := u.leadingParams(a, i+1); ok {
					params = append(params, leading[i])
				}
			}
			if param := u.Join(params...); !u.Accepts(arg, param) {
				return note("it needs %s as argument %d, but may be given %s", param, i+1, u.Explain(arg, param).Have)
			}
		}
		for _, k := range want.Keywords {
			if param, ok := have.Keyword(k.Name); !ok {
				return note("it does not take the keyword #:%s", k.Name)
			} else if !u.Accepts(k.Type, param.Type) {
				return note("it needs %s for #:%s, but may be given %s", param.Type, k.Name, k.Type)
			}
		}
		for _, k := range have.Keywords {
			if passed, _ := want.Keyword(k.Name); k.Required && !passed.Required {
				return note("it needs the keyword #:%s", k.Name)
			}
		}
		result, ok := u.apply(s, c)
		x, singleX := result.Single()
		y, singleY := want.Result.Single()
		switch {
		case !ok:
		case singleX && singleY && !u.Accepts(x.Type, y.Type):
			return Misfit{Where: []string{"the result"}, Have: x.Type, Want: y.Type}, true
		case !u.relateResults(result, want.Result, u.Accepts):
			return note("it returns %s, not %s", result, want.Result)
		case want.Result.hasProps():
			return note("its result does not tell as much about its argument")
		}
	}
	return Misfit{}, false
}
