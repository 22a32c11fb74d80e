package value

// A Native is an object that the library defines: a port, a hash table, a path.
type Native interface {
	// Class names the smallest built-in type or type constructor that holds the
	// object, such as "Input-Port" or "Mutable-HashTable".
	Class() string
}

type native struct {
	Header
	object Native
}

// Wrap makes a Value of n. Each call gives a new identity, so keep the result.
func Wrap(n Native) Value { return (&native{Header{kind: KindNative}, n}).Value() }

// Unwrap returns v's object if it is a T, which may be an interface.
func Unwrap[T Native](v Value) (T, bool) {
	if n := v.asNative(); n != nil {
		t, ok := n.object.(T)
		return t, ok
	}
	var none T
	return none, false
}
