package engine

import (
	"github.com/tscheme/tscheme/expander"
	"github.com/tscheme/tscheme/internal/source"
)

func (h host) Sample(from *source.File, name string) (expander.Sample, error) {
	path, data, err := h.loader.Sample(from, name)
	if path != "" {
		name = path
	}
	return expander.Sample{Name: name, Path: path, Data: data}, err
}
