package numbers

import (
	"math"

	"github.com/tscheme/tscheme/stdlib/prim"
	"github.com/tscheme/tscheme/vm"
	"github.com/tscheme/tscheme/vm/number"
	"github.com/tscheme/tscheme/vm/value"
)

// The range of Index. Every length is within it.
const maxIndex = 1<<58 - 1

var predicates = []prim.Decl{
	{Name: "number?", In: everywhere, Args: 1, Type: "(-> Any Boolean : Number)",
		Doc: "Tests for a number.", Fn: isNumber},
	{Name: "complex?", In: everywhere, Args: 1, Type: "(-> Any Boolean : Number)",
		Doc: "Tests for a complex number, which every number is.", Fn: isNumber},
	{Name: "real?", In: everywhere, Args: 1, Type: "(-> Any Boolean : Real)",
		Doc: "Tests for a real number.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return value.Bool(number.IsReal(a[0])) }},
	{Name: "rational?", In: everywhere, Args: 1,
		Type: `(-> Any Boolean : #:+ (U Exact-Rational ` + notNaN + `) #:- (! Exact-Rational))`,
		Doc:  "Tests for a real number that is neither infinite nor NaN.",
		Fn:   func(_ *vm.Machine, a vm.Args) value.Value { return value.Bool(number.IsRational(a[0])) }},
	{Name: "integer?", In: everywhere, Args: 1, Type: `(-> Any Boolean : #:+ (U Integer ` + notNaN + `) #:- (! Integer))`,
		Doc: "Tests for an integer, exact or not: 2.0 is one.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return value.Bool(number.IsInteger(a[0])) }},
	{Name: "exact?", In: everywhere, Args: 1, Type: "(-> Any Boolean : Exact-Number)",
		Doc: "Tests for an exact number. Only typed code may give it other values than numbers.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return value.Bool(a[0].IsNumber() && number.IsExact(a[0])) }},
	{Name: "exact?@untyped", Args: 1, Type: "(-> Number Boolean : Exact-Number)",
		Doc: "Tests whether a number is exact.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return value.Bool(number.IsExact(a[0])) }},
	{Name: "inexact?", In: everywhere, Args: 1, Type: "(-> Number Boolean : (Except Number Exact-Number))",
		Doc: "Tests whether a number is inexact.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return value.Bool(!number.IsExact(a[0])) }},
	{Name: "exact-integer?", In: "r7rs/base racket/base", Args: 1, Type: "(-> Any Boolean : Integer)",
		Doc: "Tests for an exact integer.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return value.Bool(number.IsExactInteger(a[0])) }},
	{Name: "exact-nonnegative-integer?", In: "racket/base", Args: 1, Type: "(-> Any Boolean : Natural)",
		Doc: "Tests for an exact integer that is 0 or more.", Fn: isNatural},
	{Name: "natural?", In: "racket/math", Args: 1, Type: "(-> Any Boolean : Natural)",
		Doc: "Tests for an exact integer that is 0 or more.", Fn: isNatural},
	{Name: "exact-positive-integer?", In: "racket/base", Args: 1, Type: "(-> Any Boolean : Positive-Integer)",
		Doc: "Tests for an exact integer that is 1 or more.",
		Fn: func(_ *vm.Machine, a vm.Args) value.Value {
			return value.Bool(number.IsExactInteger(a[0]) && number.Sign(a[0]) > 0)
		}},
	{Name: "positive-integer?", In: "racket/math", Args: 1,
		Type: "(-> Any Boolean : #:+ (U Positive-Integer Positive-Float) #:- (! Positive-Integer))",
		Doc:  "Tests for a positive integer, exact or not.",
		Fn: func(_ *vm.Machine, a vm.Args) value.Value {
			return value.Bool(number.IsInteger(a[0]) && number.Sign(a[0]) > 0)
		}},
	{Name: "negative-integer?", In: "racket/math", Args: 1,
		Type: "(-> Any Boolean : #:+ (U Negative-Integer Negative-Float) #:- (! Negative-Integer))",
		Doc:  "Tests for a negative integer, exact or not.",
		Fn: func(_ *vm.Machine, a vm.Args) value.Value {
			return value.Bool(number.IsInteger(a[0]) && number.Sign(a[0]) < 0)
		}},
	{Name: "nonnegative-integer?", In: "racket/math", Args: 1,
		Type: "(-> Any Boolean : #:+ (U Natural Nonnegative-Float) #:- (! Natural))",
		Doc:  "Tests for an integer, exact or not, that is 0 or more.",
		Fn: func(_ *vm.Machine, a vm.Args) value.Value {
			return value.Bool(number.IsInteger(a[0]) && number.Sign(a[0]) >= 0)
		}},
	{Name: "nonpositive-integer?", In: "racket/math", Args: 1,
		Type: "(-> Any Boolean : #:+ (U Nonpositive-Integer Nonpositive-Float) #:- (! Nonpositive-Integer))",
		Doc:  "Tests for an integer, exact or not, that is 0 or less.",
		Fn: func(_ *vm.Machine, a vm.Args) value.Value {
			return value.Bool(number.IsInteger(a[0]) && number.Sign(a[0]) <= 0)
		}},
	{Name: "fixnum?", In: "racket/base", Args: 1, Type: "(-> Any Boolean : Fixnum)",
		Doc: "Tests for an exact integer of at most 61 bits, sign included.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return isWithin(a[0], minFixnum, maxFixnum) }},
	{Name: "index?", In: "typed/base", Args: 1, Type: "(-> Any Boolean : Index)",
		Doc: "Tests for an exact integer that could be a length.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return isWithin(a[0], 0, maxIndex) }},
	{Name: "byte?", In: "racket/base", Args: 1, Type: "(-> Any Boolean : Byte)",
		Doc: "Tests for an exact integer from 0 to 255.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return isWithin(a[0], 0, 255) }},
	{Name: "flonum?", In: "racket/base", Args: 1, Type: "(-> Any Boolean : Float)",
		Doc: "Tests for an inexact real number.", Fn: isFlonum},
	{Name: "double-flonum?", In: "racket/base", Args: 1, Type: "(-> Any Boolean : Float)",
		Doc: "Tests for a double-precision number, which every inexact real is.", Fn: isFlonum},
	{Name: "inexact-real?", In: "racket/base", Args: 1, Type: "(-> Any Boolean : Float)",
		Doc: "Tests for an inexact real number.", Fn: isFlonum},
	{Name: "single-flonum?", In: "racket/base", Args: 1, Type: "(-> Any Boolean : Single-Flonum)",
		Doc: "Returns #f, as there are no single-precision numbers.", Fn: never},
	{Name: "single-flonum-available?", In: "racket/base", Type: "(-> Boolean)",
		Doc: "Returns #f, as there are no single-precision numbers.", Fn: never},

	{Name: "zero?", In: everywhere, Args: 1, Type: "(-> Number Boolean : #:+ (U Real-Zero (Except Number Real)) #:- (! Zero))",
		Doc: "Tests whether a number is = to 0.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return value.Bool(number.IsZero(a[0])) }},
	{Name: "positive?", In: everywhere, Args: 1, Type: "(-> Real Boolean : #:+ Positive-Real #:- Nonpositive-Real)",
		Doc: "Tests whether a real number is above 0.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return value.Bool(number.Sign(a[0]) > 0) }},
	{Name: "negative?", In: everywhere, Args: 1, Type: "(-> Real Boolean : #:+ Negative-Real #:- Nonnegative-Real)",
		Doc: "Tests whether a real number is below 0.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return value.Bool(number.Sign(a[0]) < 0) }},
	{Name: "odd?", In: everywhere, Args: 1, Type: "(-> Integer Boolean : #:+ (! Zero) #:- (! One))",
		Doc: "Tests whether an integer is odd.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return value.Bool(number.IsOdd(a[0])) }},
	{Name: "even?", In: everywhere, Args: 1, Type: "(-> Integer Boolean : #:+ (! One) #:- (! Zero))",
		Doc: "Tests whether an integer is even.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return value.Bool(!number.IsOdd(a[0])) }},
	{Name: "nan?", In: "racket/math", Args: 1, Type: "(-> Real Boolean : Float-Nan)",
		Doc: "Tests whether a real number is +nan.0.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return value.Bool(number.IsNaN(number.CheckReal(a[0]))) }},
	{Name: "infinite?", In: "racket/math", Args: 1, Type: "(-> Real Boolean : (U +inf.0 -inf.0))",
		Doc: "Tests whether a real number is +inf.0 or -inf.0.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return value.Bool(isInfinite(number.CheckReal(a[0]))) }},
	{Name: "nan?@r7rs", In: "r7rs/inexact", Args: 1, Type: "(-> Number Boolean)",
		Doc: "Tests whether either part of a number is +nan.0.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return value.Bool(eitherPart(a[0], number.IsNaN)) }},
	{Name: "infinite?@r7rs", In: "r7rs/inexact", Args: 1, Type: "(-> Number Boolean)",
		Doc: "Tests whether either part of a number is +inf.0 or -inf.0.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return value.Bool(eitherPart(a[0], isInfinite)) }},
	{Name: "finite?", In: "r7rs/inexact", Args: 1, Type: "(-> Number Boolean)",
		Doc: "Tests whether both parts of a number are finite.",
		Fn: func(_ *vm.Machine, a vm.Args) value.Value {
			return value.Bool(!eitherPart(a[0], isInfinite) && !eitherPart(a[0], number.IsNaN))
		}},
}

const notNaN = "(Except Float Float-Nan)"

func isNumber(_ *vm.Machine, a vm.Args) value.Value { return value.Bool(a[0].IsNumber()) }
func isFlonum(_ *vm.Machine, a vm.Args) value.Value { return value.Bool(a[0].IsFlonum()) }
func never(*vm.Machine, vm.Args) value.Value        { return value.False }

func isNatural(_ *vm.Machine, a vm.Args) value.Value {
	return value.Bool(number.IsExactInteger(a[0]) && number.Sign(a[0]) >= 0)
}

func isWithin(v value.Value, lo, hi int64) value.Value {
	return value.Bool(v.IsFixnum() && lo <= v.Fixnum() && v.Fixnum() <= hi)
}

func isInfinite(x value.Value) bool { return x.IsFlonum() && math.IsInf(x.Flonum(), 0) }

func eitherPart(z value.Value, test func(value.Value) bool) bool {
	re, im := number.Parts(z)
	return test(re) || test(im)
}
