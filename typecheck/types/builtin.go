package types

import (
	"math"
	"math/big"
	"slices"
)

// The ends of Fixnum and Index. The sum of four indexes is a fixnum.
const (
	MaxFixnum = 1<<60 - 1
	MinFixnum = -1 << 60
	MaxIndex  = 1<<58 - 1
)

// A span is an Interval that the linker can lay out.
type span struct{ lo, hi int64 }

const unbounded = math.MaxInt64

var (
	none      = span{1, 0}
	zero      = span{0, 0}
	integers  = span{-unbounded, unbounded}
	naturals  = span{0, unbounded}
	positives = span{1, unbounded}
	negatives = span{-unbounded, -1}
	upToZero  = span{-unbounded, 0}
	bytes     = span{0, 255}
	indexes   = span{0, MaxIndex}
	fixnums   = span{MinFixnum, MaxFixnum}
)

func (s span) interval() Interval {
	end := func(n int64) *big.Int {
		if n == unbounded || n == -unbounded {
			return nil
		}
		return big.NewInt(n)
	}
	return Interval{end(s.lo), end(s.hi)}
}

// with returns the integers of s together with all values of these kinds.
func (s span) with(kinds Kinds) Scalars { return NewScalars(kinds, s.interval()) }

// As in Typed Racket, every named set of flonums but the No-NaN ones and the
// single zeros holds NaN, and both zeros count as nonnegative and nonpositive.
const (
	positiveFloats    = PositiveFloat | NaN
	negativeFloats    = NegativeFloat | NaN
	nonnegativeFloats = PositiveFloat | FloatZeros | NaN
	nonpositiveFloats = NegativeFloat | FloatZeros | NaN
)

// numberTypes lists the named sets of numbers, none after a subset of itself.
// The first name of each is the one that is printed.
var numberTypes = [...]struct {
	names []string
	ints  span
	kinds Kinds
}{
	{[]string{"Number", "Complex"}, integers, Numbers},
	{[]string{"Real"}, integers, Reals},
	{[]string{"Exact-Number"}, integers, Ratios | ExactComplex | ExactImaginary},
	{[]string{"Exact-Rational"}, integers, Ratios},
	{[]string{"Integer"}, integers, 0},
	{[]string{"Float", "Flonum", "Inexact-Real"}, none, Floats},
	{[]string{"Nonnegative-Real"}, naturals, PositiveRatio | nonnegativeFloats},
	{[]string{"Nonpositive-Real"}, upToZero, NegativeRatio | nonpositiveFloats},
	{[]string{"Positive-Real"}, positives, PositiveRatio | positiveFloats},
	{[]string{"Negative-Real"}, negatives, NegativeRatio | negativeFloats},
	{[]string{"Nonnegative-Exact-Rational"}, naturals, PositiveRatio},
	{[]string{"Nonpositive-Exact-Rational"}, upToZero, NegativeRatio},
	{[]string{"Positive-Exact-Rational"}, positives, PositiveRatio},
	{[]string{"Negative-Exact-Rational"}, negatives, NegativeRatio},
	{[]string{"Natural", "Nonnegative-Integer", "Exact-Nonnegative-Integer"}, naturals, 0},
	{[]string{"Nonpositive-Integer"}, upToZero, 0},
	{[]string{"Positive-Integer", "Exact-Positive-Integer"}, positives, 0},
	{[]string{"Negative-Integer"}, negatives, 0},
	{[]string{"Fixnum"}, fixnums, 0},
	{[]string{"Nonnegative-Fixnum"}, span{0, MaxFixnum}, 0},
	{[]string{"Nonpositive-Fixnum"}, span{MinFixnum, 0}, 0},
	{[]string{"Positive-Fixnum"}, span{1, MaxFixnum}, 0},
	{[]string{"Negative-Fixnum"}, span{MinFixnum, -1}, 0},
	{[]string{"Index"}, indexes, 0},
	{[]string{"Positive-Index"}, span{1, MaxIndex}, 0},
	{[]string{"Byte"}, bytes, 0},
	{[]string{"Positive-Byte"}, span{1, 255}, 0},
	{[]string{"Nonnegative-Float", "Nonnegative-Flonum", "Nonnegative-Inexact-Real"}, none, nonnegativeFloats},
	{[]string{"Nonpositive-Float", "Nonpositive-Flonum", "Nonpositive-Inexact-Real"}, none, nonpositiveFloats},
	{[]string{"Positive-Float", "Positive-Flonum", "Positive-Inexact-Real"}, none, positiveFloats},
	{[]string{"Negative-Float", "Negative-Flonum", "Negative-Inexact-Real"}, none, negativeFloats},
	{[]string{"Positive-Float-No-NaN"}, none, PositiveFloat},
	{[]string{"Negative-Float-No-NaN"}, none, NegativeFloat},
	{[]string{"Real-Zero"}, zero, FloatZeros | NaN},
	{[]string{"Float-Zero", "Flonum-Zero", "Inexact-Real-Zero"}, none, FloatZeros | NaN},
	{[]string{"Float-Positive-Zero", "Flonum-Positive-Zero", "Inexact-Real-Positive-Zero"}, none, PositiveZero},
	{[]string{"Float-Negative-Zero", "Flonum-Negative-Zero", "Inexact-Real-Negative-Zero"}, none, NegativeZero},
	{[]string{"Float-Nan", "Flonum-Nan", "Inexact-Real-Nan"}, none, NaN},
	{[]string{"Zero"}, zero, 0},
	{[]string{"One"}, span{1, 1}, 0},
	{[]string{"Exact-Complex"}, none, ExactComplex},
	{[]string{"Exact-Imaginary", "Imaginary"}, none, ExactImaginary},
	{[]string{"Float-Complex", "Inexact-Complex"}, none, FloatComplex},
}

