package csv

import (
	"io"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/tscheme/tscheme/vm/printer"
	"github.com/tscheme/tscheme/vm/value"
)

const clean = "Shop,Sold On,Units,Price\n\"Süd, Upper\",2026-03-01,4,1234.5\nNorth,2026-03-22,NA,0.25\nEast,2026-04-09,6000,12.125\n"

func infer(t *testing.T, sample string) *Schema {
	t.Helper()
	var f Inference
	if err := f.Add(strings.NewReader(sample)); err != nil {
		t.Fatal(err)
	}
	return f.Labelled()
}

func load(s *Schema, text string) (string, error) {
	l, err := s.Load(strings.NewReader(text))
	var rows []value.Value
	for err == nil {
		var values []value.Value
		if values, err = l.Next(); err == nil {
			rows = append(rows, value.List(values...))
		}
	}
	if err == io.EOF {
		err = nil
	}
	return printer.Options{}.String(value.List(rows...)), err
}

func TestFilesAsPeopleHaveThem(t *testing.T) {
	with := func(pairs ...string) string { return strings.NewReplacer(pairs...).Replace(clean) }
	schema := infer(t, clean)
	want := `(("Süd, Upper" #<date 2026-03-01> 4 1234.5) ("North" #<date 2026-03-22> #<missing> 0.25) ("East" #<date 2026-04-09> 6000 12.125))`
	for name, text := range map[string]string{
		"clean":                  clean,
		"byte-order mark":        "\uFEFF" + clean,
		"Windows-1252":           with("ü", "\xfc"),
		"decomposed accents":     with("ü", "u\u0308"),
		"CRLF":                   with("\n", "\r\n"),
		"CR":                     with("\n", "\r"),
		"no last line end":       strings.TrimSuffix(clean, "\n"),
		"blank rows":             with("\nNorth", "\n\n  \n,,,\nNorth") + ",,,\n\n",
		"an empty column":        with("\n", ",\n"),
		"spaces":                 with(", ", ", ", ",", " , "),
		"tabs":                   with(", ", ", ", ",", "\t"),
		"bars":                   with(", ", ", ", ",", "|"),
		"decimal commas":         with(", ", ", ", ",", ";", "1234.", "1.234,", ".", ",", "6000", "6.000"),
		"thousands":              with("1234.5", `"1,234.5"`, "6000", `"6,000"`),
		"a separator line":       "sep=;\n" + with(", ", ", ", ",", ";"),
		"a fence":                "```csv\n" + clean + "```\n",
		"a title":                "Sales, in brief\n\n" + clean,
		"details":                "Exported:,2026-05-01,,\nBy:,me,,\n,,,\n" + clean,
		"groups of columns":      "Where,,What,\n" + clean,
		"a title as wide":        "Sales, north, south, east\n\n" + clean,
		"a title nearly as wide": "Sales, north, south\n" + clean,
		"comments":               "# one, two, three, four\n# five\n" + clean,
		"a rule":                 with("Price\n", "Price\n----,---,---,---\n"),
		"two files joined":       with("\nNorth", "\n\uFEFFShop,Sold On,Units,Price\nNorth"),
		"dates in words":         with("2026-03-01", `"Sunday, March 1st, 2026"`, "2026-03-22", "22nd Mar 2026"),
		"other headers":          with("Sold On", " SOLD_ON", "Shop", "shop"),
		"day first":              with("2026-03-01", "01.03.2026", "2026-03-22", "22.03.2026", "2026-04-09", "09.04.2026"),
		"month first":            with("2026-03-01", "3/1/2026", "2026-03-22", "3/22/2026", "2026-04-09", "4/9/2026"),
		"numbers as exponents":   with("0.25", "2.5E-01"),
	} {
		t.Run(name, func(t *testing.T) {
			own := infer(t, text)
			if !value.Equal(own.Type(), schema.Type()) {
				t.Errorf("the type is %s", printer.Brief(own.Type()))
			}
			for _, s := range []*Schema{schema, own} {
				if got, err := load(s, text); err != nil || got != want {
					t.Errorf("it loads as %s, %v", got, err)
				}
			}
		})
	}
}

