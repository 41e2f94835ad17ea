package report

import (
	"testing"

	"dimchain/reader"
)

func TestBlankOfEveryKindRenders(t *testing.T) {
	for _, kind := range BlankKinds() {
		if data, err := Blank(kind, Style{Language: "en"}).XLSX(); err != nil || reader.Read(data, nil).Language != "en" {
			t.Errorf("%s: no English table, error %v", kind, err)
		}
	}
	if Blank("nonesuch", Style{}) != nil {
		t.Error("an unknown kind gave a blank")
	}
}

func TestConvertedKeepsTheLanguageOfItsTables(t *testing.T) {
	convert := func(text string) *Document {
		return Converted(Input{Path: "a.csv", Data: []byte(text), File: reader.Read([]byte(text), nil)}, Style{Fallback: "en"})
	}
	data, err := convert("Звено;Размер;Тип звена\nА1;20±0,1;+\nА2;8±0,1;-\n").XLSX()
	if again := reader.Read(data, nil); err != nil || again.Language != "ru" || len(again.Tables) != 1 {
		t.Errorf("got %+v, error %v", again, err)
	}
	if convert("Nothing but prose.\n") != nil {
		t.Error("a file with no table was converted")
	}
}
