package source

import (
	"errors"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"dimchain/cmd/internal/disk"
	"dimchain/reader"
)

func tree(t *testing.T, names string) {
	t.Helper()
	t.Chdir(t.TempDir())
	for _, name := range strings.Fields(names) {
		if err := disk.Create(name, []byte("text")); err != nil {
			t.Fatal(err)
		}
	}
}

func names(found Found) string {
	var all []string
	for _, file := range found.Files {
		all = append(all, file.Name)
	}
	return strings.Join(all, " ")
}

func TestReach(t *testing.T) {
	tree(t, "in/a.XLSX in/b.doc in/c.pdf in/d.dwg in/README.md in/цех/e.csv "+
		"in/~$a.xlsx in/.~lock.a.xlsx# in/x.tmp in/5F3A9C00 in/Thumbs.db in/.git/f.csv in/g.xlsx.crdownload")
	for reach, want := range map[Reach]string{
		Tables:     "a.XLSX b.doc цех/e.csv",
		Documents:  "a.XLSX b.doc c.pdf цех/e.csv",
		Everything: "README.md a.XLSX b.doc c.pdf d.dwg цех/e.csv",
	} {
		found := Find([]string{"in"}, "out", reach)
		if names(found) != want || len(found.Files)+len(found.Skipped) != 6 {
			t.Errorf("reach %d: took %q, skipped %q", reach, names(found), found.Skipped)
		}
	}
}

func TestOutputsAreNotInputs(t *testing.T) {
	tree(t, "a.csv out/b.csv out/a.report.xlsx old/dimchain.db old/sub/a.report.xlsx old/sub/a.report.pdf old/a.clean.xlsx "+
		"copy/a.report.xlsx copy/a.report.json edited/a.report.xlsx edited/summary.xlsx edited/a.report.pdf.OUTDATED.txt")
	for _, c := range []struct {
		path  string
		reach Reach
		want  string
	}{
		{".", Documents, "a.csv edited/a.report.xlsx edited/summary.xlsx old/a.clean.xlsx"},
		{"old", Everything, ""},
		{"old/sub", Tables, ""},
		{"out", Tables, "b.csv"},
		{"out/a.report.xlsx", Tables, "a.report.xlsx"},
	} {
		if found := Find([]string{c.path}, "out", c.reach); names(found) != c.want || len(found.Skipped) > 0 {
			t.Errorf("%s: took %q, skipped %q, want %q", c.path, names(found), found.Skipped, c.want)
		}
	}
}

func TestSeveralPaths(t *testing.T) {
	tree(t, "p/a.csv q/a.csv q/[1]b.xls q/~$c.xls")
	found := Find([]string{"p", filepath.Join("q", "[1]*.xls"), "q", "./p/a.csv", "q/~$c.xls", "gone.xls"}, "out", Tables)
	if want := "p/a.csv [1]b.xls q/a.csv gone.xls"; names(found) != want || !errors.Is(found.Files[3].Err, os.ErrNotExist) {
		t.Errorf("took %q, want %q", names(found), want)
	}
}

func TestLinks(t *testing.T) {
	tree(t, "in/sub/z.csv far/b.csv beside.csv")
	for link, target := range map[string]string{
		"in/sub/up": "..", "in/top": "..", "in/a.csv": "sub/z.csv", "in/far": "../far", "far/back": "../in", "in/self.csv": "self.csv",
	} {
		if err := os.Symlink(filepath.FromSlash(target), link); err != nil {
			t.Skip(err)
		}
	}
	found := Find([]string{"in"}, "out", Tables)
	if want := "sub/z.csv far/b.csv self.csv"; names(found) != want || found.Files[2].Err == nil {
		t.Errorf("took %q, want %q with the last one faulty", names(found), want)
	}
}

func TestRead(t *testing.T) {
	tree(t, "a.csv huge.csv")
	if err := os.Truncate("huge.csv", reader.MaxFileBytes+1); err != nil {
		t.Fatal(err)
	}
	if data, modified, err := (File{Path: "a.csv"}).Read(); !slices.Equal(data, []byte("text")) || modified.IsZero() || err != nil {
		t.Errorf("got %q, %v, %v", data, modified, err)
	}
	for path, want := range map[string]error{"huge.csv": ErrTooLarge, ".": disk.ErrNotAFile, "gone.csv": os.ErrNotExist} {
		if _, _, err := (File{Path: path}).Read(); !errors.Is(err, want) {
			t.Errorf("%s: got %v, want %v", path, err, want)
		}
	}
}
