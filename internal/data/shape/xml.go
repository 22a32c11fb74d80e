package shape

// An element is a record of its attributes, its children, and its text as value.
// While samples are added, every element's shape has a record. At the end, one
// that never had an attribute or a child gives way to the shape of its text.

import (
	"errors"
	"slices"
	"strings"

	"github.com/tscheme/tscheme/internal/data/spelling"
	"github.com/tscheme/tscheme/internal/data/xml"
	"github.com/tscheme/tscheme/vm/value"
)

const instanceSpace = "http://www.w3.org/2001/XMLSchema-instance"

func textKey() key { return key{name: "value", role: value.RoleText} }

// ParseXML is xml.Parse, with an *Error.
func ParseXML(file string, text []byte) (*xml.Element, error) {
	root, err := xml.Parse(text)
	return root, locate(file, err)
}

func locate(file string, err error) error {
	if e, ok := errors.AsType[*xml.Error](err); ok {
		return &Error{File: file, Line: e.Line, Message: e.Message}
	}
	return err
}

// A home is the namespace of a document's root. Names in it count as having
// none, so that a document fits whether or not it declares the one its sample did.
type home string

func (h home) key(name xml.Name, role value.Role) key {
	if name.Space == string(h) {
		name.Space = ""
	}
	return key{name.Local, name.Space, role}
}

// isData tells an attribute from a declaration for the parser or for a schema.
func isData(a xml.Attribute) bool {
	_, declares := a.Declares()
	return !declares && a.Name.Space != instanceSpace
}

func isNil(e *xml.Element) bool {
	return slices.ContainsFunc(e.Attributes, func(a xml.Attribute) bool {
		return a.Name.Space == instanceSpace && a.Name.Local == "nil" && (a.Value == "true" || a.Value == "1")
	})
}

// ownText returns the text in e that is not in its children.
func ownText(e *xml.Element) string {
	if len(e.Children) == 1 {
		return strings.TrimSpace(e.Children[0].Text)
	}
	var text strings.Builder
	for _, n := range e.Children {
		text.WriteString(n.Text)
	}
	return strings.TrimSpace(text.String())
}

// fromContent converts the text of e. A String has that of the children too, so that mixed content loses no words.
func (s *Shape) fromContent(e *xml.Element) (value.Value, *misfit) {
	if s.text == str {
		return value.Text(strings.TrimSpace(e.Text())), nil
	}
	return s.fromSpelled(ownText(e), e.Line)
}

func (f *Inference) addXML(file string, text []byte) error {
	root, err := ParseXML(file, text)
	if err != nil {
		return err
	}
	d, h := &f.document, home(root.Name.Space)
	if d.root == nil {
		d.root, d.name = new(Shape), h.key(root.Name, value.RoleChild)
	}
	if err := d.checkRoot(file, root); err != nil {
		return err
	}
	f.seeElement(d.root, nil, root, h)
	return nil
}

func (d *Document) checkRoot(file string, root *xml.Element) error {
	if root.Name.Local != d.name.name {
		return &Error{file, root.Line, "$", "expected the element <" + d.name.name + ">, found <" + root.Name.String() + ">"}
	}
	return nil
}

// seeElement widens s, a field of parent, by e.
func (f *Inference) seeElement(s *Shape, parent *record, e *xml.Element, h home) {
	if isNil(e) {
		s.optional = true
		return
	}
	if s.record == nil {
		s.record = parent.enclose(h.key(e.Name, value.RoleChild))
	}
	// All of e's own fields come first, since a child may have the same record.
	r := s.record
	r.count++
	for _, a := range e.Attributes {
		if isData(a) {
			field, _ := r.see(h.key(a.Name, value.RoleAttribute), a.Name.String())
			f.seeSpelled(field.shape, a.Value)
		}
	}
	var children []*field
	for _, n := range e.Children {
		if n.Element != nil {
			field, again := r.see(h.key(n.Element.Name, value.RoleChild), n.Element.Name.String())
			field.repeated = field.repeated || again
			children = append(children, field)
		}
	}
	if text := ownText(e); text != "" {
		field, _ := r.see(textKey(), "")
		f.seeSpelled(field.shape, text)
	}
	for _, n := range e.Children {
		if n.Element != nil {
			f.seeElement(children[0].shape, r, n.Element, h)
			children = children[1:]
		}
	}
}

// enclose returns the record for an element inside r, which may be nil: that of an enclosing one of its name, or a new one.
func (r *record) enclose(name key) *record {
	for outer := r; outer != nil; outer = outer.parent {
		if outer.name == name {
			outer.recursive = true
			return outer
		}
	}
	return &record{name: name, parent: r}
}

