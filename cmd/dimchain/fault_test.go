package main

import (
	"archive/zip"
	"bufio"
	"bytes"
	"encoding/json"
	"fmt"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"strings"
	"syscall"
	"testing"
)

const batchSize = 12

func fillFolder(t *testing.T) {
	t.Helper()
	t.Chdir(t.TempDir())
	if err := os.Mkdir("in", 0o777); err != nil {
		t.Fatal(err)
	}
	for i := range batchSize {
		text := strings.Replace(holding, "50,0.1", fmt.Sprintf("50,0.1%02d", i), 1)
		if err := os.WriteFile(fmt.Sprintf("in/%02d.csv", i), []byte(text), 0o666); err != nil {
			t.Fatal(err)
		}
	}
}

// startAndRead starts the program and returns once it has printed so many results.
func startAndRead(t *testing.T, lines int, args ...string) (*exec.Cmd, *bufio.Reader) {
	t.Helper()
	process := exec.CommandContext(t.Context(), "dimchain", append(args, "-o", "out", "--json")...)
	pipe, err := process.StdoutPipe()
	if err == nil {
		err = process.Start()
	}
	results := bufio.NewReader(pipe)
	for ; lines > 0 && err == nil; lines-- {
		_, err = results.ReadBytes('\n')
	}
	if err != nil {
		t.Fatal(err)
	}
	return process, results
}

// inspect fails on a torn output, and counts the outputs and whatever else lies among them.
func inspect(t *testing.T) (outputs int, others []string) {
	t.Helper()
	err := filepath.WalkDir("out", func(path string, entry fs.DirEntry, err error) error {
		if err != nil || path == "out" || entry.Name() == "dimchain.db" {
			return err
		}
		data, _ := os.ReadFile(path)
		var whole bool
		switch filepath.Ext(path) {
		case ".json":
			whole = json.Valid(data)
		case ".pdf":
			whole = bytes.HasSuffix(bytes.TrimSpace(data), []byte("%%EOF"))
		case ".xlsx":
			_, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
			whole = err == nil
		default:
			others = append(others, path)
			return nil
		}
		if outputs++; !whole {
			t.Errorf("%s is torn", path)
		}
		return nil
	})
	if err != nil {
		t.Fatal(err)
	}
	return outputs, others
}

// finish runs the batch to its end, checks the folder and the journal, and counts the cached files.
func finish(t *testing.T) (cached int) {
	t.Helper()
	lines, err := exec.Command("dimchain", "run", "in", "-o", "out", "--json").Output()
	if outputs, others := inspect(t); err != nil || outputs != 3*batchSize+2 || len(others) > 0 {
		t.Fatalf("%v: %d outputs, and %v", err, outputs, others)
	}
	info, err := os.Stat("in/00.csv")
	if err != nil {
		t.Fatal(err)
	}
	month, err := exec.Command("dimchain", "monthly", "-o", "out", "--json", "--format=json", "--month", info.ModTime().Format("2006-01")).Output()
	if err != nil || !strings.Contains(string(month), fmt.Sprintf(`"chains":%d,`, batchSize)) {
		t.Errorf("the journal gave %s, %v", month, err)
	}
	return bytes.Count(lines, []byte(`"cached":true`))
}

func TestKilledAgainAndAgain(t *testing.T) {
	fillFolder(t)
	for _, lines := range []int{1, 4, 9, batchSize} {
		process, _ := startAndRead(t, lines, "run", "in")
		_ = process.Process.Kill()
		_ = process.Wait()
		inspect(t)
	}
	finish(t)
}

func TestTwoRunsAtOnceDoTheWorkOnce(t *testing.T) {
	fillFolder(t)
	first, results := startAndRead(t, 1, "run", "in")
	go func() { _, _ = results.WriteTo(&bytes.Buffer{}) }()
	if cached, err := finish(t), first.Wait(); cached != batchSize || err != nil {
		t.Errorf("%d cached, and the first run ended with %v", cached, err)
	}
}

func TestSignalsEndAWatchCleanly(t *testing.T) {
	if runtime.GOOS == "windows" {
		t.Skip("Windows cannot send these to a process")
	}
	for _, signal := range []os.Signal{os.Interrupt, syscall.SIGTERM} {
		fillFolder(t)
		process, results := startAndRead(t, 2, "watch", "in")
		_ = process.Process.Signal(signal)
		_, _ = results.WriteTo(&bytes.Buffer{})
		if err := process.Wait(); err != nil {
			t.Errorf("%v: %v", signal, err)
		}
		if _, others := inspect(t); len(others) > 0 || finish(t) < 2 {
			t.Errorf("%v: left %v, or lost finished work", signal, others)
		}
	}
}

type refusing struct{ error }

func (r refusing) Write([]byte) (int, error) { return 0, r.error }

func TestLostResultsAreAFaultUnlessNobodyWantedThem(t *testing.T) {
	for fault, want := range map[error]int{syscall.ENOSPC: 1, syscall.EPIPE: 0} {
		var remarks strings.Builder
		status := execute(t.Context(), []string{"fit", "25H7", "--json"}, refusing{fault}, &remarks)
		if status != want || strings.Contains(remarks.String(), "stdout") != (want == 1) {
			t.Errorf("%v: status %d, %q", fault, status, &remarks)
		}
	}
}
