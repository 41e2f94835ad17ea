// Package overview builds the documents that span many files: the summary of a batch, the register
// of a conversion and the monthly quality report. They are made from records alone.
package overview

import (
	"cmp"
	"math"
	"path"
	"slices"
	"strings"

	"dimchain/calc"
	"dimchain/reader"
	"dimchain/report/internal/doc"
	"dimchain/report/record"
)

// worstFirst is the order of verdicts in lists.
var worstFirst = []calc.Verdict{
	record.Unsolved, calc.Fail, calc.PassCompensated, calc.PassProbabilistic, calc.Unchecked, calc.Pass,
}

// line is a row of a list: a table, or a file whose fault belongs to no table.
type line struct {
	file  *record.File
	table *record.Table
	// fault is the error that keeps the table or the file from being solved, where it is known.
	fault *record.Diagnostic
}

// wholeFile stands for the table in the line of a file.
var wholeFile = &record.Table{Verdict: record.Unsolved}

// linesOf gives at least one line, so that no file drops out of a list.
func linesOf(file *record.File) []line {
	var faults []*record.Diagnostic
	for i := range file.Diagnostics {
		if file.Diagnostics[i].Severity == reader.Error {
			faults = append(faults, &file.Diagnostics[i])
		}
	}
	lines := make([]line, len(file.Tables))
	explained := false
	for i := range file.Tables {
		table := &file.Tables[i]
		lines[i] = line{file: file, table: table}
		if table.Verdict != record.Unsolved {
			continue
		}
		explained = true
		at := slices.IndexFunc(faults, func(d *record.Diagnostic) bool {
			return d.Message == table.Headline && d.Sheet == table.Sheet
		})
		if at >= 0 {
			lines[i].fault, faults = faults[at], faults[at+1:]
		}
	}
	switch {
	case len(faults) > 0 && !explained:
		return append(lines, line{file, wholeFile, faults[0]})
	case len(lines) == 0:
		return []line{{file: file, table: wholeFile}}
	default:
		return lines
	}
}

func allLines(files []record.File) []line {
	lines := make([]line, 0, len(files))
	for i := range files {
		lines = append(lines, linesOf(&files[i])...)
	}
	return lines
}

// compareSeverity orders by verdict, then by the part of the requirement used, then by file name.
func compareSeverity(a, b line) int {
	return cmp.Or(
		cmp.Compare(slices.Index(worstFirst, a.table.Verdict), slices.Index(worstFirst, b.table.Verdict)),
		cmp.Compare(b.usage(), a.usage()),
		strings.Compare(a.file.File, b.file.File),
	)
}

// usage is infinite for a failing table that has no figure: JSON keeps an infinity, which is what
// a requirement of zero width gives, as null.
func (l line) usage() float64 {
	usage := float64(l.table.Usage)
	if math.IsNaN(usage) && l.table.Verdict == calc.Fail {
		return math.Inf(1)
	}
	return usage
}

func (l line) isFile() bool { return l.table == wholeFile }

// output gives the file's output of the first of the extensions that it has.
func (l line) output(extensions ...string) string {
	for _, extension := range extensions {
		if i := slices.IndexFunc(l.file.Outputs, func(output string) bool { return path.Ext(output) == extension }); i >= 0 {
			return l.file.Outputs[i]
		}
	}
	return ""
}

// placeCell names the file and, under it, the table, and leads to an output. It is for print.
func (l line) placeCell(extensions ...string) doc.Cell {
	return doc.Cell{Text: doc.Plain(strings.TrimSuffix(l.file.File+"\n"+l.table.Name, "\n")), Link: l.output(extensions...)}
}

// reportCell leads to an output from a workbook. It stands apart from the names, since LibreOffice
// cuts a long link off instead of wrapping it.
func (l line) reportCell(extensions ...string) doc.Cell {
	link := l.output(extensions...)
	return doc.Cell{Text: doc.Plain(strings.ToUpper(strings.TrimPrefix(path.Ext(link), "."))), Link: link}
}

// name is the table's name, or the file's where the format gives it none.
func (l line) name() string { return cmp.Or(l.table.Name, path.Base(l.file.File)) }

func (l line) warnings() int {
	n := 0
	for _, d := range l.file.Diagnostics {
		if d.Severity == reader.Warning {
			n++
		}
	}
	return n
}

// Language is that of most of the files, or empty where none has one.
func Language(files []record.File) string {
	votes := map[string]int{}
	for i := range files {
		if len(files[i].Tables) > 0 {
			votes[files[i].Language]++
		}
	}
	switch {
	case votes["en"] > votes["ru"]:
		return "en"
	case votes["ru"] > 0:
		return "ru"
	default:
		return ""
	}
}
