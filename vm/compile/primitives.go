package compile

import (
	"strings"

	"github.com/tscheme/tscheme/expander/core"
	"github.com/tscheme/tscheme/vm"
	"github.com/tscheme/tscheme/vm/value"
)

// An inliner says what the compiler knows of a primitive.
type inliner struct {
	// rewrite returns a better node for a call, or nil. It may be nil itself.
	rewrite rewriter
	// simple means that the primitive has one result, and never takes its continuation.
	simple bool
	// folds means that it also has no effect, and so can be applied now to numbers and other atoms.
	folds bool
}

type rewriter func(l *lowerer, call *primitive, operands core.Operands) node

func (l *lowerer) primitiveCall(n *primitive, operands core.Operands) node {
	n.site.Primitive = n.p
	if l.NoOpt {
		return n
	}
	if n.p.IsCheck() {
		return &operation{in: vm.Instruction{Op: vm.OpCheck, Constant: n.p.Value(), Site: n.site}, args: n.args}
	}
	known := l.inlines[n.p]
	if known.folds {
		if k := l.fold(n); k != nil {
			return k
		}
	}
	if known.rewrite != nil {
		if better := known.rewrite(l, n, operands); better != nil {
			return better
		}
	}
	n.simple = known.simple || known.folds
	return n
}

// atomic are the kinds of value that have no parts to mutate, and are quick to compute with.
const atomic = 1<<value.KindFixnum | 1<<value.KindFlonum | 1<<value.KindBoolean | 1<<value.KindNull |
	1<<value.KindVoid | 1<<value.KindChar | 1<<value.KindSymbol

func (l *lowerer) fold(n *primitive) node {
	args := make(vm.Args, len(n.args))
	for i, arg := range n.args {
		k, ok := arg.(*constant)
		if !ok || atomic>>k.value.Kind()&1 == 0 {
			return nil
		}
		args[i] = k.value
	}
	if result, ok := n.p.Fold(l.m, args); ok && atomic>>result.Kind()&1 != 0 {
		return &constant{value: result}
	}
	return nil
}

// inlinerFor returns what is known of the library's entry with this name.
func inlinerFor(name string) inliner {
	if rewrite := numeric(strings.TrimPrefix(name, "unsafe-")); rewrite != nil {
		return inliner{rewrite: rewrite, folds: true}
	}
	if rewrite := predicate(name); rewrite != nil {
		return inliner{rewrite: rewrite, folds: true}
	}
	if rewrite := accessor(name); rewrite != nil {
		return inliner{rewrite: rewrite, simple: true}
	}
	switch strings.TrimPrefix(name, "unsafe-") {
	case "void", "sin", "cos", "atan", "exp", "log", "log@r7rs", "floor", "round",
		"truncate", "exact", "inexact->exact", "fx->fl", "flabs",
		"fx*", "fxand", "fxquotient", "fxmodulo", "integer->char", "integer?", "real?", "list?", "fixnum?", "gcd":
		return inliner{folds: true}
	case "flvector-ref", "flvector-set!", "flvector-length", "fxvector-ref", "fxvector-set!", "string-set!", "length",
		"memq", "assq", "reverse", "append", "vector", "make-vector", "string=?", "%expect-list", "expt", "expt@r7rs":
		return inliner{simple: true}
	case "%record":
		return inliner{rewrite: recordLiteral}
	case "record-ref":
		return inliner{rewrite: selection, simple: true}
	case "values":
		return inliner{rewrite: multipleValues}
	case "call-with-values":
		return inliner{rewrite: callWithValues}
	case "call/cc", "call-with-current-continuation", "call/ec", "call-with-escape-continuation":
		return inliner{rewrite: callWithEscape}
	case "%expect-procedure", "%expect-traversal":
		return inliner{rewrite: expectProcedure, simple: true}
	}
	return inliner{}
}

func (n *primitive) operation(op vm.Op, args ...node) *operation {
	return &operation{in: vm.Instruction{Op: op, Site: n.site}, args: args}
}

func (n *primitive) withConstant(op vm.Op, arg node, k value.Value) *operation {
	o := n.operation(op, arg)
	o.in.Constant = k
	return o
}

func not(test node) node {
	if k, ok := test.(*constant); ok {
		return boolean(!k.value.IsTrue())
	}
	return &branch{test, boolean(false), boolean(true)}
}

