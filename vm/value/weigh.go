package value

// PairBytes is the size of a pair.
const PairBytes = 48

// Weigh estimates the bytes of the lists, vectors, strings and numbers in v
// that it has not counted before. It marks them, so each is visited once.
func Weigh(v Value) (bytes int) {
	const (
		weighed     = 1
		objectBytes = 48
		valueBytes  = 16
	)
	for work := []Value{v}; len(work) > 0; {
		v, work = work[len(work)-1], work[:len(work)-1]
		if v.p == nil || v.p.guard == weighed {
			continue
		}
		switch v.p.kind {
		case KindPair:
			work = append(work, v.AsPair().Cdr, v.AsPair().Car)
		case KindVector:
			items := v.AsVector().Items
			bytes += valueBytes * len(items)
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
		case KindBox, KindNative, KindComplex:
		default:
			continue
		}
		v.p.guard, bytes = weighed, bytes+objectBytes
	}
	return bytes
}
