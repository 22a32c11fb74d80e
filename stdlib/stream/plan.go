package stream

// A query runs in memory, but first offers its opening clauses to its first
// source. A Table takes on as much of them as it can do with the same meaning.
// The query then runs every filter, ordering and limit again on the rows that
// it gets, so whatever the table leaves out is still done.

import (
	"github.com/tscheme/tscheme/vm"
	"github.com/tscheme/tscheme/vm/value"
)

// A Table is a Source that can run the start of a query itself.
type Table interface {
	Source
	// Prepare is given the sources, of which it is the first, and the values of
	// the parameters. A source that does not come from Go is nil.
	Prepare(m *vm.Machine, plan *Plan, sources []Source, params []value.Value) Statement
}

// A Statement is the part of a query that a Table runs. It must give the rows
// that the query would make in memory, and in the same order, except that it may:
//   - leave out any Filter or Order;
//   - stop at any step, and so leave out all that follow.
//
// It may do a Limit only if it did every step before that. It must not do a join
// that comes after an Order: the query goes on from there only when it has all the rows.
type Statement interface {
	// Width counts the sources that it covers: the first, and one for each join that it does.
	Width() int
	// Open gives each row as a list of one element of each source. Where a LeftJoin finds none, that is missing.
	Source
	// SQL returns what is sent to the database.
	SQL() string
}

// A Plan is the opening clauses of a query, after its first from.
type Plan struct{ Steps []Step }

// Class implements value.Native.
func (*Plan) Class() string { return "Query-Plan" }

// A Step is one clause, or one conjunct of a where.
type Step struct {
	Kind StepKind
	Term Term       // the test, which for a join may be nil; or the count of a Limit
	Keys []OrderKey // of an Order
}

// A StepKind says what a Step does.
type StepKind uint8

const (
	Filter   StepKind = iota
	Join              // brings in the next source; rows come in the order of nested loops
	LeftJoin          // likewise
	Order             // is stable; missing is least, and strings go by code point
	Limit
)

// An OrderKey is one key of an Order.
type OrderKey struct {
	Term       Term
	Descending bool
}

// A Term is an expression: a Column, a Row, a Param, a Call or Opaque.
type Term interface{ isTerm() }

type (
	// A Column is a field of the element of a source. It is missing if the element is.
	Column struct {
		Source int
		Label  string
	}
	// A Row is the element of a source itself, as in (missing? r) after a left-join.
	Row struct{ Source int }
	// A Param is a value that does not depend on the row: an index into the parameters.
	Param int
	// A Call applies the built-in of this name, or else "and", "or" or "or-else" to two terms.
	Call struct {
		Name string
		Args []Term
	}
	// Opaque is anything else.
	Opaque struct{}
)

func (Column) isTerm() {}
func (Row) isTerm()    {}
func (Param) isTerm()  {}
func (Call) isTerm()   {}
func (Opaque) isTerm() {}
