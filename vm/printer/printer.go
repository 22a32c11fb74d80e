// Package printer turns values into text: display, write, and Racket's print.
// It never recurses in Go, so data may be of any depth.
package printer

import (
	"io"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/tscheme/tscheme/vm/value"
)

// A Style is one of the three ways to show a value.
type Style uint8

const (
	Write   Style = iota // as read would read it
	Display              // with strings, characters and symbols as they are
	Print                // as an expression that gives the value: '(1 2), (list (point 1 2))
	Quoted               // as Print shows the value inside a quotation
)

// A Dialect picks the notation for characters, strings, symbols, bytes and structs.
type Dialect uint8

const (
	PLT Dialect = iota
	R7RS
)

// Labels says which objects get a datum label, as in #0=(a . #0#).
type Labels uint8

const (
	Cycles Labels = iota // only what a cycle needs
	Shared               // every object that occurs twice
	None                 // none, so a cycle is printed without end
)

// Options say how to print. The zero Options are Racket's write.
type Options struct {
	Style   Style
	Dialect Dialect
	Labels  Labels
	// Limit, if positive, cuts the text to that many characters, ending in "...".
	Limit int
	// Custom runs the prop:custom-write procedure of a struct and returns its
	// text. If Custom is nil, the struct is printed like any other.
	Custom func(s *value.Struct, style Style) string
}

// BriefLimit is the Limit for a value in an error message.
const BriefLimit = 256

// Brief writes v for an error message.
func Brief(v value.Value) string { return Options{Limit: BriefLimit}.String(v) }

// String returns the text of v.
func (o Options) String(v value.Value) string {
	p := printer{Options: o}
	p.run(v)
	if o.Limit > 0 && utf8.RuneCount(p.text) > o.Limit {
		return string([]rune(string(p.text))[:max(0, o.Limit-3)]) + "..."
	}
	return string(p.text)
}

// Fprint sends the text of v to w as it is made, whatever the Limit.
func (o Options) Fprint(w io.Writer, v value.Value) error {
	o.Limit = 0
	p := printer{Options: o, sink: w}
	p.run(v)
	p.flush()
	return p.err
}

type printer struct {
	Options
	text  []byte
	sink  io.Writer
	err   error
	todo  []task
	nodes map[value.Value]*node // nil if the value needs no survey
	label int                   // the next to give out
	marks *[]mark               // for Pretty
}

// A task is a part of the text that is still to be made.
type task struct {
	op     op
	spaced bool // a space comes first
	dotted bool // then a dot and another space
	quoted bool // Print style is inside a quotation
	text   string
	v      value.Value
}

type op uint8

const (
	opValue   op = iota // text, then v
	opTail              // what follows the car of a pair whose cdr is v
	opOpening           // text, which opens a bracket, then v if it is a label
	opClosing           // text, which closes the innermost bracket
)

const flushSize = 4096

func (p *printer) run(v value.Value) {
	if !hasParts(v) {
		p.value(v, p.Style != Print)
		return
	}
	p.survey(v)
	p.push(task{v: v, quoted: p.Style != Print})
	for len(p.todo) > 0 && p.err == nil && (p.Limit <= 0 || len(p.text) <= utf8.UTFMax*p.Limit) {
		t := p.todo[len(p.todo)-1]
		p.todo = p.todo[:len(p.todo)-1]
		if t.spaced {
			p.space()
		}
		if t.dotted {
			p.put(".")
			p.space()
		}
		switch t.op {
		case opValue:
			p.put(t.text)
			p.value(t.v, t.quoted)
		case opTail:
			p.tail(t.v)
		case opOpening:
			p.open(t.text)
			if label := t.v.AsSymbol(); label != nil {
				p.symbol(label.Name, false)
			}
		case opClosing:
			p.close(t.text)
		}
		if p.sink != nil && len(p.text) >= flushSize {
			p.flush()
		}
	}
}

func (p *printer) flush() {
	if p.err == nil {
		_, p.err = p.sink.Write(p.text)
	}
	p.text = p.text[:0]
}

func (p *printer) put(text string) { p.text = append(p.text, text...) }
func (p *printer) push(t task)     { p.todo = append(p.todo, t) }

func (p *printer) value(v value.Value, quoted bool) {
	n := p.nodes[v]
	if p.putLabel(n) {
		return
	}
	call := !quoted && n != nil && n.unquotable
	if pair := v.AsPair(); pair != nil {
		if call {
			p.layout(p.listCall(pair), false)
		} else {
			p.quote(quoted)
			p.list(pair)
		}
		return
	}
	l, ok := p.layoutOf(v)
	switch {
	case p.isCustom(v):
		style := p.Style
		if style == Print && quoted {
			style = Quoted
		}
		p.put(p.Custom(v.AsStruct(), style))
	case !ok:
		p.quote(quoted || !(v.IsNull() || v.Kind() == value.KindSymbol || v.Kind() == value.KindKeyword))
		p.atom(v)
	case !quoted && l.Constructor != "" && (call || !l.Quotable):
		asCall := callOf(l.Constructor, l.Items)
		asCall.Labels = l.Labels
		p.layout(asCall, false)
	default:
		p.quote(quoted || !l.Quotable)
		p.layout(l, true)
	}
}

func (p *printer) quote(already bool) {
	if !already {
		p.put("'")
	}
}

// putLabel prints the label of n, if any, and reports whether it stands for the whole object.
func (p *printer) putLabel(n *node) bool {
	switch {
	case !n.isLabelled():
		return false
	case n.label != "":
		p.put(n.label + "#")
		return true
	}
	n.label = "#" + strconv.Itoa(p.label)
	p.label++
	p.put(n.label + "=")
	return false
}

func (p *printer) layout(l value.Layout, quoted bool) {
	if head, ok := strings.CutSuffix(l.Open, " "); ok && head != "" && head[0] == '(' {
		p.open("(") // a call may break after its constructor
		p.put(head[1:])
		p.space()
	} else {
		p.open(l.Open)
	}
	p.push(task{op: opClosing, text: l.Close})
	items := l.Items
	if p.Limit > 0 {
		items = items[:min(len(items), 2*p.Limit)]
	}
	for i, item := range slices.Backward(items) {
		t := task{v: item, quoted: quoted, spaced: i > 0}
		switch {
		case l.Entries && i%2 == 0:
			t.spaced = false
			p.push(t)
			t = task{op: opOpening, text: "(", v: value.False, spaced: i > 0}
		case l.Entries:
			p.push(task{op: opClosing, text: ")"})
			t.dotted = true
		case l.Labels != nil && quoted:
			t.text = l.Labels[i] + ": "
		case l.Labels != nil:
			p.push(task{op: opClosing, text: "]"})
			p.push(task{v: item, spaced: true})
			t = task{op: opOpening, text: "[", spaced: i > 0, v: value.Intern(l.Labels[i]).Value()}
		case l.Dotted && i == len(l.Items)-1:
			t.dotted = true
		}
		p.push(t)
	}
}
