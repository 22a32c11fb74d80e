package expander

import (
	"slices"

	"github.com/tscheme/tscheme/expander/core"
	"github.com/tscheme/tscheme/expander/syntax"
	"github.com/tscheme/tscheme/vm/value"
)

const (
	structUsage       = "(struct name parent (field ...) option ...), the parent being optional"
	execUsage         = "(define-struct/exec name ([field : Type] ...) [procedure : Type])"
	defineStructUsage = "(define-struct name (field ...) option ...), with (name parent) to extend a struct"
)

var structForms = []formDecl{
	{Name: "struct", In: inPLT, Usage: structUsage, Doc: "Defines a struct type, with its constructor, predicate and accessors.", define: (*Expander).structForm},
	{Name: "struct:", In: inTyped, Usage: structUsage, Doc: "The older spelling of a struct with types.", define: (*Expander).structForm},
	{Name: "define-struct", In: inPLT, Usage: defineStructUsage, Doc: "Like struct, with a constructor named make-name.", define: (*Expander).defineStruct},
	{Name: "define-struct:", In: inTyped, Usage: defineStructUsage, Doc: "The older spelling of a define-struct with types.", define: (*Expander).defineStruct},
	{Name: "define-typed-struct", In: inTyped, Usage: defineStructUsage, Doc: "The oldest spelling of a define-struct with types.", define: (*Expander).defineStruct},
	{Name: "define-struct/exec", In: inTyped, Usage: execUsage, Doc: "Like define-struct, for instances that can be called.", define: (*Expander).defineStructExec},
	{Name: "define-struct/exec:", In: inTyped, Usage: execUsage, Doc: "The older spelling of define-struct/exec.", define: (*Expander).defineStructExec},
	{Name: "define-typed-struct/exec", In: inTyped, Usage: execUsage, Doc: "The oldest spelling of define-struct/exec.", define: (*Expander).defineStructExec},
	{Name: "struct-field-index", In: inPLT, Usage: "(struct-field-index field)", Doc: "In an option of a struct, the position of one of its fields.", expr: (*Expander).structFieldIndex},
	{Name: "struct-copy", In: inPLT, Usage: "(struct-copy name instance [field value] ...)", Doc: "Copies an instance, with new values for some fields.", expr: (*Expander).structCopy},
}

// A structSpec is any definition of a struct or record type, parsed.
type structSpec struct {
	source   *Syntax
	def      *core.DefineStruct
	name     *Syntax
	typeName *Syntax   // nil if the type is called name
	aliases  []*Syntax // other names for the struct as a whole
	typeVars *Syntax
	fields   []fieldSpec

	constructors []*Syntax // the first names the procedure in messages
	predicate    *Syntax
	descriptor   *Syntax

	autoValue *Syntax  // of the automatic fields; nil for #f
	later     []func() // the options' work in the second pass
}

type fieldSpec struct {
	binder
	accessor, mutator *Syntax // the mutator is nil for an immutable field
	automatic         bool    // the constructor does not take it
}

func newStructSpec(s, name *Syntax) *structSpec {
	return &structSpec{
		source: s, name: name,
		def:       &core.DefineStruct{DefAt: core.DefAt{Span: s.Span}, Name: name.Name()},
		predicate: derived(name, "", "?"), descriptor: derived(name, "struct:", ""),
	}
}

// derived makes an identifier that is bound wherever id is.
func derived(id *Syntax, prefix, suffix string) *Syntax {
	return syntax.Identifier(id, prefix+id.Name()+suffix)
}

// beforeOptions splits parts at the first keyword.
func beforeOptions(parts []*Syntax) (plain, options []*Syntax) {
	if i := slices.IndexFunc(parts, func(p *Syntax) bool { return p.Keyword() != nil }); i >= 0 {
		return parts[:i], parts[i:]
	}
	return parts, nil
}

func (x *Expander) structForm(b *body, s *Syntax) {
	parts, options := beforeOptions(x.parts(s, 2, many))
	var typeVars, parent *Syntax
	if len(parts) > 2 && parts[0].IsList() {
		typeVars, parts = parts[0], parts[1:]
	}
	if len(parts) == 3 {
		parent, parts = parts[1], []*Syntax{parts[0], parts[2]}
	}
	if len(parts) != 2 {
		x.malformed(s, s, "a name and a list of fields")
	}
	spec := x.parseStruct(s, x.name(s, parts[0]), parent, parts[1])
	spec.typeVars, spec.constructors = typeVars, []*Syntax{spec.name}
	x.structOptions(spec, options)
	x.emitStruct(b, spec)
}

func (x *Expander) defineStruct(b *body, s *Syntax) {
	parts, options := beforeOptions(x.parts(s, 2, many))
	var typeVars *Syntax
	if len(parts) == 3 && parts[0].IsList() {
		typeVars, parts = parts[0], parts[1:]
	}
	if len(parts) != 2 {
		x.malformed(s, s, "a name and a list of fields")
	}
	name, parent := x.nameAndParent(s, parts[0])
	spec := x.parseStruct(s, name, parent, parts[1])
	spec.typeVars, spec.constructors = typeVars, []*Syntax{derived(name, "make-", ""), name}
	x.structOptions(spec, options)
	x.emitStruct(b, spec)
}

