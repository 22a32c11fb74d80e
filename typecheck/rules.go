package typecheck

// Some built-ins do more than any written type can say. Each has a rule, which
// handles the calls that it recognises and leaves the rest to the declared type.

import (
	"math"
	"slices"
	"strings"

	"github.com/tscheme/tscheme/occurrence"
	"github.com/tscheme/tscheme/typecheck/types"
	"github.com/tscheme/tscheme/vm/number"
)

// builtinRule applies the rule of the built-in that programs know by this name, if it has one that suits k.
func (c *checker) builtinRule(name string, k *call) (j judgement, applies bool) {
	switch name {
	case "values":
		if k.arity() == len(k.args) {
			return c.valuesRule(k), true
		}
	case "apply":
		return c.applyRule(k)
	case "call-with-values":
		return c.callWithValuesRule(k)
	case "call/cc", "call-with-current-continuation", "call/ec", "call-with-escape-continuation":
		return c.continuationRule(k)
	case "%try", "%guard", "%parameterize", "dynamic-wind":
		return c.extentRule(name, k)
	case "%typecheck-fail":
		return c.typecheckFailRule(k), true
	case "%assert-typecheck-fail":
		return c.assertFailsRule(k), true
	}
	if !k.positional() || len(k.args) == 0 && name != "list" && name != "vector" && name != "vector-immutable" {
		return j, false
	}
	switch name {
	case "list":
		return c.listRule(k, false), true
	case "list*", "cons*":
		return c.listRule(k, true), true
	case "cons":
		if len(k.args) == 2 {
			return c.listRule(k, true), true
		}
	case "reverse":
		return c.reverseRule(k), true
	case "append":
		return c.appendRule(k), true
	case "list-ref":
		return c.listRefRule(k)
	case "map", "for-each":
		return c.dottedMapRule(name, k)
	case "andmap", "ormap":
		if j, applies := c.dottedMapRule(name, k); applies {
			return j, true
		}
		return c.sieveRule(name, k), true
	case "length":
		return c.measureRule(k, types.Length), true
	case "vector-length":
		return c.measureRule(k, types.VectorLength), true
	case "%binding":
		return c.bindingRule(k)
	case "force":
		return c.contentRule(k, types.Force), true
	case "syntax-e":
		return c.contentRule(k, types.Open), true
	case "vector":
		return c.vectorRule(k, types.MutableVector), true
	case "vector-immutable":
		return c.vectorRule(k, types.ImmutableVector), true
	case "vector-ref", "unsafe-vector-ref", "unsafe-vector*-ref":
		return c.elementRule(k, 2, c.tupleElements)
	case "vector-set!", "unsafe-vector-set!", "unsafe-vector*-set!":
		return c.elementRule(k, 3, c.tupleElements)
	case "unsafe-struct-ref", "unsafe-struct*-ref":
		return c.elementRule(k, 2, c.structFields)
	case "unsafe-struct-set!", "unsafe-struct*-set!":
		return c.elementRule(k, 3, c.structFields)
	case "*", "fl*":
		return c.productRule(k), true
	case "asin", "acos":
		return c.inverseSineRule(k), true
	case "not", "false?":
		return c.notRule(k)
	case "eq?", "eqv?", "equal?", "symbol=?", "char=?", "boolean=?", "string=?":
		return c.equalityRule(name, k)
	case "memq", "memv", "member":
		return c.memberRule(name, k), true
	case "every", "any", "%list-of?", "filter", "filter-not", "partition", "findf", "find", "takef", "take-while":
		return c.sieveRule(name, k), true
	default:
		if path := selectorPath(name); path != nil {
			return c.selectorRule(k, path, strings.HasSuffix(name, "r"))
		}
	}
	return c.recordRule(name, k)
}

// productRule knows that a real number times itself is not negative.
func (c *checker) productRule(k *call) judgement {
	j := c.invoke(k)
	if k.plain(2) && k.args[0].object.Same(k.args[1].object) && j.typ != c.u.Error && c.u.Subtype(k.args[0].typ, c.u.Real) {
		j.typ = c.u.Meet(j.typ, c.u.Base("Nonnegative-Real"))
	}
	return j
}

