// Package profile presents a machine's samples: as a table, or in the format of pprof.
package profile

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/tscheme/tscheme/internal/source"
	"github.com/tscheme/tscheme/vm"
)

const tableRows = 20

// A procedure is known by its name and its file, which is nil for the library's.
type procedure struct {
	name string
	file *source.File
}

func procedureOf(c vm.Call) procedure {
	return procedure{cmp.Or(c.Name, "module-level code"), c.Span.File}
}

type row struct {
	procedure
	self, total time.Duration
	lines       map[int]time.Duration // its total, by the line that it was at
}

// Table lists the procedures that took the most time: by themselves, and with all that they called.
func Table(samples []vm.Sample) string {
	var whole time.Duration
	var rows []*row
	byProcedure := make(map[procedure]*row)
	for _, s := range samples {
		whole += s.Time
		counted := make(map[*row]bool) // a recursive procedure counts once
		for depth, c := range s.Stack {
			r := byProcedure[procedureOf(c)]
			if r == nil {
				r = &row{procedure: procedureOf(c), lines: make(map[int]time.Duration)}
				byProcedure[r.procedure], rows = r, append(rows, r)
			}
			if depth == 0 {
				r.self += s.Time
			}
			if !counted[r] {
				counted[r] = true
				r.total += s.Time
				r.lines[c.Span.Position().Line] += s.Time
			}
		}
	}
	if whole == 0 {
		return "profile: the program ended before the first sample\n"
	}
	slices.SortStableFunc(rows, func(a, b *row) int { return cmp.Or(cmp.Compare(b.self, a.self), cmp.Compare(b.total, a.total)) })

	var b strings.Builder
	fmt.Fprintf(&b, "profile: %d ms\n%7s %7s  %-28s %s\n", whole.Milliseconds(), "self", "total", "procedure", "busiest line")
	for _, r := range rows[:min(len(rows), tableRows)] {
		fmt.Fprintf(&b, "%6.1f%% %6.1f%%  %-28s %s\n", 100*r.self.Seconds()/whole.Seconds(), 100*r.total.Seconds()/whole.Seconds(), r.name, r.busiest())
	}
	return b.String()
}

func (r *row) busiest() string {
	if r.file == nil {
		return "built in"
	}
	best := 0
	for line, spent := range r.lines {
		if spent > r.lines[best] || spent == r.lines[best] && line < best {
			best = line
		}
	}
	return fmt.Sprintf("%s:%d", r.file.Name, best)
}
