package batch

import (
	"crypto/sha256"
	"encoding/hex"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"dimchain/cmd/internal/disk"
	"dimchain/cmd/internal/journal"
	"dimchain/cmd/internal/source"
)

// assign gives every input the name of its outputs. That is committed before any output is
// written, so a name stays with its input through a kill and through later runs.
func (s *Session) assign(files []source.File) ([]journal.Slot, error) {
	for _, file := range files {
		if disk.Within(file.Real, s.root) {
			s.inputs[disk.Fold(file.Real)] = true
		}
	}
	slots := make([]journal.Slot, len(files))
	err := s.journal.Update(func(tx *journal.Tx) {
		for i, file := range files {
			if file.Err == nil {
				slots[i] = s.slotFor(tx, file)
			}
		}
	})
	return slots, s.journalFault(err)
}

func (s *Session) slotFor(tx *journal.Tx, file source.File) journal.Slot {
	key, wanted := s.journal.Key(file.Real), mirror(file.Name, "")
	if slot, found := tx.SlotOf(s.shelf, key, wanted); found {
		if !s.coversInput(slot.Name) {
			return slot
		}
		tx.Free(slot)
	}
	for name, attempt := wanted, 0; ; attempt++ {
		holder, held := tx.Holder(s.shelf, name)
		if !s.coversInput(name) && (!held || s.succeeds(file, key, holder)) {
			if held {
				tx.Free(holder)
			}
			slot := tx.Claim(s.shelf, key, wanted, name)
			slot.SHA256, slot.Workbook = holder.SHA256, holder.Workbook // of the outputs that lie there
			return slot
		}
		name = mirror(file.Name, distinction(file, key, holder.Key, attempt))
	}
}

func (s *Session) coversInput(name string) bool {
	return slices.ContainsFunc(Formats, func(f Format) bool { return s.isInput(s.outputName(name, f)) })
}

// succeeds reports whether a file may take over the name of one that is gone: it is that file
// moved, or saved in another format, or there is no report to lose.
func (s *Session) succeeds(file source.File, key string, holder journal.Slot) bool {
	if !s.journal.Gone(holder.Key) {
		return false
	}
	hasOutputs := slices.ContainsFunc(Formats, func(f Format) bool {
		_, err := os.Lstat(s.folder.Path(s.outputName(holder.Name, f)))
		return err == nil
	})
	if !hasOutputs || path.Dir(holder.Key) == path.Dir(key) {
		return true
	}
	data, _, err := file.Read()
	return err == nil && digest(data) == holder.SHA256
}

// distinction is what to add to a name that is taken, the most telling mark first.
func distinction(file source.File, key, rival string, attempt int) string {
	ext := path.Ext(file.Name)
	switch {
	case attempt == 0 && !strings.EqualFold(ext, path.Ext(rival)):
		return ext
	case attempt <= 1 && path.Dir(key) != path.Dir(rival):
		return " (" + filepath.Base(filepath.Dir(file.Real)) + ")"
	default:
		return " (" + disk.Tag(key+strconv.Itoa(attempt)) + ")"
	}
}

// mirror turns an input's name into that of its outputs, with mark in place of the extension.
func mirror(name, mark string) string {
	parts := strings.Split(strings.TrimSuffix(name, path.Ext(name)), "/")
	parts[len(parts)-1] += mark
	for i, part := range parts {
		parts[i] = disk.SafeName(part)
	}
	return strings.Join(parts, "/")
}

func digest(data []byte) string {
	sum := sha256.Sum256(data)
	return hex.EncodeToString(sum[:])
}