// inverseSineRule gives a real for a real, as Typed Racket does. Outside -1 to 1 that
// is false, so the result is checked at run time unless its context takes any number.
func (c *checker) inverseSineRule(k *call) judgement {
	want := k.goal.single()
	j := c.invoke(k)
	if !k.plain(1) || k.app == nil || j.typ == c.u.Error || !c.u.Subtype(k.args[0].typ, c.u.Real) || want != nil && c.u.Subtype(j.typ, want) {
		return j
	}
	if v, constant := c.u.Singleton(k.args[0].typ); constant && math.Abs(number.Float(v)) > 1 {
		return j
	}
	real := c.u.Meet(j.typ, c.u.Real)
	c.found.coercions = append(c.found.coercions, coercion{at: slot{k.app, 0, 1}, from: c.u.Intersection(j.typ, c.u.Unknown), to: real, arm: c.arm})
	j.typ = real
	return j
}

func (c *checker) notRule(k *call) (judgement, bool) {
	if !k.plain(1) {
		return judgement{}, false
	}
	then, els := c.visible(c.operand(k, 0, nil))
	t := term{typ: c.u.Boolean, then: els, els: then}
	if then == occurrence.Absurd {
		t.typ = c.u.True
	} else if els == occurrence.Absurd {
		t.typ = c.u.False
	}
	return c.judgeTerm(t), true
}

// equalityRule lets each side of a comparison learn from the other.
func (c *checker) equalityRule(name string, k *call) (judgement, bool) {
	if !k.plain(2) {
		return judgement{}, false
	}
	switch name {
	case "symbol=?", "char=?", "boolean=?", "string=?":
		if j := c.invoke(k); j.typ == c.u.Error {
			return j, true
		}
		name = "equal?"
	}
	a, b := c.operand(k, 0, nil), c.operand(k, 1, nil)
	t := term{typ: c.u.Boolean}
	for _, pair := range [][2]term{{a, b}, {b, a}} {
		this, other := pair[0], c.lasting(pair[0].typ, pair[1].typ)
		// An unknown value that equals a pair may be one that untyped code can still change.
		if c.isScalar(other) || c.isDatum(other, datumDepth) && (name != "equal?" || c.isDatum(this.typ, datumDepth)) {
			t.then = occurrence.And(t.then, c.belongs(this, other))
		}
		if c.identifies(name, other) {
			t.els = occurrence.And(t.els, c.belongs(this, c.u.Negation(other)))
		}
	}
	return c.judgeTerm(t), true
}

// isScalar reports whether t holds only values without parts, so that whatever equals one of them is in t.
func (c *checker) isScalar(t types.Type) bool {
	_, basic := c.u.Unfold(t).(*types.Basic)
	return basic
}

// lasting returns what may be learnt for good of a subject that equals a value of type other.
// The contents of a string can change, unless the subject's type already says that it is a literal.
func (c *checker) lasting(subject, other types.Type) types.Type {
	for _, kind := range []types.Type{c.u.String, c.u.Bytes} {
		if !c.isScalar(other) || !c.u.Overlap(other, kind) || !c.u.Overlap(subject, kind) {
			continue
		}
		part := c.u.Meet(c.u.Greatest(subject), kind)
		var literals []types.Type
		for _, v := range c.u.Scalars(part).Exceptions() {
			literals = append(literals, c.u.TypeOf(v))
		}
		if !c.u.Subtype(part, c.u.Union(literals...)) {
			other = c.u.Union(other, kind)
		}
	}
	return other
}

// datumDepth bounds how far isDatum looks into a type.
const datumDepth = 8

// isDatum reports whether t is plainly made of pairs and of scalars that cannot change.
func (c *checker) isDatum(t types.Type, depth int) bool {
	return depth > 0 && !slices.ContainsFunc(c.u.Members(t), func(member types.Type) bool {
		switch m := member.(type) {
		case *types.Pair:
			return !c.isDatum(m.Car, depth-1) || !c.isDatum(m.Cdr, depth-1)
		case *types.List:
			return !c.isDatum(m.Elem, depth-1)
		}
		return !c.isScalar(member) || c.u.Overlap(member, c.u.Union(c.u.String, c.u.Bytes))
	})
}

