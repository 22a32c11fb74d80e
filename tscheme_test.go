package tscheme_test

import (
	"context"
	"errors"
	"fmt"
	"math"
	"math/big"
	"os"
	"path/filepath"
	"strings"
	"sync"
	"testing"
	"testing/fstest"
	"time"

	"github.com/google/go-cmp/cmp"

	"github.com/tscheme/tscheme"
)

func start(t *testing.T, o tscheme.Options) *tscheme.Engine {
	t.Helper()
	e, err := tscheme.New(o)
	if err != nil {
		t.Fatal(err)
	}
	return e
}

func eval(t *testing.T, e *tscheme.Engine, source string) tscheme.Value {
	t.Helper()
	v, err := e.Eval(t.Context(), source)
	if err != nil {
		t.Fatalf("%s: %v", source, err)
	}
	return v
}

func wantValue(t *testing.T, e *tscheme.Engine, source, want string) {
	t.Helper()
	if got := eval(t, e, source).String(); got != want {
		t.Errorf("%s gave %s, not %s", source, got, want)
	}
}

func wantError(t *testing.T, err error, status int, text string) {
	t.Helper()
	if got, ok := errors.AsType[*tscheme.Error](err); !ok || got.Status != status || !strings.Contains(got.Report, text) {
		t.Errorf("expected status %d and %q, got %#v", status, text, err)
	}
}

func wantFailure(t *testing.T, e *tscheme.Engine, source string, status int, text string) error {
	t.Helper()
	_, err := e.Eval(t.Context(), source)
	wantError(t, err, status, text)
	return err
}

type tree struct {
	UserID   int8
	Name     string `scheme:"title"`
	Secret   string `scheme:"-"`
	Children []tree
	Next     *tree
	Sizes    map[string]uint
	hidden   int
}

func TestConversions(t *testing.T) {
	sample := tree{UserID: 1, Name: "a", Secret: "s", hidden: 1, Children: []tree{}, Sizes: map[string]uint{"k": 2},
		Next: &tree{Children: []tree{}, Sizes: map[string]uint{}}}
	var received tree
	e := start(t, tscheme.Options{Host: map[string]any{
		"sample":  sample,
		"receive": func(v tree) { received = v },
		"sqrt":    math.Sqrt,
		"byte":    func(b uint8) uint8 { return b },
		"largest": uint64(math.MaxUint64),
		"square":  func(n *big.Int) *big.Int { return n.Mul(n, n) },
		"join":    func(separator string, parts ...string) string { return strings.Join(parts, separator) },
		"cut":     strings.Cut,
		"size":    func(m map[string]float64) int { return len(m) },
		"show":    func(v any) string { return fmt.Sprintf("%v", v) },
		"same":    func(v tscheme.Value) tscheme.Value { return v },
		"upper":   func(b []byte) []byte { return []byte(strings.ToUpper(string(b))) },
		"provide": true,
	}})
	wantValue(t, e, `(list sample.user-id sample.title (missing? sample.next) (hash-ref sample.sizes "k"))`, `(1 "a" #f 2)`)
	eval(t, e, `(receive (record-extend sample 'extra 1))`)
	sample.Secret, sample.hidden = "", 0
	if diff := cmp.Diff(sample, received, cmp.AllowUnexported(tree{})); diff != "" {
		t.Error(diff)
	}
	wantValue(t, e, `(list (sqrt 4) (byte 255) (square largest) provide)`, "(2.0 255 340282366920938463426481119284349108225 #t)")
	wantValue(t, e, `(join "-" "a" "b")`, `"a-b"`)
	wantValue(t, e, `(cut "a=b" "=")`, `("a" "b" #t)`)
	wantValue(t, e, `(list (size (hash "a" 1)) (size (make-hash '(("a" . 1.5)))) (upper #"a"))`, `(1 1 #"A")`)
	wantValue(t, e, `(show (list 1 2.5 'a (vector "s") (record [k missing]) (hash 'h #t)))`, `"[1 2.5 a [s] map[k:<nil>] map[h:true]]"`)
	wantValue(t, e, `(let ([f (lambda ([n : Integer]) n)] [v (vector 1)]) (list (eq? (same f) f) (eq? (same v) v)))`, "(#t #t)")

	wantFailure(t, e, `sample.secret`, 4, "secret")
	wantFailure(t, e, `(byte -1)`, 4, "byte")
	wantFailure(t, e, `(byte 256)`, 1, "256 does not fit the Go type uint8")
	wantFailure(t, e, `(show '#0=(#0#))`, 1, "cyclic")
}

