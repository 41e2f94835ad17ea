package journal

import (
	"database/sql"
	"time"

	"dimchain/cmd/internal/disk"
)

// Job is the kind of work that a record comes from.
type Job string

// The jobs. Only what was run counts in a monthly report.
const (
	Run     Job = "run"
	Convert Job = "convert"
)

// Shelf is the outputs of one job in one output folder.
type Shelf struct {
	Folder string // a key
	Job    Job
}

// Slot is a name on a shelf, given to one input for good, with what its outputs show.
type Slot struct {
	ID   int64
	Key  string
	Name string // relative to the folder, without suffixes

	Revision         int64 // 0 before anything is written
	SHA256, Settings string
	Modified         time.Time
	Brief            []byte
	Whole            bool
	Seal, Stamp      uint32 // checksums of the outputs' content, and of their sizes and times
	Workbook         uint32 // the checksum of the workbook as it was written
}

func (tx *Tx) slots(shelf Shelf, condition string, args ...any) (slots []Slot) {
	tx.each(`SELECT s.id, s.key, s.name, s.whole, s.seal, s.stamp, s.workbook, ifnull(r.id, 0), ifnull(r.sha256, ''),
			ifnull(r.settings, ''), ifnull(r.modified, 0), r.brief
		FROM slots s LEFT JOIN revisions r ON r.id = s.revision WHERE `+condition,
		append(args, shelf.Folder, shelf.Job), func(rows *sql.Rows) error {
			var s Slot
			var modified int64
			err := rows.Scan(&s.ID, &s.Key, &s.Name, &s.Whole, &s.Seal, &s.Stamp, &s.Workbook,
				&s.Revision, &s.SHA256, &s.Settings, &modified, &s.Brief)
			s.Modified = time.Unix(modified, 0)
			slots = append(slots, s)
			return err
		})
	return slots
}

func first(slots []Slot) (Slot, bool) {
	if len(slots) == 0 {
		return Slot{}, false
	}
	return slots[0], true
}

// SlotOf finds the slot that an input got when it wanted this name. The plus keeps SQLite from
// choosing the index by folder, which would make it scan the whole shelf.
func (tx *Tx) SlotOf(shelf Shelf, key, wanted string) (Slot, bool) {
	return first(tx.slots(shelf, "s.key = ? AND s.wanted = ? AND +s.folder = ? AND s.job = ?", key, wanted))
}

// Holder finds who has a name, in any letter case.
func (tx *Tx) Holder(shelf Shelf, name string) (Slot, bool) {
	return first(tx.slots(shelf, "s.folded = ? AND s.folder = ? AND s.job = ?", disk.Fold(name)))
}

// Claim gives a free name to an input.
func (tx *Tx) Claim(shelf Shelf, key, wanted, name string) Slot {
	id := tx.exec("INSERT INTO slots (folder, job, key, wanted, name, folded) VALUES (?, ?, ?, ?, ?, ?)",
		shelf.Folder, shelf.Job, key, wanted, name, disk.Fold(name))
	return Slot{ID: id, Key: key, Name: name}
}

// Free gives a slot's name up.
func (tx *Tx) Free(slot Slot) { tx.exec("DELETE FROM slots WHERE id = ?", slot.ID) }

// FreeAll gives up the names that an input has on the shelf, and lists them.
func (tx *Tx) FreeAll(shelf Shelf, key string) []Slot {
	slots := tx.slots(shelf, "s.key = ? AND +s.folder = ? AND s.job = ?", key)
	for _, slot := range slots {
		tx.Free(slot)
	}
	return slots
}

// Fill notes what a slot's outputs now show.
func (tx *Tx) Fill(slot Slot) {
	tx.exec("UPDATE slots SET revision = ?, whole = ?, seal = ?, stamp = ?, workbook = ? WHERE id = ?",
		slot.Revision, slot.Whole, slot.Seal, slot.Stamp, slot.Workbook, slot.ID)
}

// Digest gives what SetDigest stored for a summary or a register, or nothing.
func (j *Journal) Digest(folder, name string) (digest string, err error) {
	err = j.session(func(tx *Tx) {
		tx.one("SELECT digest FROM overviews WHERE folder = ? AND name = ?", []any{folder, name}, &digest)
	})
	return digest, err
}

// SetDigest notes what a summary or a register was made from.
func (tx *Tx) SetDigest(folder, name, digest string) {
	tx.exec("INSERT OR REPLACE INTO overviews VALUES (?, ?, ?)", folder, name, digest)
}
