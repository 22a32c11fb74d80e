package shape

import (
	"cmp"
	"errors"
	"fmt"
	"maps"
	"slices"

	"github.com/tscheme/tscheme/internal/data/spelling"
	"github.com/tscheme/tscheme/internal/diag"
	"github.com/tscheme/tscheme/vm/value"
)

// An Inference takes samples of one format, and then makes their Document.
type Inference struct {
	XML bool // the samples are XML, and not JSON
	// Dates, if not nil, says how to read dates. Set it before adding a sample.
	Dates *spelling.DateFormat
	// Overrides replace the shapes of the fields with these labels, at any depth.
	Overrides map[string]*Shape
	// Doubts says, after Finish, why fields that look like dates were left as strings.
	Doubts []Doubt

	document Document
	labels   []string // all that Finish has met
}

// A Doubt is a field with the reason.
type Doubt struct{ Label, Reason string }

// Add takes a sample in UTF-8.
func (f *Inference) Add(file string, text []byte) error {
	if f.document.xml = f.XML; f.XML {
		return f.addXML(file, text)
	}
	return f.addJSON(file, text)
}

// seeText widens s by a string that may be a date.
func (f *Inference) seeText(s *Shape, text string) {
	if s.text == str {
		return
	}
	var fits bool
	if f.Dates != nil {
		_, fits = spelling.ParseDate(text, *f.Dates)
	} else if text != "" {
		s.dates.AddDate(text)
		fits = s.dates.Possible()
	}
	if s.text = str; fits {
		s.text = date
	}
}

// Finish ends the inference.
func (f *Inference) Finish() (*Document, error) {
	if err := f.settle(f.document.root, "$"); err != nil {
		return nil, err
	}
	for _, label := range slices.Sorted(maps.Keys(f.Overrides)) {
		if !slices.Contains(f.labels, label) {
			message := "the samples have no field " + label + " to override"
			if nearest := diag.Nearest(label, slices.Values(f.labels)); nearest != "" {
				message += "; did you mean " + nearest + "?"
			}
			return nil, errors.New(message)
		}
	}
	return &f.document, nil
}

// settle decides what only the whole of the samples shows, at s and below. Label names the nearest field.
func (f *Inference) settle(s *Shape, label string) error {
	if f.XML {
		s.settleElement()
	}
	s.format = f.Dates
	if order, ok := s.dates.Settled(); ok {
		s.format = &spelling.DateFormat{Order: spelling.DateOrder(order)}
	} else if s.text == date && s.dates.Ambiguous != "" {
		s.text = str
		f.Doubts = append(f.Doubts, Doubt{label, twoReadings(s.dates.Ambiguous)})
	}
	if s.element != nil {
		if err := f.settle(s.element, label); err != nil {
			return err
		}
	}
	if s.record != nil && s.record.layout == nil {
		return f.settleRecord(s.record, label)
	}
	return nil
}

func twoReadings(text string) string {
	return fmt.Sprintf(`%q could have the day or the month first; say which with #:date-format "dd/mm/yyyy" or "mm/dd/yyyy"`, text)
}

func (f *Inference) settleRecord(r *record, label string) error {
	if len(r.fields) > MaxFields {
		return fmt.Errorf("%s has more than the limit of %d fields; to take it as a table, give it the type JSExpr with #:override", label, MaxFields)
	}
	written := Fields(r.labelNames(), "field")
	for i, field := range r.fields {
		written[i].Source, written[i].Role = field.source, field.role
	}
	if r.layout = value.ShapeOf(written); f.XML {
		r.sequenced = r.layout.Sequenced()
	}
	for i, field := range r.fields {
		label := written[i].Label.Name
		f.labels = append(f.labels, label)
		if stated := f.Overrides[label]; stated != nil {
			if stated.raw && f.XML {
				return fmt.Errorf("%s cannot be a JSExpr in XML", label)
			}
			field.shape = stated
		} else if field.repeated {
			field.shape = &Shape{element: field.shape}
		} else if field.count < r.count && field.role != value.RoleText {
			field.shape.optional = true
		}
		if err := f.settle(field.shape, label); err != nil {
			return err
		}
	}
	return nil
}

// labelNames leaves out the prefix of an XML name, unless that tells it from another.
func (r *record) labelNames() []string {
	uses := make(map[string]int, len(r.fields))
	for _, f := range r.fields {
		uses[f.name]++
	}
	names := make([]string, len(r.fields))
	for i, f := range r.fields {
		if names[i] = f.name; uses[f.name] > 1 && f.space != "" {
			names[i] = cmp.Or(f.source, f.name)
		}
	}
	return names
}

// Stated returns the shape of a type that an override gives, as a datum, or false if data cannot be loaded at it.
func Stated(t value.Value) (*Shape, bool) {
	if parts, _ := value.ListItems(t); len(parts) == 2 {
		inner, ok := Stated(parts[1])
		switch {
		case ok && parts[0] == Named("Maybe") && inner.element == nil:
			inner.optional = true
			return inner, true
		case ok && parts[0] == Named("Listof"):
			return &Shape{element: inner}, true
		}
	}
	s := &Shape{stated: true}
	switch t {
	case Named("Boolean"):
		s.boolean = true
	case Named("Integer"):
		s.number = integer
	case Named("Float"), Named("Flonum"):
		s.number = float
	case Named("Exact-Rational"):
		s.number = exact
	case Named("Date"):
		s.text = date
	case Named("String"):
		s.text = str
	case Named("JSExpr"):
		s.raw = true
	default:
		return nil, false
	}
	return s, true
}

// StatedTypes lists, for a message, the types that Stated takes.
const StatedTypes = "Boolean, Integer, Float, Exact-Rational, Date, String, JSExpr, and Maybe or Listof of those"
