package vm_test

import (
	"bytes"
	"io"
	"runtime"
	"strings"
	"testing"

	"github.com/tscheme/tscheme/internal/diag"
	"github.com/tscheme/tscheme/internal/engine"
	"github.com/tscheme/tscheme/vm"
	"github.com/tscheme/tscheme/vm/value"
)

// writer calls itself whenever the program flushes its output.
type writer func([]byte)

func (w writer) Write(data []byte) (int, error) { w(data); return len(data), nil }

func start(t *testing.T, config vm.Config, text string) (*engine.Engine, func() vm.Outcome) {
	t.Helper()
	e := engine.New(engine.Config{Machine: config})
	module, problems := e.LoadText("main.scm", []byte(text))
	if problems.Failed() {
		t.Fatal(problems[0])
	}
	return e, func() vm.Outcome { return e.Run(module, "main") }
}

func run(t *testing.T, config vm.Config, text string) vm.Outcome {
	t.Helper()
	_, run := start(t, config, text)
	return run()
}

func wantFailure(t *testing.T, got vm.Outcome, code diag.Code, title string) {
	t.Helper()
	if d := got.Failure; d == nil || d.Code != code || !strings.Contains(d.Title, title) || !d.Span.Known() {
		t.Errorf("got %v, want a failure [%s] with a place and %q", d, code, title)
	}
}

func TestTailCallsTakeNoStack(t *testing.T) {
	config := vm.Config{StackBytes: 1}
	loop := func(call string) string {
		return `#lang racket/base
			(define p (make-parameter 0))
			(struct callable () #:property prop:procedure (lambda (self n) (f n)))
			(define (named #:n n) (f n))
			(define (f m) (define n (- m 1)) (unless (= m 0) ` + call + `))
			(f 100000)`
	}
	for _, call := range []string{
		"(f n)", "((car (list f)) n)", "(apply f (list n))", "(call-with-values (lambda () n) f)", "(call/cc (lambda (k) (set! k k) (f n)))",
		"(parameterize ([p n]) (f n))", "((callable) n)", "((car (list named)) #:n n)", "(with-handlers ([number? f]) (raise n))",
		"((procedure-rename f 'g) n)",
	} {
		if got := run(t, config, loop(call)); got.Failure != nil {
			t.Errorf("%s: %v", call, got.Failure)
		}
	}
	wantFailure(t, run(t, config, loop("(list (f n))")), "", "stack overflow")
}

func TestStackOverflowCanBeCaught(t *testing.T) {
	var out bytes.Buffer
	run(t, vm.Config{StackBytes: 1 << 20, Stdout: &out}, `(define (f) (+ 1 (f))) (display (guard (e (#t 'caught)) (f)))`)
	if out.String() != "caught" {
		t.Errorf("got %q", &out)
	}
}

var endless = []string{
	"(let loop () (loop))",
	"(define (f) (g)) (define (g) (f)) (f)",
	"((call/cc call/cc) (call/cc call/cc))",
	"(let retry () (guard (e (#t (retry))) (let loop () (loop))))",
}

func TestStepLimit(t *testing.T) {
	for _, text := range endless {
		wantFailure(t, run(t, vm.Config{Steps: 10_000}, text), "step-limit", "steps")
	}
	if got := run(t, vm.Config{Steps: 10_000}, "(do ((i 0 (+ i 1))) ((= i 9900)))"); got.Failure != nil {
		t.Error(got.Failure)
	}
}

func TestInterrupt(t *testing.T) {
	for _, text := range endless {
		var e *engine.Engine
		e, run := start(t, vm.Config{Stdout: writer(func([]byte) { e.Interrupt() })}, "(display 1) (flush-output-port)"+text)
		wantFailure(t, run(), "interrupted", "interrupted")
	}
}

