// Package core is the small language that the expander produces, the checker
// annotates and the compiler consumes.
//
// Every name is resolved: a variable is a *Var and a type name a *TypeName, so
// later stages never compare names. A node occurs once in a tree.
package core

import (
	"github.com/tscheme/tscheme/internal/source"
	"github.com/tscheme/tscheme/stdlib/prim"
	"github.com/tscheme/tscheme/vm/value"
)

// A Var is one binding of a variable.
type Var struct {
	Name     string
	Span     source.Span
	Module   *Module       // the module that defines it at its top level; nil for locals and built-ins
	Builtin  *prim.Decl    // set for names of the built-in library
	Type     *TypeExpr     // its annotation, from (: x T), [x : T] or #{x : T}
	Struct   *DefineStruct // the definition that makes it, if that is a struct's
	Assigned bool          // some set! targets it
	Hidden   bool          // made by a built-in form, so messages do not name it
}

// A Form is an Expr or a definition.
type Form interface {
	Pos() source.Span
	isForm()
}

// An Expr is a Form that gives values.
type Expr interface {
	Form
	isExpr()
}

// At is the place of an expression, and marks a node as one.
type At struct{ Span source.Span }

func (a At) Pos() source.Span { return a.Span }
func (At) isForm()            {}
func (At) isExpr()            {}

// Quote is a constant.
type Quote struct {
	At
	Value value.Value
}

// Ref reads a variable.
type Ref struct {
	At
	Var *Var
}

// Set assigns a variable, and gives void.
type Set struct {
	At
	Var   *Var
	Value Expr
}

// If always has both branches; a missing one is a Quote of void.
type If struct {
	At
	Test, Then, Else Expr
	// The checker sets these for a branch that it proved dead, and so did not
	// check. Such a branch compiles to a trap.
	DeadThen, DeadElse bool
}

// Let is let-values: the Values of its Bindings are outside their scope.
type Let struct {
	At
	Bindings []*Define
	Body     Expr
}

// Block runs Forms in order and then gives Result. Its definitions scope over
// all of it, so it is begin, letrec* and a body with internal definitions.
type Block struct {
	At
	Forms  []Form
	Result Expr
}

// Lambda has one clause, or for case-lambda any number.
type Lambda struct {
	At
	Name     string    // inferred from the binding, or empty
	TypeVars *TypeExpr // the list (a b ...) of a polymorphic lambda, or nil
	Clauses  []*Clause
}

// A Clause is one arity of a Lambda.
type Clause struct {
	Span     source.Span
	Required []*Var
	Optional []*Param
	Keywords []*Param  // as written
	Rest     *Var      // its Type is that of the whole list, or a Starred list: (T *) or (T ... a)
	Result   *TypeExpr // nil if not annotated
	Body     Expr
}

// A Param is an optional or keyword parameter. Defaults are evaluated in the
// order written, and may refer to earlier parameters.
type Param struct {
	Var     *Var
	Keyword *value.Symbol // nil for a positional one
	Default Expr          // nil for a required keyword
	Order   int           // its position among the clause's Params
}

// App is a call. Fn is evaluated first, then Args from left to right.
type App struct {
	At
	Fn       Expr
	Args     []Expr
	Keywords []*value.Symbol // nil, or for each argument its keyword or nil
	// Operands is what the checker proved of every argument. It picks faster
	// instructions; memory safety never rests on it.
	Operands Operands
}

// Operands classifies the arguments of a call.
type Operands uint8

const (
	AnyOperands Operands = iota
	IntegerOperands
	FlonumOperands
)

// Loop is named let, and what do and the for family become: it means
// ((letrec ([Name (lambda (Params ...) Body)]) Name) Inits ...).
// Name is called by ordinary Apps, not only in tail position, and may escape.
type Loop struct {
	At
	Form   string // the form that the user wrote: "let", "do", "for/list"
	Name   *Var
	Params []*LoopParam
	Result *TypeExpr // nil if not annotated
	Body   Expr
}

// A LoopParam is a loop variable with its first value.
type LoopParam struct {
	Var  *Var
	Init Expr
	// Accumulator marks the variables that the loop returns, in order, so the
	// type expected of the loop is a good guess at theirs.
	Accumulator bool
}

// Join gives Body, unless a Jump to it in tail position of Body runs: then it
// binds Params and gives Target. No Lambda or Loop lies between the two.
// The checker enters Target knowing what held at one of the Jumps, which is
// how match subtracts earlier clauses and types or-patterns.
type Join struct {
	At
	Body   Expr
	Params []*Var
	Target Expr
}

// Jump leaves for the Target of an enclosing Join.
type Jump struct {
	At
	To   *Join
	Args []Expr
}

// MatchClause wraps the body of a clause of match, at the place of its pattern,
// so that the checker can warn if it is dead.
type MatchClause struct {
	At
	Body Expr
}

// NoMatch is where a match falls through. Body raises the error. If it can be
// reached, the types of Subjects name the missing case.
type NoMatch struct {
	At
	Subjects []*Var
	Form     string // set for a form other than match, which must be exhaustive in every typed language
	Partial  bool   // the form is meant to fail, as match-define is
	Body     Expr
}

// Ann is (ann Expr Type).
type Ann struct {
	At
	Expr Expr
	Type *TypeExpr
}

// Inst is (inst Expr Types ...); Types is the whole list.
type Inst struct {
	At
	Expr  Expr
	Types *TypeExpr
}

// Cast is (cast Expr Type). Package contracts replaces it before compilation.
type Cast struct {
	At
	Expr Expr
	Type *TypeExpr
}

// Predicate is (make-predicate Type). Package contracts replaces it before compilation.
type Predicate struct {
	At
	Type *TypeExpr
}

// Unchecked is (%unchecked Expr) in library code, whose type is taken on trust.
type Unchecked struct {
	At
	Expr Expr
}

// Bad stands for an expression whose syntax error has been reported.
type Bad struct{ At }
