package types

// A gradual type stands for all the static types that it becomes when each ? is
// replaced by some type: its concretisations. They have a least and a greatest
// (Castagna and Lanvin, Gradual Typing with Union and Intersection Types).

// Least returns the least concretisation of t.
func (u *Universe) Least(t Type) Type { return u.concretise(t, false) }

// Greatest returns the greatest concretisation of t.
func (u *Universe) Greatest(t Type) Type { return u.concretise(t, true) }

func (u *Universe) concretise(t Type, up bool) Type {
	if !IsGradual(t) {
		return t
	}
	return remember(&u.concretised, directed{t, up}, func() Type {
		a := approximation{u: u, occurs: IsGradual}
		return a.of(t, up)
	})
}

// Accepts is gradual subtyping: it reports whether a value of s may be used as a t.
// For static types it is Subtype.
func (u *Universe) Accepts(s, t Type) bool { return s == t || u.Subtype(u.Least(s), u.Greatest(t)) }

// NeedsCast reports whether using a value of s as a t, which Accepts allows, calls for a check at run time.
func (u *Universe) NeedsCast(s, t Type) bool {
	return s != t && (IsGradual(s) || IsGradual(t)) && !u.Subtype(u.Greatest(s), u.Least(t))
}

// isVague reports whether the unfolded t is ?, perhaps with a bound: it may turn out to be anything within that.
func (u *Universe) isVague(t Type) bool {
	return t == u.Unknown || (isA[*Intersection](t) || isA[*Negation](t)) && IsGradual(t) && u.empty(u.Least(t))
}
