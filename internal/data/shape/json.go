package shape

import (
	"errors"
	"io"
	"path"
	"strconv"
	"strings"

	"github.com/tscheme/tscheme/internal/data/json"
	"github.com/tscheme/tscheme/vm/value"
)

// namesLines reports whether a file's name says that it is JSON Lines.
func namesLines(file string) bool {
	extension := strings.ToLower(path.Ext(file))
	return extension == ".jsonl" || extension == ".ndjson"
}

func malformed(file string, err *json.Error) error {
	if err == nil {
		return nil
	}
	return &Error{File: file, Line: err.Line, Message: err.Message}
}

// isLines reports whether text is to be taken as JSON Lines: by its name, or because more follows its first value.
func isLines(file string, text []byte) bool {
	end, _ := new(json.Boundary).Find(text)
	return namesLines(file) || !json.NewScanner(text[end:], 1).AtEnd()
}

func (f *Inference) addJSON(file string, text []byte) error {
	d, lines := &f.document, isLines(file, text)
	if d.root == nil {
		d.root, d.lines = new(Shape), lines
	}
	return malformed(file, json.Catch(func() {
		s, target := json.NewScanner(text, 1), d.root
		switch {
		case lines && !d.lines:
			target = d.root.list()
		case !lines && d.lines && d.root.element == nil && s.Next() == json.Array:
			target = &Shape{element: d.root}
		}
		for first := !lines; first || !s.AtEnd(); first = false {
			f.seeJSON(target, s)
		}
	}))
}

func (s *Shape) list() *Shape {
	if s.element == nil {
		s.element = new(Shape)
	}
	return s.element
}

// seeJSON widens s by the next value.
func (f *Inference) seeJSON(s *Shape, in *json.Scanner) {
	switch k := in.Next(); k {
	case json.Null:
		in.Null()
		s.optional = true
	case json.Boolean:
		in.Boolean()
		s.boolean = true
	case json.Number:
		if _, isInteger := in.Number(); isInteger {
			s.number = max(s.number, integer)
		} else {
			s.number = float
		}
	case json.String:
		f.seeText(s, strings.TrimSpace(string(in.Text())))
	case json.Array:
		element := s.list()
		for more := in.Enter(k); more; more = in.More(k) {
			f.seeJSON(element, in)
		}
	case json.Object:
		if s.record == nil {
			s.record = new(record)
		}
		s.record.count++
		for more := in.Enter(k); more; more = in.More(k) {
			name := string(in.Key())
			field, _ := s.record.see(key{name: name}, name)
			f.seeJSON(field.shape, in)
		}
	}
}

// loadJSON takes JSON Lines for a list of the lines.
func (d *Document) loadJSON(file string, text []byte) (v value.Value, err error) {
	in := json.NewScanner(text, 1)
	var bad *misfit
	syntax := json.Catch(func() {
		if root := d.root; root.element != nil && (namesLines(file) || in.Next() != json.Array || root.element.element != nil) && isLines(file, text) {
			v, bad = root.element.listFromJSON(in, !in.AtEnd(), func() bool { return !in.AtEnd() })
			return
		}
		if v, bad = d.root.fromJSON(in); bad == nil {
			in.End()
		}
	})
	if bad != nil {
		return v, bad.error(file, in.Line(bad.at))
	}
	return v, malformed(file, syntax)
}

// Open returns a function that gives each value of JSON Lines in turn, and then io.EOF.
// Unless the lines are arrays themselves, an array gives its elements.
func (d *Document) Open(file string, text io.Reader) func() (value.Value, error) {
	sequence := json.NewSequence(text)
	var in *json.Scanner
	inArray, count := false, 0
	return func() (v value.Value, err error) {
		var bad *misfit
		syntax := json.Catch(func() {
			for inArray = inArray && in.More(json.Array); !inArray; inArray = in.Enter(json.Array) {
				if in, err = sequence.Next(); err != nil {
					return
				}
				if in.Next() != json.Array || d.root.element != nil || d.root.members() > 1 {
					break
				}
			}
			v, bad = d.root.fromJSON(in)
		})
		if tooLong, ok := errors.AsType[*json.Error](err); ok {
			syntax = tooLong
		}
		switch count++; {
		case bad != nil:
			return v, bad.withinItem(count-1).error(file, in.Line(bad.at))
		case syntax != nil:
			return v, malformed(file, syntax)
		}
		return v, err
	}
}

// fromJSON converts the next value.
func (s *Shape) fromJSON(in *json.Scanner) (value.Value, *misfit) {
	if s.members() <= 1 {
		return s.memberFromJSON(in)
	}
	start := *in
	v, bad := s.memberFromJSON(in)
	if bad != nil {
		*in = start
		in.Skip()
		return value.Missing, nil
	}
	return v, nil
}

func (s *Shape) memberFromJSON(in *json.Scanner) (value.Value, *misfit) {
	k := in.Next()
	at := in.Offset()
	var found string
	switch {
	case k == json.Null:
		in.Null()
		if v, ok := s.absent(); ok {
			return v, nil
		}
		found = "null"
	case s.raw:
		return in.Value(Named("null")), nil
	case k == json.String:
		v, bad := s.fromText(string(in.Text()), s.stated)
		if bad != nil {
			bad.at = at
		}
		return v, bad
	case k == json.Number:
		text, isInteger := in.Number()
		if v, ok := s.fromNumber(text, isInteger); ok {
			return v, nil
		}
		found = string(text)
	case k == json.Boolean:
		b := in.Boolean()
		if s.boolean {
			return value.Bool(b), nil
		}
		found = strconv.FormatBool(b)
	case k == json.Array && s.element != nil:
		return s.element.listFromJSON(in, in.Enter(k), func() bool { return in.More(k) })
	case k == json.Object && s.record != nil:
		return s.record.fromJSON(in)
	case k == json.Array:
		found = "a list"
	default:
		found = "a record"
	}
	if k == json.Number || k == json.Boolean {
		if s.stated && s.text != none {
			if v, bad := s.fromText(found, false); bad == nil {
				return v, nil
			}
		}
		found = in.Excerpt(at)[:min(len(found), len(in.Excerpt(at)))]
	}
	return value.False, &misfit{wanted: s, found: found, at: at}
}

// listFromJSON converts values of shape s for as long as there is another.
func (s *Shape) listFromJSON(in *json.Scanner, more bool, another func() bool) (value.Value, *misfit) {
	list := value.Null
	var last *value.Pair
	for i := 0; more; i, more = i+1, another() {
		v, bad := s.fromJSON(in)
		if bad != nil {
			return v, bad.withinItem(i)
		}
		pair := value.Cons(v, value.Null)
		if last == nil {
			list = pair
		} else {
			last.Cdr = pair
		}
		last = pair.AsPair()
	}
	return list, nil
}

func (r *record) fromJSON(in *json.Scanner) (value.Value, *misfit) {
	start, made := in.Offset(), r.blank()
	slots := made.Fields()
	next := 0 // members nearly always come in the order of the samples
	for more := in.Enter(json.Object); more; more = in.More(json.Object) {
		if name := in.Key(); next == len(r.fields) || r.fields[next].name != string(name) {
			i, known := r.byKey[key{name: string(name)}]
			if !known {
				in.Skip()
				continue
			}
			next = i
		}
		v, bad := r.fields[next].shape.fromJSON(in)
		if bad != nil {
			return v, bad.withinField(r.fields[next])
		}
		slots[r.layout.Order[next]] = v
		next++
	}
	return r.complete(made, start)
}
