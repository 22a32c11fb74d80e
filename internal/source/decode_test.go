package source

import (
	"encoding/binary"
	"strings"
	"testing"
	"unicode/utf16"
)

func TestEverySavedFormDecodesAlike(t *testing.T) {
	const clean = "(a\n \"é😀\")\n"
	forms := map[string][]byte{
		"CRLF": []byte(strings.ReplaceAll(clean, "\n", "\r\n")),
		"CR":   []byte(strings.ReplaceAll(clean, "\n", "\r")),
		"DOS":  []byte(clean + "\x1a"),
	}
	for _, mark := range []string{"", "\uFEFF"} {
		text := mark + clean
		forms["UTF-8"+mark] = []byte(text)
		for _, order := range []binary.ByteOrder{binary.LittleEndian, binary.BigEndian} {
			forms["UTF-16 "+order.String()+mark], _ = binary.Append(nil, order, utf16.Encode([]rune(text)))
			forms["UTF-32 "+order.String()+mark], _ = binary.Append(nil, order, []rune(text))
		}
	}
	for name, data := range forms {
		if file, guessed := Decode(name, data); file.Text != clean || guessed.Known() {
			t.Errorf("%q decodes as %q", name, file.Text)
		}
	}
}

func TestWindows1252IsAGuessWithAPlace(t *testing.T) {
	file, guessed := Decode("t.scm", []byte("a\r\n\"caf\xe9 \x80\""))
	if file.Text != "a\n\"café €\"" || guessed.String() != "t.scm:2:5" || guessed.Text() != "é" {
		t.Errorf("got %q, guessed at %v", file.Text, guessed)
	}
}
