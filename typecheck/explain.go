package typecheck

// These say why a call fails. They point at one argument and say what is needed
// there, given the arguments before it. They never list the overloads.

import (
	"fmt"
	"slices"

	"github.com/tscheme/tscheme/expander/core"
	"github.com/tscheme/tscheme/internal/diag"
	"github.com/tscheme/tscheme/typecheck/types"
)

// name returns the procedure of k as its author knows it.
func (k *call) name() string {
	if name := nameOf(k.head, ""); name != "" {
		return name
	}
	if _, generated := k.head.(*core.Ref); generated {
		return formName(k.span, "this form")
	}
	return "this procedure"
}

func (c *checker) notProcedure(k *call, member types.Type) {
	c.learnCall(k)
	have := term{typ: k.fn}
	if ref, ok := k.head.(*core.Ref); ok {
		have = c.reference(ref)
	}
	fault := c.errorf(NotAProcedure, k.head.Pos(), "%s cannot be called", nameOf(k.head, "this"))
	switch {
	case c.u.Subtype(member, c.u.Procedure):
		fault.WithLabel("this is a procedure, but its parameters are not known").
			WithHint("give it an arrow type, with cast if need be")
		return
	case k.fn == c.u.Any:
		fault.WithLabel("this may be anything")
	case c.u.Overlap(k.fn, c.u.Procedure):
		member = c.misfit(k.fn, c.u.Procedure)
		fault.WithLabel("this may be " + describe(member))
	default:
		member = k.fn
		fault.WithLabel("this is " + describe(k.fn))
	}
	c.noteNarrowing(fault, k.head, have, member)
	params := slices.Repeat([]types.Type{c.u.Any}, k.arity())
	if b := c.bindingOf(k.head); b != nil && b.source == byDefault || member == c.u.False {
		want := c.u.Procedure
		if member != c.u.False {
			want = c.u.Func(&types.Arrow{Params: params, Result: types.Returns(c.u.Any)})
		}
		fault.Hint = c.advice(k.head, have, member, want, demand{})
	}
}

// wrongShape reports that no signature has the arity and keywords of k.
func (c *checker) wrongShape(k *call, signatures []signature) {
	n := k.arity()
	at := slices.IndexFunc(signatures, func(s signature) bool { return s.arrow.Takes(n) || k.spread != nil && n < len(s.arrow.Params) })
	if at < 0 {
		var taken []arities
		for _, s := range signatures {
			taken = append(taken, aritiesOf(s.arrow))
		}
		c.errorf(ArgumentCount, k.span, "%s takes %s", k.name(), describeArities(taken)).WithLabel(fmt.Sprintf("it is given %d", n))
		return
	}
	var known []string
	for _, s := range signatures {
		for _, keyword := range s.arrow.Keywords {
			known = append(known, keyword.Name)
		}
	}
	for _, arg := range k.args {
		if arg.keyword != "" && !slices.Contains(known, arg.keyword) {
			fault := c.errorf(KeywordMismatch, k.span, "%s does not take #:%s", k.name(), arg.keyword)
			if near := diag.Nearest(arg.keyword, slices.Values(known)); near != "" {
				fault.WithHint("did you mean #:" + near + "?")
			}
			return
		}
	}
	if keyword, missing := missingKeyword(signatures[at].arrow, k); missing {
		c.errorf(KeywordMismatch, k.span, "%s needs #:%s", k.name(), keyword.Name).WithNote("that is " + describe(keyword.Type))
		return
	}
	c.errorf(KeywordMismatch, k.span, "%s does not take these keywords with %s", k.name(), count(n, "argument"))
}

// explain reports why Apply refused k. An operand that is still unchecked is not to blame.
func (c *checker) explain(k *call, signatures []signature) {
	start := c.checkpoint()
	if members := c.u.Members(k.fn); len(members) > 1 && !slices.ContainsFunc(k.args, func(a operand) bool { return !a.checked }) {
		for _, member := range members {
			if _, ok := c.u.Apply(member, k.query()); !ok {
				signatures = slices.DeleteFunc(c.signatures(member), func(s signature) bool { return !allows(s.arrow, k) })
				break
			}
		}
	}
	var trials []*trial
	for _, s := range signatures {
		if t := c.newTrial(s, k, nil); t != nil {
			trials = append(trials, t)
		}
	}
	if len(trials) == 0 {
		c.errorf(ArgumentCount, k.span, "%s cannot take %s", k.name(), count(k.arity(), "argument"))
		return
	}
	// A procedure is blamed for not suiting the data, not the data for not suiting it.
	for _, procedures := range []bool{false, true} {
		for i, a := range k.args {
			if a.checked && !types.HasError(a.typ) && c.u.Subtype(a.typ, c.u.Procedure) == procedures {
				trials = c.explainArgument(k, i, trials)
			}
		}
		if k.spread != nil && !procedures {
			c.explainSpread(k, trials)
		}
	}
	if !c.failedSince(start) && !k.some(types.HasError) {
		c.unexplained(k, signatures)
	}
}

