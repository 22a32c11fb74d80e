package lsp

import (
	"fmt"
	"runtime/debug"
	"strings"
	"testing"
)

const shapes = `#lang typed/racket/base
(provide (struct-out point) Label width scaled)
(struct point ([x : Integer] [y : Integer]) #:mutable)
(define-type Label (U String Symbol #f))
;; The number of characters in a label.
(: width (-> Label Integer))
(define (width label)
  (if (string? label) (string-length label) 0))
(define factor 2)
(define-syntax-rule (scaled e) (let ([n e]) (* n factor)))
`

const program = `#lang typed/racket/base
(require (prefix-in s: "shapes.scm"))
(define (f [p : s:point] [n : Integer])
  (s:set-point-x! p (s:scaled n))
  (s:width 'width))
(struct-copy s:point (s:point 1 2) [x 3])
`

func newProject(t *testing.T) *client {
	c := newClient(t, "shapes.scm", shapes, "main.scm", program)
	c.open("main.scm")
	return c
}

func TestDiagnosticsFollowUnsavedModules(t *testing.T) {
	c := newProject(t)
	c.expect(c.diagnostics("main.scm"), []diagnostic{})
	shown := func() string {
		d := c.diagnostics("main.scm")[0]
		return d.Code + " " + c.show(location{c.uri("main.scm"), d.Range})
	}
	c.texts["shapes.scm"] = strings.Replace(shapes, "Symbol ", "", 1)
	c.open("shapes.scm")
	c.expect(shown(), "argument-mismatch main.scm: (s:width «'width»))")

	c.edit("shapes.scm", shapes+"(nonsense)")
	c.expect(shown(), `unbound-name main.scm: (require (prefix-in s: «"shapes.scm"»))`)

	c.notify("textDocument/didClose", object{"textDocument": object{"uri": c.uri("shapes.scm")}})
	c.expect(c.diagnostics("main.scm"), []diagnostic{})
}

func TestPositionsCountUTF16(t *testing.T) {
	c := newClient(t, "a b%.scm", "(define 𝛌é 1)\r\n(list \"😀\" 𝛌é oops)\r\n")
	c.open("a b%.scm")
	c.expect(c.diagnostics("a b%.scm")[0].Range, textRange{position{1, 15}, position{1, 19}})
	c.expect(c.locations("definition", "a b%.scm", "𝛌|é oops"), []string{"a b%.scm: (define «𝛌é» 1)"})
}

func TestHover(t *testing.T) {
	c := newProject(t)
	c.open("shapes.scm")
	c.expect(c.hover("shapes.scm", "length |label"), "label : String\ndeclared as `Label`")
	c.expect(c.hover("shapes.scm", "(width |label"), "label : Label")
	c.expect(c.hover("shapes.scm", "-> |Label"), "(define-type Label (U String Symbol #f))")
	c.expect(c.hover("main.scm", "s:wi|dth"), "s:width : (-> Label Integer)\n\nThe number of characters in a label.")
	c.expect(c.hover("main.scm", "'wi|dth"), "")
	for cursor, want := range map[string]string{"string-le|ngth": "string-length : (-> String Index)\n\n", "(i|f": "(if test then else)\n\nGives"} {
		if got := c.hover("shapes.scm", cursor); !strings.HasPrefix(got, want) {
			t.Errorf("at %s: %q", cursor, got)
		}
	}
}

func TestBrokenFileStillHasTypes(t *testing.T) {
	c := newClient(t, "a.scm", "#lang typed/racket/base\n(missing (if))\n(+ 1 \"a\")\n(define (f [v : Any]) (when (string? v) (display v) (string-len")
	c.open("a.scm")
	c.expect(c.hover("a.scm", "display |v"), "v : String\ndeclared as `Any`")
	c.expect(c.completions("a.scm", "(string-len|"), []string{"string-length"})
}

func TestDefinitionAndReferences(t *testing.T) {
	c := newProject(t)
	c.expect(c.locations("definition", "main.scm", "s:|scaled"), []string{"shapes.scm: (define-syntax-rule («scaled» e) (let ([n e]) (* n factor)))"})
	c.expect(c.locations("definition", "main.scm", "s:|set-point"), []string{"shapes.scm: (struct point ([«x» : Integer] [y : Integer]) #:mutable)"})
	c.expect(c.locations("definition", "main.scm", `"sha|pes`), []string{"shapes.scm: «»#lang typed/racket/base"})
	c.expect(c.locations("references", "main.scm", "[|n :"), []string{
		"main.scm: (define (f [p : s:point] [«n» : Integer])",
		"main.scm: (s:set-point-x! p (s:scaled «n»))",
	})

	closed := newClient(t, "shapes.scm", shapes, "main.scm", program)
	closed.open("shapes.scm")
	closed.expect(closed.locations("references", "shapes.scm", "(|width label"), []string{
		"main.scm: («s:width» 'width))",
		"shapes.scm: (provide (struct-out point) Label «width» scaled)",
		"shapes.scm: (: «width» (-> Label Integer))",
		"shapes.scm: (define («width» label)",
	})
}

