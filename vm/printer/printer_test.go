package printer_test

import (
	"strings"
	"testing"

	"github.com/tscheme/tscheme/vm/printer"
	"github.com/tscheme/tscheme/vm/value"
)

func symbol(name string) value.Value { return value.Intern(name).Value() }

func ring(items ...value.Value) value.Value {
	first := value.List(items...)
	last := first.AsPair()
	for last.Cdr.IsPair() {
		last = last.Cdr.AsPair()
	}
	last.Cdr = first
	return first
}

func TestStyles(t *testing.T) {
	point := &value.StructType{Name: "point", Fields: []string{"x", "y"}, Transparent: true}
	p := value.NewStruct(point, value.Int(1), symbol("a")).Value()
	one := value.List(value.Int(1))
	write, print := printer.Options{}, printer.Options{Style: printer.Print}
	r7rs := printer.Options{Dialect: printer.R7RS}
	for _, c := range []struct {
		options printer.Options
		v       value.Value
		want    string
	}{
		{write, p, "#(struct:point 1 a)"},
		{r7rs, p, "#<point x: 1 y: a>"},
		{print, value.List(p, one), "(list (point 1 'a) '(1))"},
		{print, value.Cons(p, value.Int(2)), "(cons (point 1 'a) 2)"},
		{print, value.List(symbol("quote"), value.Null), "''()"},
		{print, value.NewBox(one).Value(), "'#&(1)"},
		{write, value.List(one, one), "((1) (1))"},
		{printer.Options{Labels: printer.Shared}, value.List(one, one), "(#0=(1) #0#)"},
		{write, ring(one, one), "#0=(#1=(1) #1# . #0#)"},
		{r7rs, ring(one, one), "#0=((1) (1) . #0#)"},
		{printer.Options{Limit: 8, Labels: printer.None}, ring(value.Int(1)), "(1 1 ..."},
		{write, symbol("a|b c"), `a\|b\ c`},
		{r7rs, symbol("a|b c"), `|a\|b c|`},
		{write, symbol("1/0"), "|1/0|"},
		{write, value.Text("\x01\x1b"), `"\u0001\e"`},
		{r7rs, value.Text("\x01\x1b"), `"\x1;\x1b;"`},
		{write, value.NewBytes([]byte("\x00\x001\xff")).Value(), `#"\0\0001\377"`},
	} {
		if got := c.options.String(c.v); got != c.want {
			t.Errorf("got %s, want %s", got, c.want)
		}
	}
}

func TestDeepNesting(t *testing.T) {
	const depth = 200_000
	v := value.Null
	for range depth {
		v = value.List(v)
	}
	want := strings.Repeat("(", depth+1) + strings.Repeat(")", depth+1)
	if (printer.Options{}).String(v) != want || (printer.Options{}).Pretty(v, 79) != want {
		t.Error("a deeply nested list is printed wrongly")
	}
}

func TestBriefIgnoresWhatItCannotShow(t *testing.T) {
	v := value.Null
	for range 100 { // unfolds to 2^100 leaves
		v = value.List(v, v)
	}
	if got := printer.Brief(v); len(got) != printer.BriefLimit || !strings.HasSuffix(got, "...") {
		t.Errorf("got %s", got)
	}
}
