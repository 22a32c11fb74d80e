package numbers

import (
	"math"
	"math/rand/v2"

	"github.com/tscheme/tscheme/stdlib/prim"
	"github.com/tscheme/tscheme/vm"
	"github.com/tscheme/tscheme/vm/number"
	"github.com/tscheme/tscheme/vm/value"
)

var randoms = []prim.Decl{
	{Name: "random", In: "racket/base", Opt: 3,
		Type: "(case-> (->* () (Pseudo-Random-Generator) Positive-Float-No-NaN) (->* (Integer) (Pseudo-Random-Generator) Index) (->* (Natural Integer) (Pseudo-Random-Generator) Natural) (->* (Integer Integer) (Pseudo-Random-Generator) Integer))",
		Doc:  "Returns a flonum between 0 and 1, an integer below a limit, or one from a minimum up to a limit.", Fn: random},
	{Name: "flrandom", In: "racket/flonum", Args: 1, Type: "(-> Pseudo-Random-Generator Positive-Float-No-NaN)",
		Doc: "Returns a flonum between 0 and 1 from a generator.", Fn: flRandom},
	{Name: "random-seed", In: "racket/base", Args: 1, Type: "(-> Integer Void)",
		Doc: "Seeds the current generator.",
		Fn: func(m *vm.Machine, a vm.Args) value.Value {
			current(m).seed(uint64(a.Within(0, "seed", 0, math.MaxInt32)), 0)
			return value.Void
		}},
	{Name: "make-pseudo-random-generator", In: "racket/base", Type: "(-> Pseudo-Random-Generator)",
		Doc: "Makes a generator with an unpredictable seed.",
		Fn:  func(_ *vm.Machine, _ vm.Args) value.Value { return newGenerator(rand.Uint64()) }},
	{Name: "pseudo-random-generator?", In: "racket/base", Args: 1, Type: "(-> Any Boolean : Pseudo-Random-Generator)",
		Doc: "Tests for a generator.", Fn: isGenerator},
	{Name: "current-pseudo-random-generator", In: "racket/base", Type: "(Parameterof Pseudo-Random-Generator)",
		Doc:   "The generator that random uses.",
		Value: func(m *vm.Machine) value.Value { return defaultsOf(m).current.Value() }},
	{Name: "pseudo-random-generator->vector", In: "racket/base", Args: 1,
		Type: "(-> Pseudo-Random-Generator (Immutable-Vector Natural Natural Natural Natural Natural Natural))",
		Doc:  "Returns the state of a generator.", Fn: generatorState},
	{Name: "vector->pseudo-random-generator", In: "racket/base", Args: 1, Type: "(-> VectorTop Pseudo-Random-Generator)",
		Doc: "Makes a generator with a given state.",
		Fn: func(_ *vm.Machine, a vm.Args) value.Value {
			g := stateArg(a, 0)
			return value.Wrap(&g)
		}},
	{Name: "vector->pseudo-random-generator!", In: "racket/base", Args: 2, Type: "(-> Pseudo-Random-Generator VectorTop Void)",
		Doc: "Sets the state of a generator.", Fn: setGeneratorState},
	{Name: "pseudo-random-generator-vector?", In: "racket/base", Args: 1, Type: "(-> Any Boolean : #:+ VectorTop)",
		Doc: "Tests for a vector that can be the state of a generator.",
		Fn: func(_ *vm.Machine, a vm.Args) value.Value {
			_, ok := stateOf(a[0])
			return value.Bool(ok)
		}},

	{Name: "random-integer", In: "srfi/27", Args: 1, Type: "(-> Integer Natural)",
		Doc: "Returns an integer from 0 up to a limit of any size.",
		Fn: func(m *vm.Machine, a vm.Args) value.Value {
			return generatorArg(vm.Args{defaultsOf(m).source}, 0).below(a[0])
		}},
	{Name: "random-real", In: "srfi/27", Type: "(-> Positive-Float-No-NaN)",
		Doc: "Returns a flonum between 0 and 1.",
		Fn:  func(m *vm.Machine, _ vm.Args) value.Value { return flRandom(m, vm.Args{defaultsOf(m).source}) }},
	{Name: "default-random-source", In: "srfi/27", Type: "Pseudo-Random-Generator",
		Doc:   "The source of random-integer and random-real.",
		Value: func(m *vm.Machine) value.Value { return defaultsOf(m).source }},
	{Name: "make-random-source", In: "srfi/27", Type: "(-> Pseudo-Random-Generator)",
		Doc: "Makes a source, always in the same state.",
		Fn:  func(_ *vm.Machine, _ vm.Args) value.Value { return newGenerator(0) }},
	{Name: "random-source?", In: "srfi/27", Args: 1, Type: "(-> Any Boolean : Pseudo-Random-Generator)",
		Doc: "Tests for a source of random numbers.", Fn: isGenerator},
	{Name: "random-source-state-ref", In: "srfi/27", Args: 1,
		Type: "(-> Pseudo-Random-Generator (Immutable-Vector Natural Natural Natural Natural Natural Natural))",
		Doc:  "Returns the state of a source.", Fn: generatorState},
	{Name: "random-source-state-set!", In: "srfi/27", Args: 2, Type: "(-> Pseudo-Random-Generator VectorTop Void)",
		Doc: "Sets the state of a source.", Fn: setGeneratorState},
	{Name: "random-source-randomize!", In: "srfi/27", Args: 1, Type: "(-> Pseudo-Random-Generator Void)",
		Doc: "Puts a source in an unpredictable state.",
		Fn: func(_ *vm.Machine, a vm.Args) value.Value {
			generatorArg(a, 0).seed(rand.Uint64(), rand.Uint64())
			return value.Void
		}},
	{Name: "random-source-pseudo-randomize!", In: "srfi/27", Args: 3, Type: "(-> Pseudo-Random-Generator Integer Integer Void)",
		Doc: "Puts a source in the state that two integers determine.",
		Fn: func(_ *vm.Machine, a vm.Args) value.Value {
			generatorArg(a, 0).seed(number.Big(natural(a, 1)).Uint64(), number.Big(natural(a, 2)).Uint64())
			return value.Void
		}},
	{Name: "random-source-make-integers", In: "srfi/27", Args: 1, Type: "(-> Pseudo-Random-Generator (-> Integer Natural))",
		Doc: "Returns a procedure like random-integer that draws on a source.", Fn: makeIntegers},
	{Name: "random-source-make-reals", In: "srfi/27", Args: 1, Opt: 1,
		Type: "(->* (Pseudo-Random-Generator) (Real) (-> Positive-Real))",
		Doc:  "Returns a procedure like random-real that draws on a source, with results no further apart than a unit.",
		Fn:   makeReals},
}

