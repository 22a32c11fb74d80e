package vm

import (
	"slices"

	"github.com/tscheme/tscheme/vm/value"
)

// A Parameter is a parameter object.
type Parameter struct {
	value.Procedure
	Guard     value.Guard // sees every value that Scheme code writes or reads
	converter value.Value
	global    binding
}

// A binding holds the value of a parameter in some dynamic extent.
type binding struct {
	value.Header
	parameter *Parameter
	item      value.Value
}

var parameterArities = []value.Arity{{Optional: 1}}

// NewParameter makes a parameter. The converter is #f or a procedure; it is not applied to initial.
func NewParameter(name string, initial, converter value.Value) *Parameter {
	signature := &value.Signature{Name: name, Arities: parameterArities}
	return &Parameter{
		Procedure: value.Procedure{Header: value.NewHeader(value.KindParameter), Signature: signature},
		converter: converter,
		global:    binding{item: initial},
	}
}

// AsParameter returns v's parameter, looking through wrappers, or nil.
func AsParameter(v value.Value) *Parameter {
	for w := AsWrapper(v); w != nil; w = AsWrapper(v) {
		v = w.Target
	}
	return asKind[Parameter](v, value.KindParameter)
}

func (p *Parameter) current(m *Machine) *binding {
	for _, b := range m.dynamic.bindings {
		if b.parameter == p {
			return b
		}
	}
	return &p.global
}

// Get returns p's current value.
func (p *Parameter) Get(m *Machine) value.Value { return p.current(m).item }

// Set changes p's current binding, with no conversion.
func (p *Parameter) Set(m *Machine, v value.Value) { p.current(m).item = v }

func (p *Parameter) apply(m *Machine, args Args) value.Value {
	switch {
	case len(args) == 1:
		return p.convert(m, args[0], frameSet)
	case p.Guard != nil:
		return p.Guard.Admit(m, value.SlotRead, p.Get(m))
	}
	return p.Get(m)
}

// convert passes v through p's guard and converter to a frame of the given kind.
func (p *Parameter) convert(m *Machine, v value.Value, then frameKind) value.Value {
	if p.Guard != nil {
		v = p.Guard.Admit(m, value.SlotWrite, v)
	}
	m.push(then, p.Value(), value.False)
	if p.converter.IsTrue() {
		return m.TailCall(p.converter, v)
	}
	m.deliver(v)
	return proceed
}

func newBinding(p *Parameter, v value.Value) value.Value {
	return (&binding{value.NewHeader(value.KindBinding), p, v}).Value()
}

// Bind is returned by a primitive to give what Parameterize needs to bind parameter to v.
func (m *Machine) Bind(parameter, v value.Value) value.Value {
	p := AsParameter(parameter)
	if p == nil {
		fault := value.WrongType("a parameter", parameter)
		fault.Who = "parameterize"
		panic(fault)
	}
	for w := AsWrapper(parameter); w != nil; w = AsWrapper(w.Target) {
		if w.Contract != nil {
			args := Args{v}
			w.Contract.Enter(m, args, nil)
			v = args[0]
		}
	}
	return p.convert(m, v, frameBind)
}

// Parameterize is returned by a primitive to call body under bindings that Bind has made.
func (m *Machine) Parameterize(body value.Value, bindings []value.Value) value.Value {
	all := append(make([]*binding, 0, len(m.dynamic.bindings)+len(bindings)), m.dynamic.bindings...)
	for _, v := range bindings {
		b := object(asKind[binding](v, value.KindBinding), "a binding of a parameter", v)
		all = append(slices.DeleteFunc(all, func(old *binding) bool { return old.parameter == b.parameter }), b)
	}
	return m.CallUnder(&Parameterization{all}, body)
}

// A Parameterization is the bindings of some dynamic extent.
type Parameterization struct{ bindings []*binding }

// Class implements value.Native.
func (*Parameterization) Class() string { return "Parameterization" }

// Parameterization returns the current bindings.
func (m *Machine) Parameterization() *Parameterization { return &Parameterization{m.dynamic.bindings} }

// CallUnder is returned by a primitive to call body with the bindings of p and no others.
func (m *Machine) CallUnder(p *Parameterization, body value.Value) value.Value {
	inside := *m.dynamic
	inside.bindings = p.bindings
	m.within(inside)
	return m.TailCall(body)
}
