package vm

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/tscheme/tscheme/vm/value"
)

// The signals that a primitive may return in place of a value.
var (
	proceed = value.Signal(0) // go on from m.pc
	many    = value.Signal(1) // the results are in m.values
)

// TailCall is returned by a primitive to call f in its place. The primitive's Args are then gone.
func (m *Machine) TailCall(f value.Value, args ...value.Value) value.Value {
	return m.TailCallKeywords(f, args, nil)
}

// TailCallKeywords is TailCall where the last len(keywords) arguments belong to the keywords.
func (m *Machine) TailCallKeywords(f value.Value, args []value.Value, keywords []*value.Symbol) value.Value {
	m.enterFrame()
	if len(args) > headroom-FirstArgument {
		m.reserve(FirstArgument + len(args))
	}
	copy(m.fp.run(FirstArgument*slotSize, len(args)), args)
	*m.fp.slot(ClosureRegister) = f
	m.pending, m.keywords = len(args), keywords
	m.pc = frameApply.returnAddress().next()
	return proceed
}

// Keywords tells a primitive that takes any keyword which ones its last arguments belong to.
func (m *Machine) Keywords() []*value.Symbol { return m.keywords }

// apply calls the procedure in the frame at m.fp, whatever it is, on the n arguments there.
// It runs no Scheme code, but leaves m.pc and m.fp at the next thing to do.
func (m *Machine) apply(n int, keywords []*value.Symbol) {
	if m.fp.address() > m.limit {
		m.makeRoom(FirstArgument + n)
	}
	for {
		f, args := *m.fp.slot(ClosureRegister), m.fp.arguments(FirstArgument*slotSize, int32(n))
		if f.Is(value.KindClosure) {
			m.enter(as[closure](f), args, keywords)
			return
		}
		if m.fuel--; m.fuel < 0 {
			m.Poll(0)
		}
		if w := AsWrapper(f); w != nil && w.Contract != nil { // which checks the arity, and says who is to blame
			m.unwrap(w, args, keywords)
			continue
		}
		if p := AsPrimitive(f); p != nil && (len(keywords) == 0 || p.arity[0].AnyKeyword) && p.arity[0].Takes(n) {
			if p.arity[0].AnyKeyword {
				m.keywords = keywords
			}
			m.complete(p.fn(m, args))
			return
		}
		signature := value.SignatureOf(f)
		if f.IsUndefined() && m.site != nil && ops[m.site.op].reference == aGlobal {
			*m.fp.slot(ClosureRegister) = m.site.global().force(m)
			continue
		} else if signature == nil {
			fault := &value.Fault{Who: "application", Message: "not a procedure; tried to call", Irritants: []value.Value{f}, WrongType: true}
			panic(fault.Reported("not a procedure;\n expected a procedure that can be applied to arguments", value.Showing("given", f)))
		}
		if !slices.ContainsFunc(signature.Arities, func(a value.Arity) bool { return accepts(&a, n, keywords) }) {
			panic(arityFault(signature, n, keywords))
		}
		switch f.Kind() {
		case value.KindContinuation:
			m.throwTo(as[continuation](f), args)
			return
		case value.KindParameter:
			m.complete(as[Parameter](f).apply(m, args))
			return
		case value.KindWrapper:
			m.unwrap(as[Wrapper](f), args, keywords)
		default:
			target, takesSelf := f.AsStruct().Applied()
			if takesSelf {
				m.reserve(FirstArgument + n + 1)
				n++
				with := m.fp.run(FirstArgument*slotSize, n)
				copy(with[1:], args)
				with[0] = f
			}
			*m.fp.slot(ClosureRegister) = target
		}
	}
}

// enter starts the first clause of c that accepts the arguments.
func (m *Machine) enter(c *closure, args Args, keywords []*value.Symbol) {
	code := c.code
	for (int(code.exact) != len(args) || len(keywords) > 0) && !accepts(&code.Arity, len(args), keywords) {
		if code = code.Next; code == nil {
			panic(arityFault(&c.code.Signature, len(args), keywords))
		}
	}
	if code.exact < 0 {
		m.arrange(code, args, keywords)
	}
	m.pc = code.entry
	if m.fuel--; m.fuel < 0 {
		m.service()
	}
}

// arrange puts the arguments in the registers of the parameters that they belong to.
func (m *Machine) arrange(code *Code, args Args, keywords []*value.Symbol) {
	arity := &code.Arity
	positional, named := args[:len(args)-len(keywords)], slices.Clone(args[len(args)-len(keywords):])
	given := min(len(positional), arity.Required+arity.Optional)
	rest := value.List(positional[given:]...)
	m.allocated += value.PairBytes * int64(len(positional)-given)

	m.reserve(code.size)
	params := m.fp.run(FirstArgument*slotSize, code.Parameters())
	for i := given; i < len(params); i++ {
		params[i] = value.Undefined
	}
	for i, k := range keywords {
		params[arity.Required+arity.Optional+keywordIndex(arity, k)] = named[i]
	}
	if arity.Rest {
		params[len(params)-1] = rest
	}
}

