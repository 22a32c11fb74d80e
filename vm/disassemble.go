package vm

import (
	"fmt"
	"strconv"
	"strings"

	"github.com/tscheme/tscheme/vm/printer"
)

// Disassemble lists the instructions of c, each with its place if that is in user code.
func (c *Code) Disassemble() string {
	var b strings.Builder
	fmt.Fprintf(&b, "%s: %d parameters, %d captured, %d registers\n", c.label(), c.Parameters(), len(c.Captures), c.size)
	for i, site := range c.sites {
		line := fmt.Sprintf("%5d  %s", i, c.body[i].text(i))
		if user := site.User(); user != nil {
			line = fmt.Sprintf("%-52s ; %s", line, user.Span.Short())
		}
		b.WriteString(line + "\n")
	}
	return b.String()
}

func (c *Code) label() string {
	if c.Name == "" {
		return "lambda"
	}
	return c.Name
}

func (pc *instr) text(index int) string {
	info := &ops[pc.op]
	words, goesTo := []string{info.name}, ""
	for i, n := range [...]int32{pc.a, pc.b, pc.c, int32(pc.n)} {
		switch info.roles[i] {
		case read, written, readRun, writeRun, newFrame:
			words = append(words, fmt.Sprint("r", n/slotSize))
		case count, immediate:
			words = append(words, fmt.Sprint(n))
		case freeIndex:
			words = append(words, fmt.Sprint("f", n/slotSize-1))
		case target:
			goesTo = strconv.Itoa(index + int(n/instrSize))
		}
	}
	switch info.reference {
	case aConstant, aFixnum:
		words = append(words, printer.Options{Limit: 24}.String(*pc.constant()))
	case aLabel:
		words = append(words, pc.selector().label.Name)
	case aGlobal:
		words = append(words, pc.global().Name)
	case aPrimitive:
		words = append(words, pc.primitive().Name)
	case aStructType:
		words = append(words, pc.structType().Name)
	case aCode:
		code := pc.code()
		if pc.op != OpClosure {
			code, _ = pc.known().owner()
		}
		words = append(words, code.label())
	}
	switch {
	case goesTo == "":
	case info.final:
		words = append(words, goesTo)
	case pc.sense:
		words = append(words, "then", goesTo)
	default:
		words = append(words, "else", goesTo)
	}
	return strings.Join(words, " ")
}
