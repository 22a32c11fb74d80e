package lsp

import (
	"context"
	"encoding/json"
	"io"
	"maps"
	"net"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"
	"unicode/utf16"

	"github.com/google/go-cmp/cmp"
	"github.com/sourcegraph/jsonrpc2"
)

// A client is an editor, talking to a server in the same process.
type client struct {
	testing.TB
	conn      *jsonrpc2.Conn
	dir       string
	texts     map[string]string
	version   int
	published chan publication
	left      chan bool
}

type object = map[string]any

// newClient saves files, given as names and texts in turn, and starts a server on their directory.
func newClient(t testing.TB, files ...string) *client {
	c := &client{TB: t, dir: t.TempDir(), texts: map[string]string{}, published: make(chan publication, 1000), left: make(chan bool, 1)}
	for file := range slices.Chunk(files, 2) {
		c.texts[file[0]] = file[1]
		if err := os.WriteFile(filepath.Join(c.dir, file[0]), []byte(file[1]), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	near, far := net.Pipe()
	go func() { c.left <- Serve(far, nil, io.Discard) }()
	c.conn = jsonrpc2.NewConn(context.Background(), jsonrpc2.NewBufferedStream(near, jsonrpc2.VSCodeObjectCodec{}),
		jsonrpc2.HandlerWithError(func(_ context.Context, _ *jsonrpc2.Conn, r *jsonrpc2.Request) (any, error) {
			var p publication
			err := json.Unmarshal(*r.Params, &p)
			c.published <- p
			return nil, err
		}))
	t.Cleanup(func() { c.conn.Close() })
	c.must(c.call("initialize", object{"rootUri": uriOf(c.dir)}, nil))
	return c
}

func (c *client) must(err error) {
	if c.Helper(); err != nil {
		c.Fatal(err)
	}
}

func (c *client) call(method string, params, result any) error {
	return c.conn.Call(context.Background(), method, params, result)
}

func (c *client) notify(method string, params any) {
	c.must(c.conn.Notify(context.Background(), method, params))
}

func (c *client) uri(name string) string { return uriOf(filepath.Join(c.dir, name)) }

func (c *client) open(name string) {
	c.version++
	c.notify("textDocument/didOpen", object{"textDocument": object{"uri": c.uri(name), "version": c.version, "text": c.texts[name]}})
}

// edit changes an open document without saving it.
func (c *client) edit(name, text string) {
	c.version++
	c.texts[name] = text
	c.notify("textDocument/didChange", object{
		"textDocument": object{"uri": c.uri(name), "version": c.version}, "contentChanges": []object{{"text": text}},
	})
}

// diagnostics waits for the next that are published for a file.
func (c *client) diagnostics(name string) []diagnostic {
	for {
		select {
		case p := <-c.published:
			if p.URI == c.uri(name) {
				return p.Diagnostics
			}
		case <-time.After(time.Minute):
			c.Fatal("no diagnostics came for " + name)
		}
	}
}

// ask makes a request about the place in a file that cursor quotes, with | for the cursor itself.
func (c *client) ask(method, name, cursor string, extra object, result any) error {
	c.Helper()
	before, after, _ := strings.Cut(cursor, "|")
	i := strings.Index(c.texts[name], before+after)
	if i < 0 {
		c.Fatalf("%s does not hold %q", name, cursor)
	}
	lines := strings.Split(c.texts[name][:i+len(before)], "\n")
	params := object{
		"textDocument": object{"uri": c.uri(name)},
		"position":     position{len(lines) - 1, len(utf16.Encode([]rune(lines[len(lines)-1])))},
	}
	maps.Copy(params, extra)
	return c.call("textDocument/"+method, params, result)
}

// show gives the file and line of l, with brackets around its range.
func (c *client) show(l location) string {
	name := filepath.Base(pathOf(l.URI))
	text := c.texts[name]
	start, end := offsetOf(text, l.Range.Start), offsetOf(text, l.Range.End)
	rest, _, _ := strings.Cut(text[end:], "\n")
	return name + ": " + strings.TrimSpace(text[lineStart(text, start):start]+"«"+text[start:end]+"»"+rest)
}

func (c *client) locations(method, name, cursor string) (shown []string) {
	c.Helper()
	var found []location
	c.must(c.ask(method, name, cursor, object{"context": object{"includeDeclaration": true}}, &found))
	for _, l := range found {
		shown = append(shown, c.show(l))
	}
	return shown
}

// rename returns the texts of the files that a rename changes.
func (c *client) rename(name, cursor, newName string) (map[string]string, error) {
	c.Helper()
	var edit workspaceEdit
	err := c.ask("rename", name, cursor, object{"newName": newName}, &edit)
	changed := map[string]string{}
	for uri, edits := range edit.Changes {
		file := filepath.Base(pathOf(uri))
		text := c.texts[file]
		for _, e := range slices.Backward(edits) {
			text = text[:offsetOf(text, e.Range.Start)] + e.NewText + text[offsetOf(text, e.Range.End):]
		}
		changed[file] = text
	}
	return changed, err
}

func (c *client) completions(name, cursor string) (labels []string) {
	c.Helper()
	var list completionList
	c.must(c.ask("completion", name, cursor, nil, &list))
	for _, item := range list.Items {
		labels = append(labels, item.Label)
	}
	return labels
}

func (c *client) hover(name, cursor string) string {
	c.Helper()
	var h hover
	c.must(c.ask("hover", name, cursor, nil, &h))
	return strings.NewReplacer("```scheme\n", "", "\n```", "").Replace(h.Contents.Value)
}

func (c *client) expect(got, want any) {
	if c.Helper(); !cmp.Equal(got, want) {
		c.Errorf("(-want +got)\n%s", cmp.Diff(want, got))
	}
}
