package monitor

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/tscheme/tscheme/internal/diag"
	"github.com/tscheme/tscheme/internal/source"
	"github.com/tscheme/tscheme/vm"
	"github.com/tscheme/tscheme/vm/printer"
	"github.com/tscheme/tscheme/vm/value"
)

// A step leads from a value to a part of it, or from a procedure to a part of a call.
type step struct {
	kind  stepKind
	index int
	name  string
}

type stepKind uint8

const (
	carStep stepKind = iota
	cdrStep
	elementStep // of a list
	slotStep    // of a vector
	keyStep
	namedStep // an entry of a table, box or struct
	insideStep
	computedStep
	sentStep // by a mark key or a prompt tag
	argumentStep
	keywordStep
	restStep
	resultStep // the only one if the index is negative
	resultsStep
)

func entryStep(whole, key value.Value) step {
	switch whole.Kind() {
	case value.KindVector:
		return step{kind: slotStep, index: int(key.Fixnum())}
	case value.KindBox:
		return step{kind: namedStep, name: "the contents"}
	case value.KindStruct:
		return step{kind: namedStep, name: "the field " + whole.AsStruct().Type.Fields[key.Fixnum()]}
	}
	if _, ok := storeOf(whole).(pairStore); ok {
		return step{kind: namedStep, name: [...]string{"the mcar", "the mcdr"}[key.Fixnum()]}
	}
	return step{kind: namedStep, name: "the value for " + show(key)}
}

func (s step) String() string {
	switch s.kind {
	case elementStep, slotStep:
		return "the " + ordinal(s.index+1) + " element"
	case argumentStep:
		return "the " + ordinal(s.index+1) + " argument"
	case keywordStep:
		return "the #:" + s.name + " argument"
	case resultStep:
		if s.index < 0 {
			return "the result"
		}
		return "the " + ordinal(s.index+1) + " result"
	case namedStep:
		return s.name
	}
	return [...]string{carStep: "the car", cdrStep: "the cdr", keyStep: "a key", insideStep: "a part",
		computedStep: "a value", sentStep: "the payload", restStep: "the rest arguments", resultsStep: "the results"}[s.kind]
}

func ordinal(n int) string {
	suffix := "th"
	if n%10 >= 1 && n%10 <= 3 && n/10%10 != 1 {
		suffix = [...]string{"st", "nd", "rd"}[n%10-1]
	}
	return strconv.Itoa(n) + suffix
}

func show(v value.Value) string {
	return printer.Options{Style: printer.Print, Limit: printer.BriefLimit}.String(v)
}

func showAll(values []value.Value) string {
	texts := make([]string, len(values))
	for i, v := range values {
		texts[i] = show(v)
	}
	return strings.Join(texts, " ")
}

func counted(n int, noun string) string {
	if n != 1 {
		noun += "s"
	}
	return strconv.Itoa(n) + " " + noun
}

// A fault is a way to break a contract.
type fault uint8

const (
	crossed     fault = iota // a value of the wrong type
	written                  // stored in a guarded container
	writtenView              // anything stored in a container that left under Any
	miscalled                // arguments that fit no arm
	miscounted               // the wrong number of results
	misjudged                // an answer that contradicts a latent predicate
)

// A breach is a fault with its evidence.
type breach struct {
	fault fault
	failure
	args     []value.Value // or results
	keywords []*value.Symbol
	count    int
}

func (w *walk) breach(f fault) breach { return breach{fault: f, failure: w.failure} }

// where describes the position of a part, given the path from it out to the value at s.
func (s *Site) where(path []step) string {
	var parts []string
	for i := 0; i < len(path); i++ {
		part := path[i]
		for (part.kind == carStep || part.kind == elementStep) && i+1 < len(path) && path[i+1].kind == cdrStep {
			part.kind, part.index, i = elementStep, part.index+1, i+1
		}
		parts = append(parts, part.String())
	}
	for ; s.parent != nil; s = s.parent {
		// A part that is all there is of a union says nothing.
		if s.role.kind == insideStep {
			if _, union := s.parent.contract.Form.(*Union); union {
				continue
			}
		}
		parts = append(parts, s.role.String())
	}
	if len(parts) > 10 {
		parts = slices.Concat(parts[:4], []string{"… (" + counted(len(parts)-8, "more step") + ")"}, parts[len(parts)-4:])
	}
	if s.boundary.Kind == Cast {
		return strings.Join(append(parts, "the value that was cast"), " of ")
	}
	return strings.Join(append(parts, s.boundary.Name), " of ")
}

