package main

import (
	"os"
	"testing"
)

func TestThePageIsCurrent(t *testing.T) {
	if text, err := os.ReadFile("../../docs/library.md"); err != nil || string(text) != page() {
		t.Errorf("docs/library.md is out of date (%v); run go generate ./internal/reference", err)
	}
}
