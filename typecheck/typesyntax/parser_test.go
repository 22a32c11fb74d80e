package typesyntax_test

import (
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/tscheme/tscheme/expander/core"
	"github.com/tscheme/tscheme/internal/diag"
	"github.com/tscheme/tscheme/typecheck/types"
	"github.com/tscheme/tscheme/typecheck/typesyntax"
)

func newParser(reports *diag.List) (*types.Universe, *typesyntax.Parser) {
	u := types.NewUniverse()
	return u, typesyntax.New(u, typesyntax.Host{
		Report:     func(d *diag.Diagnostic) { reports.Add(d) },
		Refinement: func(*core.Var) types.Type { return nil },
	})
}

func TestEveryNameHasAMeaning(t *testing.T) {
	for _, name := range typesyntax.Names() {
		var reports diag.List
		_, p := newParser(&reports)
		p.Text(name, "("+name+" Any)")
		if len(reports) > 0 && reports[0].Code == typesyntax.UnboundType && name != "Refinement" && name != "Opaque" {
			t.Error(reports[0])
		}
	}
}

// Any S-expression is either reported, or is a type that the algebra can work with.
func TestArbitrarySyntax(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 4))
	heads := strings.Fields("U ∩ Not Except All Rec -> ->* case-> Values List List* Listof Vector Sequenceof Parameterof " +
		"Record Variant Label To From Element Field Streamof Maybe Integer-Range Struct Refinement Boxof ! and quote")
	atoms := strings.Fields("a a r r l Any Integer String ? 0 1 #f 'x * ... : @ car -> #:k #:rest #:open #:+ #:- #:object #:rest-star () [x:Any] [,l:a] (a) (r...)")
	spaced := strings.NewReplacer("x:", "x : ", "l:", "l : ", "r...", "r ...")
	var write func(depth int) string
	write = func(depth int) string {
		if depth == 0 || random.IntN(3) == 0 {
			return spaced.Replace(atoms[random.IntN(len(atoms))])
		}
		parts := []string{heads[random.IntN(len(heads))]}
		for range random.IntN(4) {
			parts = append(parts, write(depth-1))
		}
		return "(" + strings.Join(parts, " ") + ")"
	}
	var reports diag.List
	u, p := newParser(&reports)
	accepted := 0
	for range 5000 {
		reports = nil
		text := "(All (a l r" + []string{"", " ..."}[random.IntN(2)] + ") (-> " + write(3) + " Void))"
		parsed := p.Text("text", text)
		if len(reports) > 0 {
			continue
		}
		accepted++
		u.Refuel()
		if types.HasError(parsed) || !u.Subtype(parsed, u.Procedure) || u.Subtype(parsed, p.Text("", "(-> Any String)")) || !strings.HasPrefix(parsed.String(), "(All") {
			t.Fatalf("%s is read as %s", text, parsed)
		}
	}
	if accepted < 250 {
		t.Errorf("only %d were types", accepted)
	}
}
