package report

import (
	"os"
	"path/filepath"
	"slices"
	"testing"

	"dimchain/report/record"
)

// The workbooks in testdata were written from the film sensor sample by a release, and are never
// made again. A release that changes how they are stored adds its own.
func TestWorkbooksOfEveryReleaseRunAgain(t *testing.T) {
	paths, _ := filepath.Glob("testdata/*.xlsx")
	if len(paths) == 0 {
		t.Fatal("no stored workbooks")
	}
	for _, path := range paths {
		data, err := os.ReadFile(path)
		if err != nil {
			t.Fatal(err)
		}
		result, book := annotated(t, data)
		if len(result.Tables) != 1 || len(result.Chains) != 1 || result.Chains[0].WorstCase.Limits != (record.Limits{Min: 0.89, Max: 1.38}) {
			t.Errorf("%s gives %+v", path, result.Tables)
		}
		if sheets := book.GetSheetList(); slices.Contains(sheets, "Выводы") || !slices.Contains(sheets, "Conclusions") {
			t.Errorf("%s has the sheets %v, want the Russian report replaced by the English one", path, sheets)
		}
	}
}
