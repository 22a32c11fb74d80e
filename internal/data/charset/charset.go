// Package charset decodes data files as they stream in, whatever saved them.
package charset

import (
	"bufio"
	"bytes"
	"errors"
	"io"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"
)

// ErrUnknown is for text in a legacy encoding other than Windows-1252, which nothing in the file names.
var ErrUnknown = errors.New("the text is not in UTF-8, UTF-16 or Windows-1252; save the file as UTF-8")

// NewReader returns the text of r in UTF-8, with no byte-order mark. It recognises
// UTF-16, and reads each byte that is not valid UTF-8 as Windows-1252.
func NewReader(r io.Reader) io.Reader {
	in := bufio.NewReaderSize(r, 1<<16)
	head, _ := in.Peek(3) // an error comes again at the next read
	order := unicode.LittleEndian
	switch {
	case bytes.HasPrefix(head, []byte("\uFEFF")):
		_, _ = in.Discard(len(head))
		fallthrough
	default:
		return transform.NewReader(in, lenient{})
	case len(head) >= 2 && head[0] == 0 && head[1] != 0:
		order = unicode.BigEndian
	case len(head) >= 2 && head[0] != 0 && head[1] == 0, bytes.HasPrefix(head, []byte{0xFF, 0xFE}), bytes.HasPrefix(head, []byte{0xFE, 0xFF}):
	}
	return unicode.UTF16(order, unicode.UseBOM).NewDecoder().Reader(in)
}

// Western words never have this many accented letters in a row; other scripts' code pages always do.
const foreignRun = 4

// lenient passes UTF-8 through, and decodes what is not.
type lenient struct{ transform.NopResetter }

func (lenient) Transform(dst, src []byte, atEOF bool) (written, read int, err error) {
	if n := min(len(dst), len(src)); utf8.Valid(src[:n]) && n == len(src) {
		return copy(dst, src), n, nil
	}
	for read < len(src) {
		r, size := utf8.DecodeRune(src[read:])
		if r == utf8.RuneError && size == 1 {
			ahead := src[read:min(read+foreignRun, len(src))]
			if len(ahead) < foreignRun && !atEOF {
				return written, read, transform.ErrShortSrc
			}
			if len(ahead) == foreignRun && min(ahead[1], ahead[2], ahead[3]) >= utf8.RuneSelf && !utf8.Valid(ahead[1:]) {
				return written, read, ErrUnknown
			}
			r = charmap.Windows1252.DecodeByte(src[read])
		}
		if written+utf8.RuneLen(r) > len(dst) {
			return written, read, transform.ErrShortDst
		}
		written, read = written+utf8.EncodeRune(dst[written:], r), read+size
	}
	return written, read, nil
}
