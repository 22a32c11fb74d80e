package typecheck

import (
	"fmt"
	"slices"
	"strings"

	"github.com/tscheme/tscheme/expander/core"
	"github.com/tscheme/tscheme/internal/diag"
	"github.com/tscheme/tscheme/typecheck/types"
)

// name returns the procedure or variable that makes the demand.
func (d demand) name() string {
	if d.call != nil {
		return d.call.name()
	}
	return d.subject
}

// title says what d demands, given that in words.
func (d demand) title(want string) (diag.Code, string) {
	switch d.role {
	case asArgument:
		return ArgumentMismatch, d.name() + " needs " + want + d.position()
	case asResult:
		return ResultMismatch, d.subject + " must return " + want
	case asDefinition:
		return TypeMismatch, d.subject + " must be " + want
	case asAssignment:
		return AssignmentMismatch, d.subject + " can only hold " + want
	}
	return TypeMismatch, "the annotation asks for " + want
}

// position says which argument is meant, where the underline would not.
func (d demand) position() string {
	if d.call == nil || d.argument >= len(d.call.args) || d.call.args[d.argument].keyword == "" {
		return ""
	}
	return " for #:" + d.call.args[d.argument].keyword
}

// withOrigin points to the annotation behind a demand, unless that is on the line of the fault.
func withOrigin(fault *diag.Diagnostic, d demand) *diag.Diagnostic {
	if d.origin.InUserCode() && (d.origin.File != fault.Span.File || d.origin.Position().Line != fault.Span.Position().Line) {
		fault.WithRelated(d.origin, "declared here")
	}
	return fault
}

// misfit returns the members of have that are at fault for its not fitting want.
func (c *checker) misfit(have, want types.Type) types.Type {
	if !c.u.Overlap(have, want) {
		return have
	}
	var faulty []types.Type
	for _, member := range c.u.Members(have) {
		if c.u.Accepts(member, want) {
			continue
		}
		if c.u.Overlap(member, want) {
			// A part of a member is worth naming only if it has a plain name.
			if member = c.u.Subtract(member, c.u.Greatest(want)); !c.isScalar(member) || strings.Contains(member.String(), "(Except") {
				return have
			}
		}
		faulty = append(faulty, member)
	}
	if len(faulty) == 0 || c.u.Subtype(have, c.u.Join(faulty...)) {
		return have
	}
	return c.u.Join(faulty...)
}

// mismatch reports that a value does not have the type that d demands.
func (c *checker) mismatch(at slot, have term, want types.Type, d demand) {
	if c.learnFromUse(have.typ, want); c.rowMismatch(at.expr, have.typ, want, d) {
		return
	}
	whole := want
	if d.whole != nil {
		whole = d.whole
	}
	code, title := d.title(describe(whole))
	if d.call != nil && want == c.u.Nothing && mutatesPair(d.call.head) {
		c.errorf(code, d.call.span, "typed code cannot use %s", d.name()).
			WithNote("a pair never changes once typed code has it").
			WithHint("keep what changes in a box, a mutable struct field or an mcons")
		return
	}
	fault := c.errorf(code, at.expr.Pos(), "%s", title)
	faulty := c.misfit(have.typ, want)
	subject := "this"
	if at.of > 1 {
		subject = fmt.Sprintf("value %d of this", at.index+1)
	}
	switch {
	case have.typ == c.u.Any:
		fault.Label = subject + " may be anything"
	case c.u.Overlap(want, c.u.Procedure) && c.u.Subtype(have.typ, c.u.Procedure):
		fault.Label = subject + " does not fit"
	case faulty == have.typ && c.u.Overlap(have.typ, want):
		// In plain words, "a list" would seem to be what is wanted.
		fault.Label = subject + " is " + withArticle(have.typ)
	case faulty == have.typ:
		fault.Label = subject + " is " + describe(have.typ)
	default:
		fault.Label = subject + " may be " + describe(faulty)
	}
	if whole != want {
		fault.Label += ", not " + describe(want)
	}
	c.noteInnerMisfit(fault, faulty, want)
	c.noteNarrowing(fault, at.expr, have, faulty)
	if faulty == c.u.Void && endsWithoutValue(at.expr) {
		c.noteUncovered(fault)
	}
	fault.Hint = c.advice(at.expr, have, faulty, want, d)
	withOrigin(fault, d)
}

func mutatesPair(fn core.Expr) bool {
	ref, ok := fn.(*core.Ref)
	return ok && ref.Var.Builtin != nil && slices.Contains([]string{"set-car!", "set-cdr!", "list-set!"}, ref.Var.Builtin.Name)
}

