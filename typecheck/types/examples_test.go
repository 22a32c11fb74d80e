package types_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/tscheme/tscheme/stdlib"
	"github.com/tscheme/tscheme/typecheck/types"
	"github.com/tscheme/tscheme/typecheck/typestest"
)

// eachRow splits a table into lines, and each line at its bars.
func eachRow(table string, visit func(cells []string)) {
	for line := range strings.Lines(strings.TrimSpace(table)) {
		cells := strings.Split(line, "|")
		for i := range cells {
			cells[i] = strings.TrimSpace(cells[i])
		}
		if len(cells) > 1 {
			visit(cells)
		}
	}
}

// parse reads a type, or after $ the name of a primitive.
func parse(m *typestest.Model, text string) types.Type {
	if name, ok := strings.CutPrefix(text, "$"); ok {
		return m.Parser.Decl(stdlib.Entry(name))
	}
	return m.Parse(text)
}

func TestSubtyping(t *testing.T) {
	m := typestest.New(t, nil)
	// The middle cell is < for a proper subtype, = for an equivalent type and # for neither way.
	eachRow(`
		Index | < | Natural
		(U Negative-Integer Natural) | = | Integer
		(Pairof (U Integer String) Symbol) | = | (U (Pairof Integer Symbol) (Pairof String Symbol))
		(Rec t (U Null (Pairof Integer t))) | = | (Listof Integer)
		(Rec t (U Null (List* Integer Integer t))) | < | (Listof Integer)
		(Rec t (Pairof Integer t)) | > | Nothing
		(Rec t (Pairof Integer t)) | # | (Listof Integer)
		(Rec t (Pairof Nothing t)) | = | Nothing
		(∩ (Listof Integer) (Listof String)) | = | Null
		(Listof (Listof Symbol)) | < | Sexp

		(Vectorof Natural) | # | (Vectorof Integer)
		(Immutable-Vectorof Natural) | < | (Vectorof Integer)
		(Mutable-Vector Integer Integer) | < | (Vectorof Integer)
		(Mutable-Vector Natural Integer) | # | (Vectorof Integer)
		(Vector Integer String) | < | VectorTop
		(∩ (Vector Any) (Vector Any Any)) | = | Nothing
		(Mutable-HashTable Symbol Byte) | < | HashTableTop
		(Boxof Natural) | # | (Boxof Integer)
		PRegexp | < | Regexp

		(U String (Listof Char) (Vectorof Char) (Setof Char)) | < | (Sequenceof Char)
		Index | < | (Sequenceof Index)
		Natural | # | (Sequenceof Index)
		String | # | (Sequenceof Symbol)
		(Mutable-Vectorof Natural) | < | (Sequenceof Integer)
		(HashTable Symbol Byte) | < | (Sequenceof Symbol Integer)
		(Sequenceof Natural) | < | (Sequenceof Integer)
		(Sequenceof Symbol Byte) | < | SequenceTop
		(∩ (Sequenceof Integer) (Listof Any)) | = | (Listof Integer)

		(-> Integer Natural) | < | (-> Natural Integer)
		(-> Integer Integer) | < | Procedure
		(-> Integer Integer) | < | (-> Nothing Any)
		(-> Integer Integer Integer) | # | (-> Nothing Any)
		(-> Integer * Integer) | < | (-> Integer Integer Integer)
		(->* (Integer) (String) Void) | = | (case-> (-> Integer Void) (-> Integer String Void))
		(case-> (-> Void) (-> Integer Integer * Void)) | = | (-> Integer * Void)
		(->* () #:rest-star (Symbol Integer) Void) | < | (-> Symbol Integer Symbol Integer Void)
		(->* () #:rest-star (Symbol Integer) Void) | # | (-> Symbol Void)
		(case-> (-> Integer Integer) (-> String String)) | < | (-> (U Integer String) (U Integer String))
		(case-> (-> Integer Real) (-> Natural Natural) (-> Negative-Integer Zero)) | < | (-> Integer Natural)
		(-> Integer [#:k String] Void) | < | (-> Integer Void)
		(-> Integer [#:k String] Void) | < | (-> Integer #:k String Void)
		(-> Integer #:k String Void) | # | (-> Integer Void)
		(-> (Values Natural String)) | < | (-> AnyValues)
		(-> Nothing) | < | (-> (Values Natural String))
		(-> (Values Natural String)) | # | (-> Any)
		(Parameterof Integer Natural) | < | (Parameterof Natural Integer)
		(Parameterof Integer) | < | (case-> (-> Integer) (-> Integer Void))

		(-> Any Boolean : String) | < | (-> Any Boolean : #:+ String)
		(-> Any Boolean : #:+ Natural) | < | (-> Any Any : #:+ Integer)
		(-> Any Boolean : Natural) | # | (-> Any Boolean : Integer)
		(-> Any Boolean : String) | < | (-> (U String Symbol) Boolean : #:- Symbol)
		(-> Any Boolean : String) | < | (-> String True)
		(case-> (-> String True) (-> (Not String) False)) | = | (-> Any Boolean : String)

		(All (a) (-> a a)) | < | (-> Integer Integer)
		(All (a) (-> a a)) | = | (All (b) (-> b b))
		(All (a) (-> a a)) | # | (-> Integer String)
		(All (a b) (-> a b a)) | < | (All (a) (-> a a a))
		(-> Any Integer) | = | (All (a) (-> a Integer))
		(-> (All (a) (-> a a)) Void) | > | (-> (-> Integer Integer) Void)
		(All (a) (Listof a)) | = | Null
		(All (a) (-> (Boxof a))) | < | (-> (Boxof Integer))
		(All (a ...) (-> a ... a (List a ... a))) | < | (-> Integer String (List Integer String))
		(All (a ...) (-> a ... a (List a ... a))) | = | (All (b ...) (-> b ... b (List b ... b)))
		(-> Any * Void) | = | (All (a ...) (-> a ... a Void))
		$+ | < | (-> Byte Byte Index)
		$< | < | (-> Natural Index Boolean : #:+ Index)

		? | # | Integer
		(∩ ? Integer) | < | Integer
		(Except ? ?) | > | Nothing
	`, func(cells []string) {
		a, b := parse(m, cells[0]), parse(m, cells[2])
		relations := map[[2]bool]string{{true, true}: "=", {true, false}: "<", {false, true}: ">", {false, false}: "#"}
		if got := relations[[2]bool{m.Subtype(a, b), m.Subtype(b, a)}]; got != cells[1] {
			t.Errorf("%s %s %s, want %s", a, got, b, cells[1])
		}
	})
}

