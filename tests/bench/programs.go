package main

import (
	"embed"
	"regexp"
	"strings"
)

//go:embed programs
var files embed.FS

// A program is written once, in typed/r7rs with each annotation on a line of
// its own or on a record's field. Erasing those gives the untyped version.
type program struct {
	name, answer string
	typed        string
	lua          string // "" if it has no twin
}

var (
	answerLine = regexp.MustCompile(`(?m)^;; answer: (.*)$`)
	annotation = regexp.MustCompile(`(?m)^\((:|define-type) .*\n`)
	fieldType  = regexp.MustCompile(`(?m)^(  \(\S+) : (\(.*?\)|\S+)`)
)

func allPrograms() []program {
	var programs []program
	entries, _ := files.ReadDir("programs")
	for _, entry := range entries {
		if name, ok := strings.CutSuffix(entry.Name(), ".scm"); ok {
			typed, _ := files.ReadFile("programs/" + entry.Name())
			lua, _ := files.ReadFile("programs/" + name + ".lua")
			programs = append(programs, program{name, string(answerLine.FindSubmatch(typed)[1]), string(typed), string(lua)})
		}
	}
	return programs
}

func (p program) untyped() string {
	return fieldType.ReplaceAllString(annotation.ReplaceAllString(p.typed, ""), "$1")
}
