package ports

import (
	"bytes"
	"errors"
	"io"
	"math"
	"os/exec"
	"runtime"

	"github.com/tscheme/tscheme/stdlib/prim"
	"github.com/tscheme/tscheme/stdlib/system"
	"github.com/tscheme/tscheme/vm"
	"github.com/tscheme/tscheme/vm/value"
)

const racketSystem = "racket/system"

// A subprocess runs to its end, on the current ports and in the current directory.
var subprocesses = []prim.Decl{
	{Name: "system", In: racketSystem, Type: "(-> String Boolean)", Args: 1,
		Doc: "Runs a command of the shell, and returns whether it succeeded.",
		Fn:  func(m *vm.Machine, a vm.Args) value.Value { return value.Bool(runShell(m, a) == 0) }},
	{Name: "system/exit-code", In: racketSystem, Type: "(-> String Byte)", Args: 1,
		Doc: "Runs a command of the shell, and returns its exit status.",
		Fn:  func(m *vm.Machine, a vm.Args) value.Value { return value.Int(runShell(m, a)) }},
	{Name: "system*", In: racketSystem, Type: "(-> Path-String Path-String * Boolean)", Args: 1, Rest: true,
		Doc: "Runs a program with arguments and no shell, and returns whether it succeeded.",
		Fn:  func(m *vm.Machine, a vm.Args) value.Value { return value.Bool(runProgram(m, a) == 0) }},
	{Name: "system*/exit-code", In: racketSystem, Type: "(-> Path-String Path-String * Byte)", Args: 1, Rest: true,
		Doc: "Runs a program with arguments and no shell, and returns its exit status.",
		Fn:  func(m *vm.Machine, a vm.Args) value.Value { return value.Int(runProgram(m, a)) }},
	{Name: "find-executable-path", In: base, Type: "(-> Path-String (U Path False))", Args: 1,
		Doc: "Looks for a program on the PATH.",
		Fn: func(m *vm.Machine, a vm.Args) value.Value {
			system.NeedProcess(m)
			if path, err := exec.LookPath(system.PathArg(a, 0)); err == nil {
				return value.Wrap(system.Path(path))
			}
			return value.False
		}},
}

func runShell(m *vm.Machine, a vm.Args) byte {
	if runtime.GOOS == "windows" {
		return execute(m, "cmd", "/c", a.Text(0))
	}
	return execute(m, "/bin/sh", "-c", a.Text(0))
}

func runProgram(m *vm.Machine, a vm.Args) byte {
	var arguments []string
	for i := 1; i < len(a); i++ {
		if s := a[i].AsString(); s != nil {
			arguments = append(arguments, s.String())
		} else {
			arguments = append(arguments, system.PathArg(a, i))
		}
	}
	return execute(m, system.Complete(m, system.PathArg(a, 0)), arguments...)
}

// execute gives the child the files behind ports that have them. Package exec
// would use any other port from another goroutine, so those go through buffers.
func execute(m *vm.Machine, program string, arguments ...string) byte {
	system.NeedProcess(m)
	in, out, errorOut := InputArg(m, nil, 0), OutputArg(m, nil, 0), ErrorOutput(m)
	child := exec.Command(program, arguments...)
	if m.AllowFiles {
		child.Dir = system.Complete(m, ".")
	}
	if f := in.osFile(); f != nil {
		child.Stdin = f
	} else {
		child.Stdin = bytes.NewReader(in.Take(math.MaxInt))
	}
	var output, errorOutput bytes.Buffer
	child.Stdout, child.Stderr = out.forChild(&output), errorOut.forChild(&errorOutput)
	err := child.Run()
	out.Write(output.Bytes())
	errorOut.Write(errorOutput.Bytes())
	if _, ran := errors.AsType[*exec.ExitError](err); !ran {
		system.Check(err, "run", program)
	}
	return byte(child.ProcessState.ExitCode())
}

func (o *Output) forChild(buffer *bytes.Buffer) io.Writer {
	o.flush()
	if f := o.osFile(); f != nil {
		return f
	}
	return buffer
}
