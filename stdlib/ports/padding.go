package ports

// The work of racket/format, whose keyword procedures are in format.scm.

import (
	"math"
	"math/big"
	"strings"

	"github.com/tscheme/tscheme/stdlib/prim"
	"github.com/tscheme/tscheme/stdlib/system"
	"github.com/tscheme/tscheme/vm"
	"github.com/tscheme/tscheme/vm/number"
	"github.com/tscheme/tscheme/vm/printer"
	"github.com/tscheme/tscheme/vm/value"
)

var padding = []prim.Decl{
	{Name: "%join-printed", Args: 5,
		Type: "(-> Symbol (U 'write 'display 'print) Boolean (Listof Any) String String)",
		Doc:  "Joins the texts of values in a style, each cut short if asked, with a separator.", Fn: joinPrinted},
	{Name: "%fit", Args: 9,
		Type: "(-> Symbol String Real Integer String Any (U 'left 'center 'right) String String String)",
		Doc:  "Cuts or pads a string to a greatest and least width, given a marker, its side, an alignment and two paddings.", Fn: fit},
	{Name: "%digits", Args: 6,
		Type: "(-> Real Integer Any Integer Any Any (Values String Integer))",
		Doc: "Returns a number's magnitude in a base, in capitals or not, to a precision, exactly or at most, " +
			"and scaled or not to one whole digit; then the exponent.", Fn: digits},
}

func joinPrinted(m *vm.Machine, a vm.Args) value.Value {
	defer system.FailAs(a.Symbol(0).Name)
	o, items, separator := Printer(m, styleArg(a, 1)), a.List(3), a.Text(4)
	if a[2].IsTrue() {
		o.Limit = printer.BriefLimit
	}
	texts := make([]string, len(items))
	for i, v := range items {
		texts[i] = o.String(v)
	}
	return value.Text(strings.Join(texts, separator))
}

func fit(_ *vm.Machine, a vm.Args) value.Value {
	defer system.FailAs(a.Symbol(0).Name)
	text, most, least, marker := []rune(a.Text(1)), math.MaxInt, a.Length(3), []rune(a.Text(4))
	if a[2] != value.Float(math.Inf(1)) {
		if !number.IsExactInteger(a[2]) {
			value.Throw(value.FaultContract, "the greatest width must be a natural number or +inf.0, given", a[2])
		}
		most = countArg(a, 2)
	}
	align := system.Choice(a, 6, "left", "center", "right")
	switch {
	case least > most:
		value.Throw(value.FaultContract, "the least width is above the greatest:", a[3], a[2])
	case len(marker) > most:
		value.Throw(value.FaultContract, "the limit marker is longer than the greatest width:", a[4], a[2])
	case len(text) > most && a[5].IsTrue():
		return value.Text(string(marker) + string(text[len(text)-most+len(marker):]))
	case len(text) > most:
		return value.Text(string(text[:most-len(marker)]) + string(marker))
	}
	missing := max(0, least-len(text))
	before := missing * align / 2
	left, right := repeated(a, 7, before), repeated(a, 8, missing-before)
	return value.Text(string(left[:before]) + string(text) + string(right[len(right)-missing+before:]))
}

// repeated returns enough whole copies of the padding in argument i to fill n places.
func repeated(a vm.Args, i, n int) []rune {
	size := a.String(i).Len()
	if size == 0 {
		value.Throw(value.FaultContract, "the padding is empty")
	}
	return []rune(strings.Repeat(a.Text(i), (n+size-1)/size))
}

const maxPrecision = 1 << 20

func digits(m *vm.Machine, a vm.Args) value.Value {
	defer system.FailAs("~r")
	radix, precision := a.Within(1, "base", 2, 36), a.Within(3, "precision", 0, maxPrecision)
	base, x := value.Int(radix), number.Abs(number.Exact(a[0]))
	exponent := 0
	if a[5].IsTrue() && !number.IsZero(x) {
		exponent = magnitude(x, radix)
	}
	scale := number.Expt(base, value.Int(precision-exponent))
	scaled := number.Mul(x, scale)
	if a[0].IsFlonum() && !a[5].IsTrue() {
		// Racket scales the fraction inexactly, which shows 0.1 as 0.1 at any precision, and rounds 0.35 up.
		whole, fraction := math.Modf(math.Abs(a[0].Flonum()))
		if fraction *= math.Pow(float64(radix), float64(precision)); fraction < math.MaxFloat64 {
			scaled = number.Add(number.Mul(number.Exact(value.Float(whole)), scale), number.Exact(value.Float(fraction)))
		}
	}
	text := roundHalfUp(scaled).Text(radix)
	if a[5].IsTrue() && len(text) > precision+1 { // it was rounded up to the next power
		text, exponent = text[:precision+1], exponent+1
	}
	text = strings.Repeat("0", max(0, precision+1-len(text))) + text
	text = text[:len(text)-precision] + "." + text[len(text)-precision:]
	if !a[4].IsTrue() {
		text = strings.TrimSuffix(strings.TrimRight(text, "0"), ".")
	}
	if a[2].IsTrue() {
		text = strings.ToUpper(text)
	}
	return m.Values(value.Text(text), value.Int(exponent))
}

func ratio(x value.Value) *big.Rat {
	if r := x.AsRatnum(); r != nil {
		return r.Rat
	}
	return new(big.Rat).SetInt(number.Big(x))
}

func roundHalfUp(x value.Value) *big.Int {
	r := new(big.Rat).Add(ratio(x), big.NewRat(1, 2))
	return new(big.Int).Quo(r.Num(), r.Denom())
}

// magnitude returns the greatest e with radix^e ≤ x, for an exact positive x.
func magnitude(x value.Value, radix int) int {
	e := len(ratio(x).Num().Text(radix)) - len(ratio(x).Denom().Text(radix))
	if number.Less(x, number.Expt(value.Int(radix), value.Int(e))) {
		e--
	}
	return e
}
