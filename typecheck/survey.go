package typecheck

import "github.com/tscheme/tscheme/expander/core"

// A survey holds what the checker must know of a variable's uses before it reaches them.
type survey struct {
	uses        map[*core.Var]*uses // of loop names, and of the parameters of lambdas that may be continuations
	assignments map[*core.Var][]assignment
	enclosing   map[core.Expr]core.Expr   // the Lambda or Loop around each Lambda or Loop
	mentions    map[core.Form][]*core.Var // the variables of its own body that each form mentions
	iterative   map[*core.Loop]bool

	definedIn map[*core.Var]*cursor
	within    core.Expr
}

type uses struct{ all, calls int }

type assignment struct {
	set    *core.Set
	within core.Expr
}

// A cursor is the form of a body that the survey is in, or nil in its result.
type cursor struct{ form core.Form }

func surveyModule(m *core.Module) *survey {
	s := &survey{
		uses:        map[*core.Var]*uses{},
		assignments: map[*core.Var][]assignment{},
		enclosing:   map[core.Expr]core.Expr{},
		mentions:    map[core.Form][]*core.Var{},
		iterative:   map[*core.Loop]bool{},
		definedIn:   map[*core.Var]*cursor{},
	}
	s.body(m.Body)
	return s
}

func (s *survey) body(forms []core.Form) {
	at := &cursor{}
	for _, f := range forms {
		if d, ok := f.(*core.Define); ok {
			for _, v := range definedBy(d) {
				if v.Type == nil {
					s.definedIn[v] = at
				}
			}
		}
	}
	for _, f := range forms {
		at.form = f
		if e, ok := f.(core.Expr); ok {
			s.expr(&e)
		} else {
			core.Children(f, s.expr)
		}
	}
	at.form = nil
}

func (s *survey) expr(e *core.Expr) {
	switch e := (*e).(type) {
	case *core.Quote:
	case *core.Ref:
		s.mention(e.Var)
	case *core.Set:
		s.mention(e.Var)
		s.assignments[e.Var] = append(s.assignments[e.Var], assignment{e, s.within})
		s.expr(&e.Value)
	case *core.App:
		if fn, ok := e.Fn.(*core.Ref); ok {
			if u := s.uses[fn.Var]; u != nil {
				u.calls++
			}
			if len(e.Args) == 1 && fn.Var.Builtin != nil {
				if lambda := unannotatedLambda(e.Args[0], 1); lambda != nil {
					s.uses[lambda.Clauses[0].Required[0]] = &uses{}
				}
			}
		}
		core.Children(e, s.expr)
	case *core.Block:
		s.body(e.Forms)
		s.expr(&e.Result)
	case *core.Lambda:
		s.enclosing[e], s.within = s.within, e
		core.Children(e, s.expr)
		s.within = s.enclosing[e]
	case *core.Loop:
		for _, p := range e.Params {
			s.expr(&p.Init)
		}
		s.uses[e.Name] = &uses{}
		s.enclosing[e], s.within = s.within, e
		s.expr(&e.Body)
		s.within = s.enclosing[e]
	default:
		core.Children(e, s.expr)
	}
}

func (s *survey) mention(v *core.Var) {
	if v.Builtin != nil && v.Type != nil {
		return
	}
	if u := s.uses[v]; u != nil {
		u.all++
	}
	if at := s.definedIn[v]; at != nil && at.form != nil {
		s.mentions[at.form] = append(s.mentions[at.form], v)
	}
}

// onlyCalled reports whether every use of v calls it.
func (s *survey) onlyCalled(v *core.Var) bool {
	u := s.uses[v]
	return u != nil && u.all == u.calls
}

// isIterative reports whether every use of the loop's name is a call in tail position of its body.
func (s *survey) isIterative(loop *core.Loop) bool {
	iterative, known := s.iterative[loop]
	if !known {
		iterative = s.tailCalls(loop.Body, loop.Name) == s.uses[loop.Name].all
		s.iterative[loop] = iterative
	}
	return iterative
}

func (s *survey) tailCalls(e core.Expr, name *core.Var) int {
	switch e := e.(type) {
	case *core.App:
		if fn, ok := e.Fn.(*core.Ref); ok && fn.Var == name {
			return 1
		}
	case *core.If:
		return s.tailCalls(e.Then, name) + s.tailCalls(e.Else, name)
	case *core.Join:
		return s.tailCalls(e.Body, name) + s.tailCalls(e.Target, name)
	case *core.Let:
		return s.tailCalls(e.Body, name)
	case *core.Block:
		return s.tailCalls(e.Result, name)
	case *core.MatchClause:
		return s.tailCalls(e.Body, name)
	case *core.Loop:
		if s.isIterative(e) {
			return s.tailCalls(e.Body, name)
		}
	}
	return 0
}

// inline reports whether code within inner runs as part of outer, with only iterative loops between them.
func (s *survey) inline(inner, outer core.Expr) bool {
	for ; inner != outer; inner = s.enclosing[inner] {
		if loop, ok := inner.(*core.Loop); !ok || !s.isIterative(loop) {
			return false
		}
	}
	return true
}

// encloses reports whether inner is outer or lies within it.
func (s *survey) encloses(outer, inner core.Expr) bool {
	for inner != nil && inner != outer {
		inner = s.enclosing[inner]
	}
	return inner != nil
}

// definedBy returns all of the variables of d.
func definedBy(d *core.Define) []*core.Var {
	if d.Rest == nil {
		return d.Vars
	}
	return append(d.Vars[:len(d.Vars):len(d.Vars)], d.Rest)
}

// isPlain reports whether a clause has only required, positional parameters.
func isPlain(clause *core.Clause) bool {
	return len(clause.Optional) == 0 && len(clause.Keywords) == 0 && clause.Rest == nil
}
