package loader

import (
	"errors"
	"io/fs"
	"strings"

	"github.com/tscheme/tscheme/internal/source"
)

// IsURL reports whether name is on the network. To most Files, no such file exists.
func IsURL(name string) bool {
	return strings.HasPrefix(name, "http://") || strings.HasPrefix(name, "https://")
}

// Sample reads the data that from names for a type provider. The path is empty for a URL.
func (l *Loader) Sample(from *source.File, name string) (path string, data []byte, err error) {
	if !IsURL(name) {
		path = Beside(from, name)
		name = path
	}
	data, err = l.files.ReadFile(name)
	if pathError, ok := errors.AsType[*fs.PathError](err); ok {
		err = pathError.Err
	}
	if path == "" && errors.Is(err, fs.ErrNotExist) {
		err = errors.New("a URL is fetched only under --allow-net")
	}
	return path, data, err
}
