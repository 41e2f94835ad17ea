package batch

import (
	"encoding/json"
	"os"
	"path"

	"dimchain/cmd/internal/journal"
	"dimchain/report/record"
)

// cached gives the stored result of a file whose content, settings and outputs are as the journal
// has them. Content is judged by its hash alone: copying keeps a file's time, and shares round it.
func (s *Session) cached(j job) (Result, bool) {
	if s.Force || !j.slot.Whole || j.slot.SHA256 != j.sha256 || j.slot.Settings != s.settings {
		return Result{}, false
	}
	result := Result{Input: j.file}
	if json.Unmarshal(j.slot.Brief, &result.Brief) != nil || !s.intact(result.Brief.Outputs, j.slot.Seal) {
		return Result{}, false
	}
	result.Brief.File = j.file.Title
	redated := !journal.SameMonth(j.slot.Modified, j.modified)
	if s.Full || redated {
		var rec record.File
		line, err := s.journal.Record(j.slot.Revision)
		if err != nil || json.Unmarshal(line, &rec) != nil {
			return Result{}, false
		}
		if redated {
			result.store = s.storer(j, result.Brief, line, true, j.slot.Seal)
		}
		rec.Cached = true
		full, _ := s.result(j.file, rec, result.Brief.Outputs)
		result.Line = full.Line
	}
	result.Brief.Cached = true
	return result, true
}

// intact reports whether the outputs are the ones that were journalled. A run that was killed
// before its commit may have left those of another revision.
func (s *Session) intact(outputs []string, want uint32) bool {
	var seal uint32
	for _, name := range outputs {
		if path.Ext(name) == "."+string(XLSX) {
			if info, err := os.Stat(s.folder.Path(name)); err != nil || info.Size() == 0 {
				return false
			}
			continue
		}
		data, err := os.ReadFile(s.folder.Path(name))
		if err != nil {
			return false
		}
		seal = sealed(seal, PDF, data)
	}
	return seal == want
}
