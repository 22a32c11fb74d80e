package tscheme

// This file copies Scheme values into Go.

import (
	"cmp"
	"context"
	"fmt"
	"math/big"
	"reflect"
	"slices"
	"time"

	"github.com/tscheme/tscheme/internal/data/shape"
	"github.com/tscheme/tscheme/vm/number"
	"github.com/tscheme/tscheme/vm/printer"
	"github.com/tscheme/tscheme/vm/table"
	"github.com/tscheme/tscheme/vm/value"
)

func (c *converter) toGo(v value.Value, t reflect.Type) (reflect.Value, error) {
	out := reflect.New(t).Elem()
	return out, c.store(out, v)
}

// store makes the zero value out a copy of v.
func (c *converter) store(out reflect.Value, v value.Value) error {
	defer c.ascend()
	if err := c.descend(); err != nil {
		return err
	}
	t, kind := out.Type(), out.Kind()
	items, isList := sequenceItems(v, kind)
	hash, isHash := value.Unwrap[table.Table](v)
	date, isDate := value.Unwrap[shape.Date](v)
	switch {
	case isA[Value](t):
		out.Set(reflect.ValueOf(Value{c.Engine, v}))
	case kind == reflect.Interface && t.NumMethod() == 0:
		if v == value.Void || v == value.Missing {
			return nil
		}
		natural, err := c.toGo(v, naturalType(v))
		out.Set(natural)
		return err
	case isA[*big.Int](t) && number.IsExactInteger(v):
		out.Set(reflect.ValueOf(new(big.Int).Set(number.Big(v))))
	case out.CanInt() && v.IsFixnum() && !out.OverflowInt(v.Fixnum()):
		out.SetInt(v.Fixnum())
	case out.CanUint() && number.IsExactInteger(v) && number.Big(v).IsUint64() && !out.OverflowUint(number.Big(v).Uint64()):
		out.SetUint(number.Big(v).Uint64())
	case out.CanFloat() && number.IsReal(v):
		out.SetFloat(number.Float(v))
	case kind == reflect.Bool && v.Kind() == value.KindBoolean:
		out.SetBool(v.IsTrue())
	case kind == reflect.String && isText(v):
		out.SetString(printer.Options{Style: printer.Display}.String(v))
	case isBytes(t) && v.Kind() == value.KindBytes:
		out.SetBytes(slices.Clone(v.AsBytes().Data))
	case isA[time.Time](t) && isDate:
		out.Set(reflect.ValueOf(date.Time()))
	case kind == reflect.Pointer && !isA[*big.Int](t):
		if v != value.Missing {
			out.Set(reflect.New(t.Elem()))
			return c.store(out.Elem(), v)
		}
	case isList && (kind == reflect.Slice || len(items) == out.Len()):
		return c.storeItems(out, items)
	case kind == reflect.Map && isHash:
		return c.storeEntries(out, hash.All())
	case kind == reflect.Map && v.Kind() == value.KindRecord:
		return c.storeEntries(out, func(yield func(key, v value.Value) bool) {
			r := v.AsRecord()
			for i := 0; i < len(r.Fields()) && yield(r.Shape.Fields[i].Label.Value(), r.Fields()[i]); i++ {
			}
		})
	case kind == reflect.Struct && (v.Kind() == value.KindRecord || v.Kind() == value.KindStruct && v.AsStruct().Type.Transparent):
		return c.storeFields(out, v)
	case kind == reflect.Func && v.IsProcedure():
		out.Set(c.function(v, t))
	default:
		return fmt.Errorf("%s does not fit the Go type %s", printer.Brief(v), t)
	}
	return nil
}

func isText(v value.Value) bool {
	return v.Kind() == value.KindString || v.Kind() == value.KindSymbol || v.IsChar()
}

// sequenceItems returns the elements of a list or vector, if a Go value of this kind wants them.
func sequenceItems(v value.Value, kind reflect.Kind) ([]value.Value, bool) {
	if kind != reflect.Slice && kind != reflect.Array {
		return nil, false
	}
	if vector := v.AsVector(); vector != nil {
		return vector.Items, true
	}
	return value.ListItems(v)
}