func TestWhereTheDataStarts(t *testing.T) {
	for text, want := range map[string]string{
		"price\n1,5\n2,25\n":                                    "((1.5) (2.25))",
		"name\nSmith, Ann\nDoe, Jo\n":                           `(("Smith, Ann") ("Doe, Jo"))`,
		"Staff\nname,city\nAnn,Oslo\n":                          `(("Ann" "Oslo"))`,
		"Staff, all\n\nname,city,desk\nAnn,Oslo,b\nJo,Rome,c\n": `(("Ann" "Oslo" "b") ("Jo" "Rome" "c"))`,
		"People\nland,2020,2021\nA,1,2\n":                       `(("A" 1 2))`,
		"Account;123\nPeriod;May\n\nitem;sum\na;1,5\nb;2\n":     `(("a" 1.5) ("b" 2.0))`,
		"name,score\n\nAnn,n/a\nJo,1\n":                         `(("Ann" "n/a") ("Jo" "1"))`,
		"name,score\n\nAnn,ill\n\nJo,1\n":                       `(("Ann" "ill") ("Jo" "1"))`,
		"# x,y\n1,2\n":                                          "((1 2))",
		"| a | b |\n|---|--:|\n| 1 | 2 |\n":                     "((1 2))",
		"phone,change\n+4712345678,+5\n":                        `(("+4712345678" 5))`,
	} {
		if got, err := load(infer(t, text), text); err != nil || got != want {
			t.Errorf("%q loads as %s, %v", text, got, err)
		}
	}
}

func TestNumbersInDisguise(t *testing.T) {
	schema := infer(t, "units,price\n1,1.5\n")
	schema.Columns[1].Stated = true
	const text = "units,price\n4.0,\"$1,200.50\"\n5.00,($3.25)\n6,-2 €\n"
	if got, err := load(schema, text); err != nil || got != "((4 1200.5) (5 -3.25) (6 -2.0))" {
		t.Errorf("it loads as %s, %v", got, err)
	}
}

// A file of any of a sample's rows, with its columns in any order and others beside them, has a subtype of its shape.
func TestWhatFitsTheSampleLoads(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 2))
	cells := [][]string{{"1", "-20", "99999999999999999999"}, {"1.5", "2", "1e3"}, {"true", "FALSE"}, {"2026-01-31", "1 Feb 2026"}, {"a", "007", "1"}, {"", "NA"}}
	for range 300 {
		rows := [][]string{{"id", "a", "b", "c"}}
		kinds := r.Perm(len(cells))
		for i := range 1 + r.IntN(5) {
			row := []string{"r" + strings.Repeat("x", i)}
			for _, kind := range kinds[:3] {
				if r.IntN(8) == 0 {
					kind = r.IntN(len(cells))
				}
				row = append(row, cells[kind][r.IntN(len(cells[kind]))])
			}
			rows = append(rows, row)
		}
		var sample, input string
		order := r.Perm(4)
		for i, row := range rows {
			if sample += strings.Join(row, ",") + "\n"; i == 0 || r.IntN(2) == 0 {
				input += strings.Join([]string{row[order[0]], row[order[1]], "extra", row[order[2]], row[order[3]]}, "\t") + "\n"
			}
		}
		if _, err := load(infer(t, sample), input); err != nil {
			t.Fatalf("%v, for the sample\n%s\nand the input\n%s", err, sample, input)
		}
	}
}

// The text spans many chunks, so their edges fall inside quotes and line ends.
func TestWriteThenRead(t *testing.T) {
	r := rand.New(rand.NewPCG(3, 4))
	var rows [][]string
	var text []byte
	for range 20_000 {
		row := []string{"k"}
		text = append(text, 'k')
		for range r.IntN(4) {
			cell := ""
			for range r.IntN(5) {
				cell += []string{"a", "é", ",", `"`, "\n", " "}[r.IntN(6)]
			}
			row, text = append(row, cell), AppendCell(append(text, ','), cell, ',')
		}
		rows, text = append(rows, row), append(text, "\r\n"...)
	}
	reader, line := NewReader(strings.NewReader(string(text))), 1
	for _, want := range rows {
		if got, err := reader.Read(); err != nil || got.Line != line || !slices.Equal(got.Cells, want) {
			t.Fatalf("read %v, %v; want %q on line %d", got, err, want, line)
		}
		line += 1 + strings.Count(strings.Join(want, ""), "\n")
	}
	if _, err := reader.Read(); err != io.EOF {
		t.Errorf("after the last row: %v", err)
	}
}
