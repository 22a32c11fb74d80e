package contracts

import (
	"cmp"
	"fmt"
	"io"
	"slices"
	"text/tabwriter"
	"time"

	"github.com/tscheme/tscheme/contracts/monitor"
)

// Report writes the profile: each boundary that was crossed, the costliest first.
func (p *Pass) Report(w io.Writer) {
	crossed := slices.DeleteFunc(slices.Clone(p.boundaries), func(b *monitor.Boundary) bool { return b.Crossings == 0 })
	if len(crossed) == 0 {
		fmt.Fprintln(w, "no value crossed between typed and untyped code")
		return
	}
	slices.SortStableFunc(crossed, func(a, b *monitor.Boundary) int { return cmp.Compare(b.Time, a.Time) })

	table := tabwriter.NewWriter(w, 0, 0, 2, ' ', 0)
	fmt.Fprintln(table, "crossings\tms\tbinding\ttyped module\tuntyped module\tplace")
	spent := map[string]time.Duration{}
	costliest := ""
	for _, b := range crossed {
		untyped := "-"
		if b.Kind != monitor.Cast {
			untyped = b.Untyped
			if spent[untyped] += b.Time; costliest == "" || spent[untyped] > spent[costliest] {
				costliest = untyped
			}
		}
		fmt.Fprintf(table, "%d\t%.1f\t%s\t%s\t%s\t%s\n", b.Crossings, b.Time.Seconds()*1000, b.Name, b.Typed, untyped, b.At)
	}
	table.Flush()
	if costliest != "" {
		fmt.Fprintf(w, "the untyped module with the costliest boundaries is %s\n", costliest)
	}
}
