package main

import (
	"fmt"
	"os"
	"strings"
)

// selectionProgram sums one field, eight times in each turn of a loop, of two values in alternation.
func selectionProgram(definitions, parameter, selection, first, second string) string {
	return fmt.Sprintf(`#lang tscheme
%s
(: sum (All (r) (-> %s %[2]s Integer Integer)))
(define (sum a b turns)
  (let loop ([x a] [y b] [n turns] [total : Integer 0])
    (if (= n 0) total (loop y x (- n 1) (+ total %s)))))
(displayln (sum %s %s 4000000))
`, definitions, parameter, strings.Repeat(selection+" ", 8), first, second)
}

// selection compares the field of a record with that of a struct. The field sorts and is declared last.
func (b bench) selection() error {
	printHeading(os.Stdout, "Selecting a field 32 million times, ms", "from", "fields", "time", "against a struct")
	for _, n := range []int{3, 300} {
		others := func(format string) string {
			var all strings.Builder
			for i := range n - 1 {
				fmt.Fprintf(&all, format, i)
			}
			return all.String()
		}
		types, values := others("[f%d : Integer] ")+"[z : Integer]", others("[f%d 0] ")+"[z 1]"
		instance, record := "(wide "+others("%d ")+"1)", "(record "+values+")"
		const open = "(Record [z : Integer] #:rest r)"
		subjects := []struct{ title, text string }{
			{"a struct", selectionProgram("(struct wide ("+types+"))", "wide", "(wide-z x)", instance, instance)},
			{"a closed record", selectionProgram("", "(Record "+types+")", "x.z", record, record)},
			{"a row variable, one shape", selectionProgram("", open, "x.z", record, record)},
			{"a row variable, two shapes", selectionProgram("", open, "x.z", record, "(record [extra 0] "+values+")")},
		}
		best := make([]measure, len(subjects))
		for range b.rounds {
			for i, s := range subjects {
				if err := b.write("selection.scm", s.text); err != nil {
					return err
				}
				m, err := b.timed("32000000", nil, b.tscheme, "run", "selection.scm")
				if err != nil {
					return err
				}
				best[i].keep(m)
			}
		}
		for i, s := range subjects {
			printRow(os.Stdout, s.title, fmt.Sprint(n), milliseconds(best[i].time), fmt.Sprintf("%.2f", best[i].time.Seconds()/best[0].time.Seconds()))
		}
	}
	return nil
}
