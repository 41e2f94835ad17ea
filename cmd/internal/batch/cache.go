package batch

import (
	"encoding/json"
	"fmt"
	"hash/crc32"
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
	if json.Unmarshal(j.slot.Brief, &result.Brief) != nil || !s.intact(result.Brief.Outputs, j.slot) {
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
			result.store = s.storer(j, result.Brief, line)
		}
		rec.Cached = true
		full, _ := s.result(j.file, rec, result.Brief.Outputs)
		result.Line = full.Line
	}
	result.Brief.Cached = true
	return result, true
}

// intact reports whether the outputs are the ones that were journalled: a run that was killed
// before its commit may have left those of another revision. They are read only where their sizes
// or times differ, as after the folder was copied.
func (s *Session) intact(outputs []string, slot journal.Slot) bool {
	stamp, present := s.stamp(outputs)
	if !present || stamp == slot.Stamp {
		return present
	}
	var seal uint32
	for _, name := range outputs {
		data, err := os.ReadFile(s.folder.Path(name))
		if err != nil {
			return false
		}
		seal = sealed(seal, name, data)
	}
	return seal == slot.Seal
}

// stamp sums up the outputs' sizes and times. One that a power cut left empty is not present.
func (s *Session) stamp(outputs []string) (stamp uint32, present bool) {
	for _, name := range outputs {
		info, err := os.Stat(s.folder.Path(name))
		if err != nil || info.Size() == 0 {
			return 0, false
		}
		stamp = sealed(stamp, name, fmt.Appendln(nil, info.Size(), info.ModTime().UnixNano()))
	}
	return stamp, true
}

// sealed adds to a checksum of outputs. Workbooks are left out: people edit them in place, and
// that must not make us write over the edit.
func sealed(sum uint32, name string, data []byte) uint32 {
	if path.Ext(name) == "."+string(XLSX) {
		return sum
	}
	return crc32.Update(sum, crc32.IEEETable, data)
}
