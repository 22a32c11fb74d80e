package macros

import (
	"github.com/tscheme/tscheme/expander/rules"
	"github.com/tscheme/tscheme/expander/syntax"
	"github.com/tscheme/tscheme/stdlib/prim"
	"github.com/tscheme/tscheme/vm"
	"github.com/tscheme/tscheme/vm/printer"
	"github.com/tscheme/tscheme/vm/value"
)

var patterns = []prim.Decl{
	{Name: "%to-syntax", Type: "(-> Any Any (Syntaxof Any))", Args: 2,
		Doc: "Makes syntax of a value, as if any plain data in it were written where the first argument is.",
		Fn: func(_ *vm.Machine, a vm.Args) value.Value {
			context := syntaxArg(a, 0)
			return wrap(syntax.FromValue(context, context.Span, a[1]))
		}},
	{Name: "%syntax-match", Type: "(->* (Any (Syntaxof Any)) ((-> Identifier Identifier Any)) Any)", Args: 2, Opt: 1,
		Doc: "Returns the matches of a pattern in syntax, or #f.", Fn: match},
	{Name: "%syntax-bind", Type: "(-> Any (Syntaxof Any) Any)", Args: 2,
		Doc: "Returns the matches of a pattern in syntax, which must fit.",
		Fn: func(m *vm.Machine, a vm.Args) value.Value {
			if matches := match(m, a); matches.IsTrue() {
				return matches
			}
			s := syntaxArg(a, 1)
			return refuse(m, s, printer.Brief(s.Value())+" does not fit its pattern")
		}},
	{Name: "%syntax-mismatch", Type: "(-> (Syntaxof Any) Nothing)", Args: 1,
		Doc: "Refuses syntax that fits no pattern.",
		Fn: func(m *vm.Machine, a vm.Args) value.Value {
			s := syntaxArg(a, 0)
			return refuse(m, s, nameOf(s)+": bad syntax")
		}},
	{Name: "%syntax-fill", Type: "(-> Any Any * (Syntaxof Any))", Args: 1, Rest: true,
		Doc: "Fills a template, given for each of its variables some matches and an index into them.", Fn: fill},
	{Name: "%syntax-unwrap", Type: "(-> (Syntaxof Any) Any)", Args: 1,
		Doc: "Takes off the layers of syntax that a template has built.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return syntaxArg(a, 0).Open() }},
	{Name: "%relocate", Type: "(All (a) (-> (Syntaxof Any) (Syntaxof a) (Syntaxof a)))", Args: 2,
		Doc: "Moves syntax to the place of other syntax.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return wrap(syntaxArg(a, 1).At(syntaxArg(a, 0).Span)) }},
}

func match(m *vm.Machine, a vm.Args) value.Value {
	pattern, s, same := vm.NativeArg[*rules.Pattern](a, 0, "a pattern"), syntaxArg(a, 1), syntax.SameBinding
	if len(a) > 2 {
		procedure := a.Procedure(2)
		same = func(a, b *syntax.Syntax) bool { return m.Call(procedure, wrap(a), wrap(b)).IsTrue() }
	}
	if matches, ok := pattern.Match(s, same); ok {
		return value.Wrap(&rules.Match{Many: matches})
	}
	return value.False
}

func fill(m *vm.Machine, a vm.Args) value.Value {
	matches := make([]rules.Match, len(a)/2)
	for i := range matches {
		all := vm.NativeArg[*rules.Match](a, 1+2*i, "matches").Many
		matches[i] = all[a.Index(2+2*i, len(all))]
	}
	template := vm.NativeArg[*rules.Template](a, 0, "a template")
	s, work, err := template.Fill(matches, func(part *syntax.Syntax) *syntax.Syntax { return part }, syntax.MaxSize)
	if m.Poll(work); work > syntax.MaxSize {
		value.Throw(value.FaultLimit, "the template gives too much syntax")
	}
	if err != nil {
		return refuse(m, err.At, err.Message)
	}
	return wrap(s)
}
