package typecheck_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/tscheme/tscheme/expander"
	"github.com/tscheme/tscheme/expander/core"
	"github.com/tscheme/tscheme/internal/diag"
	"github.com/tscheme/tscheme/stdlib"
	"github.com/tscheme/tscheme/stdlib/prim"
	"github.com/tscheme/tscheme/typecheck/types"
	"github.com/tscheme/tscheme/typecheck/typestest"
	"github.com/tscheme/tscheme/vm"
	"github.com/tscheme/tscheme/vm/compile"
	"github.com/tscheme/tscheme/vm/printer"
	"github.com/tscheme/tscheme/vm/value"
)

// A bench calls the primitives of the library on a machine that may touch nothing outside itself.
type bench struct {
	*typestest.Model
	t        *testing.T
	machine  *vm.Machine
	expander *expander.Expander
	compiler *compile.Compiler
	making   int // objects that wait for their parts
}

func newBench(t *testing.T) *bench {
	b := &bench{t: t, expander: expander.New(nil), machine: vm.New(vm.Config{Steps: 5000})}
	b.Model = typestest.New(t, b.expander.BuiltinType)
	b.compiler = compile.New(b.machine, compile.Options{Library: func(chunk *prim.Chunk) *core.Module {
		m, _ := b.expander.Chunk(chunk)
		return m
	}})
	b.Make = b.makeObject
	return b
}

// link returns the value of d. It fails for those that need an engine, such as eval.
func (b *bench) link(d *prim.Decl) (value.Value, bool) {
	mention := &core.Module{Interactive: true, Body: []core.Form{&core.Ref{Var: b.expander.Builtin(d.Name)}}}
	outcome := b.machine.Run(b.compiler.Module(mention))
	if outcome.Failure != nil {
		return value.False, false
	}
	return outcome.Values[0], true
}

// makers names, for each class of library object, the primitives that make one.
var makers = map[string][]string{
	"Input-Port": {"open-input-string", "open-input-bytes"}, "Output-Port": {"open-output-string"},
	"Path": {"string->path"}, "Regexp": {"regexp", "pregexp"}, "PRegexp": {"pregexp"},
	"Byte-Regexp": {"byte-regexp"}, "Byte-PRegexp": {"byte-pregexp"},
	"Setof": {"set"}, "Mutable-Setof": {"mutable-set"}, "MPairof": {"mcons"}, "Weak-Boxof": {"make-weak-box"},
	"Promise": {"make-promise"}, "Sequenceof": {"in-list"},
	"FlVector": {"flvector"}, "FxVector": {"fxvector"}, "Char-Set": {"char-set"},
	"Pseudo-Random-Generator": {"make-pseudo-random-generator"}, "Continuation-Mark-Set": {"current-continuation-marks"},
}

func (b *bench) makeObject(t *types.Instance) (value.Value, bool) {
	if t.Class.Struct {
		if st := b.machine.BuiltinType(t.Class.Name); st != nil && len(st.Fields) == len(t.Class.Fields) {
			fields, ok := b.Values(b.FieldTypes(t))
			if ok {
				return value.NewStruct(st, fields...).Value(), true
			}
		}
		return value.False, false
	}
	if makers[t.Class.Name] == nil || b.making > 2 {
		return value.False, false
	}
	b.making++
	defer func() { b.making-- }()
	d := stdlib.Entry(typestest.Pick(b.Model, makers[t.Class.Name]...))
	fn := b.Parser.Decl(d)
	if p, ok := fn.(*types.Poly); ok {
		fn, _ = b.Instantiate(p, t.Args, nil)
	}
	// The last arrow that will do is the least likely to ask for such an object itself.
	arrows := slices.DeleteFunc(b.arrows(fn), func(a *types.Arrow) bool { return !b.SubResult(a.Result, types.Returns(t)) })
	if len(arrows) == 0 {
		return value.False, false
	}
	args, ok := b.arguments(arrows[len(arrows)-1])
	if !ok {
		return value.False, false
	}
	f, _ := b.link(d)
	values, fault := b.call(d, f, args, nil)
	return append(values, value.False)[0], fault == nil
}

// sample returns a random argument for v, the ith variable of its binder.
func (b *bench) sample(v *types.Var, i int) types.Type {
	switch v.Sort {
	case types.LabelSort:
		return b.Label(fmt.Sprint("label", i))
	case types.RowSort:
		return b.Parse(typestest.Pick(b.Model, "(Record [a : Byte])", "(Record [a : String] [z : Boolean])"))
	}
	return typestest.Pick(b.Model, b.Byte, b.String, b.Symbol, b.Boolean, b.Any, b.ListOf(b.Char))
}

// arrows returns those of the procedure type t, at random type arguments.
func (b *bench) arrows(t types.Type) []*types.Arrow {
	var arrows []*types.Arrow
	for _, f := range b.Callable(t) {
		switch f := f.(type) {
		case *types.Func:
			arrows = append(arrows, f.Arrows...)
		case *types.Poly:
			args := make([]types.Type, len(f.Vars))
			if f.Vars[len(args)-1].Dotted {
				args = make([]types.Type, len(args)-1+b.Rand.IntN(3))
			}
			for i := range args {
				args[i] = b.sample(f.Vars[min(i, len(f.Vars)-1)], i)
			}
			if instance, ok := b.Instantiate(f, args, nil); ok {
				arrows = append(arrows, b.arrows(instance)...)
			}
		}
	}
	return arrows
}

