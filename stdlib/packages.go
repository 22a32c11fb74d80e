package stdlib

import (
	"embed"

	"github.com/tscheme/tscheme/stdlib/control"
	"github.com/tscheme/tscheme/stdlib/csv"
	"github.com/tscheme/tscheme/stdlib/documents"
	"github.com/tscheme/tscheme/stdlib/eval"
	"github.com/tscheme/tscheme/stdlib/extras"
	"github.com/tscheme/tscheme/stdlib/lists"
	"github.com/tscheme/tscheme/stdlib/macros"
	"github.com/tscheme/tscheme/stdlib/numbers"
	"github.com/tscheme/tscheme/stdlib/ports"
	"github.com/tscheme/tscheme/stdlib/prim"
	"github.com/tscheme/tscheme/stdlib/queries"
	"github.com/tscheme/tscheme/stdlib/records"
	"github.com/tscheme/tscheme/stdlib/sqlite"
	"github.com/tscheme/tscheme/stdlib/system"
	"github.com/tscheme/tscheme/stdlib/tables"
	"github.com/tscheme/tscheme/stdlib/text"
	"github.com/tscheme/tscheme/stdlib/unittest"
)

// A subject is one sub-package of the library.
type subject struct {
	tables  [][]prim.Decl
	sources *embed.FS // nil if it has no Scheme source
}

func subjects() []subject {
	return []subject{
		// One line for each, as in {lists.Tables, &lists.Sources}.
		{control.Tables, &control.Sources},
		{numbers.Tables, &numbers.Sources},
		{text.Tables, &text.Sources},
		{csv.Tables, &csv.Sources},
		{sqlite.Tables, &sqlite.Sources},
		{eval.Tables, &eval.Sources},
		{lists.Tables, &lists.Sources},
		{queries.Tables, &queries.Sources},
		{macros.Tables, &macros.Sources},
		{system.Tables, &system.Sources},
		{ports.Tables, &ports.Sources},
		{tables.Tables, &tables.Sources},
		{records.Tables, &records.Sources},
		{documents.Tables, &documents.Sources},
		{nil, &extras.Sources},
		{unittest.Tables, &unittest.Sources},
	}
}
