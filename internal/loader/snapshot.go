package loader

import (
	"io/fs"
)

// A Snapshot is what a program's files held when it was loaded, under the
// names by which it asked for them. Loading from it again gives the same program.
type Snapshot struct {
	Contents map[string][]byte // nil for a file that could not be read
	Same     map[string]string // for each name, the first one that was used for its file
}

// A Recorder is Files that keeps a Snapshot of what is read through it.
type Recorder struct {
	Snapshot
	files Files
	first map[string]string // by identity
}

// Record starts recording the use of files.
func Record(files Files) *Recorder {
	return &Recorder{Snapshot{map[string][]byte{}, map[string]string{}}, files, map[string]string{}}
}

// ReadFile implements Files.
func (r *Recorder) ReadFile(name string) ([]byte, error) {
	data, err := r.files.ReadFile(name)
	if r.Contents[name] = nil; err == nil {
		r.Contents[name] = append([]byte{}, data...)
	}
	return data, err
}

// Identity implements Files.
func (r *Recorder) Identity(name string) string {
	identity := r.files.Identity(name)
	if r.first[identity] == "" {
		r.first[identity] = name
	}
	r.Same[name] = r.first[identity]
	return identity
}

// Over returns Files that answer from s, and from rest for a name that s never met.
func (s Snapshot) Over(rest Files) Files { return replay{s, rest} }

type replay struct {
	Snapshot
	rest Files
}

func (r replay) ReadFile(name string) ([]byte, error) {
	data, known := r.Contents[name]
	switch {
	case !known:
		return r.rest.ReadFile(name)
	case data == nil:
		return nil, fs.ErrNotExist
	}
	return data, nil
}

func (r replay) Identity(name string) string {
	if first, known := r.Same[name]; known {
		return first
	}
	return r.rest.Identity(name)
}
