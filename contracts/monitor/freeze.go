package monitor

import (
	"github.com/tscheme/tscheme/vm"
	"github.com/tscheme/tscheme/vm/value"
)

// FreezePair returns the procedure that returns its argument, frozen if it is a
// pair. Typed code applies it to a value of unknown type before it asks pair?.
func (b *Boundary) FreezePair() value.Value {
	quick := AnyAtom()
	quick.Kinds, quick.Frozen = ^uint32(1<<value.KindPair), true
	return vm.NewCheck("freeze", &quick, func(_ *vm.Machine, a vm.Args) value.Value {
		if p := a[0].AsPair(); p != nil && p.Stamp == nil {
			p.Stamp = b.frozen()
		}
		return a[0]
	})
}

// FreezeSpine is FreezePair for every pair along the cdrs, as list? needs.
func (b *Boundary) FreezeSpine() value.Value {
	quick := AnyAtom()
	quick.Kinds = ^uint32(1 << value.KindPair)
	done := &b.Monitor.spine
	return vm.NewCheck("freeze-list", &quick, func(_ *vm.Machine, a vm.Args) value.Value {
		for p := a[0].AsPair(); p != nil && !p.Stamp.Has(done); p = p.Cdr.AsPair() {
			if p.Stamp == nil {
				p.Stamp = b.frozen()
			}
			p.Stamp = p.Stamp.With(done)
		}
		return a[0]
	})
}
