package xml

import (
	"bytes"
	"errors"
	"fmt"
	"html"
	"strconv"
	"strings"
	"unicode"
)

// MaxExpansion bounds the bytes that the entities of one document expand to.
const MaxExpansion = 16 << 20

// An expansion works out the text of the entities that a DOCTYPE defines in place.
type expansion struct {
	written map[string]string
	texts   map[string]string
	size    int
}

// entities returns the text of each such entity that body uses. A DOCTYPE that names
// an outside DTD, which is never read, is taken to define the characters of HTML.
func entities(doctype string, body []byte) (map[string]string, error) {
	x := &expansion{written: definitions(doctype), texts: make(map[string]string)}
	head, _, _ := strings.Cut(doctype, "[")
	outside := strings.Contains(head, "PUBLIC") || strings.Contains(head, "SYSTEM")
	for len(x.written) > 0 || outside {
		_, after, found := bytes.Cut(body, []byte("&"))
		if !found {
			break
		}
		body = after
		if end := bytes.IndexAny(after, "&;"); end > 0 && after[end] == ';' {
			if _, defined := x.written[string(after[:end])]; defined {
				if _, err := x.text(string(after[:end]), 0); err != nil {
					return nil, err
				}
			} else if text := html.UnescapeString("&" + string(after[:end+1])); outside && after[0] != '#' && !strings.HasSuffix(text, ";") {
				x.texts[string(after[:end])] = text
			}
		}
	}
	return x.texts, nil
}

// definitions leaves out parameter entities and external ones. Of two for a name, the first counts.
func definitions(doctype string) map[string]string {
	written := make(map[string]string)
	for _, declaration := range strings.Split(doctype, "<!ENTITY")[1:] {
		declaration = strings.TrimSpace(declaration)
		end := max(0, strings.IndexFunc(declaration, unicode.IsSpace))
		name, rest := declaration[:end], strings.TrimSpace(declaration[end:])
		if _, known := written[name]; !known && IsName(name) && (rest[0] == '"' || rest[0] == '\'') {
			written[name], _, _ = strings.Cut(rest[1:], rest[:1])
		}
	}
	return written
}

// text returns what one reference stands for, and counts it against the limit.
func (x *expansion) text(name string, depth int) (string, error) {
	text, done := x.texts[name]
	if c, ok := character(name); ok {
		return c, nil
	} else if !done {
		var err error
		if text, err = x.expand(name, depth); err != nil {
			return "", err
		}
		x.texts[name] = text
	}
	if x.size += len(text); x.size > MaxExpansion {
		return "", fmt.Errorf("the entities expand to more than the limit of %d bytes", MaxExpansion)
	}
	return text, nil
}

func (x *expansion) expand(name string, depth int) (string, error) {
	written, defined := x.written[name]
	switch {
	case !defined:
		return "", errors.New("the entity &" + name + "; is not defined in the DOCTYPE (external entities are not read)")
	case depth > min(len(x.written), MaxDepth):
		return "", errors.New("the entity &" + name + "; is defined by itself")
	case strings.Contains(written, "<"):
		return "", errors.New("the entity &" + name + "; holds markup, and only text is supported")
	}
	var text strings.Builder
	for {
		before, after, found := strings.Cut(written, "&")
		if text.WriteString(before); !found {
			return text.String(), nil
		}
		var inner string
		inner, written, _ = strings.Cut(after, ";")
		part, err := x.text(inner, depth+1)
		if err != nil {
			return "", err
		}
		text.WriteString(part)
	}
}

// character returns the text of a predefined entity or a character reference.
func character(name string) (string, bool) {
	for i, predefined := range [...]string{"lt", "gt", "amp", "apos", "quot"} {
		if name == predefined {
			return `<>&'"`[i : i+1], true
		}
	}
	digits, base := strings.TrimPrefix(name, "#"), 10
	if hex, ok := strings.CutPrefix(digits, "x"); ok {
		digits, base = hex, 16
	}
	n, err := strconv.ParseUint(digits, base, 21)
	return string(rune(n)), err == nil && strings.HasPrefix(name, "#")
}
