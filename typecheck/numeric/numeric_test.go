package numeric_test

import (
	"slices"
	"testing"

	"github.com/tscheme/tscheme/stdlib"
	"github.com/tscheme/tscheme/stdlib/prim"
	"github.com/tscheme/tscheme/typecheck/numeric"
	"github.com/tscheme/tscheme/typecheck/types"
	"github.com/tscheme/tscheme/typecheck/typestest"
	"github.com/tscheme/tscheme/vm"
	"github.com/tscheme/tscheme/vm/printer"
	"github.com/tscheme/tscheme/vm/value"
)

func TestRulesAgreeWithPrimitives(t *testing.T) {
	m := typestest.New(t, nil)
	var sets []types.Type
	for _, text := range []string{
		"Number", "Real", "Integer", "Natural", "Index", "Byte", "Fixnum", "Negative-Integer", "0", "1", "-1", "2", "-3",
		"(Integer-Range -4 -2)", "(Integer-Range 2 9)", "(Integer-Range -3 3)", "Exact-Rational", "Exact-Complex", "Exact-Imaginary",
		"(Except Positive-Exact-Rational Integer)", "(Except Negative-Exact-Rational Integer)",
		"Float", "Positive-Float-No-NaN", "Negative-Float-No-NaN", "0.0", "-0.0", "Float-Nan", "Float-Complex",
	} {
		sets = append(sets, m.Parse(text))
	}
	machine := vm.New(vm.Config{})
	for _, d := range stdlib.All() {
		if numeric.Rule(m.Universe, d.Name) == nil {
			continue
		}
		fn, returned := m.Parser.Decl(d), 0
		usable := slices.DeleteFunc(slices.Clone(sets), func(s types.Type) bool {
			_, ok := m.Apply(fn, types.Call{Args: slices.Repeat([]types.Type{s}, max(d.Args, 1))})
			return !ok
		})
		for range trials(d, len(usable)) {
			m.Refuel()
			var call types.Call
			for range d.Args + m.Rand.IntN(1+d.Opt+3*btoi(d.Rest)) {
				call.Args = append(call.Args, typestest.Pick(m, usable...))
			}
			if d.Rest && m.Rand.IntN(8) == 0 {
				call.Rest = m.ListOf(typestest.Pick(m, usable...))
			}
			result, ok := m.Apply(fn, call)
			list, found := m.Value(m.ListWithTail(call.Args, call.Rest))
			if !ok || !found {
				continue
			}
			args, _ := value.ListItems(list)
			outcome := machine.Run(vm.NewPrimitive(d.Name, value.Arity{Rest: true}, d.Fn), args...)
			if outcome.Failure != nil {
				continue
			}
			if returned++; !m.Delivers(result, args, outcome.Values) {
				t.Errorf("%s on %s gave %s, but on %v it promises %s", d.Name, printer.Brief(list),
					printer.Brief(value.List(outcome.Values...)), call.Args, m.Func(&types.Arrow{Params: call.Args, Result: result}))
				break
			}
		}
		if returned == 0 {
			t.Errorf("%s never returned", d.Name)
		}
	}
}

// trials is enough to meet most pairs of n sets.
func trials(d *prim.Decl, n int) int {
	if d.Args == 1 && !d.Rest {
		return 10 * n
	}
	return 2 * n * n
}

func btoi(b bool) int {
	if b {
		return 1
	}
	return 0
}

