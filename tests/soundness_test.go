package tests

import (
	"flag"
	"fmt"
	"math/rand/v2"
	"regexp"
	"strconv"
	"strings"
	"testing"
)

var soundnessSeeds = flag.Int("soundness-seeds", 2, "batches of generated programs in TestSoundness")

// soundnessPrelude defines what generated procedures use. observe tests its value for every
// kind, so if the checker's type for it leaves out the kind that it has, a dead branch traps.
const soundnessPrelude = `#lang tscheme
(struct cell ([item : (U Integer String #f)]))
(define (touch) : Void (void))
(define-syntax-rule (observe e)
  (let ([v e])
    (cond [(exact-integer? v) (cond [(< v 0) (touch)] [(= v 0) (touch)] [(< v 3) (touch)] [else (touch)])]
          [(string? v) (touch)] [(eq? v 'a) (touch)] [(not v) (touch)] [(null? v) (touch)]
          [(pair? v) (if (null? (cdr v)) (touch) (touch))]
          [(cell? v) (cond [(string? (cell-item v)) (touch)] [(cell-item v) (touch)] [else (touch)])]
          [(record-has? v 'b) (if (string? (record-ref v 'b)) (touch) (touch))]
          [(record-has? v 'a) (if (string? (record-ref v 'a)) (touch) (touch))]
          [(variant-is? v 'ok) (touch)] [(variant-is? v 'no) (touch)]
          [else (touch)])
    v))
(: with-b (All (r) (-> (Record #:rest r) String (Record [b : String] #:rest r))))
(define (with-b r b) (record-extend r 'b b))
(define (field-a r) r.a)
(define resume : (U #f (-> Any Nothing)) #f)
(define (pause) : Any (call/cc (lambda ([k : (-> Any Nothing)]) (set! resume k))))
(define (try [name : Integer] [fits? : (-> Any Boolean)] [thunk : (-> Any)]) : Void
  (define turns 0)
  (set! resume #f)
  (with-handlers ([symbol? void] [exn? (lambda (e) (printf "~a: ~s\n" name (exn-message e)))])
    (define result (thunk))
    (unless (fits? result) (printf "~a: gave ~s\n" name result))
    (set! turns (+ turns 1))
    (let ([k resume]) (when (and k (< turns 3)) (k #f)))))
`

// takesEmptyList matches the one fault that types allow here: the car or cdr of an empty list.
var takesEmptyList = regexp.MustCompile(`^\d+: "c[ad]r: .*given '?\(\)`)

// TestSoundness generates procedures, half of them with deliberate mistakes. Every one without
// a mistake must be accepted, and every one that is accepted must run without a primitive's
// check failing, without reaching a dead branch, and to a result of its declared type.
func TestSoundness(t *testing.T) {
	const procedures = 100
	for seed := range *soundnessSeeds {
		t.Run(strconv.Itoa(seed), func(t *testing.T) {
			t.Parallel()
			random := rand.New(rand.NewPCG(uint64(seed), 4))
			lines, mutated := make([]string, procedures), make([]bool, procedures)
			for i := range lines {
				g := &generator{random: random, mistakes: i % 2}
				lines[i], mutated[i] = g.program(i), i%2 == 1 && g.mistakes == 0
			}
			refused := refusedLines(t, lines)
			var mutants, survivors int
			var accepted []string
			for i, line := range lines {
				if mutated[i] {
					mutants++
				}
				if refused[i] == "" {
					if accepted = append(accepted, line); mutated[i] {
						survivors++
					}
				} else if !mutated[i] {
					t.Errorf("a well-typed procedure is refused: %s\n%s", refused[i], line)
				}
			}
			if survivors == 0 || survivors == mutants {
				t.Errorf("%d of %d mutants are accepted, so they test nothing", survivors, mutants)
			}
			got := runText(t, soundnessPrelude+strings.Join(accepted, "\n"), "run")
			if got.status != 0 {
				t.Fatalf("status %d: %s", got.status, lastLines(got.stderr))
			}
			reported := map[int]bool{}
			for fault := range strings.Lines(got.stdout) {
				name, _, _ := strings.Cut(fault, ":")
				if i, _ := strconv.Atoi(name); !takesEmptyList.MatchString(fault) && !reported[i] {
					reported[i] = true
					t.Errorf("an accepted procedure goes wrong: %s%s", fault, lines[i])
				}
			}
		})
	}
}

func lastLines(text string) string { return text[max(0, len(text)-2000):] }

