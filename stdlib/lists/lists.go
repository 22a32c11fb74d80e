// Package lists declares the built-in names for pairs, lists, vectors, boxes,
// sorting, functions, promises, sequences and streams.
//
// A procedure that calls back is written in Scheme, so that continuations and
// deep recursion work through it; the rest are Go. Where R7RS, a SRFI and the
// PLT dialect agree on a name, one entry serves them all, and is as lenient as
// the most lenient of them.
package lists

import (
	"embed"

	"github.com/tscheme/tscheme/stdlib/prim"
)

// Tables holds the primitives.
var Tables = [][]prim.Decl{
	argumentChecks, pairs, accessors, listBasics, listParts, listSearches, listMakers, reuse,
	vectors, vectorParts, boxes, mutablePairs, promises, sorting, sequences, matching, unsafeOps,
}

// Sources holds the procedures and macros that are written in Scheme.
//
//go:embed *.scm
var Sources embed.FS

// Sets of libraries that many entries share.
const (
	inBase       = "r7rs/base racket/base"
	inReports    = inBase + " r7rs/r5rs"
	inAllLists   = inReports + " srfi/1"
	inCxr        = "r7rs/cxr r7rs/r5rs racket/base srfi/1"
	inListLibs   = "racket/list srfi/1"
	inAllVectors = inReports + " srfi/133"
)
