package lsp

// Completion replaces the word at the cursor with a probe, and analyses that
// draft. The expander then says what is in scope there, or the checker what
// type stands before the dot.

import (
	"cmp"
	"strings"

	"github.com/tscheme/tscheme/expander"
	"github.com/tscheme/tscheme/internal/source"
)

const (
	probe      = "%probe%"
	delimiters = " \t\n\f()[]{}\"';`,"
)

func (w *workspace) complete(d *document, p params) (any, error) {
	file, _ := source.Decode(d.path, []byte(d.text))
	text, cursor := file.Text, int(offsetOf(file.Text, p.Position))
	start := strings.LastIndexAny(text[:cursor], delimiters) + 1
	if start > 0 && text[start-1] == ',' && strings.HasPrefix(text[start:cursor], "@") {
		start++
	}
	end := len(text)
	if length := strings.IndexAny(text[cursor:], delimiters); length >= 0 {
		end = cursor + length
	}
	word := text[start:cursor]
	var visible []expander.Meaning
	try := func(replacement string) *analysis {
		draft := drafts{identity(d.path): text[:start] + replacement + text[end:]}
		return w.observe(d.path, draft, func(name string, starting func(string) []expander.Meaning) {
			if name == probe && visible == nil {
				visible = starting(word)
			}
		})
	}
	var items []completionItem
	if dot := strings.LastIndexByte(word, '.'); dot > 0 {
		receiver, deep := strings.CutSuffix(word[:dot], ".")
		items = try("(let (["+probe+" "+receiver+"]) "+probe+")").members(word[dot+1:], deep)
	}
	replaced := source.Span{File: file, Start: int32(start), End: int32(cursor)}
	if len(items) > 0 {
		replaced.Start += int32(strings.LastIndexByte(word, '.') + 1)
	} else {
		a := try(probe)
		items = a.names(visible)
	}
	for i := range items {
		items[i].TextEdit = textEdit{rangeOf(replaced), items[i].Label}
	}
	return completionList{Items: items}, nil
}

// members lists the labels that the dot can select from the probe.
func (a *analysis) members(prefix string, deep bool) (items []completionItem) {
	for _, o := range a.Occurrences {
		if o.Var.Name != probe {
			continue
		}
		for _, m := range a.Checker.Members(o.Here, deep) {
			if strings.HasPrefix(m.Label, prefix) {
				items = append(items, completionItem{Label: m.Label, Kind: completeField, Detail: m.Type.String()})
			}
		}
	}
	return items
}

// names describes what is in scope at the probe.
func (a *analysis) names(visible []expander.Meaning) []completionItem {
	items := []completionItem{}
	for _, m := range visible {
		item := completionItem{Label: m.Name, Kind: completeVariable, Detail: m.Usage, Documentation: cmp.Or(m.Doc, comment(m.Definition))}
		switch m.Role {
		case expander.MacroRole:
			item.Kind = completeKeyword
		case expander.TypeRole:
			item.Kind = completeClass
		case expander.StructRole:
			item.Kind = completeStruct
		default:
			if item.Detail = a.typeOf(m.Var); isProcedure(item.Detail) {
				item.Kind = completeFunction
			}
		}
		items = append(items, item)
	}
	return items
}
