package compile

import "github.com/tscheme/tscheme/vm"

// A mark is a position in the code that may not be known yet.
type mark int32

// An emitter holds instructions whose targets are still marks. The generator
// jumps wherever that is simplest, and finish removes what is needless.
type emitter struct {
	code  []vm.Instruction
	marks []int32 // the index of each
}

func (e *emitter) newMark() mark {
	e.marks = append(e.marks, -1)
	return mark(len(e.marks) - 1)
}

func (e *emitter) set(m mark) { e.marks[m] = int32(len(e.code)) }

// finish returns the instructions, with indices for targets.
func (e *emitter) finish() []vm.Instruction {
	code := e.code
	// OpJump only goes forwards, so going backwards resolves each chain of them in one step.
	for i := len(code) - 1; i >= 0; i-- {
		in := &code[i]
		if !in.Op.Jumps() {
			continue
		}
		if in.C = e.marks[in.C]; int(in.C) > i && int(in.C) < len(code) && code[in.C].Op == vm.OpJump {
			in.C = code[in.C].C
		}
		if in.Op == vm.OpJump && int(in.C) < len(code) && code[in.C].Op.Final() {
			*in = code[in.C]
		}
	}
	code = compact(code, reachable(code))
	code = compact(code, straighten(code))
	return compact(code, fuse(code))
}

func reachable(code []vm.Instruction) []bool {
	seen := make([]bool, len(code))
	for work := []int32{0}; len(work) > 0; {
		i := work[len(work)-1]
		for work = work[:len(work)-1]; int(i) < len(code) && !seen[i]; i++ {
			if seen[i] = true; code[i].Op.Jumps() {
				work = append(work, code[i].C)
			}
			if code[i].Op.Final() {
				break
			}
		}
	}
	return seen
}

func targets(code []vm.Instruction) []bool {
	targeted := make([]bool, len(code)+1)
	for i := range code {
		if code[i].Op.Jumps() {
			targeted[code[i].C] = true
		}
	}
	return targeted
}

// straighten drops jumps to the next instruction, and inverts tests that jump over a jump. It returns what to keep.
func straighten(code []vm.Instruction) []bool {
	keep, targeted := make([]bool, len(code)), targets(code)
	next := int32(len(code)) // the first that is kept after i
	for i := int32(len(code)) - 1; i >= 0; i-- {
		in := &code[i]
		if in.Op == vm.OpJump {
			if in.C <= next {
				continue
			}
			if test := &code[max(i-1, 0)]; test.Op.Jumps() && !test.Op.Final() && !targeted[i] && test.C > i && test.C <= next {
				test.C, test.Sense = in.C, !test.Sense
				continue
			}
		}
		keep[i], next = true, i
	}
	return keep
}

// fuse joins neighbours that one instruction can do. It returns what to keep.
func fuse(code []vm.Instruction) []bool {
	keep, targeted := make([]bool, len(code)), targets(code)
	for i := 0; i < len(code); i++ {
		if keep[i] = true; i+1 == len(code) || targeted[i+1] {
			continue
		}
		if first, second := &code[i], &code[i+1]; first.Op == vm.OpMove && second.Op == vm.OpMove && second.B != first.A {
			first.Op, first.C, first.D = vm.OpMove2, second.A, second.B
			i++
		}
	}
	return keep
}

// compact drops instructions. A jump to one goes to the next that is kept.
func compact(code []vm.Instruction, keep []bool) []vm.Instruction {
	moved, kept := make([]int32, len(code)+1), code[:0]
	for i := range code {
		if moved[i] = int32(len(kept)); keep[i] {
			kept = append(kept, code[i])
		}
	}
	moved[len(code)] = int32(len(kept))
	for i := range kept {
		if kept[i].Op.Jumps() {
			kept[i].C = moved[kept[i].C]
		}
	}
	return kept
}
