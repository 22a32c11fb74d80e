package profile

// The format is profile.proto of github.com/google/pprof. That project's own
// package compiles regular expressions at start-up, which every run would pay for.

import (
	"encoding/binary"

	"github.com/tscheme/tscheme/vm"
)

// The numbers of the fields of a Profile.
const (
	sampleTypeField = 1
	sampleField     = 2
	locationField   = 4
	functionField   = 5
	stringField     = 6
)

// A message is a protocol buffer.
type message []byte

func (m message) number(field, n int) message {
	return binary.AppendUvarint(binary.AppendUvarint(m, uint64(field<<3)), uint64(n))
}

func (m message) bytes(field int, data []byte) message {
	const lengthDelimited = 2
	return append(binary.AppendUvarint(binary.AppendUvarint(m, uint64(field<<3|lengthDelimited)), uint64(len(data))), data...)
}

type encoder struct {
	out       message
	strings   int
	functions map[procedure]int
	locations map[vm.Call]int
}

// Pprof encodes samples as an uncompressed pprof profile.
func Pprof(samples []vm.Sample) []byte {
	e := &encoder{functions: make(map[procedure]int), locations: make(map[vm.Call]int)}
	e.text("") // index 0 must be the empty string
	e.add(sampleTypeField, message{}.number(1, e.text("time")).number(2, e.text("nanoseconds")))
	for _, s := range samples {
		var sample message
		for _, c := range s.Stack {
			sample = sample.number(1, e.location(c))
		}
		e.add(sampleField, sample.number(2, int(s.Time)))
	}
	return e.out
}

func (e *encoder) add(field int, m message) { e.out = e.out.bytes(field, m) }

func (e *encoder) text(s string) int {
	e.add(stringField, message(s))
	e.strings++
	return e.strings - 1
}

func (e *encoder) function(p procedure) int {
	if e.functions[p] == 0 {
		e.functions[p] = len(e.functions) + 1
		function := message{}.number(1, e.functions[p]).number(2, e.text(p.name))
		if p.file != nil {
			function = function.number(4, e.text(p.file.Name))
		}
		e.add(functionField, function)
	}
	return e.functions[p]
}

func (e *encoder) location(c vm.Call) int {
	if e.locations[c] == 0 {
		e.locations[c] = len(e.locations) + 1
		line := message{}.number(1, e.function(procedureOf(c))).number(2, c.Span.Position().Line)
		e.add(locationField, message{}.number(1, e.locations[c]).bytes(4, line))
	}
	return e.locations[c]
}