// noteInnerMisfit says which part of have does not fit, if that is not all of it.
func (c *checker) noteInnerMisfit(fault *diag.Diagnostic, have, want types.Type) {
	if c.u.Overlap(want, c.u.Procedure) && c.u.Subtype(have, c.u.Procedure) && len(c.arrowsOf(have)) == 1 && !c.hasUnusedParameter(have) {
		defer fault.WithNote("its type is " + show(have))
	}
	m := c.u.Explain(have, want)
	slices.Reverse(m.Where)
	where := strings.Join(m.Where, " of ")
	switch {
	case m.Note != "" && where != "":
		fault.WithNote("in " + where + ", " + m.Note)
	case m.Note != "":
		fault.WithNote(m.Note)
	case where != "":
		fault.WithNote(fmt.Sprintf("%s may be %s, not %s", where, describe(m.Have), describe(m.Want)))
	case m.Have != m.Want && m.Have.String() == m.Want.String():
		fault.WithNote("these are two different types with one name")
	}
}

// hasUnusedParameter reports whether t is the type of a lambda that was inferred for a call which it cannot take.
func (c *checker) hasUnusedParameter(t types.Type) bool {
	return slices.Contains(c.arrowsOf(t)[0].Params, c.u.Nothing)
}

// testable returns the text of e if a test of it would narrow it: it is a variable, or a short path.
func testable(e core.Expr, t term) string {
	if _, path := e.(*core.App); path && t.object != nil && e.Pos().InUserCode() && len(e.Pos().Text()) < maxShown/4 {
		return e.Pos().Text()
	}
	return nameOf(e, "")
}

// noteUncovered says, of a conditional with no else, what its last test leaves over.
func (c *checker) noteUncovered(fault *diag.Diagnostic) {
	test, ok := c.lastTest.(*core.App)
	if !ok || !fault.Span.Contains(test.Span) {
		return
	}
	for _, arg := range test.Args {
		if b, name := c.bindingOf(arg), nameOf(arg, ""); name != "" && b != nil && b.object != nil && c.env.TypeOf(b.object) != b.typ {
			fault.WithNote("no test holds when " + name + " is " + c.examples(c.env.TypeOf(b.object)))
			return
		}
	}
}

// noteNarrowing says what is known of a variable here, and how.
func (c *checker) noteNarrowing(fault *diag.Diagnostic, e core.Expr, have term, faulty types.Type) {
	name := testable(e, have)
	if name == "" {
		if faulty != have.typ {
			fault.WithNote("its type is " + show(have.typ))
		}
		return
	}
	note := name + " is " + show(have.typ) + " here"
	if have.object != nil {
		for test := range c.env.Tests(have.object) {
			if !test.Span.InUserCode() {
				continue
			}
			if excluded := c.u.Subtract(test.Before, test.After); test.Before != c.u.Any && len(excluded.String()) < maxShown/2 {
				fault.WithNote(fmt.Sprintf("%s: the test at %s ruled out %s", note, test.Span.Short(), excluded))
			} else {
				fault.WithNote(fmt.Sprintf("%s, by the test at %s", note, test.Span.Short()))
			}
			return
		}
	}
	if b := c.bindingOf(e); b != nil && b.source == byFixpoint {
		fault.WithNote(note + ", from the values that the loop gives it")
	} else if faulty != have.typ {
		fault.WithNote(note)
	}
}

func (c *checker) bindingOf(e core.Expr) *binding {
	if ref, ok := e.(*core.Ref); ok {
		return c.bindings[ref.Var]
	}
	return nil
}

// advice returns a hint for a mismatch, or "".
func (c *checker) advice(e core.Expr, have term, faulty, want types.Type, d demand) string {
	name, b := testable(e, have), c.bindingOf(e)
	if b != nil && b.cell == nil && have.object == nil {
		name = "" // the value is only a part of the variable, such as an element that map takes from it
	}
	partly := c.u.Overlap(have.typ, want)
	test := c.testFor(have.typ, want)
	switch {
	case d.role == asAssignment && !d.origin.Known():
		return fmt.Sprintf("its type comes from its first value; to allow more, declare it, as in (: %s %s)", d.subject, show(c.u.Join(want, c.u.Widen(have.typ))))
	case name != "" && b != nil && b.source == byDefault && have.typ == c.u.Any:
		return fmt.Sprintf("a parameter with no annotation is Any; annotate it, as in [%s : %s]", name, show(want))
	case name != "" && b != nil && b.cell != nil && partly && len(c.u.Members(have.typ))+len(test) > 1:
		return fmt.Sprintf("%s is assigned, so a test of it may not last; copy it first, as in (let ([%[1]s %[1]s]) …)", name)
	case faulty == c.u.Void && d.role != asArgument && endsWithoutValue(e):
		return "add an else clause, without which the result may be void"
	case faulty == c.u.False && partly && name != "":
		return fmt.Sprintf("test it first, as in (if %s … …)", name)
	case faulty == c.u.False && partly && have.typ != c.u.False:
		return "name it and test it first, or give a default with or"
	case faulty == c.u.Int(0) && c.u.Subtype(want, c.u.Float):
		return "an exact 0 keeps a product or quotient exact; convert the integer with exact->inexact first"
	case partly && test != "" && name != "":
		return fmt.Sprintf("test it first, as in (if (%s %s) … …)", test, name)
	case partly && test != "":
		return fmt.Sprintf("if you know that it fits, say so with (assert … %s)", test)
	case c.u.Subtype(want, c.u.Float) && c.u.Subtype(have.typ, c.u.Real) && !c.u.Subtype(have.typ, c.u.Float):
		return "convert it with exact->inexact"
	case c.u.Subtype(want, c.u.Integer) && c.u.Subtype(have.typ, c.u.Real) && !c.u.Subtype(have.typ, c.u.Integer):
		return "convert it with exact-round or exact-floor"
	}
	return ""
}

