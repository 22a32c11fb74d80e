package tests

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"
)

// The columns have what tempts SQL to another meaning: NULLs, ties, a collation that
// ignores case, text that looks like a number, and indexes that change the order of a scan.
const sameRowsSchema = `
CREATE TABLE a (n INT NOT NULL, k INT, x NUMERIC NOT NULL, s TEXT COLLATE NOCASE NOT NULL, t TEXT, b BOOL);
CREATE TABLE b (id INT PRIMARY KEY, n INT NOT NULL, k INT, x REAL NOT NULL, s TEXT NOT NULL, t TEXT, b BOOL) WITHOUT ROWID;
CREATE INDEX a_n ON a (n DESC);
CREATE INDEX b_s ON b (s);`

type queryMaker struct{ *rand.Rand }

func (q queryMaker) pick(options ...string) string { return options[q.IntN(len(options))] }

func (q queryMaker) text() string { return q.pick("", "a", "A", "ab", "1", "é", "%") }

func (q queryMaker) row() string {
	return fmt.Sprintf("%d, %s, %s, '%s', %s, %s", q.IntN(4)-1, q.pick("NULL", "0", "1", "2"), q.pick("0", "1", "1.5", "-2.5"),
		q.text(), q.pick("NULL", "'"+q.text()+"'"), q.pick("NULL", "0", "1"))
}

// test returns a condition on the rows that some variables hold.
func (q queryMaker) test(depth int, rows ...string) string {
	column := func(labels ...string) string { return q.pick(rows...) + "." + q.pick(labels...) }
	number := func() string {
		return q.pick(column("n", "x"), column("n"), "(or-else "+column("k")+" 1)", "1", "1.5", "3/2", "+nan.0", "(+ 1 "+column("n")+")")
	}
	text := func() string { return q.pick(column("s"), "(or-else "+column("t")+` "a")`, `"`+q.text()+`"`) }
	if depth > 0 && q.IntN(2) == 0 {
		x, y := q.test(depth-1, rows...), q.test(depth-1, rows...)
		return q.pick("(and "+x+" "+y+")", "(or "+x+" "+y+")", "(not "+x+")")
	}
	return q.pick(
		fmt.Sprintf("(%s %s %s)", q.pick("=", "<", "<=", ">", ">="), number(), number()),
		fmt.Sprintf("(%s %s %s)", q.pick("equal?", "string=?", "string<?", "string>=?", "string-prefix?", "string-contains?"), text(), text()),
		fmt.Sprintf("(equal? %s %s)", column("n", "k", "x", "s", "t", "b"), q.pick(column("k", "t", "b"), number(), text(), "missing", "#t")),
		fmt.Sprintf("(%s %s)", q.pick("zero?", "positive?", "negative?"), number()),
		"(missing? "+column("k", "t", "b")+")",
		column("b"))
}

// query is over the sources as and bs.
func (q queryMaker) query() string {
	clauses, rows, result := "(from p as)", []string{"p"}, "p"
	for range 1 + q.IntN(3) {
		switch kind := q.IntN(5); {
		case kind == 0 && result == "p":
			clauses, rows, result = clauses+" (join r bs #:on "+q.test(1, "p", "r")+")", []string{"p", "r"}, "(list p r)"
		case kind == 1 && result == "p":
			clauses, result = clauses+" (left-join r bs #:on "+q.test(1, "p", "r")+")"+q.pick("", " (where (missing? r))"), "(list p r)"
		case kind == 2:
			clauses += " (order-by " + q.pick(rows...) + "." + q.pick("n", "k", "x", "s", "t") + q.pick("", " #:descending") + q.pick("", " p.n") + ")"
		default:
			clauses += " (where " + q.test(2, rows...) + ")"
		}
	}
	// The query tests its rows again in memory, so only a limit shows rows that SQL should not have given.
	return fmt.Sprintf("(query %s (limit %d) (select %s))", clauses, 1+q.IntN(12), result)
}

func TestAQueryGivesTheSameRowsFromSQLiteAsFromMemory(t *testing.T) {
	t.Parallel()
	const queries = 300
	q, script := queryMaker{rand.New(rand.NewPCG(1, 2))}, sameRowsSchema
	for _, id := range q.Perm(14) {
		script += fmt.Sprintf("INSERT INTO a VALUES (%s); INSERT INTO b VALUES (%d, %s);", q.row(), id, q.row())
	}
	var program strings.Builder
	fmt.Fprintf(&program, `#lang racket
(require tscheme/data tscheme/record)
(define-sqlite-type Db #:text %q)
(define db (Db-sample))
(define (elements stream) (for/list ([x stream]) x))
(define (compare text make)
  (define from-sqlite (elements (make db.a db.b)))
  (define from-memory (elements (make (elements db.a) (elements db.b))))
  (displayln (query->sql (make db.a db.b)))
  (unless (equal? from-sqlite from-memory) (eprintf "~a gave\n~s, not\n~s\n" text from-sqlite from-memory)))
`, script)
	for range queries {
		fmt.Fprintf(&program, "(compare '%s (lambda (as bs) %[1]s))\n", q.query())
	}
	got := runText(t, program.String())
	if got.status != 0 || got.stderr != "" || strings.Count(got.stdout, "SELECT ") != queries {
		t.Fatalf("exit status %d\n%.4000s", got.status, got.stderr)
	}
	for _, clause := range []string{" WHERE ", " JOIN ", " LEFT JOIN ", " DESC", " LIMIT "} {
		if n := strings.Count(got.stdout, clause); n < queries/20 {
			t.Errorf("only %d statements have%s", n, clause)
		}
	}
}

func TestADatabaseFileIsWholeWhenTheProgramEnds(t *testing.T) {
	t.Parallel()
	dir := t.TempDir()
	save(t, dir, "write.scm", `#lang tscheme
(define-sqlite-type Db #:text "CREATE TABLE t (n INT NOT NULL)")
(define db (Db-open "log.db" #:create? #t))
(sql-rows db "PRAGMA journal_mode = WAL")
(sql-execute db "INSERT INTO t VALUES (7)")`)
	// A sample is read without its write-ahead log.
	save(t, dir, "read.scm", `#lang tscheme
(define-sqlite-type Db "log.db")
(stream->list (dot (Db-sample) t n))`)
	for _, step := range [][2]string{{"write.scm", "'((\"wal\"))\n1\n"}, {"read.scm", "'(7)\n"}} {
		if got := run(t, dir, "", "run", step[0]); got.stdout != step[1] {
			t.Fatalf("%s printed %q\n%s", step[0], got.stdout, got.stderr)
		}
	}
}
