package loader

import (
	"errors"
	"io/fs"
	"strings"

	"github.com/tscheme/tscheme/internal/source"
)

// A Fetcher is Files that may also read from the network.
type Fetcher interface {
	Fetch(url string) ([]byte, error)
}

// Sample reads the data that from names for a type provider. The path is empty for a URL.
func (l *Loader) Sample(from *source.File, name string) (path string, data []byte, err error) {
	if strings.HasPrefix(name, "http://") || strings.HasPrefix(name, "https://") {
		fetcher, ok := l.files.(Fetcher)
		if !ok {
			return "", nil, errors.New("a URL is fetched only under --allow-net")
		}
		data, err = fetcher.Fetch(name)
		return "", data, err
	}
	path = Beside(from, name)
	data, err = l.files.ReadFile(path)
	if pathError, ok := errors.AsType[*fs.PathError](err); ok {
		err = pathError.Err
	}
	return path, data, err
}
