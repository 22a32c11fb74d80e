package text

import (
	"strconv"
	"strings"

	"github.com/tscheme/tscheme/stdlib/prim"
	"github.com/tscheme/tscheme/vm"
	"github.com/tscheme/tscheme/vm/value"
)

var symbols = []prim.Decl{
	{Name: "symbol?", In: everywhere, Args: 1, Type: "(-> Any Boolean : Symbol)",
		Doc: "Tests for a symbol.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return value.Bool(a[0].Kind() == value.KindSymbol) }},
	{Name: "symbol->string", In: everywhere, Args: 1, Type: "(-> Symbol String)",
		Doc: "Returns the name of a symbol.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return value.Text(a.Symbol(0).Name) }},
	{Name: "symbol->immutable-string", In: "racket/symbol", Args: 1, Type: "(-> Symbol String)",
		Doc: "Returns the name of a symbol, as an immutable string.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return immutable(value.Text(a.Symbol(0).Name)) }},
	{Name: "string->symbol", In: everywhere, Args: 1, Type: "(-> String Symbol)",
		Doc: "Returns the symbol with a name.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return value.Intern(a.Text(0)).Value() }},
	{Name: "string->uninterned-symbol", In: "racket/base", Args: 1, Type: "(-> String Symbol)",
		Doc: "Makes a symbol that is eq? to no other.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return value.Uninterned(a.Text(0)).Value() }},
	{Name: "string->unreadable-symbol", In: "racket/base", Args: 1, Type: "(-> String Symbol)",
		Doc: "Returns a symbol that is the same for the same name, but that read never gives.", Fn: unreadableSymbol},
	{Name: "gensym", In: "racket/base", Opt: 1, Type: "(->* () ((U String Symbol)) Symbol)",
		Doc: "Makes a symbol that is eq? to no other, named by a prefix and a number.", Fn: gensym},
	{Name: "symbol-interned?", In: "racket/base", Args: 1, Type: "(-> Symbol Boolean)",
		Doc: "Tests whether string->symbol gives this symbol for its name.",
		Fn: func(_ *vm.Machine, a vm.Args) value.Value {
			return value.Bool(value.Intern(a.Symbol(0).Name) == a.Symbol(0))
		}},
	{Name: "symbol-unreadable?", In: "racket/base", Args: 1, Type: "(-> Symbol Boolean)",
		Doc: "Tests whether string->unreadable-symbol made a symbol.",
		Fn: func(m *vm.Machine, a vm.Args) value.Value {
			return value.Bool(vm.State[symbolState](m).unreadable[a.Symbol(0).Name] == a.Symbol(0))
		}},
	{Name: "symbol=?", In: "r7rs/base racket/bool", Args: 2, Rest: true, Type: "(-> Symbol Symbol Symbol * Boolean)",
		Doc: "Tests whether symbols are all the same.", Fn: sameSymbols},
	{Name: "symbol<?", In: "racket/base", Args: 1, Rest: true, Type: "(-> Symbol Symbol * Boolean)",
		Doc: "Tests whether the names of symbols increase.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return chain(a, less, vm.Args.Symbol, compareNames) }},

	{Name: "keyword?", In: "racket/base", Args: 1, Type: "(-> Any Boolean : Keyword)",
		Doc: "Tests for a keyword.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return value.Bool(a[0].Kind() == value.KindKeyword) }},
	{Name: "keyword->string", In: "racket/base", Args: 1, Type: "(-> Keyword String)",
		Doc: "Returns the name of a keyword, without the #:.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return value.Text(keywordAt(a, 0).Name) }},
	{Name: "keyword->immutable-string", In: "racket/keyword", Args: 1, Type: "(-> Keyword String)",
		Doc: "Returns the name of a keyword, as an immutable string.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return immutable(value.Text(keywordAt(a, 0).Name)) }},
	{Name: "string->keyword", In: "racket/base", Args: 1, Type: "(-> String Keyword)",
		Doc: "Returns the keyword with a name.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return value.InternKeyword(a.Text(0)).Value() }},
	{Name: "keyword<?", In: "racket/base", Args: 1, Rest: true, Type: "(-> Keyword Keyword * Boolean)",
		Doc: "Tests whether the names of keywords increase.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return chain(a, less, keywordAt, compareNames) }},
}

type symbolState struct {
	generated  int
	unreadable map[string]*value.Symbol
}

func compareNames(x, y *value.Symbol) int { return strings.Compare(x.Name, y.Name) }

func keywordAt(a vm.Args, i int) *value.Symbol {
	k := a[i].AsKeyword()
	if k == nil {
		panic(value.WrongType("a keyword", a[i]))
	}
	return k
}

func sameSymbols(_ *vm.Machine, a vm.Args) value.Value {
	same := true
	for i := range a {
		same = a.Symbol(i) == a.Symbol(0) && same
	}
	return value.Bool(same)
}

func gensym(m *vm.Machine, a vm.Args) value.Value {
	prefix := "g"
	if len(a) > 0 && a[0].Kind() == value.KindString {
		prefix = a.Text(0)
	} else if len(a) > 0 {
		prefix = a.Symbol(0).Name
	}
	state := vm.State[symbolState](m)
	state.generated++
	return value.Uninterned(prefix + strconv.Itoa(state.generated)).Value()
}

func unreadableSymbol(m *vm.Machine, a vm.Args) value.Value {
	state, name := vm.State[symbolState](m), a.Text(0)
	if state.unreadable == nil {
		state.unreadable = make(map[string]*value.Symbol)
	}
	if state.unreadable[name] == nil {
		state.unreadable[name] = value.Uninterned(name)
	}
	return state.unreadable[name].Value()
}