func TestNarrowedTypesReadWell(t *testing.T) {
	m := typestest.New(t, nil)
	operations := map[string]func(a, b types.Type) types.Type{
		"and": m.Meet, "less": m.Subtract, "step": m.WidenStep,
		"or":    func(a, b types.Type) types.Type { return m.Join(a, b) },
		"widen": func(a, _ types.Type) types.Type { return m.Widen(a) },
	}
	eachRow(`
		(U String Symbol False) | less | Symbol | (U String False)
		Integer | less | Negative-Integer | Natural
		Integer | less | Zero | (U Positive-Integer Negative-Integer)
		Real | less | Integer | (Except Real Integer)
		Symbol | less | 'a | (Except Symbol 'a)
		Any | less | String | (Not String)
		(Not String) | less | Symbol | (Not (U String Symbol))
		(Listof Integer) | less | Null | (Pairof Integer (Listof Integer))
		(Listof Integer) | and | (Pairof Any Any) | (Pairof Integer (Listof Integer))
		(Listof Integer) | less | (Pairof Any Any) | Null
		(Listof (U Integer String)) | and | (Pairof String Any) | (Pairof String (Listof (U Integer String)))
		(Pairof (U Integer String) Void) | less | (Pairof String Any) | (Pairof Integer Void)
		(U (Vectorof Byte) Port False) | less | False | (U (Vectorof Byte) Port)
		(U (Vector Byte Void) String) | and | VectorTop | (Vector Byte Void)
		(U (-> Void) String) | and | Procedure | (-> Void)
		Sexp | and | (Listof Any) | (Listof Sexp)
		? | and | String | (∩ ? String)
		Float | or | 0 | (U Float Zero)
		Float | or | Natural | (U Float Natural)
		Null | or | (Pairof Integer (Listof Integer)) | (Listof Integer)
		(List Byte) | or | (Listof Integer) | (Listof Integer)
		(Not String) | or | String | Any
		0 | widen | Any | Integer
		Natural | widen | Any | Integer
		(List 1 2) | widen | Any | (Listof Integer)
		(List 1 "a") | widen | Any | (List Integer String)
		(Pairof Natural 'a) | widen | Any | (Pairof Natural Symbol)
		(U 1.5 False) | widen | Any | (U Float False)
		False | widen | Any | Boolean
		Null | widen | Any | (Listof Any)
		0 | step | 1 | Byte
		Byte | step | 256 | Index
		0 | step | (Integer-Range -5 -1) | Nonpositive-Fixnum
		Null | step | (List String) | (Listof String)
		False | step | (Pairof 1 'a) | (U (Pairof One 'a) False)
	`, func(cells []string) {
		if got := operations[cells[1]](m.Parse(cells[0]), m.Parse(cells[2])).String(); got != cells[3] {
			t.Errorf("%s %s %s is %s, want %s", cells[0], cells[1], cells[2], got, cells[3])
		}
	})
}

