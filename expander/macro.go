package expander

import (
	"cmp"
	"slices"

	"github.com/tscheme/tscheme/expander/core"
	"github.com/tscheme/tscheme/expander/rules"
	"github.com/tscheme/tscheme/expander/syntax"
	"github.com/tscheme/tscheme/internal/diag"
	"github.com/tscheme/tscheme/internal/source"
	"github.com/tscheme/tscheme/reader"
	"github.com/tscheme/tscheme/vm/printer"
	"github.com/tscheme/tscheme/vm/value"
)

var macroForms = []formDecl{
	{Name: "define-syntax", In: inAll, Usage: "(define-syntax name transformer)", Doc: "Defines a macro.", define: (*Expander).defineSyntax},
	{Name: "define-syntax-rule", In: inModules, Usage: "(define-syntax-rule (name pattern ...) template)", Doc: "Defines a macro with one rule.", define: (*Expander).defineSyntaxRule},
	{Name: "let-syntax", In: inAll, Usage: "(let-syntax ([name transformer] ...) body ...)", Doc: "Binds macros.", expr: (*Expander).letSyntax},
	{Name: "letrec-syntax", In: inAll, Usage: "(letrec-syntax ([name transformer] ...) body ...)", Doc: "Binds macros that can use one another.", expr: (*Expander).letrecSyntax},
	{Name: "letrec-syntaxes+values", In: inPLT, Usage: "(letrec-syntaxes+values ([(name ...) transformers] ...) ([(name ...) values] ...) body ...)", Doc: "Binds macros and variables, all in one another's scope.", expr: (*Expander).letrecSyntaxesAndValues},
	{Name: "define-syntax-parameter", In: "racket/stxparam", Usage: "(define-syntax-parameter name transformer)", Doc: "Defines a macro whose meaning syntax-parameterize can change.", define: (*Expander).defineSyntaxParameter},
	{Name: "syntax-parameterize", In: "racket/stxparam", Usage: "(syntax-parameterize ([name transformer] ...) body ...)", Doc: "Gives syntax parameters other meanings while the body is expanded.", expr: (*Expander).syntaxParameterize},
	{Name: "syntax-rules", In: inAll, Usage: "(syntax-rules (literal ...) [pattern template] ...)", Doc: "A transformer that rewrites by the first rule whose pattern fits.", expr: (*Expander).rulesProcedure},
	{Name: "syntax-id-rules", In: inPLT, Usage: "(syntax-id-rules (literal ...) [pattern template] ...)", Doc: "Like syntax-rules, for a name that may also stand alone or be assigned."},
	{Name: "syntax-error", In: inR7RS, Usage: "(syntax-error message irritant ...)", Doc: "Refuses the program; a macro expands to it when it is misused.", expr: (*Expander).syntaxErrorExpr, define: (*Expander).syntaxErrorForm},
	{Name: "...", In: inAll, Doc: "An ellipsis repeats what comes before it in a pattern or a template."},
	{Name: "_", In: inAll, Doc: "In a pattern, _ matches anything."},
}

// A macro is the meaning of a name that define-syntax binds.
type macro struct {
	name       *Syntax
	alias      *Syntax // the target of a rename transformer
	context    *body   // where it is defined
	rules      []rule
	procedure  value.Value // what its transformer evaluated to, if it has no rules
	procedural bool
	assignable bool // it also sees (set! name value)
	broken     bool // its definition was refused
}

type rule struct {
	source   *Syntax
	pattern  *rules.Pattern
	template *rules.Template
	extent   source.Span // of the template
}

// useMacro expands s, a use of the macro that b binds, by one step.
func (x *Expander) useMacro(b *binding, s *Syntax) *Syntax {
	x.mentionHead(s, b)
	m := b.macro
	if m.broken {
		x.abandon()
	}
	if m.context == x.context {
		// Nothing else tells the arguments from identifiers in the macro's own definition.
		s = s.Add(x.world.NewScope(syntax.UseSite))
	}
	introduced := x.world.NewScope(syntax.Macro)
	if m.procedural {
		return x.callTransformer(m, s, introduced)
	}
	for _, r := range m.rules {
		if matches, ok := r.pattern.Match(s, syntax.SameBinding); ok {
			return x.fill(r, matches, s, introduced)
		}
	}
	d := syntaxError(codeNoRule, s, "this use of %s fits none of its patterns", formName(s))
	for _, r := range m.rules[:min(len(m.rules), 4)] {
		d.WithNote("it can be written " + show(withHead(r.source, syntax.Identifier(s, formName(s)))))
	}
	x.fail(d)
	return nil
}

// shortTemplate is the length, in bytes, of a template that can be read at a glance.
const shortTemplate = 240

// fill builds the template of r. A later message about one of its parts points at
// the use, which says most, unless the template is long and in the same file.
func (x *Expander) fill(r rule, matches []rules.Match, use *Syntax, introduced *syntax.Scope) *Syntax {
	atUse := r.extent.File != use.Span.File || r.extent.End-r.extent.Start <= shortTemplate
	result, work, err := r.template.Fill(matches, func(part *Syntax) *Syntax {
		made := part.Add(introduced)
		if atUse || part.Span == r.extent {
			made.Span, made.Origin = use.Span, cmp.Or(part.Origin, part)
		}
		return made
	}, syntax.MaxSize)
	if err != nil {
		x.fail(syntaxError(codeBadMacro, use, "%s: %s", formName(use), err.Message).WithRelated(err.At.Span, "in this template"))
	}
	x.spend(use, work, max(work, result.Size()))
	return result
}

func (x *Expander) defineSyntax(b *body, s *Syntax) {
	name, transformer := x.transformerDefinition(s)
	x.bindMacro(x.declare(b, name), name, b, transformer)
}

