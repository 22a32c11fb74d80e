package types

import (
	"fmt"
	"testing"

	"github.com/tscheme/tscheme/vm/value"
)

// Each of these is exponential, or at best cubic, in some plain algorithm. They
// must fit in a fraction of the budget, which measures work without a clock.
func TestBlowUps(t *testing.T) {
	symbol := func(u *Universe, i int) Type { return u.TypeOf(value.Intern(fmt.Sprint("s", i)).Value()) }
	caseByCase := func(member func(u *Universe, i int) (whole, tested Type)) func(*Universe) bool {
		return func(u *Universe) bool {
			var members, tests []Type
			for i := range 500 {
				whole, tested := member(u, i)
				members, tests = append(members, whole), append(tests, tested)
			}
			left, joined := u.Union(members...), u.Nothing
			for i, test := range tests {
				if !u.Equivalent(u.Meet(left, test), members[i]) {
					return false
				}
				left, joined = u.Subtract(left, test), u.Join(members[i], joined)
			}
			return left == u.Nothing && u.Equivalent(joined, u.Union(members...))
		}
	}
	for name, holds := range map[string]func(*Universe) bool{
		"a union of symbols": caseByCase(func(u *Universe, i int) (Type, Type) { return symbol(u, i), symbol(u, i) }),
		"a union of structs": caseByCase(func(u *Universe, i int) (Type, Type) {
			s := u.Instance(u.NewStruct(fmt.Sprint("s", i), nil, 0))
			return s, s
		}),
		"a union of tagged lists": caseByCase(func(u *Universe, i int) (Type, Type) {
			return u.List(symbol(u, i), u.Integer), u.Pair(symbol(u, i), u.Any)
		}),
		"a union of tagged lists, with the tag denied": func(u *Universe) bool {
			var members []Type
			for i := range 500 {
				members = append(members, u.List(symbol(u, i), u.Integer))
			}
			left := u.Union(members...)
			for i := range members {
				left = u.Meet(left, u.Pair(u.Negation(symbol(u, i)), u.Any))
			}
			return left == u.Nothing && !u.Subtype(u.Pair(u.Symbol, u.Any), u.Union(members...))
		},
		"a long literal": func(u *Universe) bool {
			var items []value.Value
			for i := range 10_000 {
				items = append(items, value.Cons(value.Text(fmt.Sprint(i)), value.Int(3*i)))
			}
			literal, entry := u.TypeOf(value.List(items...)), u.Pair(u.String, u.Natural)
			return u.Subtype(literal, u.ListOf(entry)) && u.Subtype(u.ListElem(literal), entry) &&
				!u.Subtype(literal, u.ListOf(u.Pair(u.String, u.Byte))) && u.Subtype(literal, u.Widen(literal))
		},
		"many arguments for one variable": func(u *Universe) bool {
			a := u.NewVar("a", false)
			var call Call
			for i := range 10_000 {
				call.Args = append(call.Args, symbol(u, i))
			}
			result, ok := u.Apply(u.Poly([]*Var{a}, u.Func(&Arrow{Rest: u.ListOf(a), Result: Returns(a)})), call)
			large := 0
			for _, t := range u.interned {
				large += pick(u.isLarge(t), 1, 0)
			}
			return ok && result.Values[0].Type == u.Union(call.Args...) && large < 5
		},
		"shared parts": func(u *Universe) bool {
			v := u.NewVar("a", false)
			small, large, open := u.Byte, u.Integer, Type(v)
			for range 200 {
				small, large, open = u.Pair(small, small), u.Pair(large, large), u.Pair(open, open)
			}
			return u.Subtype(small, large) && !u.Subtype(large, small) && len(small.String()) < 10_000 &&
				u.Substitute(open, Subst{v: u.Byte}) == small && u.VarianceIn(open, v) == Covariant &&
				u.Subtype(open, u.Promote(open, v)) && u.Subtype(small, u.Widen(small))
		},
		"a wide product of unions": func(u *Universe) bool {
			// Every list of booleans is all true, or has a first false.
			var booleans, trues, cases []Type
			for range 40 {
				cases = append(cases, u.ListWithTail(trues, u.Pair(u.False, u.Any)))
				booleans, trues = append(booleans, u.Boolean), append(trues, u.True)
			}
			return u.Subtype(u.List(booleans...), u.Union(append(cases, u.List(trues...))...)) &&
				!u.Subtype(u.List(booleans...), u.Union(cases...))
		},
		"many overloads on a union": func(u *Universe) bool {
			var arrows []*Arrow
			var domain []Type
			for i := range 100 {
				arrows = append(arrows, &Arrow{Params: []Type{symbol(u, i)}, Result: Returns(u.Int(i))})
				domain = append(domain, symbol(u, i))
			}
			result, ok := u.Apply(u.Func(arrows...), Call{Args: []Type{u.Union(domain...)}})
			return ok && result.String() == "(Integer-Range 0 99)"
		},
	} {
		t.Run(name, func(t *testing.T) {
			u := NewUniverse()
			if !holds(u) {
				t.Error("wrong answer")
			}
			if used := budget - u.fuel; used > budget/4 {
				t.Errorf("took %d steps", used)
			}
		})
	}
}

func TestBudget(t *testing.T) {
	u := NewUniverse()
	split := u.Union(u.Pair(u.True, u.Any), u.Pair(u.False, u.Any))
	for fuel := range 4 {
		u.fuel = fuel
		if u.Subtype(u.Pair(u.Any, u.Any), split) {
			t.Errorf("with %d steps left, a false goal is proved", fuel)
		}
	}
	u.fuel = 0
	if u.Subtype(u.Pair(u.Boolean, u.Any), split) || !u.Exhausted() {
		t.Error("a goal is proved with no budget")
	}
	if u.Refuel(); !u.Subtype(u.Pair(u.Boolean, u.Any), split) {
		t.Error("running out has been remembered as a failure")
	}
}
