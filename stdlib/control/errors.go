package control

// These make the errors of the PLT dialects. Programs match their messages, so
// they have the fields that the Racket reference gives.

import (
	"fmt"
	"strconv"
	"strings"

	"github.com/tscheme/tscheme/stdlib/ports"
	"github.com/tscheme/tscheme/stdlib/prim"
	"github.com/tscheme/tscheme/vm"
	"github.com/tscheme/tscheme/vm/printer"
	"github.com/tscheme/tscheme/vm/value"
)

const (
	errorType    = "(case-> (-> Symbol Nothing) (-> String Any * Nothing) (-> Symbol String Any * Nothing))"
	argumentType = "(case-> (-> Symbol String Any Nothing) (-> Symbol String Integer Any * Nothing))"
)

var errors = []prim.Decl{
	{Name: "error", In: base, Args: 1, Rest: true, Type: errorType,
		Doc: "Raises exn:fail, from a message and values to show, or from a name, a format and its values.",
		Fn:  func(m *vm.Machine, a vm.Args) value.Value { return fail(m, "exn:fail", errorMessage(m, a)) }},
	{Name: "raise-user-error", In: base, Args: 1, Rest: true, Type: errorType,
		Doc: "Like error, but raises exn:fail:user, which is shown without a backtrace.",
		Fn:  func(m *vm.Machine, a vm.Args) value.Value { return fail(m, "exn:fail:user", errorMessage(m, a)) }},
	{Name: "raise-argument-error", In: base, Args: 3, Rest: true, Type: argumentType,
		Doc: "Raises the error for an argument that is not what a string describes.",
		Fn:  func(m *vm.Machine, a vm.Args) value.Value { return unexpected(m, a, "given", "argument") }},
	{Name: "raise-result-error", In: base, Args: 3, Rest: true, Type: argumentType,
		Doc: "Raises the error for a result that is not what a string describes.",
		Fn:  func(m *vm.Machine, a vm.Args) value.Value { return unexpected(m, a, "result", "result") }},
	{Name: "raise-type-error", In: base, Args: 3, Rest: true, Type: argumentType, Fn: raiseTypeError,
		Doc: "Like raise-argument-error, with the older form of message."},
	{Name: "raise-arguments-error", In: base, Args: 2, Rest: true, Type: "(-> Symbol String Any * Nothing)",
		Doc: "Raises exn:fail:contract, from a name, a message, and labels alternating with values.",
		Fn: func(m *vm.Machine, a vm.Args) value.Value {
			if len(a)%2 != 0 {
				value.Throw(value.FaultContract, "there is no value after the label", a[len(a)-1])
			}
			message := a.Text(1)
			for i := 2; i < len(a); i += 2 {
				message += field(label(a[i]), show(m, a[i+1]))
			}
			return violation(m, a, message)
		}},
	{Name: "raise-mismatch-error", In: base, Args: 3, Rest: true, Type: "(-> Symbol String Any Any * Nothing)",
		Doc: "Raises exn:fail:contract, from a name, and texts alternating with values.",
		Fn: func(m *vm.Machine, a vm.Args) value.Value {
			message := ""
			for i := 1; i < len(a); i += 2 {
				if message += label(a[i]); i+1 < len(a) {
					message += show(m, a[i+1])
				}
			}
			return violation(m, a, message)
		}},
	{Name: "raise-range-error", In: base, Args: 7, Opt: 1, Fn: raiseRangeError,
		Type: "(->* (Symbol String String Integer Any Integer Integer) ((U False Integer)) Nothing)",
		Doc:  "Raises the error for an index that is out of range."},
}

func fail(m *vm.Machine, typeName, message string) value.Value {
	return m.Signal(m.NewException(typeName, message), false)
}

// violation raises exn:fail:contract in the name that comes first in a.
func violation(m *vm.Machine, a vm.Args, message string) value.Value {
	return fail(m, "exn:fail:contract", a.Symbol(0).Name+": "+message)
}

func show(m *vm.Machine, v value.Value) string {
	options := ports.Printer(m, printer.Print)
	options.Limit = printer.BriefLimit
	return options.String(v)
}

// label returns one of the texts that alternate with values, which no type can demand.
func label(v value.Value) string {
	if !v.Is(value.KindString) {
		value.Throw(value.FaultContract, "a string must come before each value, but found", v)
	}
	return v.AsString().String()
}

func field(label, text string) string { return "\n  " + label + ": " + text }

func errorMessage(m *vm.Machine, a vm.Args) string {
	who := a[0].AsSymbol()
	switch {
	case who != nil && len(a) == 1:
		return "error: " + who.Name
	case who != nil:
		return who.Name + ": " + ports.Printer(m, printer.Display).Format(a.Text(1), a[2:])
	case !a[0].Is(value.KindString):
		panic(value.WrongType("a symbol or a string", a[0]))
	}
	words := []string{a.Text(0)}
	for _, v := range a[1:] {
		words = append(words, show(m, v))
	}
	return strings.Join(words, " ")
}

// culprit returns the value at fault, from (who expected value) or (who expected position value ...).
func culprit(m *vm.Machine, a vm.Args) (shown string, position int, others []string) {
	if len(a) == 3 {
		return show(m, a[2]), 0, nil
	}
	position = a.Within(2, "position", 0, len(a)-4)
	for i, v := range a[3:] {
		if i != position {
			others = append(others, show(m, v))
		}
	}
	return show(m, a[3+position]), position, others
}

func unexpected(m *vm.Machine, a vm.Args, label, noun string) value.Value {
	shown, position, others := culprit(m, a)
	message := "contract violation" + field("expected", a.Text(1)) + field(label, shown)
	if len(others) > 0 {
		message += field(noun+" position", ordinal(position+1)) + "\n  other " + noun + "s...:\n   " + strings.Join(others, "\n   ")
	}
	return violation(m, a, message)
}

func raiseTypeError(m *vm.Machine, a vm.Args) value.Value {
	shown, _, _ := culprit(m, a)
	return violation(m, a, "expected argument of type <"+a.Text(1)+">; given: "+shown)
}

func ordinal(n int) string {
	suffix := "th"
	if last := n % 10; 1 <= last && last <= 3 && n%100/10 != 1 {
		suffix = [...]string{"st", "nd", "rd"}[last-1]
	}
	return strconv.Itoa(n) + suffix
}

func raiseRangeError(m *vm.Machine, a vm.Args) value.Value {
	kind, index, low, high := a.Text(1), a.Text(2)+"index", a.Int(5), a.Int(6)
	if high < low {
		return violation(m, a, index+" is out of range for empty "+kind+field(index, show(m, a[3])))
	}
	return violation(m, a, index+" is out of range"+field(index, show(m, a[3]))+
		field("valid range", fmt.Sprintf("[%d, %d]", low, high))+field(kind, show(m, a[4])))
}
