package types

import (
	"cmp"
	"math"
	"math/big"
	"slices"
	"strconv"
	"strings"

	"github.com/tscheme/tscheme/vm/table"
	"github.com/tscheme/tscheme/vm/value"
)

// A literal is one value of an infinite kind.
type literal struct {
	kind  Kinds
	key   string // tells it from the others of its kind
	value value.Value
}

func compareLiterals(a, b literal) int {
	if a.kind != b.kind {
		return cmp.Compare(a.kind, b.kind)
	}
	return strings.Compare(a.key, b.key)
}

// kindOf returns v's class, or 0 if v is an exact integer or has parts.
func kindOf(v value.Value) Kinds {
	switch v.Kind() {
	case value.KindFlonum:
		return floatKind(v.Flonum())
	case value.KindRatnum:
		return pick(v.AsRatnum().Rat.Sign() < 0, NegativeRatio, PositiveRatio)
	case value.KindComplex:
		z := v.AsComplex()
		if z.Re.IsFlonum() || z.Im.IsFlonum() {
			return FloatComplex
		}
		return pick(z.Re == value.Int(0), ExactImaginary, ExactComplex)
	case value.KindBoolean:
		return pick(v.IsTrue(), kindTrue, kindFalse)
	case value.KindNull:
		return kindNull
	case value.KindVoid:
		return kindVoid
	case value.KindEOF:
		return kindEOF
	case value.KindMissing:
		return kindMissing
	case value.KindChar:
		return kindChar
	case value.KindString:
		return kindString
	case value.KindSymbol:
		return kindSymbol
	case value.KindKeyword:
		return kindKeyword
	case value.KindBytes:
		return kindBytes
	}
	return 0
}

func floatKind(f float64) Kinds {
	switch {
	case math.IsNaN(f):
		return NaN
	case f == 0:
		return pick(math.Signbit(f), NegativeZero, PositiveZero)
	}
	return pick(f < 0, NegativeFloat, PositiveFloat)
}

func pick[T any](first bool, a, b T) T {
	if first {
		return a
	}
	return b
}

// literalOf returns v as a literal, if types can tell it from the rest of its kind.
func literalOf(v value.Value) (literal, bool) {
	l := literal{kind: kindOf(v), value: v}
	switch l.kind {
	case NegativeFloat, PositiveFloat:
		l.key = strconv.FormatFloat(v.Flonum(), 'g', -1, 64)
	case NegativeRatio, PositiveRatio:
		l.key = v.AsRatnum().Rat.String()
	case kindChar:
		l.key = string(v.Rune())
	case kindString:
		l.key = v.AsString().String()
	case kindBytes:
		l.key = string(v.AsBytes().Data)
	case kindKeyword:
		l.key = v.AsKeyword().Name
	case kindSymbol:
		l.key = v.AsSymbol().Name
		return l, value.Intern(l.key) == v.AsSymbol()
	default:
		return l, false
	}
	return l, true
}

func integerOf(v value.Value) *big.Int {
	if v.IsFixnum() {
		return big.NewInt(v.Fixnum())
	}
	if n := v.AsBignum(); n != nil {
		return n.Int
	}
	return nil
}

// Contains reports whether v is in s.
func (s Scalars) Contains(v value.Value) bool {
	if n := integerOf(v); n != nil {
		return s.ints.holds(Interval{n, n})
	}
	if len(s.exceptions) > 0 {
		if l, ok := literalOf(v); ok {
			return s.has(l)
		}
	}
	return s.kinds&kindOf(v) != 0
}

// Exceptions lists the values whose membership of s is the opposite of that of
// the rest of their kind. If there are none, Kinds and Intervals describe s exactly.
func (s Scalars) Exceptions() []value.Value {
	values := make([]value.Value, len(s.exceptions))
	for i, l := range s.exceptions {
		values[i] = l.value
	}
	return values
}

