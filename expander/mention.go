package expander

// What an editor needs to know: which identifier in the text means what.

import (
	"cmp"
	"slices"
	"strings"

	"github.com/tscheme/tscheme/expander/core"
	"github.com/tscheme/tscheme/expander/syntax"
	"github.com/tscheme/tscheme/internal/source"
)

// An Observer hears of each identifier that has no binding. During the call,
// visible gives the names that are bound there and start with a prefix.
type Observer func(name string, visible func(prefix string) []Meaning)

// An index is what is noted for an editor. The sightings are described only at
// the end, when their bindings have their full meanings.
type index struct {
	observer  Observer // nil unless an editor is listening
	sightings []sighting
	templated []*Syntax
	described []Mention // of fields and modules
}

type sighting struct {
	id      *Syntax
	binding *binding
}

// A Role says what sort of thing a name stands for.
type Role uint8

const (
	VariableRole Role = iota
	MacroRole         // a built-in form too
	TypeRole
	StructRole
	FieldRole
	ModuleRole
)

// A Meaning describes a binding.
type Meaning struct {
	Name       string // as it was defined
	Role       Role
	Definition source.Span // of the name; nowhere for a built-in
	Source     source.Span // the whole definition of a type or a struct
	Var        *core.Var   // nil unless it is a variable
	Usage, Doc string      // of a built-in
}

// A Mention is one identifier in a file.
type Mention struct {
	Span source.Span
	Meaning
	Global bool // it is bound at module level
	// Parts are the other names that it is put together from, as point and x are in point-x.
	Parts []Mention
}

// Observe starts noting the names in all that is expanded, for o and for Mentions.
func (x *Expander) Observe(o Observer) { x.observer = o }

// written returns the place where the identifier id stands in a file, if it does.
func written(id *Syntax) source.Span {
	if id.Origin != nil {
		id = id.Origin
	}
	if !id.Span.InUserCode() || id.Span.Text() != id.Name() {
		return source.Span{}
	}
	return id.Span
}

// mention notes that id refers to b, or defines it.
func (x *Expander) mention(id *Syntax, b *binding) {
	if x.observer != nil && b != nil && id.IsIdentifier() {
		x.sightings = append(x.sightings, sighting{id, b})
	}
}

// mentionHead notes the name of the macro or form that s is a use of.
func (x *Expander) mentionHead(s *Syntax, b *binding) {
	if x.observer != nil {
		x.mention(cmp.Or(s.Head(), s), b)
	}
}

// mentionField notes that id names a field of a struct.
func (x *Expander) mentionField(id *Syntax, field *core.Field) {
	if at := written(id); x.observer != nil && at.Known() {
		x.described = append(x.described, Mention{Span: at, Meaning: Meaning{Name: field.Name, Role: FieldRole, Definition: field.Span, Var: field.Accessor}})
	}
}

// mentionModule notes that path names m.
func (x *Expander) mentionModule(path *Syntax, m *module) {
	if x.observer != nil && path.Span.InUserCode() {
		start := source.Span{File: m.core.Span.File, Start: m.core.Span.Start, End: m.core.Span.Start}
		x.described = append(x.described, Mention{Span: path.Span, Meaning: Meaning{Name: m.core.Name, Role: ModuleRole, Definition: start}})
	}
}

// mentionLater notes an identifier of a template. What it means if no use of the macro tells is known only at the end.
func (x *Expander) mentionLater(id *Syntax) {
	if x.observer != nil {
		x.templated = append(x.templated, id)
	}
}

// noteUnbound tells the observer that id has no binding.
func (x *Expander) noteUnbound(id *Syntax) {
	if x.observer == nil {
		return
	}
	x.observer(id.Name(), func(prefix string) (meanings []Meaning) {
		for _, name := range slices.Compact(slices.Sorted(id.Visible())) {
			if !strings.HasPrefix(name, prefix) {
				continue
			}
			if b := x.lookup(syntax.Identifier(id, name)); b != nil && !b.ahead {
				m := b.meaning()
				m.Name = name
				meanings = append(meanings, m)
			}
		}
		return meanings
	})
}

// Mentions returns the identifiers written in the files that have been observed.
// One that a macro copies is there once for each copy.
func (x *Expander) Mentions() []Mention {
	mentions := slices.Grow(slices.Clone(x.described), len(x.sightings))
	add := func(id *Syntax, b *binding) {
		if at := written(id); at.Known() && b != nil {
			mentions = append(mentions, Mention{Span: at, Meaning: b.meaning(), Global: b.home != nil, Parts: b.parts(at)})
		}
	}
	unused := make(map[source.Span]bool)
	for _, id := range x.templated {
		unused[written(id)] = true
	}
	for _, s := range x.sightings {
		add(s.id, s.binding)
		delete(unused, written(s.id))
	}
	for _, id := range x.templated {
		if unused[written(id)] {
			add(id, x.lookup(id))
		}
	}
	return mentions
}

func (b *binding) meaning() Meaning {
	m := Meaning{Name: b.name, Var: b.variable, Definition: b.place()}
	switch {
	case b.structure != nil:
		m.Role, m.Source = StructRole, b.structure.Span
	case b.form != nil:
		m.Role, m.Usage, m.Doc = MacroRole, b.form.Usage, b.form.Doc
	case b.macro != nil:
		m.Role = MacroRole
	case b.variable == nil && b.typeName != nil:
		if m.Role = TypeRole; b.typeName.Def != nil {
			m.Source = b.typeName.Def.Pos()
		}
	}
	if b.variable != nil && b.variable.Builtin != nil {
		m.Doc = b.variable.Builtin.Doc
	} else if b.home != nil && b.home.chunk != nil {
		for _, d := range b.home.chunk.Decls {
			if d.Name == b.name {
				m.Doc = d.Doc
			}
		}
	}
	if !m.Definition.InUserCode() {
		m.Definition = source.Span{}
	}
	return m
}

// parts finds the names of a struct and its field within at, a mention of a name that is derived from them.
func (b *binding) parts(at source.Span) (parts []Mention) {
	if b.variable == nil || b.variable.Struct == nil || written(b.id).Known() || !strings.HasSuffix(at.Text(), b.name) {
		return nil
	}
	def := b.variable.Struct
	rest := b.name
	cut := func(m Meaning) {
		start := at.End - int32(len(rest))
		parts = append(parts, Mention{Span: source.Span{File: at.File, Start: start, End: start + int32(len(m.Name))}, Meaning: m})
		rest = strings.TrimPrefix(rest[len(m.Name):], "-")
	}
	whole := Meaning{Name: def.Type.Span.Text(), Role: StructRole, Definition: def.Type.Span}
	field := slices.IndexFunc(def.Fields, func(f *core.Field) bool { return f.Accessor == b.variable || f.Mutator == b.variable })
	switch {
	case b.variable == def.Constructor:
		rest = strings.TrimPrefix(rest, "make-")
	case b.variable == def.Descriptor:
		rest = strings.TrimPrefix(rest, "struct:")
	case field >= 0 && def.Fields[field].Mutator == b.variable:
		rest = strings.TrimPrefix(rest, "set-")
	}
	if !whole.Definition.InUserCode() || !strings.HasPrefix(rest, whole.Name) {
		return nil
	}
	if cut(whole); field >= 0 && strings.HasPrefix(rest, def.Fields[field].Name) {
		cut(Meaning{Name: def.Fields[field].Name, Role: FieldRole, Definition: def.Fields[field].Span})
	}
	return parts
}
