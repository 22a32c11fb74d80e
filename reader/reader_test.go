package reader_test

import (
	"strings"
	"testing"

	"github.com/tscheme/tscheme/internal/diag"
	"github.com/tscheme/tscheme/internal/source"
	"github.com/tscheme/tscheme/reader"
	"github.com/tscheme/tscheme/vm/printer"
	"github.com/tscheme/tscheme/vm/value"
)

func read(text string) (*reader.Unit, diag.List) {
	return reader.Read(&source.File{Name: "t.scm", Text: text})
}

func written(forms []*reader.Syntax) string {
	var texts []string
	for _, form := range forms {
		texts = append(texts, printer.Options{Dialect: printer.R7RS}.String(form.Value()))
	}
	return strings.Join(texts, " ")
}

func TestData(t *testing.T) {
	for text, want := range map[string]string{
		`(a [b {c}] . d)`:                              `(a (b (c)) . d)`,
		`(a . (b . (c)))`:                              `(a b c)`,
		`(a b . -> . c)`:                               `(-> a b c)`,
		`#t #F #true #false`:                           `#t #f #t #f`,
		`1 -2/4 #xff #e1.5 .5 +i 1+ - ..`:              `1 -1/2 255 3/2 0.5 +i 1+ - ..`,
		`#\a #\( #\x41 #\space #\λ #\x`:                `#\a #\( #\A #\space #\λ #\x`,
		`#\101 #\u3bb #\nul #\rubout`:                  `#\A #\λ #\null #\delete`,
		`"a\x41;\n\"" "a\   ` + "\n  b\"":              `"aA\n\"" "ab"`,
		`|a b| |\x41;| a|B|c ||`:                       `|a b| A a B c ||`,
		"#lang racket\n\"\\x41;\" a\\ b":               `"A;" |a b|`,
		`"\u03bb\uD83D\uDE00\101"`:                     `"λ😀A"`,
		"a ; b\n#| c #| d |# |# #;e #; #; f g h (#;i)": `a h ()`,
		"#!/usr/bin/env tscheme\na":                    `a`,
		`A #!fold-case B |C| #!no-fold-case D #ci E`:   `A b C D e`,
		`#(1 #u8(0 255)) #"a\0" #3(x) #&1 #:key`:       `#(1 #u8(0 255)) #u8(97 0) #(x x x) #&1 #:key`,
		`#0=(a . #0#) #1=#(#2=(b #1#) #2#)`:            `#0=(a . #0#) #0=#((b #0#) (b #0#))`,
		`#0=(#1=#0# #1#)`:                              `#0=(#0# #0#)`,
		"#<<END\na\n b\nEND\nc":                        `"a\n b" c`,
		`#{x : T} #{f @ A B} #{1 2}`:                   `x f #(1 2)`,
		"(car '(quote x)) (cdr '#,@y)":                 written(must(reader.ReadString("", "(car (quote (quote x))) (cdr (quote (unsyntax-splicing y)))"))),
		`#hash((a . 1))`:                               `#hash((a . 1))`,
	} {
		unit, errors := read(text)
		if got := written(unit.Forms); got != want || len(errors) > 0 {
			t.Errorf("%s\n got %s %v\nwant %s", text, got, errors, want)
		}
	}
}

func must(forms []*reader.Syntax, errors diag.List) []*reader.Syntax {
	if len(errors) > 0 {
		panic(errors[0])
	}
	return forms
}

func TestSpansCoverTheirText(t *testing.T) {
	unit, _ := read("; λ\n#lang typed/racket\n(é '#{x : T} \"s\" . #(1))")
	list := unit.Forms[0]
	quoted := list.Items[1].Items[1]
	for want, s := range map[string]*reader.Syntax{
		"é": list.Items[0], "'#{x : T}": list.Items[1], "T": quoted.Items[1], `"s"`: list.Items[2], "#(1)": list.Tail,
	} {
		if got := s.Span.Text(); got != want {
			t.Errorf("a span covers %q, want %q", got, want)
		}
	}
	if got := list.Items[1].Span.String(); got != "t.scm:3:4" || unit.Lang != "typed/racket" || quoted.Shape != reader.Annot {
		t.Errorf("got place %s, language %s, shape %d", got, unit.Lang, quoted.Shape)
	}
}

