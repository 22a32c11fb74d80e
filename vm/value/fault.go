package value

// A FaultKind picks the exception type that a Fault is raised as.
type FaultKind uint8

const (
	FaultContract     FaultKind = iota // exn:fail:contract: a bad argument
	FaultArity                         // exn:fail:contract:arity
	FaultDivideByZero                  // exn:fail:contract:divide-by-zero
	FaultVariable                      // exn:fail:contract:variable
	FaultContinuation                  // exn:fail:contract:continuation
	FaultRead                          // exn:fail:read, and read-error?
	FaultReadEOF                       // exn:fail:read:eof
	FaultFile                          // exn:fail:filesystem, and file-error?
	FaultFileExists                    // exn:fail:filesystem:exists
	FaultLimit                         // exn:fail:out-of-memory: a stated limit
	FaultUnsupported                   // exn:fail:unsupported
	FaultMatch                         // exn:misc:match
	FaultSyntax                        // exn:fail:syntax
	FaultOther                         // exn:fail
)

// A Fault is a Scheme error met in Go code. Throw unwinds to the machine, which
// raises it as an exception in the continuation of the primitive's call.
// Unwinding keeps error checks off the path of every call that succeeds.
type Fault struct {
	Kind      FaultKind
	Who       string // empty for the running primitive
	Message   string
	Irritants []Value // written after the message
	WrongType bool    // an argument was outside the primitive's type, which checked code rules out
	Report    *Report // nil if exn-message is the message and the irritants
}

// Throw unwinds with a Fault of the running primitive.
func Throw(kind FaultKind, message string, irritants ...Value) {
	panic(&Fault{Kind: kind, Message: message, Irritants: irritants})
}

// WrongType makes the Fault for an argument that is not what was wanted, as in "a pair".
func WrongType(wanted string, got Value) *Fault {
	fault := Unfit(wanted, got)
	fault.WrongType = true
	return fault
}

// Unfit is WrongType for an argument that the primitive's type allows.
func Unfit(wanted string, got Value) *Fault {
	fault := &Fault{Message: "expected " + wanted + ", given", Irritants: []Value{got}}
	return fault.Violating(contractFor(wanted), got)
}

// Try runs f outside the machine, and returns the Fault that it throws, if any.
func Try(f func()) (fault *Fault) {
	defer func() {
		if r := recover(); r != nil {
			var ok bool
			if fault, ok = r.(*Fault); !ok {
				panic(r)
			}
		}
	}()
	f()
	return nil
}

// MaxLength bounds the length of a vector, string or bytevector.
const MaxLength = 1 << 28

// CheckLength throws unless an object of n elements may be allocated.
func CheckLength(n int) {
	if n > MaxLength {
		Throw(FaultLimit, "the length is above the limit of 268435456 elements:", Int(n))
	}
}
