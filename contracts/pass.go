// Package contracts keeps the promise that typed code never holds a value that
// contradicts its type. It turns types into the contracts of package monitor, and
// rewrites each module so that they are applied wherever a value crosses between
// typed and untyped code. Between typed modules nothing is added.
package contracts

import (
	"slices"

	"github.com/tscheme/tscheme/contracts/monitor"
	"github.com/tscheme/tscheme/expander/core"
	"github.com/tscheme/tscheme/internal/diag"
	"github.com/tscheme/tscheme/internal/source"
	"github.com/tscheme/tscheme/typecheck"
	"github.com/tscheme/tscheme/typecheck/types"
	"github.com/tscheme/tscheme/vm"
	"github.com/tscheme/tscheme/vm/value"
)

// Options configure a Pass. Its functions are called as the program runs.
type Options struct {
	// Profile counts the crossings of each boundary, for Report.
	Profile bool
	// Value returns the value of a module-level variable, if it has one yet.
	Value func(m *vm.Machine, v *core.Var) (value.Value, bool)
	// Library returns the value of an entry of the built-in library.
	Library func(m *vm.Machine, fullName string) value.Value
}

// A Pass rewrites the modules of one engine.
type Pass struct {
	checker *typecheck.Checker
	options Options
	monitor *monitor.Monitor
	made    *generator // nil until a contract is needed

	sources    map[*core.Var]*core.Var    // what each typed import, and each guarded export, stands for
	aliases    map[*core.Var]bool         // the typed imports that need no check
	imports    map[*core.Var]*crossing    // the others
	procedures map[*core.Var]*core.Lambda // of module-level definitions
	simple     map[returning]bool         // see returnsSimply
	unsafe     map[*core.Var]bool         // provided with no contract
	fickle     []*core.Var                // the opaque and refinement predicates that could change their answers
	boundaries []*monitor.Boundary        // kept only for a profile
}

// New makes a Pass for the modules that checker checks.
func New(checker *typecheck.Checker, options Options) *Pass {
	return &Pass{
		checker: checker, options: options,
		monitor: &monitor.Monitor{Library: options.Library, Profile: options.Profile},
		sources: map[*core.Var]*core.Var{}, aliases: map[*core.Var]bool{}, imports: map[*core.Var]*crossing{},
		procedures: map[*core.Var]*core.Lambda{}, simple: map[returning]bool{}, unsafe: map[*core.Var]bool{},
	}
}

func (p *Pass) generator() *generator {
	if p.made == nil {
		p.made = newGenerator(p)
	}
	return p.made
}

// boundary completes b.
func (p *Pass) boundary(b monitor.Boundary) *monitor.Boundary {
	b.Monitor = p.monitor
	if p.options.Profile {
		p.boundaries = append(p.boundaries, &b)
	}
	return &b
}

// A rewriter is the pass over one module.
type rewriter struct {
	*Pass
	module   *core.Module
	exports  map[*core.Var]*export // the typed variables that an untyped module uses
	tails    map[*core.Cast]bool   // the casts in tail position
	prologue []core.Form
	problems diag.List
}

// Rewrite adds the checks that m needs, and removes its Cast, Predicate and
// TypedImport forms. The checker has accepted m, and its imports are rewritten.
func (p *Pass) Rewrite(m *core.Module) diag.List {
	r := &rewriter{Pass: p, module: m, exports: map[*core.Var]*export{}, tails: map[*core.Cast]bool{}}
	for _, e := range m.Exports {
		if e.Unsafe {
			p.unsafe[e.Var] = true
		}
	}
	r.noteProcedures()
	r.noteImports()
	body := r.forms(m.Body)
	m.Body = append(r.prologue, body...)
	return r.problems
}

// forms rewrites the definitions and expressions of a module or block.
func (r *rewriter) forms(forms []core.Form) []core.Form {
	rewritten := make([]core.Form, 0, len(forms))
	refined := r.refinements(forms)
	for _, f := range forms {
		switch f := f.(type) {
		case core.Expr:
			r.expr(&f)
			rewritten = append(rewritten, f)
		case *core.TypedImport:
			rewritten = append(rewritten, r.typedImport(f))
		case *core.DefineStruct:
			core.Children(f, r.expr)
			rewritten = append(append(rewritten, f), r.structure(f)...)
		case *core.Define:
			r.expr(&f.Value)
			rewritten = append(rewritten, f)
			for _, v := range f.Vars {
				if slices.Contains(refined, v) {
					rewritten = append(rewritten, r.bindWitness(v))
				}
			}
		default:
			rewritten = append(rewritten, f)
		}
	}
	return rewritten
}

func (r *rewriter) expr(slot *core.Expr) {
	switch e := (*slot).(type) {
	case *core.Ref:
		*slot = r.reference(e)
	case *core.App:
		*slot = r.call(e)
	case *core.If:
		r.trapDeadBranches(e)
		core.Children(e, r.expr)
	case *core.Block:
		e.Forms = r.forms(e.Forms)
		r.expr(&e.Result)
	case *core.Lambda:
		for _, clause := range e.Clauses {
			r.noteTails(clause.Body)
		}
		core.Children(e, r.expr)
	case *core.Loop:
		r.noteTails(e.Body)
		core.Children(e, r.expr)
	case *core.Cast:
		*slot = r.cast(e)
	case *core.Predicate:
		*slot = r.predicate(e)
	default:
		core.Children(e, r.expr)
	}
}

// reference returns what to evaluate in place of ref.
func (r *rewriter) reference(ref *core.Ref) core.Expr {
	if !r.module.Checked() {
		return r.exported(ref)
	}
	if ref.Var = r.resolve(ref.Var); ref.Var.Builtin == nil {
		return r.prefabTest(ref)
	}
	if r.checker.Freezes(ref) {
		return r.freezingTest(ref)
	}
	if leak := r.leak(ref); leak != nil {
		return applyCheck(leak.site, "protected", ref)
	}
	if typecheck.KeepsArguments(ref.Var) {
		r.problems.Add(diag.Newf(diag.Type, codeNoContract, ref.Span, "typed code can only call %s directly", ref.Var.Name).
			WithNote("untyped code can fetch what it is given, so each argument needs a contract for its own type").
			WithHint("call it inside a lambda"))
	}
	return r.sharedState(ref)
}

// refuse reports that what crosses at span has no contract.
func (r *rewriter) refuse(span source.Span, subject string, whole types.Type, o *obstacle) *diag.Diagnostic {
	d := diag.Newf(diag.Type, codeNoContract, span, "%s, because no run-time check can enforce %s", subject, o.part)
	if o.part != whole && o.part != r.checker.Universe().Unfold(whole) {
		d.WithNote("that is part of " + whole.String())
	}
	return r.problems.Add(d.WithNote(o.reason))
}

func at(e core.Form) core.At { return core.At{Span: e.Pos()} }

// applyConstant returns the call of the procedure value f.
func applyConstant(where core.At, f value.Value, args ...core.Expr) *core.App {
	return &core.App{At: where, Fn: &core.Quote{At: where, Value: f}, Args: args}
}

// applyCheck returns e, taken through site. The name is what the expand command shows.
func applyCheck(site *monitor.Site, name string, e core.Expr) core.Expr {
	if site == nil {
		return e
	}
	if constant, ok := e.(*core.Quote); ok && site.Accepts(constant.Value) {
		return e
	}
	return applyConstant(at(e), site.Check("<"+name+">"), e)
}