func TestErrors(t *testing.T) {
	for _, c := range []struct {
		text       string
		code       diag.Code
		at         string
		incomplete bool
	}{
		{"(a (b)", reader.CodeUnclosedBracket, "1:1", true},
		{"a)", reader.CodeUnexpectedBracket, "1:2", false},
		{"(a]", reader.CodeMismatchedBracket, "1:3", false},
		{`(a "b`, reader.CodeUnclosedString, "1:4", true},
		{"#| a", reader.CodeUnclosedComment, "1:1", true},
		{"'", reader.CodeMissingDatum, "1:1", true},
		{"(a ')", reader.CodeMissingDatum, "1:4", false},
		{"(a #;)", reader.CodeMissingDatum, "1:4", false},
		{"(. a)", reader.CodeMisplacedDot, "1:2", false},
		{"(a . b c)", reader.CodeMisplacedDot, "1:4", false},
		{"#(a . b)", reader.CodeMisplacedDot, "1:5", false},
		{`"\q"`, reader.CodeBadEscape, "1:2", false},
		{`"\xD800;"`, reader.CodeBadEscape, "1:2", false},
		{`#\spaec`, reader.CodeBadLiteral, "1:1", false},
		{"#u8(256)", reader.CodeBadLiteral, "1:5", false},
		{"1/0", reader.CodeBadLiteral, "1:1", false},
		{`#rx"("`, reader.CodeBadLiteral, "1:1", false},
		{"#0=a #0#", reader.CodeBadLabel, "1:6", false},
		{"#0=#0#", reader.CodeBadLabel, "1:1", false},
		{"a\n#lang racket", reader.CodeBadLang, "2:1", false},
		{"(a\u00a0b)", reader.CodeLookalike, "1:3", false},
		{"(display “a b”)", reader.CodeLookalike, "1:10", false},
		{strings.Repeat("(", 1_000_000), reader.CodeTooDeep, "1:10001", false},
		{strings.Repeat("#;", 1_000_000), reader.CodeTooDeep, "1:20001", false},
	} {
		_, errors := read(c.text)
		if len(errors) != 1 || errors[0].Code != c.code || errors[0].Span.Short() != c.at || reader.Incomplete(errors) != c.incomplete {
			t.Errorf("%.20s: got %v, want %s at %s", c.text, errors, c.code, c.at)
		}
	}
}

func TestStreamTakesNothingBeyondADatum(t *testing.T) {
	in := strings.NewReader("#!fold-case (A) |bC| \"d\"rest")
	stream := reader.NewStream(in)
	for _, want := range []struct {
		datum string
		left  int
	}{{"(a)", 13}, {"bC", 8}, {`"d"`, 4}, {"rest", 0}} {
		v, err := stream.Next(reader.R7RS)
		if got := printer.Brief(v); err != nil || got != want.datum || in.Len() != want.left {
			t.Errorf("got %s, %v with %d bytes left, want %v", got, err, in.Len(), want)
		}
	}
	if v, err := stream.Next(reader.R7RS); v != value.EOF || err != nil {
		t.Errorf("at the end, got %s, %v", printer.Brief(v), err)
	}
}

func FuzzRead(f *testing.F) {
	for _, seed := range []string{
		"#lang typed/racket\n(define #{x : T} '(1 . < . 2))", `#0=(a "b\x41;" #\c . #0#)`, "#| a |# #;b #u8(1) #hash((a . 1))",
		"`(,a ,@b) #px\"a+\" #3(1/2 #e1e3 +i)", "(let ([a 1]\n  b))) “c” |d", "#<<E\na\nE\n#!fold-case", "'é€\n  a)",
	} {
		f.Add([]byte(seed))
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		file, _ := source.Decode("t.scm", data)
		unit, errors := reader.Read(file)
		for _, form := range unit.Forms {
			form.Value()
		}
		for _, d := range errors {
			if !d.Span.Known() || d.Span.Start > d.Span.End {
				t.Errorf("no place for %v", d)
			}
		}
		diag.Style{}.List(errors)
		for stream := reader.NewStream(strings.NewReader(file.Text)); ; {
			if v, err := stream.Next(reader.R7RS); err != nil || v == value.EOF {
				break
			}
		}
	})
}
