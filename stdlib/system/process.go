package system

import (
	"os"
	"runtime"
	"strings"

	"github.com/tscheme/tscheme/stdlib/prim"
	"github.com/tscheme/tscheme/vm"
	"github.com/tscheme/tscheme/vm/value"
)

const processContext = "r7rs/process-context"

var process = []prim.Decl{
	{Name: "command-line@r7rs", In: processContext, Type: "(-> (Pairof String (Listof String)))",
		Doc: "Returns the program's name, followed by its arguments.",
		Fn: func(m *vm.Machine, _ vm.Args) value.Value {
			return value.Cons(value.Text(programName(m)), value.List(arguments(m)...))
		}},
	{Name: "current-command-line-arguments", In: base, Type: "(Parameterof (Vectorof String))",
		Doc: "The program's arguments.", Value: argumentsParameter},
	{Name: "get-environment-variable", In: processContext, Type: "(-> String (U String False))", Args: 1,
		Doc: "Returns the value of an environment variable, or #f.", Fn: getenv},
	{Name: "getenv", In: base, Type: "(-> String (U String False))", Args: 1,
		Doc: "Returns the value of an environment variable, or #f.", Fn: getenv},
	{Name: "putenv", In: base, Type: "(-> String String Boolean)", Args: 2,
		Doc: "Sets an environment variable, and returns whether that worked.",
		Fn: func(m *vm.Machine, a vm.Args) value.Value {
			NeedProcess(m)
			return value.Bool(os.Setenv(a.Text(0), a.Text(1)) == nil)
		}},
	{Name: "get-environment-variables", In: processContext, Type: "(-> (Listof (Pairof String String)))",
		Doc: "Returns the names and values of all environment variables.",
		Fn: func(m *vm.Machine, _ vm.Args) value.Value {
			NeedProcess(m)
			var entries []value.Value
			for _, entry := range os.Environ() {
				name, text, _ := strings.Cut(entry, "=")
				entries = append(entries, value.Cons(value.Text(name), value.Text(text)))
			}
			return value.List(entries...)
		}},
	{Name: "current-locale", In: base, Type: "(Parameterof (U String False))",
		Doc: "The name of a locale. No procedure depends on it: text is always Unicode in UTF-8.",
		Value: func(*vm.Machine) value.Value {
			check := vm.NewPrimitive("current-locale", value.Arity{Required: 1}, func(_ *vm.Machine, a vm.Args) value.Value {
				if a[0].IsTrue() {
					a.String(0)
				}
				return a[0]
			})
			return vm.NewParameter("current-locale", value.Text(""), check).Value()
		}},
	{Name: "features", In: "r7rs/base", Type: "(-> (Listof Symbol))",
		Doc: "Returns the features that cond-expand knows.",
		Fn: func(*vm.Machine, vm.Args) value.Value {
			var names []value.Value
			for _, name := range Features() {
				names = append(names, value.Intern(name).Value())
			}
			return value.List(names...)
		}},
	{Name: "system-type", In: base, Type: "(case-> (->* () ((U 'os 'os* 'arch)) Symbol) (-> 'word Index))", Opt: 1,
		Doc: "Names the operating system ('unix, 'macosx or 'windows), or with 'arch or 'word the processor.", Fn: systemType},
	{Name: "collect-garbage", In: base, Type: "(->* () ((U 'major 'minor 'incremental)) Void)", Opt: 1,
		Doc: "Runs the garbage collector, unless the request is 'minor or 'incremental.",
		Fn: func(_ *vm.Machine, a vm.Args) value.Value {
			if len(a) == 0 || a.Symbol(0).Name == "major" {
				runtime.GC()
			}
			return value.Void
		}},
	{Name: "current-memory-use", In: base, Type: "(->* () ((U 'cumulative False)) Natural)", Opt: 1,
		Doc: "Returns the bytes in use, or with 'cumulative all that were ever allocated.",
		Fn: func(_ *vm.Machine, a vm.Args) value.Value {
			var stats runtime.MemStats
			runtime.ReadMemStats(&stats)
			if a.Or(0, value.False).IsTrue() {
				return value.Int(int64(stats.TotalAlloc))
			}
			return value.Int(int64(stats.HeapAlloc))
		}},
}

// Features returns the feature identifiers of R7RS that hold.
func Features() []string {
	features := []string{"r7rs", "tscheme", "exact-closed", "exact-complex", "ieee-float", "full-unicode", "ratios"}
	// Scripts take such a feature to mean that they need no import, so these are only the SRFIs that R7RS includes.
	features = append(features, "srfi-0", "srfi-6", "srfi-9", "srfi-11", "srfi-16", "srfi-23", "srfi-30", "srfi-34", "srfi-39", "srfi-46", "srfi-62", "srfi-87")
	switch runtime.GOOS {
	case "windows":
	case "linux":
		features = append(features, "posix", "unix", "gnu-linux")
	default:
		features = append(features, "posix", "unix")
	}
	return append(features, runtime.GOOS, strings.ReplaceAll(architecture(), "_", "-"))
}

func architecture() string {
	switch runtime.GOARCH {
	case "amd64":
		return "x86_64"
	case "arm64":
		return "aarch64"
	}
	return runtime.GOARCH
}

func systemType(_ *vm.Machine, a vm.Args) value.Value {
	mode, name := "os", strings.Replace(runtime.GOOS, "darwin", "macosx", 1)
	if len(a) > 0 {
		mode = a.Symbol(0).Name
	}
	switch mode {
	case "os":
		if name != "macosx" && name != "windows" {
			name = "unix"
		}
	case "os*":
	case "arch":
		name = architecture()
	case "word":
		return value.Int(32 << (^uint(0) >> 63))
	default:
		panic(value.WrongType("one of the symbols os, os*, arch and word", a[0]))
	}
	return value.Intern(name).Value()
}

func programName(m *vm.Machine) string {
	if len(m.CommandLine) == 0 {
		return "tscheme"
	}
	return m.CommandLine[0]
}

func arguments(m *vm.Machine) []value.Value {
	var items []value.Value
	for _, argument := range m.CommandLine[min(1, len(m.CommandLine)):] {
		items = append(items, value.Text(argument))
	}
	return items
}

// argumentsParameter keeps immutable copies, since typed and untyped code share the parameter.
func argumentsParameter(m *vm.Machine) value.Value {
	const name = "current-command-line-arguments"
	freeze := func(items vm.Args) value.Value {
		v := value.NewVector(make([]value.Value, len(items)))
		for i := range items {
			v.Items[i] = items.String(i).Value()
		}
		v.Immutable = true
		return v.Value()
	}
	convert := vm.NewPrimitive(name, value.Arity{Required: 1}, func(_ *vm.Machine, a vm.Args) value.Value {
		return freeze(a.Vector(0).Items)
	})
	return vm.NewParameter(name, freeze(arguments(m)), convert).Value()
}

// NeedProcess throws unless the host allows the environment and other processes.
func NeedProcess(m *vm.Machine) {
	if !m.AllowProcess {
		value.Throw(value.FaultUnsupported, "this code has no access to the environment or to other processes")
	}
}

func getenv(m *vm.Machine, a vm.Args) value.Value {
	name := a.Text(0)
	NeedProcess(m)
	if text, ok := os.LookupEnv(name); ok {
		return value.Text(text)
	}
	return value.False
}
