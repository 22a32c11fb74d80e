// Package documents is the library of JSON and XML: Racket's json, plain readers
// and writers, and the run-time half of define-json-type and define-xml-type.
package documents

import (
	"embed"
	"errors"

	"github.com/tscheme/tscheme/internal/data/shape"
	"github.com/tscheme/tscheme/stdlib/prim"
	"github.com/tscheme/tscheme/stdlib/system"
	"github.com/tscheme/tscheme/vm/value"
)

// Tables are the package's primitives.
var Tables = [][]prim.Decl{providers, jsonPrimitives, xmlPrimitives}

// Sources are its chunks of Scheme.
//
//go:embed *.scm
var Sources embed.FS

const data = "tscheme/base tscheme/data"

// check throws a read error for input that is malformed or does not fit, and a file error for any other err.
func check(err error, name string) {
	if located, ok := errors.AsType[*shape.Error](err); ok {
		value.Throw(value.FaultRead, located.Error())
	}
	system.Check(err, "read", name)
}
