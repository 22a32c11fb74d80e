(import (only (scheme char) char-upcase))
