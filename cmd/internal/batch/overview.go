package batch

import (
	"cmp"
	"crypto/sha256"
	"fmt"
	"os"
	"slices"
	"time"

	"dimchain/cmd/internal/journal"
	"dimchain/cmd/internal/source"
	"dimchain/report"
	"dimchain/report/record"
)

// Overview writes the summary of a run or the register of a conversion, unless the one in the
// folder was made from the same records. It gives the paths of the files.
func (s *Session) Overview(briefs []record.File) ([]string, error) {
	base, compose := "summary", report.Summary
	if s.Job == journal.Convert {
		base, compose = "register", report.Register
	}
	base = s.freeName(base)
	content := sha256.New()
	for _, brief := range briefs {
		brief.Cached = false
		content.Write(encode(brief))
	}
	// The files' own sizes and times are in the digest, so it fails once they are deleted or replaced.
	state := func() string {
		state := fmt.Sprintf("%s %x", s.settings, content.Sum(nil))
		for _, path := range s.documentPaths(base) {
			if info, err := os.Stat(path); err == nil {
				state += fmt.Sprintf(" %d %d", info.Size(), info.ModTime().UnixNano())
			}
		}
		return state
	}
	if known, err := s.journal.Digest(s.shelf.Folder, base); err == nil && known == state() && !s.Force {
		return s.documentPaths(base), nil
	}
	paths, err := s.publish(base, func() *report.Document { return compose(briefs, s.style()) })
	if err != nil {
		return paths, err
	}
	return paths, s.journalFault(s.journal.Update(func(tx *journal.Tx) { tx.SetDigest(s.shelf.Folder, base, state()) }))
}

// Monthly writes the quality report for the month that holds the day. For a month without
// files it does so only if evenEmpty is set.
func (s *Session) Monthly(day time.Time, evenEmpty bool) (month record.Month, err error) {
	history, err := s.journal.History()
	if err != nil {
		return month, s.journalFault(err)
	}
	outputs, err := s.publish(s.freeName(monthlyName(day)), func() (document *report.Document) {
		month, document = report.Monthly(day, history, s.style())
		if month.Files == 0 && !evenEmpty {
			return nil
		}
		return document
	})
	month.Outputs = outputs
	return month, err
}

// MonthlyDue reports whether the month that holds the day lacks a report made after its end.
func (s *Session) MonthlyDue(day time.Time) bool {
	end := time.Date(day.Year(), day.Month()+1, 1, 0, 0, 0, 0, day.Location())
	return slices.ContainsFunc(s.documentPaths(s.freeName(monthlyName(day))), func(path string) bool {
		info, err := os.Stat(path)
		return err != nil || info.ModTime().Before(end)
	})
}

// LastMonth gives the first day of the last full month.
func LastMonth(now time.Time) time.Time {
	return time.Date(now.Year(), now.Month()-1, 1, 0, 0, 0, 0, time.Local)
}

func monthlyName(day time.Time) string { return "monthly-" + day.Format("2006-01") }

// freeName steps aside from a user's own file that happens to be named as our overview is.
func (s *Session) freeName(base string) string {
	for name, n := base, 2; ; name, n = fmt.Sprintf("%s (%d)", base, n), n+1 {
		taken := slices.ContainsFunc(s.documentFormats(), func(format Format) bool {
			file := name + "." + string(format)
			info, err := os.Stat(s.folder.Path(file))
			return s.isInput(file) || err == nil && info.Mode().IsRegular() && info.Size() > 0 && source.Foreign(s.folder.Path(file))
		})
		if !taken {
			return name
		}
	}
}

func (s *Session) documentPaths(base string) (paths []string) {
	for _, format := range s.documentFormats() {
		paths = append(paths, s.folder.Path(base+"."+string(format)))
	}
	return paths
}

// publish writes a document in each format that it can, and gives the first fault.
func (s *Session) publish(base string, compose func() *report.Document) (paths []string, err error) {
	defer rescue(&err)
	paths = []string{}
	document := compose()
	if document == nil {
		return paths, nil
	}
	for _, format := range s.documentFormats() {
		name := base + "." + string(format)
		data, fault := rendererOf(document)(format)
		if fault == nil {
			fault = s.put(name, data, s.printer())
		}
		if fault != nil {
			err = cmp.Or(err, writeFault(s.folder.Path(name), fault))
			continue
		}
		paths = append(paths, s.folder.Path(name))
	}
	return paths, err
}
