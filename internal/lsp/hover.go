package lsp

import (
	"cmp"
	"slices"
	"strings"

	"github.com/tscheme/tscheme/expander"
	"github.com/tscheme/tscheme/expander/core"
	"github.com/tscheme/tscheme/internal/source"
	"github.com/tscheme/tscheme/reader"
	"github.com/tscheme/tscheme/typecheck/types"
)

func (w *workspace) hover(d *document, p params) (any, error) {
	a := w.current(d)
	found := a.at(p.Position)
	if len(found) == 0 {
		return nil, nil
	}
	m := found[0]
	text := "```scheme\n" + a.signature(m) + "\n```"
	if o, ok := a.Occurrences[m.Span]; ok && !a.Checker.Universe().Equivalent(o.Here, o.Declared) && !types.HasError(o.Here) {
		text = "```scheme\n" + m.Span.Text() + " : " + o.Here.String() + "\n```\ndeclared as `" + o.Declared.String() + "`"
	}
	if doc := cmp.Or(m.Doc, comment(m.Definition)); doc != "" {
		text += "\n\n" + doc
	}
	return hover{markup{"markdown", text}, rangeOf(m.Span)}, nil
}

// signature says in code what m is.
func (a *analysis) signature(m expander.Mention) string {
	name := m.Span.Text()
	switch {
	case m.Usage != "":
		return m.Usage
	case m.Source.Known():
		return m.Source.Text()
	case m.Role == expander.ModuleRole:
		return m.Name
	}
	if t := a.typeOf(m.Var); t != "" {
		return name + " : " + t
	}
	if m.Global && m.Definition.Known() {
		return strings.TrimSpace(m.Definition.File.Line(positionOf(m.Definition.File, m.Definition.Start).Line + 1))
	}
	return name
}

// typeOf writes the type of v, or gives "" if it has none.
func (a *analysis) typeOf(v *core.Var) string {
	switch {
	case v == nil:
		return ""
	case v.Builtin != nil && v.Builtin.Type != "":
		return strings.Join(strings.Fields(v.Builtin.Type), " ")
	case v.Module != nil || v.Builtin != nil:
		if t := a.Checker.VarType(v); t != nil && !types.HasError(t) {
			return t.String()
		}
	}
	for _, o := range a.Occurrences {
		if o.Var == v && !types.HasError(o.Declared) {
			return o.Declared.String()
		}
	}
	if v.Type != nil {
		return v.Type.Span.Text()
	}
	return ""
}

// comment returns the comment above the definition of the name at s, which may stand above its (: name Type) too.
func comment(s source.Span) string {
	if !s.Known() {
		return ""
	}
	start := lineStart(s.File.Text, s.Start)
	if opening := strings.Fields(strings.NewReplacer("(", " ", "[", " ").Replace(s.File.Text[start:s.Start])); len(opening) != 1 {
		return "" // the name is a parameter or a field, so the comment is about something else
	}
	var lines []string
	for n := positionOf(s.File, s.Start).Line; n > 0; n-- {
		line := strings.TrimSpace(s.File.Line(n))
		if strings.HasPrefix(line, ";") {
			lines = append(lines, strings.TrimSpace(strings.TrimLeft(line, ";")))
		} else if len(lines) > 0 || !strings.HasPrefix(line, "(: "+s.Text()+" ") {
			break
		}
	}
	slices.Reverse(lines)
	return strings.Join(lines, "\n")
}

func (w *workspace) symbols(d *document, _ params) (any, error) {
	a := w.current(d)
	symbols, seen := []documentSymbol{}, map[source.Span]bool{}
	for _, m := range a.Mentions() {
		if !m.Global || m.Span != m.Definition || m.Span.File != a.Unit.File || seen[m.Span] {
			continue
		}
		seen[m.Span] = true
		whole := enclosing(a.Unit.Forms, m.Span)
		s := documentSymbol{Name: m.Name, Kind: symbolVariable, Range: rangeOf(whole), SelectionRange: rangeOf(m.Span)}
		switch m.Role {
		case expander.StructRole:
			s.Kind = symbolStruct
		case expander.TypeRole:
			s.Kind = symbolTypeParam
		case expander.MacroRole:
			s.Kind = symbolOperator
		default:
			if s.Detail = a.typeOf(m.Var); isProcedure(s.Detail) || m.Span.Start > 0 && m.Span.File.Text[m.Span.Start-1] == '(' {
				s.Kind = symbolFunction
			}
		}
		symbols = append(symbols, s)
	}
	slices.SortFunc(symbols, func(a, b documentSymbol) int { return comparePositions(a.SelectionRange.Start, b.SelectionRange.Start) })
	return symbols, nil
}

func isProcedure(typ string) bool {
	return strings.HasPrefix(typ, "(->") || strings.HasPrefix(typ, "(case->") || strings.HasPrefix(typ, "(All")
}

func comparePositions(a, b position) int { return cmp.Or(a.Line-b.Line, a.Character-b.Character) }

// enclosing returns the definition among forms that holds name, looking inside submodules, libraries and begins.
func enclosing(forms []*reader.Syntax, name source.Span) source.Span {
	i, _ := slices.BinarySearchFunc(forms, name.Start, func(form *reader.Syntax, offset int32) int { return int(form.Span.End - offset - 1) })
	if i == len(forms) || !forms[i].Span.Contains(name) {
		return name
	}
	if items := forms[i].Items; len(items) > 0 && slices.Contains([]string{"module", "module*", "module+", "define-library", "begin"}, items[0].Span.Text()) {
		return enclosing(items, name)
	}
	return forms[i].Span
}
