package types

import (
	"math/big"
	"slices"
	"strings"

	"github.com/tscheme/tscheme/vm/printer"
	"github.com/tscheme/tscheme/vm/value"
)

type namedScalars struct {
	name string
	Scalars
}

func (u *Universe) namedNumbers() []namedScalars {
	if u.numbers == nil {
		for _, n := range numberTypes {
			u.numbers = append(u.numbers, namedScalars{n.names[0], n.ints.with(n.kinds)})
		}
	}
	return u.numbers
}

// scalars returns the members of a union that spells t.
func (w *writer) scalars(t *Basic) []string {
	numbers := t.Intersect(integers.with(Numbers))
	parts := t.u.spellNumbers(numbers.Union(NewScalars(0, mapped(numbers.ints, legible)...)))
	rest := t.Minus(numbers)
	for _, named := range otherScalarTypes {
		whole := Scalars{kinds: named.kinds}
		if rest.kinds&named.kinds != named.kinds {
			parts = append(parts, spellLiterals(Scalars{exceptions: rest.Intersect(whole).exceptions})...)
			continue
		}
		if missing := spellLiterals(whole.Minus(rest)); len(missing) > 0 {
			parts = append(parts, form("Except", named.name, union(missing)))
		} else {
			parts = append(parts, named.name)
		}
		rest = rest.Minus(whole)
	}
	if w.room -= len(parts) - 1; w.room < 0 {
		parts = append(parts[:max(len(parts)+w.room, 1)], "…")
	}
	return parts
}

// legible rounds outwards the ends that arithmetic on an Index or a Fixnum leaves,
// whose digits would tell a reader nothing: one more than an Index prints as Positive-Fixnum.
func legible(i Interval) Interval {
	noise := func(n *big.Int) bool { return n != nil && n.BitLen() > 48 && n.BitLen() < 63 }
	if i.Point() || noise(i.Lo) && i.Lo.Sign() > 0 || noise(i.Hi) && i.Hi.Sign() < 0 {
		return i
	}
	if noise(i.Hi) {
		i.Hi = nextEnd(i, []span{{-unbounded, MaxIndex}, {-unbounded, MaxFixnum}}).Hi
	}
	if noise(i.Lo) {
		i.Lo = nextEnd(i, []span{{MinFixnum, unbounded}}).Lo
	}
	return i
}

func spellLiterals(s Scalars) []string {
	return mapped(s.exceptions, func(l literal) string {
		return pick(l.kind == kindSymbol || l.kind == kindKeyword, "'", "") + printer.Options{}.String(l.value)
	})
}

// spellNumbers takes the shorter of a union and a named set less a union.
func (u *Universe) spellNumbers(s Scalars) []string {
	best := u.coverNumbers(s)
	for _, named := range u.namedNumbers() {
		if len(best) > 1 && s.Within(named.Scalars) {
			except := form("Except", named.name, union(u.coverNumbers(named.Minus(s))))
			// A union of a few names reads better than a difference of about the same length.
			if 2*len(except) < len(strings.Join(best, " ")) {
				best = []string{except}
			}
		}
	}
	return best
}

// coverNumbers spells s as a union, taking the largest named sets first.
func (u *Universe) coverNumbers(s Scalars) []string {
	var parts []string
	left := s
	for _, named := range u.namedNumbers() {
		// An interval that no name fills is clearer as a range than as a name and a remainder.
		splits := named.kinds == 0 && !slices.ContainsFunc(s.ints, func(i Interval) bool { return i.Within(named.ints[0]) })
		if named.Within(s) && !named.disjoint(left) && !splits {
			// If earlier names cover the rest of it, a smaller one will do: (U Float Zero), not (U Float Real-Zero).
			for _, smaller := range u.namedNumbers() {
				if smaller.Within(named.Scalars) && named.Intersect(left).Within(smaller.Scalars) && smaller.kinds&NaN == 0 {
					named = smaller
				}
			}
			parts, left = append(parts, named.name), left.Minus(named.Scalars)
		}
	}
	for _, i := range left.ints {
		parts = append(parts, spellInterval(i)...)
	}
	for _, unnamed := range [...]struct {
		kind  Kinds
		whole string
		less  string
	}{
		{NegativeRatio, "Negative-Exact-Rational", "Integer"}, {PositiveRatio, "Positive-Exact-Rational", "Integer"},
		{NegativeFloat, "Negative-Float-No-NaN", ""}, {PositiveFloat, "Positive-Float-No-NaN", ""},
	} {
		some := left.Intersect(Scalars{kinds: unnamed.kind})
		if some.kinds == 0 {
			parts = append(parts, spellLiterals(some)...)
		} else {
			less := append(strings.Fields(unnamed.less), spellLiterals(some)...)
			parts = append(parts, form("Except", unnamed.whole, union(less)))
		}
	}
	return parts
}

func spellInterval(i Interval) []string {
	end := func(n *big.Int, unbounded string) string {
		if n == nil {
			return unbounded
		}
		return printer.Options{}.String(value.BigInt(n))
	}
	if i.Point() {
		return []string{end(i.Lo, "")}
	}
	return []string{form("Integer-Range", end(i.Lo, "-inf.0"), end(i.Hi, "+inf.0"))}
}
