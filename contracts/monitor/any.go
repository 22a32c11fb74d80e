package monitor

// Nothing is known of a value that leaves under Any, so untyped code may do nothing
// with it that could break typed code. It keeps its identity unless it is a typed
// procedure, which is hidden behind a wrapper that refuses every call, or a typed
// container, which is shown through a view that refuses every write. An object
// that came from untyped code is marked Shared, and goes back as it is.

import (
	"math"
	"slices"

	"github.com/tscheme/tscheme/vm"
	"github.com/tscheme/tscheme/vm/value"
)

// Atoms is the set of kinds that have no parts and do nothing, as in Test.Kinds.
const Atoms = 1<<value.KindPair - 1

// Receive is Any, inward. Everything passes.
type Receive struct{ unchanged }

func (Receive) inspect(w *walk, _ *Contract, v value.Value) verdict {
	if w.foreign && v.Kind() >= value.KindPair && !isOpen(v) {
		v.Header().Share()
	}
	return holds
}

func isOpen(v value.Value) bool {
	p := v.AsProcedure()
	return p != nil && p.Open && planOf(v) == nil
}

// reveal undoes the hiding of a value that returns to typed code.
func reveal(v value.Value) value.Value {
	if p := planOf(v); p != nil && p.undoable && len(p.layers[0].site.function.Arms) == 0 {
		return p.undo(v)
	}
	if s, ok := value.Unwrap[*seal](v); ok && s.brand.variable == nil {
		return s.contents
	}
	if s := storeOf(v); s != nil && s.guard() != nil {
		for _, l := range s.guard().links {
			if l.contents == nil {
				return l.twin
			}
		}
	}
	return v
}

// protect is Any, outward.
type protect struct {
	list            List
	contents        Contents
	record, variant Row
	barred          *Contract // the Function with no arms
	deep            bool      // see exposure
}

type name string

func (n name) String() string { return string(n) }

// Protect returns the contract for a value that leaves under Any.
func (mon *Monitor) Protect() *Contract {
	if mon.protect == nil {
		mon.protect = newProtect(false)
	}
	return mon.protect
}

// exposure returns the contract that holds of a value that untyped code may have as it is, even
// at a type that says more than Any does. So it also looks into the instances of polymorphic structs.
func (mon *Monitor) exposure() *Contract {
	if mon.exposed == nil {
		mon.exposed = newProtect(true)
	}
	return mon.exposed
}

func newProtect(deep bool) *Contract {
	c, barred := NewContract(name("Any")), NewContract(name("Any"))
	barred.Form = &Function{Type: c.Type}
	c.Test, c.Recursive = AnyAtom(), true
	c.Form = &protect{
		list: List{Element: c, improper: true}, contents: Contents{Key: c, Each: c},
		record: Row{Open: true, Others: c}, variant: Row{Variant: true, Open: true, Others: c}, barred: barred, deep: deep,
	}
	return c
}

// AnyAtom returns the Test that accepts every value without parts.
func AnyAtom() value.Test { return value.Test{Kinds: Atoms, Lo: math.MinInt64, Hi: math.MaxInt64} }

// persistent reports whether the store v can never be written.
func persistent(v value.Value) bool {
	if s := v.AsStruct(); s != nil {
		return !slices.Contains(s.Type.Mutable, true)
	}
	t, isTable := storeOf(v).(tableStore)
	return v.Header().Immutable || isTable && t.persistent()
}

// unprotected reports whether t is a prefab type, which any code can declare, with fields that typed code relies on.
func unprotected(t *value.StructType) bool { return t.Prefab && t.Reveal != nil }

// nativeClass returns the class of a library object, and "" for any other value.
func nativeClass(v value.Value) string {
	if n, ok := value.Unwrap[value.Native](v); ok {
		return n.Class()
	}
	return ""
}