func (b *bench) arguments(a *types.Arrow) ([]value.Value, bool) {
	args, ok := b.Values(slices.Concat(a.Params, a.Optional[:b.Rand.IntN(len(a.Optional)+1)]))
	if ok && a.Rest != nil && len(args) == len(a.Params)+len(a.Optional) {
		var rest value.Value
		rest, ok = b.Value(a.Rest)
		items, _ := value.ListItems(rest)
		args = append(args, items...)
	}
	return args, ok
}

// keywords returns values for the required keywords of a and some of the others.
func (b *bench) keywords(a *types.Arrow) (names []*value.Symbol, args []value.Value) {
	for _, k := range a.Keywords {
		if v, ok := b.Value(k.Type); ok && (k.Required || b.Rand.IntN(2) == 0) {
			names, args = append(names, value.InternKeyword(k.Name)), append(args, v)
		}
	}
	return names, args
}

// call gives the values of f, which d declares, or why there are none. The last args go with the keywords.
func (b *bench) call(d *prim.Decl, f value.Value, args []value.Value, keywords []*value.Symbol) (values []value.Value, fault *value.Fault) {
	watched := func(m *vm.Machine, args vm.Args) (result value.Value) {
		switch {
		case keywords != nil:
			return m.TailCallKeywords(f, slices.Clone(args), keywords)
		case d.Fn == nil:
			return m.TailCall(f, slices.Clone(args)...)
		}
		if fault = value.Try(func() { result = d.Fn(m, args) }); fault != nil {
			panic(fault)
		}
		return result
	}
	outcome := b.machine.Run(vm.NewPrimitive(d.Name, value.Arity{Rest: true}, watched), args...)
	switch {
	case outcome.Failure != nil && outcome.Failure.Kind == diag.Internal:
		return nil, &value.Fault{Message: outcome.Failure.Title, WrongType: true}
	case fault == nil && (outcome.Failure != nil || outcome.Exited):
		return nil, &value.Fault{Kind: value.FaultOther}
	}
	return outcome.Values, fault
}

func TestDeclaredTypesFitArities(t *testing.T) {
	b := newBench(t)
	for _, d := range stdlib.All() {
		if d.Type == "" {
			continue
		}
		fn := b.Parser.Decl(d)
		if d.Fn == nil || types.HasError(fn) || fn == b.Procedure {
			continue
		}
		arrows := b.arrows(fn)
		if len(arrows) == 0 {
			t.Errorf("%s is a primitive, but has the type %s", d.Name, fn)
		}
		for _, a := range arrows {
			most := len(a.Params) + len(a.Optional)
			if b.Empty(b.Domain(a)) {
				continue // only a rule of the checker can accept a call
			}
			if len(a.Params) < d.Args || !d.Rest && (a.Rest != nil || most > d.Args+d.Opt) || len(a.Keywords) > 0 {
				t.Errorf("%s cannot take all that %s allows", d.Name, a)
			}
		}
	}
}

func TestPrimitivesObeyTheirTypes(t *testing.T) {
	b := newBench(t)
	var untried []string
	for _, d := range stdlib.All() {
		if d.Type == "" || exempt(d) {
			continue
		}
		v, ok := b.link(d)
		switch declared := b.Parser.Decl(d); {
		case !ok:
			untried = append(untried, d.Name)
		case !b.Holds(declared, v):
			t.Errorf("%s is %s, which is not %s", d.Name, printer.Brief(v), declared)
		case v.IsProcedure() && !b.exercise(d, v):
			untried = append(untried, d.Name)
		}
	}
	t.Log("not called:", untried)
	if len(untried) > len(stdlib.All())/25 {
		t.Errorf("%d procedures could not be called", len(untried))
	}
}

// exempt reports whether d takes long, or serves only library code, through whose own entries it is tested.
func exempt(d *prim.Decl) bool {
	return d.Name == "sleep" || d.Name == "collect-garbage" || strings.HasPrefix(d.Name, "%")
}

// exercise reports whether it found any arguments for d.
func (b *bench) exercise(d *prim.Decl, f value.Value) (tried bool) {
	for range 40 {
		b.Refuel()
		for _, a := range b.arrows(b.Parser.Decl(d)) {
			args, ok := b.arguments(a)
			if !ok {
				continue
			}
			tried = true
			before := printer.Brief(value.List(args...))
			keywords, named := b.keywords(a)
			values, fault := b.call(d, f, slices.Concat(args, named), keywords)
			switch {
			case fault != nil && fault.WrongType:
				b.t.Errorf("%s on %s: %s, though it is %s", d.Name, before, fault.Message, a)
			case fault == nil && !b.Delivers(a.Result, args, values):
				b.t.Errorf("%s on %s gave %s, though it is %s", d.Name, before, printer.Brief(value.List(values...)), a)
			case a.Rest == nil && !b.HoldsEach(a.Params, args[:len(a.Params)]):
				b.t.Errorf("%s on %s left %s, though it is %s", d.Name, before, printer.Brief(value.List(args...)), a)
			default:
				continue
			}
			return true
		}
	}
	return tried
}
