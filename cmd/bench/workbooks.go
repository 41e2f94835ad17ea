package main

import (
	"fmt"
	"math/rand/v2"
	"os"
	"path/filepath"

	"github.com/xuri/excelize/v2"

	"dimchain/reader"
)

// generate writes distinct workbooks of one chain each. Half of the links are uniform, and the
// requirement is such that some chains hold and some need remedies.
func generate(folder string, files, links int) error {
	if err := os.MkdirAll(folder, 0o755); err != nil {
		return err
	}
	for n := range files {
		if err := writeChain(filepath.Join(folder, fmt.Sprintf("chain-%06d.xlsx", n)), uint64(n), links); err != nil {
			return err
		}
	}
	return nil
}

func writeChain(path string, seed uint64, links int) error {
	const sheet, firstRow = "Sheet1", 3
	book := excelize.NewFile()
	defer book.Close()
	word := func(term reader.Term) string { return term.Spelling("ru") }
	header := []string{word(reader.ColID), word(reader.ColNominal), word(reader.ColUpper), word(reader.ColLower), word(reader.ColRatio), word(reader.ColLaw)}
	if err := book.SetSheetRow(sheet, "A1", &header); err != nil {
		return err
	}
	write := func(row int, id, law string, figures ...float64) error {
		for cell, text := range map[string]string{"A": id, "F": law} {
			if err := book.SetCellStr(sheet, fmt.Sprint(cell, row), text); err != nil {
				return err
			}
		}
		return book.SetSheetRow(sheet, fmt.Sprint("B", row), &figures)
	}
	rng := rand.New(rand.NewPCG(seed, 0))
	var closing float64
	for i := range links {
		nominal, ratio, law := float64(5+rng.IntN(56)), 1.0, word(reader.WordNormal)
		if i%2 == 1 {
			ratio, law = -1, word(reader.WordUniform)
		} else {
			nominal += 60
		}
		closing += ratio * nominal
		if err := write(firstRow+i, fmt.Sprint("А", i+1), law, nominal, float64(rng.IntN(81))/1000, -float64(10+rng.IntN(71))/1000, ratio); err != nil {
			return err
		}
	}
	if err := write(firstRow-1, "А0", "", closing, 0.3, -0.3); err != nil {
		return err
	}
	return book.SaveAs(path)
}
