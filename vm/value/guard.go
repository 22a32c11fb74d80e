package value

// A Caller runs a Scheme procedure from Go. The machine is one.
type Caller interface {
	Call(procedure Value, args ...Value) Value
}

// A Guard is the contract that a mutable container keeps once it has crossed a typed boundary.
type Guard interface {
	// Admit returns what to store in place of v, or throws a contract violation.
	// The slot is the index of an element or field; for a hash table, SlotKey or SlotValue.
	Admit(c Caller, slot int, v Value) Value
}

// The slots of a hash table.
const (
	SlotKey = iota
	SlotValue
)

// A Stamp records the contracts that immutable data has passed.
type Stamp struct {
	// Refuse throws the violation for writing to a pair that bears this stamp.
	Refuse func(c Caller, who string)
}