// refusedLines checks a module with one procedure on each line, and returns the first error on each.
func refusedLines(t *testing.T, lines []string) map[int]string {
	got := runText(t, soundnessPrelude+strings.Join(lines, "\n"), "check")
	if got.status != 4 {
		t.Fatalf("status %d: %s", got.status, lastLines(got.stderr))
	}
	refused := map[int]string{}
	place := regexp.MustCompile(`main\.scm:(\d+):`)
	for message := range strings.SplitSeq(got.stderr, "\n\n") {
		title, _, _ := strings.Cut(message, "\n")
		if !strings.Contains(title, "type error") {
			continue
		}
		// For a fault inside observe, the last place is that of its use.
		places := place.FindAllStringSubmatch(message, -1)
		line, _ := strconv.Atoi(places[len(places)-1][1])
		if i := line - 1 - strings.Count(soundnessPrelude, "\n"); i < 0 {
			t.Fatal(message)
		} else if refused[i] == "" {
			refused[i] = title
		}
	}
	return refused
}

// A kinds is a set of the generator's kinds of value, and so a type.
type kinds uint

const (
	negative kinds = 1 << iota
	natural
	text
	symbol
	falsity
	empty
	numbers // a list of integers that is not empty
	structure
	narrow // a record with the field a
	wide   // one with a and b
	success
	failure

	integer  = negative | natural
	list     = empty | numbers
	records  = narrow | wide
	variants = success | failure
	allKinds = failure<<1 - 1
)

var kindTable = []struct {
	kind     kinds
	typ      string
	literals []string
}{
	{negative, "Negative-Integer", []string{"-1", "-7"}},
	{natural, "Natural", []string{"0", "1", "300"}},
	{text, "String", []string{`""`, `"text"`}},
	{symbol, "'a", []string{"'a"}},
	{falsity, "#f", []string{"#f"}},
	{empty, "Null", []string{"'()"}},
	{numbers, "(Pairof Integer (Listof Integer))", []string{"'(1)", "(list -2 0)"}},
	{structure, "cell", []string{"(cell 1)", `(cell "a")`, "(cell #f)"}},
	{narrow, "(Record [a : (U Integer String)])", []string{"(record [a 1])", `(record [a "x"])`}},
	{wide, "(Record [a : Integer] [b : String])", []string{`(record [b ""] [a -1])`}},
	{success, "(Variant [ok : Integer])", []string{"(variant 'ok 0)", "(variant 'ok -3)"}},
	{failure, "(Variant [no : String])", []string{`(variant 'no "why")`}},
}

// kindTests gives tests of a variable, each with the kinds for which it may be true and may be false.
var kindTests = []struct {
	format  string
	yes, no kinds
}{
	{"(string? %s)", text, allKinds &^ text},
	{"(exact-integer? %s)", integer, allKinds &^ integer},
	{"(and (exact-integer? %s) (< %[1]s 0))", negative, allKinds &^ negative},
	{"(and (exact-integer? %s) (>= %[1]s 1))", natural, allKinds},
	{"(eq? %s 'a)", symbol, allKinds &^ symbol},
	{"(memq %s '(a #f))", symbol | falsity, allKinds &^ (symbol | falsity)},
	{"%s", allKinds &^ falsity, falsity},
	{"(null? %s)", empty, allKinds &^ empty},
	{"(pair? %s)", numbers, allKinds &^ numbers},
	{"(and (list? %s) (= (length %[1]s) 1))", numbers, allKinds},
	{"(and (pair? %s) (positive? (car %[1]s)))", numbers, allKinds},
	{"(and (list? %s) (andmap negative? %[1]s))", list, allKinds},
	{"(cell? %s)", structure, allKinds &^ structure},
	{"(and (cell? %s) (string? (cell-item %[1]s)))", structure, allKinds},
	{"(record? %s)", records, allKinds &^ records},
	{"(record-has? %s 'b)", wide, allKinds &^ wide},
	{"(and (record? %s) (string? (record-ref %[1]s 'a)))", narrow, allKinds},
	{"(variant? %s)", variants, allKinds &^ variants},
	{"(variant-is? %s 'ok)", success, allKinds &^ success},
}