func TestAllocationLimit(t *testing.T) {
	config := vm.Config{AllocationBytes: 1 << 20}
	for _, text := range []string{
		"(let loop ((l '())) (loop (cons 1 l)))",
		"(let loop ((f car)) (loop (lambda () f)))",
		"(let loop ((s \"a\")) (loop (string-append s s)))",
		"(let loop ((l '(1))) (loop (append l l)))",
		"(let loop ((n 3)) (loop (* n n)))",
		"(make-vector 200000000 0)",
		"(define (f) (+ 1 (f))) (f)",
	} {
		wantFailure(t, run(t, config, text), "allocation-limit", "allocation")
	}
	const sharing = "(define l (make-list 5000 0)) (do ((i 0 (+ i 1))) ((= i 1000)) (list-tail l 1))"
	if got := run(t, config, sharing); got.Failure != nil {
		t.Error(got.Failure)
	}
}

// Each program walks 300,000 cells of a lazy stream, which would be 40 MB if it held the first.
func TestSafeForSpace(t *testing.T) {
	const prelude = `(define (from n) (cons n (delay (from (+ n 1)))))
		(define (measure) (display 0) (flush-output-port) 0)
		(define (walk s n) (if (= n 0) (+ (measure) (car s)) (walk (force (cdr s)) (- n 1))))
		(define (opaque f) (vector-ref (vector f) 0))
		(define (idle) (do ((i 0 (+ i 1))) ((= i 300000))))
		(define (late s n) (if (= n 0) (begin (idle) (walk s 0)) (late (force (cdr s)) (- n 1))))`
	for name, text := range map[string]string{
		"an argument":         "((opaque (lambda (s) (+ 1 (late s 300000)))) (from 0))",
		"the other branch":    "((opaque (lambda (s c) (if c (+ 1 (late s 300000)) s))) (from 0) #t)",
		"a loop's variable":   "(let ((s (from 0))) (let loop ((t s) (n 300000)) (if (= n 0) (begin (idle) (list (walk t 0))) (loop (force (cdr t)) (- n 1)))))",
		"a closure":           "(let ((s (from 0))) ((opaque (lambda () (+ 1 (late s 300000))))))",
		"a returned frame":    "(define (deep n s) (if (= n 0) s (car (list (deep (- n 1) s) s)))) (list (late (deep 100 (from 0)) 300000))",
		"a captured frame":    "(define (keep s) (call/cc opaque) s) (list (late ((opaque keep) (from 0)) 300000))",
		"a frame on the heap": "((opaque (lambda (s) (+ 1 (begin (call/cc opaque) (late s 300000))))) (from 0))",
	} {
		var stats runtime.MemStats
		measure := writer(func([]byte) { runtime.GC(); runtime.ReadMemStats(&stats) })
		if got := run(t, vm.Config{Stdout: measure}, prelude+text); got.Failure != nil || stats.HeapAlloc == 0 || stats.HeapAlloc > 15<<20 {
			t.Errorf("%s: %d bytes were live; %v", name, stats.HeapAlloc, got.Failure)
		}
	}
}

// Each program makes 40 MB in a few thousand steps, a little in each frame of a recursion.
func TestRecursionHoldsNoOldResults(t *testing.T) {
	const prelude = `(define (measure v) (display 0) (flush-output-port) v)
		(define (fold f n) (if (= n 0) "" (f "0123456789" (fold f (- n 1)))))
		(define (factorial n) (if (= n 0) 1 (* n (factorial (- n 1)))))
		(define (backwards n) (if (= n 0) '() (append (backwards (- n 1)) (list n))))
		(define (count s) (if (string=? s "") (measure 0) (+ 1 (count (string-copy s 1)))))`
	for _, text := range []string{"(fold string-append 3000)", "(factorial 8000)", "(backwards 1400)", `(count (make-string 9000 #\a))`} {
		var most uint64
		measure := writer(func([]byte) {
			var stats runtime.MemStats
			runtime.GC()
			runtime.ReadMemStats(&stats)
			most = max(most, stats.HeapAlloc)
		})
		if got := run(t, vm.Config{Stdout: measure}, prelude+"(measure "+text+")"); got.Failure != nil || most == 0 || most > 15<<20 {
			t.Errorf("%s: %d bytes were live; %v", text, most, got.Failure)
		}
	}
}

