package typecheck

import (
	"math/big"
	"slices"
	"strings"

	"github.com/tscheme/tscheme/expander/core"
	"github.com/tscheme/tscheme/typecheck/types"
	"github.com/tscheme/tscheme/vm/value"
)

var (
	car = types.Step{Kind: types.Car}
	cdr = types.Step{Kind: types.Cdr}
)

// pairParts returns what t expects of the car and cdr of a pair, or nil, and
// whether every pair with such parts is in t.
func (c *checker) pairParts(t types.Type) (first, rest types.Type, exact bool) {
	if t == nil || t == c.u.Any {
		return nil, nil, false
	}
	switch t := c.u.Unfold(t).(type) {
	case *types.List:
		return t.Elem, t, true
	case *types.Pair:
		return t.Car, t.Cdr, true
	}
	if first = c.u.Project(t, car); first == c.u.Nothing {
		return nil, nil, false
	}
	return first, c.u.Project(t, cdr), false
}

// listRule is for list, and with tailed set for cons and list*, whose last argument ends the list.
func (c *checker) listRule(k *call, tailed bool) judgement {
	n := len(k.args)
	if tailed {
		n--
	}
	want, must := k.goal.single(), true
	elements := make([]types.Type, n)
	for i := range elements {
		first, rest, exact := c.pairParts(want)
		want, must = rest, must && exact
		elements[i] = c.operand(k, i, k.goal.forPart(first, must)).typ
	}
	tail := c.u.Null
	if tailed {
		tail = c.operand(k, n, k.goal.forPart(want, must)).typ
	}
	return c.judge(c.u.ListWithTail(elements, tail))
}

// selectorPath returns the path that a built-in such as cadr or third follows, or nil.
func selectorPath(name string) []types.Step {
	switch name {
	case "rest", "unsafe-cdr":
		name = "cdr"
	case "unsafe-car":
		name = "car"
	}
	if letters := strings.TrimSuffix(strings.TrimPrefix(name, "c"), "r"); len(letters) == len(name)-2 && letters != "" && strings.Trim(letters, "ad") == "" {
		path := make([]types.Step, len(letters))
		for i := range path {
			if path[i] = cdr; letters[len(letters)-1-i] == 'a' {
				path[i] = car
			}
		}
		return path
	}
	ordinals := [...]string{"first", "second", "third", "fourth", "fifth", "sixth", "seventh", "eighth", "ninth", "tenth"}
	if i := slices.Index(ordinals[:], name); i >= 0 {
		return elementPath(i)
	}
	return nil
}

func elementPath(i int) []types.Step { return append(slices.Repeat([]types.Step{cdr}, i), car) }

// selects reports whether a path may be followed in a value of type t. As in
// Typed Racket, that a list is long enough is left to be checked at run time.
func (c *checker) selects(t types.Type, path []types.Step) bool {
	pair, list := c.u.Pair(c.u.Any, c.u.Any), c.u.ListOf(c.u.Any)
	for _, step := range path {
		if !c.u.Subtype(t, pair) && !c.u.Subtype(t, list) {
			return false
		}
		t = c.u.Project(t, step)
	}
	return true
}

// selectorRule follows a path. Unless improper is set, the selector is for whole lists only.
func (c *checker) selectorRule(k *call, path []types.Step, improper bool) (judgement, bool) {
	if !k.plain(1) {
		return judgement{}, false
	}
	whole := c.operand(k, 0, nil)
	if whole.typ == c.u.Error {
		return c.failed(), true
	}
	if !c.selects(whole.typ, path) || !improper && !c.u.Subtype(whole.typ, c.u.ListOf(c.u.Any)) {
		return judgement{}, false
	}
	part := c.part(whole, path...)
	if part.typ == c.u.Nothing && whole.typ != c.u.Nothing {
		// The list is always too short. The declared type keeps the code after it from being taken for dead.
		return judgement{}, false
	}
	return c.judgeTerm(part), true
}

func (c *checker) listRefRule(k *call) (judgement, bool) {
	if !k.plain(2) {
		return judgement{}, false
	}
	list, index := c.operand(k, 0, nil), c.operand(k, 1, nil)
	fixed, _ := c.u.ListParts(list.typ)
	if i, ok := c.u.Singleton(index.typ); ok && i.IsFixnum() && 0 <= i.Fixnum() && i.Fixnum() < int64(len(fixed)) {
		if path := elementPath(int(i.Fixnum())); c.selects(list.typ, path) {
			return c.judgeTerm(c.part(list, path...)), true
		}
	}
	return judgement{}, false
}

