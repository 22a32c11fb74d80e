package typecheck

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/tscheme/tscheme/expander/core"
	"github.com/tscheme/tscheme/internal/source"
	"github.com/tscheme/tscheme/typecheck/types"
)

// maxShown is about the most bytes of a type that a message shows.
const maxShown = 160

// show prints t, cut short if it is long.
func show(t types.Type) string {
	text := t.String()
	if len(text) <= maxShown {
		return text
	}
	end := strings.LastIndexByte(text[:maxShown], ' ')
	if end < 0 {
		for end = maxShown; !utf8.RuneStart(text[end]); end-- {
		}
	}
	text = text[:end]
	return text + " …" + strings.Repeat(")", max(0, strings.Count(text, "(")-strings.Count(text, ")")))
}

// showCase is show, except that a type of one value is printed as that value.
func showCase(t types.Type) string {
	switch text := show(t); text {
	case "False":
		return "#f"
	case "True":
		return "#t"
	case "Null":
		return "'()"
	case "Zero":
		return "0"
	case "One":
		return "1"
	default:
		return text
	}
}

// describe prints t as a noun phrase: a String, a (U Symbol False), 'red, #f.
func describe(t types.Type) string {
	text := showCase(t)
	if isOverloaded(t) && len(text) > maxShown/2 {
		return "an overloaded procedure"
	}
	switch text {
	case "Void":
		return "void"
	case "Any":
		return "any value"
	case "Nothing":
		return "no value at all"
	case "SequenceTop", "(Sequenceof Any)", "(Sequenceof Any *)":
		return "a sequence"
	case "VectorTop":
		return "a vector"
	case "BoxTop":
		return "a box"
	case "HashTableTop":
		return "a hash table"
	case "(Listof Any)":
		return "a list"
	case "(Pairof Any Any)", "(U (Pairof Any Any) (Listof Any))":
		return "a pair"
	}
	return withArticle(t)
}

// withArticle is describe without the plain words that it has for some types.
func withArticle(t types.Type) string {
	text := showCase(t)
	first, _ := utf8.DecodeRuneInString(strings.TrimLeft(text, "("))
	switch {
	case isVariable(t) || utf8.RuneCountInString(text) == 1 && unicode.IsLetter(first):
		return "a value of type " + text
	case text[0] != '(' && strings.ContainsRune(`'"#+-0123456789`, first):
		return text
	case strings.ContainsRune("AEIOaeio", first):
		return "an " + text
	}
	return "a " + text
}

func isOverloaded(t types.Type) bool {
	switch t := t.(type) {
	case *types.Poly:
		return isOverloaded(t.Body)
	case *types.Func:
		return len(t.Arrows) > 1
	}
	return false
}

func count(n int, noun string) string {
	if n == 1 {
		return "1 " + noun
	}
	return fmt.Sprintf("%d %ss", n, noun)
}

// enumerate joins items as in "a, b and c".
func enumerate(items []string, conjunction string) string {
	if n := len(items) - 1; n > 0 {
		return strings.Join(items[:n], ", ") + " " + conjunction + " " + items[n]
	}
	return strings.Join(items, "")
}

// describeArities gives words such as "1 or at least 3 arguments".
func describeArities(ranges []arities) string {
	slices.SortFunc(ranges, func(a, b arities) int { return cmp.Compare(a.least, b.least) })
	var merged []arities
	for _, r := range ranges {
		if last := len(merged) - 1; last >= 0 && r.least-1 <= merged[last].most {
			merged[last].most = max(merged[last].most, r.most)
		} else {
			merged = append(merged, r)
		}
	}
	var words []string
	noun := " arguments"
	for _, r := range merged {
		switch {
		case r.least == 0 && r.most == unbounded:
			words = append(words, "any number of")
		case r.most == unbounded:
			words = append(words, fmt.Sprint("at least ", r.least))
		case r.most == r.least:
			words = append(words, fmt.Sprint(r.least))
		case r.most == r.least+1:
			words = append(words, fmt.Sprint(r.least), fmt.Sprint(r.most))
		default:
			words = append(words, fmt.Sprint(r.least, " to ", r.most))
		}
	}
	if len(words) == 0 {
		return "no call at all"
	}
	if strings.HasSuffix(" "+words[len(words)-1], " 1") {
		noun = " argument"
	}
	return enumerate(words, "or") + noun
}

// nameOf returns the name by which the user wrote the variable e, or otherwise
// if e is not a variable or only an expansion mentions it.
func nameOf(e core.Expr, otherwise string) string {
	if inst, ok := e.(*core.Inst); ok {
		e = inst.Expr
	}
	ref, ok := e.(*core.Ref)
	if !ok || ref.Var.Hidden {
		return otherwise
	}
	if text := ref.Span.Text(); ref.Span.InUserCode() && text != "" && !strings.ContainsAny(text, "()[]{} \n\"'`,#") {
		return text
	}
	if ref.Var.Builtin == nil && ref.Var.Span.InUserCode() {
		return ref.Var.Name
	}
	return otherwise
}

// formName returns the first word of the form that the user wrote at a place.
func formName(at source.Span, otherwise string) string {
	text := at.Text()
	if !at.InUserCode() || !strings.HasPrefix(text, "(") {
		return otherwise
	}
	if end := strings.IndexAny(text[1:], "()[] \n\t"); end > 0 {
		return text[1 : 1+end]
	}
	return otherwise
}