// identifies reports whether t has one value, which the named comparison always recognises.
func (c *checker) identifies(comparison string, t types.Type) bool {
	structural := comparison == "equal?" || comparison == "member"
	if pair, ok := t.(*types.Pair); ok {
		return structural && c.isDatum(t, datumDepth) && c.identifies(comparison, pair.Car) && c.identifies(comparison, pair.Cdr)
	}
	v, ok := c.u.Singleton(t)
	switch {
	case !ok:
		return false
	case v.AsString() != nil || v.AsBytes() != nil:
		return structural
	case v.IsNumber() && !v.IsFixnum():
		return comparison != "eq?" && comparison != "memq"
	}
	return true
}

// memberRule narrows the value that is looked for, and so serves case.
func (c *checker) memberRule(name string, k *call) judgement {
	j := c.invoke(k)
	if !k.plain(2) || j.typ == c.u.Error || !j.returns() {
		return j
	}
	sought, list := k.args[0].term, k.args[1].typ
	if elements := c.lasting(sought.typ, c.u.ListElem(list)); c.isScalar(elements) {
		j.then = c.belongs(sought, elements)
	}
	fixed, _ := c.u.ListParts(list)
	if fixed = slices.DeleteFunc(slices.Clone(fixed), func(t types.Type) bool { return !c.identifies(name, c.lasting(sought.typ, t)) }); len(fixed) > 0 {
		j.els = c.belongs(sought, c.u.Negation(c.u.Union(fixed...)))
	}
	return j
}

// verdicts returns the values of type t that a predicate may accept, and those that it may reject.
func (c *checker) verdicts(predicate, t types.Type) (accepted, rejected types.Type) {
	result, ok := c.u.Apply(predicate, types.Call{Args: []types.Type{t}})
	if _, single := result.Single(); !ok || !single {
		return t, t
	}
	subject := &c.env.NewVariable(t).Object
	then, els := c.visible(c.instantiate(result, []term{{typ: t, object: subject}}).term)
	under := func(p *occurrence.Prop) types.Type {
		defer c.env.MoveTo(c.env.Here())
		if !c.env.Assume(p, c.module.Span) {
			return c.u.Nothing
		}
		return c.env.TypeOf(subject)
	}
	return under(then), under(els)
}

// sieveRule is for the procedures that apply a predicate to the elements of one list.
func (c *checker) sieveRule(name string, k *call) judgement {
	list := 1
	if name == "takef" {
		list = 0
	}
	// The declared type may not be able to meet a goal that the rule can.
	k.goal = nil
	j := c.invoke(k)
	if !k.plain(2) || j.typ == c.u.Error || !j.returns() || types.IsGradual(k.args[list].typ) {
		return j
	}
	accepted, rejected := c.verdicts(k.args[1-list].typ, c.u.ListElem(k.args[list].typ))
	all := func(t types.Type) *occurrence.Prop { return c.belongs(k.args[list].term, c.u.ListOf(t)) }
	some := func(t, other types.Type) *occurrence.Prop {
		return c.belongs(k.args[list].term, c.u.Negation(c.u.ListOf(c.u.Subtract(other, t))))
	}
	switch name {
	case "andmap", "every", "%list-of?":
		j.then = all(accepted)
		if !c.u.Overlap(accepted, rejected) {
			j.els = some(rejected, accepted)
		}
	case "ormap", "any":
		j.els = all(rejected)
	case "filter", "takef", "take-while":
		j.typ = c.u.ListOf(accepted)
	case "filter-not":
		j.typ = c.u.ListOf(rejected)
	case "findf", "find":
		j.typ = c.u.Join(c.u.False, accepted)
	case "partition":
		return c.judgeResult(types.Returns(c.u.ListOf(accepted), c.u.ListOf(rejected)))
	}
	return j
}

func (c *checker) typecheckFailRule(k *call) judgement {
	c.evaluateAll(k, nil)
	message := "this code should be unreachable"
	if len(k.args) > 0 {
		if text, ok := c.u.Singleton(k.args[0].typ); ok && text.AsString() != nil {
			message = text.AsString().String()
		}
	}
	d := c.errorf(ExplicitFailure, k.span, "%s", message)
	if len(k.args) > 1 {
		d.WithNote("nothing covers " + show(k.args[1].typ))
	}
	return c.failed()
}

func (c *checker) assertFailsRule(k *call) judgement {
	start := c.checkpoint()
	c.evaluateAll(k, nil)
	failed := c.failedSince(start)
	if c.abandon(start); !failed {
		c.errorf(ExplicitFailure, k.span, "this was asserted not to type-check, but it does")
	}
	return c.judge(c.u.Void)
}
