package tests

import (
	_ "embed"
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"
)

// boundaryClient does random things to whatever it can reach, and reports any error but a violation that blames it.
//
//go:embed testdata/boundary-client.scm
var boundaryClient string

// TestBoundary sets a hostile untyped client on generated typed modules. Typed
// code uses every value as its type allows, so a wrong value makes a primitive fail.
func TestBoundary(t *testing.T) {
	for seed := range uint64(16) {
		t.Run(fmt.Sprint(seed), func(t *testing.T) {
			t.Parallel()
			program := boundaryProgram(seed)
			got := runText(t, program, "run")
			var accepted, blamed int
			if _, err := fmt.Sscanf(got.stdout, "accepted %d blamed %d\n", &accepted, &blamed); err != nil || got.status != 0 {
				t.Fatalf("%s%s\n%s", got.stdout, got.stderr, program)
			}
			if accepted < 100 || blamed < 100 {
				t.Errorf("the client explored too little: %s", got.stdout)
			}
		})
	}
}

// TestHonestBoundary runs the code for generated types both with its types and without. The
// two copies use each other's values, by exports, by imports and through ?, and nothing may be blamed.
func TestHonestBoundary(t *testing.T) {
	for seed := range uint64(8) {
		t.Run(fmt.Sprint(seed), func(t *testing.T) {
			t.Parallel()
			var code, imports, byImport, byExport, byCast strings.Builder
			for _, s := range specimens(seed) {
				name := strings.NewReplacer("@", s.name).Replace
				code.WriteString(s.code)
				imports.WriteString(name("[(make-@ import-make-@) (-> @)] [(use-@ import-use-@) (-> @ Void)] [(same same-@) (-> @ @)]\n"))
				byImport.WriteString(name("(use-@ (import-make-@)) (import-use-@ (make-@)) (use-@ (same-@ (same-@ (make-@))))\n"))
				byExport.WriteString(name("(use-@ (u:make-@)) (u:use-@ (make-@)) (keep-@ (make-@)) (u:use-@ (get-@ #f)) (keep-@ (u:make-@)) (keep-@ (get-@ #f)) (audit-@ #f)\n"))
				byCast.WriteString(name("(use-@ (ann (make-@) ?))\n"))
			}
			program := fmt.Sprintf(honestProgram, &code, &imports, &byImport, &byExport, &byCast)
			if got := runText(t, program, "run"); got.status != 0 || got.stdout != "done" {
				t.Fatalf("%s%s\n%s", got.stdout, got.stderr, program)
			}
		})
	}
}

const honestProgram = `#lang racket
(module structs typed/racket
  (provide (all-defined-out))
  (struct (a) cell ([item : a]) #:mutable)
  (struct (a) wrap ([item : a]))
  (struct (a b) pipe ([run : (-> a b)] [source : (wrap a)]))
  (define (probe [v : Any]) v))
(module untyped typed/racket/no-check
  (require (submod ".." structs) tscheme/record)
  (provide (all-defined-out))
  (define (same v) v)
  %[1]s)
(module typed tscheme
  (require (submod ".." structs))
  (provide (all-defined-out))
  %[1]s
  (require/typed (submod ".." untyped) %[2]s)
  %[3]s %[5]s)
(require (prefix-in u: 'untyped) 'typed)
%[4]s
(display "done")`

// A specimen is a type with code for it.
type specimen struct {
	name  string // of the type's definition; make-NAME and use-NAME are typed procedures
	code  string // that defines them
	forge string // an untyped expression for a value that has the type, for now
}

