package reader_test

import (
	"flag"
	"math"
	"math/big"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/tscheme/tscheme/reader"
	"github.com/tscheme/tscheme/vm/printer"
	"github.com/tscheme/tscheme/vm/value"
)

// awkward holds the characters that have a meaning to the reader.
var awkward = rapid.OneOf(rapid.SampledFrom([]rune("ai1e+-./#%:|\\\"';,`@()[]{} \t\n\r\x00\x7f\u00a0\u2028\ufeff“λA")), rapid.Rune())

func realNumber(t *rapid.T, exact bool) value.Value {
	if !exact {
		special := rapid.SampledFrom([]float64{math.Inf(1), math.Inf(-1), math.NaN(), math.Copysign(0, -1), 1e21, 1e-7})
		return value.Float(rapid.OneOf(rapid.Float64(), special).Draw(t, "flonum"))
	}
	top := new(big.Int).Lsh(big.NewInt(rapid.Int64().Draw(t, "top")), rapid.UintRange(0, 80).Draw(t, "shift"))
	return value.BigRat(new(big.Rat).SetFrac(top, big.NewInt(rapid.Int64Range(1, 9).Draw(t, "bottom"))))
}

// datum draws a value, which may hold any of the containers made so far, its own ancestors included.
func datum(t *rapid.T, depth int, made *[]value.Value) value.Value {
	text := func() string { return rapid.StringOfN(awkward, 0, 6, -1).Draw(t, "text") }
	switch kind := rapid.IntRange(0, 8+min(depth, 1)*6).Draw(t, "kind"); kind {
	case 0:
		return rapid.SampledFrom([]value.Value{value.True, value.False, value.Null, value.Intern("quote").Value()}).Draw(t, "constant")
	case 1:
		return realNumber(t, rapid.Bool().Draw(t, "exact"))
	case 2:
		exact := rapid.Bool().Draw(t, "exact")
		return value.Rectangular(realNumber(t, exact), realNumber(t, exact))
	case 3:
		return value.Char(awkward.Draw(t, "char"))
	case 4:
		return value.Text(text())
	case 5:
		return value.Intern(text()).Value()
	case 6:
		return value.InternKeyword(text()).Value()
	case 7:
		return value.NewBytes(rapid.SliceOfN(rapid.Byte(), 0, 4).Draw(t, "bytes")).Value()
	case 8:
		return rapid.SampledFrom(*made).Draw(t, "shared")
	case 9:
		box := value.NewBox(value.Null)
		*made = append(*made, box.Value())
		box.Item = datum(t, depth-1, made)
		return box.Value()
	case 10:
		vector := value.NewVector(make([]value.Value, rapid.IntRange(0, 3).Draw(t, "length")))
		*made = append(*made, vector.Value())
		for i := range vector.Items {
			vector.Items[i] = datum(t, depth-1, made)
		}
		return vector.Value()
	}
	pair := value.Cons(value.Null, value.Null).AsPair()
	*made = append(*made, pair.Value())
	pair.Car, pair.Cdr = datum(t, depth-1, made), datum(t, depth-1, made)
	return pair.Value()
}

func TestWriteThenReadIsTheIdentity(t *testing.T) {
	flag.Set("rapid.seed", "1")
	flag.Set("rapid.checks", "5000")
	rapid.Check(t, func(t *rapid.T) {
		v := datum(t, 4, &[]value.Value{value.Null})
		for dialect, options := range []printer.Options{reader.R7RS: {Dialect: printer.R7RS}, reader.PLT: {Dialect: printer.PLT}} {
			text := options.String(v)
			got, err := reader.NewStream(strings.NewReader(text)).Next(reader.Dialect(dialect))
			if err != nil || !value.Equal(got, v) {
				t.Fatalf("in dialect %d, %s reads as %s (%v)", dialect, text, options.String(got), err)
			}
		}
	})
}
