package numbers

import (
	"math"
	"math/bits"

	"github.com/tscheme/tscheme/stdlib/prim"
	"github.com/tscheme/tscheme/vm"
	"github.com/tscheme/tscheme/vm/number"
	"github.com/tscheme/tscheme/vm/value"
)

// The range of Fixnum is that of Racket, though the machine holds any int64 without allocating.
const (
	maxFixnum = 1<<60 - 1
	minFixnum = -1 << 60
)

// As in Typed Racket, these take any Integer, and fail at run time on one outside the range.
const (
	fxSumType        = "(case-> (-> Natural * Nonnegative-Fixnum) (-> Integer * Fixnum))"
	fxDifferenceType = "(-> Integer Integer * Fixnum)"
	fxQuotientType   = "(case-> (-> Index Natural Index) (-> Natural Natural Nonnegative-Fixnum) (-> Integer Integer Fixnum))"
	fxModuloType     = "(case-> (-> Integer Index Index) (-> Integer Natural Nonnegative-Fixnum) (-> Integer Integer Fixnum))"
	fxExtremeType    = "(case-> (-> Index Index * Index) (-> Natural Natural * Nonnegative-Fixnum) (-> Integer Integer * Fixnum))"
	fxAndType        = "(case-> (-> Natural Integer * Nonnegative-Fixnum) (-> Integer Natural Integer * Nonnegative-Fixnum) (-> Integer * Fixnum))"
	fxShiftType      = "(case-> (-> Natural Integer Nonnegative-Fixnum) (-> Integer Integer Fixnum))"
	fxWrapType       = "(-> Integer Integer Fixnum)"
	fxOrderType      = "(-> Integer Integer * Boolean)"
	toFixnumType     = "(case-> (-> Nonnegative-Float Nonnegative-Fixnum) (-> Float Fixnum))"
)

