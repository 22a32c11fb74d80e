package tests

import (
	"io"
	"net/http"
	"net/http/httptest"
	"os/exec"
	"sync/atomic"
	"testing"
)

func TestSampleFromURL(t *testing.T) {
	t.Parallel()
	var requests atomic.Int32
	server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		if requests.Add(1); r.URL.Path != "/sales.csv" {
			http.NotFound(w, r)
			return
		}
		io.WriteString(w, "item,units\npen,2\n")
	}))
	defer server.Close()
	dir := t.TempDir()
	for _, name := range []string{"sales", "absent"} {
		save(t, dir, name+".scm", "#lang tscheme\n(define-csv-type Sale \""+server.URL+"/"+name+".csv\")\n(for ([s (Sale-sample)]) (display s.units))")
	}

	run(t, dir, "", "run", "sales.scm").want(t, 3, "", "only under --allow-net")
	if requests.Load() != 0 {
		t.Error("the URL was fetched without --allow-net")
	}
	if _, err := exec.LookPath("curl"); err != nil {
		t.Skip("curl is not installed")
	}
	run(t, dir, "", "run", "--allow-net", "sales.scm").want(t, 0, "2")
	run(t, dir, "", "check", "--allow-net", "sales.scm").want(t, 0, "")
	run(t, dir, "", "run", "--allow-net", "absent.scm").want(t, 3, "", "404")
}