// naturalType returns the Go type that v has inside an any.
func naturalType(v value.Value) reflect.Type {
	_, isList := value.ListLength(v)
	_, isDate := value.Unwrap[shape.Date](v)
	var like any = Value{}
	switch hash, isHash := value.Unwrap[table.Table](v); {
	case v.IsFixnum():
		like = int64(0)
	case number.IsExactInteger(v):
		like = new(big.Int)
	case number.IsReal(v):
		like = 0.0
	case v.Kind() == value.KindBoolean:
		like = false
	case isText(v):
		like = ""
	case v.Kind() == value.KindBytes:
		like = []byte{}
	case isDate:
		like = time.Time{}
	case isList || v.Kind() == value.KindVector:
		like = []any{}
	case v.Kind() == value.KindRecord:
		like = map[string]any{}
	case isHash:
		like = map[string]any{}
		for key := range hash.All() {
			if !isText(key) {
				like = Value{}
			}
		}
	}
	return reflect.TypeOf(like)
}

func (c *converter) storeItems(out reflect.Value, items []value.Value) error {
	if out.Kind() == reflect.Slice {
		out.Set(reflect.MakeSlice(out.Type(), len(items), len(items)))
	}
	for i, item := range items {
		if err := c.store(out.Index(i), item); err != nil {
			return err
		}
	}
	return nil
}

func (c *converter) storeEntries(out reflect.Value, entries func(yield func(key, v value.Value) bool)) error {
	out.Set(reflect.MakeMap(out.Type()))
	for key, v := range entries {
		goKey, keyErr := c.toGo(key, out.Type().Key())
		item, err := c.toGo(v, out.Type().Elem())
		if err = cmp.Or(keyErr, err); err != nil {
			return err
		}
		if !goKey.Comparable() {
			return fmt.Errorf("%s cannot be the key of a Go map", printer.Brief(key))
		}
		if out.MapIndex(goKey).IsValid() {
			return fmt.Errorf("two keys of the table are the same as a Go %s: %s", out.Type().Key(), printer.Brief(key))
		}
		out.SetMapIndex(goKey, item)
	}
	return nil
}

// storeFields fills a Go struct from a record, or from a transparent struct with fields of the same names.
func (c *converter) storeFields(out reflect.Value, v value.Value) error {
	fields, err := fieldsOf(out.Type())
	if err != nil {
		return err
	}
	for _, f := range fields {
		item, found := c.fieldOf(v, f.label)
		if !found {
			return fmt.Errorf("%s has no field %s, which the Go type %s needs", printer.Brief(v), f.label.Name, out.Type())
		}
		if err := c.store(out.FieldByIndex(f.Index), item); err != nil {
			return err
		}
	}
	return nil
}

func (c *converter) fieldOf(v value.Value, label *value.Symbol) (value.Value, bool) {
	s := v.AsStruct()
	if s == nil {
		return v.AsRecord().Get(label)
	}
	i := slices.Index(s.Type.Fields, label.Name)
	if i < 0 {
		return v, false
	}
	if s.Type.Reveal != nil {
		return s.Type.Reveal(c.machine, s.Fields()[i]), true
	}
	return s.Fields()[i], true
}

// function makes a Go func of type t that calls a Scheme procedure.
func (c *converter) function(procedure value.Value, t reflect.Type) reflect.Value {
	e, sig := c.Engine, signatureOf(t)
	return reflect.MakeFunc(t, func(args []reflect.Value) []reflect.Value {
		ctx := e.ctx
		if sig.context {
			ctx, _ = args[0].Interface().(context.Context)
			args = args[1:]
		}
		if ctx == nil {
			ctx = context.Background()
		}
		if sig.rest != nil {
			rest := args[len(args)-1]
			args = args[: len(args)-1 : len(args)-1]
			for _, arg := range rest.Seq2() {
				args = append(args, arg)
			}
		}

		results, err := e.callFor(ctx, procedure, args, sig.results)
		if !sig.fails && err != nil {
			panic(err)
		}
		if sig.fails {
			results = append(results, reflect.ValueOf(&err).Elem())
		}
		return results
	})
}

// callFor returns the results of a call as the wanted types. If it fails, they are zero.
func (e *Engine) callFor(ctx context.Context, procedure value.Value, args []reflect.Value, wanted []reflect.Type) ([]reflect.Value, error) {
	var values []value.Value
	_, err := e.call(ctx, procedure, args, &values)
	if err == nil && len(wanted) > 0 && len(values) != len(wanted) {
		err = fmt.Errorf("tscheme: the procedure gave %d results, not %d", len(values), len(wanted))
	}
	results := make([]reflect.Value, len(wanted))
	for i := 0; i < len(wanted) && err == nil; i++ {
		results[i], err = (&converter{Engine: e}).toGo(values[i], wanted[i])
	}
	if err != nil {
		for i, t := range wanted {
			results[i] = reflect.Zero(t)
		}
	}
	return results, err
}
