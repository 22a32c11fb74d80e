// Package text declares the library's characters, strings, symbols, byte strings,
// character sets and regular expressions.
package text

import (
	"embed"
	"fmt"
	"slices"

	"github.com/tscheme/tscheme/stdlib/prim"
	"github.com/tscheme/tscheme/stdlib/system"
	"github.com/tscheme/tscheme/vm"
	"github.com/tscheme/tscheme/vm/value"
)

// Tables holds the package's primitives.
var Tables = [][]prim.Decl{
	characters, stringBasics, stringCases, symbols, byteStrings, encodings,
	patterns, matching, splitting, srfi13, charSets, chunkSupport,
}

// Sources holds the procedures that call back or take keywords.
//
//go:embed *.scm
var Sources embed.FS

// The usual sets of libraries.
const (
	everywhere = "r7rs/base r7rs/r5rs racket/base"
	unicodeOps = "r7rs/char r7rs/r5rs racket/base"
	allStrings = everywhere + " srfi/13"
)

var chunkSupport = []prim.Decl{
	{Name: "%string-end", Args: 4, Type: "(-> Symbol String Integer (U Integer False) Index)",
		Doc: "Checks a string, a start, and an end or #f, in a procedure's name; returns the end.",
		Fn: func(_ *vm.Machine, a vm.Args) value.Value {
			return inNameOf(a, func(a vm.Args) value.Value { _, _, end := substringAt(withoutFalse(a), 0, 1); return value.Int(end) })
		}},
	{Name: "%expect-char", Args: 2, Type: "(-> Symbol Char Char)",
		Doc: "Checks a character in a procedure's name.",
		Fn: func(_ *vm.Machine, a vm.Args) value.Value {
			return inNameOf(a, func(a vm.Args) value.Value { return value.Char(a.Char(0)) })
		}},
	{Name: "%expect-length", Args: 2, Type: "(-> Symbol Integer Index)",
		Doc: "Checks the length of a new string in a procedure's name.",
		Fn: func(_ *vm.Machine, a vm.Args) value.Value {
			return inNameOf(a, func(a vm.Args) value.Value { return value.Int(a.Length(0)) })
		}},
}

// inNameOf runs f on the arguments after the first, which is the name that any failure
// bears. It serves primitives that do the work of a procedure written in Scheme.
func inNameOf(a vm.Args, f func(vm.Args) value.Value) value.Value {
	defer system.FailAs(a.Symbol(0).Name)
	return f(a[1:])
}

// withoutFalse drops a last argument of #f, which stands for one left out.
func withoutFalse(a vm.Args) vm.Args {
	if a[len(a)-1] == value.False {
		return a[:len(a)-1]
	}
	return a
}

// A relation is the set of outcomes of a comparison that it accepts.
type relation uint8

const (
	less relation = 1 << iota
	equal
	greater
)

func (r relation) accepts(sign int) bool { return r&(1<<(sign+1)) != 0 }

// chain tests each argument against the next. It checks them all, even once the answer is known.
func chain[T any](a vm.Args, r relation, get func(vm.Args, int) T, compare func(x, y T) int) value.Value {
	all, x := true, get(a, 0)
	for i := 1; i < len(a); i++ {
		y := get(a, i)
		all, x = all && r.accepts(compare(x, y)), y
	}
	return value.Bool(all)
}

// checkMutable throws if v is a literal or otherwise immutable. Types do not rule that out.
func checkMutable(v value.Value) {
	if v.Header().Immutable {
		fault := &value.Fault{Message: "cannot change an immutable value, such as a literal:", Irritants: []value.Value{v}}
		if v.Is(value.KindString) {
			fault.Violating("(and/c string? (not/c immutable?))", v)
		}
		panic(fault)
	}
}

func immutable(fresh value.Value) value.Value {
	fresh.Header().Immutable = true
	return fresh
}

// destination returns the index at argument i, where count elements go into something of the given length.
func destination(a vm.Args, i, count, length int) int {
	at := a.Within(i, "index", 0, length)
	if count > length-at {
		value.Throw(value.FaultContract, fmt.Sprintf("there is no room for %d elements at index", count), a[i])
	}
	return at
}

func listOf[T any](items []T, convert func(T) value.Value) value.Value {
	list := value.Null
	for _, item := range slices.Backward(items) {
		list = value.Cons(convert(item), list)
	}
	return list
}

// each converts every argument.
func each[T any](a vm.Args, get func(vm.Args, int) T) []T {
	items := make([]T, len(a))
	for i := range a {
		items[i] = get(a, i)
	}
	return items
}