var fixnums = []prim.Decl{
	{Name: "fx+", In: "racket/fixnum", Rest: true, Type: fxSumType,
		Doc: "Adds fixnums.", Fn: fxAdd},
	{Name: "fx*", In: "racket/fixnum", Rest: true, Type: fxSumType,
		Doc: "Multiplies fixnums.", Fn: fxMul},
	{Name: "fx-", In: "racket/fixnum", Args: 1, Rest: true, Type: fxDifferenceType,
		Doc: "Subtracts fixnums, or negates one.", Fn: fxSub},
	{Name: "fxquotient", In: "racket/fixnum", Args: 2, Type: fxQuotientType,
		Doc: "Divides fixnums, rounding towards zero.", Fn: fxQuotient},
	{Name: "fxremainder", In: "racket/fixnum", Args: 2, Type: fxQuotientType,
		Doc: "Returns what fxquotient leaves.", Fn: fxRemainder},
	{Name: "fxmodulo", In: "racket/fixnum", Args: 2, Type: fxModuloType,
		Doc: "Returns the modulo of two fixnums.", Fn: fxModulo},
	{Name: "fxabs", In: "racket/fixnum", Args: 1, Type: "(-> Integer Nonnegative-Fixnum)",
		Doc: "Returns the absolute value of a fixnum.", Fn: fxAbs},
	{Name: "fxmin", In: "racket/fixnum", Args: 1, Rest: true, Type: fxExtremeType,
		Doc: "Returns the least fixnum.", Fn: fxMin},
	{Name: "fxmax", In: "racket/fixnum", Args: 1, Rest: true, Type: fxExtremeType,
		Doc: "Returns the greatest fixnum.", Fn: fxMax},
	{Name: "fxand", In: "racket/fixnum", Rest: true, Type: fxAndType,
		Doc: "Returns the bits that are set in every fixnum.", Fn: fxAnd},
	{Name: "fxior", In: "racket/fixnum", Rest: true, Type: fxSumType,
		Doc: "Returns the bits that are set in any fixnum.", Fn: fxOr},
	{Name: "fxxor", In: "racket/fixnum", Rest: true, Type: fxSumType,
		Doc: "Returns the bits that are set in an odd number of the fixnums.", Fn: fxXor},
	{Name: "fxnot", In: "racket/fixnum", Args: 1, Type: "(-> Integer Fixnum)",
		Doc: "Inverts every bit of a fixnum.", Fn: fxNot},
	{Name: "fxlshift", In: "racket/fixnum", Args: 2, Type: fxShiftType,
		Doc: "Shifts a fixnum left.", Fn: fxShiftLeft},
	{Name: "fxrshift", In: "racket/fixnum", Args: 2, Type: fxShiftType,
		Doc: "Shifts a fixnum right.", Fn: fxShiftRight},
	{Name: "fx+/wraparound", In: "racket/fixnum", Args: 2, Type: fxWrapType,
		Doc: "Adds two fixnums, dropping the bits that do not fit.", Fn: fxAddWrapping},
	{Name: "fx-/wraparound", In: "racket/fixnum", Args: 2, Type: fxWrapType,
		Doc: "Subtracts two fixnums, dropping the bits that do not fit.", Fn: fxSubWrapping},
	{Name: "fx*/wraparound", In: "racket/fixnum", Args: 2, Type: fxWrapType,
		Doc: "Multiplies two fixnums, dropping the bits that do not fit.", Fn: fxMulWrapping},
	{Name: "fxlshift/wraparound", In: "racket/fixnum", Args: 2, Type: fxWrapType,
		Doc: "Shifts a fixnum left, dropping the bits that do not fit.", Fn: fxShiftWrapping},
	{Name: "fxpopcount", In: "racket/fixnum", Args: 1, Type: "(-> Integer Byte)",
		Doc: "Counts the 1 bits of a fixnum that is not negative.", Fn: fxPopcount},
	{Name: "fxpopcount32", In: "racket/fixnum", Args: 1, Type: "(-> Integer Byte)",
		Doc: "Counts the 1 bits of a fixnum of at most 32 bits.", Fn: fxPopcount32},
	{Name: "fxpopcount16", In: "racket/fixnum", Args: 1, Type: "(-> Integer Byte)",
		Doc: "Counts the 1 bits of a fixnum of at most 16 bits.", Fn: fxPopcount16},
	{Name: "fx->fl", In: "racket/fixnum", Args: 1, Type: toFlonumType,
		Doc: "Converts a fixnum to a flonum.", Fn: fxToFlonum},
	{Name: "fl->fx", In: "racket/fixnum", Args: 1, Type: toFixnumType,
		Doc: "Converts a flonum to a fixnum, rounding towards zero.", Fn: flToFixnum},
	{Name: "fx=", In: "racket/fixnum", Args: 1, Rest: true, Type: fxOrderType,
		Doc: "Tests whether fixnums are all equal.", Fn: fxEqual},
	{Name: "fx<", In: "racket/fixnum", Args: 1, Rest: true, Type: fxOrderType,
		Doc: "Tests whether fixnums increase.", Fn: fxLess},
	{Name: "fx<=", In: "racket/fixnum", Args: 1, Rest: true, Type: fxOrderType,
		Doc: "Tests whether fixnums never decrease.", Fn: fxLessEq},
	{Name: "fx>", In: "racket/fixnum", Args: 1, Rest: true, Type: fxOrderType,
		Doc: "Tests whether fixnums decrease.", Fn: fxGreater},
	{Name: "fx>=", In: "racket/fixnum", Args: 1, Rest: true, Type: fxOrderType,
		Doc: "Tests whether fixnums never increase.", Fn: fxGreaterEq},
	{Name: "most-positive-fixnum", In: "racket/fixnum", Type: "(-> Positive-Fixnum)",
		Doc: "Returns the greatest fixnum.",
		Fn:  func(_ *vm.Machine, _ vm.Args) value.Value { return value.Int(int64(maxFixnum)) }},
	{Name: "most-negative-fixnum", In: "racket/fixnum", Type: "(-> Negative-Fixnum)",
		Doc: "Returns the least fixnum.",
		Fn:  func(_ *vm.Machine, _ vm.Args) value.Value { return value.Int(int64(minFixnum)) }},
	{Name: "fixnum-for-every-system?", In: "racket/fixnum", Args: 1, Type: "(-> Any Boolean : #:+ Fixnum)",
		Doc: "Tests for an integer that is a fixnum in every build of Racket.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return isWithin(a[0], -1<<29, 1<<29-1) }},
}

func fixnumOf(v value.Value) int64 {
	if !isWithin(v, minFixnum, maxFixnum).IsTrue() {
		fault := value.WrongType("a fixnum", v)
		fault.WrongType = !number.IsExactInteger(v)
		panic(fault)
	}
	return v.Fixnum()
}

func fixnumResult(n value.Value) value.Value {
	if !isWithin(n, minFixnum, maxFixnum).IsTrue() {
		value.Throw(value.FaultContract, "the result is not a fixnum:", n)
	}
	return n
}

func fxFold(a vm.Args, identity int64, op func(x, y value.Value) value.Value) value.Value {
	for _, v := range a {
		fixnumOf(v)
	}
	return fixnumResult(fold(a, value.Int(identity), op))
}

func wrapped(n int64) value.Value { return value.Int(n << 3 >> 3) }
func shiftCount(a vm.Args) int    { return a.Within(1, "shift", 0, 60) }

func popcount(a vm.Args, limit int) value.Value {
	return value.Int(bits.OnesCount(uint(a.Within(0, "number", 0, limit))))
}

func fxAdd(_ *vm.Machine, a vm.Args) value.Value       { return fxFold(a, 0, number.Add) }
func fxMul(_ *vm.Machine, a vm.Args) value.Value       { return fxFold(a, 1, number.Mul) }
func fxSub(_ *vm.Machine, a vm.Args) value.Value       { return fxFold(a, 0, number.Sub) }
func fxQuotient(_ *vm.Machine, a vm.Args) value.Value  { return fxFold(a, 0, number.Quotient) }
func fxRemainder(_ *vm.Machine, a vm.Args) value.Value { return fxFold(a, 0, number.Remainder) }
func fxModulo(_ *vm.Machine, a vm.Args) value.Value    { return fxFold(a, 0, number.Modulo) }
func fxAbs(_ *vm.Machine, a vm.Args) value.Value {
	return fixnumResult(number.Abs(value.Int(fixnumOf(a[0]))))
}
func fxMin(_ *vm.Machine, a vm.Args) value.Value { return fxFold(a, maxFixnum, number.Min) }
func fxMax(_ *vm.Machine, a vm.Args) value.Value { return fxFold(a, minFixnum, number.Max) }
func fxAnd(_ *vm.Machine, a vm.Args) value.Value { return fxFold(a, -1, number.And) }
func fxOr(_ *vm.Machine, a vm.Args) value.Value  { return fxFold(a, 0, number.Or) }
func fxXor(_ *vm.Machine, a vm.Args) value.Value { return fxFold(a, 0, number.Xor) }
func fxNot(_ *vm.Machine, a vm.Args) value.Value { return value.Int(^fixnumOf(a[0])) }
func fxShiftRight(_ *vm.Machine, a vm.Args) value.Value {
	return value.Int(fixnumOf(a[0]) >> shiftCount(a))
}
func fxAddWrapping(_ *vm.Machine, a vm.Args) value.Value {
	return wrapped(fixnumOf(a[0]) + fixnumOf(a[1]))
}
func fxSubWrapping(_ *vm.Machine, a vm.Args) value.Value {
	return wrapped(fixnumOf(a[0]) - fixnumOf(a[1]))
}
func fxMulWrapping(_ *vm.Machine, a vm.Args) value.Value {
	return wrapped(fixnumOf(a[0]) * fixnumOf(a[1]))
}
func fxShiftWrapping(_ *vm.Machine, a vm.Args) value.Value {
	return wrapped(fixnumOf(a[0]) << shiftCount(a))
}
func fxPopcount(_ *vm.Machine, a vm.Args) value.Value   { return popcount(a, maxFixnum) }
func fxPopcount32(_ *vm.Machine, a vm.Args) value.Value { return popcount(a, math.MaxUint32) }
func fxPopcount16(_ *vm.Machine, a vm.Args) value.Value { return popcount(a, math.MaxUint16) }
func fxToFlonum(_ *vm.Machine, a vm.Args) value.Value   { return value.Float(float64(fixnumOf(a[0]))) }
func flToFixnum(_ *vm.Machine, a vm.Args) value.Value {
	return fixnumResult(number.Exact(flApply(math.Trunc, a)))
}

func fxShiftLeft(_ *vm.Machine, a vm.Args) value.Value {
	return fixnumResult(number.Shift(value.Int(fixnumOf(a[0])), value.Int(shiftCount(a))))
}

func fxEqual(_ *vm.Machine, a vm.Args) value.Value {
	return chain(a, func(x, y value.Value) bool { return fixnumOf(x) == fixnumOf(y) })
}

func fxLess(_ *vm.Machine, a vm.Args) value.Value {
	return chain(a, func(x, y value.Value) bool { return fixnumOf(x) < fixnumOf(y) })
}

func fxLessEq(_ *vm.Machine, a vm.Args) value.Value {
	return chain(a, func(x, y value.Value) bool { return fixnumOf(x) <= fixnumOf(y) })
}

func fxGreater(_ *vm.Machine, a vm.Args) value.Value {
	return chain(a, func(x, y value.Value) bool { return fixnumOf(x) > fixnumOf(y) })
}

func fxGreaterEq(_ *vm.Machine, a vm.Args) value.Value {
	return chain(a, func(x, y value.Value) bool { return fixnumOf(x) >= fixnumOf(y) })
}