func TestTimesAndEmbeddedStructs(t *testing.T) {
	type audit struct {
		Created time.Time
		Name    string
	}
	type Owner struct{ ID int }
	type file struct {
		audit
		*Owner
		Name string
	}
	sent := file{audit{Created: time.Date(2026, 1, 31, 23, 30, 0, 5, time.FixedZone("", -3600))}, &Owner{7}, "outer"}
	e := start(t, tscheme.Options{Host: map[string]any{"file": sent}})
	wantValue(t, e, `(list file.name file.created.day (date->string file.created) file.owner.id)`, `("outer" 31 "2026-01-31T23:30:00.000000005-01:00" 7)`)
	var back file
	if err := eval(t, e, "file").Decode(&back); err != nil || !cmp.Equal(sent, back, cmp.AllowUnexported(file{})) || back.Created.Hour() != 23 {
		t.Error(back, err)
	}
	var day any
	if err := eval(t, e, `(string->date "2026-02-01")`).Decode(&day); err != nil || day != time.Date(2026, 2, 1, 0, 0, 0, 0, time.UTC) {
		t.Error(day, err)
	}
	if err := eval(t, e, `(hash 'k 1 "k" 2)`).Decode(&day); err == nil {
		t.Errorf("an entry was lost in %v", day)
	}
}

func TestWhatHasNoType(t *testing.T) {
	cycle := &tree{}
	cycle.Next = cycle
	for name, v := range map[string]any{"channel": make(chan int), "file": func(*os.File) {}, "nothing": (func())(nil), "cycle": cycle,
		"options": struct {
			N int `scheme:"n,omitempty"`
		}{}} {
		if _, err := tscheme.New(tscheme.Options{Host: map[string]any{name: v}}); err == nil || !strings.Contains(err.Error(), name) {
			t.Errorf("%s: %v", name, err)
		}
	}
	if _, err := tscheme.New(tscheme.Options{Language: "cobol"}); err == nil {
		t.Error("an unknown language was accepted")
	}
}

func TestHostFailures(t *testing.T) {
	errFull := errors.New("the disk is full")
	e := start(t, tscheme.Options{Host: map[string]any{
		"save":     func() error { return errFull },
		"crash":    func(i int) int { return []int{}[i] },
		"apply-to": func(f func(int) int, n int) int { return f(n) },
		"try":      func(f func() error) string { return fmt.Sprint(f()) },
	}})
	if err := wantFailure(t, e, `(save)`, 1, "save: the disk is full"); !errors.Is(err, errFull) {
		t.Errorf("%v does not wrap the host's error", err)
	}
	if err := wantFailure(t, e, `(with-handlers ([exn:fail? void]) (save)) (error "other")`, 1, "other"); errors.Is(err, errFull) {
		t.Errorf("%v wraps an error that was caught", err)
	}
	wantFailure(t, e, `(crash 1)`, 1, "panic: runtime error: index out of range")
	wantValue(t, e, `(with-handlers ([exn:fail? (lambda (e) 'caught)]) (crash 1))`, "caught")
	wantValue(t, e, `(apply-to (lambda (n) (apply-to add1 n)) 1)`, "2")
	wantValue(t, e, `(try (lambda () (error "inner")))`, `"eval:1:17: inner"`)
	wantFailure(t, e, `(apply-to (lambda (n) (quotient 1 n)) 0)`, 1, "quotient")
	wantValue(t, e, `(let/ec k : Integer (apply-to (lambda (n) (k 7)) 0))`, "7")
	wantFailure(t, e, `(exit 3)`, 3, "exited")
	wantValue(t, e, `(+ 1 2)`, "3")
}

