package expander

import (
	"fmt"
	"io/fs"
	"slices"
	"strings"
	"testing"

	"github.com/tscheme/tscheme/expander/core"
	"github.com/tscheme/tscheme/internal/diag"
	"github.com/tscheme/tscheme/internal/source"
	"github.com/tscheme/tscheme/reader"
	"github.com/tscheme/tscheme/stdlib"
	"github.com/tscheme/tscheme/vm/value"
)

// A bareHost has no files and no machine. Programs that need them are in tests/programs.
type bareHost struct{}

func (bareHost) Find(*source.File, ModulePath) (*reader.Unit, diag.List) { return nil, nil }

func (bareHost) Include(*source.File, string, bool) ([]*reader.Syntax, diag.List) {
	return nil, diag.List{diag.New(diag.Module, codeNoModule, source.Span{}, "there are no files")}
}

func (bareHost) Sample(*source.File, string) (Sample, error) { return Sample{}, fs.ErrNotExist }

func (bareHost) Run(*core.Module) (value.Value, *diag.Diagnostic) {
	return value.Void, diag.New(diag.Runtime, "", source.Span{}, "there is no machine")
}

func (bareHost) Interruption() *diag.Diagnostic { return nil }

func (h bareHost) Call(value.Value, ...value.Value) (value.Value, *diag.Diagnostic) {
	return h.Run(nil)
}

func readUnit(t testing.TB, text string) *reader.Unit {
	t.Helper()
	unit, errors := reader.Read(&source.File{Name: "test.scm", Text: text})
	if errors.Failed() {
		t.Fatal(errors[0])
	}
	return unit
}

func expandText(t testing.TB, x *Expander, text string) *core.Module {
	t.Helper()
	m, errors := x.Expand(readUnit(t, text))
	if errors.Failed() {
		t.Fatal(errors[0])
	}
	return m
}

func repeat(n int, format string) string {
	var b strings.Builder
	for i := range n {
		fmt.Fprintf(&b, format, i+1, i)
	}
	return b.String()
}

// Allocations and the World's count of work stand for time, and do not vary from run to run.
func TestWorkIsLinear(t *testing.T) {
	programs := map[string]func(n int) string{
		"definitions": func(n int) string { return "(define f0 car)" + repeat(n, "(define (f%d x) (let ((y x)) (f%d y)))") },
		"cond":        func(n int) string { return "(lambda (x) (cond " + repeat(n, "((= x %d) %d)") + "))" },
		"let*":        func(n int) string { return "(lambda (x0) (let* (" + repeat(n, "(x%d (+ x%d x0))") + ") x0))" },
		"nested let": func(n int) string {
			return "(lambda (x0) " + repeat(n, "(let ((x%d (+ x%d x0))) ") + "x0" + strings.Repeat(")", n+1)
		},
		"nested macro uses": func(n int) string {
			return "(define-syntax-rule (with v e body) (let ((t e)) (let ((v t)) body)))" +
				"(lambda (x0) " + repeat(n, "(with x%d (+ x%d x0) ") + "x0" + strings.Repeat(")", n+1)
		},
	}
	for name, program := range programs {
		cost := func(n int) float64 {
			var x *Expander
			text := program(n)
			return testing.AllocsPerRun(1, func() { x = New(bareHost{}); expandText(t, x, text) }) + float64(x.world.Work)
		}
		if small, large := cost(200), cost(1600); large > 9*small {
			t.Errorf("%s: 8 times the program costs %.1f times as much", name, large/small)
		}
	}
}

func TestFormsAreDeclaredInFull(t *testing.T) {
	seen := make(map[string]bool)
	for _, f := range slices.Concat(formTables()...) {
		if seen[f.Name] || stdlib.Entry(f.Name) != nil {
			t.Errorf("%s is declared twice", f.Name)
		}
		if seen[f.Name] = true; f.Doc == "" || f.Usage == "" && (f.expr != nil || f.define != nil) {
			t.Errorf("%s lacks its documentation or usage", f.Name)
		}
		for library := range strings.FieldsSeq(f.In) {
			if library != script && library != inTyped && library != "tscheme/base" && stdlib.Parts(library) == nil {
				t.Errorf("%s is in the unknown library %s", f.Name, library)
			}
		}
	}
}

func TestOmissionsAreLeftOut(t *testing.T) {
	x := New(bareHost{})
	for paragraph := range strings.SplitSeq(omissions, "\n\n") {
		feature, names, _ := strings.Cut(paragraph, "\n")
		for name := range strings.FieldsSeq(names) {
			if b, _ := x.builtinLibrary("racket").find(name); b != nil || stdlib.Parts(name) != nil {
				t.Errorf("%s is both built in and listed under %s", name, feature)
			}
		}
	}
}

func TestPrint(t *testing.T) {
	m := expandText(t, New(bareHost{}), `#lang typed/racket/base
(provide (rename-out [pick choose]))
(define-syntax-rule (twice e) (let ([n e]) (+ n n)))
(struct point ([x : Real]) #:mutable)
(define (pick [n : Integer] #:or [other : Symbol 'none]) : Any
  (let loop ([i 0]) (or (and (> i n) other) (loop (twice (+ i n 1))))))`)
	want := `(module "test.scm" typed/racket/base
  (provide (rename-out (pick choose)))
  (struct point ((x : Real #:mutable)))
  (define pick
    (lambda ((n : Integer) #:or ((other : Symbol) 'none)) : Any
      (let loop ((i 0))
        (let ((or.1 (if (> i n) other #f)))
          (if or.1 or.1 (loop (let ((n.2 (+ i n 1))) (+ n.2 n.2)))))))))
`
	if got := core.Print(m); got != want {
		t.Errorf("got\n%s", got)
	}
}

