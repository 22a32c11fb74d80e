package numbers

import (
	"math"
	"math/big"
	"math/bits"
	"slices"

	"github.com/tscheme/tscheme/stdlib/prim"
	"github.com/tscheme/tscheme/vm"
	"github.com/tscheme/tscheme/vm/number"
	"github.com/tscheme/tscheme/vm/value"
)

const (
	bothBitwise = "racket/base srfi/151"
	mergeType   = "(case-> (-> Byte * Byte) (-> Index * Index) (-> Nonnegative-Fixnum * Nonnegative-Fixnum) (-> Fixnum * Fixnum) (-> Natural * Natural) (-> Integer * Integer))"
	binaryType  = "(-> Integer Integer Integer)"
	ternaryType = "(-> Integer Integer Integer Integer)"
	replaceType = "(-> Integer Integer Integer Integer Integer)"
	fieldType   = "(-> Integer Integer Integer Natural)"
	bitTestType = "(-> Integer Integer Boolean)"
)

var bitwise = []prim.Decl{
	{Name: "bitwise-and", In: bothBitwise, Rest: true,
		Type: "(case-> (-> Natural Integer * Natural) (-> Integer Natural Integer * Natural) (-> Integer * Integer))",
		Doc:  "Returns the bits that are set in every argument.",
		Fn:   func(_ *vm.Machine, a vm.Args) value.Value { return fold(a, value.Int(-1), number.And) }},
	{Name: "bitwise-ior", In: bothBitwise, Rest: true, Type: mergeType,
		Doc: "Returns the bits that are set in any argument.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return fold(a, value.Int(0), number.Or) }},
	{Name: "bitwise-xor", In: bothBitwise, Rest: true, Type: mergeType,
		Doc: "Returns the bits that are set in an odd number of the arguments.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return fold(a, value.Int(0), number.Xor) }},
	{Name: "bitwise-not", In: bothBitwise, Args: 1, Type: "(case-> (-> Fixnum Fixnum) (-> Integer Integer))",
		Doc: "Inverts every bit.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return number.Not(a[0]) }},
	{Name: "arithmetic-shift", In: bothBitwise, Args: 2, Type: "(case-> (-> Natural Integer Natural) (-> Integer Integer Integer))",
		Doc: "Shifts left by a count of bits, or right if the count is negative.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return number.Shift(a[0], a[1]) }},
	{Name: "integer-length", In: bothBitwise, Args: 1, Type: "(-> Integer Index)",
		Doc: "Counts the bits that an integer needs, apart from its sign.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return value.Int(number.Length(a[0])) }},
	{Name: "bitwise-bit-set?", In: "racket/base", Args: 2, Type: bitTestType,
		Doc: "Tests whether an integer has the bit at an index.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return value.Bool(hasBit(a[0], natural(a, 1))) }},
	{Name: "bitwise-eqv", In: "srfi/151", Rest: true, Type: "(-> Integer * Integer)",
		Doc: "Combines integers by the complement of exclusive or.",
		Fn: func(_ *vm.Machine, a vm.Args) value.Value {
			return fold(a, value.Int(-1), func(x, y value.Value) value.Value { return number.Not(number.Xor(x, y)) })
		}},
	{Name: "bitwise-nand", In: "srfi/151", Args: 2, Type: binaryType,
		Doc: "Returns the complement of bitwise-and.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return number.Not(number.And(a[0], a[1])) }},
	{Name: "bitwise-nor", In: "srfi/151", Args: 2, Type: binaryType,
		Doc: "Returns the complement of bitwise-ior.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return number.Not(number.Or(a[0], a[1])) }},
	{Name: "bitwise-andc1", In: "srfi/151", Args: 2, Type: binaryType,
		Doc: "Is bitwise-and with the first argument complemented.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return number.And(number.Not(a[0]), a[1]) }},
	{Name: "bitwise-andc2", In: "srfi/151", Args: 2, Type: binaryType,
		Doc: "Is bitwise-and with the second argument complemented.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return number.And(a[0], number.Not(a[1])) }},
	{Name: "bitwise-orc1", In: "srfi/151", Args: 2, Type: binaryType,
		Doc: "Is bitwise-ior with the first argument complemented.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return number.Or(number.Not(a[0]), a[1]) }},
	{Name: "bitwise-orc2", In: "srfi/151", Args: 2, Type: binaryType,
		Doc: "Is bitwise-ior with the second argument complemented.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return number.Or(a[0], number.Not(a[1])) }},
	{Name: "bitwise-if", In: "srfi/151", Args: 3, Type: ternaryType,
		Doc: "Takes each bit from the second argument where the first has it, and else from the third.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return merge(a[0], a[1], a[2]) }},
	{Name: "bit-count", In: "srfi/151", Args: 1, Type: "(-> Integer Index)",
		Doc: "Counts the 1 bits of an integer, or the 0 bits of a negative one.", Fn: bitCount},
	{Name: "bit-set?", In: "srfi/151", Args: 2, Type: bitTestType,
		Doc: "Tests whether the bit at an index is set in an integer.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return value.Bool(hasBit(a[1], natural(a, 0))) }},
	{Name: "copy-bit", In: "srfi/151", Args: 3, Type: "(-> Integer Integer Boolean Integer)",
		Doc: "Sets or clears the bit at an index of an integer.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return withBit(a[1], natural(a, 0), a[2].IsTrue()) }},
	{Name: "bit-swap", In: "srfi/151", Args: 3, Type: ternaryType,
		Doc: "Exchanges the bits at two indices of an integer.",
		Fn: func(_ *vm.Machine, a vm.Args) value.Value {
			return withBit(withBit(a[2], a[0], hasBit(a[2], natural(a, 1))), a[1], hasBit(a[2], natural(a, 0)))
		}},
	{Name: "any-bit-set?", In: "srfi/151", Args: 2, Type: bitTestType,
		Doc: "Tests whether the second integer has any bit of the first.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return value.Bool(number.And(a[0], a[1]) != value.Int(0)) }},
	{Name: "every-bit-set?", In: "srfi/151", Args: 2, Type: bitTestType,
		Doc: "Tests whether the second integer has every bit of the first.",
		Fn: func(_ *vm.Machine, a vm.Args) value.Value {
			return value.Bool(number.Equal(number.And(a[0], a[1]), a[0]))
		}},
	{Name: "first-set-bit", In: "srfi/151", Args: 1, Type: "(-> Integer Fixnum)",
		Doc: "Returns the index of the lowest 1 bit, or -1 for 0.", Fn: firstSetBit},
	{Name: "bits->list", In: "srfi/151", Args: 1, Opt: 1, Type: "(->* (Integer) (Integer) (Listof Boolean))",
		Doc: "Lists the bits of an integer, lowest first.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return value.List(toBooleans(a)...) }},
	{Name: "bits->vector", In: "srfi/151", Args: 1, Opt: 1, Type: "(->* (Integer) (Integer) (Mutable-Vectorof Boolean))",
		Doc: "Makes a vector of the bits of an integer, lowest first.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return value.NewVector(toBooleans(a)).Value() }},
	{Name: "list->bits", In: "srfi/151", Args: 1, Type: "(-> (Listof Any) Natural)",
		Doc: "Makes an integer from a list of booleans, lowest bit first.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return fromBooleans(a.List(0)) }},
	{Name: "vector->bits", In: "srfi/151", Args: 1, Type: "(-> VectorTop Natural)",
		Doc: "Makes an integer from a vector of booleans, lowest bit first.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return fromBooleans(a.Vector(0).Items) }},
	{Name: "bits", In: "srfi/151", Rest: true, Type: "(-> Any * Natural)",
		Doc: "Makes an integer from booleans, lowest bit first.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return fromBooleans(a) }},
}

func hasBit(n, index value.Value) bool { return number.IsOdd(number.Shift(n, number.Neg(index))) }

func withBit(n, index value.Value, set bool) value.Value {
	if hasBit(n, index) == set {
		return n
	}
	return number.Xor(n, number.Shift(value.Int(1), index))
}

// merge takes bits from yes where selector has them, and else from no.
func merge(selector, yes, no value.Value) value.Value {
	return number.Xor(no, number.And(selector, number.Xor(yes, no)))
}

func bitCount(_ *vm.Machine, a vm.Args) value.Value {
	n, count := a[0], 0
	if a.Int(0) < 0 {
		n = number.Not(n)
	}
	for _, word := range number.Big(n).Bits() {
		count += bits.OnesCount(uint(word))
	}
	return value.Int(count)
}

func firstSetBit(_ *vm.Machine, a vm.Args) value.Value {
	if a[0] == value.Int(0) {
		return value.Int(-1)
	}
	return value.Int(int(number.Big(a[0]).TrailingZeroBits()))
}

func toBooleans(a vm.Args) []value.Value {
	length := number.Length(a[0])
	if len(a) > 1 {
		length = a.Length(1)
	}
	n, booleans := number.Big(a[0]), make([]value.Value, length)
	for i := range booleans {
		booleans[i] = value.Bool(n.Bit(i) == 1)
	}
	return booleans
}

func fromBooleans(booleans []value.Value) value.Value {
	n := new(big.Int)
	for i, b := range slices.Backward(booleans) {
		if b.IsTrue() {
			n.SetBit(n, i, 1)
		}
	}
	return value.BigInt(n)
}

var bitFields = []prim.Decl{
	{Name: "bitwise-bit-field", In: "racket/base", Args: 3, Type: fieldType,
		Doc: "Extracts the bits from a start index up to an end.", Fn: extractField},
	{Name: "bit-field", In: "srfi/151", Args: 3, Type: fieldType,
		Doc: "Extracts the bits from a start index up to an end.", Fn: extractField},
	{Name: "bit-field-any?", In: "srfi/151", Args: 3, Type: "(-> Integer Integer Integer Boolean)",
		Doc: "Tests whether any bit of a field is set.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return value.Bool(fieldAt(a, 1).of(a[0]) != value.Int(0)) }},
	{Name: "bit-field-every?", In: "srfi/151", Args: 3, Type: "(-> Integer Integer Integer Boolean)",
		Doc: "Tests whether every bit of a field is set.",
		Fn: func(_ *vm.Machine, a vm.Args) value.Value {
			return value.Bool(fieldAt(a, 1).of(number.Not(a[0])) == value.Int(0))
		}},
	{Name: "bit-field-clear", In: "srfi/151", Args: 3, Type: ternaryType,
		Doc: "Clears the bits of a field.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return fieldAt(a, 1).replace(a[0], value.Int(0)) }},
	{Name: "bit-field-set", In: "srfi/151", Args: 3, Type: ternaryType,
		Doc: "Sets the bits of a field.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return fieldAt(a, 1).replace(a[0], value.Int(-1)) }},
	{Name: "bit-field-replace", In: "srfi/151", Args: 4, Type: replaceType,
		Doc: "Replaces a field with the low bits of another integer.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return fieldAt(a, 2).replace(a[0], a[1]) }},
	{Name: "bit-field-replace-same", In: "srfi/151", Args: 4, Type: replaceType,
		Doc: "Replaces a field with the same field of another integer.",
		Fn: func(_ *vm.Machine, a vm.Args) value.Value {
			f := fieldAt(a, 2)
			return f.replace(a[0], f.of(a[1]))
		}},
	{Name: "bit-field-rotate", In: "srfi/151", Args: 4, Type: replaceType,
		Doc: "Rotates a field towards its high end by a count of bits.", Fn: rotateField},
	{Name: "bit-field-reverse", In: "srfi/151", Args: 3, Type: ternaryType,
		Doc: "Reverses the bits of a field.", Fn: reverseField},
}

// A field is a run of bits.
type field struct{ start, width int }

// fieldAt reads the start and end at arguments i and i+1.
func fieldAt(a vm.Args, i int) field {
	start, end := a.Range(i, math.MaxInt)
	return field{start, end - start}
}

// mask returns that many 1 bits.
func mask(width int) value.Value { return number.Not(number.Shift(value.Int(-1), value.Int(width))) }

func (f field) of(n value.Value) value.Value {
	n = number.Shift(n, value.Int(-f.start))
	if number.Sign(n) >= 0 && number.Length(n) <= f.width {
		return n
	}
	return number.And(n, mask(f.width))
}

func (f field) replace(n, contents value.Value) value.Value {
	start := value.Int(f.start)
	return merge(number.Shift(mask(f.width), start), number.Shift(contents, start), n)
}

func extractField(_ *vm.Machine, a vm.Args) value.Value { return fieldAt(a, 1).of(a[0]) }

func rotateField(_ *vm.Machine, a vm.Args) value.Value {
	f := fieldAt(a, 2)
	count := number.Modulo(number.CheckExactInteger(a[1]), value.Int(max(f.width, 1)))
	old := f.of(a[0])
	return f.replace(a[0], number.Or(number.Shift(old, count), number.Shift(old, number.Sub(count, value.Int(f.width)))))
}

func reverseField(_ *vm.Machine, a vm.Args) value.Value {
	f := fieldAt(a, 1)
	old := toBooleans(vm.Args{f.of(a[0])})
	slices.Reverse(old)
	return f.replace(a[0], number.Shift(fromBooleans(old), value.Int(f.width-len(old))))
}
