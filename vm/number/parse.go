package number

import (
	"errors"
	"math"
	"math/big"
	"strconv"
	"strings"

	"github.com/tscheme/tscheme/vm/value"
)

// The ways in which ParseLiteral fails. All but the first mean that the text has the syntax of a number.
var (
	ErrSyntax   = errors.New("not a number")
	ErrZero     = errors.New("division by zero")
	ErrNotExact = errors.New("no exact number has this value")
	ErrExponent = errors.New("the exponent of an exact number is above the limit of 1000000")
)

const maxExponent = 1_000_000

// Parse is string->number. It throws if the text is an exact number too large to build.
func Parse(text string, radix int) (value.Value, bool) {
	z, err := ParseLiteral(text, radix)
	if err == ErrExponent {
		value.Throw(value.FaultLimit, err.Error()+":", value.Text(text))
	}
	return z, err == nil
}

// ParseLiteral reads a number in the syntax of R7RS or of the PLT dialects, prefixes
// included. It never throws, and it refuses most identifiers at their first byte.
func ParseLiteral(text string, radix int) (value.Value, error) {
	if text == "" || digitValue(text[0]) >= radix && !strings.Contains("+-.#", text[:1]) {
		return zero, ErrSyntax
	}
	p := parser{rest: strings.Map(lowerASCII, text), radix: radix}
	if !p.prefixes() {
		return zero, ErrSyntax
	}
	z, ok := p.complex()
	if !ok || p.rest != "" {
		return zero, ErrSyntax
	}
	return z, p.err
}

// A parser consumes rest, which is in lower case.
type parser struct {
	rest           string
	radix          int
	exact, inexact bool  // what a prefix asks for
	err            error // why a part has no value; it matters only if the whole is well formed
}

func lowerASCII(r rune) rune {
	if 'A' <= r && r <= 'Z' {
		return r - 'A' + 'a'
	}
	return r
}

func digitValue(c byte) int {
	switch lower := c | 0x20; {
	case '0' <= c && c <= '9':
		return int(c - '0')
	case 'a' <= lower && lower <= 'z':
		return int(lower-'a') + 10
	}
	return math.MaxInt
}

func (p *parser) accept(prefix string) (found bool) {
	p.rest, found = strings.CutPrefix(p.rest, prefix)
	return found
}

func (p *parser) atOneOf(set string) bool {
	return p.rest != "" && strings.IndexByte(set, p.rest[0]) >= 0
}

func (p *parser) take(n int) (taken string) {
	taken, p.rest = p.rest[:n], p.rest[n:]
	return taken
}

func (p *parser) prefixes() bool {
	hasRadix := false
	for p.accept("#") {
		switch {
		case p.atOneOf("ei") && !p.exact && !p.inexact:
			p.exact = p.take(1) == "e"
			p.inexact = !p.exact
		case p.atOneOf("bodx") && !hasRadix:
			p.radix, hasRadix = [...]int{2, 8, 10, 16}[strings.Index("bodx", p.take(1))], true
		default:
			return false
		}
	}
	return true
}

func (p *parser) complex() (value.Value, bool) {
	start := *p
	if im, ok := p.imaginary(); ok {
		return Rectangular(zero, im), true
	}
	*p = start
	re, ok := p.real()
	switch {
	case !ok || p.rest == "":
		return re, ok
	case p.accept("@"):
		angle, ok := p.real()
		z := Polar(re, angle)
		if x, y := Parts(z); p.exact && !(IsRational(x) && IsRational(y)) {
			p.err = ErrNotExact
		} else if p.exact {
			z = Exact(z)
		}
		return z, ok
	}
	im, ok := p.imaginary()
	return Rectangular(re, im), ok
}

// imaginary reads the rest of the text as a signed multiple of i.
func (p *parser) imaginary() (value.Value, bool) {
	if !p.atOneOf("+-") || !strings.HasSuffix(p.rest, "i") || digitValue('i') < p.radix {
		return zero, false
	}
	if len(p.rest) == 2 {
		p.rest = p.rest[:1] + "1i"
	}
	im, ok := p.real()
	return im, ok && p.accept("i") && p.rest == ""
}

