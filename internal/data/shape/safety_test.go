package shape

// Relativized safety: a document whose shape is a subtype of the samples' loads,
// and whatever loads has the inferred type. The generators below state the
// subtype relation afresh, in terms of the values that the samples hold at each place.

import (
	stdjson "encoding/json"
	"errors"
	"maps"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"github.com/tscheme/tscheme/internal/data/xml"
	"github.com/tscheme/tscheme/vm/number"
	"github.com/tscheme/tscheme/vm/printer"
	"github.com/tscheme/tscheme/vm/value"
)

// has reports whether v is of the type t, a datum whose Rec variables are bound in scope.
func has(t, v value.Value, scope map[value.Value]value.Value) bool {
	if bound, ok := scope[t]; ok {
		return has(bound, v, scope)
	}
	parts, _ := value.ListItems(t)
	if parts == nil {
		_, isDate := value.Unwrap[Date](v)
		return map[string]bool{
			"Boolean": v.Is(value.KindBoolean), "Integer": number.IsExactInteger(v), "Float": v.IsFlonum(),
			"String": v.Is(value.KindString), "Date": isDate, "Missing": v == value.Missing,
		}[t.AsSymbol().Name]
	}
	switch parts[0].AsSymbol().Name {
	case "Maybe":
		return v == value.Missing || has(parts[1], v, scope)
	case "U":
		return slices.ContainsFunc(parts[1:], func(member value.Value) bool { return has(member, v, scope) })
	case "Listof":
		items, ok := value.ListItems(v)
		return ok && !slices.ContainsFunc(items, func(item value.Value) bool { return !has(parts[1], item, scope) })
	case "Rec":
		scope = maps.Clone(scope)
		scope[parts[1]] = parts[2]
		return has(parts[2], v, scope)
	}
	r := v.AsRecord()
	return r != nil && len(r.Fields()) == len(parts)-1 && !slices.ContainsFunc(parts[1:], func(field value.Value) bool {
		entry, _ := value.ListItems(field)
		item, ok := r.Get(entry[0].AsSymbol())
		return !ok || !has(entry[2], item, scope)
	})
}

func checkSafety(t *rapid.T, isXML bool, samples []string, subtype, arbitrary string) {
	inference := Inference{XML: isXML}
	for _, sample := range samples {
		if err := inference.Add("sample", []byte(sample)); err != nil {
			t.Fatal(err)
		}
	}
	d, err := inference.Finish()
	if err != nil {
		t.Fatal(err)
	}
	for _, text := range append(samples, subtype, arbitrary) {
		v, err := d.Load("input", []byte(text))
		if located, ok := errors.AsType[*Error](err); ok && located.Path != "" && text != subtype && !slices.Contains(samples, text) {
			continue
		}
		if err != nil || !has(d.Type(), v, map[value.Value]value.Value{}) {
			t.Fatalf("with the samples %q and the type %s, %s gives %s, %v", samples, Format(d.Type()), text, printer.Brief(v), err)
		}
	}
}

func pick[T any](t *rapid.T, choices ...T) T { return rapid.SampledFrom(choices).Draw(t, "choice") }
func few(t *rapid.T) int                     { return rapid.IntRange(0, 3).Draw(t, "count") }

func ofType[T any](values []any) (found []T) {
	for _, v := range values {
		if x, ok := v.(T); ok {
			found = append(found, x)
		}
	}
	return found
}

type object = map[string]any

func anyJSON(t *rapid.T, depth int) any {
	switch kind := rapid.IntRange(0, 2*depth).Draw(t, "kind"); {
	case kind == 0:
		return pick[any](t, nil, true, 1, 2.5, "a", "2026-03-01")
	case kind == 1:
		items := []any{}
		for range few(t) {
			items = append(items, anyJSON(t, depth-1))
		}
		return items
	}
	members := object{}
	for range few(t) {
		members[pick(t, "aB", "a_b", "c")] = anyJSON(t, depth-1)
	}
	return members
}

