// Package value defines Scheme's run-time values.
//
// A Value is two words: a pointer and a payload. A fixnum has a nil pointer.
// Every other pointer leads to a Header that gives the kind: a shared one for
// flonums and characters, whose bits are the payload, or the first field of a
// heap object. So fixnums and flonums never allocate, and == on Values is eq?.
//
// This file holds all of the package's pointer casts. Each follows a kind test.
package value

import (
	"math"
	"unsafe"
)

// A Value is any Scheme value. The zero Value is the fixnum 0.
type Value struct {
	n uint64 // first, so that a Header and a pointer can overlay a Value
	p *Header
}

// A Kind is a run-time representation.
type Kind uint8

const (
	KindFixnum Kind = iota
	KindFlonum
	KindBignum
	KindRatnum
	KindComplex
	KindBoolean
	KindNull
	KindVoid
	KindEOF
	KindMissing
	KindBinding // of a parameter, on its way to parameterize
	KindMarker  // internal to the machine; programs never hold one
	KindChar
	KindSymbol
	KindKeyword
	KindString
	KindBytes
	KindPair
	KindVector
	KindBox
	KindStruct
	KindRecord
	KindVariant
	KindNative

	// The procedures come last. Package vm defines their objects.
	KindClosure
	KindPrimitive
	KindContinuation
	KindParameter
	KindWrapper // under a contract, or renamed
)

// A Header is the first field of every heap object.
type Header struct {
	kind      Kind
	Immutable bool   // for strings, bytes, vectors and boxes
	guard     uint16 // for a struct, one more than an index into its type's guards, or 0; for other objects, see guard.go
	identity  uint32 // see hash.go; 0 until first hashed
}

// NewHeader makes the header of an object that another package defines.
func NewHeader(k Kind) Header { return Header{kind: k} }

var (
	flonumHeader    = Header{kind: KindFlonum}
	charHeader      = Header{kind: KindChar}
	falseHeader     = Header{kind: KindBoolean}
	trueHeader      = Header{kind: KindBoolean}
	nullHeader      = Header{kind: KindNull}
	voidHeader      = Header{kind: KindVoid}
	eofHeader       = Header{kind: KindEOF}
	missingHeader   = Header{kind: KindMissing}
	undefinedHeader = Header{kind: KindMarker}
	signalHeader    = Header{kind: KindMarker}
)

// The constants. They are never assigned.
var (
	False = Value{p: &falseHeader}
	True  = Value{p: &trueHeader}
	Null  = Value{p: &nullHeader}
	Void  = Value{p: &voidHeader}
	EOF   = Value{p: &eofHeader}
	// Missing stands for a value that data lacks.
	Missing = Value{p: &missingHeader}
	// Undefined fills a variable before its definition has run, and an argument that was left out.
	Undefined = Value{p: &undefinedHeader}
)

// Value returns the object that h heads, so p.Value() works for every object type.
func (h *Header) Value() Value { return Value{p: h} }

// Header returns v's header, which is nil for a fixnum.
func (v Value) Header() *Header { return v.p }

// Kind returns v's representation.
func (v Value) Kind() Kind {
	if v.p == nil {
		return KindFixnum
	}
	return v.p.kind
}

// Is reports whether v has kind k, which is not KindFixnum.
func (v Value) Is(k Kind) bool { return v.p != nil && v.p.kind == k }

// Int makes a fixnum. Every int64 is one.
func Int[T ~int | ~int64 | ~int32 | ~uint32 | ~uint8](n T) Value { return Value{n: uint64(int64(n))} }

// Float makes a flonum.
func Float(f float64) Value { return Value{math.Float64bits(f), &flonumHeader} }

// Char makes a character.
func Char(r rune) Value { return Value{uint64(r), &charHeader} }

// Signal makes the marker that a primitive returns to ask something of the machine.
func Signal(n int) Value { return Value{uint64(n), &signalHeader} }

// Bool makes a boolean.
func Bool(b bool) Value {
	if b {
		return Value{p: &trueHeader}
	}
	return Value{p: &falseHeader}
}

func (v Value) IsTrue() bool      { return v.p != &falseHeader }
func (v Value) IsNull() bool      { return v.p == &nullHeader }
func (v Value) IsUndefined() bool { return v.p == &undefinedHeader }
func (v Value) IsSignal() bool    { return v.p == &signalHeader }
func (v Value) IsFixnum() bool    { return v.p == nil }
func (v Value) IsFlonum() bool    { return v.p == &flonumHeader }
func (v Value) IsChar() bool      { return v.p == &charHeader }
func (v Value) IsPair() bool      { return v.p != nil && v.p.kind == KindPair }
func (v Value) IsNumber() bool    { return v.Kind() <= KindComplex }

