package system

import (
	"github.com/tscheme/tscheme/stdlib/prim"
	"github.com/tscheme/tscheme/vm"
	"github.com/tscheme/tscheme/vm/value"
)

var equivalences = []prim.Decl{
	{Name: "eq?", In: everywhere, Type: "(-> Any Any Boolean)", Args: 2,
		Doc: "Tests whether two values are the same object.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return value.Bool(a[0] == a[1]) }},
	{Name: "eqv?", In: everywhere, Type: "(-> Any Any Boolean)", Args: 2,
		Doc: "Tests whether two values are the same object, or the same number with the same exactness.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return value.Bool(value.Eqv(a[0], a[1])) }},
	{Name: "equal?", In: everywhere, Type: "(-> Any Any Boolean)", Args: 2,
		Doc: "Tests whether two values have the same contents. It ends on cyclic data.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return value.Bool(value.Equal(a[0], a[1])) }},
	{Name: "not", In: everywhere, Type: "(-> Any Boolean : False)", Args: 1,
		Doc: "Tests whether a value is #f.", Fn: isFalse},
	{Name: "false?", In: "racket/bool", Type: "(-> Any Boolean : False)", Args: 1,
		Doc: "Tests whether a value is #f.", Fn: isFalse},
	{Name: "true", In: "racket/bool", Type: "True", Doc: "The value #t.",
		Value: func(*vm.Machine) value.Value { return value.True }},
	{Name: "false", In: "racket/bool", Type: "False", Doc: "The value #f.",
		Value: func(*vm.Machine) value.Value { return value.False }},
	{Name: "boolean?", In: everywhere, Type: "(-> Any Boolean : Boolean)", Args: 1,
		Doc: "Tests whether a value is #t or #f.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return value.Bool(a[0].Kind() == value.KindBoolean) }},
	{Name: "boolean=?", In: "r7rs/base racket/bool", Type: "(-> Boolean Boolean Boolean * Boolean)", Args: 2, Rest: true,
		Doc: "Tests whether booleans are all #t or all #f.",
		Fn: func(_ *vm.Machine, a vm.Args) value.Value {
			same := true
			for _, v := range a {
				if v.Kind() != value.KindBoolean {
					panic(value.WrongType("a boolean", v))
				}
				same = same && v == a[0]
			}
			return value.Bool(same)
		}},
	{Name: "xor", In: "racket/bool", Type: "(All (a b) (-> a b (U a b False)))", Args: 2,
		Doc: "Returns the one true argument of two, or #f if both or neither are true.",
		Fn: func(_ *vm.Machine, a vm.Args) value.Value {
			if a[0].IsTrue() == a[1].IsTrue() {
				return value.False
			} else if a[0].IsTrue() {
				return a[0]
			}
			return a[1]
		}},
	{Name: "void", In: base, Type: "(-> Any * Void)", Rest: true,
		Doc: "Ignores its arguments and returns the void value.",
		Fn:  func(*vm.Machine, vm.Args) value.Value { return value.Void }},
	{Name: "void?", In: base, Type: "(-> Any Boolean : Void)", Args: 1,
		Doc: "Tests whether a value is the void value.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return value.Bool(a[0] == value.Void) }},
	{Name: "immutable?", In: base, Args: 1,
		Type: `(-> Any Boolean : #:+ (! (U Mutable-VectorTop Mutable-HashTableTop Weak-HashTableTop))
			#:- (! (U (Immutable-Vectorof Any) (Immutable-HashTable Any Any))))`,
		Doc: "Tests whether a value is an immutable string, byte string, vector, box or hash table.",
		Fn: func(_ *vm.Machine, a vm.Args) value.Value {
			if n, ok := value.Unwrap[value.Native](a[0]); ok {
				return value.Bool(n.Class() == "Immutable-HashTable")
			}
			return value.Bool(!a[0].IsFixnum() && a[0].Header().Immutable)
		}},
}

func isFalse(_ *vm.Machine, a vm.Args) value.Value { return value.Bool(!a[0].IsTrue()) }