// verb says what the untyped side did with the value at s.
func (s *Site) verb() string {
	for ; s.parent != nil; s = s.parent {
		switch s.role.kind {
		case argumentStep, keywordStep, restStep, sentStep:
			return "given"
		case resultStep, resultsStep, computedStep:
			return "produced"
		}
	}
	if s.boundary.Kind == Import {
		return "produced"
	}
	return "given"
}

// violate raises the violation of s's contract. It does not return.
func (s *Site) violate(m *vm.Machine, b breach) {
	r := report{boundary: s.boundary, code: codeWrongValue, in: s.where(b.path)}
	switch b.fault {
	case crossed:
		r.problem = fmt.Sprintf("expected %s, %s %s", b.want.Type, s.verb(), show(b.got))
		if s.boundary.Kind == Cast {
			r.code = codeFailedCast
		}
		r.explain(b.failure)
	case written:
		r.code, r.byCaller = codeGuardedWrite, true
		r.problem = fmt.Sprintf("expected %s, but %s was to be stored", b.want.Type, show(b.got))
		r.in = "a write to " + s.where(nil)
		r.note = "what has crossed into or out of typed code keeps its type, whoever writes to it"
	case writtenView:
		r.code, r.byCaller = codeHiddenValue, true
		r.problem = "a container that left typed code as Any cannot be written"
		r.hint = "give it its real type, such as (Vectorof Integer), where it crosses"
	case miscalled:
		r.miscall(s, b)
	case miscounted:
		r.code = codeWrongCall
		r.problem = fmt.Sprintf("expected %s, produced %d", counted(b.count, "value"), len(b.args))
		if len(b.args) > 0 {
			r.problem += ": " + showAll(b.args)
		}
	case misjudged:
		r.code = codeWrongAnswer
		r.problem = fmt.Sprintf("the answer %s for %s contradicts its type", show(b.got), showAll(b.args))
	}
	r.raise(m)
}

// explain adds the reason for a failure that the type and the value do not make plain.
func (r *report) explain(f failure) {
	switch form := f.want.Form.(type) {
	case *Unseal:
		r.note = "a polymorphic procedure can return as " + form.Variable.Name + " only what this call was given as " + form.Variable.Name
	case *Row:
		r.note = form.explain(f.got)
	case *Function:
		if f.got.IsProcedure() {
			r.note = "the procedure does not take all the arguments that the type allows"
		}
	}
	if s := f.got.AsStruct(); s != nil && f.refusesArguments(s) {
		r.note = "this instance left typed code as Any or as its parent, so its type arguments are not known"
	}
}

// refusesArguments reports whether s failed only because it never left at its own type.
func (f failure) refusesArguments(s *value.Struct) bool {
	var class *Contract
	switch form := f.want.Form.(type) {
	case *Immutable:
		class = form.Class
	case *Guarded:
		class = form.Class
	}
	return class != nil && class.Test.Accepts(s.Value())
}

func (r *report) miscall(s *Site, b breach) {
	positional := len(b.args) - len(b.keywords)
	r.code = codeWrongCall
	switch arms := s.function.Arms; {
	case len(arms) == 0:
		r.code, r.byCaller = codeHiddenValue, true
		r.problem = "a procedure that left typed code as Any cannot be called"
		r.hint = "give it a function type where it crosses"
	case !slices.ContainsFunc(arms, func(a *Arm) bool { return a.takes(positional) }):
		r.problem = fmt.Sprintf("%s does not allow %s", s.contract.Type, counted(positional, "argument"))
	case !slices.ContainsFunc(arms, func(a *Arm) bool { return a.accepts(positional, b.keywords) }):
		names := make([]value.Value, len(b.keywords))
		for i, k := range b.keywords {
			names[i] = k.Value()
		}
		r.problem = fmt.Sprintf("%s does not allow a call with the keywords %s", s.contract.Type, printer.Brief(value.List(names...)))
	default:
		r.problem = "no case of its type takes " + showAll(b.args)
	}
}

