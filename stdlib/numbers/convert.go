package numbers

import (
	"encoding/binary"
	"fmt"
	"math"
	"math/big"
	"slices"
	"strings"

	"github.com/tscheme/tscheme/stdlib/prim"
	"github.com/tscheme/tscheme/vm"
	"github.com/tscheme/tscheme/vm/number"
	"github.com/tscheme/tscheme/vm/value"
)

const (
	exactType   = "(case-> (-> Natural Natural) (-> Integer Integer) (-> Nonnegative-Real Nonnegative-Exact-Rational) (-> Real Exact-Rational) (-> Number Exact-Number))"
	floatArms   = "(-> Positive-Integer Positive-Float) (-> Nonnegative-Real Nonnegative-Float) (-> Real Float)"
	inexactType = "(case-> " + floatArms + " (-> Number (Except Number Exact-Number)))"
	formatType  = "(->* (Number) (Number) String)"
)

var conversions = []prim.Decl{
	{Name: "exact", In: "r7rs/base", Args: 1, Type: exactType,
		Doc: "Returns the exact number that is equal to a number.", Fn: toExact},
	{Name: "inexact->exact", In: "r7rs/r5rs racket/base", Args: 1, Type: exactType,
		Doc: "Returns the exact number that is equal to a number.", Fn: toExact},
	{Name: "inexact", In: "r7rs/base", Args: 1, Type: inexactType,
		Doc: "Returns the nearest inexact number.", Fn: toInexact},
	{Name: "exact->inexact", In: "r7rs/r5rs racket/base", Args: 1, Type: inexactType,
		Doc: "Returns the nearest inexact number.", Fn: toInexact},
	{Name: "real->double-flonum", In: "racket/base", Args: 1, Type: "(case-> " + floatArms + ")",
		Doc: "Returns the flonum nearest to a real number.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return value.Float(number.Float(a[0])) }},
	{Name: "number->string", In: "racket/base", Args: 1, Opt: 1, Type: formatType,
		Doc: "Writes a number, in radix 10 unless another is given.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return value.Text(number.Format(a[0], radix(a, 1))) }},
	{Name: "number->string@r7rs", In: "r7rs/base r7rs/r5rs", Args: 1, Opt: 1, Type: formatType,
		Doc: "Writes a number, in radix 10 unless another is given.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return value.Text(number.FormatR7RS(a[0], radix(a, 1))) }},
	{Name: "string->number", In: everywhere, Args: 1, Opt: 3,
		Type: "(->* (String) (Number (U 'number-or-false) (U 'decimal-as-inexact 'decimal-as-exact)) (U Number False))",
		Doc:  "Reads a number, or returns #f if the text is not one.", Fn: parse},
	{Name: "real->decimal-string", In: "racket/base", Args: 1, Opt: 1, Type: "(->* (Real) (Integer) String)",
		Doc: "Writes a number with so many digits after the point, or two.", Fn: decimalString},
	{Name: "integer->integer-bytes", In: "racket/base", Args: 3, Opt: 3,
		Type: "(->* (Integer Integer Any) (Any Bytes Integer) Bytes)",
		Doc:  "Encodes an integer in 1, 2, 4 or 8 bytes, given whether it is signed and big-endian.", Fn: encodeInteger},
	{Name: "integer-bytes->integer", In: "racket/base", Args: 2, Opt: 3,
		Type: "(case-> (->* (Bytes False) (Any Integer Integer) Natural) (->* (Bytes Any) (Any Integer Integer) Integer))",
		Doc:  "Decodes an integer from 1, 2, 4 or 8 bytes, given whether it is signed and big-endian.", Fn: decodeInteger},
	{Name: "real->floating-point-bytes", In: "racket/base", Args: 2, Opt: 3, Type: "(->* (Real Integer) (Any Bytes Integer) Bytes)",
		Doc: "Encodes a number in the IEEE format of 4 or 8 bytes.", Fn: encodeFloat},
	{Name: "floating-point-bytes->real", In: "racket/base", Args: 1, Opt: 3, Type: "(->* (Bytes) (Any Integer Integer) Float)",
		Doc: "Decodes a number from the IEEE format of 4 or 8 bytes.", Fn: decodeFloat},
	{Name: "system-big-endian?", In: "racket/base", Type: "(-> Boolean)",
		Doc: "Tests whether this machine stores the most significant byte first.",
		Fn:  func(_ *vm.Machine, _ vm.Args) value.Value { return nativeOrder() }},
}

func toExact(_ *vm.Machine, a vm.Args) value.Value   { return number.Exact(a[0]) }
func toInexact(_ *vm.Machine, a vm.Args) value.Value { return number.Inexact(a[0]) }

func radix(a vm.Args, i int) int {
	r := number.Check(a.Or(i, value.Int(10)))
	if !isWithin(r, 2, 36).IsTrue() {
		panic(value.Unfit("a radix from 2 to 36", r))
	}
	return int(r.Fixnum())
}

func parse(_ *vm.Machine, a vm.Args) value.Value {
	text := a.Text(0)
	if len(a) > 2 && a.Symbol(2).Name != "number-or-false" {
		panic(value.WrongType("'number-or-false", a[2]))
	}
	if lower := strings.ToLower(text); len(a) > 3 && a.Symbol(3).Name == "decimal-as-exact" &&
		!strings.Contains(lower, "#e") && !strings.Contains(lower, "#i") && !strings.Contains(lower, "n") {
		text = "#e" + text
	}
	if z, ok := number.Parse(text, radix(a, 1)); ok {
		return z
	}
	return value.False
}

func decimalString(_ *vm.Machine, a vm.Args) value.Value {
	x, places := number.CheckRational(a[0]), 2
	if len(a) > 1 {
		places = a.Length(1)
	}
	scaled := number.Mul(number.Abs(number.Exact(x)), number.Expt(value.Int(10), value.Int(places)))
	digits := number.Format(number.Round(scaled), 10)
	digits = strings.Repeat("0", max(0, places+1-len(digits))) + digits
	if math.Signbit(number.Float(x)) {
		digits = "-" + digits
	}
	return value.Text(digits[:len(digits)-places] + "." + digits[len(digits)-places:])
}

func nativeOrder() value.Value { return value.Bool(binary.NativeEndian.Uint16([]byte{0, 1}) == 1) }

func checkSize(size int, allowed ...int) int {
	if !slices.Contains(allowed, size) {
		value.Throw(value.FaultContract, fmt.Sprintf("the number of bytes is not one of %v:", allowed), value.Int(size))
	}
	return size
}

// encode writes the low bytes of word. The optional arguments from i on are big-endian?, a destination and a start.
func encode(a vm.Args, i int, word uint64, size int) value.Value {
	data := binary.LittleEndian.AppendUint64(nil, word)[:size]
	if a.Or(i, nativeOrder()).IsTrue() {
		slices.Reverse(data)
	}
	if len(a) <= i+1 {
		return value.NewBytes(data).Value()
	}
	target := a.Bytes(i + 1)
	start, end := a.Range(i+2, len(target.Data))
	if target.Immutable || end-start < size {
		value.Throw(value.FaultContract, "the destination is immutable or too short:", a[i+1])
	}
	copy(target.Data[start:], data)
	return a[i+1]
}

// decode reads the first argument. The optional arguments from i on are big-endian?, a start and an end.
func decode(a vm.Args, i int, sizes ...int) (word uint64, size int) {
	source := a.Bytes(0).Data
	start, end := a.Range(i+1, len(source))
	var data [8]byte
	size = copy(data[:checkSize(end-start, sizes...)], source[start:])
	if a.Or(i, nativeOrder()).IsTrue() {
		slices.Reverse(data[:size])
	}
	return binary.LittleEndian.Uint64(data[:]), size
}

func encodeInteger(_ *vm.Machine, a vm.Args) value.Value {
	length, size, signed := number.Length(a[0]), checkSize(a.Int(1), 1, 2, 4, 8), a[2].IsTrue()
	if length > 8*size || signed && length == 8*size || !signed && number.Sign(a[0]) < 0 {
		value.Throw(value.FaultContract, fmt.Sprintf("the integer does not fit in %d bytes:", size), a[0])
	}
	return encode(a, 3, number.Big(number.And(a[0], mask(64))).Uint64(), size)
}

func decodeInteger(_ *vm.Machine, a vm.Args) value.Value {
	word, size := decode(a, 2, 1, 2, 4, 8)
	if unused := 64 - 8*size; a[1].IsTrue() {
		return value.Int(int64(word<<unused) >> unused)
	}
	return value.BigInt(new(big.Int).SetUint64(word))
}

func encodeFloat(_ *vm.Machine, a vm.Args) value.Value {
	x := number.Float(a[0])
	if checkSize(a.Int(1), 4, 8) == 4 {
		return encode(a, 2, uint64(math.Float32bits(float32(x))), 4)
	}
	return encode(a, 2, math.Float64bits(x), 8)
}

func decodeFloat(_ *vm.Machine, a vm.Args) value.Value {
	word, size := decode(a, 1, 4, 8)
	if size == 4 {
		return value.Float(float64(math.Float32frombits(uint32(word))))
	}
	return value.Float(math.Float64frombits(word))
}
