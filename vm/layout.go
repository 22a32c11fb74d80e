package vm

// This file holds the machine's pointer arithmetic and casts.
//
// Three things make them safe. Assemble has checked every operand against the
// size of the frame, the closure or the code. Every running frame has that many
// registers above it (see stack.go). And a value from the program is cast only
// after a test of its kind; the casts with no test are of cells and machine
// objects, which sit where the compiler or the machine put them.

import (
	"unsafe"

	"github.com/tscheme/tscheme/vm/value"
)

const (
	slotSize  = int32(unsafe.Sizeof(value.Value{}))
	instrSize = int32(unsafe.Sizeof(instr{}))
)

// An instr is an assembled Instruction. Registers and targets are byte offsets,
// from the frame and from the instruction.
type instr struct {
	op      Op
	sense   bool
	results Results
	toEnd   uint8 // the logarithm of a step towards opEnd
	a, b, c int32
	// Together n and p may be a constant. Otherwise p is the object that the
	// operation refers to, and n is operand D, a call's dead registers or a struct type's depth.
	n uint64
	p unsafe.Pointer
}

func (pc *instr) next() *instr            { return pc.skip(instrSize) }
func (pc *instr) jump() *instr            { return pc.skip(pc.c) }
func (pc *instr) skip(bytes int32) *instr { return (*instr)(unsafe.Add(unsafe.Pointer(pc), bytes)) }

// branch returns the instruction that follows a test.
func (pc *instr) branch(answer bool) *instr {
	if answer == pc.sense {
		return (*instr)(unsafe.Add(unsafe.Pointer(pc), pc.c))
	}
	return (*instr)(unsafe.Add(unsafe.Pointer(pc), instrSize))
}

func (pc *instr) constant() *value.Value        { return (*value.Value)(unsafe.Pointer(&pc.n)) }
func (pc *instr) global() *Global               { return (*Global)(pc.p) }
func (pc *instr) code() *Code                   { return (*Code)(pc.p) }
func (pc *instr) selector() *selector           { return (*selector)(pc.p) }
func (pc *instr) known() *instr                 { return (*instr)(pc.p) }
func (pc *instr) primitive() *Primitive         { return (*Primitive)(pc.p) }
func (pc *instr) structType() *value.StructType { return (*value.StructType)(pc.p) }

func refer[T Global | Code | instr | selector | Primitive | value.StructType](pc *instr, object *T) {
	pc.p = unsafe.Pointer(object)
}

// owner returns the Code that holds pc, and its index there. It must not be one of the machine's own.
func (pc *instr) owner() (*Code, int) {
	distance := 0
	for pc.op != opEnd {
		distance += 1 << pc.toEnd
		pc = pc.skip(instrSize << pc.toEnd)
	}
	return pc.code(), len(pc.code().body) - 1 - distance
}

// A frame overlays the first register of a frame, which holds its return address.
type frame struct {
	// The low half is the distance in bytes down to the caller's frame. The high
	// half is 0, or a number that Machine.Note gave.
	link uint64
	call *instr // control returns to the instruction after it
}

func frameAt(slot *value.Value) *frame { return (*frame)(unsafe.Pointer(slot)) }

func (fp *frame) at(bytes int32) *value.Value {
	return (*value.Value)(unsafe.Add(unsafe.Pointer(fp), bytes))
}
func (fp *frame) slot(i int) *value.Value     { return fp.at(int32(i) * slotSize) }
func (fp *frame) run(bytes int32, n int) Args { return unsafe.Slice(fp.at(bytes), n) }
func (fp *frame) above(bytes int32) *frame    { return frameAt(fp.at(bytes)) }
func (fp *frame) caller() *frame              { return fp.above(-int32(fp.link)) }
func (fp *frame) callerSize() int             { return int(int32(fp.link) / slotSize) }
func (fp *frame) note(n uint64)               { fp.link = uint64(uint32(fp.link)) | n<<32 }
func (fp *frame) address() uintptr            { return uintptr(unsafe.Pointer(fp)) }
func (fp *frame) index(stack []value.Value) int {
	return int(fp.address()-frameAt(&stack[0]).address()) / int(slotSize)
}

// arguments is run without the test for overflow, which the dispatch loop cannot afford.
func (fp *frame) arguments(bytes, n int32) Args {
	type header struct {
		data     *value.Value
		len, cap int
	}
	return *(*Args)(unsafe.Pointer(&header{fp.at(bytes), int(n), int(n)}))
}

// A closure overlays the first Value of a block, and what it captured follows.
type closure struct {
	value.Header
	code *Code
}

func newClosure(code *Code) *closure {
	c := (*closure)(unsafe.Pointer(value.Block(len(code.Captures))))
	c.Header, c.code = value.NewHeader(value.KindClosure), code
	return c
}

// element returns the Value at a byte offset into a closure, a struct or a record.
func element(block value.Value, bytes int32) *value.Value {
	return (*value.Value)(unsafe.Add(unsafe.Pointer(block.Header()), bytes))
}

// A cell holds an assigned variable that a closure or a continuation may share.
type cell struct {
	value.Header
	item value.Value
}

// as casts v, which is known to be a T.
func as[T any](v value.Value) *T { return (*T)(unsafe.Pointer(v.Header())) }

func asKind[T any](v value.Value, k value.Kind) *T {
	if v.Is(k) {
		return as[T](v)
	}
	return nil
}

// AsPrimitive returns v's primitive, or nil.
func AsPrimitive(v value.Value) *Primitive { return asKind[Primitive](v, value.KindPrimitive) }

// AsWrapper returns v's wrapper, or nil.
func AsWrapper(v value.Value) *Wrapper { return asKind[Wrapper](v, value.KindWrapper) }
