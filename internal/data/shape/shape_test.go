package shape

import (
	"fmt"
	"io"
	"strings"
	"testing"
	"testing/iotest"
	"unicode/utf16"

	"github.com/tscheme/tscheme/vm/printer"
	"github.com/tscheme/tscheme/vm/value"
)

func TestLabels(t *testing.T) {
	names := []string{"firstName", "First Name", "first-name-2", "HTTPServer", "userIDs", "Prix (€)", "Año", "owner's", "2024", "%"}
	want := "first-name first-name-3 first-name-2 http-server user-ids prix año owners 2024 column-10"
	var labels []string
	for _, f := range Fields(names, "column") {
		labels = append(labels, f.Label.Name)
	}
	if got := strings.Join(labels, " "); got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}

// load takes a file as its own sample.
func load(data string, isXML bool) (*Document, value.Value, error) {
	text, err := Decode("file", []byte(data), isXML)
	inference := Inference{XML: isXML}
	if err == nil {
		err = inference.Add("file", text)
	}
	if err != nil {
		return nil, value.False, err
	}
	d, err := inference.Finish()
	if err != nil || d.IsStream() {
		return d, value.False, err
	}
	v, err := d.Load("file", text)
	return d, v, err
}

func inUTF16(text string) string {
	var data []byte
	for _, unit := range utf16.Encode([]rune("\ufeff" + text)) {
		data = append(data, byte(unit), byte(unit>>8))
	}
	return string(data)
}

func TestEncodings(t *testing.T) {
	for _, data := range []string{
		"\ufeff\"é€\"", inUTF16(`"é€"`), "\"\xe9\x80\"",
		"\ufeff<a>é€</a>", inUTF16("<?xml version='1.0' encoding='UTF-16'?><a>é€</a>"), "<a>\xe9\x80</a>",
		"<?xml version='1.0' encoding=\"ISO-8859-15\"?>\r\n<a>\xe9\xa4</a>",
	} {
		if _, v, err := load(data, strings.Contains(data, "<")); err != nil || printer.Brief(v) != `"é€"` {
			t.Errorf("%q gives %s, %v", data, printer.Brief(v), err)
		}
	}
}

func TestLimits(t *testing.T) {
	laughs := `<!ENTITY e0 "ha">`
	for i := range 40 {
		laughs += fmt.Sprintf(`<!ENTITY e%d "&e%d;&e%[2]d;">`, i+1, i)
	}
	for data, want := range map[string]string{
		strings.Repeat("[", 100_000):                                  "nested above the limit",
		strings.Repeat("<a>", 100_000):                                "nested above the limit",
		"<!DOCTYPE a [" + laughs + "]><a>&e40;</a>":                   "expand to more than the limit",
		"<!DOCTYPE a [" + laughs + "]><a>&e21;&e21;&e21;&e21;</a>":    "expand to more than the limit",
		`<!DOCTYPE a [<!ENTITY e "&e;">]><a>&e;</a>`:                  "defined by itself",
		`<!DOCTYPE a [<!ENTITY e SYSTEM "shape_test.go">]><a>&e;</a>`: "external entities are not read",
		`<?xml version="1.0" encoding="Shift_JIS"?><a/>`:              "not supported",
	} {
		if _, _, err := load(data, data[0] == '<'); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%.60s gives %v, want %q", data, err, want)
		}
	}
}

func TestLinesThatComeAByteAtATime(t *testing.T) {
	const text = "{\"a\": \"}\\\"\"}\r\n\r\n12 true\n{\n\"a\": \"b\"}"
	d, _, err := load(text, false)
	next := d.Open("file", iotest.OneByteReader(strings.NewReader(text)))
	var got []value.Value
	for err == nil {
		var v value.Value
		if v, err = next(); err == nil {
			got = append(got, v)
		}
	}
	if want := `(#<record a: "}\""> 12 #t #<record a: "b">)`; err != io.EOF || printer.Brief(value.List(got...)) != want {
		t.Errorf("got %s, %v; want %s", printer.Brief(value.List(got...)), err, want)
	}
}
