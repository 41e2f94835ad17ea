package batch

import (
	"bytes"
	"encoding/json"
	"errors"
	"hash/crc32"
	"path"
	"path/filepath"
	"slices"

	"dimchain/cmd/internal/disk"
	"dimchain/cmd/internal/journal"
	"dimchain/cmd/internal/source"
	"dimchain/reader"
	"dimchain/report"
	"dimchain/report/locale"
	"dimchain/report/record"
)

// delivery is the writing of one input's outputs.
type delivery struct {
	*Session
	job
	rec     record.File // gains a diagnostic for each output that fails
	written []string
	retry   bool
}

// deliver writes the outputs, and sees to it that none of an older revision passes for a new one.
func (s *Session) deliver(j job, rec record.File, render renderer) Result {
	d := delivery{Session: s, job: j, rec: rec}
	d.slot.Seal = 0
	for _, format := range Formats {
		name := s.outputName(j.slot.Name, format)
		wanted := render != nil && s.wants(format)
		stale := j.slot.SHA256 != "" && j.slot.SHA256 != j.sha256
		if format == XLSX && (wanted || stale) {
			if err := d.keepEdits(name); err != nil {
				d.fail(name, err)
				continue
			}
		}
		switch {
		case wanted:
			d.write(name, format, render)
		case stale:
			if err := s.folder.Remove(name); err != nil {
				d.fail(name, errors.Join(disk.ErrInUse, err))
			}
		}
	}
	result, line := s.result(j.file, d.rec, d.written)
	result.Retry = d.retry
	// The journal keeps what was calculated: a locked report is no fault of the chain.
	stored := result
	if len(d.rec.Diagnostics) > len(rec.Diagnostics) {
		stored, line = s.result(j.file, rec, d.written)
	}
	d.slot.Whole = !d.provisional
	result.store = s.storer(d.job, stored.Brief, line)
	return result
}

func (d *delivery) write(name string, format Format, render renderer) {
	var data []byte
	var err error
	if format == JSON {
		_, data = d.result(d.file, d.rec, append(slices.Clone(d.written), name))
	} else if data, err = render(format); err != nil {
		_ = d.folder.Remove(name) // the diagnostic says that there is no such report
		d.diagnose("output-not-rendered", name, err)
		return
	}
	if err := d.put(name, data, locale.For(d.rec.Language)); err != nil {
		if !disk.InUse(err) {
			_ = d.folder.Remove(name)
		}
		d.fail(name, err)
		return
	}
	d.written = append(d.written, name)
	d.slot.Seal = sealed(d.slot.Seal, name, data)
	if format == XLSX {
		d.slot.Workbook = crc32.ChecksumIEEE(data)
	}
}

// put writes an output. One that is open in another program gets a note beside it until it is
// replaced, for those who never see a terminal.
func (s *Session) put(name string, data []byte, p *locale.Printer) error {
	const byteOrderMark = "\ufeff" // or an old Notepad shows Cyrillic as noise
	err := s.folder.Write(name, data)
	if disk.InUse(err) {
		_ = s.folder.Write(name+source.NoticeSuffix, []byte(byteOrderMark+s.outputFault(p, "output-locked", name, err)+"\r\n"))
	} else {
		_ = s.folder.Remove(name + source.NoticeSuffix)
	}
	return err
}

func (s *Session) outputFault(p *locale.Printer, code, name string, err error) string {
	finding := failure(code, disk.Reason(p, err))
	finding.Texts["file"] = path.Base(name)
	if s.Live && disk.InUse(err) {
		finding.Variant = "live"
	}
	if errors.Is(err, errNoMemory) {
		finding.Variant = "memory"
	}
	return p.Finding(finding)
}

// fail reports an output that the disk would not take.
func (d *delivery) fail(name string, err error) {
	d.retry = true
	if disk.InUse(err) {
		d.diagnose("output-locked", name, err)
	} else {
		d.diagnose("output-failed", name, err)
	}
}

func (d *delivery) diagnose(code, name string, err error) {
	message := d.outputFault(locale.For(d.rec.Language), code, name, err)
	d.provisional = true
	d.rec.Diagnostics = append(slices.Clip(d.rec.Diagnostics), record.Diagnostic{Severity: reader.Error, Code: code, Cells: []string{}, Message: message})
	if d.rec.Status == record.OK {
		d.rec.Status = record.Partial
	}
}

// renderer gives a document as PDF or XLSX. It is nil where there is no document.
type renderer func(Format) ([]byte, error)

func rendererOf(document *report.Document) renderer {
	if document == nil {
		return nil
	}
	return func(format Format) (data []byte, err error) {
		defer rescue(&err)
		if format == PDF {
			return document.PDF()
		}
		return document.XLSX()
	}
}

// result completes a record with its outputs, and also gives it as a line of JSON.
func (s Settings) result(file source.File, rec record.File, outputs []string) (Result, []byte) {
	rec.File, rec.Outputs = file.Path, make([]string, len(outputs))
	for i, name := range outputs {
		rec.Outputs[i] = filepath.Join(s.Output, filepath.FromSlash(name))
	}
	line := encode(rec)
	result := Result{Input: file, Brief: rec.Brief()}
	result.Brief.File, result.Brief.Outputs = file.Title, outputs
	if s.Full {
		result.Line = line
	}
	return result, line
}

func encode(rec record.File) []byte {
	var line bytes.Buffer
	encoder := json.NewEncoder(&line)
	encoder.SetEscapeHTML(false)
	_ = encoder.Encode(rec) // a record has nothing that JSON cannot hold: see record.Number
	return line.Bytes()
}

// storer gives the change to the journal that goes with the outputs just written or checked.
func (s *Session) storer(j job, brief record.File, line []byte) func(*journal.Tx) {
	entry := journal.Entry{
		Job: s.Job, Key: j.slot.Key, SHA256: j.sha256, Settings: s.settings,
		Modified: j.modified, Recorded: s.Clock(), Brief: encode(brief), Record: line,
	}
	j.slot.Stamp, _ = s.stamp(brief.Outputs)
	return func(tx *journal.Tx) {
		if j.formerKey != "" {
			s.follow(tx, j.formerKey, j.slot.Key)
		}
		j.slot.Revision = tx.Add(entry)
		tx.Fill(j.slot)
	}
}

// follow moves a renamed file's history. In a live folder the reports under its old name go, as
// nothing would ever bring them up to date.
func (s *Session) follow(tx *journal.Tx, from, to string) {
	tx.Rename(s.Job, from, to)
	if !s.Live {
		return
	}
	for _, slot := range tx.FreeAll(s.shelf, from) {
		for _, format := range Formats {
			if name := s.outputName(slot.Name, format); !s.isInput(name) {
				_ = s.folder.Remove(name) // one that is open stays, and is still true of the file
			}
		}
		s.folder.Prune(path.Dir(slot.Name))
	}
}
