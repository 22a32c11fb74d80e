package source

import (
	"bytes"
	"encoding/binary"
	"strings"
	"unicode/utf16"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"
)

// Decode makes a File of bytes as an editor saved them: UTF-8, UTF-16 or UTF-32,
// with or without a byte-order mark, and with any kind of line end.
//
// Text in none of those encodings is read as Windows-1252. That is a guess, so
// the result then includes the place of the first character that forced it.
func Decode(name string, data []byte) (file *File, guessed Span) {
	text, invalid := decodeText(data)
	file = &File{Name: name, Text: normalise(text)}
	if invalid >= 0 {
		// Windows-1252 has one byte for each character.
		before, _ := charmap.Windows1252.NewDecoder().Bytes(bytes.TrimPrefix(data[:invalid], utf8Mark))
		start := len(normalise(string(before)))
		_, size := utf8.DecodeRuneInString(file.Text[start:])
		guessed = Span{file, int32(start), int32(start + size)}
	}
	return file, guessed
}

var utf8Mark = []byte{0xEF, 0xBB, 0xBF}

// decodeText also returns the offset of the first byte that is not UTF-8, or -1.
func decodeText(data []byte) (string, int) {
	if width, order := wideEncoding(data); width != 0 {
		return strings.TrimPrefix(decodeWide(data, width, order), "\uFEFF"), -1
	}
	body := bytes.TrimPrefix(data, utf8Mark)
	if utf8.Valid(body) {
		return string(body), -1
	}
	invalid := 0
	for {
		r, size := utf8.DecodeRune(data[invalid:])
		if r == utf8.RuneError && size == 1 {
			break
		}
		invalid += size
	}
	text, _ := charmap.Windows1252.NewDecoder().Bytes(body) // every byte has a meaning
	return string(text), invalid
}

// wideEncoding recognises UTF-16 and UTF-32 by a byte-order mark, or by the
// zero bytes of the ASCII character with which any program starts.
func wideEncoding(data []byte) (width int, order binary.ByteOrder) {
	starts := func(unit uint32) bool { return unit == 0xFEFF || 0 < unit && unit < utf8.RuneSelf }
	for _, order := range []binary.ByteOrder{binary.LittleEndian, binary.BigEndian} {
		if len(data) >= 4 && len(data)%4 == 0 && starts(order.Uint32(data)) {
			return 4, order
		}
	}
	for _, order := range []binary.ByteOrder{binary.LittleEndian, binary.BigEndian} {
		if len(data) >= 2 && starts(uint32(order.Uint16(data))) {
			return 2, order
		}
	}
	return 0, nil
}

func decodeWide(data []byte, width int, order binary.ByteOrder) string {
	if width == 4 {
		runes := make([]rune, len(data)/4)
		for i := range runes {
			runes[i] = rune(order.Uint32(data[4*i:]))
		}
		return string(runes)
	}
	units := make([]uint16, len(data)/2)
	for i := range units {
		units[i] = order.Uint16(data[2*i:])
	}
	// A last odd byte is kept, since a newline appended by a script leaves one.
	return string(utf16.Decode(units)) + string(bytes.Runes(data[2*len(units):]))
}

// normalise leaves "\n" as the only line end, and drops the end mark of DOS editors.
func normalise(text string) string {
	text = strings.TrimSuffix(text, "\x1a")
	return strings.ReplaceAll(strings.ReplaceAll(text, "\r\n", "\n"), "\r", "\n")
}
