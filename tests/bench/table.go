package main

import (
	"fmt"
	"io"
	"math"
	"strings"
)

func printRow(w io.Writer, cells ...string) { fmt.Fprintln(w, "| "+strings.Join(cells, " | ")+" |") }

func printHeading(w io.Writer, title string, cells ...string) {
	fmt.Fprintf(w, "\n%s\n\n", title)
	printRow(w, cells...)
	fmt.Fprintln(w, "|---"+strings.Repeat("|--:", len(cells)-1)+"|")
}

// printTables writes Markdown. The first two systems are tscheme untyped and typed.
func printTables(w io.Writer, programs []program, systems []system, results [][]measure) {
	var names []string
	for _, s := range systems {
		names = append(names, s.name)
	}

	printHeading(w, "Time: untyped in ms, typed / untyped, then untyped / each peer", append([]string{"program"}, names...)...)
	logSums, counts := make([]float64, len(systems)), make([]float64, len(systems))
	for p, row := range results {
		cells := []string{programs[p].name, fmt.Sprint(row[0].time.Milliseconds())}
		for s := 1; s < len(row); s++ {
			if row[s].time == 0 {
				cells = append(cells, "")
				continue
			}
			ratio := row[0].time.Seconds() / row[s].time.Seconds()
			if s == 1 {
				ratio = 1 / ratio
			}
			logSums[s], counts[s] = logSums[s]+math.Log(ratio), counts[s]+1
			cells = append(cells, fmt.Sprintf("%.2f", ratio))
		}
		printRow(w, cells...)
	}
	means := []string{"geometric mean", ""}
	for s := 1; s < len(systems); s++ {
		means = append(means, strings.TrimPrefix(fmt.Sprintf("%.2f", math.Exp(logSums[s]/counts[s])), "NaN"))
	}
	printRow(w, means...)

	printHeading(w, "Peak memory, MiB", append([]string{"program"}, names...)...)
	for p, row := range results {
		cells := []string{programs[p].name}
		for _, m := range row {
			cells = append(cells, strings.TrimPrefix(fmt.Sprint(m.bytes>>20), "0"))
		}
		printRow(w, cells...)
	}
}
