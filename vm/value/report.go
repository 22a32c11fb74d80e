package value

import "strings"

// A Report is a Fault in the form that Racket gives exn-message, which its
// programs print and match. Diagnostics and R7RS error objects use the Fault's own words.
type Report struct {
	Headline string // follows the name and a colon, unless it starts with a semicolon
	Fields   []ReportField
}

// A ReportField is one line of a Report. It shows its Value if it has no Text.
type ReportField struct {
	Label, Text string
	Value       Value
}

// Reported gives f a Report, and returns f.
func (f *Fault) Reported(headline string, fields ...ReportField) *Fault {
	f.Report = &Report{headline, fields}
	return f
}

// Violating gives f the Report of a value that fails a contract, and returns f.
func (f *Fault) Violating(contract string, got Value) *Fault {
	return f.Reported("contract violation", Saying("expected", contract), Showing("given", got))
}

// Saying makes a field of text.
func Saying(label, text string) ReportField { return ReportField{Label: label, Text: text} }

// Showing makes a field that prints a value.
func Showing(label string, v Value) ReportField { return ReportField{Label: label, Value: v} }

// contractFor spells a description, such as "a pair", as a contract. One that it does not know stays as it is.
func contractFor(wanted string) string {
	if name, ok := strings.CutPrefix(wanted, "an instance of "); ok {
		return name + "?"
	}
	_, noun, _ := strings.Cut(wanted, " ")
	switch noun {
	case "pair", "list", "number", "integer", "exact integer", "string", "symbol", "keyword", "boolean", "vector", "box",
		"procedure", "fixnum", "flonum", "port", "input port", "output port", "set", "stream", "sequence", "promise", "path", "parameter", "identifier":
		return strings.ReplaceAll(noun, " ", "-") + "?"
	case "real number":
		return "real?"
	case "rational number":
		return "rational?"
	case "natural number", "integer that is not negative":
		return "exact-nonnegative-integer?"
	case "character":
		return "char?"
	case "bytevector", "byte string":
		return "bytes?"
	case "hash table":
		return "hash?"
	case "dictionary":
		return "dict?"
	case "mutable pair":
		return "mpair?"
	case "path or a string":
		return "path-string?"
	case "list as the last argument":
		return "list?"
	case "list that is not empty":
		return "(and/c list? (not/c empty?))"
	case "mutable vector", "mutable box":
		return "(and/c " + strings.TrimPrefix(noun, "mutable ") + "? (not/c immutable?))"
	case "mutable hash table":
		return "(and/c hash? (not/c immutable?))"
	case "immutable hash table":
		return "(and/c hash? immutable?)"
	}
	return wanted
}
