package value

// Hashes depend on no address and no random seed, so a program's persistent
// tables have the same order on every run. A small natural number is its own hash.

import (
	"math"
	"math/big"
	"math/bits"
	"sync/atomic"
)

// Mix combines two hashes. The order matters.
func Mix(h, part uint64) uint64 {
	hi, lo := bits.Mul64(h^0x9e3779b97f4a7c15, part^0xd6e8feb86659fd93)
	return hi ^ lo
}

// HashEq agrees with eq?.
func HashEq(v Value) uint64 {
	switch k := v.Kind(); {
	case k == KindFixnum:
		return v.n ^ v.n>>32
	case k == KindChar:
		return v.n
	case k == KindFlonum:
		return Mix(uint64(k), v.n)
	}
	if id := atomic.LoadUint32(&v.p.identity); id != 0 {
		return uint64(id)
	}
	return uint64(assignIdentity(v))
}

// identities numbers objects in the order in which they are first hashed.
var identities atomic.Uint32

// assignIdentity is atomic because engines share symbols and constants.
func assignIdentity(v Value) uint32 {
	var id uint32
	switch v.Kind() {
	case KindSymbol:
		id = uint32(HashText(v.AsSymbol().Name))
	case KindKeyword:
		id = uint32(HashText(v.AsKeyword().Name))
	default:
		id = identities.Add(1)
	}
	atomic.CompareAndSwapUint32(&v.p.identity, 0, max(id, 1))
	return atomic.LoadUint32(&v.p.identity)
}

// HashEqv agrees with eqv?.
func HashEqv(v Value) uint64 {
	switch v.Kind() {
	case KindFlonum:
		if math.IsNaN(v.Flonum()) {
			return uint64(KindFlonum)
		}
	case KindBignum:
		return hashInteger(v.AsBignum().Int)
	case KindRatnum:
		r := v.AsRatnum().Rat
		return Mix(hashInteger(r.Num()), hashInteger(r.Denom()))
	case KindComplex:
		return Mix(HashEqv(v.AsComplex().Re), HashEqv(v.AsComplex().Im))
	}
	return HashEq(v)
}

func hashInteger(n *big.Int) uint64 {
	h := uint64(n.Sign())
	for _, word := range n.Bits() {
		h = Mix(h, uint64(word))
	}
	return h
}

// HashText hashes Go text, for the Digest of a Native.
func HashText(text string) uint64 { return hashUnits([]byte(text)) }

// hashUnits is FNV-1a, which gives both forms of a String the same hash.
func hashUnits[T byte | rune](units []T) uint64 {
	h := uint64(14695981039346656037)
	for _, u := range units {
		h = (h ^ uint64(u)) * 1099511628211
	}
	return h ^ h>>32
}

// HashEqual agrees with equal?. It looks at the first thousand or so objects of
// the tree that v unfolds to, so it ends on cycles.
func HashEqual(v Value) uint64 {
	if !v.hasParts() {
		return hashAtom(v)
	}
	h := hasher{fuel: 1024, natives: true}
	return h.hash(v)
}

// HashShallow agrees with equal? too, but it looks at only a few objects and
// calls no Digest. A Digest uses it on parts that have no order.
func HashShallow(v Value) uint64 {
	h := hasher{fuel: 8}
	return h.hash(v)
}

func hashAtom(v Value) uint64 {
	switch v.Kind() {
	case KindString:
		if s := v.AsString(); s.wide != nil {
			return hashUnits(s.wide)
		}
		return hashUnits(v.AsString().ascii)
	case KindBytes:
		return hashUnits(v.AsBytes().Data)
	}
	return HashEqv(v.bare())
}

type hasher struct {
	fuel    int // objects with parts that may still be entered; it bounds the recursion
	natives bool
}

func (h *hasher) hash(v Value) uint64 {
	if !v.hasParts() {
		return hashAtom(v)
	}
	sum := uint64(v.Kind())
	if h.fuel == 0 {
		return sum
	}
	h.fuel--
	var parts []Value
	switch v.Kind() {
	case KindPair:
		return Mix(h.hash(v.AsPair().Car), h.hash(v.AsPair().Cdr))
	case KindBox:
		return Mix(sum, h.hash(v.AsBox().Item))
	case KindVector:
		parts = v.AsVector().Items
	case KindVariant:
		return Mix(HashEq(v.AsVariant().Label.Value()), h.hash(v.AsVariant().Payload))
	case KindRecord:
		sum, parts = v.AsRecord().Shape.Plain.hash, v.AsRecord().Fields()
	case KindStruct:
		s := v.AsStruct()
		if s.Type.Equality != nil {
			return s.Type.Equality.Hash(v)
		} else if !s.Type.Transparent {
			return HashEq(v)
		}
		sum, parts = HashText(s.Type.Name), s.Fields()
	case KindNative:
		s, ok := Unwrap[Structural](v)
		if !ok {
			return HashEq(v)
		}
		if h.natives {
			sum, parts = s.Digest()
		}
	}
	for _, part := range parts {
		sum = Mix(sum, h.hash(part))
	}
	return sum
}
