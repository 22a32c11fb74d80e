package lists

import (
	"weak"

	"github.com/tscheme/tscheme/stdlib/prim"
	"github.com/tscheme/tscheme/vm"
	"github.com/tscheme/tscheme/vm/value"
)

var boxes = []prim.Decl{
	{Name: "box", In: "racket/base", Args: 1, Type: "(All (a) (-> a (Boxof a)))",
		Doc: "Makes a mutable box.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return value.NewBox(a[0]).Value() }},
	{Name: "box-immutable", In: "racket/base", Args: 1, Type: "(All (a) (-> a (Boxof a)))",
		Doc: "Makes an immutable box.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return immutable(value.NewBox(a[0]).Value()) }},
	{Name: "box?", In: "racket/base", Args: 1, Type: "(-> Any Boolean : BoxTop)",
		Doc: "Whether a value is a box.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return value.Bool(a[0].AsBox() != nil) }},
	{Name: "unbox", In: "racket/base", Args: 1, Type: unboxType, Fn: unbox,
		Doc: "What a box holds."},
	{Name: "set-box!", In: "racket/base", Args: 2, Type: setBoxType, Fn: setBox,
		Doc: "Replaces what a box holds."},
	{Name: "box-cas!", In: "racket/base", Args: 3, Type: "(All (a) (-> (Boxof a) a a Boolean))",
		Doc: "Replaces what a box holds if it is eq? to the old value, and tells whether it was.",
		Fn: func(m *vm.Machine, a vm.Args) value.Value {
			b := mutableBox(a)
			if b.Item != a[1] {
				return value.False
			}
			b.Item = admit(m, b.Guard, 0, a[2])
			return value.True
		}},
	{Name: "make-weak-box", In: "racket/base", Args: 1, Type: "(All (a) (-> a (Weak-Boxof a)))",
		Doc: "Makes a box that does not keep its value alive.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return value.Wrap(newWeakBox(a[0])) }},
	{Name: "weak-box?", In: "racket/base", Args: 1, Type: "(-> Any Boolean : Weak-BoxTop)", Fn: prim.Is[*weakBox],
		Doc: "Whether a value is a weak box."},
	{Name: "weak-box-value", In: "racket/base", Args: 1, Opt: 1,
		Type: `(All (a b) (case-> (-> (Weak-Boxof a) (U False a)) (-> (Weak-Boxof a) b (U a b))
			(->* (Weak-BoxTop) (Any) Any)))`,
		Doc: "What a weak box holds, or a default or #f once that has been collected.",
		Fn: func(_ *vm.Machine, a vm.Args) value.Value {
			if v, ok := vm.NativeArg[*weakBox](a, 0, "a weak box").get(); ok {
				return v
			}
			return a.Or(1, value.False)
		}},
	{Name: "make-ephemeron", In: "racket/base", Args: 2, Type: "(All (a) (-> Any a (Ephemeronof a)))",
		Doc: "Pairs a key with a value that is kept for as long as the key is.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return value.Wrap(&ephemeron{newWeakBox(a[0]), a[1]}) }},
	{Name: "ephemeron?", In: "racket/base", Args: 1, Type: "(-> Any Boolean : (Ephemeronof Any))", Fn: prim.Is[*ephemeron],
		Doc: "Whether a value is an ephemeron."},
	{Name: "ephemeron-value", In: "racket/base", Args: 1, Opt: 2,
		Type: "(All (a b) (case-> (-> (Ephemeronof a) (U False a)) (->* ((Ephemeronof a) b) (Any) (U a b))))",
		Doc:  "The value of an ephemeron, or a default or #f once its key has been collected.",
		Fn: func(_ *vm.Machine, a vm.Args) value.Value {
			e := vm.NativeArg[*ephemeron](a, 0, "an ephemeron")
			if _, ok := e.key.get(); ok {
				return e.item
			}
			return a.Or(1, value.False)
		}},
	{Name: "undefined", In: "racket/undefined", Type: "Undefined",
		Doc:   "A value that stands for one that is not yet there.",
		Value: func(*vm.Machine) value.Value { return value.Wrap(undefined{}) }},
}

const (
	unboxType  = "(All (a) (case-> (-> (Boxof a) a) (-> BoxTop Any)))"
	setBoxType = "(All (a) (-> (Boxof a) a Void))"
)

func mutableBox(a vm.Args) *value.Box {
	b := a.Box(0)
	if b.Immutable {
		panic(value.Unfit("a mutable box", a[0]))
	}
	return b
}

func unbox(_ *vm.Machine, a vm.Args) value.Value { return a.Box(0).Item }

func setBox(m *vm.Machine, a vm.Args) value.Value {
	b := mutableBox(a)
	b.Item = admit(m, b.Guard, 0, a[1])
	return value.Void
}

// A weakBox holds on to an atom, which has no identity to lose, and lets go of anything else.
type weakBox struct {
	atom   value.Value // Undefined if it holds an object
	object weak.Pointer[value.Header]
}

func newWeakBox(v value.Value) *weakBox {
	if v.Kind() < value.KindString {
		return &weakBox{atom: v}
	}
	return &weakBox{value.Undefined, weak.Make(v.Header())}
}

func (*weakBox) Class() string { return "Weak-Boxof" }

func (*weakBox) Layout(bool) value.Layout { return value.Layout{Open: "#<weak-box>"} }

func (b *weakBox) get() (value.Value, bool) {
	if !b.atom.IsUndefined() {
		return b.atom, true
	}
	h := b.object.Value()
	return h.Value(), h != nil
}

// An ephemeron holds its item strongly, so an item that refers to the key keeps it alive.
type ephemeron struct {
	key  *weakBox
	item value.Value
}

func (*ephemeron) Class() string { return "Ephemeronof" }

func (*ephemeron) Layout(bool) value.Layout { return value.Layout{Open: "#<ephemeron>"} }

// WeakContents returns what v holds, if it is a weak box or an ephemeron that still holds anything.
func WeakContents(v value.Value) (value.Value, bool) {
	if b, ok := value.Unwrap[*weakBox](v); ok {
		return b.get()
	}
	if e, ok := value.Unwrap[*ephemeron](v); ok {
		return e.item, true
	}
	return value.False, false
}

type undefined struct{}

func (undefined) Class() string { return "Undefined" }

func (undefined) Layout(bool) value.Layout { return value.Layout{Open: "#<undefined>"} }
