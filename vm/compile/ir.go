package compile

import (
	"github.com/tscheme/tscheme/vm"
	"github.com/tscheme/tscheme/vm/value"
)

// A node is an expression of the compiler's own language, in which definitions
// have become let and fix, and calls of primitives are told from other calls.
// Apart from a constant, a node occurs once in a tree.
type node interface {
	// children visits the nodes directly inside, in order of evaluation.
	// Those that give this node's result are in tail position.
	children(visit func(child node, tail bool))
}

type constant struct {
	value  value.Value
	source *inlinable // for a module's procedure
}

type ref struct {
	v    *variable
	site *vm.Site
}

// An assign is set!, or the definition of a variable that exists beforehand.
type assign struct {
	v       *variable
	value   node
	defines bool
	site    *vm.Site
}

type branch struct{ test, then, otherwise node }

type sequence struct{ first, then node }

// A let binds the values of one expression. If rest is set, the last variable takes a list.
type let struct {
	vars        []*variable
	rest        bool
	value, body node
	site        *vm.Site
}

// A fix binds variables to their lambdas, recursively.
type fix struct {
	vars []*variable
	body node
}

type lambda struct {
	clauses []*clause
	site    *vm.Site
	source  *inlinable     // nil for a Loop or a Join
	own     *vm.Activation // nil if backtraces show it as part of what encloses it

	// Found by contify.
	returns continuation
	label   *label  // set if it has become a place to jump to
	host    *lambda // which then holds its code

	free orderedSet // found by analyse
}

type clause struct {
	code   *vm.Code
	params []*variable
	body   node
}

type call struct {
	fn       node
	args     []node
	keywords []*value.Symbol // nil, or for each argument its keyword or nil
	site     *vm.Site

	// Found by contify.
	returns *continuation
	in      *lambda
	hosts   bool // it is the one entry to a label, whose code goes here
}

// A primitive is a direct call, with the right number of arguments, of a procedure in Go.
type primitive struct {
	p      *vm.Primitive
	args   []node
	site   *vm.Site
	simple bool // see inliner
}

// An operation is a primitive that the machine does in line. Its instruction lacks only the registers.
type operation struct {
	in     vm.Instruction
	args   []node
	rotate bool // the instruction takes the last argument as its first operand
}

// A values node gives any number of results but one. Its fallback is the primitive.
type values struct{ primitive }

// An escape is call/ec or call/cc of a lambda. If the continuation is only
// called, and from the lambda's own frame, the calls are jumps.
type escape struct {
	primitive
	receiver *lambda
	inline   bool
}

// A variable is a local or a global.
type variable struct {
	name   string
	global *vm.Global

	// Found while lowering.
	mutable bool
	late    bool       // it may be used before its definition has run
	defined bool       // whatever is lowered from now on runs after its definition
	known   node       // a constant, or a ref to another variable, that it always equals
	lambda  *lambda    // if a fix binds it
	source  *inlinable // of that lambda
	entry   *entry     // its definition, while the enclosing body is being lowered

	// Found by contify.
	refs  int
	calls []*call // the refs that are calls with a plain list of the right number of arguments
	exit  *label  // for the continuation of an inline escape

	// Found by analyse.
	owner *lambda
	boxed bool

	// Chosen by the generator.
	register int32
	extra    []*variable // for a lifted procedure, the free variables that its callers pass
	lifted   bool
}

// inRegister reports whether the variable's place holds its value, not a cell, and needs no check.
func (v *variable) inRegister() bool {
	_, isConstant := v.known.(*constant)
	return v.global == nil && !v.boxed && !v.late && !isConstant
}

// plain reports whether the lambda has one clause, with only required parameters.
func (l *lambda) plain() bool {
	return len(l.clauses) == 1 && l.clauses[0].code.Parameters() == l.clauses[0].code.Arity.Required
}

// label returns the label that a call jumps to, or nil.
func (n *call) label() *label {
	switch r, ok := n.fn.(*ref); {
	case !ok:
		return nil
	case r.v.lambda != nil:
		return r.v.lambda.label
	default:
		return r.v.exit
	}
}

func visitAll(nodes []node, visit func(node, bool)) {
	for _, n := range nodes {
		visit(n, false)
	}
}

func (*constant) children(func(node, bool))          {}
func (*ref) children(func(node, bool))               {}
func (n *assign) children(visit func(node, bool))    { visit(n.value, false) }
func (n *primitive) children(visit func(node, bool)) { visitAll(n.args, visit) }
func (n *operation) children(visit func(node, bool)) { visitAll(n.args, visit) }

func (n *branch) children(visit func(node, bool)) {
	visit(n.test, false)
	visit(n.then, true)
	visit(n.otherwise, true)
}

func (n *sequence) children(visit func(node, bool)) {
	visit(n.first, false)
	visit(n.then, true)
}

func (n *let) children(visit func(node, bool)) {
	visit(n.value, false)
	visit(n.body, true)
}

func (n *fix) children(visit func(node, bool)) {
	visit(n.body, true)
	for _, v := range n.vars {
		visit(v.lambda, v.lambda.label != nil)
	}
}

func (n *lambda) children(visit func(node, bool)) {
	for _, c := range n.clauses {
		visit(c.body, true)
	}
}

func (n *call) children(visit func(node, bool)) {
	visit(n.fn, false)
	visitAll(n.args, visit)
	if n.hosts {
		visit(n.fn.(*ref).v.lambda, true)
	}
}

func (n *escape) children(visit func(node, bool)) { visit(n.receiver, n.inline) }

// contains reports whether found holds of some node in the trees. To bound
// its cost it says so too of trees that are large, which is the safe answer.
func contains(trees []node, found func(node) bool) bool {
	budget := 200
	var search func(n node, _ bool)
	search = func(n node, _ bool) {
		if budget--; budget > 0 && found(n) {
			budget = 0
		}
		if budget > 0 {
			n.children(search)
		}
	}
	for i := 0; i < len(trees) && budget > 0; i++ {
		search(trees[i], false)
	}
	return budget <= 0
}

// An orderedSet of variables keeps the bytecode the same from run to run.
type orderedSet struct {
	items []*variable
	index map[*variable]int
}

// add reports whether v is new.
func (s *orderedSet) add(v *variable) bool {
	if _, ok := s.index[v]; ok {
		return false
	}
	if s.index == nil {
		s.index = make(map[*variable]int)
	}
	s.index[v] = len(s.items)
	s.items = append(s.items, v)
	return true
}
