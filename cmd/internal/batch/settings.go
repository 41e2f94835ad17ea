package batch

import (
	"cmp"
	"context"
	"crypto/sha256"
	"fmt"
	"os/exec"
	"slices"
	"time"

	"dimchain/cmd/internal/journal"
	"dimchain/cmd/internal/source"
	"dimchain/reader"
	"dimchain/report"
	"dimchain/report/locale"
)

// Format is a kind of output, spelt as its extension.
type Format string

// The formats.
const (
	XLSX Format = "xlsx"
	PDF  Format = "pdf"
	JSON Format = "json"
)

// Formats lists them in the order of writing: JSON is last, as it tells how the others went.
var Formats = []Format{XLSX, PDF, JSON}

// Settings say what is made of the inputs, and where.
type Settings struct {
	Job     journal.Job
	Output  string // the folder, as the user gave it
	Journal string
	Formats []Format // in the order of Formats

	Style      report.Style       // without Now
	Clock      func() time.Time   `json:"-"`
	Vocabulary *reader.Vocabulary `json:"-"`
	Trials     int
	Seed       uint64
	// Extra holds whatever else changes the outputs, such as the build of the program.
	Extra []byte

	// Worker gives a process that calls Work. Without it, heavy files are solved in this one.
	Worker func(context.Context) *exec.Cmd `json:"-"`
	// A worker makes the template and the vocabulary from these.
	TemplatePath   string
	VocabularyText []byte

	Jobs  int  // files at a time, and cores in all
	Force bool // redo unchanged files
	Full  bool // give each result's JSON line
	// Live is for a folder that people are working in: a file that vanishes or is held by its
	// writer is put off rather than reported, and a renamed file takes its reports along.
	Live bool
	// Aside, where set, takes the heavy files.
	Aside *Aside `json:"-"`
}

// fingerprint differs between settings that give different outputs for one input.
func (s Settings) fingerprint() string {
	sum := sha256.Sum256(fmt.Appendf(nil, "%q %q %q %q %d %d %q %q %q", s.Formats, s.Style.Version, s.Style.Language, s.Style.Fallback,
		s.Trials, s.Seed, s.Style.Template.Fingerprint(), s.VocabularyText, s.Extra))
	return fmt.Sprintf("%x", sum[:12])
}

func (s Settings) style() report.Style {
	style := s.Style
	style.Now = s.Clock()
	return style
}

// printer speaks the language of what has no table to take one from.
func (s Settings) printer() *locale.Printer {
	return locale.For(cmp.Or(s.Style.Language, s.Style.Fallback))
}

// outputName gives the name of one output of a slot.
func (s Settings) outputName(slot string, format Format) string {
	if s.Job == journal.Convert {
		return slot + source.CleanMark + "." + string(format)
	}
	return slot + source.ReportMark + "." + string(format)
}

// wants reports whether each input gets an output of this format.
func (s Settings) wants(format Format) bool {
	return slices.Contains(s.Formats, format) && (format != PDF || s.Job == journal.Run)
}

// documentFormats are the chosen formats that a document can take.
func (s Settings) documentFormats() []Format {
	return slices.DeleteFunc(slices.Clone(s.Formats), func(f Format) bool { return f == JSON })
}

// workers shares the cores between files and Monte Carlo. A long simulation gets them all, or
// the last file of a batch would run on one core while the others stood idle.
func (s Settings) workers(files int) int {
	const longSimulation = 2_000_000
	if s.Trials >= longSimulation {
		return s.Jobs
	}
	return max(1, s.Jobs/max(1, files))
}
