package vm

import (
	"slices"
	"strings"

	"github.com/tscheme/tscheme/internal/diag"
	"github.com/tscheme/tscheme/internal/source"
	"github.com/tscheme/tscheme/vm/printer"
	"github.com/tscheme/tscheme/vm/value"
)

// Both dialects share one kind of error: an instance of exn. An R7RS error
// object is an exn:fail whose Marks keep its message and irritants apart.

// Marks are the continuation-marks field of an exception.
type Marks struct {
	// These are set for an R7RS error object, which is Of. Another exception may reuse its marks.
	Of, Message value.Value
	Irritants   []value.Value
	summary     string // the two together

	innermost *mark
	trace     trace
	violation *diag.Diagnostic
}

// Class implements value.Native.
func (*Marks) Class() string { return "Continuation-Mark-Set" }

// CurrentMarks returns the marks of the current continuation.
func (m *Machine) CurrentMarks() value.Value {
	return value.Wrap(&Marks{innermost: m.dynamic.marks, trace: m.backtrace()})
}

// MarksOf returns the marks of the exception v, or nil.
func MarksOf(v value.Value) *Marks {
	if !IsException(v) {
		return nil
	}
	marks, _ := value.Unwrap[*Marks](v.AsStruct().Fields()[1])
	return marks
}

// IsException reports whether v is an instance of exn.
func IsException(v value.Value) bool { return v.Is(value.KindStruct) && v.AsStruct().Type.Exception }

// NewException makes an instance of a built-in exception type, at the current place.
// Any field of the type's own is the empty list.
func (m *Machine) NewException(typeName, message string) value.Value {
	text := value.NewString(message)
	text.Immutable = true
	exn := value.NewStruct(m.BuiltinType(typeName), text.Value(), m.CurrentMarks())
	for i := 2; i < len(exn.Fields()); i++ {
		exn.Fields()[i] = value.Null
	}
	return exn.Value()
}

// NewError makes an exception that is also an R7RS error object. The message is a string.
func (m *Machine) NewError(typeName string, message value.Value, irritants []value.Value) value.Value {
	var text strings.Builder
	text.WriteString(message.AsString().String())
	for _, v := range irritants {
		text.WriteString(" " + printer.Brief(v))
	}
	exn := m.NewException(typeName, text.String())
	marks := MarksOf(exn)
	marks.Of, marks.Message, marks.Irritants, marks.summary = exn, message, slices.Clone(irritants), text.String()
	return exn
}

var faultTypes = [...]string{
	value.FaultContract:     "exn:fail:contract",
	value.FaultArity:        "exn:fail:contract:arity",
	value.FaultDivideByZero: "exn:fail:contract:divide-by-zero",
	value.FaultVariable:     "exn:fail:contract:variable",
	value.FaultContinuation: "exn:fail:contract:continuation",
	value.FaultRead:         "exn:fail:read",
	value.FaultReadEOF:      "exn:fail:read:eof",
	value.FaultFileExists:   "exn:fail:filesystem:exists",
	value.FaultFile:         "exn:fail:filesystem",
	value.FaultLimit:        "exn:fail:out-of-memory",
	value.FaultUnsupported:  "exn:fail:unsupported",
	value.FaultMatch:        "exn:misc:match",
	value.FaultSyntax:       "exn:fail:syntax",
	value.FaultOther:        "exn:fail",
}

func (m *Machine) faultException(f *value.Fault) value.Value {
	who, message := f.Who, f.Message
	if who == "" {
		who = m.runningPrimitive()
	}
	if who != "" {
		message = who + ": " + message
	}
	exn := m.NewError(faultTypes[f.Kind], value.Text(message), f.Irritants)
	if f.Report != nil {
		text := value.NewString(reportText(who, f.Report))
		text.Immutable, exn.AsStruct().Fields()[0] = true, text.Value()
	}
	if f.Kind == value.FaultVariable {
		exn.AsStruct().Fields()[2] = value.Intern(who).Value()
	}
	return exn
}

// runningPrimitive names the primitive that threw a Fault. For one of the
// library's private ones, it names the procedure that the user called.
func (m *Machine) runningPrimitive() string {
	var p *Primitive
	if m.pc.isOwn() {
		p = AsPrimitive(*m.fp.slot(ClosureRegister))
	} else if p = m.pc.site().Primitive; ops[m.pc.op].reference == aPrimitive {
		p = m.pc.primitive()
	}
	if p == nil {
		return ""
	}
	if strings.HasPrefix(p.Name, "%") {
		if entry := m.trace(nearFrames).libraryEntry(m); entry != "" {
			return entry
		}
	}
	return strings.TrimPrefix(p.Name, "%")
}

// describe says what was raised.
func describe(v value.Value) string {
	if !IsException(v) {
		return printer.Brief(v)
	}
	if marks := MarksOf(v); marks != nil && marks.Of == v && marks.summary != "" {
		return marks.summary
	}
	return printer.Options{Style: printer.Display}.String(v.AsStruct().Fields()[0])
}

// uncaught makes the diagnostic for an exception that no handler took.
func (m *Machine) uncaught(v value.Value) *diag.Diagnostic {
	d := diag.New(diag.Runtime, "", source.Span{}, "uncaught exception: "+describe(v))
	if IsException(v) {
		lines := strings.Split(describe(v), "\n")
		d.Title = lines[0]
		for _, line := range lines[1:] {
			d.WithNote(strings.TrimSpace(line))
		}
	}
	marks := MarksOf(v)
	if marks != nil && marks.violation != nil && marks.Of == v {
		violation := *marks.violation
		d = &violation
	}
	switch {
	case marks != nil:
		marks.trace.locate(m, d)
	case m.raised.value == v:
		m.raised.trace.locate(m, d)
	default:
		m.backtrace().locate(m, d)
	}
	if marks != nil && v.AsStruct().Type.Extends(m.BuiltinType("exn:fail:user")) {
		d.Trace = nil
	}
	return d
}