// otherScalarTypes lists the remaining named sets of scalars, in the same order.
var otherScalarTypes = [...]struct {
	name  string
	kinds Kinds
}{
	{"String", kindString}, {"Symbol", kindSymbol}, {"Char", kindChar}, {"Keyword", kindKeyword}, {"Bytes", kindBytes},
	{"Boolean", kindTrue | kindFalse}, {"True", kindTrue}, {"False", kindFalse},
	{"Null", kindNull}, {"Void", kindVoid}, {"EOF", kindEOF}, {"Missing", kindMissing},
}

// Base returns the built-in type that has this name and no parameters, or nil.
func (u *Universe) Base(name string) Type {
	return remember(&u.bases, name, func() Type { return u.makeBase(name) })
}

func (u *Universe) makeBase(name string) Type {
	for _, s := range otherScalarTypes {
		if s.name == name {
			return u.Basic(Scalars{kinds: s.kinds})
		}
	}
	for _, n := range numberTypes {
		if slices.Contains(n.names, name) {
			return u.Basic(n.ints.with(n.kinds))
		}
	}
	switch name {
	case "Any":
		return u.Any
	case "Nothing":
		return u.Nothing
	case "Procedure":
		return u.Procedure
	case "?":
		return u.Unknown
	case "Bytevector":
		return u.Bytes
	case "Path-For-Some-System":
		return u.Base("Path")
	case "SequenceTop":
		return u.intern(newKey('q'), func() Type { return &Sequence{} })
	case "Single-Flonum", "Positive-Single-Flonum", "Nonnegative-Single-Flonum", "Negative-Single-Flonum",
		"Nonpositive-Single-Flonum", "Single-Flonum-Zero", "Single-Flonum-Positive-Zero",
		"Single-Flonum-Negative-Zero", "Single-Flonum-Nan", "Single-Flonum-Complex":
		return u.Nothing // all flonums have double precision
	case "Float-Imaginary", "Inexact-Imaginary":
		return u.Nothing // if one part of a number is a flonum, both are
	}
	isTop := func(b builtinClass) bool { return b.top == name || b.name == name && b.params == nil }
	if b := findBuiltinClass(isTop); b != nil && name != "Sequenceof" && name != "" {
		return u.Instance(u.Class(b.name))
	}
	if alias := u.builtinAlias(name); alias != nil && len(alias.Params) == 0 {
		return u.Named(alias)
	}
	return nil
}

// Arity returns the number of arguments of the built-in constructor with this
// name, or 0 if there is none that takes a fixed number.
func (u *Universe) Arity(name string) int {
	switch name {
	case "Pairof", "Pair":
		return 2
	case "Listof", "Option", "Opt":
		return 1
	}
	if class := u.Class(name); class != nil {
		return len(class.Params)
	}
	if alias := u.builtinAlias(name); alias != nil {
		return len(alias.Params)
	}
	return 0
}

