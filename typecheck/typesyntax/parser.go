// Package typesyntax turns types as they are written into types. It reads the
// syntax of the Typed Scheme paper, that of today's Typed Racket and tscheme's
// additions, and gives meaning to the forms that define types.
package typesyntax

import (
	"slices"
	"strings"

	"github.com/tscheme/tscheme/expander/core"
	"github.com/tscheme/tscheme/internal/diag"
	"github.com/tscheme/tscheme/stdlib/prim"
	"github.com/tscheme/tscheme/typecheck/types"
)

// A Host is what a Parser needs from the checker.
type Host struct {
	Report func(*diag.Diagnostic)
	// LibraryType finds a struct or alias that the built-in library defines, such as exn:fail; or gives nil.
	LibraryType func(name string) *core.TypeName
	// Refinement gives the type (Refinement predicate), or nil if none has been declared.
	Refinement func(predicate *core.Var) types.Type
}

// A Parser remembers the types that have been defined. Parsing the same
// expression again in the same scope gives the same type.
type Parser struct {
	u    *types.Universe
	host Host

	definitions map[core.Form]*definition
	structs     map[*types.Class]*core.DefineStruct
	opaques     map[*core.Var]*types.Opaque // by predicate
	binders     map[*core.TypeExpr][]*types.Var
	decls       map[*prim.Decl]types.Type
	erased      map[*types.Var]bool

	depth      int           // of calls from outside
	unfinished []*definition // mentioned since the outermost of those began
}

// New makes a Parser for the types of u.
func New(u *types.Universe, host Host) *Parser {
	return &Parser{
		u: u, host: host,
		definitions: make(map[core.Form]*definition),
		structs:     make(map[*types.Class]*core.DefineStruct),
		opaques:     make(map[*core.Var]*types.Opaque),
		binders:     make(map[*core.TypeExpr][]*types.Var),
		decls:       make(map[*prim.Decl]types.Type),
	}
}

// Type parses e. A faulty part is reported, and becomes the Error type.
func (p *Parser) Type(e *core.TypeExpr, scope *Scope) types.Type {
	defer p.enter()()
	return p.parse(e, scope)
}

// Result parses the annotation of a result, which may be (Values T ...) or AnyValues.
func (p *Parser) Result(e *core.TypeExpr, scope *Scope) types.Result {
	defer p.enter()()
	return p.result(e, scope)
}

// Rest parses the annotation of a rest parameter, and returns the type of the whole list.
func (p *Parser) Rest(e *core.TypeExpr, scope *Scope) types.Type { return p.Type(e, scope) }

// Arguments parses the list of types of an inst. If it ends in T * or T ... a, rest is the type of that list.
func (p *Parser) Arguments(e *core.TypeExpr, scope *Scope) (args []types.Type, rest types.Type) {
	defer p.enter()()
	items, rest := p.splitRest(e.Items, scope)
	for _, item := range items {
		args = append(args, p.argument(item, types.Undecided, scope))
	}
	return args, rest
}

// Erase makes each later mention of v mean ?, and reports whether that is a change.
func (p *Parser) Erase(v *types.Var) bool {
	written := false
	for _, vars := range p.binders {
		written = written || slices.Contains(vars, v)
	}
	if !written || v.Dotted || v.Sort == types.RowSort || v.Sort == types.LabelSort || p.erased[v] {
		return false
	}
	if p.erased == nil {
		p.erased = make(map[*types.Var]bool)
	}
	p.erased[v] = true
	return true
}

// Vars parses a list of type variables, (a b ...).
func (p *Parser) Vars(e *core.TypeExpr) []*types.Var {
	if e == nil {
		return nil
	}
	vars, ok := p.binders[e]
	if ok {
		return vars
	}
	if e.Shape != core.TypeList || e.Tail != nil {
		p.malformed(e, "type variables come in a list, as in (a b)")
	}
	for i, item := range e.Items {
		switch {
		case isMarker(item, "...") && i > 0 && i == len(e.Items)-1:
		case isMarker(item, "..."):
			p.malformed(item, "only the last type variable may be followed by ...")
		case item.Shape != core.TypeIdent:
			p.malformed(item, "a type variable must be a name")
		case slices.ContainsFunc(vars, func(v *types.Var) bool { return v.Name == item.Name }):
			p.malformed(item, "the type variable "+item.Name+" is bound twice")
		default:
			vars = append(vars, p.u.NewVar(item.Name, i == len(e.Items)-2 && isMarker(e.Items[i+1], "...")))
		}
	}
	p.binders[e] = vars
	return vars
}

