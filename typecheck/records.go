package typecheck

// The operations on records and variants have polymorphic types, by which they
// may be passed as values. Where one is called by name its rule does better: a
// field is an object that tests narrow, a union of records keeps its members
// apart, and a fault is told in terms of labels.

import (
	"slices"

	"github.com/tscheme/tscheme/expander/core"
	"github.com/tscheme/tscheme/internal/diag"
	"github.com/tscheme/tscheme/occurrence"
	"github.com/tscheme/tscheme/typecheck/types"
	"github.com/tscheme/tscheme/vm/value"
)

// recordRule is the part of builtinRule for records and variants.
func (c *checker) recordRule(name string, k *call) (judgement, bool) {
	switch {
	case name == "%record":
		return c.recordLiteral(k), true
	case name == "record-ref" && k.plain(2):
		return c.selectField(k), true
	case (name == "record-extend" || name == "record-set" || name == "record-rename") && k.plain(3), name == "record-remove" && k.plain(2):
		return c.editRecord(name, k), true
	case name == "record-has?" && k.plain(2):
		return c.labelTest(k, types.Select), true
	case name == "variant-is?" && k.plain(2):
		return c.labelTest(k, types.Payload), true
	case name == "variant" && k.plain(2):
		return c.injection(k), true
	case name == "%variant-value" && k.plain(1):
		return c.payload(k), true
	case name == "variant-elim" && k.plain(2):
		return c.elimination(k), true
	}
	return judgement{}, false
}

func selecting(label types.Type) types.Step { return types.Step{Kind: types.Select, Label: label} }
func payloadOf(label types.Type) types.Step { return types.Step{Kind: types.Payload, Label: label} }

// goalAt returns what g expects of the part of a new record or variant at step.
func (c *checker) goalAt(g *goal, step types.Step) *goal {
	want := g.single()
	if want == nil {
		return nil
	}
	part := c.u.Project(want, step)
	if part == c.u.Nothing || part == c.u.Any {
		return nil
	}
	return hint(part)
}

// recordLiteral checks (%record '(label ...) value ...).
func (c *checker) recordLiteral(k *call) judgement {
	c.operand(k, 0, nil)
	labels, _ := value.ListItems(k.args[0].expr.(*core.Quote).Value)
	g := k.goal
	var row types.Row
	for i, label := range labels {
		field := types.Labelled{Label: c.u.TypeOf(label)}
		field.Type = c.operand(k, i+1, c.goalAt(g, selecting(field.Label))).typ
		row.Fields = append(row.Fields, field)
		// A tag says which record of a union is meant, and so what is expected of the later fields.
		if want := g.single(); want != nil && len(c.u.Members(want)) > 1 && c.isScalar(field.Type) {
			g = hint(c.u.Meet(want, c.u.Lift(field.Type, selecting(field.Label))))
		}
	}
	return c.judge(c.u.Record(row))
}

// label checks argument i of k, and returns the one label that it is. Otherwise it reports that, and returns nil.
func (c *checker) label(k *call, i int) types.Type {
	t := c.operand(k, i, nil).typ
	label := c.u.AsLabel(t)
	if label == nil && !types.HasError(t) && t != c.u.Nothing {
		c.errorf(ArgumentMismatch, k.args[i].expr.Pos(), "%s needs a label that is known here", k.name()).
			WithLabel("this is " + describe(t)).
			WithHint("quote a name, or give a parameter the type (Label l)")
	}
	return label
}

// selectField checks a call whose arguments are a record and a label, and gives that field.
func (c *checker) selectField(k *call) judgement {
	whole, label := c.operand(k, 0, nil), c.label(k, 1)
	if label == nil || !c.requireField(k, label) {
		return c.failed()
	}
	if types.IsGradual(whole.typ) {
		whole = k.args[0].term
	}
	field := c.part(whole, selecting(label))
	if _, named := types.LabelName(label); !named {
		field.object = nil
	}
	return c.judgeTerm(field)
}

// requireField makes sure that the first argument of k is a record with this label, or reports that it may not be.
func (c *checker) requireField(k *call, label types.Type) bool {
	a := &k.args[0]
	having := c.u.Lift(c.u.Any, selecting(label))
	switch {
	case a.typ == c.u.Error:
		return false
	case c.u.Subtype(a.typ, having):
		return true
	case c.u.Accepts(a.typ, having):
		a.term = term{typ: c.coerce(slot{a.expr, 0, 1}, a.typ, c.u.Lift(c.u.Unknown, selecting(label)))}
		return true
	case !c.u.Subtype(a.typ, c.u.AnyRecord()):
		c.learnFromUse(a.typ, having)
		c.mismatch(slot{a.expr, 0, 1}, a.term, c.u.AnyRecord(), demand{role: asArgument, subject: "selecting " + types.LabelText(label)})
		return false
	}
	c.learnFromUse(a.typ, having)
	c.noSuchField(k, label)
	return false
}