// primitives gives calls, each with the kinds of its result and of its arguments.
var primitives = []struct {
	format string
	result kinds
	args   []kinds
}{
	{"(string-length %s)", natural, []kinds{text}},
	{"(+ %s %s)", natural, []kinds{natural, natural}},
	{"(- %s %s)", integer, []kinds{integer, integer}},
	{"(abs %s)", natural, []kinds{integer}},
	{"(string-append %s %s)", text, []kinds{text, text}},
	{"(symbol->string %s)", text, []kinds{symbol}},
	{"(cons %s %s)", numbers, []kinds{integer, list}},
	{"(car %s)", integer, []kinds{numbers}},
	{"(append %s %s)", list, []kinds{list, list}},
	{"(filter positive? %s)", list, []kinds{list}},
	{"(apply + %s)", integer, []kinds{list}},
	{"(cell %s)", structure, []kinds{integer | text | falsity}},
	{"(cell-item %s)", integer | text | falsity, []kinds{structure}},
	{"(record [a %s])", narrow, []kinds{integer | text}},
	{"(record-ref %s 'b)", text, []kinds{wide}},
	{"(field-a %s)", integer | text, []kinds{records}},
	{"(record-remove %s 'b)", narrow, []kinds{wide}},
	{"(record-set %s 'a %s)", records, []kinds{records, integer}},
	{"(with-b (record-set %s 'a %s) %s)", wide, []kinds{narrow, integer, text}},
	{"(variant 'ok %s)", success, []kinds{integer}},
	{"(variant-case %s [(ok n) (abs n)] [(no why) (string-length why)])", natural, []kinds{variants}},
	{"(variant-elim (record [ok abs] [no string-length]) %s)", natural, []kinds{variants}},
}

func (k kinds) String() string {
	var members []string
	for _, entry := range kindTable {
		if k&entry.kind != 0 {
			members = append(members, entry.typ)
		}
	}
	return "(U " + strings.Join(members, " ") + ")"
}

// A variable is in scope with the kinds that it may have here.
type variable struct {
	name     string
	kinds    kinds
	assigned bool // so the generator does not count on tests of it
}

type scope []variable

func (s scope) with(vs ...variable) scope { return append(s[:len(s):len(s)], vs...) }

func (s scope) narrowed(i int, k kinds) scope {
	s = append(scope(nil), s...)
	if !s[i].assigned {
		s[i].kinds &= k
	}
	return s
}

// A generator writes one procedure. It makes up to so many mistakes, each the use of a variable that may not fit.
type generator struct {
	random   *rand.Rand
	mistakes int
	names    int
}

func choose[T any](g *generator, among []T) T { return among[g.random.IntN(len(among))] }

func (g *generator) kinds() kinds { return 1 + kinds(g.random.IntN(int(allKinds))) }

func (g *generator) fresh(k kinds) variable {
	g.names++
	return variable{name: fmt.Sprint("x", g.names), kinds: k}
}

func (g *generator) literal(want kinds) string {
	for {
		if entry := choose(g, kindTable); entry.kind&want != 0 {
			return choose(g, entry.literals)
		}
	}
}

// program returns, on one line, a procedure and calls of it.
func (g *generator) program(n int) string {
	a, b, result := g.fresh(g.kinds()), g.fresh(g.kinds()), g.kinds()
	line := fmt.Sprintf("(define (f%d [%s : %v] [%s : %v]) : %v %s)", n, a.name, a.kinds, b.name, b.kinds, result, g.expr(scope{a, b}, result, 4))
	var as, bs []string
	for range 5 {
		as, bs = append(as, g.literal(a.kinds)), append(bs, g.literal(b.kinds))
	}
	return line + fmt.Sprintf(" (for* ([a (in-list (list %s))] [b (in-list (list %s))]) (try %d (make-predicate %v) (lambda () (f%[3]d a b))))",
		strings.Join(as, " "), strings.Join(bs, " "), n, result)
}

func (g *generator) leaf(s scope, want kinds) string {
	for range 4 {
		switch v := choose(g, s); {
		case v.kinds&^want == 0:
			return v.name
		case g.mistakes > 0 && v.kinds&want != 0 && g.random.IntN(3) == 0:
			g.mistakes--
			return v.name
		}
	}
	return g.literal(want)
}

// test returns a test, and the scopes in which it is true and false.
func (g *generator) test(s scope, depth int) (test string, yes, no scope) {
	if depth == 0 {
		i, t := g.random.IntN(len(s)), choose(g, kindTests)
		for s[i].assigned && strings.HasPrefix(t.format, "(and") {
			t = choose(g, kindTests)
		}
		return fmt.Sprintf(t.format, s[i].name), s.narrowed(i, t.yes), s.narrowed(i, t.no)
	}
	first, yes, no := g.test(s, g.random.IntN(depth))
	switch g.random.IntN(4) {
	case 0:
		return "(not " + first + ")", no, yes
	case 1:
		second, yes, _ := g.test(yes, depth-1)
		return fmt.Sprintf("(and %s %s)", first, second), yes, s
	case 2:
		second, _, no := g.test(no, depth-1)
		return fmt.Sprintf("(or %s %s)", first, second), s, no
	}
	second, _, _ := g.test(yes, depth-1)
	third, _, _ := g.test(no, depth-1)
	return fmt.Sprintf("(if %s %s %s)", first, second, third), s, s
}