// belowJSON makes a value whose shape is a subtype of the common shape of seen.
func belowJSON(t *rapid.T, seen []any) any {
	lists, objects, texts := ofType[[]any](seen), ofType[object](seen), ofType[string](seen)
	kinds := min(len(lists), 1) + min(len(objects), 1) + min(len(texts), 1) + min(len(ofType[bool](seen)), 1) +
		min(len(ofType[int](seen))+len(ofType[float64](seen)), 1)
	if kinds > 1 && pick(t, true, false) {
		return anyJSON(t, 2)
	}
	switch v := pick(t, seen...).(type) {
	case int:
		return pick[any](t, -7, stdjson.Number("123456789012345678901234567890"))
	case float64:
		return pick[any](t, 3, 1e300)
	case string:
		if v == "a" {
			return pick(t, "", "1", "2020-01-01")
		}
		return "31 Jan 2024"
	case []any:
		items := []any{}
		for elements := slices.Concat(lists...); len(elements) > 0 && len(items) < few(t); {
			items = append(items, belowJSON(t, elements))
		}
		return pick[any](t, items, nil)
	case object:
		byName := map[string][]any{}
		for _, o := range objects {
			for name, member := range o {
				byName[name] = append(byName[name], member)
			}
		}
		members := object{"extra": anyJSON(t, 1)}
		for _, name := range slices.Sorted(maps.Keys(byName)) {
			if len(byName[name]) == len(objects) || pick(t, true, false) {
				members[name] = belowJSON(t, byName[name])
			}
		}
		return members
	default:
		return v
	}
}

func TestJSONIsRelativelySafe(t *testing.T) {
	text := func(v any) string {
		data, _ := stdjson.Marshal(v)
		return string(data)
	}
	rapid.Check(t, func(t *rapid.T) {
		var seen []any
		var samples []string
		for range 1 + few(t) {
			seen = append(seen, anyJSON(t, 3))
			samples = append(samples, text(seen[len(seen)-1]))
		}
		checkSafety(t, false, samples, text(belowJSON(t, seen)), text(anyJSON(t, 3)))
	})
}

func anyText(t *rapid.T) string { return pick(t, "", "1", "2.5", "007", "true", "2026-03-01", "a") }

func anyElement(t *rapid.T, name string, depth int) *xml.Element {
	e := &xml.Element{Name: xml.Name{Local: name}}
	for _, attribute := range []string{"a", "value"} {
		if few(t) == 3 {
			e.Attributes = append(e.Attributes, xml.Attribute{Name: xml.Name{Local: attribute}, Value: anyText(t)})
		}
	}
	for range min(depth, few(t)) {
		e.Children = append(e.Children, xml.Node{Element: anyElement(t, pick(t, "a", "b", "root"), depth-1)})
	}
	if len(e.Children) == 0 || few(t) == 3 {
		e.Children = append(e.Children, xml.Node{Text: anyText(t)})
	}
	return e
}

// belowXML makes an element whose shape is a subtype of the common shape of seen: one of
// them, with extra parts, and with each child in turn made from all those of its name.
func belowXML(t *rapid.T, seen []*xml.Element) *xml.Element {
	model := pick(t, seen...)
	e := &xml.Element{Name: model.Name, Attributes: slices.Clone(model.Attributes)}
	e.Attributes = append(e.Attributes, xml.Attribute{Name: xml.Name{Local: "extra"}, Value: anyText(t)})
	e.Children = []xml.Node{{Element: anyElement(t, "extra", 1)}}
	for _, child := range model.Children {
		if child.Element != nil {
			var alike []*xml.Element
			for _, parent := range seen {
				for _, n := range parent.Children {
					if n.Element != nil && n.Element.Name == child.Element.Name {
						alike = append(alike, n.Element)
					}
				}
			}
			child.Element = belowXML(t, alike)
		}
		e.Children = append(e.Children, child)
	}
	return e
}

func TestXMLIsRelativelySafe(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		var seen []*xml.Element
		var samples []string
		for range 1 + few(t) {
			seen = append(seen, anyElement(t, "root", 3))
			samples = append(samples, seen[len(seen)-1].String())
		}
		checkSafety(t, true, samples, belowXML(t, seen).String(), anyElement(t, "root", 3).String())
	})
}