func (x *Expander) defineStructExec(b *body, s *Syntax) {
	parts := x.parts(s, 3, many)
	last := x.list(s, parts[2], 3, 3, "a procedure and its type in brackets")
	property := syntax.Atom(nil, s.Span, value.InternKeyword("property").Value())
	typed := syntax.List(parts[2], x.builtinID(s.Span, "ann"), last[0], last[1], last[2])
	options := []*Syntax{property, x.builtinID(s.Span, "prop:procedure"), typed}
	x.defineStruct(b, s.Rebuild(slices.Concat(s.Items()[:3], options, parts[3:]), nil))
}

// nameAndParent parses name or (name parent).
func (x *Expander) nameAndParent(s, part *Syntax) (name, parent *Syntax) {
	if part.IsIdentifier() {
		return part, nil
	}
	items := x.list(s, part, 2, 2, "a name, or a name and a parent in brackets,")
	return x.name(s, items[0]), items[1]
}

func (x *Expander) parseStruct(s, name, parent, fields *Syntax) *structSpec {
	spec := newStructSpec(s, name)
	if parent != nil {
		spec.def.Parent = x.knownStruct(x.name(s, parent))
	}
	for _, field := range x.list(s, fields, 0, many, "a list of fields") {
		f, options := fieldSpec{}, []*Syntax(nil)
		if field.IsList() {
			var items []*Syntax
			if items, options = beforeOptions(field.Items()); len(items) == 1 {
				field = items[0]
			} else {
				field = field.Rebuild(items, nil)
			}
		}
		f.binder = x.binder(s, field)
		f.accessor = derived(name, "", "-"+f.id.Name()).At(f.id.Span)
		for _, option := range options {
			switch word := option.KeywordName(); {
			case word == "mutable":
				f.mutator = derived(f.accessor, "set-", "!")
			case word == "auto" && !x.typed():
				f.automatic = true
			default:
				x.fail(syntaxError(codeUnsupported, option, "the field option %s is not supported here", show(option)))
			}
		}
		spec.fields = append(spec.fields, f)
	}
	return spec
}

// knownStruct returns the struct that id must name.
func (x *Expander) knownStruct(id *Syntax) *core.DefineStruct {
	def := x.structOf(id)
	if def == nil {
		if x.lookup(id) == nil && x.omitted(id.Name()) != "" {
			x.reportUnbound(id)
		} else if !x.excused(id) {
			d := syntaxError(codeUnbound, id, "%s is not the name of a struct", id.Name())
			if x.lookup(id) == nil {
				x.hinted(id, d)
			}
			x.complain(d)
		}
		x.context.blind = true
		x.abandon()
	}
	return def
}

// bindStruct binds the names of spec in b.
func (x *Expander) bindStruct(b *body, spec *structSpec) {
	def := spec.def
	var family []*binding
	bind := func(id *Syntax, v *core.Var) *binding {
		bound := x.declare(b, id)
		bound.variable, family = v, append(family, bound)
		return bound
	}
	variable := func(id *Syntax) *core.Var {
		v := x.newVariable(b, id)
		v.Struct = def
		return v
	}
	define := func(id *Syntax) *core.Var {
		if id == nil {
			return nil
		}
		return bind(id, variable(id)).variable
	}
	whole := bind(spec.name, nil)
	for _, id := range spec.constructors {
		if def.Constructor == nil {
			def.Constructor = variable(id)
		}
		if id.Key() == spec.name.Key() {
			whole.variable = def.Constructor
		} else {
			bind(id, def.Constructor)
		}
	}
	if def.Descriptor = define(spec.descriptor); def.Descriptor == nil {
		if def.Descriptor = variable(derived(spec.name, "struct:", "")); whole.variable == nil {
			whole.variable = def.Descriptor
		}
	}
	if def.Predicate = define(spec.predicate); def.Predicate == nil {
		def.Predicate = variable(derived(spec.name, "", "?"))
	}
	var names []binder
	for _, f := range spec.fields {
		if slices.ContainsFunc(names, func(n binder) bool { return n.id.Key() == f.id.Key() }) {
			x.fail(syntaxError(codeDuplicate, f.id, "%s has two fields named %s", def.Name, f.id.Name()))
		}
		field := &core.Field{Name: f.id.Name(), Span: f.id.Span, Accessor: define(f.accessor), Mutator: define(f.mutator)}
		if field.Accessor == nil {
			field.Accessor = variable(derived(spec.name, "", "-"+field.Name))
		}
		x.mentionField(f.id, field)
		names, def.Fields = append(names, f.binder), append(def.Fields, field)
	}
	typeName := whole
	if spec.typeName != nil && spec.typeName.Key() != spec.name.Key() {
		typeName = bind(spec.typeName, nil)
	}
	def.Type = &core.TypeName{Name: typeName.name, Span: spec.name.Span, Module: x.unit, Def: def}
	typeName.typeName = def.Type
	wholes := []*binding{whole, typeName}
	for _, alias := range spec.aliases {
		wholes = append(wholes, bind(alias, nil))
	}
	for _, bound := range wholes {
		bound.structure, bound.family = def, family
	}
}

// emitStruct binds the names of spec now, and completes its definition in the second pass.
func (x *Expander) emitStruct(b *body, spec *structSpec) {
	x.bindStruct(b, spec)
	x.later(b, func() {
		spec.def.Params = x.annotation(spec.typeVars)
		for i, f := range spec.fields {
			spec.def.Fields[i].Type = x.annotation(f.typ)
		}
		for _, option := range spec.later {
			x.attempt(func() { x.defining = spec.def; option() })
		}
		b.emit(spec.def)
	})
	x.automaticFields(b, spec)
}
