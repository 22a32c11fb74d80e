package ports

import (
	"math"
	"slices"
	"strconv"

	"github.com/tscheme/tscheme/stdlib/prim"
	"github.com/tscheme/tscheme/stdlib/system"
	"github.com/tscheme/tscheme/vm"
	"github.com/tscheme/tscheme/vm/number"
	"github.com/tscheme/tscheme/vm/printer"
	"github.com/tscheme/tscheme/vm/value"
)

const (
	shows       = "(->* (Any) (Output-Port) Void)"
	prints      = "(->* (Any) (Output-Port (U 0 1)) Void)"
	reportWrite = "r7rs/write r7rs/r5rs"
	pretty      = "racket/pretty"
)

var printing = []prim.Decl{
	{Name: "display@r7rs", In: reportWrite, Type: shows, Args: 1, Opt: 1,
		Doc: "Writes a value for people, with strings and characters as they are.",
		Fn:  func(m *vm.Machine, a vm.Args) value.Value { return showR7RS(m, a, printer.Display, printer.Cycles) }},
	{Name: "write@r7rs", In: reportWrite, Type: shows, Args: 1, Opt: 1,
		Doc: "Writes a value as read would read it, with datum labels for cycles.",
		Fn:  func(m *vm.Machine, a vm.Args) value.Value { return showR7RS(m, a, printer.Write, printer.Cycles) }},
	{Name: "write-shared", In: "r7rs/write", Type: shows, Args: 1, Opt: 1,
		Doc: "Writes a value with datum labels for all that it shares.",
		Fn:  func(m *vm.Machine, a vm.Args) value.Value { return showR7RS(m, a, printer.Write, printer.Shared) }},
	{Name: "write-simple", In: "r7rs/write", Type: shows, Args: 1, Opt: 1,
		Doc: "Writes a value with no datum labels, and so does not end on a cycle.",
		Fn:  func(m *vm.Machine, a vm.Args) value.Value { return showR7RS(m, a, printer.Write, printer.None) }},
	{Name: "display", In: base, Type: shows, Args: 1, Opt: 1,
		Doc: "Writes a value for people, with strings and characters as they are.",
		Fn:  func(m *vm.Machine, a vm.Args) value.Value { return show(m, a, Printer(m, printer.Display), "") }},
	{Name: "displayln", In: base, Type: shows, Args: 1, Opt: 1,
		Doc: "Displays a value and ends the line.",
		Fn:  func(m *vm.Machine, a vm.Args) value.Value { return show(m, a, Printer(m, printer.Display), "\n") }},
	{Name: "write", In: base, Type: shows, Args: 1, Opt: 1,
		Doc: "Writes a value as read would read it.",
		Fn:  func(m *vm.Machine, a vm.Args) value.Value { return show(m, a, Printer(m, printer.Write), "") }},
	{Name: "writeln", In: base, Type: shows, Args: 1, Opt: 1,
		Doc: "Writes a value and ends the line.",
		Fn:  func(m *vm.Machine, a vm.Args) value.Value { return show(m, a, Printer(m, printer.Write), "\n") }},
	{Name: "print", In: base, Type: prints, Args: 1, Opt: 2,
		Doc: "Writes a value as an expression that gives it.",
		Fn:  func(m *vm.Machine, a vm.Args) value.Value { return show(m, a, Printer(m, printStyle(a)), "") }},
	{Name: "println", In: base, Type: prints, Args: 1, Opt: 2,
		Doc: "Prints a value and ends the line.",
		Fn:  func(m *vm.Machine, a vm.Args) value.Value { return show(m, a, Printer(m, printStyle(a)), "\n") }},
	{Name: "%print-values", Type: "(-> Any * Void)", Rest: true,
		Doc: "Prints each result of a module-level expression on a line, unless it is void.",
		Fn: func(m *vm.Machine, a vm.Args) value.Value {
			for _, v := range slices.Clone(a) {
				if v != value.Void {
					show(m, vm.Args{v}, Printer(m, printer.Print), "\n")
				}
			}
			return value.Void
		}},
	{Name: "format", In: "racket/base srfi/28", Type: "(-> String Any * String)", Args: 1, Rest: true,
		Doc: "Makes a string, with values in place of ~a (display), ~s (write) and ~v (print), and a line end for ~n or ~%.",
		Fn:  func(m *vm.Machine, a vm.Args) value.Value { return value.Text(format(m, a)) }},
	{Name: "printf", In: base, Type: "(-> String Any * Void)", Args: 1, Rest: true,
		Doc: "Writes what format makes.",
		Fn:  func(m *vm.Machine, a vm.Args) value.Value { return formatTo(m, OutputArg(m, nil, 0), a) }},
	{Name: "eprintf", In: base, Type: "(-> String Any * Void)", Args: 1, Rest: true,
		Doc: "Writes what format makes to the current error port.",
		Fn:  func(m *vm.Machine, a vm.Args) value.Value { return formatTo(m, ErrorOutput(m), a) }},
	{Name: "fprintf", In: base, Type: "(-> Output-Port String Any * Void)", Args: 2, Rest: true,
		Doc: "Writes what format makes to a port.",
		Fn:  func(m *vm.Machine, a vm.Args) value.Value { return formatTo(m, OutputArg(m, a, 0), a[1:]) }},
	{Name: "custom-write?", In: base, Type: "(-> Any Boolean)", Args: 1,
		Doc: "Tests whether a value is a struct with prop:custom-write.",
		Fn: func(_ *vm.Machine, a vm.Args) value.Value {
			return value.Bool(a[0].AsStruct() != nil && a[0].AsStruct().Type.Writer != nil)
		}},
	{Name: "print-graph", In: base, Type: "(Parameterof Any Boolean)",
		Doc: "Whether printing labels all shared parts, and not only cycles.",
		Value: func(m *vm.Machine) value.Value {
			return setting(&vm.State[settings](m).graph, "print-graph", value.False,
				func(_ *vm.Machine, a vm.Args) value.Value { return value.Bool(a[0].IsTrue()) })
		}},
	{Name: "pretty-print-columns", In: pretty, Type: "(Parameterof (U Positive-Integer 'infinity))",
		Doc: "The width of the lines that pretty printing fills.",
		Value: func(m *vm.Machine) value.Value {
			return setting(&vm.State[settings](m).columns, "pretty-print-columns", value.Int(defaultColumns),
				func(_ *vm.Machine, a vm.Args) value.Value {
					columnsArg(a, 0)
					return a[0]
				})
		}},
	{Name: "pretty-print", In: pretty, Type: prints, Args: 1, Opt: 2,
		Doc: "Prints a value, broken into indented lines.",
		Fn:  func(m *vm.Machine, a vm.Args) value.Value { return showPretty(m, a, printStyle(a)) }},
	{Name: "pretty-write", In: pretty, Type: shows, Args: 1, Opt: 1,
		Doc: "Writes a value, broken into indented lines.",
		Fn:  func(m *vm.Machine, a vm.Args) value.Value { return showPretty(m, a, printer.Write) }},
	{Name: "pretty-display", In: pretty, Type: shows, Args: 1, Opt: 1,
		Doc: "Displays a value, broken into indented lines.",
		Fn:  func(m *vm.Machine, a vm.Args) value.Value { return showPretty(m, a, printer.Display) }},
	{Name: "%pretty-format", Type: "(-> Any (U Positive-Integer 'infinity) (U 'write 'display 'print) String)", Args: 3,
		Doc: "Returns a value's text in a style, broken into lines of a width.",
		Fn: func(m *vm.Machine, a vm.Args) value.Value {
			defer system.FailAs("pretty-format")
			return value.Text(Printer(m, styleArg(a, 2)).Pretty(a[0], columnsArg(a, 1)))
		}},
}

