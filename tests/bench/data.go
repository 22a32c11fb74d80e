package main

import (
	"bufio"
	"errors"
	"fmt"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
)

// A dataFormat writes the sales that every data benchmark reads.
type dataFormat struct{ extension, opening, row, between, closing string }

const jsonSale = `{"id": %d, "shop": "Shop %d", "soldOn": "2026-03-%02d", "units": %d, "price": %d.25, "note": "thanks, and call again"}`

var (
	csvSales   = dataFormat{".csv", "id,shop,soldOn,units,price,note\n", `%d,Shop %d,2026-03-%02d,%d,%d.25,"thanks, and call again"`, "\n", "\n"}
	jsonSales  = dataFormat{".json", "[", jsonSale, ",\n", "]\n"}
	linesSales = dataFormat{".jsonl", "", jsonSale, "\n", "\n"}
)

// A salesFile is what was written, with the answers that the programs must give.
type salesFile struct {
	name             string
	rows             int
	units, dearUnits int
}

// write stops at so many rows or bytes, whichever comes first.
func (f dataFormat) write(dir, stem string, rows, bytes int) (salesFile, error) {
	s := salesFile{name: stem + f.extension}
	file, err := os.Create(filepath.Join(dir, s.name))
	if err != nil {
		return s, err
	}
	out, before := bufio.NewWriter(file), f.opening
	for ; s.rows < rows && bytes > 0; s.rows++ {
		units, price := 1+s.rows%7, s.rows%100
		n, _ := fmt.Fprintf(out, before+f.row, s.rows, s.rows%13, 1+s.rows%28, units, price) // Flush reports any error
		if before, bytes, s.units = f.between, bytes-n, s.units+units; price >= 50 {
			s.dearUnits += units
		}
	}
	_, _ = io.WriteString(out, f.closing)
	return s, errors.Join(out.Flush(), file.Close())
}

const (
	dataPrelude = `#lang tscheme
(define-csv-type Row "sample.csv")
(define-json-type Document "sample.json")
(define-json-type Lines "sample.jsonl")
(define file (vector-ref (current-command-line-arguments) 0))
`
	groupProgram = `(stream-fold + 0 (query (from s (Row-load file)) (where (> s.price 50))
  (group s.units #:by s.shop #:into g) (select (stream-fold + 0 g.items))))`
	groupPython = `import collections, csv, sys
groups = collections.defaultdict(list)
with open(sys.argv[1], newline="") as f:
    for s in csv.DictReader(f):
        if float(s["price"]) > 50:
            groups[s["shop"]].append(int(s["units"]))
print(sum(sum(g) for g in groups.values()))`
	documentProgram = `(stream-fold + 0 (dot (Document-load file) units))`
	documentPython  = `import json, sys
with open(sys.argv[1]) as f:
    print(sum(s["units"] for s in json.load(f)))`
	rowsProgram  = `(stream-fold + 0 (dot (Row-load file) units))`
	linesProgram = `(stream-fold + 0 (dot (Lines-load file) units))`
	joinProgram  = `(stream-fold + 0 (query (from s (Row-load file)) (join t (Row-load file) #:on (equal? s.id t.id)) (select t.units)))`
)

// data measures the type providers and queries.
func (b bench) data() error {
	const megabyte, unbounded = 1 << 20, 1 << 40
	for _, f := range []dataFormat{csvSales, jsonSales, linesSales} {
		if _, err := f.write(b.dir, "sample", 3, unbounded); err != nil {
			return err
		}
	}
	printHeading(os.Stdout, "Data", "task", "ms", "MB", "Python's ms", "Python's MB", "ratio of times")
	for _, task := range []struct {
		title           string
		format          dataFormat
		rows, bytes     int
		program, python string
	}{
		{"filter and group 1,000,000 CSV rows", csvSales, 1_000_000, unbounded, groupProgram, groupPython},
		{"load 50 MB of JSON", jsonSales, unbounded, 50 * megabyte, documentProgram, documentPython},
		{"stream 100 MB of CSV", csvSales, unbounded, 100 * megabyte, rowsProgram, ""},
		{"stream 1 GB of CSV", csvSales, unbounded, 1024 * megabyte, rowsProgram, ""},
		{"stream 100 MB of JSON Lines", linesSales, unbounded, 100 * megabyte, linesProgram, ""},
		{"stream 1 GB of JSON Lines", linesSales, unbounded, 1024 * megabyte, linesProgram, ""},
		{"join 50,000 rows to as many", csvSales, 50_000, unbounded, joinProgram, ""},
		{"join 500,000 rows to as many", csvSales, 500_000, unbounded, joinProgram, ""},
	} {
		file, err := task.format.write(b.dir, "sales", task.rows, task.bytes)
		if err = errors.Join(err, b.write("data.scm", dataPrelude+task.program), b.write("data.py", task.python)); err != nil {
			return err
		}
		answer := strconv.Itoa(file.units)
		if task.program == groupProgram {
			answer = strconv.Itoa(file.dearUnits)
		}
		cells, err := b.dataRow(answer, file.name, task.python != "")
		if err != nil {
			return err
		}
		printRow(os.Stdout, append([]string{task.title}, cells...)...)
	}
	return nil
}

func (b bench) dataRow(answer, file string, withPython bool) ([]string, error) {
	commands := [][]string{{b.tscheme, "run", "data.scm", file}}
	if _, err := exec.LookPath("python3"); err == nil && withPython {
		commands = append(commands, []string{"python3", "data.py", file})
	}
	best := make([]measure, len(commands))
	for range b.rounds {
		for i, command := range commands {
			m, err := b.timed(answer, nil, command...)
			if err != nil {
				return nil, err
			}
			best[i].keep(m)
		}
	}
	cells := make([]string, 5)
	for i, m := range best {
		cells[2*i], cells[2*i+1] = strconv.FormatInt(m.time.Milliseconds(), 10), strconv.FormatInt(m.bytes>>20, 10)
	}
	if len(best) == 2 {
		cells[4] = fmt.Sprintf("%.2f", best[0].time.Seconds()/best[1].time.Seconds())
	}
	return cells, nil
}
