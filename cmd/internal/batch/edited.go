package batch

import (
	"hash/crc32"
	"os"
	"path"
	"slices"
	"strings"

	"dimchain/cmd/internal/disk"
	"dimchain/cmd/internal/journal"
	"dimchain/reader"
	"dimchain/report/locale"
	"dimchain/report/record"
)

// keepEdits saves a clean workbook that somebody has changed, before it is made anew. It has cells
// marked to be filled in, and converting the archive again must not undo that work.
func (d *delivery) keepEdits(name string) error {
	if d.Job != journal.Convert || d.slot.Workbook == 0 {
		return nil
	}
	data, err := os.ReadFile(d.folder.Path(name))
	if os.IsNotExist(err) || err == nil && (len(data) == 0 || crc32.ChecksumIEEE(data) == d.slot.Workbook) {
		return nil
	}
	if err != nil {
		return err
	}
	kept := strings.TrimSuffix(name, path.Ext(name)) + ".edited-" + disk.Tag(string(data)) + path.Ext(name)
	if err := d.folder.Write(kept, data); err != nil {
		return err
	}
	finding := reader.Finding{Code: "edits-kept", Texts: map[string]string{"file": path.Base(name), "kept": path.Base(kept)}}
	d.rec.Diagnostics = append(slices.Clip(d.rec.Diagnostics), record.Diagnostic{
		Severity: reader.Warning, Code: finding.Code, Cells: []string{}, Message: locale.For(d.rec.Language).Finding(finding),
	})
	return nil
}
