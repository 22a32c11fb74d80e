package core

import (
	"github.com/tscheme/tscheme/internal/source"
	"github.com/tscheme/tscheme/vm/value"
)

// DefAt is the place of a definition, and marks a node as one.
type DefAt struct{ Span source.Span }

func (a DefAt) Pos() source.Span { return a.Span }
func (DefAt) isForm()            {}

// Define is define-values.
type Define struct {
	DefAt
	Vars  []*Var
	Rest  *Var // takes any further values as a list, as R7RS formals allow
	Value Expr
}

// A TypeName is one binding of a type or type constructor.
type TypeName struct {
	Name    string
	Span    source.Span
	Module  *Module // nil for a built-in
	Builtin bool    // Name says which
	Def     Form    // a *DefineType, *DefineStruct or *DefineOpaque; nil for a built-in
}

// A TypeExpr is a type as written: an S-expression whose identifiers are
// resolved. The checker parses it, and itself binds the variables of All and Rec.
type TypeExpr struct {
	Span  source.Span
	Shape TypeShape
	Name  string      // of an identifier; for one bound to a built-in form or value, the built-in's own name
	Type  *TypeName   // what the identifier means as a type, if anything
	Var   *Var        // what it means as a variable, if anything: (Refinement even?)
	Datum value.Value // of a literal or keyword; for the list (quote d), d
	Items []*TypeExpr // of a list
	Tail  *TypeExpr   // of an improper list
}

// A TypeShape is the outer form of a TypeExpr.
type TypeShape uint8

const (
	TypeIdent TypeShape = iota
	TypeLiteral
	TypeList
	TypeStarred // Items are T * or T ... a: the annotation of a rest parameter
)

// DefineType is define-type.
type DefineType struct {
	DefAt
	Name   *TypeName
	Params *TypeExpr // a list, or nil
	Type   *TypeExpr
}

// DefineStruct is struct, define-struct and define-record-type. It defines all of its Vars.
type DefineStruct struct {
	DefAt
	Name        string
	Type        *TypeName
	Params      *TypeExpr // a list of type variables, or nil
	Parent      *DefineStruct
	Fields      []*Field // its own; the parent's come first in an instance
	Descriptor  *Var     // holds the run-time struct type
	Constructor *Var     // nil if there is none
	// Takes lists the fields that the constructor takes, as indices into an
	// instance. Nil means all, in order.
	Takes       []int
	Predicate   *Var
	Transparent bool
	Prefab      bool
	Record      bool // made by define-record-type
	Builtin     bool // the machine already has the struct type of this Name
	Guard       Expr // #:guard, or nil
	Properties  []*Property
	// Imported is set for the #:struct clause of require/typed. The form then
	// only gives types, and a TypedImport with no Type defines each of its Vars.
	Imported bool
	Origin   *DefineStruct // the definition that an Imported one describes, if its module exports that
}

// Size counts the fields of an instance, inherited ones included.
func (d *DefineStruct) Size() int {
	if d == nil {
		return 0
	}
	return d.Parent.Size() + len(d.Fields)
}

// AllFields returns the fields of an instance in order, inherited ones first.
func (d *DefineStruct) AllFields() []*Field {
	if d == nil {
		return nil
	}
	return append(d.Parent.AllFields(), d.Fields...)
}

// A Field is a field of a struct.
type Field struct {
	Name     string
	Span     source.Span
	Type     *TypeExpr // nil in untyped code
	Accessor *Var
	Mutator  *Var // nil if the field is immutable
}

// A Property is a #:property option.
type Property struct{ Key, Value Expr }

// TypedImport is one binding of require/typed: Var is From, under a contract.
// Package contracts replaces it before compilation.
type TypedImport struct {
	DefAt
	Var    *Var // its Type is nil if an imported struct or opaque type gives it
	From   *Ref
	Source string // the module, as messages name it
	Unsafe bool   // unsafe-require/typed
}

// DefineOpaque is the #:opaque clause of require/typed. A TypedImport defines Predicate.
type DefineOpaque struct {
	DefAt
	Name      *TypeName
	Predicate *Var
}

// DeclareRefinement is (declare-refinement Predicate).
type DeclareRefinement struct {
	DefAt
	Predicate *Ref
}

// A Typing says how a module is checked.
type Typing uint8

const (
	Untyped Typing = iota
	NoCheck        // annotations are allowed and ignored
	Typed
	Gradual // unannotated parameters and untyped imports have type ?
)

// A Module is a file, a submodule, a library, a chunk of the built-in library or one REPL entry.
type Module struct {
	Name   string // as messages show it
	Span   source.Span
	Lang   string
	Typing Typing
	PLT    bool // a PLT dialect: the values of module-level expressions are printed
	Strict bool // #lang tscheme: a match must be exhaustive
	// Interactive marks an entry at the REPL or an argument of eval. Later
	// entries may assign or define again the variables that it defines.
	Interactive bool
	Library     bool // a chunk of the built-in library

	Imports    []*Module // to be run first, in order
	Body       []Form
	Exports    []Export
	Submodules []*Module // each has a Label
	Label      string    // a submodule's own name, such as "main"
	Parent     *Module
}

// Checked reports whether the checker vouches for m.
func (m *Module) Checked() bool { return m.Typing >= Typed }

// An Export is a variable that a module provides. Macros and types stay with the expander.
type Export struct {
	Name   string
	Span   source.Span
	Var    *Var
	Unsafe bool // unsafe-provide
}
