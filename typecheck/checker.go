// Package typecheck checks typed modules, and infers what their authors left out.
//
// The judgement is Γ ⊢ e : τ ; ψ₊ | ψ₋ ; o, and checking is bidirectional: a
// goal flows down to the leaves of an expression, and a judgement flows back.
// Package types decides questions about types, and package occurrence holds Γ.
//
// An expression may be checked more than once: for each arm of an overloaded
// type, and in each round of a fixpoint. So checking never touches the tree. It
// logs findings, which a retry discards, and applies them when the module is done.
package typecheck

import (
	"github.com/tscheme/tscheme/expander/core"
	"github.com/tscheme/tscheme/internal/diag"
	"github.com/tscheme/tscheme/internal/source"
	"github.com/tscheme/tscheme/occurrence"
	"github.com/tscheme/tscheme/typecheck/types"
	"github.com/tscheme/tscheme/typecheck/typesyntax"
)

// A Host answers questions about the built-in library.
type Host struct {
	// LibraryType returns the type that library code defines under this name, such as exn:fail, or nil.
	LibraryType func(name string) *core.TypeName
	// Builtin returns the variable of the library's entry with this full name.
	Builtin func(name string) *core.Var
	// Interruption, if set, returns the error to give up with, once the result is no longer wanted.
	Interruption func() *diag.Diagnostic
}

// A Checker holds what is known of the modules that it has checked. It is not safe for concurrent use.
type Checker struct {
	// OnOccurrence, if set, is told the type of each use of a variable, beside the variable's own type.
	OnOccurrence func(use *core.Ref, here, declared types.Type)

	interruption func() *diag.Diagnostic

	builtin func(name string) *core.Var
	u       *types.Universe
	syntax  *typesyntax.Parser
	env     *occurrence.Env

	bindings    map[*core.Var]*binding
	refinements map[*core.Var]*refinement
	predicates  map[*types.Opaque]*core.Var
	opaques     map[*core.Var]types.Type    // by their predicates
	procedures  map[*types.Class]types.Type // the prop:procedure of each struct that has one

	casts     map[*core.Cast]Cast
	typeTests map[*core.Predicate]types.Type
	freezes   map[*core.Ref]bool
	tested    map[*core.Ref]types.Type

	malformed diag.List // faults in types as written, which no retry discards
	last      *checker  // the check of the latest interactive module
}

// New returns a Checker that knows only the built-in library.
func New(host Host) *Checker {
	u := types.NewUniverse()
	c := &Checker{
		builtin:      host.Builtin,
		interruption: host.Interruption,
		u:            u,
		env:          occurrence.NewEnv(u),
		bindings:     map[*core.Var]*binding{},
		refinements:  map[*core.Var]*refinement{},
		predicates:   map[*types.Opaque]*core.Var{},
		opaques:      map[*core.Var]types.Type{},
		procedures:   map[*types.Class]types.Type{},
		casts:        map[*core.Cast]Cast{},
		typeTests:    map[*core.Predicate]types.Type{},
		freezes:      map[*core.Ref]bool{},
		tested:       map[*core.Ref]types.Type{},
	}
	c.syntax = typesyntax.New(u, typesyntax.Host{
		Report:      func(d *diag.Diagnostic) { c.malformed.Add(d) },
		LibraryType: host.LibraryType,
		Refinement:  c.refinementType,
	})
	return c
}

// A checker is the state of the check of one module.
type checker struct {
	*Checker
	module *core.Module
	survey *survey
	found  findings
	place
	joins     map[*core.Join]*join
	destinies map[*core.Var]*goal        // for variables that their scopes return
	guesses   map[*core.Var]types.Type   // where the latest fixpoint for each variable ended
	returned  map[core.Expr]types.Result // and that for the result of each recursive body
	steps     int                        // expressions checked in the present top-level form
	wasted    int                        // those of them whose findings were discarded
	lastTest  core.Expr                  // of the latest else branch, for messages
	extent    source.Span                // of the present top-level form
	site      source.Span                // of the innermost expression that is written there, and not in a macro
	usages    usages
	result    types.Result     // of the last form
	gaveUp    *diag.Diagnostic // the host's interruption, after which every form counts as too complex
}

