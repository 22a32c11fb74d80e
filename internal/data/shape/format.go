package shape

import (
	"strings"
	"unicode/utf8"

	"github.com/tscheme/tscheme/vm/printer"
	"github.com/tscheme/tscheme/vm/value"
)

const lineWidth = 80

// Format writes the datum of a type as a programmer would: fields in brackets, and a line for each if they are many.
func Format(t value.Value) string {
	var out strings.Builder
	format(&out, t, 0, true)
	return out.String()
}

// format starts at a column, and breaks t into lines if it may and must.
func format(out *strings.Builder, t value.Value, column int, mayBreak bool) {
	parts, _ := value.ListItems(t)
	if len(parts) == 0 {
		out.WriteString(printer.Options{}.String(t))
		return
	}
	room := max(lineWidth-column, 0)
	mayBreak = mayBreak && room > 0 && utf8.RuneCountInString(printer.Options{Limit: room + 1}.String(t)) > room
	brackets := "()"
	if len(parts) == 3 && parts[1] == Named(":") {
		brackets = "[]"
	}
	out.WriteString(brackets[:1])
	stacked := mayBreak && brackets == "()" && (parts[0] == Named("Record") || parts[0] == Named("U"))
	for i, part := range parts {
		if stacked && i > 0 {
			out.WriteString("\n" + strings.Repeat(" ", column+2))
			format(out, part, column+2, true)
			continue
		} else if i > 0 {
			out.WriteByte(' ')
		}
		format(out, part, column, mayBreak)
	}
	out.WriteString(brackets[1:])
}
