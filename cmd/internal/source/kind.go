package source

import (
	"archive/zip"
	"bytes"
	"io"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
)

// Reach says which files of a folder are taken. A file that is named outright always is.
type Reach int

// Each reach includes the one before it.
const (
	Tables     Reach = iota // what may hold a table
	Documents               // also PDF and scans, whose owners must be told what to do
	Everything              // for a register, which lists every file
)

var (
	tableTypes = []string{
		".xlsx", ".xlsm", ".xltx", ".xltm", ".xlsb", ".xls", ".xlt", ".ods", ".ots", ".docx", ".docm", ".doc",
		".rtf", ".odt", ".html", ".htm", ".csv", ".tsv", ".tab", ".txt", ".md",
	}
	scanTypes      = []string{".pdf", ".djvu", ".jpg", ".jpeg", ".png", ".tif", ".tiff", ".bmp", ".gif"}
	temporaryTypes = []string{".tmp", ".temp", ".part", ".partial", ".filepart", ".crdownload", ".swp", ".lock", ".lck"}
	// Programs and their settings lie beside tables often, and nobody needs telling what they are.
	programTypes = []string{".exe", ".dll", ".bat", ".cmd", ".lnk", ".go", ".toml", ".log"}
	systemNames  = []string{"thumbs.db", "desktop.ini", "$recycle.bin", "system volume information", "__macosx", "lost+found"}

	// Excel saves into a file named with eight hexadecimal digits, and then renames it.
	excelScratch = regexp.MustCompile(`^[0-9a-f]{8}$`)
	overviewName = regexp.MustCompile(`^((summary|register|monthly-\d{4}-\d\d)( \(\d+\))?)\.(xlsx|pdf)$`)
)

// ignored is true of lock, temporary, hidden and system files, which are nobody's work.
func ignored(name string, folder bool) bool {
	name = strings.ToLower(name)
	if strings.HasPrefix(name, ".") || slices.Contains(systemNames, name) {
		return true
	}
	return !folder && (strings.HasPrefix(name, "~$") || strings.HasSuffix(name, "~") || strings.HasPrefix(name, JournalName) ||
		slices.Contains(temporaryTypes, filepath.Ext(name)) || excelScratch.MatchString(name))
}

func (r Reach) takes(name string) bool {
	name = strings.ToLower(name)
	ext := filepath.Ext(name)
	switch {
	case r == Everything:
		return true
	case name == "readme.md", name == "readme.txt":
		return false
	default:
		return slices.Contains(tableTypes, ext) || r == Documents && slices.Contains(scanTypes, ext)
	}
}

// The names that we write. They stand here because a walk must know them to pass them over.
const (
	JournalName = "dimchain.db"
	ReportMark  = ".report"
	CleanMark   = ".clean"
	// NoticeSuffix ends the name of the note left beside a report that could not be replaced.
	NoticeSuffix = ".OUTDATED.txt"
)

// isOutput tells our own files from inputs. An annotated workbook copied out from among the
// reports is an input again, and a clean workbook is one for all but another conversion.
func (r Reach) isOutput(path string, amongOutputs bool) bool {
	name := filepath.Base(path)
	ext := filepath.Ext(name)
	stem := strings.TrimSuffix(path, ext)
	switch mark := filepath.Ext(stem); {
	case strings.HasSuffix(name, NoticeSuffix):
		return true
	case mark == ReportMark && ext == ".xlsx", mark == CleanMark && ext == ".xlsx" && r == Everything:
		return amongOutputs || exists(stem+".json")
	case mark == ReportMark, mark == CleanMark:
		return ext == ".pdf" || ext == ".json"
	default:
		return overviewName.MatchString(name) && !Foreign(path)
	}
}

func exists(path string) bool {
	_, err := os.Lstat(path)
	return err == nil
}

// Foreign reports whether a workbook or a PDF does not name dimchain as its maker, which tells a
// user's "summary.xlsx" from ours. One that cannot be opened is not known to be foreign.
func Foreign(path string) bool {
	const maker = "dimchain"
	data, err := os.ReadFile(path)
	if err != nil {
		return false
	}
	if filepath.Ext(path) == ".pdf" {
		utf16 := strings.Join(strings.Split(maker, ""), "\x00")
		return !bytes.Contains(data, []byte(maker)) && !bytes.Contains(data, []byte(utf16))
	}
	book, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	return err != nil || !slices.ContainsFunc([]string{"docProps/core.xml", "docProps/app.xml"}, func(name string) bool {
		part, err := book.Open(name)
		if err != nil {
			return false
		}
		defer part.Close()
		properties, _ := io.ReadAll(io.LimitReader(part, 1<<16))
		return bytes.Contains(properties, []byte(">"+maker))
	})
}