// statement returns a form for effect, and the scope after it.
func (g *generator) statement(s scope, depth int) (string, scope) {
	v := choose(g, s)
	switch n := g.random.IntN(8); {
	case n == 0:
		test, yes, _ := g.test(s, 1)
		return fmt.Sprintf("(unless %s (raise 'stop))", test), yes
	case n == 1:
		return "(pause)", s
	case n == 2:
		test, yes, _ := g.test(s, 1)
		inner, _ := g.statement(yes, depth)
		return fmt.Sprintf("(when %s %s)", test, inner), s
	case n == 3:
		first, next := g.statement(s, depth)
		second, _ := g.statement(next, depth)
		return fmt.Sprintf(choose(g, []string{"(for ([i 2]) %s %s)", "((lambda () %s %s))", "(let/ec k %s (k 0) %s)"}), first, second), s
	case v.assigned && n == 4 && g.mistakes > 0 && v.kinds&text != 0:
		g.mistakes--
		between, _ := g.statement(s, depth)
		return fmt.Sprintf("(when (string? %s) %s (string-length %[1]s))", v.name, between), s
	case v.assigned && n < 7:
		return fmt.Sprintf("(set! %s %s)", v.name, g.expr(s, v.kinds, depth/2)), s
	}
	return "(observe " + v.name + ")", s
}

func (g *generator) expr(s scope, want kinds, depth int) string {
	if depth == 0 {
		return g.leaf(s, want)
	}
	sub := func(s scope, want kinds) string { return g.expr(s, want, depth-1) }
	v := g.fresh(g.kinds())
	switch g.random.IntN(14) {
	case 0, 1, 2:
		test, yes, no := g.test(s, g.random.IntN(3))
		return fmt.Sprintf(choose(g, []string{"(if %s %s %s)", "(let ([t %s]) (touch) (if t %s %s))"}), test, sub(yes, want), sub(no, want))
	case 3:
		return fmt.Sprintf(choose(g, []string{"(let ([%s %s]) %s)", "((lambda (%[1]s) %[3]s) %[2]s)"}), v.name, sub(s, v.kinds), sub(s.with(v), want))
	case 4, 5:
		v.assigned = true
		first, inner := g.statement(s.with(v, v, v), depth)
		second, inner := g.statement(inner, depth)
		return fmt.Sprintf("(let ([%s : %v %s]) %s %s (observe %[1]s) %[6]s)", v.name, v.kinds, sub(s, v.kinds), first, second, sub(inner, want))
	case 6:
		first, inner := g.statement(s, depth)
		return fmt.Sprintf("(begin %s %s)", first, sub(inner, want))
	case 7:
		// Widening may take a loop variable of the one sign to both.
		if v.kinds&integer != 0 {
			v.kinds |= integer
		}
		v.kinds |= list * min(1, v.kinds&list)
		inner := s.with(v, v)
		return fmt.Sprintf("(let loop ([%s %s] [n 0]) (observe %[1]s) (if (< n 3) (loop %[3]s (+ n 1)) %s))", v.name, g.leaf(s, v.kinds), sub(inner, v.kinds), sub(inner, want))
	case 8:
		i, head, item := g.random.IntN(len(s)), g.fresh(integer), g.fresh(text)
		return fmt.Sprintf("(match %s [(cons %s _) %s] [(cell (? string? %s)) %s] [(or 'a #f) %s] [_ %s])", s[i].name, head.name, sub(s.with(head), want),
			item.name, sub(s.with(item), want), g.leaf(s, want), sub(s.narrowed(i, allKinds&^(numbers|symbol|falsity)), want))
	case 9:
		item := g.fresh(integer)
		v.kinds = allKinds
		return fmt.Sprintf("(begin (observe (foldl (lambda (%s %s) (observe %[2]s) %s) %s %s)) %s)", item.name, v.name,
			sub(s.with(item, v), g.kinds()), g.leaf(s, allKinds), g.leaf(s, list), sub(s, want))
	case 10:
		test, yes, _ := g.test(s, 1)
		return fmt.Sprintf("(observe (let/ec k (when %s (k %s)) %s))", test, sub(yes, want), sub(s, want))
	}
	for range 4 {
		if p := choose(g, primitives); p.result&^want == 0 {
			args := make([]any, len(p.args))
			for i, k := range p.args {
				args[i] = sub(s, k)
			}
			return fmt.Sprintf(p.format, args...)
		}
	}
	return "(observe " + sub(s, want) + ")"
}