func TestGoPanicIsInternal(t *testing.T) {
	m := vm.New(vm.Config{})
	got := m.Run(vm.NewPrimitive("broken", value.Arity{}, func(_ *vm.Machine, a vm.Args) value.Value { return a[0] }))
	if got.Failure == nil || got.Failure.Kind != diag.Internal || got.Status != 70 {
		t.Errorf("got %+v", got)
	}
}

func TestCallbacksHaveALimit(t *testing.T) {
	var self value.Value
	self = vm.NewPrimitive("self", value.Arity{}, func(m *vm.Machine, _ vm.Args) value.Value { return m.Call(self) })
	if got := vm.New(vm.Config{}).Run(self); got.Failure == nil || !strings.Contains(got.Failure.Title, "nested more than") {
		t.Errorf("got %+v", got)
	}
}

func TestFlushHooksRunOnEveryWayOut(t *testing.T) {
	for name, fn := range map[string]vm.Func{
		"return": func(*vm.Machine, vm.Args) value.Value { return value.Void },
		"exit":   func(m *vm.Machine, _ vm.Args) value.Value { m.Exit(0); return value.Void },
		"raise":  func(m *vm.Machine, _ vm.Args) value.Value { return m.Signal(value.Null, false) },
	} {
		m, flushed := vm.New(vm.Config{}), false
		m.OnFlush(func() error { flushed = true; return io.ErrShortWrite })
		if got := m.Run(vm.NewPrimitive(name, value.Arity{}, fn)); !flushed || got.Status != 1 {
			t.Errorf("%s: flushed is %v, and the outcome %+v", name, flushed, got)
		}
	}
}

func TestAssembleRefusesBadOperands(t *testing.T) {
	point := value.NewStructType("point", nil, []string{"x"}, []bool{false})
	unary := vm.NewPrimitive("unary", value.Arity{Required: 1}, nil)
	for name, in := range map[string]vm.Instruction{
		"the return address":   {Op: vm.OpMove, A: 0, B: 2},
		"a negative register":  {Op: vm.OpCar, A: 2, B: -1},
		"a jump out":           {Op: vm.OpJump, C: 2},
		"a missing capture":    {Op: vm.OpFree, A: 2, B: 0},
		"a field too far":      {Op: vm.OpField, A: 2, B: 2, C: 1, Type: point},
		"too few fields":       {Op: vm.OpStruct, A: 2, B: 2, C: 0, Type: point},
		"a primitive's arity":  {Op: vm.OpPrimitive2, A: 2, B: 2, C: 2, Constant: unary},
		"a known call's arity": {Op: vm.OpCallKnown, A: 2, B: 1, Code: &vm.Code{}},
		"no global":            {Op: vm.OpGlobal, A: 2},
		"no such operation":    {Op: 255},
	} {
		in.Site = &vm.Site{}
		if new(vm.Code).Assemble([]vm.Instruction{in, {Op: vm.OpReturnK, Site: in.Site}}) == nil {
			t.Errorf("%s was accepted", name)
		}
	}
	if new(vm.Code).Assemble([]vm.Instruction{{Op: vm.OpConstant, A: 2, Site: &vm.Site{}}}) == nil {
		t.Error("a body with no return was accepted")
	}
}

func TestProfileFindsTheRunningProcedure(t *testing.T) {
	var profile vm.Profile
	var e *engine.Engine
	stopOnceSampled := writer(func([]byte) {
		if len(profile.Samples) > 2 {
			e.Interrupt()
		}
	})
	e, run := start(t, vm.Config{Profile: &profile, Stdout: stopOnceSampled},
		"(define (spin) (do ((i 0 (+ i 1))) ((= i 9999))) (display 0) (flush-output-port) (spin)) (spin)")
	wantFailure(t, run(), "interrupted", "interrupted")
	for _, s := range profile.Samples[1:] { // the first may be from before the loop
		if s.Time <= 0 || len(s.Stack) == 0 || s.Stack[len(s.Stack)-1].Name != "spin" {
			t.Errorf("got the sample %+v", s)
		}
	}
}