func (p *parser) real() (x value.Value, ok bool) {
	negative := p.accept("-")
	signed := negative || p.accept("+")
	switch {
	case signed && (p.accept("inf.0") || p.accept("inf.f")):
		x, ok = p.special(math.Inf(1)), true
	case signed && (p.accept("nan.0") || p.accept("nan.f")):
		return p.special(math.NaN()), true
	default:
		x, ok = p.unsigned()
	}
	if negative {
		x = Neg(x)
	}
	return x, ok
}

func (p *parser) special(f float64) value.Value {
	if p.exact {
		p.err = ErrNotExact
	}
	return value.Float(f)
}

func (p *parser) digits() string {
	n := 0
	for n < len(p.rest) && digitValue(p.rest[n]) < p.radix {
		n++
	}
	return p.take(n)
}

// unknownDigits reads the #s of a number such as 12##, as zeros.
func (p *parser) unknownDigits() string {
	n := len(p.rest) - len(strings.TrimLeft(p.rest, "#"))
	return strings.Repeat("0", len(p.take(n)))
}

// unsigned reads an integer, a fraction or a decimal, and any exponent.
func (p *parser) unsigned() (value.Value, bool) {
	start := p.rest
	numerator, denominator, exponent := p.digits(), "1", 0
	padded := numerator != "" && p.atOneOf("#")
	if padded {
		numerator += p.unknownDigits()
	}
	if numerator != "" && p.accept("/") {
		if denominator = p.digits(); denominator == "" {
			return zero, false
		}
		denominator += p.unknownDigits()
	} else if p.accept(".") {
		if !padded {
			fraction := p.digits()
			numerator, exponent = numerator+fraction, -len(fraction)
		}
		p.unknownDigits()
	}
	inexact := p.inexact || strings.ContainsAny(start[:len(start)-len(p.rest)], ".#")
	if p.atOneOf("esfdl") {
		power, ok := p.exponent()
		if !ok {
			return zero, false
		}
		exponent, inexact = exponent+power, true
	}
	if numerator == "" {
		return zero, false
	}
	return p.scaled(numerator, denominator, exponent, inexact && !p.exact), true
}

func (p *parser) exponent() (int, bool) {
	p.take(1)
	sign := ""
	if p.atOneOf("+-") {
		sign = p.take(1)
	}
	// ParseInt saturates, which is as good as the true value at this size.
	n, err := strconv.ParseInt(sign+p.digits(), p.radix, 31)
	return int(n), !errors.Is(err, strconv.ErrSyntax)
}

// scaled returns numerator/denominator·radix^exponent.
func (p *parser) scaled(numerator, denominator string, exponent int, inexact bool) value.Value {
	if inexact && p.radix == 10 && denominator == "1" {
		f, _ := strconv.ParseFloat(numerator+"e"+strconv.Itoa(exponent), 64) // out of range gives infinity
		return value.Float(f)
	}
	n, d := parseNatural(numerator, p.radix), parseNatural(denominator, p.radix)
	if inexact {
		// Beyond this, the result is zero or infinite whatever the digits are.
		limit := 1100 + len(numerator) + len(denominator)
		exponent = max(-limit, min(exponent, limit))
	}
	switch {
	case d == zero:
		p.err = ErrZero
		return zero
	case !inexact && n != zero && max(exponent, -exponent) > maxExponent:
		p.err = ErrExponent
		return zero
	case n != zero:
		n = Mul(Div(n, d), Expt(value.Int(p.radix), value.Int(exponent)))
	}
	return inexactIf(inexact, n)
}

// parseNatural splits long runs of digits, because big.Int reads them in quadratic time.
func parseNatural(digits string, radix int) value.Value {
	if len(digits) > 2000 {
		low := len(digits) / 2
		high := parseNatural(digits[:len(digits)-low], radix)
		return Add(Mul(high, Expt(value.Int(radix), value.Int(low))), parseNatural(digits[len(digits)-low:], radix))
	}
	if n, err := strconv.ParseInt(digits, radix, 64); err == nil {
		return value.Int(n)
	}
	n, _ := new(big.Int).SetString(digits, radix)
	return value.BigInt(n)
}
