// Package lsp is the language server.
//
// It keeps no incremental state, because checking is fast: a question about a
// document is answered by analysing it afresh with all that it imports, taking
// open documents as the editor has them. The result serves until one of those files changes.
package lsp

import (
	"context"
	"encoding/json"
	"errors"
	"io"
	"log"
	"sync"
	"time"

	"github.com/sourcegraph/jsonrpc2"

	"github.com/tscheme/tscheme/internal/diag"
)

// pause is how long typing must stop before diagnostics are worked out.
const pause = 25 * time.Millisecond

type server struct {
	sync.Mutex // held while a message or the timer is handled
	workspace
	conn  *jsonrpc2.Conn
	timer *time.Timer

	initialized, shutDown bool
}

// Serve answers one client until it leaves, and reports whether it said goodbye first.
// Libraries are looked for in searchPath. Complaints about the client go to logTo.
func Serve(stream io.ReadWriteCloser, searchPath []string, logTo io.Writer) bool {
	s := &server{workspace: newWorkspace(searchPath)}
	s.timer = time.AfterFunc(time.Hour, s.publishStale)
	s.Lock()
	s.conn = jsonrpc2.NewConn(context.Background(), jsonrpc2.NewBufferedStream(stream, jsonrpc2.VSCodeObjectCodec{}),
		jsonrpc2.HandlerWithError(s.handle).SuppressErrClosed(), jsonrpc2.SetLogger(log.New(logTo, "tscheme lsp: ", 0)))
	s.Unlock()
	<-s.conn.DisconnectNotify()
	s.Lock()
	defer s.Unlock()
	s.timer.Stop()
	return s.shutDown
}

func (s *server) handle(_ context.Context, conn *jsonrpc2.Conn, request *jsonrpc2.Request) (result any, err error) {
	s.Lock()
	defer s.Unlock()
	defer func() {
		if r := recover(); r != nil {
			err = &jsonrpc2.Error{Code: jsonrpc2.CodeInternalError, Message: diag.Bug(r).Error()}
		}
	}()
	var p params
	if request.Params != nil {
		if err := json.Unmarshal(*request.Params, &p); err != nil {
			return nil, &jsonrpc2.Error{Code: jsonrpc2.CodeInvalidParams, Message: err.Error()}
		}
	}
	switch {
	case request.Method == "exit":
		return nil, conn.Close()
	case request.Method == "initialize":
		s.initialize(p)
		return json.RawMessage(capabilities), nil
	case !s.initialized:
		return nil, &jsonrpc2.Error{Code: serverNotInitialized, Message: "the first request must be initialize"}
	case s.shutDown:
		return nil, &jsonrpc2.Error{Code: jsonrpc2.CodeInvalidRequest, Message: "the server has shut down"}
	case request.Notif:
		s.notice(request.Method, p)
		return nil, nil
	}
	result, err = s.answer(request.Method, p)
	if _, coded := errors.AsType[*jsonrpc2.Error](err); err != nil && !coded {
		err = &jsonrpc2.Error{Code: requestFailed, Message: err.Error()}
	}
	return result, err
}

func (s *server) initialize(p params) {
	s.initialized = true
	for _, folder := range p.WorkspaceFolders {
		s.roots = append(s.roots, pathOf(folder.URI))
	}
	if len(s.roots) == 0 && p.RootURI != "" {
		s.roots = []string{pathOf(p.RootURI)}
	}
}

func (s *server) notice(method string, p params) {
	uri, version := p.TextDocument.URI, p.TextDocument.Version
	switch method {
	case "textDocument/didOpen":
		s.set(uri, version, p.TextDocument.Text)
	case "textDocument/didChange":
		for _, change := range p.ContentChanges {
			s.set(uri, version, change.Text)
		}
	case "textDocument/didClose":
		s.close(uri)
		s.publish(publication{URI: uri, Diagnostics: []diagnostic{}})
	case "textDocument/didSave", "workspace/didChangeWatchedFiles":
		s.forget(func(*analysis) bool { return true }) // other programs may have changed files too
	default:
		return
	}
	s.timer.Reset(pause)
}

func (s *server) answer(method string, p params) (any, error) {
	var query func(*document, params) (any, error)
	switch method {
	case "shutdown":
		s.shutDown = true
		return nil, nil
	case "textDocument/hover":
		query = s.hover
	case "textDocument/definition":
		query = s.definition
	case "textDocument/references":
		query = s.references
	case "textDocument/documentHighlight":
		query = s.highlights
	case "textDocument/prepareRename":
		query = s.prepareRename
	case "textDocument/rename":
		query = s.rename
	case "textDocument/documentSymbol":
		query = s.symbols
	case "textDocument/completion":
		query = s.complete
	default:
		return nil, &jsonrpc2.Error{Code: jsonrpc2.CodeMethodNotFound, Message: "tscheme does not offer " + method}
	}
	d := s.documents[identity(pathOf(p.TextDocument.URI))]
	if d == nil {
		return nil, errors.New(p.TextDocument.URI + " is not open")
	}
	return query(d, p)
}

func (s *server) publishStale() {
	s.Lock()
	defer s.Unlock()
	for _, d := range s.documents {
		if !d.published && !s.shutDown {
			d.published = true
			s.publish(publication{d.uri, d.version, s.diagnostics(s.current(d))})
		}
	}
}

func (s *server) publish(p publication) {
	// This fails only if the client has gone, which Serve notices.
	_ = s.conn.Notify(context.Background(), "textDocument/publishDiagnostics", p)
}
