// Package sqlite gives typed access to SQLite databases: the schema of a sample
// as a type, tables as streams, queries as SQL, and statements in transactions.
package sqlite

import (
	"embed"
	"errors"
	"os"
	"weak"

	"github.com/ncruces/go-sqlite3"
	"github.com/ncruces/go-sqlite3/ext/serdes"
	"github.com/tscheme/tscheme/stdlib/prim"
	"github.com/tscheme/tscheme/stdlib/stream"
	"github.com/tscheme/tscheme/stdlib/system"
	"github.com/tscheme/tscheme/vm"
	"github.com/tscheme/tscheme/vm/printer"
	"github.com/tscheme/tscheme/vm/value"
)

// Tables holds the package's primitives.
var Tables = [][]prim.Decl{statements}

// Sources holds the procedures that call back.
//
//go:embed *.scm
var Sources embed.FS

const (
	libraries    = "tscheme/base tscheme/data"
	databaseType = "(Record #:open)"
	paramsType   = "(U Integer Float String Bytes Boolean Date Missing) *"
)

var statements = []prim.Decl{
	{Name: "sql-execute", In: libraries, Args: 2, Rest: true, Type: "(-> " + databaseType + " String " + paramsType + " Natural)",
		Doc: "Runs one statement, with a value for each ? in it; returns how many rows it changed.", Fn: execute},
	{Name: "sql-rows", In: libraries, Args: 2, Rest: true,
		Type: "(-> " + databaseType + " String " + paramsType + " (Listof (Listof (U Integer Float String Bytes Missing))))",
		Doc:  "Runs one statement, with a value for each ? in it; lists its rows as SQLite stores them.", Fn: rows},
	{Name: "sql-close", In: libraries, Args: 1, Type: "(-> " + databaseType + " Void)",
		Doc: "Closes a database, and undoes any transaction that is open.",
		Fn: func(_ *vm.Machine, a vm.Args) value.Value {
			connectionAt(a, 0).close()
			return value.Void
		}},
	{Name: "%sqlite-open", Args: 4, Type: "(-> Symbol Any Any Any Any)",
		Doc: "Opens a file with a schema; if asked, first makes it from the sample where there is none.", Fn: openFile},
	{Name: "%sqlite-sample", Args: 2, Type: "(-> Symbol Any Any)",
		Doc: "Opens a copy, in memory, of a schema's sample.", Fn: openCopy},
	{Name: "%sqlite-transaction", Args: 2, Type: "(-> Any (U 'begin 'commit 'rollback) Void)",
		Doc: "Starts or ends a transaction, which may be inside another.", Fn: transaction},
}

// connectionAt finds the connection of a database, which each of its tables holds.
func connectionAt(a vm.Args, i int) *connection {
	var fields []value.Value
	if r := a[i].AsRecord(); r != nil {
		fields = r.Fields()
	}
	for _, field := range fields {
		if s, ok := value.Unwrap[*stream.Stream](field); ok {
			if t, ok := s.Source.(*table); ok {
				return t.db
			}
		}
	}
	fault := value.WrongType("a database", a[i])
	fault.WrongType = false // the type admits any record
	panic(fault)
}

func execute(m *vm.Machine, a vm.Args) value.Value {
	db, changed := connectionAt(a, 0), int64(0)
	db.do(m.Poll, func() error { changed = -db.conn.TotalChanges(); return nil })
	db.each(m.Poll, a.Text(1), a[2:], func(*sqlite3.Stmt) {})
	// SQLite's count is that of the last statement that changed anything, which may be an earlier one.
	if changed += db.conn.TotalChanges(); changed > 0 {
		changed = db.conn.Changes()
	}
	return value.Int(changed)
}

func rows(m *vm.Machine, a vm.Args) value.Value {
	var all []value.Value
	connectionAt(a, 0).each(m.Poll, a.Text(1), a[2:], func(row *sqlite3.Stmt) {
		cells := make([]value.Value, row.ColumnCount())
		for i := range cells {
			cells[i] = stored(row, i)
		}
		all = append(all, value.List(cells...))
		value.CheckLength(len(all))
	})
	return value.List(all...)
}

func schemaAt(a vm.Args, i int) *Schema { return vm.NativeArg[*Schema](a, i, "a schema") }

func openCopy(m *vm.Machine, a vm.Args) value.Value {
	defer system.FailAs(a.Symbol(0).Name)
	s := schemaAt(a, 1)
	return s.tables(m, openSample(s.name, s.sample, m.Poll))
}

func openFile(m *vm.Machine, a vm.Args) value.Value {
	defer system.FailAs(a.Symbol(0).Name)
	s, path := schemaAt(a, 1), system.FileArg(m, a, 2)
	name := printer.Options{Style: printer.Display}.String(a[2])
	if _, err := os.Stat(path); errors.Is(err, os.ErrNotExist) && a[3].IsTrue() {
		s.create(m, path, name)
	} else {
		system.Check(err, "open", name)
	}
	db := open(path, name, sqlite3.OPEN_READWRITE, m.Poll)
	held := weak.Make(db)
	m.OnFlush(func() error { held.Value().checkpoint(); return nil })
	return s.tables(m, db)
}

// checkpoint moves what is in a write-ahead log into the file, as closing would, so that
// a copy of the file alone is whole when the program ends. The connection may be nil.
func (c *connection) checkpoint() {
	if c != nil && c.conn != nil && c.conn.TotalChanges() > 0 {
		_, _, _ = c.conn.WALCheckpoint("main", sqlite3.CHECKPOINT_PASSIVE) // if that fails, the changes are safe in the log
	}
}

// create writes a copy of the sample to a new file.
func (s *Schema) create(m *vm.Machine, path, name string) {
	var image []byte
	sample := openSample(s.name, s.sample, m.Poll)
	defer sample.close()
	sample.do(m.Poll, func() (err error) {
		image, err = serdes.Serialize(sample.conn, "main")
		return err
	})
	file, err := os.OpenFile(path, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
	system.Check(err, "create", name)
	_, err = file.Write(image)
	if err = errors.Join(err, file.Close()); err != nil {
		system.Check(errors.Join(err, os.Remove(path)), "write", name)
	}
}

// transaction uses savepoints, since they nest.
func transaction(m *vm.Machine, a vm.Args) value.Value {
	defer system.FailAs("call-with-transaction")
	db, sql := connectionAt(a, 0), "SAVEPOINT tscheme"
	switch a.Symbol(1).Name {
	case "commit":
		sql = "RELEASE tscheme"
	case "rollback":
		if db.conn == nil || db.conn.GetAutocommit() {
			return value.Void // closing, or a grave error, has undone it already
		}
		sql = "ROLLBACK TO tscheme; RELEASE tscheme"
	}
	db.do(m.Poll, func() error { return db.conn.Exec(sql) })
	return value.Void
}
