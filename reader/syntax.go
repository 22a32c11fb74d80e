// Package reader turns text into syntax objects: data in which every part has a span.
package reader

import (
	"github.com/tscheme/tscheme/internal/source"
	"github.com/tscheme/tscheme/vm/value"
)

// A Shape is the outer form of a syntax object.
type Shape uint8

const (
	// Atom is a symbol, keyword, number, string, character, boolean, bytevector or
	// regular expression, or a whole datum that takes part in a label (#0= or #0#).
	Atom    Shape = iota
	List          // Items, then Tail if it is improper; () has no items
	Vector        // Items
	Box           // #&Items[0]
	Hash          // Items alternate keys and values; Datum is the symbol hash, hasheq or hasheqv
	Annot         // #{Items[0] : Items[1]}, also written with ::
	Instant       // #{Items[0] @ Items[1] ...}
)

// Syntax is a datum with its place. The abbreviations ' ` , ,@ #' #` #, #,@ are
// read as two-element lists, and (a . op . b) as (op a b).
type Syntax struct {
	Span    source.Span
	Shape   Shape
	Bracket byte // '(', '[' or '{', for a List
	Datum   value.Value
	Items   []*Syntax
	Tail    *Syntax // never a List: (a . (b)) is read as (a b)
}

// Symbol returns the symbol that s is, or nil.
func (s *Syntax) Symbol() *value.Symbol {
	if s.Shape != Atom {
		return nil
	}
	return s.Datum.AsSymbol()
}

// A Unit is a source file, read.
type Unit struct {
	File     *source.File
	Lang     string // after #lang; "r7rs" if there is no such line
	LangSpan source.Span
	Forms    []*Syntax
}
