package charset

import (
	"io"
	"strings"
	"testing"
	"testing/iotest"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
)

func decode(data string) (string, error) {
	text, err := io.ReadAll(NewReader(iotest.OneByteReader(strings.NewReader(data))))
	return string(text), err
}

func TestEveryEncodingReadsAlike(t *testing.T) {
	text := strings.Repeat("Süd “créée” €", 1000) + "é"
	for _, e := range []encoding.Encoding{
		unicode.UTF8, unicode.UTF8BOM, charmap.Windows1252,
		unicode.UTF16(unicode.LittleEndian, unicode.UseBOM), unicode.UTF16(unicode.BigEndian, unicode.UseBOM),
		unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM), unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM),
	} {
		data, _ := e.NewEncoder().String(text)
		if got, err := decode(data); err != nil || got != text {
			t.Errorf("%v reads as %.20q, %v", e, got, err)
		}
	}
}

func TestAStrayByteInUTF8(t *testing.T) {
	if got, err := decode("λ caf\xe9 λ"); err != nil || got != "λ café λ" {
		t.Errorf("it reads as %q, %v", got, err)
	}
}

func TestAnotherCodePageIsRefused(t *testing.T) {
	data, _ := charmap.Windows1251.NewEncoder().String("name\nМосква")
	if got, err := decode(data); err != ErrUnknown {
		t.Errorf("it reads as %q, %v", got, err)
	}
}
