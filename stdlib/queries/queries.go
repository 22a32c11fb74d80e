// Package queries declares the built-in names of Cω's data access (Bierman,
// Meijer and Schulte, 2005): streams, the dot, queries and XML literals.
//
// A stream pushes: it calls a consumer with each element, and the consumer's
// result says whether to go on. So an iterator's body is ordinary code, and one
// that yields another stream hands over its consumer, which makes recursion linear.
package queries

import (
	"embed"

	"github.com/tscheme/tscheme/stdlib/prim"
)

// Tables holds the primitives.
var Tables = [][]prim.Decl{streams, members, dates, clauses, ordering, markup}

// Sources holds the procedures and macros that are written in Scheme.
//
//go:embed *.scm
var Sources embed.FS
