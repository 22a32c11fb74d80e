package expander

import (
	"github.com/tscheme/tscheme/internal/diag"
	"github.com/tscheme/tscheme/stdlib/prim"
)

func unsupported(at *Syntax, name, feature string) *diag.Diagnostic {
	return syntaxError(codeUnsupported, at, "%s is not supported: tscheme has no %s", name, feature)
}

// What Racket has and tscheme leaves out, with the names and libraries that belong to each.
var omissions = []struct{ feature, names, libraries string }{
	{"classes", "class class* new send send* send/apply send+ make-object instantiate interface interface* mixin object% this super-new " +
		"define/public define/private define/override define/augment init-field inherit get-field set-field! is-a? object? define-local-member-name",
		"racket/class typed/racket/class scheme/class racket/trait racket/gui racket/gui/base racket/draw"},
	{"units", "unit define-unit define-signature compound-unit compound-unit/infer invoke-unit invoke-unit/infer define-values/invoke-unit " +
		"define-values/invoke-unit/infer define-compound-unit unit-from-context",
		"racket/unit typed/racket/unit scheme/unit racket/signature"},
	{"threads", "thread thread? thread-wait thread-send thread-receive kill-thread current-thread sync sync/timeout make-channel channel-put channel-get " +
		"make-semaphore semaphore-post semaphore-wait call-with-semaphore make-thread-cell make-async-channel handle-evt wrap-evt choice-evt " +
		"make-custodian future touch",
		"racket/async-channel typed/racket/async-channel racket/future racket/engine srfi/18"},
	{"places", "place place* dynamic-place place-channel place-channel-put place-channel-get place-wait", "racket/place racket/place/dynamic"},
	{"syntax-parse; write the macro with syntax-rules or syntax-case",
		"syntax-parse syntax-parser define-syntax-class define-splicing-syntax-class define-simple-macro define-syntax-parse-rule define-syntax-parser",
		"syntax/parse syntax/parse/define syntax/parse/pre"},
	{"racket/contract; its contracts come from types",
		"contract contract-out define/contract provide/contract with-contract struct/contract define-struct/contract -> ->* ->i any/c or/c and/c " +
			"listof cons/c list/c vectorof one-of/c flat-contract",
		"racket/contract racket/contract/base racket/contract/region racket/contract/combinator scheme/contract"},
	{"continuation marks; use a parameter", "with-continuation-mark continuation-mark-set-first continuation-mark-set->list", ""},
	{"way to direct the expander from a macro", "local-expand syntax-local-lift-expression syntax-local-make-definition-context make-syntax-introducer", ""},
	{"unhygienic macros; write the macro with syntax-rules or syntax-case",
		"define-macro defmacro er-macro-transformer ir-macro-transformer sc-macro-transformer rsc-macro-transformer", "compatibility/defmacro mzlib/defmacro"},
	{"typed regions; put the code in a typed submodule", "with-type", ""},
	{"syntax properties", "syntax-property syntax-track-origin", ""},
	{"generic interfaces", "define-generics", "racket/generic"},
	{"foreign function interface", "", "ffi/unsafe ffi/vector"},
}

func unsupportedName(name string) string {
	for _, o := range omissions {
		if prim.Lists(o.names, name) {
			return o.feature
		}
	}
	return ""
}

func unsupportedLibrary(name string) string {
	for _, o := range omissions {
		if prim.Lists(o.libraries, name) {
			return o.feature
		}
	}
	return ""
}