// settings are the parameters of printing. Each is nil until a program mentions it.
type settings struct {
	graph, columns *vm.Parameter
	custom         func(*value.Struct, printer.Style) string
}

const defaultColumns = 79

func setting(p **vm.Parameter, name string, initial value.Value, convert vm.Func) value.Value {
	*p = vm.NewParameter(name, initial, vm.NewPrimitive(name, value.Arity{Required: 1}, convert))
	return (*p).Value()
}

// Printer returns the options with which m's program prints in a style of the PLT dialect.
func Printer(m *vm.Machine, style printer.Style) printer.Options {
	s := vm.State[settings](m)
	if s.custom == nil {
		s.custom = func(instance *value.Struct, style printer.Style) string {
			modes := [...]value.Value{
				printer.Write: value.True, printer.Display: value.False, printer.Print: value.Int(0), printer.Quoted: value.Int(1),
			}
			out := newCollector(m, textual)
			m.Call(*instance.Type.Writer, instance.Value(), value.Wrap(out), modes[style])
			return string(out.buffer)
		}
	}
	o := printer.Options{Style: style, Custom: s.custom}
	if s.graph != nil && s.graph.Get(m).IsTrue() {
		o.Labels = printer.Shared
	}
	return o
}

func styleArg(a vm.Args, i int) printer.Style {
	return [...]printer.Style{printer.Write, printer.Display, printer.Print}[system.Choice(a, i, "write", "display", "print")]
}

