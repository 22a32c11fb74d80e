package stdlib

import (
	"slices"
	"strings"
)

// A basic library is one that entries name in their In. Languages and the
// larger libraries are lists of basic ones.
var (
	r7rs = []string{
		"r7rs/base", "r7rs/case-lambda", "r7rs/char", "r7rs/complex", "r7rs/cxr", "r7rs/eval",
		"r7rs/file", "r7rs/inexact", "r7rs/lazy", "r7rs/load", "r7rs/process-context",
		"r7rs/read", "r7rs/repl", "r7rs/time", "r7rs/write", "r7rs/r5rs",
	}
	srfis = []string{
		"srfi/1", "srfi/2", "srfi/8", "srfi/13", "srfi/14", "srfi/26", "srfi/27", "srfi/28",
		"srfi/64", "srfi/69", "srfi/132", "srfi/133", "srfi/151",
	}
	// racket is what #lang racket holds.
	racket = []string{
		"racket/base", "racket/bool", "racket/cmdline", "racket/dict", "racket/file", "racket/format",
		"racket/function", "racket/list", "racket/local", "racket/match", "racket/math", "racket/path",
		"racket/port", "racket/pretty", "racket/promise", "racket/sequence", "racket/set",
		"racket/stream", "racket/string", "racket/system", "racket/vector", "racket/bytes",
	}
	others = []string{
		"data/queue", "racket/date", "racket/generator", "racket/fixnum", "racket/flonum", "racket/hash", "racket/keyword", "racket/symbol", "racket/struct", "racket/syntax", "racket/unsafe/ops",
		"rackunit", "rackunit/text-ui", "racket/stxparam", "syntax/stx", "typed/racket/unsafe",
		"racket/block", "racket/exn", "racket/include", "racket/performance-hint", "racket/random", "racket/runtime-path", "racket/undefined",
		"racket/control", "racket/generic", "racket/splicing",
		"compatibility/defmacro", "compatibility/mlist",
		"json", "typed/json", "tscheme/data", "tscheme/record",
	}

	typedBase   = []string{"typed/base", "racket/base"}
	typedRacket = slices.Concat([]string{"typed/base"}, racket)
	typedR7RS   = slices.Concat(r7rs, []string{"typed/base"})
	tscheme     = slices.Concat([]string{"tscheme/base"}, typedRacket)
	basics      = slices.Concat(r7rs, srfis, racket, others)
)

// Basics returns the basic libraries that a program can import.
func Basics() []string { return basics }

// Spelling returns the name of a basic library as a program writes it.
func Spelling(library string) string {
	if name, ok := strings.CutPrefix(library, "r7rs/"); ok {
		return "(scheme " + name + ")"
	}
	if number, ok := strings.CutPrefix(library, "srfi/"); ok {
		return "(srfi " + number + ")"
	}
	switch library {
	case "typed/base":
		return "typed/racket/base"
	case "tscheme/base":
		return "tscheme"
	}
	return library
}

// Parts returns the basic libraries that make up a library or language, or nil if there is no such.
// The caller must not change the slice.
func Parts(library string) []string {
	switch library {
	case "r7rs":
		return r7rs
	case "racket", "scheme":
		return racket
	case "typed/racket", "typed/scheme", "typed/racket/no-check", "typed/scheme/no-check":
		return typedRacket
	case "typed/racket/base", "typed/scheme/base", "typed-scheme",
		"typed/racket/base/no-check", "typed/scheme/base/no-check", "typed-scheme/no-check":
		return typedBase
	case "typed/r7rs":
		return typedR7RS
	case "tscheme", "tscheme/gradual":
		return tscheme
	case "mzlib/defmacro":
		library = "compatibility/defmacro"
	case "racket/mpair", "scheme/mpair":
		library = "compatibility/mlist"
	case "typed/rackunit", "typed/rackunit/text-ui", "typed/racket/date", "typed/racket/flonum", "typed/racket/random", "typed/racket/stream",
		"typed/racket/system", "typed/srfi/14", "typed/syntax/stx":
		library = library[len("typed/"):]
	case "scheme/base", "scheme/bool", "scheme/cmdline", "scheme/control", "scheme/splicing", "scheme/file", "scheme/fixnum", "scheme/flonum",
		"scheme/function", "scheme/date", "scheme/dict", "scheme/include", "scheme/runtime-path", "scheme/stxparam", "scheme/system",
		"scheme/list", "scheme/local", "scheme/match", "scheme/math", "scheme/path", "scheme/port",
		"scheme/pretty", "scheme/promise", "scheme/set", "scheme/string", "scheme/unsafe/ops", "scheme/vector":
		library = "racket" + library[len("scheme"):]
	}
	if i := slices.Index(basics, library); i >= 0 {
		return basics[i : i+1]
	}
	return nil
}
