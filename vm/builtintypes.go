package vm

import (
	"strings"

	"github.com/tscheme/tscheme/vm/value"
)

type builtinTypes map[string]*value.StructType

// A builtinField has a test, because typed code trusts its type whoever made the instance.
type builtinField struct {
	name, wanted string
	fits         func(value.Value) bool
}

// BuiltinType returns a struct type that the machine itself makes instances of:
// arity-at-least, or an exception type, whose parent's name ends at its last colon.
func (m *Machine) BuiltinType(name string) *value.StructType {
	types := State[builtinTypes](m)
	if t := (*types)[name]; t != nil {
		return t
	}
	var parent *value.StructType
	if name == "exn:misc:match" {
		parent = m.BuiltinType("exn:fail")
	} else if i := strings.LastIndexByte(name, ':'); i >= 0 {
		parent = m.BuiltinType(name[:i])
	}
	fields := builtinFields(name)
	var names []string
	for _, f := range fields {
		names = append(names, f.name)
	}
	t := value.NewStructType(name, parent, names, make([]bool, len(fields)))
	t.Transparent, t.Exception = true, t.Exception || name == "exn"
	if len(fields) > 0 {
		t.Constructing = new(NewPrimitive(name, value.Arity{Required: len(t.Fields) + 1}, func(m *Machine, a Args) value.Value {
			for i, v := range a[len(t.Fields)-len(fields) : len(t.Fields)] {
				if !fields[i].fits(v) {
					fault := value.WrongType(fields[i].wanted, v)
					fault.Who = a.Symbol(len(t.Fields)).Name
					panic(fault)
				}
			}
			return m.Values(a[:len(t.Fields)]...)
		}))
	}
	if *types == nil {
		*types = builtinTypes{}
	}
	(*types)[name] = t
	return t
}

func builtinFields(typeName string) []builtinField {
	isList := func(v value.Value) bool {
		_, ok := value.ListLength(v)
		return ok
	}
	switch typeName {
	case "exn":
		return []builtinField{
			{"message", "a string", func(v value.Value) bool { return v.Is(value.KindString) }},
			{"continuation-marks", "a continuation mark set", func(v value.Value) bool {
				_, ok := value.Unwrap[*Marks](v)
				return ok
			}},
		}
	case "exn:fail:contract:variable":
		return []builtinField{{"id", "a symbol", func(v value.Value) bool { return v.Is(value.KindSymbol) }}}
	case "exn:fail:read":
		return []builtinField{{"srclocs", "a list", isList}}
	case "exn:fail:syntax":
		return []builtinField{{"exprs", "a list", isList}}
	case "exn:break":
		return []builtinField{{"continuation", "a procedure", value.Value.IsProcedure}}
	case "arity-at-least":
		return []builtinField{{"value", "a natural number", func(v value.Value) bool { return v.IsFixnum() && v.Fixnum() >= 0 }}}
	}
	return nil
}
