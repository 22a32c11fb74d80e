package number

import (
	"math"
	"strconv"
	"strings"

	"github.com/tscheme/tscheme/vm/value"
)

// Format writes the number z as the PLT dialects do: 1e+21, 1e-7, 0+1i. A flonum gets
// the fewest digits that read back as itself. The radix is from 2 to 36.
func Format(z value.Value, radix int) string { return format(z, radix, false) }

// FormatR7RS is Format with the decimal point that R7RS asks for, as in 1.0e+21, and +i for 0+1i.
func FormatR7RS(z value.Value, radix int) string { return format(z, radix, true) }

func format(z value.Value, radix int, r7rs bool) string {
	switch Check(z).Kind() {
	case value.KindFixnum:
		return strconv.FormatInt(z.Fixnum(), radix)
	case value.KindBignum:
		return z.AsBignum().Int.Text(radix)
	case value.KindRatnum:
		r := z.AsRatnum().Rat
		return r.Num().Text(radix) + "/" + r.Denom().Text(radix)
	case value.KindFlonum:
		return formatFloat(z.Flonum(), radix, r7rs)
	}
	c := z.AsComplex()
	re, im := format(c.Re, radix, r7rs), format(c.Im, radix, r7rs)
	if im[0] != '-' && im[0] != '+' {
		im = "+" + im
	}
	if r7rs && re == "0" {
		re = ""
	}
	if r7rs && im[1:] == "1" {
		im = im[:1]
	}
	return re + im + "i"
}

func formatFloat(f float64, radix int, r7rs bool) string {
	switch {
	case math.IsNaN(f):
		return "+nan.0"
	case math.IsInf(f, 1):
		return "+inf.0"
	case math.IsInf(f, -1):
		return "-inf.0"
	case math.Signbit(f):
		return "-" + formatFloat(-f, radix, r7rs)
	case radix != 10:
		return expansion(f, radix)
	}
	mantissa, power, _ := strings.Cut(strconv.FormatFloat(f, 'e', -1, 64), "e")
	exponent, _ := strconv.Atoi(power)
	digits := strings.Replace(mantissa, ".", "", 1)
	padding := exponent + 1 - len(digits)
	positional := exponent >= -4 && (exponent < 14 || padding <= 3)
	if r7rs {
		positional = exponent > -7 && exponent < 21
	}
	switch {
	case !positional:
		if r7rs && len(digits) == 1 {
			mantissa += ".0"
		}
		return mantissa + "e" + power[:1] + strings.TrimPrefix(power[1:], "0")
	case exponent < 0:
		return "0." + strings.Repeat("0", -exponent-1) + digits
	case padding >= 0:
		return digits + strings.Repeat("0", padding) + ".0"
	}
	return digits[:exponent+1] + "." + digits[exponent+1:]
}

// expansion writes f >= 0 with a point, stopping at the first digit after which it reads back as f.
func expansion(f float64, radix int) string {
	x, base := Exact(value.Float(f)), value.Int(radix)
	scale := base
	for places := 1; ; places++ {
		if n := Round(Mul(x, scale)); Float(Div(n, scale)) == f {
			digits := Format(n, radix)
			digits = strings.Repeat("0", max(0, places+1-len(digits))) + digits
			return digits[:len(digits)-places] + "." + digits[len(digits)-places:]
		}
		scale = Mul(scale, base)
	}
}
