package printer

import (
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/tscheme/tscheme/vm/value"
)

func (p *printer) notation() notation {
	if p.Dialect == R7RS {
		return r7rs{}
	}
	return plt{}
}

func (p *printer) atom(v value.Value) {
	display := p.Style == Display
	switch v.Kind() {
	case value.KindFixnum:
		p.text = strconv.AppendInt(p.text, v.Fixnum(), 10)
	case value.KindFlonum, value.KindBignum, value.KindRatnum, value.KindComplex:
		p.put(p.notation().number(v))
	case value.KindChar:
		p.char(v.Rune())
	case value.KindString:
		if display {
			p.put(v.AsString().String())
		} else {
			p.put(quoteText(p.notation(), v.AsString().String(), '"'))
		}
	case value.KindBytes:
		if display && p.Dialect == PLT {
			p.text = append(p.text, v.AsBytes().Data...)
		} else {
			p.put(p.notation().bytes(v.AsBytes().Data))
		}
	case value.KindSymbol:
		p.symbol(v.AsSymbol().Name, display)
	case value.KindKeyword:
		name := v.AsKeyword().Name
		p.put("#:")
		p.symbol(name, display || !strings.ContainsFunc(name, isSpecial))
	default:
		p.put(p.opaque(v))
	}
}

// opaque returns the text of a value that is the same in both dialects.
func (p *printer) opaque(v value.Value) string {
	switch v.Kind() {
	case value.KindBoolean:
		if v.IsTrue() {
			return "#t"
		}
		return "#f"
	case value.KindNull:
		return "()"
	case value.KindVoid:
		return "#<void>"
	case value.KindEOF:
		return "#<eof>"
	case value.KindMissing:
		return "#<missing>"
	case value.KindMarker:
		return "#<undefined>"
	case value.KindStruct:
		if !v.IsProcedure() {
			return "#<" + typeName(v.AsStruct().Type) + ">"
		}
	case value.KindNative:
		if t, ok := value.Unwrap[*value.StructType](v); ok {
			return "#<struct-type:" + typeName(t) + ">"
		}
		n, _ := value.Unwrap[value.Native](v)
		return "#<" + strings.ToLower(n.Class()) + ">"
	}
	if name := value.SignatureOf(v).Name; name != "" {
		return "#<procedure:" + name + ">"
	}
	return "#<procedure>"
}

func (p *printer) char(r rune) {
	if p.Style != Display {
		p.put(`#\`)
		if name := p.notation().charName(r); name != "" {
			p.put(name)
			return
		}
	}
	p.text = utf8.AppendRune(p.text, r)
}

func (p *printer) symbol(name string, bare bool) {
	if !bare {
		name = p.notation().symbol(name)
	}
	p.put(name)
}
