package system

import (
	"math"
	"runtime"
	"time"

	"github.com/tscheme/tscheme/stdlib/prim"
	"github.com/tscheme/tscheme/vm"
	"github.com/tscheme/tscheme/vm/number"
	"github.com/tscheme/tscheme/vm/value"
)

var clocks = []prim.Decl{
	{Name: "current-second", In: "r7rs/time", Type: "(-> Float)",
		Doc: "Returns the seconds since the start of 1970.",
		Fn:  func(*vm.Machine, vm.Args) value.Value { return value.Float(float64(time.Now().UnixMicro()) / 1e6) }},
	{Name: "current-jiffy", In: "r7rs/time", Type: "(-> Natural)",
		Doc: "Returns the microseconds since some moment in the program's run. It never goes back.",
		Fn:  func(m *vm.Machine, _ vm.Args) value.Value { return value.Int(elapsed(m).Microseconds()) }},
	{Name: "jiffies-per-second", In: "r7rs/time", Type: "(-> Positive-Index)",
		Doc: "Returns 1000000.",
		Fn:  func(*vm.Machine, vm.Args) value.Value { return value.Int(1_000_000) }},
	{Name: "current-seconds", In: base, Type: "(-> Integer)",
		Doc: "Returns the whole seconds since the start of 1970.",
		Fn:  func(*vm.Machine, vm.Args) value.Value { return value.Int(time.Now().Unix()) }},
	{Name: "current-milliseconds", In: base, Type: "(-> Fixnum)",
		Doc: "Returns the whole milliseconds since the start of 1970.",
		Fn:  func(*vm.Machine, vm.Args) value.Value { return value.Int(time.Now().UnixMilli()) }},
	{Name: "current-inexact-milliseconds", In: base, Type: "(-> Float)",
		Doc: "Returns the milliseconds since the start of 1970.",
		Fn:  func(*vm.Machine, vm.Args) value.Value { return value.Float(float64(time.Now().UnixMicro()) / 1e3) }},
	{Name: "current-inexact-monotonic-milliseconds", In: base, Type: "(-> Nonnegative-Float)",
		Doc: "Returns the milliseconds since some moment in the program's run. It never goes back.",
		Fn:  func(m *vm.Machine, _ vm.Args) value.Value { return value.Float(float64(elapsed(m)) / 1e6) }},
	{Name: "current-process-milliseconds", In: base, Type: "(->* () (False) Nonnegative-Fixnum)", Opt: 1,
		Doc: "Returns the processor time used so far, in milliseconds.",
		Fn:  func(*vm.Machine, vm.Args) value.Value { return value.Int(processorTime().Milliseconds()) }},
	{Name: "current-gc-milliseconds", In: base, Type: "(-> Nonnegative-Fixnum)",
		Doc: "Returns how long the garbage collector has paused the program, in milliseconds.",
		Fn: func(*vm.Machine, vm.Args) value.Value {
			var stats runtime.MemStats
			runtime.ReadMemStats(&stats)
			return value.Int(int64(stats.PauseTotalNs / 1e6))
		}},
	{Name: "sleep", In: base, Type: "(->* () (Real) Void)", Opt: 1,
		Doc: "Waits for a number of seconds.", Fn: sleep},
	{Name: "%calendar", Args: 2,
		Type: "(-> Real Any (Values Natural Natural Natural Natural Natural Integer Natural Natural Boolean Integer Natural String))",
		Doc:  "Returns the fields of the date* at some seconds, in local time or else UTC.", Fn: calendar},
	{Name: "%date->seconds", Type: "(-> Symbol Integer Integer Integer Integer Integer Integer Any Integer)", Args: 8,
		Doc: "Returns the seconds at a second, minute, hour, day, month and year, in local time or else UTC.", Fn: dateToSeconds},
}

type epoch struct{ start time.Time }

func elapsed(m *vm.Machine) time.Duration {
	e := vm.State[epoch](m)
	if e.start.IsZero() {
		e.start = time.Now()
	}
	return time.Since(e.start)
}

// sleep naps, and charges a step for each microsecond, so that an interrupt or the budget ends it.
func sleep(m *vm.Machine, a vm.Args) value.Value {
	const nap = 20 * time.Millisecond
	seconds := number.Float(a.Or(0, value.Int(0)))
	if !(seconds >= 0) {
		panic(value.Unfit("a number of seconds that is not negative", a[0]))
	}
	for start := time.Now(); ; {
		left := seconds - time.Since(start).Seconds()
		if left <= 0 {
			return value.Void
		}
		pause := time.Duration(min(left, nap.Seconds()) * float64(time.Second))
		m.Poll(int(pause.Microseconds()))
		time.Sleep(pause)
	}
}

func zone(local value.Value) *time.Location {
	if local.IsTrue() {
		return time.Local
	}
	return time.UTC
}

func calendar(m *vm.Machine, a vm.Args) value.Value {
	defer FailAs("seconds->date")
	seconds := number.Float(a[0])
	if !(math.Abs(seconds) < 1e15) {
		value.Throw(value.FaultOther, "the time is out of range:", a[0])
	}
	whole := math.Floor(seconds)
	t := time.Unix(int64(whole), int64((seconds-whole)*1e9)).In(zone(a[1]))
	name, offset := t.Zone()
	return m.Values(value.Int(t.Second()), value.Int(t.Minute()), value.Int(t.Hour()),
		value.Int(t.Day()), value.Int(t.Month()), value.Int(t.Year()), value.Int(t.Weekday()), value.Int(t.YearDay()-1),
		value.Bool(t.IsDST()), value.Int(offset), value.Int(t.Nanosecond()), value.Text(name))
}

func dateToSeconds(_ *vm.Machine, a vm.Args) value.Value {
	defer FailAs(a.Symbol(0).Name)
	second, minute, hour := a.Within(1, "second", 0, 60), a.Within(2, "minute", 0, 59), a.Within(3, "hour", 0, 23)
	day, month, year := a.Within(4, "day", 1, 31), a.Within(5, "month", 1, 12), a.Within(6, "year", -1e7, 1e7)
	t := time.Date(year, time.Month(month), day, hour, minute, 0, 0, zone(a[7]))
	if t.Day() != day || t.Hour() != hour {
		value.Throw(value.FaultOther, "there is no such date:", value.List(a[1:7]...))
	}
	return value.Int(t.Unix() + int64(second))
}