func (f *protect) inspect(w *walk, c *Contract, v value.Value) verdict {
	switch {
	case v.Header().Shared():
		return holds
	case v.IsPair():
		return f.list.inspect(w, c, v)
	case v.Kind() == value.KindRecord:
		return f.record.inspect(w, c, v)
	case v.Kind() == value.KindVariant:
		return f.variant.inspect(w, c, v)
	case v.Kind() == value.KindStruct && !unprotected(v.AsStruct().Type):
		// Untyped code reaches its fields only through contracts; see Shape.admits.
		if s := v.AsStruct(); f.deep && s.Type.Exposed != nil && !w.harmless(s, len(s.Fields())) {
			return w.miss(c, v)
		}
		return holds
	case v.IsProcedure():
		if p := planOf(v); isOpen(v) || p != nil && !p.layers[0].site.function.Inward {
			return holds
		}
		return fits
	case storeOf(v) != nil && persistent(v):
		return f.contents.inspectImmutable(w, c, v)
	case storeOf(v) != nil:
		return fits
	}
	switch nativeClass(v) {
	case PromiseClass, SequenceClass, StreamClass, "Weak-Boxof", "Ephemeronof", MarkKeyClass, PromptTagClass:
		return fits
	}
	return holds
}

func (f *protect) convert(w *walk, c *Contract, v value.Value) value.Value {
	switch {
	case v.IsPair():
		return f.list.convert(w, c, v)
	case v.Kind() == value.KindRecord:
		return f.record.convert(w, c, v)
	case v.Kind() == value.KindVariant:
		return f.variant.convert(w, c, v)
	case v.IsProcedure():
		p := planOf(v)
		switch {
		case f.inspect(w, c, v) == holds:
			return v
		case p != nil && p.exact && !w.sharing && len(p.layers) == 1 && !p.layers[0].seals():
			return vm.AsWrapper(v).Target // it is untyped code's own
		}
		return w.site.within(f.barred).wrap(v, nil, w.sharing)
	case storeOf(v) != nil && persistent(v):
		return f.contents.convertImmutable(w, c, v)
	case storeOf(v) != nil:
		if twin, ok := twinOf(v, &f.contents, nil); ok {
			return twin
		}
		return w.newTwin(w.site.within(c), v, &f.contents, nil)
	}
	switch nativeClass(v) {
	case PromiseClass, SequenceClass, StreamClass:
		mapped := (&Lazy{Each: c}).convert(w, c, v)
		mapped.Header().Share()
		return mapped
	}
	return value.Wrap(&seal{contents: v})
}

// The classes of the library's objects that a Lazy contract can check.
const (
	PromiseClass  = "Promise"
	SequenceClass = "Sequenceof"
	StreamClass   = "Streamof"
)

// Lazy is a promise, a sequence or a stream. A new one takes its place, and checks values as they are computed.
type Lazy struct {
	Has    func(value.Value) bool
	Each   *Contract   // for any number of values, unless there are
	Values []*Contract // for just so many
}

func (f *Lazy) inspect(w *walk, c *Contract, v value.Value) verdict {
	if !f.Has(v) {
		return w.miss(c, v)
	}
	return fits
}

func (f *Lazy) convert(w *walk, c *Contract, v value.Value) value.Value {
	site, sc, exact := w.site.within(c), w.scope, !w.sharing
	check := vm.NewPrimitive("", value.Arity{Rest: true}, func(m *vm.Machine, a vm.Args) value.Value {
		if f.Values != nil && len(a) != len(f.Values) {
			site.violate(m, breach{fault: miscounted, args: slices.Clone(a), count: len(f.Values)})
		}
		values := slices.Clone(a)
		for i, v := range values {
			wanted := f.Each
			if f.Values != nil {
				wanted = f.Values[i]
			}
			values[i] = site.child(step{kind: computedStep}, wanted).check(m, v, sc, exact)
		}
		return m.Values(values...)
	})
	mapper := "%sequence-map"
	switch nativeClass(v) {
	case PromiseClass:
		mapper = "%promise-map"
	case StreamClass:
		mapper = "%stream-map1"
	}
	return w.m.Call(w.monitor().Library(w.m, mapper), check, v)
}