// explainArgument reports argument i if none of the trials can take it, and returns those that are left.
func (c *checker) explainArgument(k *call, i int, trials []*trial) []*trial {
	a := k.args[i]
	refuses := func(t *trial) bool {
		// Inference leaves some arguments to the final test, so only a direct one shows that they cannot serve.
		direct := c.isAdaptable(a.typ) || c.isScalar(a.typ) && t.undetermined(t.params[i]) && !isVariable(t.params[i])
		return !c.admit(t, a.typ, t.params[i]) || direct && !c.u.Accepts(a.typ, c.shownParameter(t, t.params[i]))
	}
	if left := slices.DeleteFunc(slices.Clone(trials), refuses); len(left) > 0 {
		return left
	}
	want := c.u.Nothing
	for _, t := range trials {
		if param := c.plainestParameter(t, k, i); c.u.Subtype(a.typ, c.u.Procedure) && c.u.Subtype(param, c.u.Procedure) {
			want = param // the last is the most general
		} else if c.u.Subtype(want, param) {
			want = param
		} else if !c.u.Subtype(param, want) {
			want = c.u.Join(want, param)
		}
	}
	if c.u.Accepts(a.typ, want) {
		// The overloads may take it between them.
		if len(trials) > 1 && !slices.ContainsFunc(trials, func(t *trial) bool { return t.in != nil }) {
			return slices.DeleteFunc(trials, func(t *trial) bool { return !c.u.Overlap(a.typ, t.params[i]) })
		}
		if len(c.u.Members(a.typ)) > 1 {
			return trials
		}
		last := trials[len(trials)-1]
		want = last.guess(last.params[i])
	}
	c.mismatch(slot{a.expr, 0, 1}, a.term, want, demand{role: asArgument, call: k, argument: i})
	return trials
}

func isVariable(t types.Type) bool {
	_, ok := t.(*types.Var)
	return ok
}

// plainestParameter returns the most general type that a trial wants of argument i and that the argument still misses.
func (c *checker) plainestParameter(t *trial, k *call, i int) types.Type {
	have := k.args[i].typ
	if t.in == nil {
		return t.params[i]
	}
	if alone := c.newTrial(t.signature, k, nil); !c.u.Subtype(have, c.u.Procedure) && !c.admit(alone, have, alone.params[i]) {
		return c.shownParameter(alone, alone.params[i])
	}
	// Literals among the other arguments have made the type arguments oddly exact.
	widened := types.Subst{}
	for _, v := range types.FreeVars(t.params[i]) {
		if guess := t.guess(c.mentionOf(v)); !v.Dotted && t.undetermined(v) && !t.undetermined(guess) {
			widened[v] = c.u.ListElem(c.u.Widen(c.u.ListOf(guess)))
		}
	}
	if param := c.shownParameter(t, c.u.Substitute(t.params[i], widened)); !c.u.Accepts(have, param) {
		return param
	}
	return c.shownParameter(t, t.params[i])
}

// shownParameter returns the most that a trial could take for a parameter, in terms that a reader knows.
func (c *checker) shownParameter(t *trial, param types.Type) types.Type {
	if t.in == nil {
		return param
	}
	param = t.guess(param)
	anything := types.Subst{}
	for _, v := range types.FreeVars(param) {
		if t.undetermined(c.mentionOf(v)) {
			if anything[v] = c.u.Any; v.Dotted {
				anything[v] = c.u.ListOf(c.u.Any)
			}
		}
	}
	return c.u.Substitute(param, anything)
}

// explainSpread reports the list of an apply if no trial can take it.
func (c *checker) explainSpread(k *call, trials []*trial) {
	if !k.spread.checked || k.some(types.HasError) || slices.ContainsFunc(k.args, func(a operand) bool { return !a.checked }) ||
		slices.ContainsFunc(trials, func(t *trial) bool { return c.admitSpread(t, k) }) {
		return
	}
	t := trials[len(trials)-1]
	want := c.shownParameter(t, c.spreadType(t.open, k))
	if !c.u.Accepts(k.spread.typ, want) {
		c.mismatch(slot{k.spread.expr, 0, 1}, k.spread.term, want, demand{role: asArgument, subject: "apply of " + k.name()})
	}
}

// unexplained reports a call in which no one argument is at fault.
func (c *checker) unexplained(k *call, signatures []signature) {
	if c.rowConflict(k, signatures) {
		return
	}
	var given []string
	for _, a := range k.args {
		if a.checked {
			given = append(given, describe(a.typ))
		}
	}
	note := "it is given " + enumerate(given, "and")
	if len(given) == 0 {
		note = "its type is " + show(k.fn)
	}
	if !slices.ContainsFunc(signatures, func(s signature) bool { return s.poly != nil }) {
		c.errorf(ArgumentMismatch, k.span, "%s cannot take these arguments together", k.name()).WithNote(note)
		return
	}
	fault := c.errorf(CannotInfer, k.span, "cannot infer the type arguments of %s", k.name()).WithNote(note)
	if name := nameOf(k.head, ""); name != "" {
		fault.WithHint("annotate an argument, or give the types with (inst " + name + " TYPE …)")
	}
}
