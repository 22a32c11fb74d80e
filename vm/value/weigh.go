package value

// The sizes of a Value and of a pair.
const (
	SlotBytes = 16
	PairBytes = 48
)

// Weigh estimates the bytes of the lists, vectors, strings and numbers in v
// that it has not counted before. It marks each by giving it its identity hash.
func Weigh(v Value) (bytes int) {
	const objectBytes = 48
	for work := []Value{v}; len(work) > 0; {
		v, work = work[len(work)-1], work[:len(work)-1]
		if v.p == nil || v.p.identity != 0 {
			continue
		}
		switch v.p.kind {
		case KindPair:
			work = append(work, v.AsPair().Cdr, v.AsPair().Car)
		case KindVector:
			items := v.AsVector().Items
			bytes += SlotBytes * len(items)
			for _, item := range items {
				if item.p != nil {
					work = append(work, item)
				}
			}
		case KindString:
			bytes += len(v.AsString().ascii) + 4*len(v.AsString().wide)
		case KindBytes:
			bytes += len(v.AsBytes().Data)
		case KindBignum:
			bytes += v.AsBignum().Int.BitLen() / 8
		case KindRatnum:
			bytes += (v.AsRatnum().Rat.Num().BitLen() + v.AsRatnum().Rat.Denom().BitLen()) / 8
		case KindRecord:
			bytes += SlotBytes * len(v.AsRecord().Fields())
			work = append(work, v.AsRecord().Fields()...)
		case KindBox, KindVariant, KindNative, KindComplex:
		default:
			continue
		}
		HashEq(v)
		bytes += objectBytes
	}
	return bytes
}
