// Package system is the library's view of the host (paths, files, the
// environment and clocks), and the predicates that apply to every value.
package system

import (
	"embed"

	"github.com/tscheme/tscheme/stdlib/prim"
)

// Tables are the package's primitives.
var Tables = [][]prim.Decl{equivalences, paths, files, process, clocks}

// Sources are its chunks of Scheme.
//
//go:embed *.scm
var Sources embed.FS

const (
	base       = "racket/base"
	everywhere = "r7rs/base r7rs/r5rs racket/base"
)
