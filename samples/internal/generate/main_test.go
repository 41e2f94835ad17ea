package main

import (
	"archive/zip"
	"bytes"
	"io/fs"
	"maps"
	"os"
	"path"
	"slices"
	"testing"
)

var samples = os.DirFS("../..")

func committed(t *testing.T, b book) []byte {
	t.Helper()
	data, err := fs.ReadFile(samples, b.path)
	if err != nil {
		t.Fatal(err)
	}
	return data
}

// checksums ignores the compression, which may change with the version of Go.
func checksums(t *testing.T, data []byte) map[string]uint32 {
	t.Helper()
	archive, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if err != nil {
		t.Fatal(err)
	}
	sums := map[string]uint32{}
	for _, part := range archive.File {
		sums[part.Name] = part.CRC32
	}
	return sums
}

func TestWorkbooksMatchTheirSource(t *testing.T) {
	var paths []string
	for _, b := range books() {
		data, err := b.xlsx()
		if err != nil {
			t.Fatal(err)
		}
		if !maps.Equal(checksums(t, data), checksums(t, committed(t, b))) {
			t.Errorf("%s is stale: run go generate ./samples", b.path)
		}
		paths = append(paths, b.path)
	}
	err := fs.WalkDir(samples, ".", func(name string, _ fs.DirEntry, err error) error {
		if path.Ext(name) == ".xlsx" && !slices.Contains(paths, name) {
			t.Errorf("%s has no source", name)
		}
		return err
	})
	if err != nil {
		t.Fatal(err)
	}
}
