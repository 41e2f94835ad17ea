package journal

import (
	"database/sql"
	"encoding/json"
	"time"

	"dimchain/report/record"
)

// Entry is a result to be stored.
type Entry struct {
	Job                   Job
	Key, SHA256, Settings string
	Modified, Recorded    time.Time
	Brief, Record         []byte // JSON of record.File
}

// SameMonth reports whether two times of modification put a file into the same monthly report.
func SameMonth(a, b time.Time) bool {
	const month = "2006-01"
	return a.Local().Format(month) == b.Local().Format(month)
}

// Add stores a result and gives its id. Work done over again on the same content takes the place
// of its first result instead of making a revision.
func (tx *Tx) Add(e Entry) (id int64) {
	var sha, settings string
	var modified int64
	tx.one("SELECT id, sha256, settings, modified FROM revisions WHERE key = ? AND job = ? ORDER BY id DESC LIMIT 1",
		[]any{e.Key, e.Job}, &id, &sha, &settings, &modified)
	if id != 0 && sha == e.SHA256 && settings == e.Settings && SameMonth(time.Unix(modified, 0), e.Modified) {
		tx.exec("UPDATE revisions SET brief = ?, record = ? WHERE id = ?", string(e.Brief), string(e.Record), id)
		return id
	}
	return tx.exec("INSERT INTO revisions (job, key, sha256, settings, modified, recorded, brief, record) VALUES (?, ?, ?, ?, ?, ?, ?, ?)",
		e.Job, e.Key, e.SHA256, e.Settings, e.Modified.Unix(), e.Recorded.Unix(), string(e.Brief), string(e.Record))
}

// Record gives the full JSON of a revision.
func (j *Journal) Record(id int64) (data []byte, err error) {
	err = j.session(func(tx *Tx) { tx.one("SELECT record FROM revisions WHERE id = ?", []any{id}, &data) })
	return data, err
}

// Previous gives the last revision of a file that had other content, or nil.
func (j *Journal) Previous(key, sha256 string) (*record.Revision, error) {
	found, err := j.revisions(`SELECT key, modified, recorded, record FROM revisions
		WHERE key = ? AND job = ? AND sha256 NOT IN (?, '') ORDER BY id DESC LIMIT 1`, key, Run, sha256)
	if len(found) == 0 {
		return nil, err
	}
	return &found[0], err
}

// History gives all that was run, in brief, oldest first.
func (j *Journal) History() ([]record.Revision, error) {
	return j.revisions("SELECT key, modified, recorded, brief FROM revisions WHERE job = ? ORDER BY id", Run)
}

func (j *Journal) revisions(query string, args ...any) (found []record.Revision, err error) {
	err = j.session(func(tx *Tx) {
		tx.each(query, args, func(rows *sql.Rows) error {
			var r record.Revision
			var modified, recorded int64
			var data sql.RawBytes
			if err := rows.Scan(&r.Key, &modified, &recorded, &data); err != nil {
				return err
			}
			if err := json.Unmarshal(data, &r.File); err != nil {
				return err
			}
			r.Modified, r.Recorded = time.Unix(modified, 0), time.Unix(recorded, 0)
			found = append(found, r)
			return nil
		})
	})
	return found, err
}

// FormerKey finds the key that a file had before it was renamed or moved: the file is new to the
// journal, and one whose last content was the same is gone. It is empty for any other file.
func (j *Journal) FormerKey(job Job, key, sha256 string) (string, error) {
	// The limit keeps a folder of identical copies from costing the square of their number.
	const query = `SELECT key FROM (SELECT id, key FROM revisions WHERE sha256 = ?1 AND job = ?2 ORDER BY id DESC LIMIT 8) r
		WHERE id = (SELECT max(id) FROM revisions WHERE key = r.key AND job = ?2)
		AND NOT EXISTS (SELECT 1 FROM revisions WHERE key = ?3 AND job = ?2)`
	var twins []string
	err := j.session(func(tx *Tx) {
		tx.each(query, []any{sha256, job, key}, func(rows *sql.Rows) error {
			twins = append(twins, "")
			return rows.Scan(&twins[len(twins)-1])
		})
	})
	for _, twin := range twins {
		if err == nil && j.Gone(twin) {
			return twin, nil
		}
	}
	return "", err
}

// Rename hands a file's history to its new key, so that its chains are not counted twice.
func (tx *Tx) Rename(job Job, from, to string) {
	tx.exec("UPDATE revisions SET key = ? WHERE key = ? AND job = ?", to, from, job)
}
