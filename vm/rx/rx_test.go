package rx

import (
	"math/rand/v2"
	"regexp"
	"slices"
	"strings"
	"testing"
)

// pattern generates what #px and package regexp both have, with no loop over what may be empty.
func pattern(r *rand.Rand, depth int) string {
	choose := func(options ...string) string { return options[r.IntN(len(options))] }
	atom := choose("a", "b", "é", ".", "[ab]", "[^a]", `\w`, `\W`)
	if depth == 0 {
		return atom
	}
	x, y := pattern(r, depth-1), pattern(r, depth-1)
	repeat := choose("*", "+", "?", "{2}", "{1,2}") + choose("", "?")
	return choose(x+y, "(?:"+x+"|"+y+")", "("+x+")", atom+repeat, "(?:"+atom+x+")"+repeat, "^"+x, x+"$", x+`\b`+y)
}

func TestAgreesWithPackageRegexp(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 2))
	for range 2000 {
		source := pattern(r, 3)
		re, err := New(source, true, false)
		if err != nil {
			t.Fatalf("%s: %v", source, err)
		}
		m, reference := re.Matcher(func(int) {}), regexp.MustCompile(source)
		m.Characters = true
		for range 10 {
			m.Text = nil
			for range r.IntN(8) {
				m.Text = append(m.Text, []string{"a", "b", "é", " "}[r.IntN(4)]...)
			}
			if got, want := m.Find(0), reference.FindSubmatchIndex(m.Text); !slices.Equal(got, want) {
				t.Fatalf("%s on %q gives %v, want %v", source, m.Text, got, want)
			}
		}
	}
}

func TestAnySourceParsesOrFails(t *testing.T) {
	r := rand.New(rand.NewPCG(3, 4))
	pieces := strings.Fields(`( ) (? (?< (?( = ! > : i - [ ] ^ $ | * + ? { } , 1 2 \ a b p{L} [:alpha:] é`)
	for i := range 20000 {
		var source string
		for range r.IntN(9) {
			source += pieces[r.IntN(len(pieces))]
		}
		re, err := New(source, i%2 == 0, i%3 == 0)
		if err != nil {
			continue
		}
		m := re.Matcher(func(int) {})
		m.Text = []byte("aab é\xff1")
		if spans := m.Find(0); spans != nil && (spans[0] > spans[1] || spans[1] > len(m.Text)) {
			t.Fatalf("%s gives the spans %v", source, spans)
		}
	}
}

func TestLongTextAndPolling(t *testing.T) {
	re, _ := New("^(a|b)*c", false, false)
	steps := 0
	m := re.Matcher(func(n int) { steps += n })
	m.Text = []byte(strings.Repeat("ab", 100_000) + "c")
	if spans := m.Find(0); spans == nil || spans[1] != len(m.Text) {
		t.Errorf("the spans are %v", spans)
	}
	if steps < len(m.Text) {
		t.Errorf("only %d steps were charged", steps)
	}
}

func TestDeepNestingIsRefused(t *testing.T) {
	if _, err := New(strings.Repeat("(", 1_000_000), false, false); err == nil || !strings.Contains(err.Error(), "nests") {
		t.Errorf("the error is %v", err)
	}
}
