package sqlite

import (
	"bytes"
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"runtime"
	"slices"
	"strings"
	"sync"
	"time"

	"github.com/ncruces/go-sqlite3"
	"github.com/ncruces/go-sqlite3/ext/serdes"
	"github.com/tscheme/tscheme/internal/data/charset"
	"github.com/tscheme/tscheme/vm/value"
)

// A connection is an open database. Like the machine that opened it, it is used by one goroutine at a time.
type connection struct {
	conn *sqlite3.Conn // nil once it is closed
	name string        // as messages show it

	// The collector finds the statements of traversals that were cut short, but on a goroutine of its own.
	abandoned struct {
		sync.Mutex
		statements []*sqlite3.Stmt
	}
}

const (
	fileHeader = "SQLite format 3\x00"
	// The driver asks whether to go on after each run of this many of SQLite's instructions.
	pollInterval = 1000
	busyTimeout  = 5 * time.Second
)

// A poll charges steps of work, and unwinds to stop it.
type poll = func(steps int)

func open(path, name string, flags sqlite3.OpenFlag, poll poll) *connection {
	c := &connection{name: name}
	conn, err := sqlite3.OpenFlags(path, flags)
	c.check(err)
	c.conn = conn
	runtime.AddCleanup(c, closeAll, conn)
	c.do(poll, func() error { return conn.BusyTimeout(busyTimeout) })
	return c
}

// openSample copies a database file, or runs a script, in memory. That runs at
// compile time and in sandboxes, so the connection can never reach a file.
func openSample(name string, data []byte, poll poll) *connection {
	c := open(":memory:", name, sqlite3.OPEN_READWRITE, poll)
	c.do(poll, func() error {
		c.conn.Limit(sqlite3.LIMIT_ATTACHED, 0)
		if !bytes.HasPrefix(data, []byte(fileHeader)) || len(data) < 100 {
			return c.script(data)
		}
		image := bytes.Clone(data)
		image[18], image[19] = 1, 1 // a copy in memory has no write-ahead log
		return serdes.Deserialize(c.conn, "main", image)
	})
	return c
}

// script runs statements one at a time, so that an error can give its line.
func (c *connection) script(data []byte) error {
	decoded, err := io.ReadAll(charset.NewReader(bytes.NewReader(data)))
	if err != nil || bytes.IndexByte(decoded, 0) >= 0 {
		return errors.New("it is neither an SQLite database nor a script of SQL")
	}
	text := string(decoded)
	for rest := text; ; {
		rest = strings.TrimSpace(rest)
		stmt, tail, err := c.conn.Prepare(rest)
		if stmt != nil {
			err = cmp.Or(stmt.Exec(), stmt.Close())
		}
		if err != nil {
			return fmt.Errorf("line %d: %w", 1+strings.Count(text[:strings.LastIndex(text, rest)], "\n"), err)
		}
		if rest = tail; stmt == nil || rest == "" {
			return nil
		}
	}
}

func closeAll(conn *sqlite3.Conn) {
	for _, stmt := range slices.Collect(conn.Stmts()) {
		_ = stmt.Close() // that repeats the statement's last error, which has been reported
	}
	_ = conn.Close() // it fails only while statements are open
}

func (c *connection) close() {
	if c.conn != nil {
		closeAll(c.conn)
		c.conn = nil
	}
}

func (c *connection) abandon(stmt *sqlite3.Stmt) {
	c.abandoned.Lock()
	defer c.abandoned.Unlock()
	c.abandoned.statements = append(c.abandoned.statements, stmt)
}

func (c *connection) release() {
	c.abandoned.Lock()
	defer c.abandoned.Unlock()
	for _, stmt := range c.abandoned.statements {
		_ = stmt.Close() // nobody is left to hear of an error
	}
	c.abandoned.statements = nil
}

// A watch stops SQLite when the poll unwinds. That must not unwind through SQLite
// itself, so it is held until SQLite has returned.
type watch struct {
	context.Context
	poll      poll
	unwinding any
}

func (w *watch) Err() (err error) {
	defer func() {
		if w.unwinding = cmp.Or(w.unwinding, recover()); w.unwinding != nil {
			err = context.Canceled
		}
	}()
	w.poll(pollInterval)
	return nil
}

// do runs work, which uses the driver, under the poll, and throws its error.
func (c *connection) do(poll poll, work func() error) {
	if c.conn == nil {
		value.Throw(value.FaultContract, "the database is closed:", value.Text(c.name))
	}
	c.release()
	w := &watch{Context: context.Background(), poll: poll}
	c.conn.SetInterrupt(w)
	defer func() {
		c.conn.SetInterrupt(context.Background())
		// The driver panics when its memory is full.
		r := recover()
		if err, ok := r.(error); ok && strings.HasSuffix(err.Error(), "out of memory") {
			value.Throw(value.FaultLimit, c.name+": SQLite needs more than its limit of 256 MB of memory")
		} else if r != nil {
			panic(r)
		}
	}()
	err := work()
	if w.unwinding != nil {
		panic(w.unwinding)
	}
	c.check(err)
}

func (c *connection) check(err error) {
	if err == nil {
		return
	}
	kind := value.FaultOther
	if errors.Is(err, sqlite3.CANTOPEN) || errors.Is(err, sqlite3.IOERR) || errors.Is(err, sqlite3.FULL) {
		kind = value.FaultFile
	}
	message := strings.NewReplacer("sqlite3: SQL logic error: ", "", "sqlite3: constraint failed: ", "", "sqlite3: ", "").Replace(err.Error())
	value.Throw(kind, c.name+": "+message)
}

// prepare compiles one statement and binds its parameters. The caller closes it.
func (c *connection) prepare(sql string, params []value.Value) (*sqlite3.Stmt, error) {
	if strings.Contains(sql, "\x00") {
		return nil, errors.New("the statement holds a NUL character")
	}
	stmt, tail, err := c.conn.Prepare(sql)
	switch {
	case err != nil:
		return nil, err
	case stmt == nil:
		return nil, errors.New("the statement is empty")
	case c.holdsStatement(tail):
		err = errors.New("give one statement at a time; more follows: " + strings.TrimSpace(tail))
	case stmt.BindCount() != len(params):
		err = fmt.Errorf("the statement needs a value for each parameter: expected %d, given %d", stmt.BindCount(), len(params))
	}
	for i := 0; err == nil && i < len(params); i++ {
		err = bind(stmt, i+1, params[i])
	}
	if err != nil {
		return nil, errors.Join(err, stmt.Close())
	}
	return stmt, nil
}

// holdsStatement reports whether text is more than spaces and comments.
func (c *connection) holdsStatement(text string) bool {
	if strings.TrimSpace(text) == "" {
		return false
	}
	stmt, _, err := c.conn.Prepare(text)
	if stmt != nil {
		_ = stmt.Close() // it has not run
	}
	return stmt != nil || err != nil
}

// each runs a statement to its end, and visits each row.
func (c *connection) each(poll poll, sql string, params []value.Value, visit func(*sqlite3.Stmt)) {
	c.do(poll, func() error {
		stmt, err := c.prepare(sql, params)
		if err != nil {
			return err
		}
		defer stmt.Close()
		for stmt.Step() {
			visit(stmt)
		}
		return stmt.Err()
	})
}
