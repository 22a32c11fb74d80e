// Package extras holds the small libraries of Racket, and the rarer names of
// the large ones, which need nothing but other entries of the library.
package extras

import "embed"

// Sources holds the package's Scheme source.
//
//go:embed *.scm
var Sources embed.FS
