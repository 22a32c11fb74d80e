package tscheme

// This file copies Go values into Scheme.

import (
	"cmp"
	"errors"
	"fmt"
	"math/big"
	"reflect"
	"slices"
	"time"

	"github.com/tscheme/tscheme/internal/data/shape"
	"github.com/tscheme/tscheme/vm"
	"github.com/tscheme/tscheme/vm/table"
	"github.com/tscheme/tscheme/vm/value"
)

// A converter copies one value between Go and Scheme.
type converter struct {
	*Engine
	name         string // of the procedures that it makes
	depth, parts int
}

// These end the copy of a cyclic value, and of one that shares its parts many times over.
const (
	maxDepth = 10_000
	maxParts = 1 << 25
)

// descend is called before each part is copied, and ascend after.
func (c *converter) descend() error {
	c.depth++
	if c.parts++; c.depth > maxDepth || c.parts > maxParts {
		return errors.New("the value is cyclic, or too large or deep to copy")
	}
	return nil
}

func (c *converter) ascend() { c.depth-- }

func (c *converter) toScheme(v reflect.Value) (value.Value, error) {
	defer c.ascend()
	if err := c.descend(); err != nil || !v.IsValid() {
		return value.Missing, err
	}
	switch t := v.Type(); {
	case isA[Value](t):
		if own := v.Interface().(Value); own.engine == c.Engine {
			return own.value, nil
		}
		return value.Missing, errors.New("the Value belongs to another engine")
	case isA[*big.Int](t) && !v.IsNil():
		return value.BigInt(new(big.Int).Set(v.Interface().(*big.Int))), nil
	case v.CanInt():
		return value.Int(v.Int()), nil
	case v.CanUint():
		return value.BigInt(new(big.Int).SetUint64(v.Uint())), nil
	case v.CanFloat():
		return value.Float(v.Float()), nil
	case isBytes(t):
		return value.NewBytes(slices.Clone(v.Bytes())).Value(), nil
	case isA[time.Time](t):
		return shape.DateOf(v.Interface().(time.Time)), nil
	}
	switch v.Kind() {
	case reflect.Bool:
		return value.Bool(v.Bool()), nil
	case reflect.String:
		return value.Text(v.String()), nil
	case reflect.Pointer, reflect.Interface:
		return c.toScheme(v.Elem())
	case reflect.Slice, reflect.Array:
		items, err := c.allToScheme(v.Len(), v.Index)
		return value.List(items...), err
	case reflect.Map:
		var entries []reflect.Value
		for key, item := range v.Seq2() {
			entries = append(entries, key, item)
		}
		items, err := c.allToScheme(len(entries), func(i int) reflect.Value { return entries[i] })
		return table.FromPairs(table.Equal, items), err
	case reflect.Struct:
		return c.record(v)
	case reflect.Func:
		if !v.IsNil() {
			return c.procedure(v), nil
		}
		return value.Missing, errors.New("the func is nil")
	}
	return value.Missing, fmt.Errorf("%s has no Scheme type", v.Type())
}

func (c *converter) allToScheme(n int, at func(int) reflect.Value) ([]value.Value, error) {
	items := make([]value.Value, n)
	for i := range items {
		var err error
		if items[i], err = c.toScheme(at(i)); err != nil {
			return nil, err
		}
	}
	return items, nil
}

func (c *converter) record(v reflect.Value) (value.Value, error) {
	fields, err := fieldsOf(v.Type())
	if err != nil {
		return value.Missing, err
	}
	items, err := c.allToScheme(len(fields), func(i int) reflect.Value { return v.FieldByIndex(fields[i].Index) })
	if err != nil {
		return value.Missing, err
	}
	labels := make([]value.Field, len(fields))
	for i, f := range fields {
		labels[i].Label = f.label
	}
	return value.ShapeOf(labels).Make(items), nil
}

// procedure makes a primitive of a Go func. Whatever goes wrong in it is an exception that a script may catch.
func (c *converter) procedure(f reflect.Value) value.Value {
	e, name, sig := c.Engine, cmp.Or(c.name, "host-procedure"), signatureOf(f.Type())
	fail := func(kind value.FaultKind, err error) {
		if err != nil {
			e.cause = err
			panic(&value.Fault{Kind: kind, Who: name, Message: err.Error()})
		}
	}
	primitive := vm.NewPrimitive(name, value.Arity{Required: len(sig.params), Rest: sig.rest != nil}, func(m *vm.Machine, a vm.Args) value.Value {
		c := &converter{Engine: e}
		var args []reflect.Value
		if sig.context {
			args = append(args, reflect.ValueOf(e.ctx))
		}
		for i, v := range a {
			t := sig.rest
			if i < len(sig.params) {
				t = sig.params[i]
			}
			arg, err := c.toGo(v, t)
			fail(value.FaultContract, err)
			args = append(args, arg)
		}

		returned, err := callGo(f, args)
		if err == nil && sig.fails {
			err, _ = returned[len(sig.results)].Interface().(error)
		}
		m.Poll(c.parts) // so that a script cannot catch the error of a func that was cancelled
		fail(value.FaultOther, err)
		if len(sig.results) == 0 {
			return value.Void
		}
		results, err := c.allToScheme(len(sig.results), func(i int) reflect.Value { return returned[i] })
		fail(value.FaultOther, err)
		m.Charge(c.parts * bytesPerPart)
		return m.Values(results...)
	})
	primitive.AsProcedure().Open = true // it checks its own arguments
	return primitive
}

// bytesPerPart is the size of a pair, and so a guess at the cost of copying one part.
const bytesPerPart = 48

// callGo calls f, and returns its panic as an error.
func callGo(f reflect.Value, args []reflect.Value) (results []reflect.Value, err error) {
	defer func() {
		switch thrown := recover().(type) {
		case nil:
		case escape:
			panic(thrown.jump)
		case *Error: // from a Scheme procedure that f called
			err = thrown
		case error:
			err = fmt.Errorf("panic: %w", thrown)
		default:
			err = fmt.Errorf("panic: %v", thrown)
		}
	}()
	return f.Call(args), nil
}