func (c *checker) reverseRule(k *call) judgement {
	if want := k.goal.single(); want != nil && k.plain(1) {
		if _, uniform := c.u.Unfold(want).(*types.List); uniform {
			c.operand(k, 0, k.goal.forPart(want, true))
		}
	}
	j := c.invoke(k)
	if k.plain(1) && j.typ != c.u.Error && !types.IsGradual(k.args[0].typ) {
		if fixed, tail := c.u.ListParts(k.args[0].typ); tail == nil {
			reversed := slices.Clone(fixed)
			slices.Reverse(reversed)
			j.typ = c.u.List(reversed...)
		}
	}
	return j
}

// appendRule keeps the types of the elements of the leading lists whose lengths are known.
func (c *checker) appendRule(k *call) judgement {
	j := c.invoke(k)
	if j.typ == c.u.Error || !j.returns() || k.some(types.IsGradual) {
		return j
	}
	var known []types.Type
	rest := typesOf(k.terms())
	for ; len(rest) > 1; rest = rest[1:] {
		fixed, tail := c.u.ListParts(rest[0])
		if tail != nil {
			break
		}
		known = append(known, fixed...)
	}
	if len(rest) == 1 {
		j.typ = c.u.ListWithTail(known, rest[0])
	} else if r, ok := c.u.Apply(k.fn, types.Call{Args: rest}); ok && len(known) > 0 {
		j.typ = c.u.ListWithTail(known, r.Values[0].Type)
	}
	return j
}

// measureRule makes a length an object, so that a comparison narrows what was measured.
func (c *checker) measureRule(k *call, kind types.StepKind) judgement {
	j := c.invoke(k)
	if !k.plain(1) || j.typ == c.u.Error || !j.returns() {
		return j
	}
	length := c.part(k.args[0].term, types.Step{Kind: kind})
	length.typ = c.u.Meet(c.u.Index, c.u.Greatest(length.typ))
	return c.judgeTerm(length)
}

// contentRule makes what a promise or a syntax object holds an object, since it never changes.
func (c *checker) contentRule(k *call, kind types.StepKind) judgement {
	j, step := c.invoke(k), types.Step{Kind: kind}
	if k.plain(1) && j.typ != c.u.Error && c.u.Subtype(k.args[0].typ, c.u.Lift(c.u.Any, step)) {
		return c.judgeTerm(c.part(k.args[0].term, step))
	}
	return j
}

// dottedMapRule is for map and its kin, on a list whose elements each have a type of their own. The
// procedure is checked at a fresh type for the element, so that it cannot take one element for another.
func (c *checker) dottedMapRule(name string, k *call) (judgement, bool) {
	if len(k.args) < 2 || !c.scope.HasDotted() {
		return judgement{}, false
	}
	if !isSyntacticValue(k.args[0].expr) {
		c.operand(k, 0, nil)
	}
	var variable, one *types.Var
	var elements []operand
	uneven := false
	for i := 1; i < len(k.args); i++ {
		t := c.operand(k, i, nil).typ
		element := c.u.ListElem(t)
		if d := c.dottedIn(t); d != nil && (variable == nil || variable == d.Var) {
			if variable == nil {
				variable, one = d.Var, c.u.NewVar(d.Var.Name, false)
			}
			element = c.u.AtElement(d.Pattern, variable, one)
		} else if uneven = true; !c.u.Subtype(t, c.u.ListOf(c.u.Any)) {
			return judgement{}, false
		}
		elements = append(elements, operand{expr: k.args[i].expr, checked: true, term: term{typ: element}})
	}
	if variable == nil || k.some(types.IsGradual) {
		return judgement{}, false
	}
	defer c.leave(c.place)
	k.goal, c.scope = nil, c.scope.WithElement(variable, one)
	j := c.forward(k, k.args[0], elements, nil)
	switch {
	case name == "for-each":
		return c.judge(c.u.Void), true
	case j.several != nil:
		c.wrongCount(k.args[0].expr, j, 1, false)
		return c.failed(), true
	case name != "map":
		return c.judge(c.u.Join(c.u.Promote(j.typ, one), c.u.TypeOf(value.Bool(name == "andmap")))), true
	}
	// The map of R7RS stops at the shortest list, and no pattern can speak of an element inside another pattern.
	pattern := c.u.Substitute(j.typ, types.Subst{one: variable})
	if uneven && k.head.(*core.Ref).Var.Builtin.Name == "map@r7rs" || !c.u.Equivalent(c.u.AtElement(pattern, variable, one), j.typ) {
		return c.judge(c.u.ListOf(c.u.Promote(j.typ, one))), true
	}
	return c.judge(c.u.Dotted(pattern, variable)), true
}

