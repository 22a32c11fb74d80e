package shape

import (
	"strconv"
	"strings"
	"unicode"

	"github.com/tscheme/tscheme/vm/value"
)

// Label returns a name in kebab case: firstName, First Name and first_name all give first-name.
func Label(name string) string {
	var label strings.Builder
	letters := []rune(name)
	gap := false
	for i, r := range letters {
		switch {
		case r == '\'' || r == '’':
			continue
		case !unicode.In(r, unicode.Letter, unicode.Number, unicode.Mark):
			gap = true
			continue
		case i > 0 && unicode.IsUpper(r):
			// A capital starts a word after a small letter or a digit, and ends an acronym before a word: HTTPServer, but userIDs.
			before, after := letters[i-1], letters[i+1:]
			word := len(after) > 0 && unicode.IsLower(after[0]) && (after[0] != 's' || len(after) > 1 && unicode.IsLower(after[1]))
			gap = gap || unicode.IsLower(before) || word && (unicode.IsUpper(before) || unicode.IsDigit(before))
		}
		if gap && label.Len() > 0 {
			label.WriteByte('-')
		}
		gap = false
		label.WriteRune(unicode.ToLower(r))
	}
	return label.String()
}

// Fields gives each name a label of its own. A later name with the same label
// gets -2, -3 and so on; one with no letters is labelled by blank and its position.
func Fields(names []string, blank string) []value.Field {
	labels, first := make([]string, len(names)), make(map[string]int, len(names))
	for i, name := range names {
		if labels[i] = Label(name); labels[i] == "" {
			labels[i] = blank + "-" + strconv.Itoa(i+1)
		}
		if _, taken := first[labels[i]]; !taken {
			first[labels[i]] = i
		}
	}
	fields, last := make([]value.Field, len(names)), make(map[string]int)
	for i, stem := range labels {
		label := stem
		for owner, taken := first[label]; taken && owner != i; owner, taken = first[label] {
			last[stem] = max(last[stem], 1) + 1
			label = stem + "-" + strconv.Itoa(last[stem])
		}
		first[label] = i
		fields[i] = value.Field{Label: value.Intern(label), Source: names[i]}
	}
	return fields
}
