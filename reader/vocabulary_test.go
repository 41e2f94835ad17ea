package reader

import (
	"slices"
	"strings"
	"testing"
)

func TestEverySpellingReadsBack(t *testing.T) {
	v := glossary{builtIn(), map[string][]word{}}
	for _, section := range v.sections() {
		for term, s := range section.builtIn {
			for _, spelling := range slices.Concat(s.RU, s.EN) {
				for _, text := range []string{spelling, strings.ToUpper(spelling)} {
					got := v.match(section.lexicon, text)
					if section.name == "words" {
						got = match{term: v.word(text, term)}
					}
					if !got.is(term) && term != ColCostTolerance {
						t.Errorf("%q of %s reads as %+v", text, term, got)
					}
				}
			}
		}
	}
}

func TestEveryTermHasItsSpellings(t *testing.T) {
	for _, term := range declared(t, `Term += "(\w+)"`) {
		if Term(term).Spelling("en") == term && !slices.Contains(builtInData().Words[Term(term)].EN, term) {
			t.Errorf("%s is not in the vocabulary", term)
		}
	}
	if ru, en := ColUpper.Spelling("ru"), ColUpper.Spelling("en"); ru != "Верхнее отклонение" || en != "Upper deviation" {
		t.Errorf("got %q and %q", ru, en)
	}
}

func TestPlantSpellings(t *testing.T) {
	v, err := ParseVocabulary([]byte("\ufeff[columns]\nnominal = ['По КД, мм']\nupper = 'Прибавка'\nlower.ru = ['Допуск']\n[words]\nincreasing = ['прямое']\n[settings]\nt = ['Квантиль']"))
	if err != nil {
		t.Fatal(err)
	}
	const sketch = "Квантиль|2\nЗвено|по кд|Прибавка|Допуск|Знак\nA1|50|0.2|0|Прямое\nA2|49|0|-0.1|-"
	if file := readBook(book(sketch), v); chains(file) != pair || said(file) != "" || file.Tasks()[0].Chain.T != 2 {
		t.Errorf("got %s and %q", chains(file), said(file))
	}
	if chains(read(sketch)) == pair {
		t.Error("the plant's spellings reached the built-in vocabulary")
	}
}

func TestBadVocabularies(t *testing.T) {
	for data, want := range map[string]string{
		"[columns":                           "syntax map[line:1]",
		"[colums]\nid = ['x']":               "section map[section:colums]",
		"[columns]\nnominl = ['x']":          "key map[key:nominl",
		"[columns]\nid = [' ']":              "empty map[key:id",
		"[columns]\nid = 5":                  "syntax map[line:2]",
		"[columns]\nid = 'x'\nsize = ['X.']": "twice map[first:id key:size",
	} {
		if _, err := ParseVocabulary([]byte(data)); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q gives %v, want %q", data, err, want)
		}
	}
}
