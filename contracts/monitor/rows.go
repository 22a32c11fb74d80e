package monitor

import (
	"slices"
	"strings"

	"github.com/tscheme/tscheme/vm/value"
)

// A Row is a record, or with Variant set a variant, which is like a record of one field.
type Row struct {
	Variant bool
	Inward  bool
	Fields  map[*value.Symbol]*Contract
	Absent  []*value.Symbol
	// Open allows other labels, whose values go through Others.
	Open   bool
	Others *Contract
	// Variable is set if the other labels are those of a sealed row variable.
	// They stay where they are, each sealed on its own, and a record must come back with them all.
	Variable *Variable
}

// labelled returns the labels and values of a record or variant. The caller must not change them.
func labelled(v value.Value) ([]value.Field, []value.Value) {
	if r := v.AsRecord(); r != nil {
		return r.Shape.Fields, r.Fields()
	}
	variant := v.AsVariant()
	return []value.Field{{Label: variant.Label}}, []value.Value{variant.Payload}
}

// others returns the labels of the record v that f does not name.
func (f *Row) others(v value.Value) (labels []*value.Symbol) {
	for _, field := range v.AsRecord().Shape.Fields {
		if _, named := f.Fields[field.Label]; !named {
			labels = append(labels, field.Label)
		}
	}
	return labels
}

func (f *Row) hasLabels(w *walk, v value.Value) bool {
	fields, _ := labelled(v)
	named := 0
	for _, field := range fields {
		if _, ok := f.Fields[field.Label]; ok {
			named++
		} else if !f.Open || slices.Contains(f.Absent, field.Label) {
			return false
		}
	}
	if f.Variant || named < len(f.Fields) {
		return f.Variant
	}
	if f.Variable == nil {
		return true
	}
	call := w.scope.brand(f.Variable).call
	if call == nil {
		return false
	}
	if labels, known := call.rows[f.Variable]; known {
		return slices.Equal(labels, f.others(v))
	}
	return !f.Inward
}

// each calls do on each value of v with its contract, in its scope, until that returns false.
func (f *Row) each(w *walk, v value.Value, do func(i int, label *value.Symbol, c *Contract, v value.Value) bool) {
	outer := w.scope
	fields, values := labelled(v)
	for i, field := range fields {
		c, named := f.Fields[field.Label]
		if !named {
			if c = f.Others; f.Variable != nil {
				w.scope = &scope{parent: outer, dotted: f.Variable, label: field.Label}
			}
		}
		more := do(i, field.Label, c, values[i])
		if w.scope = outer; !more {
			break
		}
	}
}

func (f *Row) inspect(w *walk, c *Contract, v value.Value) verdict {
	if f.Variant && v.Kind() != value.KindVariant || !f.Variant && v.Kind() != value.KindRecord {
		return w.miss(c, v)
	}
	if w.monitor().recall(v).Has(&c.Test) {
		return holds
	}
	if !f.hasLabels(w, v) {
		return w.miss(c, v)
	}
	r := holds
	if f.Variable != nil {
		r = fits
	}
	f.each(w, v, func(_ int, label *value.Symbol, part *Contract, item value.Value) bool {
		if r = min(r, w.inspect(part, item)); r == fails && f.Variant {
			w.path = append(w.path, step{kind: namedStep, name: "the payload"})
		} else if r == fails {
			w.path = append(w.path, step{kind: namedStep, name: "the field " + label.Name})
		}
		return r != fails
	})
	if r == holds {
		w.memorise(c, v)
	}
	return r
}

func (f *Row) convert(w *walk, c *Contract, v value.Value) value.Value {
	if done, ok := w.copyOf(c, v); ok {
		return done
	}
	if w.monitor().recall(v).Has(&c.Test) {
		return v
	}
	var fresh value.Value
	var set func(i int, v value.Value)
	if r := v.AsRecord(); r != nil {
		fresh = value.NewRecord(r.Shape).Value()
		set = func(i int, v value.Value) { fresh.AsRecord().Fields()[i] = v }
		if f.Variable != nil {
			w.scope.brand(f.Variable).call.measure(f.Variable, f.others(v))
		}
	} else {
		fresh = value.NewVariant(v.AsVariant().Label, value.Void)
		set = func(_ int, v value.Value) { fresh.AsVariant().Payload = v }
	}
	changed := w.assumed
	if changed {
		w.noteCopy(c, v, fresh)
	}
	f.each(w, v, func(i int, _ *value.Symbol, part *Contract, old value.Value) bool {
		item := w.convert(part, old)
		changed = changed || item != old
		set(i, item)
		return true
	})
	if changed {
		v = fresh
	}
	w.memorise(c, v)
	return v
}

// recall returns the stamp of a record or variant, or nil.
func (mon *Monitor) recall(v value.Value) *value.Stamp {
	if n := v.Header().Memo(); 0 < n && n <= len(mon.memos) {
		return mon.memos[n-1]
	}
	return nil
}

// memorise stamps a record or variant that has passed c, unless the numbers for stamps have run out.
func (w *walk) memorise(c *Contract, v value.Value) {
	mon := w.monitor()
	stamp := w.stamped(mon.recall(v), c)
	if mon.memoOf[stamp] == 0 && len(mon.memos) < value.MaxMemo {
		if mon.memoOf == nil {
			mon.memoOf = make(map[*value.Stamp]int)
		}
		mon.memos = append(mon.memos, stamp)
		mon.memoOf[stamp] = len(mon.memos)
	}
	v.Header().SetMemo(mon.memoOf[stamp])
}

// explain says which labels keep v from passing f, if any do.
func (f *Row) explain(v value.Value) string {
	if f.Variant || v.Kind() != value.KindRecord {
		return ""
	}
	var missing, extra []string
	for label := range f.Fields {
		if v.AsRecord().Shape.Index(label) < 0 {
			missing = append(missing, label.Name)
		}
	}
	for _, label := range f.others(v) {
		if !f.Open || slices.Contains(f.Absent, label) {
			extra = append(extra, label.Name)
		}
	}
	slices.Sort(missing)
	switch {
	case missing != nil:
		return "the record lacks " + strings.Join(missing, ", ")
	case extra != nil:
		return "the record must not have " + strings.Join(extra, ", ")
	}
	return "its other fields must be just those that this call was given as " + f.Variable.Name
}
