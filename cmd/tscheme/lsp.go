package main

import (
	"io"
	"os"

	"github.com/tscheme/tscheme/internal/lsp"
)

func lspFlags(o *options) {
	includeFlag(o)
	o.flags.Bool("stdio", false, "talk on standard input and output, as the server always does; some editors pass this")
}

func serveEditor(o *options) int {
	if len(o.operands) > 0 {
		return o.misuse("takes no operands")
	}
	relaxCollector(nil)
	stream := struct {
		io.ReadCloser
		io.Writer
	}{os.Stdin, os.Stdout}
	if !lsp.Serve(stream, o.config().SearchPath, os.Stderr) {
		return 1 // as the protocol asks, when the client leaves without a shutdown
	}
	return 0
}