func TestContractsGuardTheHost(t *testing.T) {
	var out strings.Builder
	e := start(t, tscheme.Options{Stdout: &out, Host: map[string]any{"repeat": strings.Repeat}, Modules: fstest.MapFS{
		"lib/typed.scm": {Data: []byte("#lang typed/racket/base\n(provide next) (define (next [n : Integer]) (+ n 1)) (display 'once)")},
		"untyped.scm":   {Data: []byte(`(require host "lib/typed.scm") (repeat "a" 'many)`)},
		"ill-typed.scm": {Data: []byte("#lang typed/racket/base\n(display 'never) (add1 \"a\")")},
		"unbound.scm":   {Data: []byte("(display 'never) (nowhere)")},
		"user.scm":      {Data: []byte(`(require "ill-typed.scm")`)},
		"user2.scm":     {Data: []byte(`(require "unbound.scm")`)},
	}})
	for range 2 {
		for name, status := range map[string]int{"untyped.scm": 5, "ill-typed.scm": 4, "unbound.scm": 3, "user.scm": 4, "user2.scm": 3, "absent.scm": 3} {
			_, err := e.Load(t.Context(), name)
			wantError(t, err, status, "")
		}
	}
	m, err := e.Load(t.Context(), "lib/typed.scm")
	if err != nil || out.String() != "once" {
		t.Fatal(err, out.String())
	}
	if _, err := m.Lookup("absent"); err == nil {
		t.Error("a name that is not provided was found")
	}
	next, err := m.Lookup("next")
	if err != nil {
		t.Fatal(err)
	}
	for _, procedure := range []tscheme.Value{next, eval(t, e, `(lambda ([n : Integer]) (+ n 1))`)} {
		if v, err := procedure.Call(t.Context(), 1); err != nil || v.String() != "2" {
			t.Error(v, err)
		}
		_, err = procedure.Call(t.Context(), "one")
		wantError(t, err, 5, "blaming: the host program")
	}
	if _, err := next.Call(t.Context(), eval(t, start(t, tscheme.Options{}), "1")); err == nil {
		t.Error("a Value of another engine was accepted")
	}
}

func TestAFailedLoadSpoilsNoOtherModule(t *testing.T) {
	e := start(t, tscheme.Options{Modules: fstest.MapFS{
		"ill-typed.scm": {Data: []byte("#lang typed/racket/base\n(add1 'a)")},
		"liar.scm":      {Data: []byte("#lang racket/base\n(provide n) (define n 'one)")},
		"guarded.scm":   {Data: []byte("#lang typed/racket/base\n(require/typed \"liar.scm\" [n Integer])")},
		"both.scm":      {Data: []byte(`(require "ill-typed.scm" "guarded.scm")`)},
		"half.scm":      {Data: []byte(`(provide a) (define a 1) (error "stop")`)},
		"user.scm":      {Data: []byte(`(require "half.scm")`)},
	}})
	for _, c := range []struct {
		name   string
		status int
		text   string
	}{{"both.scm", 4, "add1"}, {"guarded.scm", 5, "blaming: liar.scm"}, {"half.scm", 1, "stop"}, {"user.scm", 1, "half.scm: the module did not finish"}} {
		_, err := e.Load(t.Context(), c.name)
		wantError(t, err, c.status, c.text)
	}
}

func TestEvalKeepsDefinitions(t *testing.T) {
	e := start(t, tscheme.Options{})
	eval(t, e, `(struct point ([x : Integer] [y : Integer]) #:transparent) (define origin (point 0 1))`)
	wantFailure(t, e, `(define origin 1) (string-length 1)`, 4, "string-length")
	var origin struct{ X, Y int }
	if err := eval(t, e, "origin").Decode(&origin); err != nil || origin.Y != 1 {
		t.Error(origin, err)
	}
	if err := eval(t, e, "origin").Decode(new(string)); err == nil {
		t.Error("a struct was decoded as a string")
	}
	wantValue(t, start(t, tscheme.Options{Language: "r7rs", Host: map[string]any{"upper": strings.ToUpper}}), `(upper "a")`, `"A"`)
}

func TestNothingIsGrantedUnasked(t *testing.T) {
	secret := filepath.Join(t.TempDir(), "secret.scm")
	if err := os.WriteFile(secret, []byte("42"), 0o666); err != nil {
		t.Fatal(err)
	}
	t.Setenv("TSCHEME_TEST_SECRET", "42")
	reads := []string{fmt.Sprintf("(with-input-from-file %q read)", secret), `(string->number (getenv "TSCHEME_TEST_SECRET"))`}
	closed := start(t, tscheme.Options{Language: "racket"})
	for _, source := range append(reads, fmt.Sprintf("(load %q)", secret), fmt.Sprintf("(require (file %q))", secret), fmt.Sprintf("(delete-file %q)", secret)) {
		if v, err := closed.Eval(t.Context(), source); err == nil {
			t.Errorf("%s gave %s", source, v)
		}
	}
	open := start(t, tscheme.Options{Language: "racket", AllowFiles: true, AllowProcess: true})
	for _, source := range reads {
		wantValue(t, open, source, "42")
	}
}

