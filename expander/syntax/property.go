package syntax

import "github.com/tscheme/tscheme/vm/value"

// A property is what a transformer has attached to one object. Later ones hide earlier ones.
type property struct {
	key, item value.Value
	earlier   *property
}

// WithProperty returns s with item attached under key.
func (s *Syntax) WithProperty(key, item value.Value) *Syntax {
	t := *s
	t.properties = &property{key, item, s.properties}
	return &t
}

// Property returns what is attached to s under key, or #f.
func (s *Syntax) Property(key value.Value) value.Value {
	for p := s.properties; p != nil; p = p.earlier {
		if p.key == key {
			return p.item
		}
	}
	if (s.Bracket == '[' || s.Bracket == '{') && key == value.Intern("paren-shape").Value() {
		return value.Char(rune(s.Bracket))
	}
	return value.False
}
