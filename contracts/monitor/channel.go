package monitor

// A mark key or a prompt tag carries values between any two parties that hold it.
// The other side of a boundary gets a view of it, which checks them both ways.

import (
	"fmt"

	"github.com/tscheme/tscheme/stdlib/control"
	"github.com/tscheme/tscheme/vm"
	"github.com/tscheme/tscheme/vm/value"
)

// The classes of the library's objects that a Channel can check.
const (
	MarkKeyClass   = "Continuation-Mark-Keyof"
	PromptTagClass = "Prompt-Tagof"
)

// A Channel is a mark key or a prompt tag.
type Channel struct {
	Class  string
	Inward bool
	Type   fmt.Stringer // the same in both directions
	// Sent is for what the holder of the view puts in, and Received for what it takes out:
	// a mark, or the list of the values of an abort.
	Sent, Received *Contract
}

func (f *Channel) inspect(w *walk, c *Contract, v value.Value) verdict {
	if nativeClass(v) != f.Class {
		return w.miss(c, v)
	}
	return fits
}

func (f *Channel) convert(w *walk, c *Contract, v value.Value) value.Value {
	beneath, filter := control.Beneath(v)
	if old, ok := filter.(*channelFilter); ok && old.Type == f.Type && old.scope == w.scope && !old.Inward && !w.sharing {
		if f.Inward {
			return beneath
		}
		return v
	}
	site := w.site.within(c)
	view := control.View(v, &channelFilter{
		Channel: f, scope: w.scope, exact: !w.sharing,
		sent: site.child(step{kind: sentStep}, f.Sent), received: site.child(step{kind: sentStep}, f.Received),
	})
	view.Header().Share()
	return view
}

// A channelFilter is the control.Filter of one crossing.
type channelFilter struct {
	*Channel
	sent, received *Site
	scope          *scope
	exact          bool
}

func (f *channelFilter) Send(m *vm.Machine, v value.Value) value.Value {
	return f.sent.check(m, v, f.scope, f.exact)
}

func (f *channelFilter) Receive(m *vm.Machine, v value.Value) value.Value {
	return f.received.check(m, v, f.scope, f.exact)
}