func (c *checker) noSuchField(k *call, label types.Type) {
	a, text := k.args[0], types.LabelText(label)
	subject := nameOf(a.expr, "this record")
	if c.u.Overlap(a.typ, c.u.Lift(c.u.Any, selecting(label))) {
		c.errorf(NoSuchField, k.args[1].expr.Pos(), "%s may have no field %s", subject, text).
			WithHint("test it first, as in (if (record-has? " + nameOf(a.expr, "…") + " '" + text + ") … …)")
	} else {
		c.errorf(NoSuchField, k.args[1].expr.Pos(), "%s has no field %s", subject, text)
	}
	var names []string
	for _, row := range c.u.Rows(a.typ) {
		names = append(names, row.Names()...)
	}
	slices.Sort(names)
	names = slices.Compact(names)
	fault := c.found.diagnostics[len(c.found.diagnostics)-1]
	if nearest := diag.Nearest(text, slices.Values(names)); nearest != "" && !slices.Contains(names, text) {
		fault.WithHint("did you mean " + nearest + "?")
	} else if len(names) > 0 && len(names) <= 2*maxExamples && !slices.Contains(names, text) {
		fault.WithNote("it has " + enumerate(names, "and"))
	}
}

// editRecord checks record-extend, record-set, record-remove and record-rename.
func (c *checker) editRecord(name string, k *call) judgement {
	u := c.u
	whole, label := c.operand(k, 0, nil), c.label(k, 1)
	var field, added types.Type // what the label comes to hold, and the label that must be new
	switch {
	case label == nil:
		return c.giveUp(k)
	case name == "record-rename":
		if added = c.label(k, 2); added == nil {
			return c.failed()
		}
	case name != "record-remove":
		field = c.operand(k, 2, c.goalAt(k.goal, selecting(label))).typ
	}
	if name == "record-extend" {
		added = label
		if !u.Accepts(whole.typ, u.AnyRecord()) {
			c.mismatch(slot{k.args[0].expr, 0, 1}, whole, u.AnyRecord(), demand{role: asArgument, call: k})
			return c.failed()
		}
		k.args[0].typ = c.coerce(slot{k.args[0].expr, 0, 1}, whole.typ, u.Meet(u.Greatest(whole.typ), u.AnyRecord()))
	} else if !c.requireField(k, label) {
		return c.failed()
	}
	if types.HasError(whole.typ) {
		return c.failed()
	}
	// Of a value of type ?, the labels that are not mentioned are known only when the program runs.
	vague := types.IsGradual(whole.typ) && u.Empty(u.Least(whole.typ)) && !u.Subtype(whole.typ, u.AnyRecord())
	var results []types.Type
	for _, row := range u.Rows(k.args[0].typ) {
		if name != "record-extend" {
			old, _ := row.Find(label)
			if old == nil {
				old = u.Project(k.args[0].typ, selecting(label))
			}
			if name == "record-rename" {
				field = old
			}
			if row = c.withoutLabel(row, label); added == nil {
				results = append(results, u.Record(row.With(label, field)))
				continue
			}
		}
		if !u.AssumeLacks(row, added) && !vague {
			c.labelClash(k, row, added)
			return c.failed()
		}
		results = append(results, u.Record(row.With(added, field)))
	}
	if vague {
		return c.judge(u.Intersection(u.Join(results...), u.Unknown))
	}
	return c.judge(u.Join(results...))
}

// withoutLabel takes a field out of row. One that only a test has shown to be among the rest leaves that rest unknown.
func (c *checker) withoutLabel(row types.Row, label types.Type) types.Row {
	if have, _ := row.Find(label); have != nil && row.Rest != c.u.Any {
		return row.With(label, nil)
	}
	// A variable may be any of the other labels, unless it is known to differ.
	others := slices.DeleteFunc(slices.Clone(row.Fields), func(f types.Labelled) bool {
		return !c.u.Lacks(types.Row{Fields: []types.Labelled{{Label: f.Label, Type: c.u.Any}}}, label)
	})
	return types.Row{Fields: others, Rest: c.u.Any}.With(label, nil)
}

func (c *checker) labelClash(k *call, row types.Row, label types.Type) {
	subject, text := nameOf(k.args[0].expr, "this record"), types.LabelText(label)
	at := k.args[len(k.args)-1].expr.Pos()
	if k.args[1].typ == label {
		at = k.args[1].expr.Pos()
	}
	if have, _ := row.Find(label); have != nil {
		c.errorf(FieldClash, at, "%s has a field %s already", subject, text).WithHint("replace it with record-set")
		return
	}
	c.learnLacks(row, label)
	c.errorf(FieldClash, at, "%s may have a field %s already", subject, text).
		WithHint("test it with record-has?, or give it a row variable that is written beside " + text)
}