// IsProcedure reports whether v can be applied, as a struct with prop:procedure can.
func (v Value) IsProcedure() bool {
	k := v.Kind()
	return k >= KindClosure || k == KindStruct && v.AsStruct().Type.Procedure != nil
}

// AreFixnums tests both with one branch.
func AreFixnums(a, b Value) bool {
	return uintptr(unsafe.Pointer(a.p))|uintptr(unsafe.Pointer(b.p)) == 0
}

// Fixnum, Flonum and Rune read the payload. The caller has tested the kind.
func (v Value) Fixnum() int64   { return int64(v.n) }
func (v Value) Flonum() float64 { return math.Float64frombits(v.n) }
func (v Value) Rune() rune      { return rune(v.n) }

func (v Value) object(k Kind) unsafe.Pointer {
	if v.p != nil && v.p.kind == k {
		return unsafe.Pointer(v.p)
	}
	return nil
}

// Each As method returns v's object, or nil if v is of another kind.
func (v Value) AsPair() *Pair       { return (*Pair)(v.object(KindPair)) }
func (v Value) AsSymbol() *Symbol   { return (*Symbol)(v.object(KindSymbol)) }
func (v Value) AsKeyword() *Symbol  { return (*Symbol)(v.object(KindKeyword)) }
func (v Value) AsString() *String   { return (*String)(v.object(KindString)) }
func (v Value) AsBytes() *Bytes     { return (*Bytes)(v.object(KindBytes)) }
func (v Value) AsVector() *Vector   { return (*Vector)(v.object(KindVector)) }
func (v Value) AsBox() *Box         { return (*Box)(v.object(KindBox)) }
func (v Value) AsStruct() *Struct   { return (*Struct)(v.object(KindStruct)) }
func (v Value) AsRecord() *Record   { return (*Record)(v.object(KindRecord)) }
func (v Value) AsVariant() *Variant { return (*Variant)(v.object(KindVariant)) }
func (v Value) AsBignum() *Bignum   { return (*Bignum)(v.object(KindBignum)) }
func (v Value) AsRatnum() *Ratnum   { return (*Ratnum)(v.object(KindRatnum)) }
func (v Value) AsComplex() *Complex { return (*Complex)(v.object(KindComplex)) }
func (v Value) asNative() *native   { return (*native)(v.object(KindNative)) }

// A Proxy is how the object of a wrapped procedure starts.
type Proxy struct {
	Procedure
	Target Value
}

// bare returns the procedure inside any wrappers, which equal? looks through; any other value is itself.
func (v Value) bare() Value {
	for v.Kind() == KindWrapper {
		v = (*Proxy)(unsafe.Pointer(v.p)).Target
	}
	return v
}

// AsProcedure returns the start of a procedure's object. It is nil for an applicable struct.
func (v Value) AsProcedure() *Procedure {
	if v.Kind() < KindClosure {
		return nil
	}
	return (*Procedure)(unsafe.Pointer(v.p))
}

// Block allocates n+1 Values, so that an object of a Header and a pointer can
// overlay the first and keep the others in line. Go allocates arrays faster than slices.
func Block(n int) *Value {
	switch n {
	case 1:
		return &new([2]Value)[0]
	case 2:
		return &new([3]Value)[0]
	case 3:
		return &new([4]Value)[0]
	case 4:
		return &new([5]Value)[0]
	}
	return &make([]Value, 1+n)[0]
}

// NewStruct makes an instance from a copy of fields.
func NewStruct(t *StructType, fields ...Value) *Struct {
	s := (*Struct)(unsafe.Pointer(Block(len(t.Fields))))
	s.kind, s.Type = KindStruct, t
	own := s.Fields()
	//lint:ignore S1001 copy calls the runtime, which costs more than a few stores
	for i, f := range fields {
		own[i] = f
	}
	return s
}

// Fields returns the instance's own storage.
func (s *Struct) Fields() []Value {
	return unsafe.Slice((*Value)(unsafe.Pointer(s)), 1+len(s.Type.Fields))[1:]
}

// NewRecord makes a record, whose maker must fill every field before a program sees it.
func NewRecord(shape *Shape) *Record {
	r := (*Record)(unsafe.Pointer(Block(len(shape.Fields) + shape.spare)))
	r.kind, r.Shape = KindRecord, shape
	return r
}

// Fields returns the record's own storage, in the order of its shape's Fields.
func (r *Record) Fields() []Value {
	return unsafe.Slice((*Value)(unsafe.Pointer(r)), 1+len(r.Shape.Fields))[1:]
}

// spare returns the slot after the fields, which the record's shape must provide.
func (r *Record) spare() *Value {
	n := 1 + len(r.Shape.Fields)
	return &unsafe.Slice((*Value)(unsafe.Pointer(r)), n+1)[n]
}

// address orders objects that nothing else tells apart. The collector does not move them.
func (h *Header) address() uintptr { return uintptr(unsafe.Pointer(h)) }
