package number

import (
	"math"
	"math/big"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/tscheme/tscheme/vm/value"
)

// A sampler favours the values at which representations change.
type sampler struct{ *rand.Rand }

func newSampler() sampler { return sampler{rand.New(rand.NewPCG(1, 2))} }

func (s sampler) integer() value.Value {
	n := big.NewInt(s.Int64N(5) - 2)
	if s.IntN(4) > 0 {
		power := new(big.Int).Lsh(big.NewInt(2*s.Int64N(2)-1), []uint{5, 30, 31, 32, 53, 62, 63, 64, 130}[s.IntN(9)])
		n.Add(n, power)
	}
	return value.BigInt(n)
}

func (s sampler) real() value.Value {
	switch n, d := s.integer(), s.integer(); s.IntN(4) {
	case 0:
		return n
	case 1:
		return Inexact(n)
	case 2:
		return Div(n, Add(Abs(d), one))
	}
	if f := math.Float64frombits(s.Uint64()); isFinite(f) {
		return value.Float(f)
	}
	return value.Float(0)
}

func TestIntegerOperationsAgreeWithBig(t *testing.T) {
	s := newSampler()
	for name, c := range map[string]struct {
		ours    func(a, b value.Value) value.Value
		theirs  func(z, x, y *big.Int) *big.Int
		divides bool
	}{
		"Add": {Add, (*big.Int).Add, false}, "Sub": {Sub, (*big.Int).Sub, false}, "Mul": {Mul, (*big.Int).Mul, false},
		"Quotient": {Quotient, (*big.Int).Quo, true}, "Remainder": {Remainder, (*big.Int).Rem, true},
		"GCD": {GCD, func(z, x, y *big.Int) *big.Int { return z.GCD(nil, nil, x, y) }, false},
	} {
		for range 3000 {
			a, b := s.integer(), s.integer()
			if c.divides && b == zero {
				continue
			}
			if got, want := c.ours(a, b), value.BigInt(c.theirs(new(big.Int), Big(a), Big(b))); !value.Eqv(got, want) {
				t.Fatalf("%s(%v, %v) = %v, want %v", name, Big(a), Big(b), Big(got), Big(want))
			}
		}
	}
}

func TestRationalOperationsAgreeWithBig(t *testing.T) {
	s := newSampler()
	rational := func() value.Value {
		return value.BigRat(new(big.Rat).SetFrac(Big(s.integer()), Big(Or(s.integer(), one))))
	}
	for name, c := range map[string]struct {
		ours   func(a, b value.Value) value.Value
		theirs func(z, x, y *big.Rat) *big.Rat
	}{"Add": {Add, (*big.Rat).Add}, "Sub": {Sub, (*big.Rat).Sub}, "Mul": {Mul, (*big.Rat).Mul}, "Div": {Div, (*big.Rat).Quo}} {
		for range 3000 {
			a, b := rational(), rational()
			if b == zero {
				continue
			}
			if got, want := Format(c.ours(a, b), 10), c.theirs(new(big.Rat), rat(a), rat(b)).RatString(); got != want {
				t.Fatalf("%s(%v, %v) = %s, want %s", name, rat(a), rat(b), got, want)
			}
		}
	}
}

func TestFlooredDivisionAndShifts(t *testing.T) {
	s := newSampler()
	for range 3000 {
		a, b := s.integer(), s.integer()
		if b != zero {
			q, r := FloorQuotient(a, b), Modulo(a, b)
			if !value.Eqv(Add(Mul(q, b), r), a) || !Less(Abs(r), Abs(b)) || Sign(r) == -Sign(b) {
				t.Fatalf("%v divided by %v gives %v and %v", Big(a), Big(b), Big(q), Big(r))
			}
		}
		count := value.Int(s.IntN(280) - 140)
		if got := Shift(a, count); !value.Eqv(got, Floor(Mul(a, Expt(value.Int(2), count)))) {
			t.Fatalf("Shift(%v, %v) = %v", Big(a), Big(count), Big(got))
		}
	}
}

func TestCompareNeverRounds(t *testing.T) {
	s := newSampler()
	for range 10000 {
		a, b := s.real(), s.real()
		if got, want := Compare(a, b), order(rat(Exact(a)).Cmp(rat(Exact(b)))); got != want {
			t.Fatalf("Compare(%s, %s) = %v, want %v", Format(a, 10), Format(b, 10), got, want)
		}
	}
}

func TestFormatThenParse(t *testing.T) {
	s := newSampler()
	for i := range 2000 {
		z, radix := s.real(), 10
		if i%3 == 0 {
			z = Rectangular(z, s.real())
		}
		if i%20 == 0 {
			radix = []int{2, 8, 16}[s.IntN(3)]
		}
		for _, text := range []string{Format(z, radix), FormatR7RS(z, radix)} {
			if back, ok := Parse(text, radix); !ok || !value.Eqv(back, z) {
				t.Fatalf("%s in radix %d reads back as %s", text, radix, Format(back, radix))
			}
		}
	}
}

func TestParseLiteralRefusals(t *testing.T) {
	for want, texts := range map[error]string{
		ErrSyntax:   "+ - . ... +. 1/ /2 1e 1e+ #e #x#x1 #e#i1 1+ 1+2 i 1i +ii 1@ 1.2.3 1/2.0 1#1 #b2 inf.0 1_000 1/0x -> 1+İ",
		ErrZero:     "1/0 1+1/0i #i1/0",
		ErrNotExact: "#e+inf.0 #e+nan.0 #e1+inf.0i",
		ErrExponent: "#e1e1000000000 #e1e-99999999999999999999",
	} {
		for text := range strings.FieldsSeq(texts) {
			if _, err := ParseLiteral(text, 10); err != want {
				t.Errorf("ParseLiteral(%q) fails with %v, want %v", text, err, want)
			}
		}
	}
}

func TestLongLiteral(t *testing.T) {
	digits := strings.Repeat("9000000071", 1000)
	if n, _ := Parse(digits, 10); Format(n, 10) != digits {
		t.Error("a literal of 10,000 digits does not read back")
	}
}