func TestApplication(t *testing.T) {
	m := typestest.New(t, nil)
	const (
		mapType   = "(All (c a b ...) (-> (-> a b ... b c) (Listof a) (Listof b) ... b (Listof c)))"
		foldType  = "(All (a b) (-> (-> a b b) b (Listof a) b))"
		keepType  = "(All (a b) (-> (-> a Any : #:+ b) (Listof a) (Listof b)))"
		consType  = "(All (a b) (-> a b (Pairof a b)))"
		boxType   = "(All (a) (-> a (Boxof a)))"
		chainType = "(All (a b c) (-> (-> b c) (-> a b) (-> a c)))"
	)
	names := strings.NewReplacer("MAP", mapType, "FOLD", foldType, "KEEP", keepType, "CONS", consType, "BOX", boxType, "CHAIN", chainType)
	// A row is the function, its arguments and the result. An argument after @ is
	// a list of further ones, and one after ! is the expected type.
	eachRow(names.Replace(`
		(-> Integer String) | Byte | String
		(-> Integer String) | Float | refused
		(-> Integer String) | Byte | Byte | refused
		(case-> (-> Integer Integer) (-> String String)) | (U Byte String) | (U Integer String)
		(case-> (-> Integer Integer) (-> String String)) | (U Byte Symbol) | refused
		(U (-> Integer Void) (-> Real String)) | Byte | (U String Void)
		(U (-> Integer Void) (-> Real String)) | Float | refused
		(U (-> Void) False) | refused
		(Parameterof Integer) | Integer
		(-> Integer Integer * Void) | @(Listof Integer) | refused
		(-> Integer Integer * Void) | @(Pairof Byte (Listof Integer)) | Void

		CONS | 1 | Null | (List One)
		BOX | 1 | (Boxof Integer)
		BOX | 1 | !(Boxof (U Natural False)) | (Boxof (U Natural False))
		BOX | 1 | !(U String (Boxof Real)) | (Boxof Real)
		BOX | 1 | !(Boxof String) | (Boxof Integer)
		(All (a) (-> (Boxof a) a Void)) | (Boxof Natural) | -1 | refused
		(All (a) (-> (Vectorof a) a)) | (Mutable-Vectorof Byte) | Byte
		(All (a) (-> (Vectorof a) a)) | (U (Vectorof Byte) (Vectorof String)) | (U Byte String)
		(All (a) (-> (U a False) a)) | (U String False) | String
		(All (a) (-> (U a (Listof a)) a)) | (U String (Listof Symbol)) | (U String Symbol)
		(All (a) (-> (Sequenceof a) a)) | (U String (Listof Symbol)) | (U Symbol Char)
		(All (a ...) (-> (Sequenceof a ... a) (Values a ... a))) | (HashTable Symbol Byte) | (Values Symbol Byte)
		(All (a ...) (-> (Sequenceof a) ... a (Sequenceof a ... a))) | String | (List 1) | (Sequenceof Char One)
		(All (a) (-> (Rec t (U a (Pairof t t))) a)) | (Pairof 'a (Pairof 'b 'c)) | (U 'a 'b 'c)
		(All (a) (-> (-> (All (b) (-> b a)) Void) Void)) | (-> Procedure Void) | Void
		(All (a) (-> (All (b) (-> b a)) a)) | (All (b) (-> b b)) | Any

		MAP | (-> Integer String) | (List 1 2) | (Listof String)
		MAP | (-> Integer String) | (Listof Real) | refused
		MAP | $add1 | (Listof Natural) | (Listof Positive-Integer)
		MAP | $+ | (Listof Float) | (Listof Integer) | (Listof Float)
		MAP | CONS | (Listof Byte) | (Listof Symbol) | (Listof (Pairof Byte Symbol))
		MAP | (-> Integer String) | (Listof Byte) | (Listof Byte) | refused
		MAP | $+ | (Listof Byte) | @(Listof (Listof Integer)) | (Listof Integer)
		FOLD | $+ | 0 | (Listof Byte) | Natural
		FOLD | $+ | 0.0 | (Listof Float) | Float
		FOLD | $max | 0 | (Listof Index) | Index
		FOLD | CONS | Null | (Listof String) | (Listof String)
		KEEP | $string? | (Listof (U String Symbol)) | (Listof String)
		KEEP | $even? | (Listof Byte) | (Listof (U Zero (Integer-Range 2 255)))
		KEEP | $positive? | (Listof Integer) | (Listof Positive-Integer)
		KEEP | (-> Any Any) | (Listof Symbol) | (Listof Symbol)
		KEEP | (All (a) (-> a a : #:object 0)) | (Listof (U Symbol False)) | (Listof Symbol)
		CHAIN | $add1 | (-> String Natural) | (-> String Positive-Integer)
		(All (a ...) (-> a ... a (Values a ... a))) | 1 | String | (Values One String)
		(All (a b ...) (-> (-> (Values b ... b)) (-> b ... b a) a)) | (-> (Values Byte Byte)) | CONS | (Pairof Byte Byte)
		(All (a b ...) (-> (-> b ... b a) (-> b ... b (List a)))) | (-> Byte String Void) | (-> Byte String (List Void))
		$max | Index | @(Listof Byte) | Index
		$min | @(Listof Integer) | Integer
		$- | @(Listof Integer) | refused
		$+ | @(Listof Index) | Natural

		? | Integer | ?
		(-> Integer String) | ? | String
		(-> Integer String) | (∩ ? (U Integer Boolean)) | String
		(-> (∩ ? (U Integer Boolean)) Void) | String | refused
		(case-> (-> Integer Integer) (-> Boolean Boolean)) | ? | (∩ (U Integer Boolean) ?)
		$+ | ? | String | refused
		MAP | ? | ? | (Listof ?)
	`), func(cells []string) {
		var call types.Call
		for _, cell := range cells[1 : len(cells)-1] {
			switch cell[0] {
			case '@':
				call.Rest = m.Parse(cell[1:])
			case '!':
				call.Expected = new(types.Returns(m.Parse(cell[1:])))
			default:
				call.Args = append(call.Args, parse(m, cell))
			}
		}
		got := "refused"
		if result, ok := m.Apply(parse(m, cells[0]), call); ok {
			got = result.String()
		}
		if got != cells[len(cells)-1] {
			t.Errorf("%s: got %s", strings.Join(cells, " | "), got)
		}
	})
}

