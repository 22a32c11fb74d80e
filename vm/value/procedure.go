package value

import "slices"

// A Procedure is how every procedure's object starts. Package vm defines the rest.
type Procedure struct {
	Header
	*Signature
}

// A Signature is what can be asked of a procedure without calling it.
type Signature struct {
	Name    string  // empty if it has none
	Arities []Arity // one for each clause
	Open    bool    // no typed code trusts its arguments, so anyone may call it with anything
}

// An Arity is the arguments that one clause takes.
type Arity struct {
	Required, Optional int
	Rest               bool
	AnyKeyword         bool // only a primitive has this; see Machine.Keywords
	Keywords           []Keyword
}

// A Keyword is a keyword parameter.
type Keyword struct {
	Name     *Symbol
	Required bool
}

// Takes reports whether the clause takes n positional arguments.
func (a *Arity) Takes(n int) bool { return n >= a.Required && (a.Rest || n <= a.Required+a.Optional) }

// Takes reports whether some clause takes n positional arguments.
func (s *Signature) Takes(n int) bool {
	return slices.ContainsFunc(s.Arities, func(a Arity) bool { return a.Takes(n) })
}

// SignatureOf describes v. It is nil if v is not a procedure.
func SignatureOf(v Value) *Signature {
	if p := v.AsProcedure(); p != nil {
		return p.Signature
	}
	if !v.IsProcedure() {
		return nil
	}
	s := v.AsStruct()
	target, takesSelf := s.Applied()
	signature := &Signature{Name: s.Type.Name}
	if inner := SignatureOf(target); inner != nil {
		for _, a := range inner.Arities {
			switch {
			case !takesSelf:
			case a.Required > 0:
				a.Required--
			case a.Optional > 0:
				a.Optional--
			case !a.Rest:
				continue
			}
			signature.Arities = append(signature.Arities, a)
		}
	}
	return signature
}

// Applied returns what an instance with prop:procedure calls, and whether that takes the instance first.
func (s *Struct) Applied() (target Value, takesSelf bool) {
	p := *s.Type.Procedure
	if p.IsFixnum() {
		return s.Fields()[p.Fixnum()], false
	}
	return p, true
}
