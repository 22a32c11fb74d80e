package reader

import (
	"errors"

	"github.com/tscheme/tscheme/vm/value"
)

func rxLiteral(string, bool, bool) (value.Value, error) {
	return value.Void, errors.New("not built yet")
}
