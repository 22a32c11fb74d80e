package tscheme

import (
	"context"
	"errors"
	"fmt"
	"reflect"

	"github.com/tscheme/tscheme/vm"
	"github.com/tscheme/tscheme/vm/printer"
	"github.com/tscheme/tscheme/vm/value"
)

// A Value is a Scheme value, which belongs to the Engine that made it.
//
// Go values are copied to and from Scheme ones like this:
//
//	bool, string, []byte     Boolean, String, Bytes
//	integers, *big.Int       Integer, or Natural if unsigned; one that does not fit is an error
//	float32, float64         Float; any Real is accepted
//	time.Time                Date; one with no zone is in UTC
//	[]T, [N]T                (Listof T); vectors decode too
//	map[K]V                  (Immutable-HashTable K V); any HashTable is accepted
//	struct                   a Record of its exported fields; further fields are accepted
//	*T                       (Maybe T), with missing for nil
//	func                     a procedure
//	Value                    Any, passed as it is
//	any                      Any
//
// A field's label is its name in kebab case, unless it has a tag such as `scheme:"id"`
// or `scheme:"-"`. The fields of an embedded struct count as the outer one's, unless it
// has a tag or is a pointer. A func may take a [context.Context] first, and return an error
// last, which a script sees as an exception; so does it a panic.
//
// Into an any, numbers decode as int64, *big.Int or float64; symbols and characters
// as strings; dates as time.Time; lists and vectors as []any; records, and tables whose keys are strings
// or symbols, as map[string]any; void and missing as nil; and the rest as a Value.
type Value struct {
	engine *Engine
	value  value.Value
}

var errNoValue = errors.New("tscheme: the zero Value is not a Scheme value")

// String returns v as Scheme writes it.
func (v Value) String() string {
	if v.engine == nil {
		return "#<none>"
	}
	return printer.Options{}.String(v.value)
}

// Decode stores a copy of v in what target points to. A procedure decodes into a
// func, which panics with an [*Error] if it fails and has no error to return.
func (v Value) Decode(target any) error {
	pointer := reflect.ValueOf(target)
	if v.engine == nil {
		return errNoValue
	}
	if pointer.Kind() != reflect.Pointer || pointer.IsNil() {
		return fmt.Errorf("tscheme: Decode needs a pointer that is not nil, not a %T", target)
	}
	decoded, err := (&converter{Engine: v.engine}).toGo(v.value, pointer.Type().Elem())
	if err != nil {
		return fmt.Errorf("tscheme: %w", err)
	}
	pointer.Elem().Set(decoded)
	return nil
}

// Call calls the procedure v. Several results come back as a list.
func (v Value) Call(ctx context.Context, args ...any) (Value, error) {
	if v.engine == nil {
		return Value{}, errNoValue
	}
	values := make([]reflect.Value, len(args))
	for i, arg := range args {
		values[i] = reflect.ValueOf(arg)
	}
	return v.engine.call(ctx, v.value, values, nil)
}

// call calls a procedure. If results is not nil, it receives them all.
func (e *Engine) call(ctx context.Context, procedure value.Value, args []reflect.Value, results *[]value.Value) (Value, error) {
	converted := make([]value.Value, len(args))
	for i, arg := range args {
		var err error
		if converted[i], err = (&converter{Engine: e}).toScheme(arg); err != nil {
			return Value{}, fmt.Errorf("tscheme: argument %d: %w", i+1, err)
		}
	}
	// A continuation may leave through the host's own frames, where it must not be taken for a panic.
	defer func() {
		if jump := recover(); jump != nil {
			panic(escape{jump})
		}
	}()
	return e.enter(ctx, func() (vm.Outcome, error) {
		outcome := e.machine.Run(procedure, converted...)
		if results != nil {
			*results = outcome.Values
		}
		return outcome, nil
	})
}

// An escape carries a jump of the machine's through a host function.
type escape struct{ jump any }
