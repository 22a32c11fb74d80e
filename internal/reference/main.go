// Command reference writes docs/library.md from the tables of built-in names.
package main

//go:generate go run . ../../docs/library.md

import (
	"fmt"
	"log"
	"os"
	"slices"
	"strings"

	"github.com/tscheme/tscheme/expander"
	"github.com/tscheme/tscheme/stdlib"
)

func main() {
	if len(os.Args) != 2 {
		log.Fatal("usage: reference FILE")
	}
	if err := os.WriteFile(os.Args[1], []byte(page()), 0o666); err != nil {
		log.Fatal(err)
	}
}

const preface = `# Library reference

Every built-in name, by library. In the REPL, ` + "`,doc NAME`" + ` shows one. A name that several libraries
share is described under the first, and listed under the others. Arithmetic and some list and
vector procedures get more precise types at each call than those shown here.

This page is generated: ` + "`go generate ./internal/reference`" + `.
`

func page() string {
	var b strings.Builder
	b.WriteString(preface)
	described := map[string]bool{}
	for _, library := range slices.Concat(stdlib.Basics(), []string{"typed/base", "tscheme/base"}) {
		var fresh, shared []string
		add := func(name, line string) {
			if described[line] {
				shared = append(shared, code(name))
			} else {
				fresh = append(fresh, "- "+line+"\n")
			}
			described[line] = true
		}
		for _, form := range expander.Forms() {
			if slices.Contains(form.Libraries, library) {
				add(form.Name, code(form.Usage)+" — "+form.Doc)
			}
		}
		for _, d := range stdlib.Entries(library) {
			signature := code(d.Exported())
			if d.Type != "" {
				signature += " : " + code(d.Type)
			}
			add(d.Exported(), signature+" — "+d.Doc)
		}
		fmt.Fprintf(&b, "\n## %s\n", stdlib.Spelling(library))
		if len(fresh) > 0 {
			b.WriteString("\n" + strings.Join(fresh, ""))
		}
		if len(shared) > 0 {
			b.WriteString("\nAs above: " + strings.Join(shared, " ") + "\n")
		}
	}
	return b.String()
}

func code(text string) string {
	if text = strings.Join(strings.Fields(text), " "); strings.Contains(text, "`") {
		return "`` " + text + " ``"
	}
	return "`" + text + "`"
}
