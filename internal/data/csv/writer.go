package csv

import (
	"strings"
)

// AppendCell appends text as a cell, in quotes if it would not read back otherwise.
func AppendCell(out []byte, text string, separator byte) []byte {
	if !strings.ContainsAny(text, "\"\r\n"+Separators) && strings.IndexByte(text, separator) < 0 && trim(text) == text {
		return append(out, text...)
	}
	return append(append(append(out, '"'), strings.ReplaceAll(text, `"`, `""`)...), '"')
}

// Protect puts an apostrophe before text that a spreadsheet would take for a formula.
func Protect(text string) string {
	if visible := strings.TrimLeft(text, " \n"); visible != "" && strings.ContainsRune("=+-@\t\r＝＋－＠", []rune(visible)[0]) {
		return "'" + text
	}
	return text
}
