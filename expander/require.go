package expander

var requireForms = []formDecl{
	{Name: "require", In: inModules, Usage: "(require module ...)", Doc: "Imports what modules provide.", define: (*Expander).require},
	{Name: "#%require", In: inPLT, Usage: "(#%require module ...)", Doc: "The same as require.", define: (*Expander).require},
	{Name: "local-require", In: inPLT, Usage: "(local-require module ...)", Doc: "Like require, inside a body.", define: (*Expander).localRequire},
	{Name: "only-in", In: inModules, Usage: "(only-in module name [old new] ...)", Doc: "In require, only-in keeps the listed names."},
	{Name: "except-in", In: inModules, Usage: "(except-in module name ...)", Doc: "In require, except-in leaves out the listed names."},
	{Name: "rename-in", In: inModules, Usage: "(rename-in module [old new] ...)", Doc: "In require, rename-in gives imports other names."},
	{Name: "prefix-in", In: inModules, Usage: "(prefix-in prefix module)", Doc: "In require, prefix-in puts a prefix on every name."},
	{Name: "combine-in", In: inModules, Usage: "(combine-in module ...)", Doc: "In require, combine-in joins several sets of imports."},
	{Name: "only-meta-in", In: inPLT, Usage: "(only-meta-in phase module ...)", Doc: "In require, only-meta-in keeps the imports of one phase."},
	{Name: "for-syntax", In: inModules, Usage: "(for-syntax spec ...)", Doc: "In require or provide, for-syntax is about the code of transformers."},
	{Name: "for-template", In: inModules, Usage: "(for-template spec ...)", Doc: "In require or provide, for-template is about the code that templates stand for."},
	{Name: "for-meta", In: inModules, Usage: "(for-meta phase spec ...)", Doc: "In require or provide, for-meta shifts by any number of phases."},
	{Name: "for-label", In: inPLT, Usage: "(for-label spec ...)", Doc: "In require or provide, for-label names what only documentation refers to."},
}

func (x *Expander) require(b *body, s *Syntax) {
	x.moduleLevel(b, s)
	x.localRequire(b, s)
}

func (x *Expander) localRequire(b *body, s *Syntax) {
	for _, spec := range x.parts(s, 0, many) {
		x.importing(b, func() { x.bindImports(b, x.requireSpec(spec)) })
	}
}

// subForm names the sub-form of require or provide that spec is a use of, if any.
func (x *Expander) subForm(spec *Syntax) string { return x.builtinName(spec.Head()) }

func (x *Expander) requireSpec(spec *Syntax) importSet {
	switch word := x.subForm(spec); word {
	case "only-in":
		parts := x.parts(spec, 1, many)
		return x.only(x.requireSpec(parts[0]), x.renamings(spec, parts[1:]), parts[0])
	case "except-in":
		parts := x.parts(spec, 1, many)
		return x.except(x.requireSpec(parts[0]), x.renamings(spec, parts[1:]), parts[0])
	case "rename-in":
		parts := x.parts(spec, 1, many)
		return x.rename(x.requireSpec(parts[0]), x.renamings(spec, parts[1:]), parts[0])
	case "prefix-in":
		parts := x.parts(spec, 2, 2)
		return x.requireSpec(parts[1]).prefixed(x.name(spec, parts[0]).Name())
	case "combine-in", "for-syntax", "for-template", "for-meta", "for-label":
		shift, specs := x.phaseShift(spec, word)
		set := x.requireSpecs(specs)
		for i := range set {
			set[i].phase += shift
		}
		return set
	case "only-meta-in":
		phase, specs := x.phaseShift(spec, "for-meta")
		var kept importSet
		for _, im := range x.requireSpecs(specs) {
			if im.phase == phase {
				kept = append(kept, im)
			}
		}
		return kept
	}
	if absorbed, ok := x.importAbsorbed(spec, spec.Name()); ok {
		return absorbed
	}
	return x.importAll(spec, x.findModule(spec))
}

func (x *Expander) requireSpecs(specs []*Syntax) (set importSet) {
	for _, spec := range specs {
		set = append(set, x.requireSpec(spec)...)
	}
	return set
}

// phaseShift parses a sub-form that holds other specs. Those for no phase at all are dropped.
func (x *Expander) phaseShift(spec *Syntax, word string) (int, []*Syntax) {
	parts := x.parts(spec, 0, many)
	switch word {
	case "for-syntax":
		return 1, parts
	case "for-template":
		return -1, parts
	case "for-label":
		return 0, nil
	case "for-meta":
		switch phase := x.parts(spec, 1, many)[0].Value(); {
		case !phase.IsTrue():
			return 0, nil
		case phase.IsFixnum():
			return int(phase.Fixnum()), parts[1:]
		}
		x.malformed(spec, parts[0], "a phase here")
	}
	return 0, parts
}

// renamings parses parts of the form s, each a name or [old new].
func (x *Expander) renamings(s *Syntax, parts []*Syntax) []renaming {
	names := make([]renaming, len(parts))
	for i, part := range parts {
		if names[i] = (renaming{part, part}); !part.IsIdentifier() {
			items := x.list(s, part, 2, 2, "a name, or two in brackets,")
			names[i] = renaming{x.name(s, items[0]), x.name(s, items[1])}
		}
	}
	return names
}
