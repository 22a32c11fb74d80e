package profile

import (
	"bytes"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"

	"github.com/tscheme/tscheme/internal/source"
	"github.com/tscheme/tscheme/vm"
)

func TestTable(t *testing.T) {
	file := &source.File{Name: "a.scm", Text: "1\n2\n3\n"}
	at := func(name string, line int32) vm.Call {
		return vm.Call{Name: name, Span: source.Span{File: file, Start: 2 * (line - 1)}}
	}
	got := Table([]vm.Sample{
		{Stack: []vm.Call{at("walk", 1), at("walk", 2), at("", 3)}, Time: 30 * time.Millisecond},
		{Stack: []vm.Call{{Name: "append"}, at("walk", 2), at("", 3)}, Time: 70 * time.Millisecond},
	})
	want := `profile: 100 ms
   self   total  procedure                    busiest line
  70.0%   70.0%  append                       built in
  30.0%  100.0%  walk                         a.scm:2
   0.0%  100.0%  module-level code            a.scm:3
`
	if diff := cmp.Diff(want, got); diff != "" {
		t.Error(diff)
	}
}

func TestPprof(t *testing.T) {
	got := Pprof([]vm.Sample{{Stack: []vm.Call{{Name: "f"}, {Name: "f"}}, Time: 5}})
	want := []byte("\x32\x00" + "\x32\x04time" + "\x32\x0bnanoseconds" + "\x0a\x04\x08\x01\x10\x02" + // the sample type
		"\x32\x01f" + "\x2a\x04\x08\x01\x10\x03" + // function 1
		"\x22\x08\x08\x01\x22\x04\x08\x01\x10\x00" + // location 1
		"\x12\x06\x08\x01\x08\x01\x10\x05")
	if !bytes.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}
