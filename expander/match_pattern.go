package expander

import (
	"github.com/tscheme/tscheme/expander/core"
	"github.com/tscheme/tscheme/expander/syntax"
	"github.com/tscheme/tscheme/vm/value"
)

// A pattern is parsed, with its match expanders applied and its struct names
// resolved. The expressions in it are still syntax.
type pattern struct {
	kind   patternKind
	source *Syntax
	parts  []pattern

	name        binder  // of a variable
	tests       []probe // of a shape: what the value must pass
	selectors   []probe // of a shape: how each of parts is reached
	procedure   *Syntax // of an app
	least       int     // of a repetition
	pair, empty bool    // it is the shape of a pair, or of the empty list
}

type patternKind uint8

const (
	wildcardPattern  patternKind = iota
	variablePattern              // binds name, or if that is bound already compares with it
	andPattern                   // parts
	orPattern                    // parts
	notPattern                   // parts
	shapePattern                 // tests, then parts through selectors
	viewPattern                  // like a shape, but the checker cannot tell that a selector gives the same twice
	appPattern                   // parts fit the results of procedure
	repeatPattern                // a list starts with at least least of parts[0], and its rest fits parts[1]
	unorderedPattern             // some item of a list fits parts[0], and the others parts[1]
)

// A probe makes code that examines a value. It calls subject for each reference to it.
type probe func(m *matcher, subject func() core.Expr) core.Expr

// builtinProbe calls a built-in on the value, and then any constants.
func builtinProbe(s *Syntax, name string, constants ...value.Value) probe {
	return func(m *matcher, subject func() core.Expr) core.Expr {
		args := []core.Expr{subject()}
		for _, c := range constants {
			args = append(args, constant(s.Span, c))
		}
		return m.x.call(s.Span, name, args...)
	}
}

func variableProbe(s *Syntax, procedure *core.Var) probe {
	return func(_ *matcher, subject func() core.Expr) core.Expr {
		return apply(s.Span, ref(s.Span, procedure), subject())
	}
}

// shape is the pattern for what passes a built-in test, with a built-in selector for each of parts.
func shape(kind patternKind, s *Syntax, test string, selectors []string, parts ...pattern) pattern {
	p := pattern{kind: kind, source: s, parts: parts, tests: []probe{builtinProbe(s, test)}}
	for _, name := range selectors {
		p.selectors = append(p.selectors, builtinProbe(s, name))
	}
	return p
}

func pairPattern(s *Syntax, car, cdr pattern) pattern {
	p := shape(shapePattern, s, "pair?", []string{"car", "cdr"}, car, cdr)
	p.pair = true
	return p
}

func nullPattern(s *Syntax) pattern {
	p := shape(shapePattern, s, "null?", nil)
	p.empty = true
	return p
}

func tested(s *Syntax, test probe) pattern {
	return pattern{kind: shapePattern, source: s, tests: []probe{test}}
}

// variablesOf lists the names that patterns bind, each once.
func variablesOf(patterns ...pattern) (names []binder) {
	seen := make(map[syntax.Key]bool)
	var visit func(parts []pattern)
	visit = func(parts []pattern) {
		for _, p := range parts {
			if p.kind == variablePattern && !seen[p.name.id.Key()] {
				seen[p.name.id.Key()], names = true, append(names, p.name)
			} else if p.kind != notPattern {
				visit(p.parts)
			}
		}
	}
	visit(patterns)
	return names
}