func TestRename(t *testing.T) {
	replace := func(text string, pairs ...string) string { return strings.NewReplacer(pairs...).Replace(text) }
	c := newProject(t)
	c.open("shapes.scm")
	for _, test := range []struct{ file, cursor, name, shapes, main string }{
		{"main.scm", "s:wi|dth", "size", replace(shapes, "width", "size"), replace(program, "s:width", "s:size")},
		{"shapes.scm", "define |factor", "n", replace(shapes, "factor", "n"), ""},
		{"shapes.scm", "define |factor", "k", replace(shapes, "factor", "k"), ""},
		{"main.scm", "[|n :", "factor", "", replace(program, "[n", "[factor", " n)", " factor)")},
		{"shapes.scm", "scaled |e", "amount", replace(shapes, " e)", " amount)", " e]", " amount]"), ""},
		{"main.scm", "s:set-po|int-x!", "dot", replace(shapes, "point", "dot"), replace(program, "point", "dot")},
		{"shapes.scm", "[|x :", "left", replace(shapes, "[x", "[left"), replace(program, "-x!", "-left!", "[x", "[left")},
	} {
		changed, err := c.rename(test.file, test.cursor, test.name)
		if captured := test.name == "n"; captured != (err != nil) {
			t.Errorf("renaming %s to %s: %v", test.cursor, test.name, err)
		} else if !captured {
			c.expect([]string{changed["shapes.scm"], changed["main.scm"]}, []string{test.shapes, test.main})
		}
	}
	for _, refused := range [][3]string{
		{"(width |label", "string?", "would change"},
		{"define |factor", "width", "would change"},
		{"|string-length", "size", "built in"},
		{"define |factor", "two words", "not an identifier"},
	} {
		if _, err := c.rename("shapes.scm", refused[0], refused[1]); err == nil || !strings.Contains(err.Error(), refused[2]) {
			t.Errorf("renaming %s to %s: %v", refused[0], refused[1], err)
		}
	}
}

func TestSymbols(t *testing.T) {
	c := newClient(t, "shapes.scm", shapes)
	c.open("shapes.scm")
	var symbols []documentSymbol
	c.must(c.ask("documentSymbol", "shapes.scm", "", nil, &symbols))
	var got []string
	for _, s := range symbols {
		got = append(got, fmt.Sprint(s.Name, " ", s.Kind, " ", s.Range.Start.Line, "-", s.Range.End.Line))
	}
	c.expect(got, []string{"point 23 2-2", "Label 26 3-3", "width 12 6-7", "factor 13 8-8", "scaled 25 9-9"})
}

func TestCompletionKnowsScope(t *testing.T) {
	c := newClient(t, "a.scm", "#lang typed/racket/base\n(define zz-top 1)\n(define (f [zz-in : Positive-By]) (list zz))\n(let ([zz-out 1]) `(,@zz-))")
	c.open("a.scm")
	c.expect(c.completions("a.scm", "list zz|"), []string{"zz-in", "zz-top"})
	c.expect(c.completions("a.scm", "@zz-|"), []string{"zz-out", "zz-top"})
	c.expect(c.completions("a.scm", "Positive-By|"), []string{"Positive-Byte"})
}

func TestCompletionAfterDot(t *testing.T) {
	c := newClient(t, "a.scm", `#lang tscheme
(struct town ([name : String] [size : Integer]))
(define people (list (record [name "Ada"] [nick #f] [home (town "Leeds" 1)])))
(define (f [v : (U Integer town)]) (when (town? v) v.))
(list people.n people.home. people..s)`)
	c.open("a.scm")
	c.expect(c.completions("a.scm", "v.|"), []string{"name", "size"})
	c.expect(c.completions("a.scm", "people.n|"), []string{"name", "nick"})
	c.expect(c.completions("a.scm", "people.home.|"), []string{"name", "size"})
	c.expect(c.completions("a.scm", "people..s|"), []string{"size"})
	c.expect(c.locations("definition", "a.scm", "peo|ple.home"), []string{`a.scm: (define «people» (list (record [name "Ada"] [nick #f] [home (town "Leeds" 1)])))`})
}

func TestCompletionOfProvidedType(t *testing.T) {
	c := newClient(t, "sales.csv", "Unit Price,Units Sold,Region\n1.5,2,north\n",
		"a.scm", "#lang tscheme\n(define-csv-type Sale \"sales.csv\")\n(for ([s (Sale-sample)]) (display s.un) (Sale-p))")
	c.open("a.scm")
	c.expect(c.completions("a.scm", "s.un|"), []string{"unit-price", "units-sold"})
	c.expect(c.completions("a.scm", "Sale-p|"), []string{"Sale-parse"})
}

func TestLifecycle(t *testing.T) {
	c := newProject(t)
	if c.call("textDocument/formatting", object{}, nil) == nil || c.call("textDocument/hover", object{"position": 1}, nil) == nil ||
		c.ask("hover", "shapes.scm", "", nil, nil) == nil {
		t.Error("a bad request was answered")
	}
	c.must(c.call("textDocument/hover", object{"textDocument": object{"uri": c.uri("main.scm")}, "position": position{999, 999}}, nil))
	c.must(c.call("shutdown", nil, nil))
	c.notify("exit", nil)
	c.expect(<-c.left, true)
}

// BenchmarkAfterEdit measures a request that follows a change to a module of 2,000 lines.
func BenchmarkAfterEdit(b *testing.B) {
	defer debug.SetGCPercent(debug.SetGCPercent(300)) // the command collects no more often than this
	text := shapes
	for i := range 398 {
		text += fmt.Sprintf("(: f%d (-> (Listof Label) point Integer))\n(define (f%[1]d labels p)\n"+
			"  (for/fold ([sum (point-x p)]) ([l labels])\n    (cond [(symbol? l) (scaled sum)]\n          [else (+ sum (width l))])))\n", i)
	}
	for _, method := range []string{"hover", "definition", "references", "completion", "documentSymbol"} {
		b.Run(method, func(b *testing.B) {
			c := newClient(b, "big.scm", text)
			c.open("big.scm")
			for b.Loop() {
				c.edit("big.scm", text)
				c.must(c.ask(method, "big.scm", "(wi|dth l))", nil, nil))
				for len(c.published) > 0 {
					<-c.published
				}
			}
		})
	}
}