// labelTest checks record-has? and variant-is?.
func (c *checker) labelTest(k *call, kind types.StepKind) judgement {
	j := c.invoke(k)
	if j.typ == c.u.Error || !j.returns() {
		return j
	}
	if label := c.u.AsLabel(k.args[1].typ); label != nil {
		having := c.u.Lift(c.u.Any, types.Step{Kind: kind, Label: label})
		j.then = occurrence.And(j.then, c.belongs(k.args[0].term, having))
		j.els = c.belongs(k.args[0].term, c.u.Negation(having))
	}
	return j
}

func (c *checker) injection(k *call) judgement {
	label := c.label(k, 0)
	if label == nil {
		return c.giveUp(k)
	}
	return c.judge(c.u.Lift(c.operand(k, 1, c.goalAt(k.goal, payloadOf(label))).typ, payloadOf(label)))
}

// payload checks the selection that follows a test by variant-is?.
func (c *checker) payload(k *call) judgement {
	whole := c.operand(k, 0, nil)
	if whole.typ == c.u.Error {
		return c.failed()
	}
	cases := c.u.Cases(whole.typ)
	if cases.Rest != nil {
		return c.judge(c.u.Any)
	}
	if len(cases.Fields) == 1 {
		return c.judgeTerm(c.part(whole, payloadOf(cases.Fields[0].Label)))
	}
	payloads := make([]types.Type, len(cases.Fields))
	for i, f := range cases.Fields {
		payloads[i] = f.Type
	}
	return c.judge(c.u.Join(payloads...))
}

// preview returns the type of an operand that is evaluated after others still to be checked. Nothing else is learnt from it.
func (c *checker) preview(a operand) types.Type {
	if a.checked {
		return a.typ
	}
	start, versions := c.checkpoint(), c.frame.versions
	t := c.value(a.expr, nil).typ
	c.abandon(start)
	c.frame.versions = versions
	return t
}

// elimination looks at the variant first, so that it can say what the handlers take.
func (c *checker) elimination(k *call) judgement {
	result := k.goal.single()
	if result == nil {
		result = c.u.Any
	}
	handlers := types.Row{Rest: c.u.Any}
	for _, f := range c.u.Cases(c.preview(k.args[1])).Fields {
		if f.Type != nil {
			handlers = handlers.With(f.Label, c.u.Func(&types.Arrow{Params: []types.Type{f.Type}, Result: types.Returns(result)}))
		}
	}
	c.operand(k, 0, hint(c.u.Record(handlers)))
	c.operand(k, 1, nil)
	return c.invoke(k)
}

// rowMismatch reports a record or variant that does not fit, by the labels at
// fault and without printing either type. It reports whether it has done so.
func (c *checker) rowMismatch(e core.Expr, have, want types.Type, d demand) bool {
	noun := "a record"
	if c.u.Subtype(have, c.u.AnyVariant()) && c.u.Overlap(want, c.u.AnyVariant()) {
		noun = "a variant"
	} else if !c.u.Subtype(have, c.u.AnyRecord()) || !c.u.Overlap(want, c.u.AnyRecord()) {
		return false
	}
	explained := &diag.Diagnostic{}
	if c.noteInnerMisfit(explained, have, want); len(explained.Notes) == 0 {
		return false
	}
	if _, named := want.(*types.Named); named || len(want.String()) < maxShown/3 {
		noun = describe(want)
	} else {
		noun += " of another type"
	}
	code, title := d.title(noun)
	withOrigin(c.errorf(code, e.Pos(), "%s", title).WithLabel(explained.Notes[0]), d)
	return true
}

// rowConflict reports a call whose rows or labels cannot be inferred, and whether it has done so.
func (c *checker) rowConflict(k *call, signatures []signature) bool {
	t := c.newTrial(signatures[len(signatures)-1], k, nil)
	if t == nil || t.in == nil {
		return false
	}
	for i, a := range k.args {
		if a.checked {
			c.admit(t, a.typ, t.params[i])
		}
	}
	t.in.Solve(t.open.Result)
	conflict, ok := t.in.Conflict()
	if !ok {
		return false
	}
	fault := c.errorf(FieldClash, k.span, "%s cannot take these labels", k.name()).WithLabel(conflict.Note)
	if conflict.Note == "" {
		fault.Code, fault.Title = ArgumentMismatch, k.name()+" cannot take these arguments together"
		if i := slices.IndexFunc(k.args, func(a operand) bool { return a.typ == conflict.Have }); i >= 0 {
			fault.Span = k.args[i].expr.Pos()
		}
		if c.noteInnerMisfit(fault, conflict.Have, conflict.Want); len(fault.Notes) == 0 {
			fault.WithNote("together they need " + show(conflict.Have) + " to fit " + show(conflict.Want))
		}
	}
	return true
}
