package tests

import (
	"math/rand/v2"
	"os"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/tscheme/tscheme/internal/source"
	"github.com/tscheme/tscheme/reader"
)

// TestGradualGuarantee replaces annotations of working programs, or parts of them, by ?:
// each one alone, and then random sets. The program must be accepted, and print the same.
func TestGradualGuarantee(t *testing.T) {
	data, err := os.ReadFile("testdata/annotated.scm")
	if err != nil {
		t.Fatal(err)
	}
	const language = "#lang tscheme\n"
	for _, text := range strings.Split(string(data), "\n;;; ")[1:] {
		name, text, _ := strings.Cut(text, "\n")
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			want := runText(t, language+text, "run")
			forms, problems := reader.ReadString(name, text)
			places := annotations(forms)
			if want.status != 0 || want.stdout == "" || problems.Failed() || len(places) == 0 {
				t.Fatalf("not a working, annotated program: %s", want.stderr)
			}
			random := rand.New(rand.NewPCG(1, 1))
			for i := range len(places) + 8 {
				chosen := slices.DeleteFunc(slices.Clone(places), func(source.Span) bool { return random.IntN(3) > 0 })
				if i < len(places) {
					chosen = places[i : i+1]
				}
				loosened := language + loosen(text, chosen)
				if got := runText(t, loosened, "run"); got.status != 0 || got.stdout != want.stdout {
					t.Errorf("%s\n%s%s", loosened, got.stdout, got.stderr)
				}
			}
		})
	}
}

// TestGeneratedGradualGuarantee does the same to the procedures that TestSoundness generates, at random places.
func TestGeneratedGradualGuarantee(t *testing.T) {
	t.Parallel()
	const shown = "(define (show [name : Integer] [fits? : Any] [thunk : (-> Any)])\n" +
		"  (printf \"~a: ~s\\n\" name (with-handlers ([symbol? values] [exn? (lambda (_) 'error)]) (thunk))))\n"
	for seed := range *soundnessSeeds {
		random := rand.New(rand.NewPCG(uint64(seed), 6))
		var exact, loosened []string
		for i := range 40 {
			line := strings.Replace((&generator{random: random}).program(i), "(try ", "(show ", 1)
			forms, _ := reader.ReadString("line", line)
			chosen := slices.DeleteFunc(annotations(forms), func(source.Span) bool { return random.IntN(4) > 0 })
			exact, loosened = append(exact, line), append(loosened, loosen(line, chosen))
		}
		want := runText(t, soundnessPrelude+shown+strings.Join(exact, "\n"), "run")
		got := runText(t, soundnessPrelude+shown+strings.Join(loosened, "\n"), "run")
		if want.status != 0 || got.status != 0 {
			t.Errorf("seed %d: %s%s", seed, lastLines(want.stderr), lastLines(got.stderr))
			continue
		}
		results := strings.Split(got.stdout, "\n")
		for i, result := range strings.Split(want.stdout, "\n") {
			if name, _, _ := strings.Cut(result, ":"); results[i] != result {
				n, _ := strconv.Atoi(name)
				t.Errorf("seed %d: gave %s, not %s\n%s", seed, results[i], result, loosened[n])
				break
			}
		}
	}
}

// annotations returns the place of each type that follows a colon, and of each type inside those, in order.
func annotations(forms []*reader.Syntax) (places []source.Span) {
	for i := 0; i < len(forms); i++ {
		if forms[i].Span.Text() != ":" {
			places = append(places, annotations(forms[i].Items)...)
			continue
		}
		if i++; i == 1 {
			i++ // (: NAME TYPE)
		}
		places = append(places, typeParts(forms[i])...)
	}
	return places
}

func typeParts(t *reader.Syntax) []source.Span {
	places := []source.Span{t.Span}
	if len(t.Items) == 0 {
		return places
	}
	parts := t.Items[1:]
	switch t.Items[0].Span.Text() {
	case "Values":
		places = nil // it is not the type of one value
	case "All":
		return slices.Concat(places, typeParts(t.Items[2])[1:])
	case "->", "U", "Listof", "List", "Pairof", "Vectorof", "Boxof", "HashTable":
	default:
		return places
	}
	for _, part := range parts {
		if text := part.Span.Text(); text != "*" {
			places = append(places, typeParts(part)...)
		}
	}
	return places
}

// loosen replaces each of the places by ?, unless an earlier one holds it.
func loosen(text string, places []source.Span) string {
	var b strings.Builder
	done := int32(0)
	for _, p := range places {
		if p.Start >= done {
			b.WriteString(text[done:p.Start] + "?")
			done = p.End
		}
	}
	return b.String() + text[done:]
}