// direct is for a primitive that is one operation when it has this many arguments.
func direct(op vm.Op, arguments int) rewriter {
	return func(_ *lowerer, n *primitive, _ core.Operands) node {
		if len(n.args) != arguments {
			return nil
		}
		return n.operation(op, n.args...)
	}
}

func negated(r rewriter) rewriter {
	return func(l *lowerer, n *primitive, operands core.Operands) node {
		if test := r(l, n, operands); test != nil {
			return not(test)
		}
		return nil
	}
}

func predicate(name string) rewriter {
	switch name {
	case "not", "false?":
		return func(_ *lowerer, n *primitive, _ core.Operands) node { return not(n.args[0]) }
	case "null?", "empty?":
		return isConstant(value.Null)
	case "void?":
		return isConstant(value.Void)
	case "eof-object?":
		return isConstant(value.EOF)
	case "pair?", "cons?":
		return direct(vm.OpIfPair, 1)
	case "not-pair?":
		return negated(direct(vm.OpIfPair, 1))
	case "eq?":
		return equivalence(vm.OpIfEq)
	case "eqv?":
		return equivalence(vm.OpIfEqv)
	case "equal?":
		return equivalence(vm.OpIfEqual)
	case "char=?", "unsafe-char=?":
		return sameCharacter
	case "procedure?":
		return func(_ *lowerer, n *primitive, _ core.Operands) node {
			if _, fresh := n.args[0].(*lambda); !fresh && isKnownProcedure(n.args[0]) {
				return boolean(true)
			}
			return nil
		}
	case "symbol?":
		return hasKind(1 << value.KindSymbol)
	case "keyword?":
		return hasKind(1 << value.KindKeyword)
	case "string?":
		return hasKind(1 << value.KindString)
	case "char?":
		return hasKind(1 << value.KindChar)
	case "boolean?":
		return hasKind(1 << value.KindBoolean)
	case "vector?":
		return hasKind(1 << value.KindVector)
	case "box?":
		return hasKind(1 << value.KindBox)
	case "bytes?", "bytevector?":
		return hasKind(1 << value.KindBytes)
	case "record?":
		return hasKind(1 << value.KindRecord)
	case "flonum?":
		return hasKind(1 << value.KindFlonum)
	case "exact-integer?":
		return hasKind(1<<value.KindFixnum | 1<<value.KindBignum)
	case "real?":
		return hasKind(1<<value.KindComplex - 1)
	case "number?", "complex?":
		return hasKind(1<<(value.KindComplex+1) - 1)
	}
	return nil
}

func isConstant(k value.Value) rewriter {
	return func(_ *lowerer, n *primitive, _ core.Operands) node {
		if o, ok := n.args[0].(*operation); ok && o.in.Op == vm.OpCons {
			return then(o, boolean(false))
		}
		return n.withConstant(vm.OpIfEqK, n.args[0], k)
	}
}

func hasKind(kinds int32) rewriter {
	return func(_ *lowerer, n *primitive, _ core.Operands) node {
		o := n.operation(vm.OpIfKind, n.args[0])
		o.in.B = kinds
		return o
	}
}

// equivalence is for eq?, eqv? and equal?, which all agree on most atoms.
func equivalence(op vm.Op) rewriter {
	return func(_ *lowerer, n *primitive, _ core.Operands) node {
		if len(n.args) != 2 {
			return nil
		}
		for i, arg := range n.args {
			if k, ok := arg.(*constant); ok && (op == vm.OpIfEq || atomic>>k.value.Kind()&1 != 0 && !k.value.IsFlonum()) {
				return n.withConstant(vm.OpIfEqK, n.args[1-i], k.value)
			}
		}
		return n.operation(op, n.args...)
	}
}

func sameCharacter(_ *lowerer, n *primitive, _ core.Operands) node {
	if len(n.args) != 2 {
		return nil
	}
	if k, ok := n.args[1].(*constant); ok && k.value.IsChar() {
		return n.withConstant(vm.OpIfCharSameK, n.args[0], k.value)
	}
	return n.operation(vm.OpIfCharSame, n.args...)
}