func keywordIndex(a *value.Arity, k *value.Symbol) int {
	return slices.IndexFunc(a.Keywords, func(p value.Keyword) bool { return p.Name == k })
}

// accepts reports whether a clause takes n arguments, of which the last belong to keywords.
func accepts(a *value.Arity, n int, keywords []*value.Symbol) bool {
	return a.Takes(n-len(keywords)) && (len(keywords)+len(a.Keywords) == 0 || keywordMismatch(a, keywords) == "")
}

func keywordMismatch(a *value.Arity, keywords []*value.Symbol) string {
	for _, k := range keywords {
		if keywordIndex(a, k) < 0 && !a.AnyKeyword {
			return "does not take the keyword #:" + k.Name
		}
	}
	for _, p := range a.Keywords {
		if p.Required && !slices.Contains(keywords, p.Name) {
			return "the keyword #:" + p.Name.Name + " is required"
		}
	}
	return ""
}

func arityFault(s *value.Signature, n int, keywords []*value.Symbol) *value.Fault {
	fault := &value.Fault{Kind: value.FaultArity, Who: s.Name}
	if s.Name == "" {
		fault.Who = "#<procedure>"
	}
	n -= len(keywords)
	var counts []string
	for _, a := range s.Arities {
		switch low := strconv.Itoa(a.Required); {
		case a.Takes(n):
			fault.Kind, fault.Message = value.FaultContract, keywordMismatch(&a, keywords)
			return fault
		case a.Rest:
			counts = append(counts, "at least "+low)
		case a.Optional > 0:
			counts = append(counts, low+" to "+strconv.Itoa(a.Required+a.Optional))
		default:
			counts = append(counts, low)
		}
	}
	expected := strings.Join(counts, " or ")
	fields := []value.ReportField{value.Saying("expected", expected), value.Showing("given", value.Int(n))}
	if len(counts) != 1 || s.Arities[0].Optional > 0 {
		fields = fields[1:]
	}
	fault.Reported("arity mismatch;\n the expected number of arguments does not match the given number", fields...)
	switch expected {
	case "":
		expected = "no call"
	case "1", "at least 1":
		expected += " argument"
	default:
		expected += " arguments"
	}
	fault.Message = fmt.Sprintf("arity mismatch; expected %s, given %d", expected, n)
	return fault
}

// obey acts on the signal that a directly called primitive returned.
func (m *Machine) obey(signal value.Value) {
	if signal == many {
		m.enterFrame()
		m.deliver(many)
	}
}

// complete returns the result of a primitive from the frame at m.fp.
func (m *Machine) complete(result value.Value) {
	if result == proceed {
		return
	}
	if m.strayed(m.fp) {
		m.shed(m.fp.slot(ClosureRegister))
	}
	m.deliver(result)
}

// deliver returns from the frame at m.fp.
func (m *Machine) deliver(result value.Value) {
	fp := m.fp
	if result == many && fp.call.results == OneResult {
		panic(resultFault("1 value", len(m.values)))
	}
	m.pc, m.fp = fp.call.next(), fp.caller()
	*fp.slot(0) = result
}

func resultFault(expected string, received int) *value.Fault {
	fault := &value.Fault{Kind: value.FaultArity, Who: "result arity mismatch", Message: fmt.Sprintf("expected %s, received %d", expected, received)}
	count, _, _ := strings.Cut(expected, " value")
	return fault.Reported(";\n expected number of values not received", value.Saying("expected", count), value.Showing("received", value.Int(received)))
}

// Values is returned by a primitive to give any number of results.
func (m *Machine) Values(vs ...value.Value) value.Value {
	if len(vs) == 1 {
		return vs[0]
	}
	m.values = append(m.values[:0], vs...)
	return many
}

// results returns the values that result stands for. They last until the next procedure returns.
func (m *Machine) results(result value.Value) []value.Value {
	if result != many {
		m.values = append(m.values[:0], result)
	}
	return m.values
}

func (m *Machine) returnValues(vs Args) { m.deliver(m.Values(vs...)) }

// receive spreads results over registers. If rest is set, the last takes a list.
func (m *Machine) receive(registers Args, result value.Value, rest bool) {
	vs, n := m.results(result), len(registers)
	expected := ""
	if rest {
		n, expected = n-1, "at least "
	}
	if len(vs) < n || len(vs) > n && !rest {
		if expected += strconv.Itoa(n) + " value"; n != 1 {
			expected += "s"
		}
		panic(resultFault(expected, len(vs)))
	}
	copy(registers, vs[:n])
	if rest {
		registers[n] = value.List(vs[n:]...)
	}
}
