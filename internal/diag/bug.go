package diag

import (
	"os"
	"runtime/debug"

	"github.com/tscheme/tscheme/internal/source"
)

// CodeBug marks a fault in tscheme itself.
const CodeBug Code = "bug"

// Bug describes what a deferred function recovered. It holds the Go stack only if that was asked for.
func Bug(recovered any) *Diagnostic {
	d := Newf(Internal, CodeBug, source.Span{}, "%v", recovered).WithNote("this is a bug in tscheme, not in your program")
	if os.Getenv("TSCHEME_DEBUG") != "" {
		return d.WithNote(string(debug.Stack()))
	}
	return d.WithHint("set TSCHEME_DEBUG=1 to see the details for a report")
}
