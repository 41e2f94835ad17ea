package reader

import (
	"bytes"
	_ "embed"
	"errors"
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"
	"sync"

	"github.com/BurntSushi/toml"
)

//go:embed vocabulary.toml
var vocabularyFile []byte

// Vocabulary is the spellings of headers, settings and words. A nil *Vocabulary is the built-in one.
type Vocabulary struct {
	columns, settings, words lexicon
	fillers                  map[string]bool
}

type spellings struct {
	RU, EN []string
}

type vocabularyData struct {
	Fillers                  []string
	Columns, Settings, Words map[Term]spellings
}

// builtInData panics on a bad file: it is embedded, so any test of the package finds it.
var builtInData = sync.OnceValue(func() vocabularyData {
	var data vocabularyData
	if err := toml.Unmarshal(vocabularyFile, &data); err != nil {
		panic(err)
	}
	return data
})

var builtIn = sync.OnceValue(newVocabulary)

func newVocabulary() *Vocabulary {
	data := builtInData()
	v := &Vocabulary{fillers: map[string]bool{}}
	for _, filler := range data.Fillers {
		v.fillers[keyOf(filler)] = true
	}
	for _, section := range v.sections() {
		for _, term := range slices.Sorted(maps.Keys(section.builtIn)) {
			// A cost table's tolerance is spelled like any other; the cost beside it tells them apart.
			if term != ColCostTolerance {
				section.add(term, slices.Concat(section.builtIn[term].RU, section.builtIn[term].EN))
			}
		}
		slices.Sort(section.starts)
	}
	return v
}

type section struct {
	*lexicon
	name    string
	builtIn map[Term]spellings
}

func (v *Vocabulary) sections() []section {
	data := builtInData()
	return []section{{&v.columns, "columns", data.Columns}, {&v.settings, "settings", data.Settings}, {&v.words, "words", data.Words}}
}

// VocabularyError says what is wrong with a plant's vocabulary, as a finding that can be worded in any language.
type VocabularyError struct {
	Finding
}

func (e *VocabularyError) Error() string { return fmt.Sprint(e.Code, "/", e.Variant, " ", e.Texts) }

func vocabularyFault(topic string, details ...detail) error {
	var n findings
	n.fail(topic, details...)
	return &VocabularyError{n.list[0]}
}

func syntaxFault(err error) error {
	line := 1
	if fault, ok := errors.AsType[toml.ParseError](err); ok {
		line = fault.Position.Line
	}
	return vocabularyFault("bad-vocabulary/syntax", text("line", strconv.Itoa(line)))
}

// ParseVocabulary adds a plant's own spellings, given as a TOML file, to the built-in ones:
//
//	[columns]
//	nominal = ["Размер по КД"]
//	[words]
//	increasing = ["прямое"]
//
// Where a plant's spelling is also a built-in one of another term, the plant's meaning wins.
// The error is a *VocabularyError.
func ParseVocabulary(data []byte) (*Vocabulary, error) {
	var own map[string]map[Term]spellingList
	if err := toml.Unmarshal(bytes.TrimPrefix(data, []byte("\ufeff")), &own); err != nil {
		return nil, syntaxFault(err)
	}
	v := newVocabulary()
	for _, section := range v.sections() {
		if err := section.extend(own[section.name]); err != nil {
			return nil, err
		}
		delete(own, section.name)
	}
	if len(own) > 0 {
		return nil, vocabularyFault("bad-vocabulary/section", quote("section", slices.Sorted(maps.Keys(own))[0]))
	}
	return v, nil
}

func (s section) extend(own map[Term]spellingList) error {
	meanings := map[string]Term{}
	for _, term := range slices.Sorted(maps.Keys(own)) {
		if _, known := s.builtIn[term]; !known {
			keys := fmt.Sprint(slices.Sorted(maps.Keys(s.builtIn)))
			return vocabularyFault("bad-vocabulary/key", quote("key", string(term)), text("section", s.name), text("keys", strings.ReplaceAll(strings.Trim(keys, "[]"), " ", ", ")))
		}
		for _, spelling := range own[term] {
			name, _ := splitUnit(spelling)
			key := keyOf(name)
			if key == "" {
				return vocabularyFault("bad-vocabulary/empty", text("key", string(term)), text("section", s.name))
			}
			if other, taken := meanings[key]; taken && other != term {
				return vocabularyFault("bad-vocabulary/twice", quote("text", spelling), text("first", string(other)), text("key", string(term)))
			}
			meanings[key] = term
			delete(s.exact, key)
			if term == ColCostTolerance {
				s.add(ColTolerance, []string{name})
			} else {
				s.add(term, []string{name})
			}
		}
	}
	slices.Sort(s.starts)
	return nil
}

// spellingList is one spelling, a list of them, or lists by language as in the built-in file.
type spellingList []string

// UnmarshalTOML implements toml.Unmarshaler.
func (l *spellingList) UnmarshalTOML(value any) error {
	var items []any
	switch value := value.(type) {
	case string:
		*l = append(*l, value)
	case []any:
		items = value
	case map[string]any:
		items = slices.Collect(maps.Values(value))
	default:
		return fmt.Errorf("%v is not a spelling in quotes", value)
	}
	for _, item := range items {
		if err := l.UnmarshalTOML(item); err != nil {
			return err
		}
	}
	return nil
}

// Spelling is how we write the term in the language "ru" or "en", without a unit.
func (t Term) Spelling(language string) string {
	data := builtInData()
	for _, section := range []map[Term]spellings{data.Columns, data.Settings, data.Words} {
		if s, ok := section[t]; ok {
			if language == "ru" && len(s.RU) > 0 {
				return s.RU[0]
			}
			return s.EN[0]
		}
	}
	return string(t)
}
