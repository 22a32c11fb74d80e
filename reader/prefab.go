package reader

import "github.com/tscheme/tscheme/vm/value"

// prefab reads the list of #s(name field ...). Its type is a new one, which counts as any other of its name and shape.
func (p *parser) prefab(at place) *Syntax {
	forward := p.labels.forward
	s := p.list(at, false)
	switch {
	case p.labels.forward != forward:
		return p.bad(CodeBadLabel, at.start, "a prefab struct cannot be part of a cycle")
	case len(s.Items) == 0 || s.Items[0].Symbol() == nil:
		return p.bad(CodeBadLiteral, at.start, "a prefab struct is written #s(name field ...); other keys are not supported")
	}
	fields := s.values()[1:]
	for _, field := range s.Items[1:] {
		if p.stream == nil && field.Shape == List && len(field.Items) == 2 && isUnquote(field.Items[0].Symbol()) {
			return p.bad(CodeBadLiteral, at.start, "an unquote in a prefab struct is not supported; use the struct's name")
		}
	}
	return p.atom(at.start, value.NewPrefab(s.Items[0].Symbol().Name, fields))
}

func isUnquote(s *value.Symbol) bool {
	return s != nil && (s.Name == "unquote" || s.Name == "unquote-splicing")
}
