// Package vm is the register machine that runs bytecode.
package vm

// A Machine runs one program at a time.
type Machine struct{}
