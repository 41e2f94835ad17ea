package main

import (
	"os"
	"path/filepath"
	"testing"

	"dimchain/reader"
)

func TestGeneratedWorkbooksAreDistinctChainsThatReadCleanly(t *testing.T) {
	folder := t.TempDir()
	if err := generate(folder, 3, 10); err != nil {
		t.Fatal(err)
	}
	paths, _ := filepath.Glob(filepath.Join(folder, "*.xlsx"))
	nominals := map[float64]bool{}
	for _, path := range paths {
		data, err := os.ReadFile(path)
		if err != nil {
			t.Fatal(err)
		}
		file := reader.Read(data, nil)
		if len(file.Tables) != 1 || len(file.Findings)+len(file.Tables[0].Findings) > 0 {
			t.Fatalf("%s reads as %+v", path, file)
		}
		chain := file.Tables[0].Task.Chain
		if len(chain.Links) != 10 || chain.Required == nil {
			t.Errorf("%s has %d links and the requirement %v", path, len(chain.Links), chain.Required)
		}
		nominals[chain.Closing.Size.Nominal] = true
	}
	if len(nominals) != 3 {
		t.Errorf("closing nominals = %v, want three", nominals)
	}
}
