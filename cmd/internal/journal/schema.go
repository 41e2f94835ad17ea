package journal

import (
	"errors"
	"fmt"
)

// Reasons to leave a database untouched.
var (
	ErrNewer   = errors.New("the journal was written by a newer version")
	ErrForeign = errors.New("the database is not a journal")
)

// applicationID is "DimC" in the database's header.
const applicationID = 0x44696d43

// migrations[n] turns schema n into schema n+1. A released one never changes: add another.
var migrations = []string{`
CREATE TABLE revisions (
	id       INTEGER PRIMARY KEY,
	job      TEXT NOT NULL,    -- run or convert
	key      TEXT NOT NULL,    -- the input's path from the journal's folder
	sha256   TEXT NOT NULL,    -- empty for a file that could not be opened
	settings TEXT NOT NULL,    -- a digest of the options and the program's version
	modified INTEGER NOT NULL, -- Unix time
	recorded INTEGER NOT NULL,
	brief    TEXT NOT NULL,    -- JSON without the details, with outputs relative to their folder
	record   TEXT NOT NULL     -- JSON in full; last, so that reading the others skips its pages
);
CREATE INDEX revisions_by_key ON revisions (key, job);
CREATE INDEX revisions_by_hash ON revisions (sha256, job);

CREATE TABLE slots (
	id       INTEGER PRIMARY KEY,
	folder   TEXT NOT NULL,    -- the output folder's path from the journal's
	job      TEXT NOT NULL,
	key      TEXT NOT NULL,
	wanted   TEXT NOT NULL,    -- the name that the outputs would have if it were free
	name     TEXT NOT NULL,
	folded   TEXT NOT NULL,    -- the name in one case
	revision INTEGER,          -- what the outputs show
	whole    INTEGER NOT NULL DEFAULT 0, -- all of them were written
	seal     INTEGER NOT NULL DEFAULT 0, -- a checksum of their content
	stamp    INTEGER NOT NULL DEFAULT 0, -- and one of their sizes and times
	workbook INTEGER NOT NULL DEFAULT 0, -- a checksum of the workbook as it was written
	UNIQUE (folder, job, folded)
);
CREATE INDEX slots_by_key ON slots (key, wanted);

CREATE TABLE overviews (
	folder TEXT NOT NULL,
	name   TEXT NOT NULL,
	digest TEXT NOT NULL,
	PRIMARY KEY (folder, name)
) WITHOUT ROWID;
`}

func (j *Journal) migrate(steps []string) error {
	var version int
	look := func(tx *Tx) { version = tx.version(len(steps)) }
	if err := j.session(look); err != nil || version == len(steps) {
		return err
	}
	return j.Update(func(tx *Tx) {
		look(tx) // again, as another process may have been quicker
		for ; tx.err == nil && version < len(steps); version++ {
			stamp := fmt.Sprintf("; PRAGMA application_id = %d; PRAGMA user_version = %d", applicationID, version+1)
			_, tx.err = j.db.Exec(steps[version] + stamp)
		}
	})
}

func (tx *Tx) version(newest int) (version int) {
	var application, objects int
	tx.one(`SELECT user_version, application_id, (SELECT count(*) FROM sqlite_schema)
		FROM pragma_user_version, pragma_application_id`, nil, &version, &application, &objects)
	switch {
	case tx.err != nil:
	case version > newest:
		tx.err = ErrNewer
	case application != applicationID && (objects > 0 || version != 0):
		tx.err = ErrForeign
	}
	return version
}
