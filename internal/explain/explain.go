// Package explain says at length what each diagnostic means.
package explain

import (
	"embed"
	"strings"

	"golang.org/x/tools/txtar"

	"github.com/tscheme/tscheme/internal/diag"
)

// In these files a line "== CODE" starts a topic, which is a txtar archive:
// the explanation, then the files of an example that draws the diagnostic.
//
//go:embed *.txt
var texts embed.FS

// A Topic explains one code.
type Topic struct {
	Code    diag.Code
	Text    string
	Example []txtar.File // main.scm is the one to run; empty if no program alone can draw the diagnostic
}

// Topics returns every topic, in the order of the stages.
func Topics() []Topic {
	var topics []Topic
	files, _ := texts.ReadDir(".")
	for _, file := range files {
		text, _ := texts.ReadFile(file.Name())
		for _, section := range strings.Split("\n"+string(text), "\n== ")[1:] {
			code, rest, _ := strings.Cut(section, "\n")
			archive := txtar.Parse([]byte(rest))
			topics = append(topics, Topic{diag.Code(code), strings.TrimSpace(string(archive.Comment)), archive.Files})
		}
	}
	return topics
}

// Summary is the first line of the explanation.
func (t Topic) Summary() string {
	summary, _, _ := strings.Cut(t.Text, "\n")
	return summary
}

func (t Topic) String() string {
	text := string(t.Code) + ": " + t.Text + "\n"
	for _, file := range t.Example {
		lead := "With " + file.Name
		if file.Name == "main.scm" {
			lead = "For example"
		}
		text += "\n" + lead + ":\n\n"
		for line := range strings.Lines(strings.TrimSpace(string(file.Data))) {
			text += "    " + line
		}
		text += "\n"
	}
	return text
}
