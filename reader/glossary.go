package reader

import (
	"slices"
	"strings"

	"dimchain/reader/internal/notation"
)

// glossary is a vocabulary during one reading. It remembers the words of the texts that it has
// met, as the cells of a column repeat.
type glossary struct {
	*Vocabulary
	memory map[string][]word
}

func (v glossary) split(text string) []word {
	if len(text) > longestName {
		return nil
	}
	words, known := v.memory[text]
	if !known {
		if len(v.memory) == mostRemembered {
			clear(v.memory)
		}
		words = splitWords(notation.Normal(text))
		v.memory[text] = words
	}
	return words
}

// word gives the one of the terms that a cell spells, perhaps twice: "вал (охватываемый)".
func (v glossary) word(text string, among ...Term) (found Term) {
	for words := v.split(text); len(words) > 0; {
		term, n := v.words.leading(words, among)
		switch {
		case n == 0 && v.fillers[words[0].key]:
			n = 1
		case n == 0 && slices.Contains(v.words.exact[words[0].key], wordAside):
			n = 1
		case n == 0, found != "" && term != found:
			return ""
		default:
			found = term
		}
		words = words[n:]
	}
	return found
}

// firstWord gives the one of the terms that a text starts with.
func (v glossary) firstWord(text string, among ...Term) Term {
	term, _ := v.words.leading(v.split(text), among)
	return term
}

// remarked is word for a text that may end with a remark in brackets: "ум. (компенсатор)".
func (v glossary) remarked(text string, among ...Term) Term {
	if found := v.word(text, among...); found != "" {
		return found
	}
	main, remark, _ := strings.Cut(text, "(")
	found := v.word(main, among...)
	if other := v.word(remark, among...); other != "" && other != found {
		return ""
	}
	return found
}
