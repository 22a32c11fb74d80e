package engine

import (
	"testing"

	"github.com/tscheme/tscheme/internal/loader"
)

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