// transformerDefinition parses (define-syntax name transformer) and (define-syntax (name stx) body ...).
func (x *Expander) transformerDefinition(s *Syntax) (name, transformer *Syntax) {
	parts := x.parts(s, 2, many)
	if name = parts[0].Head(); name != nil {
		return name, syntax.List(s, append([]*Syntax{x.builtinID(s.Span, "lambda"), parts[0].Drop(1)}, parts[1:]...)...)
	}
	return x.name(s, parts[0]), x.parts(s, 2, 2)[1]
}

func (x *Expander) defineSyntaxRule(b *body, s *Syntax) {
	parts := x.parts(s, 2, 2)
	name := parts[0].Head()
	if name == nil {
		x.malformed(s, parts[0], "the macro's name and its pattern in brackets")
	}
	m := &macro{name: name, context: b, broken: true}
	x.declare(b, name).macro = m
	m.rules, m.broken = []rule{x.rule(x.plainNotation(), parts[0], parts[1], true)}, false
}

// bindMacro gives b, the binding of name in context, the meaning of a transformer.
func (x *Expander) bindMacro(b *binding, name *Syntax, context *body, transformer *Syntax) {
	m := &macro{name: name, context: context, broken: true}
	b.macro = m
	// Procedural transformers are expanded one phase up, but these need no evaluation.
	switch s, head := x.peelTransformer(transformer); {
	case s.IsIdentifier() && head != nil && (head.form != nil || head.macro != nil):
		b.form, b.macro = head.form, head.macro
	case head != nil && head.form != nil && head.form.Name == "syntax-rules":
		m.rules = x.syntaxRules(s, true)
	case head != nil && head.form != nil && head.form.Name == "syntax-id-rules":
		m.rules, m.assignable = x.syntaxRules(s, false), true
	default:
		x.evaluateTransformer(b, s)
	}
	m.broken = false
}

// peelTransformer expands a macro that stands for a transformer, as far as rules alone can.
func (x *Expander) peelTransformer(s *Syntax) (*Syntax, *binding) {
	if s.IsIdentifier() {
		return s, x.lookup(s)
	}
	head := x.headOf(s)
	for ; head != nil && head.macro != nil && !head.macro.procedural; head = x.headOf(s) {
		s = x.useMacro(head, s)
	}
	return s, head
}

func (x *Expander) plainNotation() rules.Notation { return rules.Notation{Means: x.is} }

// notation parses the optional ellipsis and the literals that start parts.
func (x *Expander) notation(s *Syntax, parts []*Syntax) (rules.Notation, []*Syntax) {
	n := x.plainNotation()
	if parts[0].IsIdentifier() && len(parts) > 1 {
		n.Ellipsis, parts = parts[0], parts[1:]
	}
	for _, literal := range x.list(s, parts[0], 0, many, "a list of literals") {
		n.Literals = append(n.Literals, x.name(s, literal))
	}
	return n, parts[1:]
}

func (x *Expander) syntaxRules(s *Syntax, ignoreHead bool) []rule {
	notation, clauses := x.notation(s, x.parts(s, 1, many))
	notation.R7RS = !x.plt()
	compiled := make([]rule, len(clauses))
	for i, clause := range clauses {
		items := x.list(s, clause, 2, 2, "a pattern and a template in brackets")
		if ignoreHead && (items[0].Shape != reader.List || len(items[0].Items()) == 0) {
			x.malformed(s, items[0], "a pattern that is a list starting with the macro's name")
		}
		compiled[i] = x.rule(notation, items[0], items[1], ignoreHead)
	}
	return compiled
}

func (x *Expander) rule(n rules.Notation, pattern, template *Syntax, ignoreHead bool) rule {
	if ignoreHead {
		pattern = headless(pattern)
	}
	p, err := n.Pattern(pattern)
	x.checkMacro(err)
	var variables []*binding // bound in no scope, but an editor follows them
	for _, v := range p.Variables {
		variables = append(variables, &binding{id: v.ID, name: v.ID.Name()})
		x.mention(v.ID, variables[len(variables)-1])
	}
	t, err := n.Template(template, p, func(id *Syntax) (int, int, bool) {
		i := slices.IndexFunc(p.Variables, func(v rules.Variable) bool { return v.ID.Key() == id.Key() })
		if i < 0 {
			x.mentionLater(id)
			return 0, 0, false
		}
		x.mention(id, variables[i])
		return i, p.Variables[i].Depth, true
	})
	x.checkMacro(err)
	return rule{pattern, p, t, template.Span}
}

// headless makes a pattern ignore the macro's name. With no scopes, its _ cannot be one of the literals.
func headless(pattern *Syntax) *Syntax {
	return withHead(pattern, syntax.Atom(nil, pattern.Span, value.Intern("_").Value()))
}

func withHead(list, head *Syntax) *Syntax {
	if list.Shape != reader.List || len(list.Items()) == 0 {
		return list
	}
	return list.Rebuild(append([]*Syntax{head}, list.Items()[1:]...), list.Tail())
}

func (x *Expander) checkMacro(err *syntax.Error) {
	if err != nil {
		x.fail(syntaxError(codeBadMacro, err.At, "%s", err.Message))
	}
}

func (x *Expander) syntaxErrorForm(_ *body, s *Syntax) { x.syntaxErrorExpr(s) }

func (x *Expander) syntaxErrorExpr(s *Syntax) core.Expr {
	parts := x.parts(s, 1, many)
	message := printer.Options{Style: printer.Display}.String(parts[0].Value())
	for _, irritant := range parts[1:] {
		message += " " + show(irritant)
	}
	x.fail(diag.New(diag.Syntax, codeMacroError, s.Span, message))
	return nil
}
