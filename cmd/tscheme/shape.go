package main

import (
	"bytes"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"strings"

	"github.com/tscheme/tscheme/internal/data/csv"
	"github.com/tscheme/tscheme/internal/data/shape"
	"github.com/tscheme/tscheme/internal/diag"
	"github.com/tscheme/tscheme/stdlib/sqlite"
	"github.com/tscheme/tscheme/vm/value"
)

// A sample is a data file that has been read.
type sample struct {
	name string
	data []byte
}

// printShape prints the one type that a provider would infer from all the files as its samples.
func printShape(o *options) int {
	if len(o.operands) == 0 {
		return o.misuse("needs a data file")
	}
	var samples []sample
	for _, name := range o.operands {
		data, err := os.ReadFile(name)
		if err != nil {
			return o.misuse(err.Error())
		}
		if samples = append(samples, sample{name, data}); formatOf(samples[0]) != formatOf(sample{name, data}) {
			return o.misuse(fmt.Sprintf("needs files of one format, and %s is not %s", name, formatOf(samples[0])))
		}
	}
	infer := inferDocument
	switch formatOf(samples[0]) {
	case "CSV":
		infer = inferRows
	case "SQLite":
		if infer = inferTables; len(samples) > 1 {
			return o.misuse("takes one database at a time")
		}
	}
	inferred, doubts, err := infer(samples)
	if err != nil {
		fmt.Fprintln(os.Stderr, err)
		return diag.Module.Status()
	}
	for _, doubt := range doubts {
		fmt.Fprintf(os.Stderr, "warning: %s is left as a String: %s\n", doubt.Label, doubt.Reason)
	}
	fmt.Println(shape.Format(inferred))
	return 0
}

// formatOf goes by a file's extension, or else by its first character.
func formatOf(s sample) string {
	switch strings.ToLower(filepath.Ext(s.name)) {
	case ".json", ".jsonl", ".ndjson":
		return "JSON"
	case ".xml":
		return "XML"
	case ".csv", ".tsv":
		return "CSV"
	case ".sql":
		return "SQLite"
	}
	switch start := bytes.TrimLeft(s.data, " \t\r\n\x00\ufeff\ufffd"); {
	case bytes.HasPrefix(start, []byte("SQLite format 3\x00")):
		return "SQLite"
	case bytes.HasPrefix(start, []byte("<")):
		return "XML"
	case bytes.HasPrefix(start, []byte("{")), bytes.HasPrefix(start, []byte("[")):
		return "JSON"
	}
	return "CSV"
}

func inferDocument(samples []sample) (value.Value, []shape.Doubt, error) {
	inference := shape.Inference{XML: formatOf(samples[0]) == "XML"}
	for _, s := range samples {
		text, err := shape.Decode(s.name, s.data, inference.XML)
		if err == nil {
			err = inference.Add(s.name, text)
		}
		if err != nil {
			return value.False, nil, err
		}
	}
	document, err := inference.Finish()
	if err != nil {
		return value.False, nil, err
	}
	return document.Type(), inference.Doubts, nil
}

func inferRows(samples []sample) (value.Value, []shape.Doubt, error) {
	var inference csv.Inference
	for _, s := range samples {
		err := inference.Add(bytes.NewReader(s.data))
		if located, ok := errors.AsType[*csv.Error](err); ok {
			err = &shape.Error{File: s.name, Line: located.Line, Message: located.Message}
		}
		if err != nil {
			return value.False, nil, err
		}
	}
	if inference.Headless {
		fmt.Fprintln(os.Stderr, "warning: the header looks like a row of data;", csv.HeadlessAdvice)
	}
	schema := inference.Labelled()
	var doubts []shape.Doubt
	for _, c := range schema.Columns {
		if c.Doubt != "" {
			doubts = append(doubts, shape.Doubt{Label: c.Label, Reason: c.Doubt})
		}
	}
	return schema.Type(), doubts, nil
}

func inferTables(samples []sample) (t value.Value, _ []shape.Doubt, err error) {
	if fault := value.Try(func() { t = sqlite.ReadSchema(samples[0].name, samples[0].data).Type() }); fault != nil {
		err = errors.New(fault.Message)
	}
	return t, nil, err
}
