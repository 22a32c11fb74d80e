package tscheme

// This file gives Go types their Scheme types.

import (
	"context"
	"fmt"
	"math/big"
	"reflect"
	"slices"
	"strings"
	"time"

	"github.com/tscheme/tscheme/internal/data/shape"
	"github.com/tscheme/tscheme/vm/printer"
	"github.com/tscheme/tscheme/vm/value"
)

func isA[T any](t reflect.Type) bool { return t == reflect.TypeFor[T]() }

func isBytes(t reflect.Type) bool {
	return t.Kind() == reflect.Slice && t.Elem().Kind() == reflect.Uint8
}

// A field is an exported field of a struct, with its label.
type field struct {
	reflect.StructField
	label *value.Symbol
}

func fieldsOf(t reflect.Type) ([]field, error) {
	var fields []field
	for _, f := range reflect.VisibleFields(t) {
		name := f.Tag.Get("scheme")
		if !f.IsExported() || name == "-" || isFlattened(f) || !isPromoted(t, f.Index) {
			continue
		}
		if strings.Contains(name, ",") {
			return nil, fmt.Errorf("the scheme tag of %s.%s must be only a label", t, f.Name)
		}
		if name == "" {
			name = shape.Label(f.Name)
		}
		label := value.Intern(name)
		if slices.ContainsFunc(fields, func(other field) bool { return other.label == label }) {
			return nil, fmt.Errorf("%s has two fields with the label %s", t, name)
		}
		fields = append(fields, field{f, label})
	}
	if fields == nil && t.NumField() > 0 {
		return nil, fmt.Errorf("%s has no exported field", t)
	}
	return fields, nil
}

// isFlattened reports whether f is an embedded struct whose fields stand in its place.
func isFlattened(f reflect.StructField) bool {
	return f.Anonymous && f.Type.Kind() == reflect.Struct && f.Tag.Get("scheme") == "" && !isA[time.Time](f.Type) && !isA[Value](f.Type)
}

// isPromoted reports whether all that lies between t and its field at index is flattened.
func isPromoted(t reflect.Type, index []int) bool {
	return len(index) == 1 || isFlattened(t.Field(index[0])) && isPromoted(t.Field(index[0]).Type, index[1:])
}

// A signature is a func type without what scripts do not see.
type signature struct {
	params, results []reflect.Type
	rest            reflect.Type // of each further argument, or nil
	context, fails  bool
}

func signatureOf(t reflect.Type) signature {
	s := signature{params: slices.Collect(t.Ins()), results: slices.Collect(t.Outs())}
	if t.IsVariadic() {
		s.params, s.rest = s.params[:t.NumIn()-1], t.In(t.NumIn()-1).Elem()
	}
	if s.context = len(s.params) > 0 && isA[context.Context](s.params[0]); s.context {
		s.params = s.params[1:]
	}
	if s.fails = len(s.results) > 0 && isA[error](t.Out(t.NumOut()-1)); s.fails {
		s.results = s.results[:t.NumOut()-1]
	}
	return s
}

// schemeType returns the type of the Scheme values that are made from Go values of type t.
func schemeType(t reflect.Type) (string, error) {
	var s speller
	text := s.spell(flow{t, false})
	return text, s.err
}

// A flow is a Go type on its way to Scheme or, if accepted, on its way back, when more Scheme values will do.
type flow struct {
	t        reflect.Type
	accepted bool
}

type speller struct {
	inside    []flow
	recursive map[flow]bool
	err       error
}

func (s *speller) spell(f flow) string {
	if depth := slices.Index(s.inside, f); depth >= 0 {
		if s.recursive == nil {
			s.recursive = map[flow]bool{}
		}
		s.recursive[f] = true
		return fmt.Sprint("Go", depth)
	}
	depth := len(s.inside)
	s.inside = append(s.inside, f)
	text := s.form(f)
	if s.inside = s.inside[:depth]; s.recursive[f] {
		delete(s.recursive, f)
		return fmt.Sprintf("(Rec Go%d %s)", depth, text)
	}
	return text
}

func (s *speller) form(f flow) string {
	t := f.t
	part := func(t reflect.Type) string { return s.spell(flow{t, f.accepted}) }
	either := func(made, accepted string) string {
		if f.accepted {
			return accepted
		}
		return made
	}
	switch zero := reflect.Zero(t); {
	case isA[Value](t), t.Kind() == reflect.Interface && t.NumMethod() == 0:
		return "Any"
	case isA[*big.Int](t), zero.CanInt():
		return "Integer"
	case zero.CanUint():
		return "Natural"
	case zero.CanFloat():
		return either("Float", "Real")
	case isBytes(t):
		return "Bytes"
	case isA[time.Time](t):
		return "Date"
	}
	switch t.Kind() {
	case reflect.Bool:
		return "Boolean"
	case reflect.String:
		return "String"
	case reflect.Slice, reflect.Array:
		return "(Listof " + part(t.Elem()) + ")"
	case reflect.Map:
		made := part(t.Key()) + " " + part(t.Elem())
		if exact := s.spell(flow{t.Key(), false}) + " " + s.spell(flow{t.Elem(), false}); f.accepted {
			// A mutable table fits only its own type, which is most likely the one that the host makes.
			return "(U (Immutable-HashTable " + made + ") (HashTable " + exact + "))"
		}
		return "(Immutable-HashTable " + made + ")"
	case reflect.Pointer:
		return "(Maybe " + part(t.Elem()) + ")"
	case reflect.Struct:
		fields, err := fieldsOf(t)
		s.fail(err)
		text := "(Record"
		for _, field := range fields {
			text += " [" + printer.Options{}.String(field.label.Value()) + " : " + part(field.Type) + "]"
		}
		return text + either(")", " #:open)")
	case reflect.Func:
		return s.arrow(signatureOf(t), f.accepted)
	}
	s.fail(fmt.Errorf("%s has no Scheme type", t))
	return "Nothing"
}

func (s *speller) arrow(sig signature, accepted bool) string {
	words := []string{"->"}
	for _, t := range sig.params {
		words = append(words, s.spell(flow{t, !accepted}))
	}
	if sig.rest != nil {
		words = append(words, s.spell(flow{sig.rest, !accepted}), "*")
	}
	var results []string
	for _, t := range sig.results {
		results = append(results, s.spell(flow{t, accepted}))
	}
	switch {
	case len(results) > 1:
		words = append(words, "(Values "+strings.Join(results, " ")+")")
	case len(results) == 1:
		words = append(words, results[0])
	case accepted:
		words = append(words, "AnyValues")
	default:
		words = append(words, "Void")
	}
	return "(" + strings.Join(words, " ") + ")"
}

func (s *speller) fail(err error) {
	if s.err == nil {
		s.err = err
	}
}
