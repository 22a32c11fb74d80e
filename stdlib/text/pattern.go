package text

import (
	"strings"

	"github.com/tscheme/tscheme/stdlib/prim"
	"github.com/tscheme/tscheme/vm"
	"github.com/tscheme/tscheme/vm/rx"
	"github.com/tscheme/tscheme/vm/value"
)

var patterns = []prim.Decl{
	{Name: "regexp?", In: "racket/base", Args: 1, Type: "(-> Any Boolean : Regexp)",
		Doc: "Tests for a pattern of characters, in either syntax.",
		Fn: func(_ *vm.Machine, a vm.Args) value.Value {
			re := regexpOf(a[0])
			return value.Bool(re != nil && !re.Bytes)
		}},
	{Name: "pregexp?", In: "racket/base", Args: 1, Type: "(-> Any Boolean : PRegexp)",
		Doc: "Tests for a pattern of characters in the syntax of #px.",
		Fn: func(_ *vm.Machine, a vm.Args) value.Value {
			re := regexpOf(a[0])
			return value.Bool(re != nil && !re.Bytes && re.PX)
		}},
	{Name: "byte-regexp?", In: "racket/base", Args: 1, Type: "(-> Any Boolean : Byte-Regexp)",
		Doc: "Tests for a pattern of bytes, in either syntax.",
		Fn: func(_ *vm.Machine, a vm.Args) value.Value {
			re := regexpOf(a[0])
			return value.Bool(re != nil && re.Bytes)
		}},
	{Name: "byte-pregexp?", In: "racket/base", Args: 1, Type: "(-> Any Boolean : Byte-PRegexp)",
		Doc: "Tests for a pattern of bytes in the syntax of #px.",
		Fn: func(_ *vm.Machine, a vm.Args) value.Value {
			re := regexpOf(a[0])
			return value.Bool(re != nil && re.Bytes && re.PX)
		}},
	{Name: "regexp", In: "racket/base", Args: 1, Opt: 1,
		Type: "(All (a) (case-> (-> String Regexp) (-> String False Regexp) (-> String (-> String a) (U Regexp a))))",
		Doc:  "Makes a pattern as #rx does; a given procedure handles a mistake in it.",
		Fn:   func(m *vm.Machine, a vm.Args) value.Value { return newPattern(m, a, patternKey{source: a.Text(0)}) }},
	{Name: "pregexp", In: "racket/base", Args: 1, Opt: 1,
		Type: "(All (a) (case-> (-> String PRegexp) (-> String False PRegexp) (-> String (-> String a) (U PRegexp a))))",
		Doc:  "Makes a pattern as #px does; a given procedure handles a mistake in it.",
		Fn: func(m *vm.Machine, a vm.Args) value.Value {
			return newPattern(m, a, patternKey{source: a.Text(0), px: true})
		}},
	{Name: "byte-regexp", In: "racket/base", Args: 1, Opt: 1,
		Type: "(All (a) (case-> (-> Bytes Byte-Regexp) (-> Bytes False Byte-Regexp) (-> Bytes (-> String a) (U Byte-Regexp a))))",
		Doc:  "Makes a pattern as #rx# does; a given procedure handles a mistake in it.",
		Fn: func(m *vm.Machine, a vm.Args) value.Value {
			return newPattern(m, a, patternKey{source: string(dataAt(a, 0)), bytes: true})
		}},
	{Name: "byte-pregexp", In: "racket/base", Args: 1, Opt: 1,
		Type: "(All (a) (case-> (-> Bytes Byte-PRegexp) (-> Bytes False Byte-PRegexp) (-> Bytes (-> String a) (U Byte-PRegexp a))))",
		Doc:  "Makes a pattern as #px# does; a given procedure handles a mistake in it.",
		Fn: func(m *vm.Machine, a vm.Args) value.Value {
			return newPattern(m, a, patternKey{source: string(dataAt(a, 0)), px: true, bytes: true})
		}},
	{Name: "regexp-quote", In: "racket/base", Args: 1, Opt: 1,
		Type: "(case-> (->* (String) (Any) String) (->* (Bytes) (Any) Bytes))",
		Doc:  "Returns the source of a pattern that matches just this text; after #f, in either case.", Fn: regexpQuote},
	{Name: "regexp-replace-quote", In: "racket/base", Args: 1, Type: "(case-> (-> String String) (-> Bytes Bytes))",
		Doc: "Returns the replacement that inserts just this text.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return likeText(a[0], escape(string(textAt(a, 0)), `\&`)) }},
	{Name: "regexp-max-lookbehind", In: "racket/base", Args: 1, Type: "(-> (U Regexp Byte-Regexp) Index)",
		Doc: "Bounds how many bytes before a match a pattern can look at.",
		Fn: func(_ *vm.Machine, a vm.Args) value.Value {
			return value.Int(vm.NativeArg[*rx.Regexp](a, 0, "a regular expression").Lookbehind)
		}},
}

const special = `\^$.|?*+()[]{}`

type patternKey struct {
	source    string
	px, bytes bool
}

// A patternCache spares a loop from compiling the same string again and again.
type patternCache struct{ recent map[patternKey]*rx.Regexp }

const patternCacheSize = 128

func compile(m *vm.Machine, key patternKey) (*rx.Regexp, error) {
	cache := vm.State[patternCache](m)
	if re := cache.recent[key]; re != nil {
		return re, nil
	}
	re, err := rx.New(key.source, key.px, key.bytes)
	if cache.recent == nil || len(cache.recent) == patternCacheSize {
		cache.recent = make(map[patternKey]*rx.Regexp)
	}
	cache.recent[key] = re
	return re, err
}

func mustCompile(m *vm.Machine, key patternKey) *rx.Regexp {
	re, err := compile(m, key)
	if err != nil {
		value.Throw(value.FaultContract, err.Error()+":", value.Text(key.source))
	}
	return re
}

func newPattern(m *vm.Machine, a vm.Args, key patternKey) value.Value {
	if a.Or(1, value.False).IsTrue() {
		handler := a.Procedure(1)
		if _, err := compile(m, key); err != nil {
			return m.TailCall(handler, value.Text(err.Error()))
		}
	}
	return value.Wrap(mustCompile(m, key))
}

// regexpOf returns v's pattern, or nil.
func regexpOf(v value.Value) *rx.Regexp {
	re, _ := value.Unwrap[*rx.Regexp](v)
	return re
}

// patternAt returns argument i, which is a pattern or the source of one.
func patternAt(m *vm.Machine, a vm.Args, i int) *rx.Regexp {
	if kind := a[i].Kind(); kind == value.KindString || kind == value.KindBytes {
		return mustCompile(m, patternKey{source: string(textAt(a, i)), bytes: kind == value.KindBytes})
	}
	return vm.NativeArg[*rx.Regexp](a, i, "a regular expression, string or byte string")
}

// textAt returns the bytes of a string or byte string, which the caller must neither change nor keep.
func textAt(a vm.Args, i int) []byte {
	switch a[i].Kind() {
	case value.KindString:
		return utf8At(a, i)
	case value.KindBytes:
		return dataAt(a, i)
	}
	panic(value.WrongType("a string or byte string", a[i]))
}

// likeText makes a string or a byte string, whichever model is.
func likeText(model value.Value, text string) value.Value {
	if model.Kind() == value.KindBytes {
		return fromData([]byte(text))
	}
	return value.Text(text)
}

// escape puts a backslash before each byte that is among the given ones.
func escape(text, among string) string {
	var out strings.Builder
	for _, b := range []byte(text) {
		if strings.IndexByte(among, b) >= 0 {
			out.WriteByte('\\')
		}
		out.WriteByte(b)
	}
	return out.String()
}

func regexpQuote(_ *vm.Machine, a vm.Args) value.Value {
	source := escape(string(textAt(a, 0)), special)
	if !a.Or(1, value.True).IsTrue() {
		source = "(?i:" + source + ")"
	}
	return likeText(a[0], source)
}
