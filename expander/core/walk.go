package core

// Children calls visit with the address of each expression directly inside f,
// in order of evaluation, so that visit may replace it. The expressions of the
// definitions in a Block or Let count as directly inside it.
func Children(f Form, visit func(*Expr)) {
	each := func(es []Expr) {
		for i := range es {
			visit(&es[i])
		}
	}
	switch f := f.(type) {
	case *Set:
		visit(&f.Value)
	case *If:
		visit(&f.Test)
		visit(&f.Then)
		visit(&f.Else)
	case *Let:
		for _, d := range f.Bindings {
			visit(&d.Value)
		}
		visit(&f.Body)
	case *Block:
		Expressions(f.Forms, visit)
		visit(&f.Result)
	case *Lambda:
		for _, c := range f.Clauses {
			for _, params := range [][]*Param{c.Optional, c.Keywords} {
				for _, p := range params {
					if p.Default != nil {
						visit(&p.Default)
					}
				}
			}
			visit(&c.Body)
		}
	case *App:
		visit(&f.Fn)
		each(f.Args)
	case *Loop:
		for _, p := range f.Params {
			visit(&p.Init)
		}
		visit(&f.Body)
	case *Join:
		visit(&f.Body)
		visit(&f.Target)
	case *Jump:
		each(f.Args)
	case *MatchClause:
		visit(&f.Body)
	case *NoMatch:
		visit(&f.Body)
	case *Ann:
		visit(&f.Expr)
	case *Inst:
		visit(&f.Expr)
	case *Cast:
		visit(&f.Expr)
	case *Unchecked:
		visit(&f.Expr)
	case *Define:
		visit(&f.Value)
	case *DefineStruct:
		if f.Guard != nil {
			visit(&f.Guard)
		}
		for _, p := range f.Properties {
			visit(&p.Key)
			visit(&p.Value)
		}
	}
}

// Expressions calls visit with the address of each outermost expression in forms.
func Expressions(forms []Form, visit func(*Expr)) {
	for i, f := range forms {
		if e, ok := f.(Expr); ok {
			visit(&e)
			forms[i] = e
		} else {
			Children(f, visit)
		}
	}
}

// Walk calls visit on every expression in forms, parents first.
func Walk(forms []Form, visit func(Expr)) {
	var descend func(*Expr)
	descend = func(e *Expr) {
		visit(*e)
		Children(*e, descend)
	}
	Expressions(forms, descend)
}

// Operator returns the variable that e is, apart from type annotations, or nil.
func Operator(e Expr) *Ref {
	for {
		switch inner := e.(type) {
		case *Ann:
			e = inner.Expr
		case *Inst:
			e = inner.Expr
		default:
			ref, _ := e.(*Ref)
			return ref
		}
	}
}
