package compile

import (
	"github.com/tscheme/tscheme/expander/core"
	"github.com/tscheme/tscheme/stdlib"
	"github.com/tscheme/tscheme/stdlib/prim"
	"github.com/tscheme/tscheme/vm"
	"github.com/tscheme/tscheme/vm/value"
)

func newGlobal(name string) *variable {
	return &variable{name: name, global: &vm.Global{Name: name, Value: value.Undefined}}
}

// settle gives a global its value at compile time.
func (v *variable) settle(k *constant) { v.known, v.defined, v.global.Value = k, true, k.value }

// global returns the variable for a module-level or built-in one, linking the library as needed.
func (c *Compiler) global(v *core.Var) *variable {
	if v.Builtin != nil {
		return c.builtin(v.Builtin)
	}
	if v.Module != nil && v.Module.Library {
		c.library(v.Module)
	}
	g := c.globals[v]
	if g == nil {
		g = newGlobal(v.Name)
		g.mutable = v.Assigned || v.Module != nil && v.Module.Interactive
		c.globals[v] = g
	}
	return g
}

// builtin returns the variable for an entry of the library, linked.
func (c *Compiler) builtin(d *prim.Decl) *variable {
	g := c.unlinked(d)
	if g.global.Link != nil {
		g.global.Link = nil
		c.library(c.Library(d.Chunk))
	}
	return g
}

// unlinked is builtin, but leaves a chunk to be expanded and compiled when it is first used.
func (c *Compiler) unlinked(d *prim.Decl) *variable {
	if g := c.builtins[d]; g != nil {
		return g
	}
	g := newGlobal(d.Exported())
	c.builtins[d] = g
	switch {
	case d.Fn != nil:
		p := vm.AsPrimitive(vm.NewPrimitive(g.name, value.Arity{Required: d.Args, Optional: d.Opt, Rest: d.Rest}, c.m.Watched(g.name, d.Fn)))
		p.Open = true
		c.inlines[p] = inlinerFor(d.Name)
		g.settle(&constant{value: p.Value()})
	case d.Value != nil:
		g.settle(&constant{value: d.Value(c.m)})
	default:
		g.global.Link = func() value.Value {
			c.builtin(d)
			return c.starter()
		}
	}
	return g
}

// entry returns a primitive of the library that the compiler's own output calls.
func (c *Compiler) entry(name string) *constant {
	return c.builtin(stdlib.Entry(name)).known.(*constant)
}

// library compiles a chunk, once. It is run before the next module is.
func (c *Compiler) library(mod *core.Module) {
	if c.libraries[mod] {
		return
	}
	c.libraries[mod] = true
	listing := c.listing
	c.listing = nil
	thunks := c.module(mod)
	c.listing, c.starting = listing, append(c.starting, thunks...)
}

// module compiles the body of mod. A procedure whose definition cannot be
// seen to happen is defined at once; each other form gives a thunk.
func (c *Compiler) module(mod *core.Module) (thunks []value.Value) {
	l := &lowerer{Compiler: c, inLibrary: mod.Library, scope: &scope{module: mod}}
	l.in = l.activation("")
	b := l.lowerBody(mod.Body, nil, true)
	for _, e := range b.entries {
		if e.procedure != nil {
			c.function(e.value.(*lambda))
			if !e.procedure.late {
				e.procedure.global.Value = e.procedure.known.(*constant).value
				continue
			}
			e.value = e.procedure.known
		}
		if k, ok := e.value.(*constant); ok && len(e.vars) == 1 && !e.rest && !e.vars[0].late && !e.vars[0].mutable {
			e.vars[0].settle(k)
			continue
		}
		thunk := &lambda{site: e.site, clauses: []*clause{{code: newCode("module", value.Arity{}), body: e.bind(void())}}}
		if !e.defines {
			thunk.clauses[0].body = e.value
		}
		c.function(thunk)
		thunks = append(thunks, thunk.clauses[0].code.Procedure())
	}
	return thunks
}

// function runs the passes after lowering on a lambda that has no free variables.
func (c *Compiler) function(l *lambda) {
	contify(l, !c.NoOpt)
	analyse(l)
	c.generate(l, nil, nil)
}

// printed passes the values of a module-level expression to the printer, as the PLT dialects do.
func (l *lowerer) printed(n node, site *vm.Site) node {
	if _, ok := n.(*assign); ok {
		return n
	}
	results := &variable{name: "results"}
	args := []node{l.entry("%print-values"), &ref{results, site}}
	return &let{[]*variable{results}, true, n, l.apply(l.entry("apply"), args, site, core.AnyOperands), site}
}
