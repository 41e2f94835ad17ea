package forms

import (
	"context"
	"slices"
	"strings"
	"testing"
	"time"
	"unicode/utf8"

	"dimchain/calc"
	"dimchain/reader"
	"dimchain/report/internal/doc"
	"dimchain/report/internal/part"
	"dimchain/report/locale"
)

// answers are what a user types: settings by term, and columns from the top with | between cells.
// A term stands for its spelling.
type answers map[reader.Term]string

const oneAgainstTwo = "closing|increasing|decreasing|decreasing"

var filledBlanks = map[string]answers{
	"chain":   {"size": "1 ±0,5|50 ±0,1|30h9|19 +0,1/0", "direction": oneAgainstTwo, "law": "|uniform", "description": "Gap|Housing"},
	"columns": {"nominal": "1|50|30|19", "upper": "0.5|0.1|0", "lower": "-0.5|0|-0.1", "direction": oneAgainstTwo, "general_tolerance": "IT12"},
	"service": {
		"size": "1 ±0,5|50 ±0,1|30h9|19 +0,1/0", "direction": oneAgainstTwo, "material": "|сталь|steel", "expansion": "|||23 ± 1",
		"drift": "|0|0|-0,000001", "temperature_range": "-40…+120", "life": "10 лет", "probability": "0.99", "safety": "1.1",
	},
	"allocation":   {"size": "1 ±0,5|50 ?|30 ?|19 0/-0,1", "direction": oneAgainstTwo, "surface": "|hole|shaft", "role": "||balancing", "way": "one_grade"},
	"cost":         {"size": "1 ±0,1|50 ?|49 ?", "direction": "closing|increasing|decreasing"},
	"fitting":      {"size": "1 +0,05/0|50 ±0,1|30h9|19 +0,1/0", "direction": oneAgainstTwo, "role": "|||fitted"},
	"shims":        {"size": "1 +0,1/0|50 ±0,1|47h9|2 0/-0,02", "direction": oneAgainstTwo, "role": "|||adjusted"},
	"selective":    {"size": "0 +0,019/+0,013|25 +0,012/0|25 -0,004/-0,016", "direction": "closing|increasing|decreasing"},
	"measurements": {"size": "1 ±0,5|50 ±0,1|49 ±0,1", "direction": "closing|increasing|decreasing"},
	"formula":      {"size": "30 ±0,1|40 ±0,1", "formula": "sqrt(А1^2 + A2^2)", "required_min": "49.5"},
	"planar":       {"size": "50 ±0,5|30 ±0,1|40 ±0,1", "angle": "|0|60 ±0,1"},
	"shift":        {"size": "20 ±0,5|50 ±0,1|30h9|Ø5H12/4,8h11", "direction": "closing|increasing|decreasing"},
	"linkage":      {"size": "40 ±0,05|100 ±0,05|70 ±0,05|100 ±0,05", "angular_velocity": "2", "crank_angle": "60", "rocker_error": "1"},
	"speeds":       {"actual_speed": "100.5|126|159|200", "standard_speed": "100|125|160|200", "gear_group": "1|2|3|4"},
}

// fill types the answers into the first sheet, and checks that a word is on its cell's list.
func fill(t *testing.T, d doc.Document, language string, given answers) {
	t.Helper()
	s, rows := sheet{Writer: part.Writer{Printer: locale.For(language)}}, d.Patches[0].Rows
	typeIn := func(cell *doc.Cell, text string) {
		if cell.Choices != nil && text != "" {
			if text = s.spell(reader.Term(text)); !slices.Contains(cell.Choices, text) {
				t.Errorf("%q is not among %v", text, cell.Choices)
			}
		}
		*cell = typedIn(text)
	}
	for term, text := range given {
		suffix := map[reader.Term]string{reader.ColGearGroup: "1"}[term]
		found := false
		for i, row := range rows {
			j := slices.IndexFunc(row, func(c doc.Cell) bool { return c.Role == doc.Header && c.Text.String() == s.label(term, suffix) })
			if found = j >= 0; found && len(row) == 2 {
				typeIn(&row[1], text)
			} else if found {
				for k, text := range strings.Split(text, "|") {
					typeIn(&rows[i+1+k][j], text)
				}
			}
			if found {
				break
			}
		}
		if !found {
			t.Errorf("no place for %s", term)
		}
	}
}