func accessor(name string) rewriter {
	switch strings.Replace(strings.TrimPrefix(name, "unsafe-"), "*", "", 1) {
	case "car":
		return direct(vm.OpCar, 1)
	case "cdr":
		return direct(vm.OpCdr, 1)
	case "cadr":
		return direct(vm.OpCadr, 1)
	case "cddr":
		return direct(vm.OpCddr, 1)
	case "first":
		return direct(vm.OpFirst, 1)
	case "rest":
		return direct(vm.OpRest, 1)
	case "set-car!":
		return direct(vm.OpSetCar, 2)
	case "set-cdr!":
		return direct(vm.OpSetCdr, 2)
	case "vector-ref":
		return func(_ *lowerer, n *primitive, _ core.Operands) node {
			if k, ok := n.args[1].(*constant); ok && k.value.IsFixnum() {
				return n.withConstant(vm.OpVectorRefK, n.args[0], k.value)
			}
			return n.operation(vm.OpVectorRef, n.args...)
		}
	case "vector-set!":
		return direct(vm.OpVectorSet, 3)
	case "vector-length":
		return direct(vm.OpVectorLength, 1)
	case "string-ref":
		return direct(vm.OpStringRef, 2)
	case "string-length":
		return direct(vm.OpStringLength, 1)
	case "char->integer":
		return direct(vm.OpCharCode, 1)
	case "bytes-ref", "bytevector-u8-ref":
		return direct(vm.OpBytesRef, 2)
	case "bytes-set!", "bytevector-u8-set!":
		return direct(vm.OpBytesSet, 3)
	case "unbox":
		return direct(vm.OpUnbox, 1)
	case "set-box!":
		return direct(vm.OpSetBox, 2)
	}
	switch steps := strings.TrimSuffix(strings.TrimPrefix(name, "c"), "r"); {
	case name == "cons":
		return direct(vm.OpCons, 2)
	case name == "list":
		return shortList
	case len(steps) == len(name)-2 && len(steps) > 1 && strings.Trim(steps, "ad") == "":
		return path(steps)
	}
	return nil
}

// path is for caddr and its kin.
func path(steps string) rewriter {
	return func(_ *lowerer, n *primitive, _ core.Operands) node {
		o := n.operation(vm.OpPath, n.args[0])
		o.in.C = 1
		for _, step := range steps {
			if o.in.C <<= 1; step == 'd' {
				o.in.C |= 1
			}
		}
		return o
	}
}

func shortList(_ *lowerer, n *primitive, _ core.Operands) node {
	if len(n.args) > 2 {
		return nil
	}
	return listOf(n.args, n.site)
}

func multipleValues(_ *lowerer, n *primitive, _ core.Operands) node {
	if len(n.args) == 1 {
		return n.args[0]
	}
	return &values{*n}
}

// callWithValues makes a let of a call whose producer and consumer are both written in place.
func callWithValues(_ *lowerer, n *primitive, _ core.Operands) node {
	producer, ok := n.args[0].(*lambda)
	consumer, ok2 := n.args[1].(*lambda)
	if !ok || !ok2 || !producer.plain() || len(producer.clauses[0].params) > 0 || len(consumer.clauses) != 1 {
		return nil
	}
	c := consumer.clauses[0]
	if c.code.Arity.Optional != 0 || len(c.code.Arity.Keywords) > 0 {
		return nil
	}
	producer.inlinedAt(n.site)
	consumer.inlinedAt(n.site)
	return &let{c.params, c.code.Arity.Rest, producer.clauses[0].body, c.body, n.site}
}

func callWithEscape(_ *lowerer, n *primitive, _ core.Operands) node {
	if receiver, ok := n.args[0].(*lambda); ok && len(n.args) == 1 && receiver.plain() && len(receiver.clauses[0].params) == 1 {
		return &escape{primitive: *n, receiver: receiver}
	}
	return nil
}

// expectProcedure drops the library's test of a callback that is known to be one, so that it need not escape.
func expectProcedure(l *lowerer, n *primitive, _ core.Operands) node {
	if _, fresh := n.args[1].(*lambda); fresh || !isKnownProcedure(n.args[1]) {
		return nil
	}
	if len(n.args) == 2 {
		return then(n.args[0], void())
	}
	return l.apply(l.entry("%expect-list"), []node{n.args[0], n.args[2]}, n.site, core.AnyOperands)
}
