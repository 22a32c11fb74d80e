package main

import (
	"errors"
	"os/exec"
	"strings"

	"github.com/tscheme/tscheme/internal/loader"
)

// files is where the program's source and samples may come from.
func (o *options) files() loader.Files {
	if o.allowNet {
		return diskAndNetwork{}
	}
	return loader.Disk{}
}

type diskAndNetwork struct{ loader.Disk }

// ReadFile implements loader.Files. For a URL it runs curl, because linking in an HTTP
// client and TLS would slow the start of every program.
func (d diskAndNetwork) ReadFile(name string) ([]byte, error) {
	if !loader.IsURL(name) {
		return d.Disk.ReadFile(name)
	}
	data, err := exec.Command("curl", "--disable", "--silent", "--show-error", "--fail", "--globoff", "--location", "--compressed",
		"--proto", "=http,https", "--max-time", "60", "--max-filesize", "256M", "--url", name).Output()
	if failure, ok := errors.AsType[*exec.ExitError](err); ok {
		err = errors.New(strings.TrimSpace(string(failure.Stderr)))
	}
	return data, err
}