func fillSecondSheet(kind string, rows [][]doc.Cell) {
	w := part.Writer{Printer: locale.For("en")}
	for i, row := range rows[1:] {
		if kind == "cost" && i < 12 {
			link, tolerance := 1+i/6, 0.03*float64(1+i%6)
			row[0], row[1], row[2] = part.Words("A"+w.Int(link)), w.Exact(tolerance), w.Exact(1+0.1*float64(link)/tolerance)
		} else if kind == "measurements" && i < 30 {
			row[0], row[2] = w.Day(time.Date(2026, 11, i+1, 0, 0, 0, 0, time.UTC)), w.Exact(50+0.01*float64(i*7%5-2))
		}
	}
}

func TestFilledBlankSolvesWithoutAWarning(t *testing.T) {
	for _, kind := range Kinds() {
		for _, language := range languages {
			t.Run(kind+" "+language, func(t *testing.T) {
				d, _ := Blank(locale.For(language), kind)
				fill(t, d, language, filledBlanks[kind])
				if d.Patches[1].Input {
					fillSecondSheet(kind, d.Patches[1].Rows)
				}
				file := reread(t, d)
				if stray := findings(file, reader.Error, reader.Warning); stray != nil || len(file.Tables) != 1 || file.Language != language {
					t.Fatalf("%d tables in %q, findings %v", len(file.Tables), file.Language, stray)
				}
				if name := file.Tables[0].Name; name != d.Patches[0].Sheet {
					t.Errorf("the instructions named the chain: %q", name)
				}
				outcomes, err := calc.SolveAll(context.Background(), file.Tasks(), calc.Options{})
				if err != nil {
					t.Fatal(err)
				}
				checkSolved(t, kind, outcomes[0])
				checkRoundTrip(t, file)
			})
		}
	}
}

func TestBlanksAreFullyWorded(t *testing.T) {
	const longestHint, longestLine = 255, 130
	for _, language := range languages {
		p := locale.For(language)
		for _, kind := range Kinds() {
			d, _ := Blank(p, kind)
			all := []string{p.T("kind-" + kind)}
			for _, patch := range d.Patches {
				for _, cell := range slices.Concat(patch.Rows...) {
					all = append(all, patch.Sheet, cell.Text.String(), cell.Hint)
					if utf8.RuneCountInString(cell.Hint) > longestHint || utf8.RuneCountInString(cell.Text.String()) > longestLine {
						t.Errorf("%s: too long: %s%s", kind, cell.Text, cell.Hint)
					}
				}
			}
			if i := slices.IndexFunc(all, func(text string) bool { return strings.ContainsAny(text, "⟦{") }); i >= 0 {
				t.Errorf("%s: %s", kind, all[i])
			}
		}
	}
}

func TestSizeCellsOfABlankAreText(t *testing.T) {
	d, _ := Blank(locale.For("en"), "chain")
	if cell := cellAt(t, d, "Size", "A7"); cell.Role != doc.Typed || cell.Hint == "" {
		t.Errorf("Excel would make a date of 12-0,5 in %+v", cell)
	}
	if _, known := Blank(locale.For("en"), "nonesuch"); known {
		t.Error("an unknown kind gave a blank")
	}
}

// checkSolved expects the calculation that the blank is for.
func checkSolved(t *testing.T, kind string, o calc.Outcome) {
	t.Helper()
	if o.Fault != nil || slices.ContainsFunc(o.Notices, func(n calc.Notice) bool { return !n.Minor }) {
		t.Fatalf("fault %v, notices %+v", o.Fault, o.Notices)
	}
	r := o.Chain
	if r == nil {
		r = &calc.Result{Chain: &calc.Chain{}}
	}
	done, special := map[string]bool{
		"service": r.Operating != nil, "allocation": r.Allocation != nil, "cost": len(r.Costs) == 2, "fitting": r.Fitting != nil,
		"shims": r.Shims != nil, "selective": r.Groups != nil, "measurements": r.Measured != nil, "formula": r.Chain.Formula != "",
		"linkage": o.Linkage != nil, "speeds": o.Series != nil,
	}[kind]
	if special && !done || !special && r.Verdict != calc.Pass {
		t.Errorf("got %+v", o)
	}
}

func TestUnfilledBlankIsNotSolved(t *testing.T) {
	for _, kind := range Kinds() {
		d, _ := Blank(locale.For("ru"), kind)
		file := reread(t, d)
		outcomes, _ := calc.SolveAll(context.Background(), file.Tasks(), calc.Options{})
		if len(outcomes) != 1 || outcomes[0].Fault == nil && !file.Tables[0].Broken() || findings(file, reader.Warning) != nil {
			t.Errorf("%s: findings %v, outcomes %+v", kind, findings(file, reader.Error, reader.Warning), outcomes)
		}
	}
}