// A generator is L'Ecuyer's MRG32k3a, which both Racket and SRFI 27 document.
// Its state is the last three terms of two recurrences, newest first.
type generator [2][3]int64

const (
	modulus1 = 4294967087
	modulus2 = 4294944443
)

// Class implements value.Native.
func (*generator) Class() string { return "Pseudo-Random-Generator" }

func newGenerator(seed uint64) value.Value {
	g := new(generator)
	g.seed(seed, 0)
	return value.Wrap(g)
}

func (g *generator) seed(first, second uint64) {
	source := rand.NewPCG(first, second)
	for i := range 6 {
		g[i/3][i%3] = 1 + int64(source.Uint64()%(modulus2-1))
	}
}

// next returns an integer below modulus1.
func (g *generator) next() int64 {
	x := (1403580*g[0][1] + 810728*(modulus1-g[0][2])) % modulus1
	y := (527612*g[1][0] + 1370589*(modulus2-g[1][2])) % modulus2
	*g = generator{{x, g[0][0], g[0][1]}, {y, g[1][0], g[1][1]}}
	return (x - y + modulus1) % modulus1
}

func (g *generator) real() value.Value {
	return value.Float(float64(g.next()+1) * (1.0 / (modulus1 + 1)))
}

// below draws uniformly. It joins as many draws as cover the limit, and starts
// again if they fall in the part left over from dividing that range evenly.
func (g *generator) below(limit value.Value) value.Value {
	if number.Sign(number.CheckExactInteger(limit)) <= 0 {
		panic(value.Unfit("a positive limit", limit))
	}
	base := value.Int(int64(modulus1))
	for {
		n, span := value.Int(g.next()), base
		for number.Less(span, limit) {
			n, span = number.Add(number.Mul(n, base), value.Int(g.next())), number.Mul(span, base)
		}
		if n = number.Quotient(n, number.Quotient(span, limit)); number.Less(n, limit) {
			return n
		}
	}
}

