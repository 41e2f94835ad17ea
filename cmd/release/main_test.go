package main

import (
	"archive/tar"
	"archive/zip"
	"bytes"
	"compress/gzip"
	"crypto/sha256"
	"fmt"
	"io"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"strings"
	"testing"
	"testing/fstest"
)

// clone is a project of our shape with a tiny program, which builds in a moment.
func clone(t *testing.T) release {
	t.Helper()
	files := fstest.MapFS{}
	for name, text := range map[string]string{
		"go.mod":               "module dimchain\ngo 1.26\nrequire example.org/dep v0.0.0\nreplace example.org/dep => ./dep\n",
		"cmd/dimchain/main.go": "package main\nimport _ \"example.org/dep\"\nvar version string\nfunc main() { print(version) }\n",
		"dep/go.mod":           "module example.org/dep\n", "dep/dep.go": "package dep\n", "dep/COPYING": "terms",
		"README.md": "", "LICENSE": "", "docs/guide.ru.md": "", "templates/report.toml": "", "templates/fonts/LICENSE": "",
		"samples/цех/зазор.xlsx": "book", "samples/generate.go": "", "samples/reports/summary.xlsx": "",
	} {
		files[name] = &fstest.MapFile{Data: []byte(text)}
	}
	r := release{root: t.TempDir(), folder: t.TempDir(), version: "v1.2.3"}
	if err := os.CopyFS(r.root, files); err != nil {
		t.Fatal(err)
	}
	return r
}

func unpack(t *testing.T, name string, archive []byte) fs.FS {
	t.Helper()
	if strings.HasSuffix(name, ".zip") {
		files, err := zip.NewReader(bytes.NewReader(archive), int64(len(archive)))
		if err != nil {
			t.Fatal(err)
		}
		return files
	}
	stream, err := gzip.NewReader(bytes.NewReader(archive))
	if err != nil {
		t.Fatal(err)
	}
	files, entries := fstest.MapFS{}, tar.NewReader(stream)
	for header, err := entries.Next(); err == nil; header, err = entries.Next() {
		data, _ := io.ReadAll(entries)
		files[header.Name] = &fstest.MapFile{Data: data, Mode: fs.FileMode(header.Mode)}
	}
	return files
}

func TestArchiveHoldsAStampedProgramWithItsPapers(t *testing.T) {
	r := clone(t)
	if err := r.run([]string{runtime.GOOS + "/" + runtime.GOARCH}, io.Discard); err != nil {
		t.Fatal(err)
	}
	sums, _ := os.ReadFile(filepath.Join(r.folder, "SHA256SUMS"))
	sum, name, _ := strings.Cut(strings.TrimSpace(string(sums)), "  ")
	archive, err := os.ReadFile(filepath.Join(r.folder, name))
	if err != nil || sum != fmt.Sprintf("%x", sha256.Sum256(archive)) {
		t.Fatalf("checksums %q do not match the archive: %v", sums, err)
	}
	out := t.TempDir()
	if err := os.CopyFS(out, unpack(t, name, archive)); err != nil {
		t.Fatal(err)
	}
	top := filepath.Join(out, strings.TrimSuffix(strings.TrimSuffix(name, ".zip"), ".tar.gz"))
	for file, want := range map[string]bool{
		"README.md": true, "LICENSE": true, "docs/guide.ru.md": true, "Руководство.html": true, "samples/цех/зазор.xlsx": true,
		"licenses/font/LICENSE": true, "licenses/go/LICENSE": true, "licenses/example.org/dep/COPYING": true,
		"samples/generate.go": false, "samples/reports": false,
	} {
		if _, err := os.Stat(filepath.Join(top, file)); (err == nil) != want {
			t.Errorf("%s: present %v, want %v", file, err == nil, want)
		}
	}
	if printed, err := exec.Command(filepath.Join(top, "dimchain")).CombinedOutput(); string(printed) != "1.2.3" {
		t.Errorf("the program printed %q, %v", printed, err)
	}
}

func TestNoArchiveWithoutALicenceOrTheGuide(t *testing.T) {
	for _, missing := range []string{"dep/COPYING", "docs/guide.ru.md"} {
		r := clone(t)
		if err := os.Remove(filepath.Join(r.root, missing)); err != nil {
			t.Fatal(err)
		}
		err := r.run([]string{runtime.GOOS + "/" + runtime.GOARCH}, io.Discard)
		if left, _ := os.ReadDir(r.folder); err == nil || len(left) > 0 {
			t.Errorf("without %s: error %v, files %v", missing, err, left)
		}
	}
}
