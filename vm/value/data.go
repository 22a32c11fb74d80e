package value

// A Pair is born mutable. It is frozen once it has a Stamp, and set-car! then fails.
type Pair struct {
	Header
	Stamp    *Stamp
	Car, Cdr Value
}

// Cons makes a pair.
func Cons(car, cdr Value) Value {
	return (&Pair{Header: Header{kind: KindPair}, Car: car, Cdr: cdr}).Value()
}

// List makes a proper list.
func List(items ...Value) Value { return ListWithTail(items, Null) }

// ListWithTail conses items onto tail.
func ListWithTail(items []Value, tail Value) Value {
	for i := len(items) - 1; i >= 0; i-- {
		tail = Cons(items[i], tail)
	}
	return tail
}

// ListLength returns the length of v, and whether it is a proper list. It ends on a cycle.
func ListLength(v Value) (int, bool) {
	slow := v
	for n := 0; ; n++ {
		p := v.AsPair()
		if p == nil {
			return n, v.IsNull()
		}
		v = p.Cdr
		if n&1 == 1 {
			if slow = slow.AsPair().Cdr; slow == v {
				return n, false
			}
		}
	}
}

// ListItems returns the elements of v, and whether it is a proper list.
func ListItems(v Value) ([]Value, bool) {
	n, ok := ListLength(v)
	if !ok {
		return nil, false
	}
	items := make([]Value, n)
	for i := range items {
		p := v.AsPair()
		items[i], v = p.Car, p.Cdr
	}
	return items, true
}

// A Vector has a fixed length. Every write must pass its Guard, if it has one.
type Vector struct {
	Header
	Items []Value
	Guard Guard
}

// NewVector makes a mutable vector that owns items.
func NewVector(items []Value) *Vector { return &Vector{Header: Header{kind: KindVector}, Items: items} }

// A Box holds one value. Every write must pass its Guard, if it has one.
type Box struct {
	Header
	Item  Value
	Guard Guard
}

// NewBox makes a mutable box.
func NewBox(v Value) *Box { return &Box{Header: Header{kind: KindBox}, Item: v} }

// Bytes is a bytevector, which the PLT dialects call a byte string.
type Bytes struct {
	Header
	Data []byte
}

// NewBytes makes a mutable bytevector that owns data.
func NewBytes(data []byte) *Bytes { return &Bytes{Header{kind: KindBytes}, data} }