func TestPrecision(t *testing.T) {
	m := typestest.New(t, nil)
	for _, c := range []struct{ name, want string }{
		{"+", "(-> Index Index Nonnegative-Fixnum)"},
		{"+", "(-> Positive-Integer Natural Positive-Integer)"},
		{"+", "(-> Float Real Float)"},
		{"+", "(-> Float-Complex Number Float-Complex)"},
		{"+", "(-> Natural * Natural)"},
		{"-", "(-> 100 (Integer-Range 0 100) (Integer-Range 0 100))"},
		{"-", "(-> Positive-Real Negative-Real)"},
		{"*", "(-> Byte Byte Index)"},
		{"*", "(-> Positive-Integer Float Float)"},
		{"*", "(-> Integer Float (U Zero Float))"},
		{"*", "(-> Negative-Real Negative-Real Nonnegative-Real)"},
		{"/", "(-> Float Integer Float)"},
		{"/", "(-> Natural Natural Nonnegative-Exact-Rational)"},
		{"sub1", "(-> Positive-Index Index)"},
		{"abs", "(-> Real Nonnegative-Real)"},
		{"max", "(-> Integer Positive-Integer Positive-Integer)"},
		{"min", "(-> Natural Index Index)"},
		{"modulo", "(-> Integer 256 Byte)"},
		{"quotient", "(-> Index Natural Index)"},
		{"bitwise-and", "(-> Integer Byte Byte)"},
		{"arithmetic-shift", "(-> Byte 8 (Integer-Range 0 65535))"},
		{"arithmetic-shift", "(-> Index Nonpositive-Integer Index)"},
		{"expt", "(-> Integer 2 Natural)"},
		{"expt", "(-> Float 2 Nonnegative-Float)"},
		{"expt", "(-> Positive-Float Real (U One Nonnegative-Float))"},
		{"sqr", "(-> Real Nonnegative-Real)"},
		{"sqrt", "(-> Positive-Integer Positive-Real)"},
		{"exact-ceiling", "(-> Positive-Real Positive-Integer)"},
		{"random", "(-> 256 Byte)"},
		{"fx+", "(-> Positive-Index Index Positive-Fixnum)"},
		{"<", "(-> Integer 0 Boolean : Negative-Integer)"},
		{"<", "(-> Natural Index Boolean : #:+ (and Index (Positive-Index @ 1)))"},
		{">=", "(-> Real 0 Boolean : #:+ Nonnegative-Real #:- Negative-Real)"},
		{"<=", "(-> 0 Integer 255 Boolean : #:+ (Byte @ 1) #:- (! Byte @ 1))"},
		{"=", "(-> Natural 0 Boolean : #:+ Zero #:- Positive-Integer)"},
		{"zero?", "(-> Nonnegative-Real Boolean : #:+ Real-Zero #:- Positive-Real)"},
		{"fl>", "(-> Float 0.0 Boolean : #:+ Positive-Float-No-NaN)"},
	} {
		if !m.Subtype(m.Parser.Decl(stdlib.Entry(c.name)), m.Parse(c.want)) {
			t.Errorf("%s is not %s", c.name, c.want)
		}
	}
}

// Each of these is tempting, and has a counter-example.
func TestKnownHoles(t *testing.T) {
	m := typestest.New(t, nil)
	for _, c := range []struct{ name, claim string }{
		{"/", "(-> Nonpositive-Real Nonpositive-Real)"},            // (/ 0.0)
		{"/", "(-> Nonnegative-Float Nonnegative-Float)"},          // (/ -0.0)
		{"*", "(-> Integer Float Float)"},                          // (* 0 1.5)
		{"*", "(-> Positive-Float Positive-Float Positive-Float)"}, // underflow
		{"+", "(-> Fixnum 1 Fixnum)"},
		{"abs", "(-> Fixnum Fixnum)"},
		{"expt", "(-> Float Natural Float)"},                       // (expt 2.0 0)
		{"<", "(-> Float 0 Boolean : #:- (! Float-Nan))"},          // NaN is not below 0
		{"<", "(-> Integer Float Boolean : #:- Positive-Integer)"}, // nor is anything below NaN
		{"=", "(-> Real 0 Boolean : #:+ Zero)"},                    // (= 0.0 0)
	} {
		if m.Subtype(m.Parser.Decl(stdlib.Entry(c.name)), m.Parse(c.claim)) {
			t.Errorf("%s is taken to be %s", c.name, c.claim)
		}
	}
}