// A place is the part of a checker's state that follows the nesting of the program.
type place struct {
	scope  *typesyntax.Scope
	within core.Expr // the innermost Lambda or Loop
	frame  *frame
	arm    *arm // of the innermost overloaded lambda
}

// Check checks m, whose imports have been checked. If m is sound, Check marks
// its dead branches and inserts the casts that ? calls for. An interactive
// module that fails leaves no trace.
func (c *Checker) Check(m *core.Module) diag.List {
	if !m.Checked() {
		return nil
	}
	k := &checker{
		Checker:   c,
		module:    m,
		survey:    surveyModule(m),
		place:     place{frame: &frame{}},
		joins:     map[*core.Join]*join{},
		destinies: map[*core.Var]*goal{},
		guesses:   map[*core.Var]types.Type{},
		returned:  map[core.Expr]types.Result{},
	}
	c.malformed = nil
	start := c.env.Here()
	k.moduleBody()
	c.env.MoveTo(start)
	if k.gaveUp != nil {
		k.rollback(checkpoint{}) // so that m can be checked again
		return diag.List{k.gaveUp}
	}
	if k.eraseCastVariables() {
		k.rollback(checkpoint{})
		return c.Check(m)
	}
	diagnostics := k.commit()
	if m.Interactive {
		c.last = k
		if diagnostics.Failed() {
			c.Forget(m)
		}
	}
	return diagnostics
}

// Result returns the types of the values of m, the latest interactive module.
// It has no values if m ends in a definition.
func (c *Checker) Result(m *core.Module) types.Result {
	if c.last == nil || c.last.module != m {
		return types.Result{}
	}
	return c.last.result
}

// Forget undoes the definitions of m, the latest interactive module.
func (c *Checker) Forget(m *core.Module) {
	if c.last != nil && c.last.module == m {
		c.last.rollback(checkpoint{})
		c.last = nil
	}
}

// Universe returns the owner of every type that c hands out.
func (c *Checker) Universe() *types.Universe { return c.u }

// Syntax returns the parser that has given the modules' structs and aliases their types.
func (c *Checker) Syntax() *typesyntax.Parser { return c.syntax }

// VarType returns the type of a built-in or module-level variable, or nil if it is untyped.
func (c *Checker) VarType(v *core.Var) types.Type {
	if b := c.lookup(v); b != nil {
		return b.typ
	}
	return nil
}

// A Cast is a run-time check that a value of type From has type To.
type Cast struct {
	From, To types.Type
	Implicit bool // the checker inserted it, because of a ?
}

// Cast describes e. It reports false if e is in dead code, which is not checked.
func (c *Checker) Cast(e *core.Cast) (Cast, bool) {
	cast, ok := c.casts[e]
	return cast, ok
}

// PredicateType returns the type that e tests for. It reports false if e is in dead code.
func (c *Checker) PredicateType(e *core.Predicate) (types.Type, bool) {
	t, ok := c.typeTests[e]
	return t, ok
}

// PredicateOf returns the predicate that defines a refinement or an opaque type.
func (c *Checker) PredicateOf(t *types.Opaque) *core.Var { return c.predicates[t] }

// ProcedureType returns the type of a struct's own prop:procedure, which takes the instance first, or nil.
func (c *Checker) ProcedureType(class *types.Class) types.Type { return c.procedures[class] }

// Freezes reports whether ref names a test, such as pair?, from which typed
// code may learn that a value of unknown origin is a pair. Such a pair must be
// frozen, or untyped code could change what later tests have shown of its parts.
func (c *Checker) Freezes(ref *core.Ref) bool { return c.freezes[ref] }

// Tested returns the type of the argument in the call of which ref is the operator, if ref
// names a predicate whose answer the types may not foretell. Otherwise it returns nil.
func (c *Checker) Tested(ref *core.Ref) types.Type { return c.tested[ref] }
