package main

import (
	"math"
	"strings"
	"unicode/utf8"

	"gonum.org/v1/gonum/floats"
)

// widthOf allows for Cyrillic letters being wider than the digits that columns are measured in.
func widthOf(text string) float64 { return float64(utf8.RuneCountInString(text)*8/7 + 3) }

// widthsOf fits each column to its cells, and to the longest word of its header and the settings' names.
func widthsOf(settings, table [][]string) []float64 {
	const narrowest, widest = 11, 48
	widths := make([]float64, len(table[0]))
	for c, header := range table[0] {
		widths[c] = narrowest
		for word := range strings.FieldsSeq(header) {
			widths[c] = max(widths[c], widthOf(word)+1)
		}
	}
	for _, row := range table[1:] {
		for c, text := range row {
			widths[c] = max(widths[c], min(widthOf(script.ReplaceAllStringFunc(text, unmarked)), widest))
		}
	}
	for _, setting := range settings {
		for word := range strings.FieldsSeq(setting[0]) {
			widths[0] = max(widths[0], widthOf(word)+6)
		}
	}
	if settings != nil { // leave the comment a line of decent length
		const comment = 64
		spare := max(0, comment-floats.Sum(widths[1:])) / float64(len(widths)-1)
		for c := 1; c < len(widths); c++ {
			widths[c] += math.Floor(spare)
		}
	}
	return widths
}

func unmarked(run string) string { return strings.Trim(run, "^_{}") }

// lines is how many a text wraps into. A spreadsheet does not fit merged rows by itself.
func lines(text string, width float64) int {
	count, line := 1, ""
	for word := range strings.FieldsSeq(script.ReplaceAllStringFunc(text, unmarked)) {
		if line != "" && widthOf(line+word) > width {
			count, line = count+1, ""
		}
		line += word + " "
	}
	return count
}