// Singleton returns the only value of t, if equal? to it is all that t asks.
func (u *Universe) Singleton(t Type) (value.Value, bool) {
	s, ok := u.Unfold(t).(*Basic)
	switch {
	case !ok:
	case len(s.ints) == 1 && s.ints[0].Point() && s.Kinds() == 0:
		return value.BigInt(s.ints[0].Lo), true
	case len(s.ints) > 0:
	case len(s.exceptions) == 1 && s.kinds == 0:
		return s.exceptions[0].value, true
	case len(s.exceptions) == 0:
		only := []value.Value{
			value.True, value.False, value.Null, value.Void, value.EOF, value.Missing,
			value.Float(0), value.Float(math.Copysign(0, -1)),
		}
		if i := slices.IndexFunc(only, func(v value.Value) bool { return kindOf(v) == s.kinds }); i >= 0 {
			return only[i], true
		}
	}
	return value.False, false
}

// A constant's type is exact up to these sizes. Beyond them, a list goes on as
// a Listof, and what lies deeper is Any.
const (
	maxExactLength = 512
	maxExactDepth  = 512
)

// TypeOf returns the least type of the constant v.
func (u *Universe) TypeOf(v value.Value) Type {
	c := constantTyper{u: u}
	return c.typeOf(v, 0)
}

// A syntaxObject opens to what syntax-e gives.
type syntaxObject interface {
	value.Native
	Open() value.Value
}

type constantTyper struct {
	u    *Universe
	seen map[value.Value]Type // data may be shared or cyclic
}

func (c *constantTyper) typeOf(v value.Value, depth int) Type {
	u := c.u
	if n := integerOf(v); n != nil {
		return u.Range(n, n)
	}
	if l, ok := literalOf(v); ok {
		return u.Basic(Scalars{exceptions: []literal{l}})
	} else if l.kind != 0 {
		return u.Basic(Scalars{kinds: l.kind})
	}
	if t, ok := c.seen[v]; ok {
		return t
	}
	if depth > maxExactDepth {
		return u.Any
	}
	if c.seen == nil {
		c.seen = make(map[value.Value]Type)
	}
	c.seen[v] = u.Any
	t := c.compound(v, depth+1)
	c.seen[v] = t
	return t
}

func (c *constantTyper) compound(v value.Value, depth int) Type {
	u := c.u
	each := func(items []value.Value) []Type {
		ts := make([]Type, len(items))
		for i, item := range items {
			ts[i] = c.typeOf(item, depth)
		}
		return ts
	}
	if items, ok := value.ListItems(v); ok {
		ts := each(items)
		if len(ts) > maxExactLength {
			return u.ListWithTail(ts[:maxExactLength], u.ListOf(u.Union(ts[maxExactLength:]...)))
		}
		return u.List(ts...)
	}
	if p := v.AsPair(); p != nil {
		return u.Pair(c.typeOf(p.Car, depth), c.typeOf(p.Cdr, depth))
	}
	if v.IsProcedure() {
		return u.Procedure
	}
	class := u.ClassOf(v)
	if class == nil {
		return u.Any
	}
	if vector := v.AsVector(); vector != nil && vector.Immutable {
		return u.Tuple(class, each(vector.Items))
	}
	if box := v.AsBox(); box != nil && box.Immutable {
		return u.Instance(class, u.Widen(c.typeOf(box.Item, depth)))
	}
	if s, ok := value.Unwrap[syntaxObject](v); ok {
		return u.Instance(class, c.contentsOf(s, depth))
	}
	if hash, ok := value.Unwrap[*table.Persistent](v); ok {
		var keys, items []value.Value
		for key, item := range table.Sorted(hash) {
			keys, items = append(keys, key), append(items, item)
		}
		return u.Instance(class, u.Union(each(keys)...), u.Union(each(items)...))
	}
	return u.Instance(class)
}

// contentsOf returns the type of what s opens to. A vector or a box is new each time, so it may have any type that its parts fit.
func (c *constantTyper) contentsOf(s syntaxObject, depth int) Type {
	contents := s.Open()
	var parts []value.Value
	if vector := contents.AsVector(); vector != nil {
		parts = vector.Items
	} else if box := contents.AsBox(); box != nil {
		parts = []value.Value{box.Item}
	} else {
		return c.typeOf(contents, depth)
	}
	part := c.u.Base("Syntax")
	if !all(parts, func(v value.Value) bool { return c.u.sub(c.typeOf(v, depth), part) }) {
		part = c.u.Construct("Syntaxof", c.u.Any)
	}
	return c.u.Instance(c.u.ClassOf(contents), part)
}
