package expander

// What the forms of type providers share: reading samples at compile time, and
// defining a type with its procedures from a template in the library's language.

import (
	"slices"
	"strconv"
	"strings"

	"github.com/tscheme/tscheme/expander/syntax"
	"github.com/tscheme/tscheme/internal/diag"
	"github.com/tscheme/tscheme/internal/source"
	"github.com/tscheme/tscheme/reader"
	"github.com/tscheme/tscheme/stdlib"
	"github.com/tscheme/tscheme/vm/value"
)

// A Sample is data from which a type is inferred.
type Sample struct {
	Name   string // as messages show it
	Path   string // of its file; empty if it is written inline or was fetched
	Data   []byte
	Inline bool        // it is written in the program, so it is UTF-8 whatever it declares
	Span   source.Span // where the program names it
}

// A providerUse is (form Name sample ... option ...), parsed.
type providerUse struct {
	x            *Expander
	source, name *Syntax
	samples      []Sample // at least one
	overrides    []override
	options      map[string]*Syntax
	wasBlind     bool
}

// An override corrects the inferred type of the fields with one label.
type override struct {
	label string
	typ   *Syntax
}

// provider parses s and reads its samples. Keywords lists the form's own options, which take one argument each.
func (x *Expander) provider(s *Syntax, keywords ...string) *providerUse {
	parts := x.parts(s, 2, many)
	p := &providerUse{x: x, source: s, name: x.name(s, parts[0]), options: make(map[string]*Syntax)}
	// If the form fails before it has defined its names, their uses must draw no errors.
	p.wasBlind, x.context.blind = x.context.blind, true
	for parts = parts[1:]; len(parts) > 0; parts = parts[1:] {
		keyword := parts[0].KeywordName()
		if keyword == "" {
			p.read(parts[0])
			continue
		}
		if known := append([]string{"text", "override"}, keywords...); !slices.Contains(known, keyword) {
			d := syntaxError(codeBadSyntax, parts[0], "%s has no option %s", formName(s), show(parts[0]))
			x.fail(d.WithNote("its options are #:" + strings.Join(known, ", #:")))
		}
		if len(parts) == 1 {
			x.malformed(s, parts[0], "more after "+show(parts[0]))
		}
		p.option(parts[0], parts[1])
		parts = parts[1:]
	}
	if len(p.samples) == 0 {
		x.malformed(s, s, "a sample")
	}
	return p
}

func (p *providerUse) string(part *Syntax) string {
	text, ok := part.Text()
	if !ok {
		p.x.malformed(p.source, part, "a string here")
	}
	return text
}

func (p *providerUse) read(part *Syntax) {
	sample, err := p.x.host.Sample(part.Span.File, p.string(part))
	if err != nil {
		p.x.fail(diag.Newf(diag.Module, codeNoSample, part.Span, "cannot read the sample %s: %v", show(part), err))
	}
	sample.Span = part.Span
	p.samples = append(p.samples, sample)
}

func (p *providerUse) option(keyword, argument *Syntax) {
	x, s := p.x, p.source
	switch word := keyword.KeywordName(); {
	case word == "text":
		p.samples = append(p.samples, Sample{Name: "the sample text", Data: []byte(p.string(argument)), Inline: true, Span: argument.Span})
	case word == "override":
		for _, field := range x.list(s, argument, 0, many, "a list of labels with their types") {
			items := x.list(s, field, 3, 3, "[label : Type]")
			if items[1].Name() != ":" {
				x.malformed(s, field, "[label : Type] here")
			}
			p.overrides = append(p.overrides, override{x.label(s, items[0], nil).Name(), items[2]})
		}
	case p.options[word] != nil:
		x.fail(syntaxError(codeDuplicate, keyword, "the option %s is given twice", show(keyword)))
	default:
		p.options[word] = argument
	}
}

// text returns the argument of an option, which must be a string, if it is given.
func (p *providerUse) text(keyword string) (string, bool) {
	if argument := p.options[keyword]; argument != nil {
		return p.string(argument), true
	}
	return "", false
}

// define adds the definitions in template to b. There $ stands for the user's
// name, $-load for that name with -load after it, and $0 for the first of args.
func (p *providerUse) define(b *body, template string, args ...value.Value) {
	x := p.x
	forms, errors := reader.ReadString("template", template)
	x.complainAll(errors)
	library := syntax.Atom(nil, p.source.Span, value.Void).Add(x.world.NewScope(syntax.Module))
	library.BindAll(x.builtinLibrary(stdlib.Internal), syntax.EveryPhase)
	var fill func(s *Syntax) *Syntax
	fill = func(s *Syntax) *Syntax {
		if suffix, ok := strings.CutPrefix(s.Name(), "$"); ok {
			if n, err := strconv.ParseUint(suffix, 10, 8); err == nil {
				return syntax.FromValue(library, library.Span, args[n])
			}
			return derived(p.name, "", suffix)
		}
		if s = s.At(library.Span); s.Shape == reader.Atom {
			return s
		}
		items, tail := slices.Clone(s.Items()), s.Tail()
		for i, item := range items {
			items[i] = fill(item)
		}
		if tail != nil {
			tail = fill(tail)
		}
		return s.Rebuild(items, tail)
	}
	b.blind = p.wasBlind
	x.scanAll(b, fill(syntax.List(library, syntax.Wrap(library, forms)...)).Items())
}
