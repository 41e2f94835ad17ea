package batch

import (
	"path/filepath"
	"testing"

	"dimchain/cmd/internal/journal"
)

func TestConvertingAgainKeepsAFilledInWorkbook(t *testing.T) {
	settings := inFreshFolder(t, "a.csv")
	settings.Job, settings.Force = journal.Convert, true
	run(t, settings, "a.csv")
	untouched := run(t, settings, "a.csv")[0]
	write(t, "out/a.clean.xlsx", "filled in")
	edited := run(t, settings, "a.csv")[0]
	kept, _ := filepath.Glob("out/a.clean.edited-*.xlsx")
	if codes(untouched) != "" || codes(edited) != "edits-kept " || len(kept) != 1 || read(kept[0]) != "filled in" {
		t.Errorf("diagnostics %q and %q, copies %v", codes(untouched), codes(edited), kept)
	}
}
