package vm

import (
	"fmt"
	"strings"

	"github.com/tscheme/tscheme/vm/printer"
	"github.com/tscheme/tscheme/vm/value"
)

// reportText is the exn-message of a fault in the procedure who.
func reportText(who string, r *value.Report) string {
	if who != "" && !strings.HasPrefix(r.Headline, ";") {
		who += ": "
	}
	text := who + r.Headline
	for _, f := range r.Fields {
		if f.Text == "" {
			f.Text = printer.Options{Style: printer.Print, Limit: printer.BriefLimit}.String(f.Value)
		}
		text += "\n  " + f.Label + ": " + f.Text
	}
	return text
}

// outOfRange makes the Fault for argument i, which is not in [lo, hi].
func (a Args) outOfRange(i int, what string, lo, hi int) *value.Fault {
	fault := &value.Fault{Message: fmt.Sprintf("the %s is out of the range %d to %d:", what, lo, hi), Irritants: []value.Value{a[i]}}
	if hi < lo {
		fault.Message = "there are no elements, so the " + what + " is out of range:"
	}
	// A position follows what it is a position in, and an end follows its start.
	label, at := "", i-1
	switch what {
	case "index":
		label = what
	case "start":
		label = "starting index"
	case "end":
		label, at = "ending index", i-2
	}
	if label == "" || at < 0 || indexedNoun(a[at]) == "" {
		return fault
	}
	noun, index := indexedNoun(a[at]), value.Showing(label, a[i])
	within, valid := value.Showing(noun, a[at]), value.Saying("valid range", fmt.Sprintf("[0, %d]", hi))
	switch n := a.Int(i); {
	case n < 0:
		return fault.Violating("exact-nonnegative-integer?", a[i])
	case hi < lo:
		return fault.Reported("index is out of range for empty "+noun, index, within)
	case n < lo:
		return fault.Reported(label+" is smaller than starting index", index, value.Showing("starting index", a[i-1]), valid, within)
	}
	return fault.Reported(label+" is out of range", index, valid, within)
}

func indexedNoun(v value.Value) string {
	switch v.Kind() {
	case value.KindVector:
		return "vector"
	case value.KindString:
		return "string"
	case value.KindBytes:
		return "byte string"
	}
	return ""
}