func printStyle(a vm.Args) printer.Style {
	if len(a) > 2 && a.Within(2, "quote depth", 0, 1) == 1 {
		return printer.Quoted
	}
	return printer.Print
}

// A watchedOutput lets the machine stop the printing of something that has no end.
type watchedOutput struct {
	m   *vm.Machine
	out *Output
}

func (w watchedOutput) Write(data []byte) (int, error) {
	w.m.Poll(len(data) / 16)
	w.out.checkOpen() // a struct's own printer may have closed it
	return w.out.Write(data)
}

func show(m *vm.Machine, a vm.Args, o printer.Options, end string) value.Value {
	out := OutputArg(m, a, 1)
	switch s := a[0].AsString(); {
	case s != nil && o.Style == printer.Display:
		out.Write(s.UTF8(0, s.Len()))
	case a[0].IsFixnum():
		var room [20]byte
		out.Write(strconv.AppendInt(room[:0], a[0].Fixnum(), 10))
	default:
		o.Fprint(watchedOutput{m, out}, a[0])
	}
	out.Print(end)
	return value.Void
}

func showR7RS(m *vm.Machine, a vm.Args, style printer.Style, labels printer.Labels) value.Value {
	o := Printer(m, style)
	o.Dialect, o.Labels = printer.R7RS, labels
	return show(m, a, o, "")
}

func format(m *vm.Machine, a vm.Args) string {
	return Printer(m, printer.Write).Format(a.Text(0), slices.Clone(a[1:]))
}

func formatTo(m *vm.Machine, out *Output, a vm.Args) value.Value {
	watchedOutput{m, out}.Write([]byte(format(m, a)))
	return value.Void
}

func columnsArg(a vm.Args, i int) int {
	switch {
	case a[i] == value.Intern("infinity").Value():
		return math.MaxInt
	case !number.IsExactInteger(a[i]) || a.Int(i) < 1:
		panic(value.WrongType("a positive integer or the symbol infinity", a[i]))
	}
	return a.Int(i)
}

func showPretty(m *vm.Machine, a vm.Args, style printer.Style) value.Value {
	out, columns := OutputArg(m, a, 1), defaultColumns
	if p := vm.State[settings](m).columns; p != nil {
		columns = columnsArg(vm.Args{p.Get(m)}, 0)
	}
	watchedOutput{m, out}.Write([]byte(Printer(m, style).Pretty(a[0], columns) + "\n"))
	return value.Void
}
