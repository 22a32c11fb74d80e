package text

import (
	"bytes"
	"math"
	"slices"
	"unicode"
	"unicode/utf8"

	"github.com/tscheme/tscheme/stdlib/prim"
	"github.com/tscheme/tscheme/vm"
	"github.com/tscheme/tscheme/vm/value"
)

const (
	decodeType = "(->* (Bytes) ((U Char False) Integer Integer) String)"
	encodeType = "(->* (String) ((U Integer False) Integer Integer) Bytes)"
)

var encodings = []prim.Decl{
	{Name: "utf8->string", In: "r7rs/base", Args: 1, Opt: 2, Type: "(->* (Bytes) (Integer Integer) String)",
		Doc: "Decodes all or part of a bytevector from UTF-8.",
		Fn: func(m *vm.Machine, a vm.Args) value.Value {
			return decodeUTF8(m, slices.Concat(a[:1], vm.Args{value.False}, a[1:]))
		}},
	{Name: "string->utf8", In: "r7rs/base", Args: 1, Opt: 2, Type: "(->* (String) (Integer Integer) Bytes)",
		Doc: "Encodes all or part of a string in UTF-8.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return fromData(bytes.Clone(encoded(a, 1))) }},
	{Name: "bytes->string/utf-8", In: "racket/base", Args: 1, Opt: 3, Type: decodeType,
		Doc: "Decodes UTF-8; a given character stands for each byte that is not valid.", Fn: decodeUTF8},
	{Name: "bytes->string/locale", In: "racket/base", Args: 1, Opt: 3, Type: decodeType,
		Doc: "Decodes UTF-8, whatever the locale.", Fn: decodeUTF8},
	{Name: "bytes->string/latin-1", In: "racket/base", Args: 1, Opt: 3, Type: decodeType,
		Doc: "Makes a character of each byte.", Fn: decodeLatin1},
	{Name: "string->bytes/utf-8", In: "racket/base", Args: 1, Opt: 3, Type: encodeType,
		Doc: "Encodes a string in UTF-8.", Fn: encodeUTF8},
	{Name: "string->bytes/locale", In: "racket/base", Args: 1, Opt: 3, Type: encodeType,
		Doc: "Encodes a string in UTF-8, whatever the locale.", Fn: encodeUTF8},
	{Name: "string->bytes/latin-1", In: "racket/base", Args: 1, Opt: 3, Type: encodeType,
		Doc: "Makes a byte of each character; a given byte stands for those above 255.", Fn: encodeLatin1},
	{Name: "string-utf-8-length", In: "racket/base", Args: 1, Opt: 2, Type: "(->* (String) (Integer Integer) Index)",
		Doc: "Counts the bytes that encode a string in UTF-8.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return value.Int(len(encoded(a, 1))) }},
	{Name: "bytes-utf-8-length", In: "racket/base", Args: 1, Opt: 3,
		Type: "(case-> (->* (Bytes Char) (Integer Integer) Index) (->* (Bytes) ((U Char False) Integer Integer) (U Index False)))",
		Doc:  "Counts the characters that UTF-8 bytes encode, or returns #f if they are not valid.", Fn: decodedLength},
	{Name: "bytes-utf-8-ref", In: "racket/base", Args: 2, Opt: 3,
		Type: "(->* (Bytes Integer) ((U Char False) Integer Integer) (U Char False))",
		Doc:  "Decodes the nth character of UTF-8 bytes, or returns #f.",
		Fn: func(_ *vm.Machine, a vm.Args) value.Value {
			char, _ := nthDecoded(a)
			return char
		}},
	{Name: "bytes-utf-8-index", In: "racket/base", Args: 2, Opt: 3,
		Type: "(->* (Bytes Integer) ((U Char False) Integer Integer) (U Index False))",
		Doc:  "Returns where the nth character of UTF-8 bytes starts, or #f.",
		Fn: func(_ *vm.Machine, a vm.Args) value.Value {
			_, index := nthDecoded(a)
			return index
		}},
}

func encoded(a vm.Args, rangeAt int) []byte {
	s, start, end := substringAt(a, 0, rangeAt)
	return s.UTF8(start, end)
}

func encodeUTF8(_ *vm.Machine, a vm.Args) value.Value { return fromData(bytes.Clone(encoded(a, 2))) }

// decodeNext decodes one character. If the bytes are not valid, it takes one
// of them and gives the substitute at argument i, which is a character or #f.
func decodeNext(data []byte, a vm.Args, i int) (char value.Value, size int) {
	r, size := utf8.DecodeRune(data)
	switch {
	case r != utf8.RuneError || size > 1:
		return value.Char(r), size
	case a.Or(i, value.False).IsTrue():
		return value.Char(a.Char(i)), size
	}
	return value.False, size
}

// decoded returns the string that the arguments of bytes->string/utf-8 denote, or nil.
func decoded(a vm.Args) *value.String {
	data := subbytesAt(a, 0, 2)
	if utf8.Valid(data) {
		return value.NewString(string(data))
	}
	var chars []rune
	for len(data) > 0 {
		char, size := decodeNext(data, a, 1)
		if !char.IsTrue() {
			return nil
		}
		chars, data = append(chars, char.Rune()), data[size:]
	}
	return value.FromRunes(chars)
}

func decodeUTF8(_ *vm.Machine, a vm.Args) value.Value {
	s := decoded(a)
	if s == nil {
		value.Throw(value.FaultContract, "the bytes are not valid UTF-8:", a[0])
	}
	return s.Value()
}

func decodedLength(_ *vm.Machine, a vm.Args) value.Value {
	if s := decoded(a); s != nil {
		return value.Int(s.Len())
	}
	return value.False
}

func nthDecoded(a vm.Args) (char, index value.Value) {
	data, skip := dataAt(a, 0), a.Within(1, "index", 0, math.MaxInt)
	at, end := a.Range(3, len(data))
	for ; at < end; skip-- {
		char, size := decodeNext(data[at:end], a, 2)
		if !char.IsTrue() {
			break
		}
		if skip == 0 {
			return char, value.Int(at)
		}
		at += size
	}
	return value.False, value.False
}

func decodeLatin1(_ *vm.Machine, a vm.Args) value.Value {
	data := subbytesAt(a, 0, 2)
	s := value.MakeString(len(data), 0)
	for i, b := range data {
		s.Set(i, rune(b))
	}
	return s.Value()
}

func encodeLatin1(_ *vm.Machine, a vm.Args) value.Value {
	chars := runesAt(a, 0, 2)
	data := make([]byte, len(chars))
	for i, r := range chars {
		switch {
		case r <= unicode.MaxLatin1:
			data[i] = byte(r)
		case a.Or(1, value.False).IsTrue():
			data[i] = byteAt(a, 1)
		default:
			value.Throw(value.FaultContract, "Latin-1 has no code for", value.Char(r))
		}
	}
	return fromData(data)
}
