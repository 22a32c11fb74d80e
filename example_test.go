package tscheme_test

import (
	"context"
	"errors"
	"fmt"
	"log"
	"os"
	"strings"
	"testing/fstest"
	"time"

	"github.com/tscheme/tscheme"
)

func Example() {
	engine, err := tscheme.New(tscheme.Options{Host: map[string]any{"shout": strings.ToUpper}})
	if err != nil {
		log.Fatal(err)
	}
	ctx := context.Background()
	fmt.Println(engine.Eval(ctx, `(map shout '("hello" "world"))`))

	// The script is checked against the Go signature before any of it runs.
	_, err = engine.Eval(ctx, `(shout 42)`)
	fmt.Println(err)
	// Output:
	// ("HELLO" "WORLD") <nil>
	// eval:1:8: shout needs a String
}

func ExampleEngine_Load() {
	type Order struct {
		Customer  string
		UnitPrice float64
		Quantity  int
	}
	engine, err := tscheme.New(tscheme.Options{
		Stdout: os.Stdout,
		Host:   map[string]any{"orders": func() []Order { return []Order{{"Ada", 2.5, 4}, {"Alan", 10, 1}} }},
		Modules: fstest.MapFS{"report.scm": {Data: []byte(`#lang tscheme
			(require host)
			(provide total)
			(define (total [discount : Float]) : Real
			  (for/sum ([o (orders)])
			    (displayln o.customer)
			    (* o.unit-price o.quantity (- 1.0 discount))))`)}},
	})
	if err != nil {
		log.Fatal(err)
	}
	report, err := engine.Load(context.Background(), "report.scm")
	if err != nil {
		log.Fatal(err)
	}
	procedure, err := report.Lookup("total")
	if err != nil {
		log.Fatal(err)
	}
	var total func(discount float64) (float64, error)
	if err := procedure.Decode(&total); err != nil {
		log.Fatal(err)
	}
	fmt.Println(total(0.5))
	// Output:
	// Ada
	// Alan
	// 10 <nil>
}

func ExampleLimits() {
	engine, err := tscheme.New(tscheme.Options{Limits: tscheme.Limits{Steps: -1}})
	if err != nil {
		log.Fatal(err)
	}
	ctx, cancel := context.WithTimeout(context.Background(), 10*time.Millisecond)
	defer cancel()
	_, err = engine.Eval(ctx, `(let forever () (forever))`)
	fmt.Println(errors.Is(err, context.DeadlineExceeded))
	// Output: true
}
