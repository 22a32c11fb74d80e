package value

// A Printable is a Native that says how it is printed. Any other Native prints
// as its class in lower case, as in #<promise>.
type Printable interface {
	Native
	// Layout describes the object, for display if display is set, and else for write and print.
	Layout(display bool) Layout
}

// A Layout is printed as Open, the Items with spaces between them, and Close.
// An object with no parts sets only Open.
type Layout struct {
	Open, Close string
	Items       []Value
	Labels      []string // if set, one for each item, printed as label: item, or in a call as [label item]
	Entries     bool     // the items alternate keys and values, and are printed as (key . value)
	Dotted      bool     // a dot comes before the last item

	// Constructor names the procedure that makes the object from its items.
	// Racket's print style shows such a call, as in (set 1 2).
	Constructor string
	Quotable    bool // print shows the call only if an item cannot be quoted
}