// refuse reports d, and returns the type of a faulty expression.
func (p *Parser) refuse(d *diag.Diagnostic) types.Type {
	p.host.Report(d)
	return p.u.Error
}

func (p *Parser) malformed(e *core.TypeExpr, title string) types.Type {
	return p.refuse(fault(MalformedType, e, title))
}

// misuse reports a form that is not written as usage shows.
func (p *Parser) misuse(e *core.TypeExpr, usage string) types.Type {
	return p.refuse(fault(MalformedType, e, "this "+e.Items[0].Name+" type is malformed").WithHint("write " + usage))
}

func fault(code diag.Code, e *core.TypeExpr, title string) *diag.Diagnostic {
	return diag.New(diag.Type, code, e.Span, title)
}

// isMarker reports whether e is one of these built-in words, and not a type that the program has so named.
func isMarker(e *core.TypeExpr, names ...string) bool {
	return e.Shape == core.TypeIdent && (e.Type == nil || e.Type.Builtin) && slices.Contains(names, builtinName(e))
}

func builtinName(e *core.TypeExpr) string {
	if e.Type != nil && e.Type.Builtin {
		return e.Type.Name
	}
	return e.Name
}

func keywordOf(e *core.TypeExpr) (string, bool) {
	if e.Shape == core.TypeLiteral {
		if k := e.Datum.AsKeyword(); k != nil {
			return k.Name, true
		}
	}
	return "", false
}

func (p *Parser) parse(e *core.TypeExpr, scope *Scope) types.Type {
	switch e.Shape {
	case core.TypeIdent:
		return p.name(e, scope)
	case core.TypeLiteral:
		if name, ok := keywordOf(e); ok {
			return p.refuse(fault(MalformedType, e, "a keyword is not a type").WithHint("the type of that keyword is '#:" + name))
		}
		return p.u.TypeOf(e.Datum)
	case core.TypeStarred:
		return p.u.ListWithTail(p.sequence(e.Items, scope))
	}
	switch {
	case e.Tail != nil:
		return p.refuse(fault(MalformedType, e, "a type cannot be a dotted pair").WithHint("the type of a pair is (Pairof A B)"))
	case len(e.Items) == 0:
		return p.u.Null
	}
	return p.compound(e, scope)
}

func (p *Parser) each(es []*core.TypeExpr, scope *Scope) []types.Type {
	ts := make([]types.Type, len(es))
	for i, e := range es {
		ts[i] = p.parse(e, scope)
	}
	return ts
}

// defined returns the definition that the identifier e names, or nil if it names a built-in or nothing.
func (p *Parser) defined(e *core.TypeExpr) *definition {
	name := e.Type
	if name == nil && !IsBuiltin(e.Name) && p.host.LibraryType != nil {
		name = p.host.LibraryType(e.Name)
	}
	if name == nil || name.Def == nil {
		return nil
	}
	return p.definitionOf(name.Def)
}

func (p *Parser) name(e *core.TypeExpr, scope *Scope) types.Type {
	if bound := scope.lookup(e.Name); bound != nil {
		if bound.several {
			return p.refuse(fault(MalformedType, e, e.Name+" stands for several types, so it must be followed by dots").
				WithHint("write " + e.Name + " ... " + e.Name))
		}
		if p.erased[bound.v] {
			return p.u.Unknown
		}
		return p.variable(e, types.TypeSort, scope)
	}
	if target := p.constructorNamed(e); target != nil && target != e {
		here := *target
		here.Span = e.Span
		return p.name(&here, nil)
	}
	if d := p.defined(e); d != nil {
		return p.bare(e, d)
	}
	name := builtinName(e)
	if t := p.u.Base(name); t != nil {
		return t
	}
	switch {
	case name == "AnyValues":
		return p.malformed(e, "AnyValues can only be the result of a function")
	case name == "->" || name == "→" || name == "*" || name == "...":
		return p.malformed(e, name+" is out of place here")
	case IsBuiltin(name):
		return p.refuse(fault(TypeArguments, e, name+" is not a type until it is applied").WithHint("write (" + name + " …)"))
	}
	return p.unbound(e, scope)
}

