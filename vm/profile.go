package vm

import (
	"slices"
	"sync/atomic"
	"time"

	"github.com/tscheme/tscheme/internal/source"
	"github.com/tscheme/tscheme/vm/value"
)

// A Profile collects samples of where a machine spends its time.
type Profile struct {
	// Samples has one entry for each time that the machine was looked at, or run of such times with the same stack.
	Samples []Sample

	due  atomic.Bool
	last time.Time
}

// A Sample is a stack, innermost call first, with the time that has passed since the one before.
type Sample struct {
	Stack []Call
	Time  time.Duration
}

// A Call is a procedure, with its place if it is the user's.
type Call struct {
	Name string
	Span source.Span
}

const (
	samplePeriod = 2 * time.Millisecond
	// profileQuantum is short, so that a sample is taken near where it fell due,
	// and prime, so that it does not keep step with a loop.
	profileQuantum = 61
)

// start makes samples fall due until stop is called.
func (p *Profile) start() (stop func()) {
	p.last = time.Now()
	ticker, done := time.NewTicker(samplePeriod), make(chan struct{})
	go func() {
		for {
			select {
			case <-ticker.C:
				p.due.Store(true)
			case <-done:
				ticker.Stop()
				return
			}
		}
	}()
	return func() { close(done) }
}

// profiled calls a primitive, and gives it a sample that falls due meanwhile.
// One that was due already belongs to the Scheme code, unless the call is long.
func (m *Machine) profiled(name string, fn Func, a Args) value.Value {
	var start time.Time
	if m.Profile.due.Load() {
		start = time.Now()
	}
	result := fn(m, a)
	if start.IsZero() || time.Since(start) > samplePeriod/20 {
		m.sample(name)
	}
	return result
}

// sample takes one if it is due. The primitive that has just run, if any, is its innermost call.
func (m *Machine) sample(primitive string) {
	p := m.Profile
	if !p.due.Load() {
		return
	}
	var stack []Call
	if primitive != "" {
		stack = append(stack, Call{Name: primitive})
	}
	for site := range m.trace(nearFrames).sites(m) {
		if site.Span.InUserCode() {
			stack = append(stack, Call{site.In.Name, site.Span})
		} else if name := site.In.Name; name != "" && name[0] != '%' {
			stack = append(stack, Call{Name: name})
		}
	}
	now := time.Now()
	if n := len(p.Samples); n == 0 || !slices.Equal(p.Samples[n-1].Stack, stack) {
		p.Samples = append(p.Samples, Sample{Stack: stack})
	}
	p.Samples[len(p.Samples)-1].Time += now.Sub(p.last)
	p.last = now
	p.due.Store(false)
}
