package lists

import (
	"github.com/tscheme/tscheme/stdlib/prim"
	"github.com/tscheme/tscheme/stdlib/stream"
	"github.com/tscheme/tscheme/vm"
	"github.com/tscheme/tscheme/vm/number"
	"github.com/tscheme/tscheme/vm/value"
)

// sequences.scm describes how a sequence is traversed.
var sequences = []prim.Decl{
	{Name: "sequence?", In: "racket/base", Args: 1,
		Type: "(-> Any Boolean : #:+ SequenceTop #:- (! (Except SequenceTop Negative-Integer)))",
		Doc:  "Whether for can traverse a value.",
		Fn:   func(_ *vm.Machine, a vm.Args) value.Value { return value.Bool(IsSequence(a[0])) }},
	{Name: "stream?", In: "racket/stream", Args: 1, Type: "(-> Any Boolean : #:+ SequenceTop)",
		Doc: "Whether a value is a list, a stream or a range.",
		Fn: func(m *vm.Machine, a vm.Args) value.Value {
			if s, ok := value.Unwrap[*sequence](a[0]); ok {
				return value.Bool(s.stream)
			}
			if _, ok := value.Unwrap[*stream.Stream](a[0]); ok {
				return value.True
			}
			return isList(m, a)
		}},
	{Name: "%make-sequence", Args: 1, Opt: 1,
		Type: `(All (p a ...)
			(->* ((-> (Values (-> p (U False p)) (-> p (Values a ... a)) p))) (Boolean) (Sequenceof a ... a)))`,
		Doc: "Makes a sequence from a thunk that begins a traversal; a flag says that it counts as a stream.",
		Fn: func(_ *vm.Machine, a vm.Args) value.Value {
			return value.Wrap(&sequence{a[0], a.Or(1, value.False).IsTrue()})
		}},
	{Name: "%make-stream", Args: 1,
		Type: "(All (a) (-> (Promise (U Null (Pairof (Promise a) (Sequenceof a)))) (Sequenceof a)))",
		Doc:  "Makes a lazy stream from a promise of its first cell.",
		Fn:   func(_ *vm.Machine, a vm.Args) value.Value { return value.Wrap(&sequence{a[0], true}) }},
	{Name: "%sequence-source", Args: 1, Type: "(-> Any Any)",
		Doc: "The thunk or promise that a sequence was made from, or #f for any other value.",
		Fn: func(_ *vm.Machine, a vm.Args) value.Value {
			if s, ok := value.Unwrap[*sequence](a[0]); ok {
				return s.source
			}
			return value.False
		}},
	{Name: "%switch", Args: 1, Rest: true, Type: "(-> Nothing Any * Nothing)",
		Doc: "Gives values to a continuation, without leaving or entering any dynamic-wind.",
		Fn:  func(m *vm.Machine, a vm.Args) value.Value { return m.SwitchTo(a[0], a[1:]...) }},

	// The for forms check the arguments of these clauses once, and then loop over them directly.
	{Name: "in-list@for", Args: 1, Type: "(All (a) (-> (Listof a) (Listof a)))", Fn: listStart,
		Doc: "Returns a value that starts like a list."},
	{Name: "in-range@for", Args: 1, Type: "(All (a) (-> (∩ a Real) (∩ a Real)))", Fn: checkReal,
		Doc: "Returns a real number."},
	{Name: "in-inclusive-range@for", Args: 1, Type: "(All (a) (-> (∩ a Real) (∩ a Real)))", Fn: checkReal,
		Doc: "Returns a real number."},
	{Name: "in-naturals@for", Args: 1, Type: "(case-> (-> Positive-Integer Positive-Integer) (-> Integer Natural))",
		Doc: "Returns an exact integer that is not negative.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { natural(a, 0); return a[0] }},
	{Name: "in-vector@for", Args: 1, Type: vectorLengthType, Fn: vectorLength,
		Doc: "The length of a vector."},
	{Name: "in-string@for", Args: 1, Type: "(-> String Index)",
		Doc: "The length of a string.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return value.Int(a.String(0).Len()) }},
	{Name: "in-bytes@for", Args: 1, Type: "(-> Bytes Index)",
		Doc: "The length of a byte string.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return value.Int(len(a.Bytes(0).Data)) }},
	{Name: "%checked-stop", Args: 5, Type: "(-> Symbol Index Integer (U False Integer) Integer (U -1 Index))", Fn: checkedStop,
		Doc: "Checks a start, a stop and a step against a length, and returns the stop, which is the length if given as #f."},
	{Name: "for/vector@length", Args: 1, Type: "(-> Integer Index)",
		Doc: "Returns the length of something about to be made.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return value.Int(a.Length(0)) }},
	{Name: "for/vector@fill", Args: 2, Opt: 1, Type: "(All (a) (->* ((Listof a) Integer) (a) (Listof a)))", Fn: pad,
		Doc: "Conses onto a list n copies of a value, or of its last item."},
}

func checkedStop(_ *vm.Machine, a vm.Args) value.Value {
	return onBehalf(a, func() value.Value {
		size, step := a.Int(1), a.Int(4)
		start, stop := a.Within(2, "start", 0, size), size
		if a[3].IsTrue() {
			stop = a.Within(3, "stop", -1, size)
		}
		if start != stop && (step == 0 || step > 0 != (start < stop) || start == size) {
			value.Throw(value.FaultContract, "the start, the stop and the step do not fit:", a[2], value.Int(stop), a[4])
		}
		return value.Int(stop)
	})
}

func pad(_ *vm.Machine, a vm.Args) value.Value {
	list, n := a[0], a.Int(1)
	checkItems(n)
	if len(a) < 3 && n > 0 && list.IsNull() {
		value.Throw(value.FaultContract, "there is no item to fill the vector with, so it needs #:fill")
	}
	filler := a.Or(2, value.False)
	for p := list.AsPair(); p != nil && len(a) < 3; p = p.Cdr.AsPair() {
		filler = p.Car
	}
	for range n {
		list = value.Cons(filler, list)
	}
	return list
}

func checkReal(_ *vm.Machine, a vm.Args) value.Value { return number.CheckReal(a[0]) }

// A sequence is what the in- procedures and the stream constructors make.
type sequence struct {
	source value.Value // a thunk that begins a traversal, or the promise of a lazy stream
	stream bool
}

func (*sequence) Class() string { return "Sequenceof" }

func (s *sequence) Layout(bool) value.Layout {
	if s.stream {
		return value.Layout{Open: "#<stream>"}
	}
	return value.Layout{Open: "#<sequence>"}
}

// IsSequence is sequence?.
func IsSequence(v value.Value) bool {
	switch v.Kind() {
	case value.KindFixnum:
		return v.Fixnum() >= 0
	case value.KindBignum:
		return v.AsBignum().Int.Sign() > 0
	case value.KindNull, value.KindPair:
		_, ok := value.ListLength(v)
		return ok
	case value.KindVector, value.KindString, value.KindBytes:
		return true
	case value.KindNative:
		n, _ := value.Unwrap[value.Native](v)
		switch n.Class() {
		case "Sequenceof", "Streamof", "Mutable-HashTable", "Immutable-HashTable", "Weak-HashTable", "Setof", "Mutable-Setof",
			"FlVector", "FxVector", "Input-Port":
			return true
		}
	}
	return false
}
