package lists

import (
	"github.com/tscheme/tscheme/stdlib/prim"
	"github.com/tscheme/tscheme/vm"
	"github.com/tscheme/tscheme/vm/value"
)

// These are the steps of force, which is in promises.scm, as in section 7.3 of R7RS.
var promises = []prim.Decl{
	{Name: "promise?", In: "r7rs/lazy racket/promise", Args: 1, Type: "(-> Any Boolean : (Promise Any))", Fn: prim.Is[*promise],
		Doc: "Whether a value is a promise."},
	{Name: "make-promise", In: "r7rs/lazy", Args: 1,
		Type: "(All (a) (case-> (-> (Promise a) (Promise a)) (-> (Except a (Promise Any)) (Promise a)) (-> Any (Promise Any))))",
		Doc:  "A promise that is already forced to a value; or the value itself, if it is a promise.",
		Fn: func(m *vm.Machine, a vm.Args) value.Value {
			if prim.Is[*promise](m, a).IsTrue() {
				return a[0]
			}
			return newPromise(forced, a[0])
		}},
	{Name: "promise-forced?", In: "racket/promise", Args: 1, Type: "(All (a) (-> (Promise a) Boolean))",
		Doc: "Whether a promise has its value.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return value.Bool(promiseArg(a).stage == forced) }},
	{Name: "%delay", Args: 1, Type: "(All (a) (-> (-> a) (Promise a)))",
		Doc: "A promise of what a thunk returns.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return newPromise(delayed, a[0]) }},
	{Name: "%delay-force", Args: 1, Type: "(All (a) (-> (-> (Promise a)) (Promise a)))",
		Doc: "A promise of the value of the promise that a thunk returns.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return newPromise(chained, a[0]) }},
	{Name: "%delay/name", Args: 1, Type: "(-> (-> Any) Any)",
		Doc: "What force calls a thunk for, every time.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return value.Wrap(&repeater{a.Procedure(0)}) }},
	{Name: "promise/name?", In: "racket/promise", Args: 1, Type: "(-> Any Boolean)", Fn: prim.Is[*repeater],
		Doc: "Whether a value was made by delay/name."},
	{Name: "%forced", Args: 1, Type: "(All (a) (-> a (Promise a)))",
		Doc: "A promise that has its value already.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return newPromise(forced, a[0]) }},
	{Name: "%promise-stage", Args: 1, Type: "(-> Any Index)",
		Doc: "0 for a forced promise or any other value, 1 for a delay, 2 for a delay-force and 3 for a delay/name.",
		Fn: func(_ *vm.Machine, a vm.Args) value.Value {
			if p, ok := value.Unwrap[*promise](a[0]); ok {
				return value.Int(p.stage)
			}
			if _, ok := value.Unwrap[*repeater](a[0]); ok {
				return value.Int(repeated)
			}
			return value.Int(forced)
		}},
	{Name: "%promise-content", Args: 1, Type: "(-> Any Any)",
		Doc: "The value or thunk of a promise; any other value is itself.",
		Fn: func(_ *vm.Machine, a vm.Args) value.Value {
			if p, ok := value.Unwrap[*promise](a[0]); ok {
				return p.content
			}
			if r, ok := value.Unwrap[*repeater](a[0]); ok {
				return r.thunk
			}
			return a[0]
		}},
	{Name: "%promise-advance!", Args: 3, Type: "(-> Nothing Index Any Void)", Fn: advancePromise,
		Doc: "Gives a promise the result of the thunk that it had at some stage."},
}

type stage uint8

const (
	forced   stage = iota // the content is the value
	delayed               // the content is a thunk that gives the value
	chained               // the content is a thunk that gives another promise
	repeated              // it is a repeater
)

// A repeater is what delay/name makes. It is no promise, since typed code relies on the value of one never changing.
type repeater struct{ thunk value.Value }

func (*repeater) Class() string { return "Promise/Name" }

// A promise shares its state with the promises that it has been chained to,
// so that forcing a chain of any length keeps only one of them alive.
type promise struct{ *promiseState }

type promiseState struct {
	stage   stage
	content value.Value
}

func newPromise(s stage, content value.Value) value.Value {
	return value.Wrap(&promise{&promiseState{s, content}})
}

func (*promise) Class() string { return "Promise" }

func promiseArg(a vm.Args) *promise { return vm.NativeArg[*promise](a, 0, "a promise") }

func advancePromise(_ *vm.Machine, a vm.Args) value.Value {
	p := promiseArg(a)
	next, isPromise := value.Unwrap[*promise](a[2])
	switch {
	case p.stage == forced: // the thunk forced it, and the first value stands
	case isPromise && stage(a.Int(1)) == chained:
		*p.promiseState = *next.promiseState
		next.promiseState = p.promiseState
	default:
		*p.promiseState = promiseState{forced, a[2]}
	}
	return value.Void
}