// refuseWrite is the Refuse of the pairs that were frozen at b.
func (b *Boundary) refuseWrite(c value.Caller, who string) {
	r := report{boundary: b, who: who, code: codeFrozenPair, byCaller: true,
		problem: "the pair is frozen, because typed code relies on its contents",
		hint:    "give typed code a copy, as with list-copy"}
	r.raise(c.(*vm.Machine))
}

// Unreachable returns the procedure to call in a branch that only a change in
// the answer of the opaque or refinement predicate at b can lead to.
func (b *Boundary) Unreachable(branch source.Span) value.Value {
	return vm.NewPrimitive("<unreachable>", value.Arity{}, func(m *vm.Machine, _ vm.Args) value.Value {
		r := report{boundary: b, at: branch, code: codeWrongAnswer, problem: "the predicate changed its answer for a value",
			note: "this branch cannot run as long as the predicate gives the same answer each time"}
		r.raise(m)
		return value.Void
	})
}

// A Doubt is a reason why a predicate may contradict the type of its argument.
type Doubt uint8

const (
	Fickle     Doubt = iota // an opaque or refinement predicate changes its answer
	Generative              // a local struct definition has run more than once
	Callable                // an instance of a struct is a procedure, though its type is not
)

// Confirm returns the procedure that blames the predicate at s's boundary unless its argument passes s.
func (s *Site) Confirm(name string, doubt Doubt) value.Value {
	quick := &s.contract.Test
	if doubt == Callable {
		quick = &value.Test{Kinds: ^uint32(1 << value.KindStruct)}
	}
	return vm.NewCheck(name, quick, func(m *vm.Machine, a vm.Args) value.Value {
		if s.decide(m, s.contract, a[0]) {
			return a[0]
		}
		r := report{boundary: s.boundary, code: codeWrongAnswer, problem: "the predicate changed its answer for " + show(a[0])}
		switch doubt {
		case Generative:
			r.problem = show(a[0]) + " was made by another run of the struct's definition"
			r.hint = "each run makes a new type; define the struct outside the procedure"
		case Callable:
			r.problem = show(a[0]) + " is a procedure, but its type says that it is not"
			r.hint = "test for the struct first, or import it with #:opaque"
		}
		r.raise(m)
		return a[0]
	})
}

// A report is a violation in words.
type report struct {
	boundary   *Boundary
	at         source.Span
	code       diag.Code
	who        string // if it is not the boundary's name
	problem    string
	in         string
	note, hint string
	byCaller   bool // blame the module that is running, if it is untyped
}

func (r *report) raise(m *vm.Machine) {
	b := r.boundary
	blamed := b.Untyped
	at, module, checked := m.Site()
	if r.byCaller && !checked && module != "" {
		blamed = module
	} else if blamed == "" {
		blamed = cmp.Or(m.UncheckedCaller(), "untyped code")
	}
	if r.at.Known() {
		at = r.at
	} else if b.Kind == Cast && r.code == codeFailedCast || !at.Known() {
		at = b.At
	}
	if r.who == "" {
		r.who = b.Name
	}

	d := diag.New(diag.Contract, r.code, at, r.who+": "+r.problem).WithHint(r.hint)
	d.Blame = blamed
	if r.in != "" && r.in != b.Name && r.in != "the value that was cast" {
		d.WithNote("in " + r.in)
	}
	if r.note != "" {
		d.WithNote(r.note)
	}
	crossing := b.describe()
	if b.At.Known() && !b.At.Contains(at) {
		d.WithRelated(b.At, crossing)
	}

	lines := slices.Concat([]string{r.who + ": contract violation", r.problem}, d.Notes,
		[]string{"at " + b.At.String() + ", " + crossing, "blaming: " + blamed})
	m.Violate(strings.Join(lines, "\n  "), d)
}

// describe says what happens at b.At.
func (b *Boundary) describe() string {
	switch {
	case b.Type == nil:
		return "typed code uses " + b.Name + " here"
	case b.Kind == Import:
		return fmt.Sprintf("%s is imported as %s", b.Name, b.Type)
	case b.Kind == Export:
		return fmt.Sprintf("%s is provided as %s", b.Name, b.Type)
	}
	return fmt.Sprintf("a value is cast to %s", b.Type)
}
