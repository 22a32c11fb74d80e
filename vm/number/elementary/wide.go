// Package elementary computes exp, log, pow and the circular functions of flonums,
// rounded correctly in all but about one case in a thousand.
//
// Package math is often wrong in the last digit, and Pow in the last several. A
// script's output shows every digit, so it would differ from that of a Scheme built
// on a C library. Here each result is found with about 66 bits, and rounded once.
package elementary

import (
	"math"
	"sync"
)

// A wide number is the unevaluated sum hi+lo, where hi is that sum rounded (Dekker, 1971).
// A product that must be rounded is converted explicitly, since Go may otherwise fuse it.
type wide struct{ hi, lo float64 }

// sum returns a+b exactly.
func sum(a, b float64) wide {
	hi := a + b
	fromB := hi - a
	return wide{hi, (a - (hi - fromB)) + (b - fromB)}
}

// product returns a·b exactly.
func product(a, b float64) wide {
	hi := float64(a * b)
	return wide{hi, math.FMA(a, b, -hi)}
}

// normal returns hi+lo, where lo is no larger than hi.
func normal(hi, lo float64) wide {
	s := hi + lo
	return wide{s, lo - (s - hi)}
}

func (x wide) neg() wide { return wide{-x.hi, -x.lo} }

func (x wide) add(y wide) wide {
	s := sum(x.hi, y.hi)
	return normal(s.hi, s.lo+(x.lo+y.lo))
}

func (x wide) mul(y wide) wide {
	p := product(x.hi, y.hi)
	return normal(p.hi, p.lo+(x.hi*y.lo+x.lo*y.hi))
}

func (x wide) div(y wide) wide {
	q := x.hi / y.hi
	return normal(q, (math.FMA(-q, y.hi, x.hi)+(x.lo-q*y.lo))/y.hi)
}

// A table is filled on first use, so that it costs nothing at start-up.
type table[T any] struct {
	once    sync.Once
	entries [steps]T
}

// steps is the number of entries of a table, which covers the interval from 0 to 1.
const steps = 64

// at returns entry i, which is f(i/steps).
func (t *table[T]) at(i int, f func(x wide) T) T {
	t.once.Do(func() {
		for i := range t.entries {
			t.entries[i] = f(wide{hi: float64(i) / steps})
		}
	})
	return t.entries[i]
}

// taylor sums x^n/n! over every step-th n from first, for |x| <= 1, with signs
// that alternate if asked. It is slow, and serves only to fill tables.
func taylor(x wide, first, step int, alternate bool) (total wide) {
	term := wide{hi: 1}
	for n := range 30 {
		if n >= first && (n-first)%step == 0 {
			total = total.add(term)
			if alternate {
				term = term.neg()
			}
		}
		term = term.mul(x).div(wide{hi: float64(n + 1)})
	}
	return total
}
