package monitor

// An untyped procedure with a polymorphic type must work whatever its type
// variables stand for. So each call has a scope of its own; what leaves under a
// variable is sealed with that scope, and only such a seal may come back.

import "github.com/tscheme/tscheme/vm/value"

// A Variable is a type variable whose values are sealed.
type Variable struct {
	Name    string
	Binding *Binding
}

// A Binding stands for the All that binds some Variables.
type Binding struct{ _ byte }

// A scope is one call of a polymorphic procedure, or one position within a dotted list or a row.
type scope struct {
	parent *scope

	binding *Binding
	length  int  // of the dotted variable, once measured
	known   bool // whether it has been
	ended   bool // the call is over, and left nothing behind that could use its seals

	rows map[*Variable][]*value.Symbol // the labels of each row variable, once measured

	dotted *Variable
	index  int
	label  *value.Symbol
}

func (s *scope) measure(row *Variable, labels []*value.Symbol) {
	if s.rows == nil {
		s.rows = make(map[*Variable][]*value.Symbol)
	}
	s.rows[row] = labels
}

// A brand identifies what a Variable stands for in one call.
type brand struct {
	call     *scope
	variable *Variable
	index    int
	label    *value.Symbol
}

func (s *scope) brand(v *Variable) brand {
	b := brand{variable: v, index: -1}
	for ; s != nil && s.binding != v.Binding; s = s.parent {
		if s.dotted == v && b.index < 0 {
			b.index, b.label = s.index, s.label
		}
	}
	b.call = s
	return b
}

// A seal hides a value from untyped code.
type seal struct {
	brand    brand
	contents value.Value
}

func (*seal) Class() string { return "Sealed" }

// Layout implements value.Printable.
func (s *seal) Layout(bool) value.Layout {
	if s.brand.variable == nil {
		return value.Layout{Open: "#<hidden>"}
	}
	return value.Layout{Open: "#<sealed:" + s.brand.variable.Name + ">"}
}

// Match implements value.Structural, so that sealed keys can be looked up.
func (s *seal) Match(other value.Native, _ func(a, b value.Value) bool) (mine, theirs []value.Value, ok bool) {
	t, ok := other.(*seal)
	if !ok || s.brand != t.brand {
		return nil, nil, false
	}
	return []value.Value{s.contents}, []value.Value{t.contents}, true
}

// Digest implements value.Structural.
func (s *seal) Digest() (uint64, []value.Value) { return 0, []value.Value{s.contents} }

// Seal is a type variable, outward.
type Seal struct{ Variable *Variable }

func (*Seal) inspect(*walk, *Contract, value.Value) verdict { return fits }

func (f *Seal) convert(w *walk, _ *Contract, v value.Value) value.Value {
	return value.Wrap(&seal{w.scope.brand(f.Variable), v})
}

// Unseal is a type variable, inward.
type Unseal struct{ Variable *Variable }

func (f *Unseal) inspect(w *walk, c *Contract, v value.Value) verdict {
	if s, ok := value.Unwrap[*seal](v); ok && s.brand == w.scope.brand(f.Variable) {
		return fits
	}
	return w.miss(c, v)
}

func (*Unseal) convert(_ *walk, _ *Contract, v value.Value) value.Value {
	s, _ := value.Unwrap[*seal](v)
	return s.contents
}

// Dotted is a list with one element for each type that Variable stands for.
// The first such list in a call settles how many there are.
type Dotted struct {
	Variable *Variable
	Element  *Contract
}

func (f *Dotted) inspect(w *walk, c *Contract, v value.Value) verdict {
	elements, ok := value.ListItems(v)
	call := w.scope.brand(f.Variable).call
	if !ok || call == nil || call.known && call.length != len(elements) {
		return w.miss(c, v)
	}
	r := fits
	f.each(w, elements, func(i int) bool {
		r = min(r, w.part(step{kind: elementStep, index: i}, f.Element, elements[i]))
		return r != fails
	})
	return r
}

func (f *Dotted) convert(w *walk, c *Contract, v value.Value) value.Value {
	elements, _ := value.ListItems(v)
	call := w.scope.brand(f.Variable).call
	call.length, call.known = len(elements), true
	f.each(w, elements, func(i int) bool {
		elements[i] = w.convert(f.Element, elements[i])
		return true
	})
	v = value.List(elements...)
	w.rememberSpine(c, v, len(elements))
	return v
}

// each calls do in the scope of each position, until it returns false.
func (f *Dotted) each(w *walk, elements []value.Value, do func(i int) bool) {
	outer := w.scope
	for i := range elements {
		w.scope = &scope{parent: outer, dotted: f.Variable, index: i}
		if !do(i) {
			break
		}
	}
	w.scope = outer
}