func TestLimits(t *testing.T) {
	const catching = "(with-handlers ([(lambda (e) #t) void]) %s)"
	for _, c := range []struct {
		limits       tscheme.Limits
		source, word string
	}{
		{tscheme.Limits{Steps: 100_000}, fmt.Sprintf(catching, "(let loop () (loop))"), "step"},
		{tscheme.Limits{StackBytes: 1 << 20}, "(let loop () (+ 1 (loop)))", "stack"},
		{tscheme.Limits{AllocationBytes: 1 << 20}, fmt.Sprintf(catching, "(let loop ([l '()]) (loop (cons 1 l)))"), "alloc"},
		{tscheme.Limits{AllocationBytes: 1 << 20}, "(vector-length (make-vector 10000000))", "alloc"},
	} {
		e := start(t, tscheme.Options{Language: "racket/base", Limits: c.limits})
		wantFailure(t, e, c.source, 1, c.word)
		wantValue(t, e, "(+ 1 2)", "3")
	}
}

func TestCancellation(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	e := start(t, tscheme.Options{Limits: tscheme.Limits{Steps: -1}, Host: map[string]any{
		"wait": func(ctx context.Context) error { cancel(); <-ctx.Done(); return ctx.Err() },
	}})
	for range 2 {
		if _, err := e.Eval(ctx, "(let loop () (with-handlers ([exn? void]) (wait)) (loop))"); !errors.Is(err, context.Canceled) {
			t.Errorf("got %v", err)
		}
	}
	wantValue(t, e, "(+ 1 2)", "3")
}

func TestCancellationOutlivesAHostThatDropsTheError(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	e := start(t, tscheme.Options{Host: map[string]any{"cancel": func() { cancel() }, "try": func(f func() error) { _ = f() }}})
	if _, err := e.Eval(ctx, "(try (lambda () (cancel) (let loop () (loop)))) 'escaped"); !errors.Is(err, context.Canceled) {
		t.Errorf("got %v", err)
	}
}

// A canceller lets compile-time code cancel a context, by printing.
type canceller struct {
	cancel func()
	writes int
}

func (c *canceller) Write(p []byte) (int, error) {
	c.writes++
	c.cancel()
	time.Sleep(10 * time.Millisecond) // for the engine to hear of it
	return len(p), nil
}

func TestCancellingExpansion(t *testing.T) {
	const module = `#lang typed/racket
		(provide n) (define n 1)
		(define-syntax (noisy stx) (displayln "expanding") #'1)
		(noisy) (noisy) (noisy)`
	ctx, cancel := context.WithCancel(t.Context())
	log := &canceller{cancel: cancel}
	e := start(t, tscheme.Options{Stderr: log, Modules: fstest.MapFS{"m.scm": {Data: []byte(module)}}})
	if _, err := e.Load(ctx, "m.scm"); !errors.Is(err, context.Canceled) || log.writes != 1 {
		t.Errorf("got %v, after %d uses of the macro", err, log.writes)
	}
	wantValue(t, e, `(require "m.scm") (+ n 1)`, "2")
}

// TestManyEngines is worth most under -race.
func TestManyEngines(t *testing.T) {
	const script = `
		(require racket/list racket/set)
		(module legacy racket/base (provide each) (define (each f l) (map f l)))
		(require/typed 'legacy [each (All (a b) (-> (-> a b) (Listof a) (Listof b)))])
		(define-syntax (twice stx) (syntax-case stx () [(_ e) #'(list e e)]))
		(define table (make-hasheq (list (cons 'k (record [n id])))))
		(format "~a" (each (lambda ([r : (Record [n : Integer])]) r.n) (twice (hash-ref table 'k))))`
	var group sync.WaitGroup
	for id := range 8 {
		group.Go(func() {
			e, err := tscheme.New(tscheme.Options{Host: map[string]any{"id": id}})
			if err != nil {
				t.Error(err)
			} else if v, err := e.Eval(t.Context(), script); err != nil || v.String() != fmt.Sprintf(`"(%d %[1]d)"`, id) {
				t.Error(v, err)
			}
		})
	}
	group.Wait()
}