// A session enters text at a top level.
type session struct {
	*testing.T
	top *TopLevel
}

func newSession(t *testing.T, lang string) session {
	top, _ := New(bareHost{}).NewTopLevel("repl", lang)
	return session{t, top}
}

func (s session) enter(text string) (*core.Module, diag.List) {
	return s.top.Expand(readUnit(s, text).Forms)
}

// variable enters text, and returns the variable that its last form defines or ends by referring to.
func (s session) variable(text string) (v *core.Var) {
	s.Helper()
	m, errors := s.enter(text)
	if errors.Failed() {
		s.Fatal(errors[0])
	}
	if d, ok := m.Body[len(m.Body)-1].(*core.Define); ok {
		return d.Vars[0]
	}
	core.Walk(m.Body, func(e core.Expr) {
		if r, ok := e.(*core.Ref); ok {
			v = r.Var
		}
	})
	return v
}

func TestUntypedTopLevelKeepsOneVariableForAName(t *testing.T) {
	s := newSession(t, "racket")
	ahead := s.variable("(lambda () later)")
	if s.variable("(define later 1)") != ahead || s.variable("(define later 2)") != ahead {
		t.Error("a definition made a new variable")
	}
	if _, errors := s.enter("nowhere"); !errors.Failed() {
		t.Error("an unbound name outside a procedure was accepted")
	}
}

func TestTypedTopLevel(t *testing.T) {
	s := newSession(t, "typed/racket")
	s.enter("(: f Integer)")
	ahead := s.variable("(lambda () f)")
	if ahead.Type == nil || s.variable("(define f 1)") != ahead {
		t.Error("the definition did not take up its declaration")
	}
	s.top.Undo()
	if s.variable("(define f 2)") != ahead {
		t.Error("Undo lost the declaration")
	}
	m, _ := s.enter("(define f f)")
	if d := m.Body[0].(*core.Define); d.Vars[0] == ahead || d.Value.(*core.Ref).Var != ahead {
		t.Error("a second definition should make a new variable from the old one")
	}
}

func TestRefusedEntryLeavesNothing(t *testing.T) {
	s := newSession(t, "racket")
	kept := s.variable("(define kept 1)")
	if _, errors := s.enter("(define-syntax-rule (kept) 1) (define dropped 2) (if)"); !errors.Failed() {
		t.Fatal("the entry was accepted")
	}
	if names := s.top.Names(); s.variable("kept") != kept || slices.Contains(names, "dropped") || !slices.Contains(names, "kept") {
		t.Error("the entry's definitions remain")
	}
}

func FuzzExpand(f *testing.F) {
	for _, form := range Forms() {
		f.Add("#lang typed/racket\n" + form.Usage)
	}
	for _, seed := range []string{
		"(define-syntax m (syntax-rules ::: (to) ((_ (a to b) ::: . r) (list #(a :::) (::: :::) 'r)))) (m (1 to 2))",
		"(define-library (l) (export (rename a b)) (import (scheme base)) (begin (define a 1))) (import (prefix (only (l) b) p)) pb",
		"(define-record-type p (make x) p? (x px set-px!) y) (set! car cdr) (guard (e (#t => f)) `(1 ,@'(2) . ,3))",
		"(cond-expand ((and r7rs (not (library (a)))) (define-values (a . b) 1)) (else)) (do ((i 0 1)) (#t) (case i ((1) => f)))",
		"#lang racket\n(module a racket (provide (struct-out s) (all-defined-out)) (struct s (x) #:mutable)) (require (prefix-in a: 'a)) (module+ main (struct-copy a:s 1 [x 2]))",
		"#lang racket\n(define ((f a [b 1] #:k c) . r) (match a [(list x ... (or y `(,y))) (for/fold ([s 0]) ([i r] #:when i) s)]))",
		"#lang racket\n(lambda (s) (syntax-case s (a) [(_ b ...) #t (with-syntax ([c 1]) #`(c #,s #,@s b ...))]))",
		"#lang typed/racket\n(module u racket (provide s s? s-x f) (struct s (x)) (define f 1)) (require/typed 'u [#:struct s ([x : Any])] [#:opaque T f])",
		"#lang typed-scheme\n(: f : A -> B) (define: (a) (f [x : a] . [r : a *]) : a (let: l : T ([y : a #{x @ a}]) (let/cc k : T #{y :: a})))",
	} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		unit, errors := reader.Read(&source.File{Name: "fuzz.scm", Text: text})
		if errors.Failed() {
			return
		}
		x := New(bareHost{})
		x.limits = limits{maxDepth: 500, maxWork: 50_000} // most inputs have unbound names, and some never end
		m, errors := x.Expand(unit)
		for _, d := range errors {
			if d.Kind == diag.Internal || !d.Span.InUserCode() {
				t.Errorf("an error that is not about the program: %v", d)
			}
		}
		if printed := core.Print(m); !errors.Failed() && strings.Contains(printed, "(#%error)") && !strings.Contains(text, "%") {
			t.Errorf("a fault went unreported:\n%s", printed)
		}
	})
}
