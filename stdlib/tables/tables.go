// Package tables is the library of hash tables and sets: Racket's, and SRFI 69's.
package tables

import (
	"embed"

	"github.com/tscheme/tscheme/stdlib/prim"
)

// Tables are the package's primitives.
var Tables = [][]prim.Decl{constructors, hashes, traversals, sets, srfi69}

// Sources are its chunks of Scheme.
//
//go:embed *.scm
var Sources embed.FS

const base = "racket/base"

// Parts of types.
const (
	anyTable  = "(HashTable k v)"
	immutable = "(Immutable-HashTable k v)"
	mutable   = "(Mutable-HashTable k v)"
	weak      = "(Weak-HashTable k v)"
	entries   = "(Listof (Pairof k v))"
)