// dottedIn returns the dotted list type that t is, or that tests have narrowed to t; or nil.
func (c *checker) dottedIn(t types.Type) *types.Dotted {
	switch t := c.u.Unfold(t).(type) {
	case *types.Dotted:
		return t
	case *types.Intersection:
		for _, member := range t.Members {
			if d := c.dottedIn(member); d != nil {
				return d
			}
		}
	}
	return nil
}

// vectorRule gives a new vector a type for each element: the one that the goal
// asks for, or else one wide enough for whatever is likely to be stored there.
func (c *checker) vectorRule(k *call, className string) judgement {
	class := c.u.Class(className)
	var choices [][]types.Type
	if want := k.goal.single(); want != nil {
		for _, member := range c.u.Members(want) {
			switch m := member.(type) {
			case *types.Tuple:
				if m.Class == class && len(m.Elems) == len(k.args) {
					choices = append(choices, m.Elems)
				}
			case *types.Instance:
				if m.Class == class && m.Args != nil {
					choices = append(choices, slices.Repeat(m.Args, len(k.args)))
				}
			}
		}
	}
	for i := range k.args {
		var g *goal
		if len(choices) > 0 {
			g = k.goal.forPart(choices[0][i], len(choices) == 1 && !c.u.Subtype(c.u.Instance(class), k.goal.single()))
		}
		c.operand(k, i, g)
	}
	elements := typesOf(k.terms())
	for _, choice := range choices {
		if slices.EqualFunc(elements, choice, c.u.Accepts) {
			for i, t := range choice {
				c.coerce(slot{k.args[i].expr, 0, 1}, k.args[i].typ, t)
			}
			return c.judge(c.u.Tuple(class, choice))
		}
	}
	if className == types.MutableVector {
		for i, t := range elements {
			elements[i] = c.u.Widen(t)
		}
	}
	return c.judge(c.u.Tuple(class, elements))
}

func (c *checker) tupleElements(t types.Type) ([]types.Type, bool) {
	tuple, ok := t.(*types.Tuple)
	if !ok {
		return nil, false
	}
	return tuple.Elems, true
}

func (c *checker) structFields(t types.Type) ([]types.Type, bool) {
	instance, ok := t.(*types.Instance)
	if !ok || !instance.Class.Struct {
		return nil, false
	}
	return c.u.FieldTypes(instance), true
}

// elementRule reads (with two arguments) or writes (with three) an object
// that has a type for each index. parts gives those types.
func (c *checker) elementRule(k *call, arity int, parts func(types.Type) ([]types.Type, bool)) (judgement, bool) {
	if !k.plain(arity) {
		return judgement{}, false
	}
	whole := c.operand(k, 0, nil).typ
	var rows [][]types.Type
	for _, member := range c.u.Members(whole) {
		row, ok := parts(member)
		if !ok {
			return judgement{}, false
		}
		rows = append(rows, row)
	}
	index := c.operand(k, 1, newGoal(c.u.Integer, demand{role: asArgument, call: k, argument: 1})).typ
	var reached []types.Type
	for _, row := range rows {
		if i, ok := c.u.Singleton(index); ok && i.IsFixnum() {
			if n := i.Fixnum(); 0 <= n && n < int64(len(row)) {
				reached = append(reached, row[n])
			}
			continue
		}
		for i, t := range row {
			if c.u.Overlap(index, c.u.Int(i)) && !slices.Contains(reached, t) {
				reached = append(reached, t)
			}
		}
	}
	if _, constant := c.u.Singleton(index); constant && len(reached) == 0 && len(rows) > 0 {
		c.errorf(IndexOutOfRange, k.args[1].expr.Pos(), "index %s is out of range", index).
			WithNote(nameOf(k.args[0].expr, "it") + " is " + describe(whole))
		return c.giveUp(k), true
	}
	if arity == 2 {
		return c.judge(c.u.Join(reached...)), true
	}
	stored := c.u.Any
	for _, t := range reached {
		stored = c.u.Meet(stored, t)
	}
	if len(reached) > 1 && types.IsGradual(index) && c.u.Subtype(whole, c.u.Base("VectorTop")) {
		// Which element is meant is not known until then, so the vector's guard checks the write.
		stored = c.u.Unknown
		c.coerce(slot{k.args[0].expr, 0, 1}, whole, stored)
	}
	c.operand(k, 2, newGoal(stored, demand{role: asArgument, call: k, argument: 2}))
	return c.judge(c.u.Void), true
}

// lengths returns a range of arities as a type.
func (c *checker) lengths(n arities) types.Type {
	if n.most == unbounded {
		return c.u.Range(big.NewInt(int64(n.least)), nil)
	}
	return c.u.Range(big.NewInt(int64(n.least)), big.NewInt(int64(n.most)))
}