// specimenForms have holes for two smaller specimens: A and B are their types,
// and <A> and <B> the client's forgeries. A use may write, and call what it finds.
var specimenForms = []struct{ typ, make, use, forge string }{
	{"Integer", "7", "(bitwise-not v)", "1"},
	{"String", `"typed"`, "(string-length v)", `"untyped"`},
	{"(U 'on 'off)", "'on", "(cdr (assert (assq v '((on . 1) (off . 0)))))", "'off"},
	{"(-> Integer Integer)", "(lambda (n) (bitwise-not n))", "(bitwise-not (v 1))", "(lambda (n) (fickle n))"},
	{"Any", "(vector 1)", "(probe v)", "(list 1 2)"},

	{"(Listof A)", "(list (make-A) (make-A))", "(for-each use-A v)", "(list <A> <A>)"},
	{"(Pairof A B)", "(cons (make-A) (make-B))", "(use-A (car v)) (use-B (cdr v))", "(cons <A> <B>)"},
	{"(U Char (List 'l A) (List 'r B))", "(list 'l (make-A))",
		"(cond [(char? v) v] [(eq? (car v) 'l) (use-A (cadr v))] [else (use-B (cadr v))])", "(list 'r <B>)"},
	{"(Rec R (U Char (Pairof A R)))", `(cons (make-A) #\a)`, "(when (pair? v) (use-A (car v)) (or (pair? (cdr v)) (char-upcase (cdr v))))", `(cons <A> #\b)`},
	{"(Mutable-Vectorof A)", "(vector (make-A))", "(for ([x (in-vector v)]) (use-A x)) (when (> (vector-length v) 0) (vector-set! v 0 (make-A)))", "(vector <A>)"},
	{"(Immutable-Vector A B)", "(vector-immutable (make-A) (make-B))", "(use-A (vector-ref v 0)) (use-B (vector-ref v 1))", "(vector-immutable <A> <B>)"},
	{"(Boxof A)", "(box (make-A))", "(use-A (unbox v)) (set-box! v (make-A))", "(box <A>)"},
	{"(Mutable-HashTable Integer A)", "(make-hasheqv (list (cons 1 (make-A))))",
		"(for ([(k x) (in-hash v)]) (bitwise-not k) (use-A x)) (hash-set! v 2 (make-A))", "(make-hasheqv (list (cons 1 <A>)))"},
	{"(Immutable-HashTable Integer A)", "(hasheqv 1 (make-A))", "(for ([(k x) (in-hash v)]) (bitwise-not k) (use-A x))", "(hasheqv 1 <A>)"},
	{"(Record [a : A] #:open)", "(record [a (make-A)] [b (make-B)])", "(use-A (record-ref v 'a))", "(record [a <A>] [b <B>])"},
	{"(Variant [a : A] [b : B])", "(variant 'a (make-A))", "(variant-case v [(a x) (use-A x)] [(b x) (use-B x)])", "(variant 'b <B>)"},
	{"(cell A)", "(cell (make-A))", "(use-A (cell-item v)) (set-cell-item! v (make-A))", "(cell <A>)"},
	{"(wrap A)", "(wrap (make-A))", "(use-A (wrap-item v))", "(wrap <A>)"},
	{"(pipe A B)", "(pipe (ann (lambda (x) (use-A x) (make-B)) (-> A B)) (wrap (make-A)))",
		"(use-B ((pipe-run v) (wrap-item (pipe-source v))))", "(pipe (lambda (x) (note x) (fickle <B>)) (wrap <A>))"},
	{"(MPairof A B)", "(mcons (make-A) (make-B))", "(use-A (mcar v)) (set-mcdr! v (make-B)) (use-B (mcdr v))", "(mcons <A> <B>)"},
	{"(Sequenceof A)", "(in-list (list (make-A)))", "(for ([x v]) (use-A x))", "(vector <A>)"},
	{"(Continuation-Mark-Keyof A)", "(make-continuation-mark-key)",
		"(with-continuation-mark v (make-A) (for-each use-A (continuation-mark-set->list (current-continuation-marks) v)))", "(make-continuation-mark-key)"},
	{"(->* () (A #:key B) A)", "(lambda ([x (make-A)] #:key [y (make-B)]) (use-B y) x)",
		"(use-A (v)) (use-A (v (make-A) #:key (make-B)))", "(lambda ([x #f] #:key [y #f]) (note x) (note y) (fickle <A>))"},
	{"(Promise A)", "(delay (make-A))", "(use-A (force v))", "(delay (fickle <A>))"},
	{"(Parameterof A)", "(make-parameter (make-A))", "(use-A (v)) (v (make-A))", "(make-parameter <A>)"},
	{"(-> A B)", "(lambda (x) (use-A x) (make-B))", "(use-B (v (make-A)))", "(lambda (x) (note x) (fickle <B>))"},
	{"(-> (-> A B) A)", "(lambda (f) (use-B (f (make-A))) (make-A))", "(use-A (v (lambda (x) (use-A x) (make-B))))", "(lambda (f) (note f) (fickle <A>))"},
	{"(All (a) (-> a (Pairof a A)))", "(lambda (x) (cons x (make-A)))",
		"(use-B (car (v (make-B)))) (use-A (cdr (v 0)))", "(lambda (x) (note x) (cons (fickle x) <A>))"},
	{"(All (a) (-> (Boxof a) a))", "(lambda (b) (unbox b))",
		"(let ([b : (Boxof A) (box (make-A))]) (use-A (v b)) (use-A (unbox b)))", "(lambda (b) (when (box? (note b)) (set-box! b (fickle (unbox b))) (unbox b)))"},
}

const atomicForms = 5

// Each specimen has a variable, which the client can set and get at its type, and get under Any.
const specimenCode = `
  (define-type @ %s)
  (: make-@ (-> @)) (define (make-@) %s)
  (: use-@ (-> @ Void)) (define (use-@ v) %s (void))
  (define kept-@ : @ (make-@))
  (define (keep-@ [v : @]) : Void (set! kept-@ v))
  (define (get-@ [_ : Any]) : @ kept-@)
  (define (leak-@ [raise? : Any]) : Any (if (pair? raise?) (raise (list kept-@)) kept-@))
  (define (audit-@ [_ : Any]) (use-@ kept-@))`

// specimens returns some types, each built from earlier ones.
func specimens(seed uint64) []specimen {
	random := rand.New(rand.NewPCG(seed, 5))
	var all []specimen
	for i := range 24 {
		form, a, b := specimenForms[i%atomicForms], specimen{}, specimen{}
		if i >= atomicForms {
			form = specimenForms[atomicForms+random.IntN(len(specimenForms)-atomicForms)]
			a, b = all[random.IntN(min(i, 12))], all[random.IntN(min(i, 12))]
		}
		name := fmt.Sprint("t", i)
		fill := strings.NewReplacer("<A>", a.forge, "<B>", b.forge, "Any", "Any", "All", "All", "Box", "Box", "A", a.name, "B", b.name).Replace
		code := strings.ReplaceAll(fmt.Sprintf(specimenCode, fill(form.typ), fill(form.make), fill(form.use)), "@", name)
		all = append(all, specimen{name, code, "(note " + fill(form.forge) + ")"})
	}
	return all
}

func boundaryProgram(seed uint64) string {
	var typed, doors strings.Builder
	for _, s := range specimens(seed) {
		typed.WriteString(s.code)
		doors.WriteString(strings.ReplaceAll("\n  (list (lambda () "+s.forge+") keep-@ get-@ leak-@ audit-@)", "@", s.name))
	}
	return strings.NewReplacer("SPECIMENS", typed.String(), "DOORS", doors.String(), "SEED", fmt.Sprint(seed+1)).Replace(boundaryClient)
}
