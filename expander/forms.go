package expander

import (
	"slices"
	"strings"

	"github.com/tscheme/tscheme/expander/core"
)

// A formDecl declares one built-in form, as a prim.Decl does a procedure.
// One with neither function is an auxiliary word, such as else.
type formDecl struct {
	Name  string // unique, with a suffix where libraries disagree: "case@r7rs"
	In    string // the libraries that export it, with spaces between
	Usage string // how it is written
	Doc   string // one line

	expr   func(*Expander, *Syntax) core.Expr // expands it as an expression
	define func(*Expander, *body, *Syntax)    // its first pass, where definitions may stand

	procedure  string // the entry of the library that it stands for where it is not applied
	annotation bool   // a malformed use is a type error
}

// Groups of libraries, for In.
const (
	script    = "%script" // what an R7RS program has beside its imports
	inPLT     = "racket/base"
	inTyped   = "typed/base"
	inR7RS    = "r7rs/base"
	inR5RS    = "r7rs/base r7rs/r5rs"
	inBoth    = inR7RS + " " + inPLT
	inAll     = inR5RS + " " + inPLT
	inModules = inPLT + " " + script
)

func formTables() [][]formDecl {
	return [][]formDecl{
		basicForms, documentForms, definitionForms, lambdaForms, letForms, conditionalForms, controlForms,
		quasiquoteForms, macroForms, transformerForms, syntaxCaseForms, typeForms, assertionForms, structForms, recordForms, rowForms,
		moduleForms, requireForms, provideForms, libraryForms, typedImportForms, matchForms, forForms(), dataForms,
		csvForms, sqliteForms, splicingForms, genericForms,
	}
}

func (f *formDecl) exported() string {
	name, _, _ := strings.Cut(f.Name, "@")
	return name
}

func indexForms() map[string][]*formDecl {
	const roomy = 320
	index, all := make(map[string][]*formDecl, roomy), make([]*formDecl, 0, roomy)
	for _, table := range formTables() {
		for i := range table {
			// Nearly every name has one form, so start-up allocates no list for it.
			all = append(all, &table[i])
			name := table[i].exported()
			if others := index[name]; others != nil {
				index[name] = append(others, &table[i])
			} else {
				index[name] = slices.Clip(all[len(all)-1:])
			}
		}
	}
	return index
}

// A Form describes a built-in form, for the manual and for editors.
type Form struct {
	Name       string
	Libraries  []string
	Usage, Doc string
}

// Forms lists the built-in forms that programs can use.
func Forms() []Form {
	var forms []Form
	for _, f := range slices.Concat(formTables()...) {
		libraries := slices.DeleteFunc(strings.Fields(f.In), func(l string) bool { return l == script })
		if len(libraries) > 0 {
			forms = append(forms, Form{f.exported(), libraries, f.Usage, f.Doc})
		}
	}
	return forms
}
