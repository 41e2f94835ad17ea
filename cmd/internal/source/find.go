// Package source finds the input files under the paths that a user names.
package source

import (
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"

	"dimchain/cmd/internal/disk"
)

// File is one input.
type File struct {
	Path  string // as the user would type it
	Real  string // absolute, with links resolved
	Name  string // with forward slashes, under the folder that was named: the outputs mirror it
	Title string // tells it from the other inputs in a summary
	Info  fs.FileInfo
	Err   error // why the path could not be looked at, in which case Info is nil
}

// Found is the outcome of a search, in the order of the paths and then of names.
type Found struct {
	Files   []File
	Skipped []string // files out of reach
	Folders []string // those that were listed
}

// Find lists the inputs, each once, however many paths or links lead to it.
func Find(paths []string, output string, reach Reach) Found {
	w := walk{reach: reach, output: disk.Real(output), seen: map[string]bool{}}
	paths = expand(paths)
	for _, root := range paths {
		file := File{Path: root, Real: disk.Real(root), Name: filepath.Base(root), Title: root}
		file.Info, file.Err = os.Stat(root)
		switch {
		case file.Err == nil && file.Info.IsDir():
			if file.Name = ""; len(paths) > 1 {
				file.Name = strings.Trim(filepath.Base(file.Real), `/\`)
			}
			w.folder(file, w.underOutputs(file.Real))
		case len(paths) == 1 || !strings.HasPrefix(file.Name, "~$"): // a shell's *.xlsx takes Excel's locks too
			w.add(file)
		}
	}
	// Links come last, so that a file is listed under its own name rather than under a link's.
	for i := 0; i < len(w.links); i++ {
		link := w.links[i]
		if link.Info, link.Err = os.Stat(link.Path); link.Err == nil {
			link.Real = disk.Real(link.Path)
		}
		// A link upwards would bring in all that lies beside the folder.
		if link.Err != nil || !link.Info.IsDir() || !disk.Within(disk.Real(filepath.Dir(link.Path)), link.Real) {
			w.entry(link, w.underOutputs(link.Real))
		}
	}
	return w.Found
}

// expand does the work of a shell for the Windows ones, which hand over *.xlsx as it is.
func expand(paths []string) []string {
	var all []string
	for _, pattern := range paths {
		var matches []string
		if strings.ContainsAny(pattern, "*?") && !exists(pattern) {
			matches, _ = filepath.Glob(strings.ReplaceAll(pattern, "[", "[[]"))
		}
		if len(matches) == 0 {
			matches = []string{pattern}
		}
		all = append(all, matches...)
	}
	return all
}

type walk struct {
	Found
	reach  Reach
	output string
	seen   map[string]bool
	links  []File
}

func (w *walk) first(file File) bool {
	seen := w.seen[file.Real]
	w.seen[file.Real] = true
	return !seen
}

func (w *walk) add(file File) {
	if w.first(file) {
		w.Files = append(w.Files, file)
	}
}

// underOutputs reports whether this run or an earlier one writes at or above the place.
func (w *walk) underOutputs(place string) bool {
	if place == w.output || exists(filepath.Join(place, JournalName)) {
		return true
	}
	parent := filepath.Dir(place)
	return parent != place && w.underOutputs(parent)
}

func (w *walk) folder(dir File, amongOutputs bool) {
	if !w.first(dir) {
		return
	}
	entries, err := os.ReadDir(dir.Path)
	if err != nil {
		dir.Info, dir.Err = nil, err
		w.Files = append(w.Files, dir)
		return
	}
	w.Folders = append(w.Folders, dir.Path)
	amongOutputs = amongOutputs || slices.ContainsFunc(entries, func(e fs.DirEntry) bool { return e.Name() == JournalName })
	for _, entry := range entries {
		if ignored(entry.Name(), entry.IsDir()) {
			continue
		}
		name := path.Join(dir.Name, entry.Name())
		file := File{Path: filepath.Join(dir.Path, entry.Name()), Real: filepath.Join(dir.Real, entry.Name()), Name: name, Title: name}
		if entry.Type()&(fs.ModeSymlink|fs.ModeIrregular) != 0 { // a Windows junction is irregular
			w.links = append(w.links, file)
			continue
		}
		if file.Info, file.Err = entry.Info(); !os.IsNotExist(file.Err) {
			w.entry(file, amongOutputs)
		}
	}
}

func (w *walk) entry(file File, amongOutputs bool) {
	switch {
	case file.Err == nil && file.Info.IsDir():
		if file.Real != w.output {
			w.folder(file, amongOutputs)
		}
	case w.reach.isOutput(file.Path, amongOutputs):
	case w.reach.takes(filepath.Base(file.Path)):
		w.add(file)
	case !slices.Contains(programTypes, strings.ToLower(filepath.Ext(file.Path))):
		w.Skipped = append(w.Skipped, file.Title)
	}
}
