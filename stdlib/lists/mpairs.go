package lists

import (
	"github.com/tscheme/tscheme/stdlib/prim"
	"github.com/tscheme/tscheme/vm"
	"github.com/tscheme/tscheme/vm/value"
)

var mutablePairs = []prim.Decl{
	{Name: "mcons", In: "racket/base", Args: 2, Type: "(All (a b) (-> a b (MPairof a b)))",
		Doc: "Makes a mutable pair, which is not a pair.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return value.Wrap(&MPair{Parts: [2]value.Value(a)}) }},
	{Name: "mpair?", In: "racket/base", Args: 1, Type: "(-> Any Boolean : MPairTop)", Fn: prim.Is[*MPair],
		Doc: "Whether a value is a mutable pair."},
	{Name: "mcar", In: "racket/base", Args: 1, Type: mcarType, Fn: mcar,
		Doc: "The first part of a mutable pair."},
	{Name: "mcdr", In: "racket/base", Args: 1, Type: mcdrType, Fn: mcdr,
		Doc: "The second part of a mutable pair."},
	{Name: "set-mcar!", In: "racket/base", Args: 2, Type: setMcarType, Fn: setMcar,
		Doc: "Replaces the first part of a mutable pair."},
	{Name: "set-mcdr!", In: "racket/base", Args: 2, Type: setMcdrType, Fn: setMcdr,
		Doc: "Replaces the second part of a mutable pair."},
}

const (
	mcarType    = "(All (a b) (case-> (-> (MPairof a b) a) (-> (MListof a) a) (-> MPairTop Any)))"
	mcdrType    = "(All (a b) (case-> (-> (MPairof a b) b) (-> (MListof a) (MListof a)) (-> MPairTop Any)))"
	setMcarType = "(All (a b) (case-> (-> (MPairof a b) a Void) (-> (MListof a) a Void)))"
	setMcdrType = "(All (a b) (case-> (-> (MPairof a b) b Void) (-> (MListof a) (MListof a) Void)))"
)

// An MPair is what mcons makes. Every write must pass its Guard, if it has one, with the index of the part as the slot.
type MPair struct {
	Parts [2]value.Value
	Guard value.Guard
}

// Class implements value.Native.
func (*MPair) Class() string { return "MPairof" }

// Layout implements value.Printable. For display, a chain of mutable pairs looks like a list in braces.
func (p *MPair) Layout(display bool) value.Layout {
	items, rest := []value.Value{p.Parts[0]}, p.Parts[1]
	for seen := map[*MPair]bool{p: true}; display; {
		next, ok := value.Unwrap[*MPair](rest)
		if !ok || seen[next] {
			break
		}
		seen[next] = true
		items, rest = append(items, next.Parts[0]), next.Parts[1]
	}
	if display && rest.IsNull() {
		return value.Layout{Open: "{", Close: "}", Items: items}
	}
	return value.Layout{Open: "{", Close: "}", Items: append(items, rest), Dotted: true, Constructor: "mcons"}
}

// Match implements value.Structural.
func (p *MPair) Match(other value.Native, _ func(a, b value.Value) bool) (mine, theirs []value.Value, ok bool) {
	q, ok := other.(*MPair)
	if !ok {
		return nil, nil, false
	}
	return p.Parts[:], q.Parts[:], true
}

// Digest implements value.Structural.
func (p *MPair) Digest() (uint64, []value.Value) { return 0, p.Parts[:] }

func mpair(a vm.Args) *MPair {
	if a[0].IsNull() { // which the types allow, as an empty MListof
		panic(value.Unfit("a mutable pair", a[0]))
	}
	return vm.NativeArg[*MPair](a, 0, "a mutable pair")
}

func mcar(_ *vm.Machine, a vm.Args) value.Value    { return mpair(a).Parts[0] }
func mcdr(_ *vm.Machine, a vm.Args) value.Value    { return mpair(a).Parts[1] }
func setMcar(m *vm.Machine, a vm.Args) value.Value { return mpair(a).set(m, 0, a[1]) }
func setMcdr(m *vm.Machine, a vm.Args) value.Value { return mpair(a).set(m, 1, a[1]) }

func (p *MPair) set(m *vm.Machine, part int, v value.Value) value.Value {
	p.Parts[part] = admit(m, p.Guard, part, v)
	return value.Void
}
