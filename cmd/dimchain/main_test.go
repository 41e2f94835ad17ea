package main

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/testscript"
)

const holding = "Link,Nominal,Upper,Lower,Direction\nA1,50,0.1,0,increasing\nA2,49,0,-0.1,decreasing\nA0,1,0.3,0,closing\n"

// TestMain puts the program on the PATH, as a process of its own with its real main.
func TestMain(m *testing.M) {
	testscript.Main(m, map[string]func(){"dimchain": main})
}

// TestScripts gives each script holds.csv and fails.csv, a gap of 1…1.2 and of 1…2 mm that must
// lie within 1…1.3, and the command "status N ARGS", which runs dimchain and checks its exit status.
func TestScripts(t *testing.T) {
	testscript.Run(t, testscript.Params{
		Dir: "testdata",
		Setup: func(env *testscript.Env) error {
			env.Setenv("LANG", "C")
			if err := os.WriteFile(filepath.Join(env.WorkDir, "holds.csv"), []byte(holding), 0o666); err != nil {
				return err
			}
			return os.WriteFile(filepath.Join(env.WorkDir, "fails.csv"), []byte(strings.Replace(holding, "50,0.1", "50,0.9", 1)), 0o666)
		},
		Cmds: map[string]func(*testscript.TestScript, bool, []string){
			"status": func(ts *testscript.TestScript, _ bool, args []string) {
				got := "exit status 0"
				if err := ts.Exec("dimchain", args[1:]...); err != nil {
					got = err.Error()
				}
				if printed := ts.ReadFile("stdout") + ts.ReadFile("stderr"); got != "exit status "+args[0] || strings.Contains(printed, "⟦") {
					ts.Fatalf("%s, want %s and every message worded", got, args[0])
				}
			},
		},
	})
}

func TestDraggedFilesAreRunAndTheWindowWaits(t *testing.T) {
	folder := t.TempDir()
	path := filepath.Join(folder, "зазор 1.csv")
	if err := os.WriteFile(path, []byte(holding), 0o666); err != nil {
		t.Fatal(err)
	}
	keys := strings.NewReader("\n")
	var screen strings.Builder
	status := executeInWindow(t.Context(), []string{path}, keys, &screen, &screen)
	if _, err := os.Stat(filepath.Join(folder, "reports", "зазор 1.report.pdf")); err != nil || status != 0 || keys.Len() > 0 {
		t.Errorf("status %d, %v, keys left %d:\n%s", status, err, keys.Len(), &screen)
	}
}
