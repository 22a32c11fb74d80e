// Package expander turns syntax into core forms: it expands macros
// hygienically, resolves every name, and links modules to what they import.
//
// Built-in forms are Go functions, listed in tables (forms.go), that build core
// forms directly. Definitions are expanded in two passes (body.go). An error
// abandons the smallest enclosing expression or definition (errors.go), so one
// run reports all that are independent.
package expander

import (
	"maps"

	"github.com/tscheme/tscheme/expander/core"
	"github.com/tscheme/tscheme/expander/syntax"
	"github.com/tscheme/tscheme/internal/diag"
	"github.com/tscheme/tscheme/internal/source"
	"github.com/tscheme/tscheme/reader"
	"github.com/tscheme/tscheme/stdlib/prim"
	"github.com/tscheme/tscheme/vm/value"
)

// A Host finds files, and runs the code of procedural macros.
type Host interface {
	// Find returns the file that path names, the same Unit each time for one file.
	// It returns nothing at all if there is no such file. From may be nil.
	Find(from *source.File, path ModulePath) (*reader.Unit, diag.List)
	// Include reads a file that is named relative to from.
	Include(from *source.File, name string, foldCase bool) ([]*reader.Syntax, diag.List)
	// Sample reads the data that a type provider names, relative to from.
	Sample(from *source.File, name string) (Sample, error)
	// Run runs m at compile time, after those of its imports that have not yet
	// run, and returns the value of its last form.
	Run(m *core.Module) (value.Value, *diag.Diagnostic)
	// Call applies a procedure that Run returned.
	Call(procedure value.Value, args ...value.Value) (value.Value, *diag.Diagnostic)
	// Interruption returns the error to give up with, once the result is no longer wanted.
	Interruption() *diag.Diagnostic
}

// A ModulePath names the file of a module.
type ModulePath struct {
	Kind PathKind
	Name string      // with / between its parts
	Span source.Span // where it is written
}

// A PathKind says how a ModulePath is searched for.
type PathKind uint8

const (
	FilePath       PathKind = iota // (require "a/b.scm"), relative to the requiring file
	CollectionPath                 // (require a/b)
	LibraryPath                    // (import (a b))
)

// Syntax is what the forms of this package take apart.
type Syntax = syntax.Syntax

// An Expander holds the modules of one program. It is not safe for concurrent use.
type Expander struct {
	host  Host
	world *syntax.World

	forms     map[string][]*formDecl // by exported name
	builtins  builtins
	files     map[*reader.Unit]*module
	chunks    map[*prim.Chunk]*module
	libraries map[string]*module                   // those made by define-library, by name
	automatic map[*core.Field]*core.Var            // holds the value of each #:auto field
	contents  map[*core.DefineStruct]*contentModel // of each XML content type
	ownApp    bool                                 // some module has bound #%app to a macro of its own
	loading   []*module                            // the files being expanded, outermost first

	index
	report
	limits
	budget
	state
}

// The state is where the expander stands. It is saved and restored whole.
type state struct {
	module       *module
	unit         *core.Module       // what the code becomes part of: the module, or a piece of compile-time code
	context      *body              // the innermost body
	extent       *extent            // of the innermost form, once that has bound something
	defining     *core.DefineStruct // the struct whose options these are
	implementing *generic           // the interface whose methods these are
	sink         *core.Var          // of the innermost iterator
	position     int                // counts the module-level forms up to this one
	depth        int
	includes     int // the files being included
	phase        int
	boundary     syntax.Age // when this phase of this module was entered
}

// New makes an Expander that has no modules yet.
func New(host Host) *Expander {
	return &Expander{
		host:      host,
		limits:    usualLimits(),
		world:     syntax.NewWorld(),
		forms:     indexForms(),
		builtins:  newBuiltins(),
		files:     make(map[*reader.Unit]*module),
		chunks:    make(map[*prim.Chunk]*module),
		libraries: make(map[string]*module),
		contents:  make(map[*core.DefineStruct]*contentModel),
		automatic: make(map[*core.Field]*core.Var),
	}
}

func (x *Expander) restore(s state) {
	x.state = s
	x.world.Phase = s.phase
}

func (x *Expander) setPhase(phase int) { x.phase, x.world.Phase = phase, phase }

// Expand expands a file and the modules that it imports. After an error the
// module holds what could be expanded, with core.Bad for the rest.
func (x *Expander) Expand(unit *reader.Unit) (*core.Module, diag.List) {
	m := x.file(unit)
	return m.core, x.finish()
}

// Chunk returns the module of a piece of the built-in library.
// It defines the same variables that programs refer to.
func (x *Expander) Chunk(chunk *prim.Chunk) (*core.Module, diag.List) {
	outer := x.report
	x.report = report{} // the host may ask in the middle of another expansion
	m := x.chunk(chunk)
	errors := x.diagnostics
	x.report = outer
	return m.core, errors
}

// finish hands over the diagnostics, and forgets the modules that they spoil,
// so that a later request reports them again.
func (x *Expander) finish() diag.List {
	maps.DeleteFunc(x.files, func(_ *reader.Unit, m *module) bool { return m.failed })
	maps.DeleteFunc(x.libraries, func(_ string, m *module) bool { return m.failed })
	errors := x.sorted()
	x.report = report{}
	return errors
}

// typed reports whether annotations in the code at hand are kept.
func (x *Expander) typed() bool { return x.unit.Checked() }

// plt reports whether the code at hand follows the PLT dialect where R7RS differs.
func (x *Expander) plt() bool { return x.module.core.PLT }
