package macros

import (
	"strconv"
	"unicode/utf8"

	"github.com/tscheme/tscheme/expander/syntax"
	"github.com/tscheme/tscheme/internal/source"
	"github.com/tscheme/tscheme/stdlib/prim"
	"github.com/tscheme/tscheme/vm"
	"github.com/tscheme/tscheme/vm/printer"
	"github.com/tscheme/tscheme/vm/value"
)

var objects = []prim.Decl{
	{Name: "syntax?", In: base, Type: "(-> Any Boolean : (Syntaxof Any))", Args: 1,
		Doc: "Tests for a syntax object.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return value.Bool(asSyntax(a[0]) != nil) }},
	{Name: "identifier?", In: base, Type: "(-> Any Boolean : Identifier)", Args: 1,
		Doc: "Tests for a syntax object that holds a symbol.",
		Fn: func(_ *vm.Machine, a vm.Args) value.Value {
			s := asSyntax(a[0])
			return value.Bool(s != nil && s.IsIdentifier())
		}},
	{Name: "syntax-e", In: base, Type: "(All (a) (-> (Syntaxof a) a))", Args: 1,
		Doc: "Takes one layer off a syntax object.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return syntaxArg(a, 0).Open() }},
	{Name: "syntax->list", In: base, Type: "(All (a) (case-> (-> (Syntaxof (Listof a)) (Listof a)) (-> (Syntaxof Any) (U (Listof (Syntaxof Any)) False))))", Args: 1,
		Doc: "Returns the items of a syntax object that is a list, or else #f.",
		Fn: func(_ *vm.Machine, a vm.Args) value.Value {
			if s := syntaxArg(a, 0); s.IsList() {
				return s.Open()
			}
			return value.False
		}},
	{Name: "syntax->datum", In: base, Type: "(case-> (-> Identifier Symbol) (-> Syntax Sexp) (-> (Syntaxof Any) Any))", Args: 1,
		Doc: "Returns the data of a syntax object, with no syntax left in it.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return syntax.FromValue(nil, source.Span{}, a[0]).Value() }},
	{Name: "datum->syntax", In: base, Args: 2, Opt: 3,
		Type: `(case-> (->* ((U (Syntaxof Any) False) Symbol) (Any Any Any) Identifier)
			(->* ((U (Syntaxof Any) False) (Sexpof Syntax)) (Any Any Any) Syntax)
			(->* ((U (Syntaxof Any) False) Any) (Any Any Any) (Syntaxof Any)))`,
		Doc: "Makes syntax of data, as if it were written where the first argument is.", Fn: datumToSyntax},
	{Name: "bound-identifier=?", In: base, Type: "(-> Identifier Identifier Boolean)", Args: 2,
		Doc: "Tests whether binding one identifier would capture the other.",
		Fn: func(_ *vm.Machine, a vm.Args) value.Value {
			return value.Bool(identifierArg(a, 0).Key() == identifierArg(a, 1).Key())
		}},
	{Name: "free-identifier=?", In: base, Type: "(-> Identifier Identifier Boolean)", Args: 2,
		Doc: "Tests whether two identifiers refer to the same binding.",
		Fn: func(_ *vm.Machine, a vm.Args) value.Value {
			return value.Bool(syntax.SameBinding(identifierArg(a, 0), identifierArg(a, 1)))
		}},
	{Name: "identifier-binding", In: base, Type: "(-> Identifier Any)", Args: 1,
		Doc: "Returns the name under which an identifier's binding was defined, or #f if it has none.",
		Fn: func(_ *vm.Machine, a vm.Args) value.Value {
			if m := identifierArg(a, 0).Resolve().Meaning; m != nil {
				return value.Intern(m.Name()).Value()
			}
			return value.False
		}},
	{Name: "generate-temporaries", In: base, Type: "(-> (U (Listof Any) (Syntaxof (Listof Any))) (Listof Identifier))", Args: 1,
		Doc: "Returns a new identifier, unlike all others, for each item of a list.", Fn: generateTemporaries},
	{Name: "generate-temporary", In: racketSyntax, Type: "(->* () (Any) Identifier)", Opt: 1,
		Doc: "Returns a new identifier, unlike all others.",
		Fn: func(m *vm.Machine, a vm.Args) value.Value {
			return temporary(m, syntax.FromValue(nil, source.Span{}, a.Or(0, value.False)))
		}},
	{Name: "%format-name", Type: "(-> String (Listof Any) Symbol)", Args: 2,
		Doc: "Formats a symbol, showing identifiers and keywords by their names.", Fn: formatName},
	{Name: "syntax-property", In: base, Args: 2, Opt: 2,
		Type: "(All (a) (case-> (-> (Syntaxof Any) Any Any) (->* ((Syntaxof a) Any Any) (Any) (Syntaxof a))))",
		Doc:  "Returns what is attached to syntax under a key, or #f; given a value too, returns syntax with that attached.",
		Fn: func(_ *vm.Machine, a vm.Args) value.Value {
			if len(a) == 2 {
				return syntaxArg(a, 0).Property(a[1])
			}
			return wrap(syntaxArg(a, 0).WithProperty(a[1], a[2]))
		}},
	{Name: "syntax-source", In: base, Type: "(-> (Syntaxof Any) Any)", Args: 1,
		Doc: "Returns the name of the file that syntax comes from, or #f.",
		Fn: func(_ *vm.Machine, a vm.Args) value.Value {
			return ofPlace(a, func(at source.Span) value.Value { return value.Text(at.File.Name) })
		}},
	{Name: "syntax-line", In: base, Type: "(-> (Syntaxof Any) (U Positive-Integer False))", Args: 1,
		Doc: "Returns the line on which syntax starts, counting from 1, or #f.",
		Fn: func(_ *vm.Machine, a vm.Args) value.Value {
			return ofPlace(a, func(at source.Span) value.Value { return value.Int(at.Position().Line) })
		}},
	{Name: "syntax-column", In: base, Type: "(-> (Syntaxof Any) (U Natural False))", Args: 1,
		Doc: "Returns the column in which syntax starts, counting from 0, or #f.",
		Fn: func(_ *vm.Machine, a vm.Args) value.Value {
			return ofPlace(a, func(at source.Span) value.Value { return value.Int(at.Position().Col - 1) })
		}},
	{Name: "syntax-position", In: base, Type: "(-> (Syntaxof Any) (U Positive-Integer False))", Args: 1,
		Doc: "Returns the character at which syntax starts in its file, counting from 1, or #f.",
		Fn: func(_ *vm.Machine, a vm.Args) value.Value {
			return ofPlace(a, func(at source.Span) value.Value {
				return value.Int(1 + utf8.RuneCountInString(at.File.Text[:at.Start]))
			})
		}},
	{Name: "syntax-span", In: base, Type: "(-> (Syntaxof Any) (U Natural False))", Args: 1,
		Doc: "Returns the number of characters that syntax covers, or #f.",
		Fn: func(_ *vm.Machine, a vm.Args) value.Value {
			return ofPlace(a, func(at source.Span) value.Value { return value.Int(utf8.RuneCountInString(at.Text())) })
		}},
}

func ofPlace(a vm.Args, f func(source.Span) value.Value) value.Value {
	if at := syntaxArg(a, 0).Span; at.Known() {
		return f(at)
	}
	return value.False
}

// With no place given, the syntax takes that of its context, so that an error in it has one.
func datumToSyntax(_ *vm.Machine, a vm.Args) value.Value {
	context := optionalSyntax(a, 0)
	var at source.Span
	if place := asSyntax(a.Or(2, value.False)); place != nil {
		at = place.Span
	} else if context != nil {
		at = context.Span
	}
	return wrap(syntax.FromValue(context, at, a[1]))
}

type temporaryCount int

func temporary(m *vm.Machine, model *syntax.Syntax) value.Value {
	name, count := model.Name(), vm.State[temporaryCount](m)
	if name == "" {
		name = "temp"
	}
	*count++
	return wrap(syntax.Atom(nil, model.Span, value.Uninterned(name+strconv.Itoa(int(*count))).Value()))
}

func generateTemporaries(m *vm.Machine, a vm.Args) value.Value {
	list := syntax.FromValue(nil, source.Span{}, a[0])
	if !list.IsList() {
		panic(value.WrongType("a list", a[0]))
	}
	return list.Assemble(func(item *syntax.Syntax) value.Value { return temporary(m, item) })
}

func formatName(_ *vm.Machine, a vm.Args) value.Value {
	args := a.List(1)
	for i, arg := range args {
		if s := asSyntax(arg); s != nil {
			args[i] = s.Value()
		}
		if keyword := args[i].AsKeyword(); keyword != nil {
			args[i] = value.Text(keyword.Name)
		}
	}
	return value.Intern(printer.Options{}.Format(a.Text(0), args)).Value()
}