// endsWithoutValue reports whether e is the void that a conditional gives when it has no else.
func endsWithoutValue(e core.Expr) bool {
	_, constant := e.(*core.Quote)
	return constant
}

// testFor returns a built-in predicate that picks out of have exactly the values in want, or "".
func (c *checker) testFor(have, want types.Type) string {
	tests := []struct {
		name string
		set  types.Type
	}{
		{"string?", c.u.String}, {"symbol?", c.u.Symbol}, {"char?", c.u.Char}, {"boolean?", c.u.Boolean}, {"bytes?", c.u.Bytes},
		{"number?", c.u.Number}, {"real?", c.u.Real}, {"flonum?", c.u.Float}, {"exact-integer?", c.u.Integer},
		{"exact-nonnegative-integer?", c.u.Natural}, {"exact-positive-integer?", c.u.Base("Positive-Integer")},
		{"index?", c.u.Index}, {"byte?", c.u.Byte}, {"fixnum?", c.u.Fixnum},
		{"pair?", c.u.Pair(c.u.Any, c.u.Any)}, {"list?", c.u.ListOf(c.u.Any)},
	}
	if instance, ok := c.u.Unfold(want).(*types.Instance); ok && instance.Class.Struct {
		if d := c.syntax.StructOf(instance.Class); d != nil && d.Predicate != nil {
			return d.Predicate.Name
		}
	}
	fitting := c.u.Meet(have, want)
	for _, test := range tests {
		if c.u.Equivalent(c.u.Meet(have, test.set), fitting) {
			return test.name
		}
	}
	return ""
}

// wrongValues reports that e does not give the values that g demands.
func (c *checker) wrongValues(e core.Expr, j judgement, g *goal) {
	terms, rest := j.terms()
	want := count(len(g.Values), "value")
	if g.Rest != nil || rest != nil && len(terms) > 0 {
		want = g.Result.String()
	}
	_, title := g.title(want)
	if g.role != asResult && g.role != asAnnotation {
		title = want + " is needed here"
	}
	withOrigin(c.errorf(ValueCount, e.Pos(), "%s", title).WithLabel("this gives "+describeValues(j)), g.demand)
}

// wrongCount reports that e does not give n values, or at least n.
func (c *checker) wrongCount(e core.Expr, j judgement, n int, orMore bool) {
	want, verb := count(n, "value"), "are"
	if orMore {
		want = "at least " + want
	}
	if n == 1 {
		verb = "is"
	}
	c.errorf(ValueCount, e.Pos(), "%s %s needed here", want, verb).WithLabel("this gives " + describeValues(j))
}

func describeValues(j judgement) string {
	terms, rest := j.terms()
	switch {
	case rest == nil:
		return count(len(terms), "value")
	case len(terms) == 0:
		return "an unknown number of values"
	}
	return j.result().String()
}

// wrongArity reports that a lambda has no clause for some of the calls that its type allows.
func (c *checker) wrongArity(e *core.Lambda, arrow *types.Arrow, missing arities, d demand) {
	var taken []arities
	for _, clause := range e.Clauses {
		n := arities{len(clause.Required), len(clause.Required) + len(clause.Optional)}
		if clause.Rest != nil {
			n.most = unbounded
		}
		taken = append(taken, n)
	}
	fault := c.errorf(ParameterMismatch, e.Span, "%s must accept %s", lambdaName(e), describeArities([]arities{missing})).
		WithLabel("it takes " + describeArities(taken))
	if d.role == asArgument {
		fault.WithNote(d.name() + " needs " + describe(c.u.Func(arrow)))
	}
	withOrigin(fault, d)
}

// unproved reports that e may be true, or false, without showing what the latent predicate of g claims.
func (c *checker) unproved(e core.Expr, outcome string, claim types.Is, instead types.Type, g *goal) {
	fault := c.errorf(PredicateMismatch, e.Pos(), "%s does not prove what its type claims", g.subject).
		WithLabel("this may be " + outcome)
	if instead != nil {
		subject := "its argument"
		if len(g.params) > 1 {
			subject = fmt.Sprintf("argument %d", claim.Object.Param+1)
		}
		if len(claim.Object.Path) > 0 {
			subject = "that part of " + subject
		}
		fault.Label += " when " + subject + " is " + describe(instead)
	}
	if outcome == "#f" {
		fault.WithHint("if only a true result shows anything, declare that with #:+ before the type")
	}
	withOrigin(fault, g.demand)
}