// seeSpelled widens s by text that may stand for a value of any scalar kind.
func (f *Inference) seeSpelled(s *Shape, text string) {
	text = strings.TrimSpace(text)
	n, numeric := plainNumber(text)
	_, boolean := spelling.ParseBoolean(text)
	switch {
	case text == "":
		s.blank = true
	case boolean:
		s.boolean = true
	case !numeric || spelling.IsIdentifier(text) || f.Dates != nil && isDate(text, *f.Dates):
		f.seeText(s, text)
	case n.Integer:
		s.number = max(s.number, integer)
	default:
		s.number = float
	}
}

func isDate(text string, format spelling.DateFormat) bool {
	_, ok := spelling.ParseDate(text, format)
	return ok
}

// settleElement gives an element with only text the shape of that text. Text of
// several kinds is a String, and so is text that is always blank. Blank text is
// a String like any other, but where there is a number or a date it is missing.
func (s *Shape) settleElement() {
	if r := s.record; r != nil {
		i, hasText := r.byKey[textKey()]
		if hasText {
			r.fields[i].shape.blank = r.fields[i].count < r.count
		}
		if len(r.fields) > 1 || len(r.fields) == 1 && !hasText {
			return
		}
		optional := s.optional
		if *s = (Shape{}); hasText {
			*s = *r.fields[i].shape
		}
		s.optional = optional
	}
	if s.element == nil && s.members() != 1 {
		*s = Shape{text: str, optional: s.optional}
	}
	s.optional = s.optional || s.blank && s.text != str
}

func (d *Document) loadXML(file string, text []byte) (value.Value, error) {
	root, err := ParseXML(file, text)
	if err == nil {
		err = d.checkRoot(file, root)
	}
	if err != nil {
		return value.False, err
	}
	v, bad := d.root.fromElement(root, home(root.Name.Space))
	if bad != nil {
		return v, bad.error(file, bad.at)
	}
	return v, nil
}

func (s *Shape) fromElement(e *xml.Element, h home) (value.Value, *misfit) {
	switch {
	case isNil(e):
		if v, ok := s.absent(); ok {
			return v, nil
		}
		return value.False, &misfit{wanted: s, found: "nil", at: e.Line}
	case s.record != nil:
		return s.record.fromElement(e, h)
	}
	return s.fromContent(e)
}

func (s *Shape) fromSpelled(text string, line int) (value.Value, *misfit) {
	v, bad := s.fromText(text, true)
	if bad != nil {
		bad.at = line
	}
	return v, bad
}

func (r *record) fromElement(e *xml.Element, h home) (value.Value, *misfit) {
	made := r.blank()
	var lists map[int][]value.Value
	steps := make(value.Sequence, 0, 16)
	textAt, hasText := r.byKey[textKey()]
	mixed := hasText && r.fields[textAt].shape.text == str && slices.ContainsFunc(e.Children, func(n xml.Node) bool { return n.Element != nil })
	// put converts a part of e for the field with a key, if there is one.
	put := func(k key, line int, convert func(*Shape) (value.Value, *misfit)) *misfit {
		i, known := r.byKey[k]
		if !known {
			return nil
		}
		steps = append(steps, value.Step{Field: i})
		f, slot := r.fields[i], &made.Fields()[r.layout.Order[i]]
		var bad *misfit
		switch element := f.shape.element; {
		case element != nil:
			var v value.Value
			if v, bad = convert(element); bad != nil {
				return bad.withinItem(len(lists[i])).withinField(f)
			} else if lists == nil {
				lists = make(map[int][]value.Value)
			}
			lists[i] = append(lists[i], v)
		case !slot.IsUndefined():
			bad = &misfit{wanted: f.shape, found: "a second one", hint: "add a sample in which it is repeated", at: line}
		default:
			*slot, bad = convert(f.shape)
		}
		if bad != nil {
			return bad.withinField(f)
		}
		return nil
	}
	for _, a := range e.Attributes {
		if bad := put(h.key(a.Name, value.RoleAttribute), e.Line, func(s *Shape) (value.Value, *misfit) {
			return s.fromSpelled(a.Value, e.Line)
		}); bad != nil {
			return value.False, bad
		}
	}
	for _, n := range e.Children {
		if child := n.Element; child != nil {
			if bad := put(h.key(child.Name, value.RoleChild), child.Line, func(s *Shape) (value.Value, *misfit) {
				return s.fromElement(child, h)
			}); bad != nil {
				return value.False, bad
			}
		} else if mixed {
			steps = append(steps, value.Step{Field: textAt, Form: value.StepRun, Text: n.Text})
		}
	}
	interleaved := !slices.IsSortedFunc(steps, func(a, b value.Step) int { return a.Field - b.Field })
	if bad := put(textKey(), e.Line, func(s *Shape) (value.Value, *misfit) {
		return s.fromContent(e)
	}); bad != nil {
		return value.False, bad
	}
	for i, items := range lists {
		made.Fields()[r.layout.Order[i]] = value.List(items...)
	}
	if mixed {
		steps[len(steps)-1].Form = value.StepWhole
	}
	if mixed || interleaved {
		made = made.InSequence(r.sequenced, slices.Clone(steps))
	}
	return r.complete(made, e.Line)
}
