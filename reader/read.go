package reader

import "dimchain/calc"

// MaxFileBytes is the largest input that is read.
const MaxFileBytes = 100 << 20

// Vocabulary is the spellings of headers, settings and words. A nil *Vocabulary is the built-in one.
type Vocabulary struct{}

// ParseVocabulary adds a plant's own spellings, given as a TOML file, to the built-in ones.
func ParseVocabulary(data []byte) (*Vocabulary, error) { return nil, nil }

// Read never fails: what goes wrong is a finding.
func Read(data []byte, vocabulary *Vocabulary) *File { return &File{} }

// Spelling is how we write the term in the language "ru" or "en", without a unit.
func (t Term) Spelling(language string) string { return string(t) }

// Designation is a size such as 25K7, or a fit such as 25H7/g6, in millimetres.
type Designation struct {
	Size  calc.Size // the hole of a fit
	Class string
	// Mate is the shaft of a fit, nil for a single size.
	Mate      *calc.Size
	MateClass string
	Findings  []Finding // one of severity Error where the text cannot be read
}

// ParseDesignation reads a size or a fit as typed on a command line.
func ParseDesignation(text string) Designation { return Designation{} }
