package stdlib

import (
	"slices"
	"strings"
	"testing"
)

func TestEntriesAreWellFormed(t *testing.T) {
	known := slices.Concat(Basics(), []string{"typed/base", "tscheme/base"})
	if len(All()) > indexSlots/2 {
		t.Error("the index needs more slots")
	}
	for _, d := range All() {
		if Entry(d.Name) != d {
			t.Errorf("%s is declared twice", d.Name)
		}
		if !strings.HasSuffix(d.Doc, ".") {
			t.Errorf("the documentation of %s is not a sentence: %q", d.Name, d.Doc)
		}
		if d.Chunk == nil && (d.Type == "" || (d.Fn == nil) == (d.Value == nil)) {
			t.Errorf("%s needs a type and one implementation", d.Name)
		}
		for library := range strings.FieldsSeq(d.In) {
			if !slices.Contains(known, library) {
				t.Errorf("%s is in the unknown library %s", d.Name, library)
			} else if other := Lookup(library, d.Exported()); other != nil && other != d {
				t.Errorf("%s exports both %s and %s", library, other.Name, d.Name)
			}
		}
	}
}

func TestAnnotation(t *testing.T) {
	const chunk = "(: ff Integer)\n(define ff 1)\n(: f\n   (-> A\n       B))\n(define (f a)\n  (: g C)\n  a)\n"
	for name, want := range map[string]string{"ff": "Integer", "f": "(-> A\n       B)", "g": ""} {
		if got := annotation(chunk, name); got != want {
			t.Errorf("the type of %s is %q, want %q", name, got, want)
		}
	}
}
