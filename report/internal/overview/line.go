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
	"dimchain/report/internal/part"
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

// output finds the file's output with the extension.
func (l line) output(extension string) string {
	for _, output := range l.file.Outputs {
		if path.Ext(output) == extension {
			return output
		}
	}
	return ""
}

// fileCell names the file and leads to the first of the outputs that it has.
func (l line) fileCell(extensions ...string) doc.Cell {
	cell := part.Words(l.file.File)
	for _, extension := range extensions {
		cell.Link = cmp.Or(cell.Link, l.output(extension))
	}
	return cell
}

// placeCell is fileCell with the table's name on a second line.
func (l line) placeCell(extensions ...string) doc.Cell {
	cell := l.fileCell(extensions...)
	if l.table.Name != "" {
		cell.Text = doc.Plain(l.file.File + "\n" + l.table.Name)
	}
	return cell
}

func (l line) outputCell(extension string) doc.Cell {
	link := l.output(extension)
	if link == "" {
		return doc.Cell{}
	}
	return doc.Cell{Text: doc.Plain(strings.ToUpper(extension[1:])), Link: link}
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
