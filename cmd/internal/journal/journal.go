// Package journal keeps, in SQLite, every revision of every input and which outputs are whose.
package journal

import (
	"database/sql"
	"errors"
	"net/url"
	"os"
	"path/filepath"
	"runtime"
	"strings"
	"sync"

	"modernc.org/sqlite"
	sqlite3 "modernc.org/sqlite/lib"

	"dimchain/cmd/internal/disk"
	"dimchain/report/locale"
)

// Journal is an open journal. It is safe for concurrent use.
type Journal struct {
	db   *sql.DB
	base string // the journal's folder, which keys are relative to

	// mu is held for a query or a whole transaction: the journal has one connection.
	mu       sync.Mutex
	prepared map[string]*sql.Stmt
}

// Open opens the journal, creating it or bringing its schema up to date.
func Open(path string) (*Journal, error) {
	path = disk.Real(path)
	if err := os.MkdirAll(filepath.Dir(path), 0o777); err != nil {
		return nil, err
	}
	db, err := sql.Open("sqlite", address(path))
	if err != nil {
		return nil, err
	}
	db.SetMaxOpenConns(1)
	j := &Journal{db: db, base: filepath.Dir(path), prepared: map[string]*sql.Stmt{}}
	if err := j.migrate(migrations); err != nil {
		return nil, errors.Join(err, j.Close())
	}
	return j, nil
}

// address is a URI, since the driver cuts a plain path at "?". Its authority is empty even for
// \\server\share, as SQLite demands. The rollback journal stays: WAL needs memory shared between
// the processes, which machines on a network share do not have.
func address(path string) string {
	slashed := filepath.ToSlash(path)
	if !strings.HasPrefix(slashed, "/") {
		slashed = "/" + slashed
	}
	return "file://" + (&url.URL{Path: slashed}).EscapedPath() + "?_pragma=busy_timeout(30000)"
}

// Close closes the journal.
func (j *Journal) Close() error { return j.db.Close() }

// Key identifies a file or folder, given as disk.Real gives it. It is relative to the journal, so
// that it holds when a share is mounted elsewhere or a whole tree is moved.
func (j *Journal) Key(path string) string {
	if rel, err := filepath.Rel(j.base, path); err == nil {
		path = rel
	}
	if runtime.GOOS == "windows" {
		path = strings.ToLower(path)
	}
	return filepath.ToSlash(path)
}

// Gone reports whether the file that had the key is surely no longer there.
func (j *Journal) Gone(key string) bool {
	path := filepath.FromSlash(key)
	if !filepath.IsAbs(path) {
		path = filepath.Join(j.base, path)
	}
	_, err := os.Lstat(path)
	return errors.Is(err, os.ErrNotExist)
}

// Tx is a transaction. Its first error sticks and undoes it all, so its methods return none.
type Tx struct {
	j   *Journal
	err error
}

// Update runs change as one transaction. It takes the write lock at once: two processes that both
// began by reading would otherwise fail instead of waiting their turn.
func (j *Journal) Update(change func(*Tx)) error {
	return j.session(func(tx *Tx) {
		tx.exec("BEGIN IMMEDIATE")
		if tx.err != nil {
			return
		}
		change(tx)
		if tx.exec("COMMIT"); tx.err != nil {
			_, _ = j.db.Exec("ROLLBACK") // fails where SQLite has rolled back by itself, as on a full disk
		}
	})
}

func (j *Journal) session(use func(*Tx)) error {
	j.mu.Lock()
	defer j.mu.Unlock()
	tx := Tx{j: j}
	use(&tx)
	return tx.err
}

func (tx *Tx) statement(query string) *sql.Stmt {
	if tx.err == nil && tx.j.prepared[query] == nil {
		tx.j.prepared[query], tx.err = tx.j.db.Prepare(query)
	}
	return tx.j.prepared[query]
}

// exec gives the id of the row that it inserted, if it did.
func (tx *Tx) exec(query string, args ...any) (id int64) {
	statement := tx.statement(query)
	if tx.err != nil {
		return 0
	}
	var result sql.Result
	if result, tx.err = statement.Exec(args...); tx.err == nil {
		id, tx.err = result.LastInsertId()
	}
	return id
}

// each calls scan for every row, which must not use the journal.
func (tx *Tx) each(query string, args []any, scan func(*sql.Rows) error) {
	statement := tx.statement(query)
	if tx.err != nil {
		return
	}
	var rows *sql.Rows
	if rows, tx.err = statement.Query(args...); tx.err != nil {
		return
	}
	for tx.err == nil && rows.Next() {
		tx.err = scan(rows)
	}
	tx.err = errors.Join(tx.err, rows.Err(), rows.Close())
}

// one reads the only row of a query. Where there is none, the variables keep their values.
func (tx *Tx) one(query string, args []any, into ...any) {
	tx.each(query, args, func(rows *sql.Rows) error { return rows.Scan(into...) })
}

// Reason words a fault of the journal, with its remedy where there is one.
func Reason(p *locale.Printer, err error) string {
	if errors.Is(err, ErrNewer) {
		return p.T("cli-reason-journal-newer")
	}
	if errors.Is(err, ErrForeign) {
		return p.T("cli-reason-journal-damaged")
	}
	if fault, ok := errors.AsType[*sqlite.Error](err); ok {
		switch fault.Code() & 0xff { // the low byte is the primary code
		case sqlite3.SQLITE_CORRUPT, sqlite3.SQLITE_NOTADB:
			return p.T("cli-reason-journal-damaged")
		case sqlite3.SQLITE_FULL:
			err = disk.ErrFull
		case sqlite3.SQLITE_BUSY:
			err = disk.ErrInUse
		case sqlite3.SQLITE_READONLY, sqlite3.SQLITE_CANTOPEN:
			err = os.ErrPermission
		}
	}
	return disk.Reason(p, err)
}
