package engine

import (
	"testing"

	"github.com/tscheme/tscheme/internal/diag"
	"github.com/tscheme/tscheme/internal/loader"
	"github.com/tscheme/tscheme/reader"
	"github.com/tscheme/tscheme/vm"
	"github.com/tscheme/tscheme/vm/value"
)

func TestAnInterruptedCheckCanBeRepeated(t *testing.T) {
	e := New(Config{Files: loader.Tree{}})
	file, _ := loader.Decode("m.scm", []byte(`#lang typed/racket/base
		(struct s ([x : Integer]))
		(define (size [v : s]) (s-x v))
		(string-length (size (s 1)))`))
	unit, _ := reader.Read(file)
	m, _ := e.expander.Expand(unit)
	var first diag.List
	e.Machine().Run(vm.NewPrimitive("", value.Arity{}, func(*vm.Machine, vm.Args) value.Value {
		e.Interrupt()
		first = e.check(m, false)
		return value.Void
	}))
	if second := e.check(m, false); !isInterruption(first) || len(second) != 1 || second[0].Code != "argument-mismatch" {
		t.Errorf("the checks gave %v, and then %v", first, second)
	}
}

// BenchmarkHello is the part of start-up that each engine repeats.
func BenchmarkHello(b *testing.B) {
	const hello = `#lang typed/racket/base
		(: greet (-> String String))
		(define (greet name) (string-append "hello, " name))
		(displayln (greet "world"))`
	b.ReportAllocs()
	for b.Loop() {
		e := New(Config{Files: loader.Tree{}})
		m, problems := e.LoadText("hello.scm", []byte(hello))
		if problems.Failed() || e.Run(m, "main").Status != 0 {
			b.Fatal("it does not run", problems)
		}
	}
}