// Construct applies the built-in constructor with this name to as many
// arguments as it takes. It returns nil if there is no such constructor.
func (u *Universe) Construct(name string, args ...Type) Type {
	switch name {
	case "Pairof", "Pair":
		return u.Pair(args[0], args[1])
	case "Listof":
		return u.ListOf(args[0])
	case "List":
		return u.List(args...)
	case "Option", "Opt":
		return u.Union(args[0], u.False)
	case "Sequenceof":
		return u.Sequence(args...)
	case "Parameterof", "Parameter":
		return u.Parameter(args[0], args[len(args)-1])
	case "Mutable-Vector":
		return u.Tuple(u.Class(MutableVector), args)
	case "Immutable-Vector":
		return u.Tuple(u.Class(ImmutableVector), args)
	case "Vector":
		return u.Union(u.Construct("Mutable-Vector", args...), u.Construct("Immutable-Vector", args...))
	}
	if class := u.Class(name); class != nil {
		return u.Instance(class, args...)
	}
	if alias := u.builtinAlias(name); alias != nil {
		return u.Named(alias, args...)
	}
	return nil
}

// builtinAlias returns the built-in name that abbreviates a compound type, or nil.
func (u *Universe) builtinAlias(name string) *Alias {
	if alias, ok := u.aliases[name]; ok {
		return alias
	}
	arity, body := u.aliasDefinition(name)
	if body == nil {
		return nil
	}
	params := make([]*Var, arity)
	for i := range params {
		params[i] = u.NewVar("a", false)
	}
	alias := u.NewAlias(name, params, 0)
	u.aliases[name] = alias
	alias.Body = u.Union(body(u.Named(alias, AsTypes(params)...), AsTypes(params))...)
	return alias
}

// aliasDefinition gives the number of parameters of a built-in alias, and the members of its body.
func (u *Universe) aliasDefinition(name string) (arity int, body func(self Type, params []Type) []Type) {
	of := u.Construct
	each := func(names ...string) func(Type, []Type) []Type {
		return func(_ Type, params []Type) []Type {
			members := make([]Type, len(names))
			for i, name := range names {
				if members[i] = u.Base(name); members[i] == nil {
					members[i] = of(name, params...)
				}
			}
			return members
		}
	}
	atoms := func() Type { return u.Union(u.Null, u.Number, u.Boolean, u.Symbol, u.String, u.Keyword, u.Char) }
	data := func(self Type) []Type {
		return []Type{atoms(), u.Pair(self, self), of("Vectorof", self), of("Boxof", self)}
	}
	switch name {
	case "Vectorof":
		return 1, each(MutableVector, ImmutableVector)
	case "VectorTop":
		return 0, each(MutableVector, ImmutableVector)
	case "HashTable":
		return 2, each(MutableHash, ImmutableHash, WeakHash)
	case "HashTableTop":
		return 0, each(MutableHash, ImmutableHash, WeakHash)
	case "Maybe":
		return 1, func(_ Type, params []Type) []Type { return []Type{params[0], u.Missing} }
	case "Port":
		return 0, each("Input-Port", "Output-Port")
	case "Path-String":
		return 0, each("Path", "String")
	case "Module-Path":
		return 0, func(Type, []Type) []Type {
			return []Type{u.Symbol, u.String, u.Base("Path"), u.Pair(u.Symbol, u.ListOf(u.Any))}
		}
	case "MListof":
		return 1, func(self Type, params []Type) []Type { return []Type{u.Null, of("MPairof", params[0], self)} }
	case "Sexp":
		return 0, func(self Type, _ []Type) []Type { return data(self) }
	case "Sexpof":
		return 1, func(self Type, params []Type) []Type { return append(data(self), params[0]) }
	case "Datum":
		return 0, func(self Type, _ []Type) []Type {
			return append(data(self), u.Bytes, u.Base("Regexp"), of("HashTable", self, self))
		}
	case "Identifier":
		return 0, func(Type, []Type) []Type { return []Type{of("Syntaxof", u.Symbol)} }
	case "Syntax":
		return 0, func(Type, []Type) []Type { return []Type{of("Syntaxof", u.Base("Syntax-E"))} }
	case "Syntax-E":
		return 0, func(self Type, _ []Type) []Type {
			syntax := u.Base("Syntax")
			return []Type{atoms(), u.Bytes, u.Pair(syntax, u.Union(syntax, self)), of("Vectorof", syntax), of("Boxof", syntax)}
		}
	}
	return 0, nil
}