// defaults are a machine's own generators.
type defaults struct {
	source  value.Value
	current *vm.Parameter
}

func defaultsOf(m *vm.Machine) *defaults {
	d := vm.State[defaults](m)
	if d.current == nil {
		const name = "current-pseudo-random-generator"
		check := vm.NewPrimitive(name, value.Arity{Required: 1}, func(_ *vm.Machine, a vm.Args) value.Value {
			generatorArg(a, 0)
			return a[0]
		})
		d.source = newGenerator(rand.Uint64())
		d.current = vm.NewParameter(name, d.source, check)
	}
	return d
}

func generatorArg(a vm.Args, i int) *generator {
	return vm.NativeArg[*generator](a, i, "a pseudo-random generator")
}

func current(m *vm.Machine) *generator { return generatorArg(vm.Args{defaultsOf(m).current.Get(m)}, 0) }

func isGenerator(_ *vm.Machine, a vm.Args) value.Value {
	_, ok := value.Unwrap[*generator](a[0])
	return value.Bool(ok)
}

func flRandom(_ *vm.Machine, a vm.Args) value.Value { return generatorArg(a, 0).real() }

func random(m *vm.Machine, a vm.Args) value.Value {
	var g *generator
	if last := len(a) - 1; last == 2 || last >= 0 && a[last].Kind() == value.KindNative {
		g, a = generatorArg(a, last), a[:last]
	} else {
		g = current(m)
	}
	switch len(a) {
	case 0:
		return g.real()
	case 1:
		return g.below(value.Int(a.Within(0, "limit", 1, modulus1)))
	}
	if !number.Less(number.CheckExactInteger(a[0]), number.CheckExactInteger(a[1])) {
		value.Throw(value.FaultContract, "the limit is not above the minimum:", a[0], a[1])
	}
	return number.Add(a[0], g.below(number.Sub(a[1], a[0])))
}

func generatorState(_ *vm.Machine, a vm.Args) value.Value {
	g, state := generatorArg(a, 0), value.NewVector(make([]value.Value, 6))
	for i := range state.Items {
		state.Items[i] = value.Int(g[i/3][i%3])
	}
	state.Immutable = true
	return state.Value()
}

func stateOf(v value.Value) (g generator, ok bool) {
	state := v.AsVector()
	if state == nil || len(state.Items) != 6 {
		return g, false
	}
	for i, term := range state.Items {
		if !isWithin(term, 0, [...]int64{modulus1, modulus2}[i/3]-1).IsTrue() {
			return g, false
		}
		g[i/3][i%3] = term.Fixnum()
	}
	return g, g[0] != [3]int64{} && g[1] != [3]int64{}
}

func stateArg(a vm.Args, i int) generator {
	g, ok := stateOf(a.Vector(i).Value())
	if !ok {
		value.Throw(value.FaultContract, "expected the state of a generator, given", a[i])
	}
	return g
}

func setGeneratorState(_ *vm.Machine, a vm.Args) value.Value {
	*generatorArg(a, 0) = stateArg(a, 1)
	return value.Void
}

func makeIntegers(_ *vm.Machine, a vm.Args) value.Value {
	g := generatorArg(a, 0)
	return vm.NewPrimitive("random-integer", value.Arity{Required: 1}, func(_ *vm.Machine, a vm.Args) value.Value { return g.below(a[0]) })
}

func makeReals(_ *vm.Machine, a vm.Args) value.Value {
	g, one := generatorArg(a, 0), value.Int(1)
	draw := func(*vm.Machine, vm.Args) value.Value { return g.real() }
	if len(a) > 1 {
		unit := a[1]
		if number.Sign(unit) <= 0 || !number.Less(unit, one) {
			panic(value.Unfit("a unit between 0 and 1", unit))
		}
		steps := number.Ceiling(number.Div(one, number.Exact(unit)))
		if unit.IsFlonum() {
			steps = number.Inexact(number.Min(steps, value.Int(int64(1<<53))))
		}
		draw = func(*vm.Machine, vm.Args) value.Value {
			return number.Div(number.Add(g.below(number.Sub(number.Exact(steps), one)), one), steps)
		}
	}
	return vm.NewPrimitive("random-real", value.Arity{}, draw)
}