func TestExplanations(t *testing.T) {
	m := typestest.New(t, nil)
	eachRow(`
		(U String False) | String | [] False for String
		Integer | Natural | [] Negative-Integer for Natural
		(U Positive-Float-No-NaN 0.0) | Integer | [] Nonnegative-Float for Integer
		(Integer-Range 1 101) | (Integer-Range 0 100) | [] 101 for (Integer-Range 0 100)
		(Listof (U Byte String)) | (Listof Integer) | [an element] String for Integer
		(List Byte (Pairof Symbol Void)) | (List Integer (Pairof Symbol String)) | [element 2, the cdr] Void for String
		(List Byte) | (List Byte Byte) | [] it has 1 element, not 2
		(Listof Byte) | (Pairof Any Any) | [] Null for (Pairof Any Any)
		(Immutable-HashTable Symbol Real) | (HashTable Symbol Exact-Rational) | [a value] Float for Exact-Rational
		(Boxof Byte) | (Boxof Integer) | [] it is mutable, so the content must be exactly Integer, not Byte: something else could be stored there
		(-> Byte (U Void String)) | (-> Byte String) | [the result] Void for String
		(-> Natural Void) | (-> Integer Void) | [] it needs Natural as argument 1, but may be given Negative-Integer
		(-> Byte Void) | (-> Void) | [] it cannot be called with 0 arguments
		(-> #:k Byte Void) | (-> Void) | [] it needs the keyword #:k
	`, func(cells []string) {
		misfit := m.Explain(m.Parse(cells[0]), m.Parse(cells[1]))
		why := misfit.Note
		if why == "" {
			why = fmt.Sprint(misfit.Have, " for ", misfit.Want)
		}
		if got := "[" + strings.Join(misfit.Where, ", ") + "] " + why; got != cells[2] {
			t.Errorf("%s as %s: got %s", cells[0], cells[1], got)
		}
	})
}