// The parts of Typed Racket that tscheme lacks, with a space on each side of every name.
const unsupportedNames = " Class Object Instance Row ClassTop Unit UnitTop Thread Thread-Group Thread-Cellof ThreadCellTop " +
	"Channelof ChannelTop Async-Channelof Async-ChannelTop Evtof Semaphore FSemaphore Futureof Place Place-Channel " +
	"Custodian Custodian-Boxof Will-Executor Security-Guard Subprocess TCP-Listener UDP-Socket Logger Log-Receiver " +
	"ExtFlonum ExtFlVector Refine Some Prefab PrefabTop Struct-Property Has-Struct-Property Read-Table " +
	"Self Thread-CellTop Bytes-Converter Compiled-Expression Compiled-Module-Expression Impersonator-Property Internal-Definition-Context " +
	"Log-Level Module-Path-Index Resolved-Module-Path Pretty-Print-Style-Table Special-Comment Unquoted-Printing-String Variable-Reference " +
	"Positive-ExtFlonum Negative-ExtFlonum Nonnegative-ExtFlonum Nonpositive-ExtFlonum " +
	"ExtFlonum-Zero ExtFlonum-Positive-Zero ExtFlonum-Negative-Zero ExtFlonum-Nan "

func (p *Parser) unbound(e *core.TypeExpr, scope *Scope) types.Type {
	if strings.Contains(unsupportedNames, " "+e.Name+" ") {
		return p.refuse(fault(UnsupportedType, e, "tscheme does not support the type "+e.Name))
	}
	d := fault(UnboundType, e, "there is no type named "+e.Name)
	candidates := Names()
	for bound := range scope.entries() {
		candidates = append(candidates, bound.name)
	}
	for _, def := range p.definitions {
		candidates = append(candidates, def.name)
	}
	switch nearest := diag.Nearest(e.Name, slices.Values(candidates)); {
	case len([]rune(e.Name)) == 1:
		d.WithHint("a type variable must be bound, as in (All (" + e.Name + ") …)")
	case nearest != "":
		d.WithHint("did you mean " + nearest + "?")
	case e.Var != nil:
		d.WithNote(e.Name + " is a variable, not a type")
	}
	return p.refuse(d)
}

// sequence parses types that may end in T * or T ... a. It returns that end as the type of a list, or nil.
func (p *Parser) sequence(items []*core.TypeExpr, scope *Scope) (fixed []types.Type, rest types.Type) {
	items, rest = p.splitRest(items, scope)
	return p.each(items, scope), rest
}

func (p *Parser) splitRest(items []*core.TypeExpr, scope *Scope) ([]*core.TypeExpr, types.Type) {
	n := len(items)
	switch {
	case n < 2:
	case isMarker(items[n-1], "*"):
		return items[:n-2], p.u.ListOf(p.parse(items[n-2], scope))
	case n > 2 && isMarker(items[n-2], "...") && items[n-1].Shape == core.TypeIdent:
		return items[:n-3], p.dotted(items[n-3], items[n-1], items[n-1].Name, scope)
	case items[n-1].Shape == core.TypeIdent && strings.HasPrefix(items[n-1].Name, "..."):
		return items[:n-2], p.dotted(items[n-2], items[n-1], items[n-1].Name[len("..."):], scope)
	}
	return items, nil
}

// dotted parses pattern ... name. With no name, it means the nearest dotted variable.
func (p *Parser) dotted(pattern, at *core.TypeExpr, name string, scope *Scope) types.Type {
	bound := scope.lookup(name)
	for e := range scope.entries() {
		if name == "" && bound == nil && e.v.Dotted {
			bound = e
		}
	}
	if bound == nil || !bound.v.Dotted {
		return p.refuse(fault(MalformedType, at, "dots must be followed by a type variable that was bound with dots").
			WithHint("write (All (a ...) (-> a ... a Any)), or T * for any number of one type"))
	}
	return p.u.Dotted(p.parse(pattern, scope.Bind(bound.name, bound.v)), bound.v)
}
