package types

import (
	"slices"

	"github.com/tscheme/tscheme/vm/value"
)

// A Class is a run-time tag: a struct type, or a kind of container or library
// object. Two classes share instances only if one extends the other.
type Class struct {
	Name       string
	Struct     bool // a program or the library declared it with struct
	Applicable bool // its instances are procedures, by a prop:procedure of its own or inherited
	Params     []*Var
	// Captured counts the leading Params that are not written: the type
	// variables that were in scope at a local definition.
	Captured   int
	Parent     *Class
	ParentArgs []Type       // over Params
	Fields     []ClassField // over Params; the inherited ones come first

	generic
}

// A ClassField is a field of a struct.
type ClassField struct {
	Name    string
	Type    Type
	Mutable bool
}

// NewStruct declares the class of a struct. The caller sets Parent, ParentArgs
// and Fields before asking anything about its instances.
func (u *Universe) NewStruct(name string, params []*Var, captured int) *Class {
	return &Class{Name: name, Struct: true, Params: params, Captured: captured, generic: generic{id: u.nextID()}}
}

// Extends reports whether c is ancestor or descends from it.
func (c *Class) Extends(ancestor *Class) bool {
	for ; c != nil; c = c.Parent {
		if c == ancestor {
			return true
		}
	}
	return false
}

func (c *Class) related(d *Class) bool { return c.Extends(d) || d.Extends(c) }

// The names of the built-in classes that the algebra itself must know.
const (
	MutableVector   = "Mutable-Vectorof"
	ImmutableVector = "Immutable-Vectorof"
	MutableHash     = "Mutable-HashTable"
	ImmutableHash   = "Immutable-HashTable"
	WeakHash        = "Weak-HashTable"
)

// A builtinClass describes a class that Go code implements.
type builtinClass struct {
	name   string
	params []Variance
	top    string // names the type of all its instances, if it has parameters
	parent string
}

var builtinClasses = [...]builtinClass{
	{name: MutableVector, params: []Variance{Invariant}, top: "Mutable-VectorTop"},
	{name: ImmutableVector, params: []Variance{Covariant}},
	{name: MutableHash, params: []Variance{Invariant, Invariant}, top: "Mutable-HashTableTop"},
	{name: WeakHash, params: []Variance{Invariant, Invariant}, top: "Weak-HashTableTop"},
	{name: ImmutableHash, params: []Variance{Covariant, Covariant}},
	{name: "Boxof", params: []Variance{Invariant}, top: "BoxTop"},
	{name: "Weak-Boxof", params: []Variance{Invariant}, top: "Weak-BoxTop"},
	{name: "MPairof", params: []Variance{Invariant, Invariant}, top: "MPairTop"},
	{name: "Continuation-Mark-Keyof", params: []Variance{Invariant}, top: "Continuation-Mark-KeyTop"},
	{name: "Prompt-Tagof", params: []Variance{Invariant, Invariant}, top: "Prompt-TagTop"},
	{name: "Mutable-Setof", params: []Variance{Invariant}, top: "Mutable-SetTop"},
	{name: "Setof", params: []Variance{Covariant}},
	{name: "Streamof", params: []Variance{Covariant}},
	{name: "Promise", params: []Variance{Covariant}},
	{name: "Ephemeronof", params: []Variance{Covariant}},
	{name: "Syntaxof", params: []Variance{Covariant}},
	{name: "Sequenceof"},
	{name: "FlVector"},
	{name: "Char-Set"},
	{name: "FxVector"},
	{name: "Input-Port"},
	{name: "Output-Port"},
	{name: "Path"},
	{name: "Date"},
	{name: "Regexp"},
	{name: "PRegexp", parent: "Regexp"},
	{name: "Byte-Regexp"},
	{name: "Byte-PRegexp", parent: "Byte-Regexp"},
	{name: "Continuation-Mark-Set"},
	{name: "Namespace"},
	{name: "Namespace-Anchor"},
	{name: "Environment"},
	{name: "Environment-Variables"},
	{name: "Parameterization"},
	{name: "Pseudo-Random-Generator"},
	{name: "Inspector"},
	{name: "Struct-TypeTop"},
	{name: "Struct-Type-Property"},
	{name: "Undefined"},
}

func findBuiltinClass(match func(builtinClass) bool) *builtinClass {
	if i := slices.IndexFunc(builtinClasses[:], match); i >= 0 {
		return &builtinClasses[i]
	}
	return nil
}

// Class returns the built-in class that value.Native calls name, or nil.
func (u *Universe) Class(name string) *Class {
	if c, ok := u.classes[name]; ok {
		return c
	}
	b := findBuiltinClass(func(b builtinClass) bool { return b.name == name })
	if b == nil {
		return nil
	}
	c := &Class{Name: name, Parent: u.Class(b.parent), generic: generic{id: u.nextID(), variance: b.params}}
	for range b.params {
		c.Params = append(c.Params, u.NewVar("a", false))
	}
	u.classes[name] = c
	return c
}

// ClassOf returns the built-in class of v, or nil if it has none.
func (u *Universe) ClassOf(v value.Value) *Class {
	if vector := v.AsVector(); vector != nil {
		return u.Class(pick(vector.Immutable, ImmutableVector, MutableVector))
	}
	if v.AsBox() != nil {
		return u.Class("Boxof")
	}
	if object, ok := value.Unwrap[value.Native](v); ok {
		return u.Class(object.Class())
	}
	return nil
}

// is reports whether c is the built-in class with this name.
func (c *Class) is(name string) bool { return !c.Struct && c.Name == name }

func (c *Class) isVector() bool { return c.is(MutableVector) || c.is(ImmutableVector) }

// FieldTypes returns the types that the fields of t's instances are known to have when read.
func (u *Universe) FieldTypes(t *Instance) []Type {
	ts := make([]Type, len(t.Class.Fields))
	for i := range ts {
		ts[i] = u.fieldType(t, i)
	}
	return ts
}

func (u *Universe) fieldType(t *Instance, index int) Type {
	declared := t.Class.Fields[index].Type
	if t.Args == nil {
		return u.Promote(declared, t.Class.Params...)
	}
	return u.Substitute(declared, Bind(t.Class.Params, t.Args))
}

// Upcast returns t as an instance of ancestor, which its class extends.
func (u *Universe) Upcast(t *Instance, ancestor *Class) *Instance {
	for t.Class != ancestor {
		var args []Type
		if t.Args != nil {
			args = u.substituteAll(t.Class.ParentArgs, Bind(t.Class.Params, t.Args))
		}
		t = u.instance(t.Class.Parent, args)
	}
	return t
}

// arguments returns t's arguments. If it has none and stands for every
// instance, they are the ones that every instance fits, if there are such.
func (u *Universe) arguments(t *Instance) ([]Type, bool) {
	if t.Args != nil {
		return t.Args, true
	}
	args := make([]Type, len(t.Class.Params))
	for i, v := range u.ClassVariance(t.Class) {
		if v == Invariant {
			return nil, false
		}
		args[i] = pick(v == Contravariant, u.Nothing, u.Any)
	}
	return args, true
}

// classOfAtom returns the class that an Instance, Tuple or Having is confined to, or nil.
func classOfAtom(t Type) *Class {
	switch t := t.(type) {
	case *Instance:
		return t.Class
	case *Tuple:
		return t.Class
	case *Having:
		return t.Step.Class
	}
	return nil
}
