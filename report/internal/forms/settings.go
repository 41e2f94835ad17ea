package forms

import (
	"math"
	"slices"
	"strings"

	"dimchain/calc"
	"dimchain/reader"
	"dimchain/reader/grid"
	"dimchain/report/internal/doc"
	"dimchain/report/internal/part"
	"dimchain/report/locale"
)

// values are settings as they were understood. An empty cell is a setting without a value.
type values map[reader.Term]doc.Cell

// settingOrder lists the settings that we write in our own spelling and units.
var settingOrder = []reader.Term{
	reader.SetChainName, reader.SetProduct, reader.SetDrawing, reader.SetShop, reader.SetAuthor, reader.SetChecker, reader.SetDate,
	reader.SetFormula, reader.SetMin, reader.SetMax, reader.SetMethod, reader.SetWay, reader.SetProbability, reader.SetRisk, reader.SetT,
	reader.SetGeneralTolerance, reader.SetTemperature, reader.SetLife, reader.SetP, reader.SetK, reader.SetSafety,
	reader.SetTechnological, reader.SetThermal, reader.SetAgeing,
	reader.SetMechanism, reader.SetOmega, reader.SetCrankAngle, reader.SetRockerError, reader.SetSpeedTolerance,
}

func (c *conversion) typed(term reader.Term) (reader.Setting, bool) {
	i := slices.IndexFunc(c.table.Settings, func(s reader.Setting) bool { return s.Term == term })
	if i < 0 {
		return reader.Setting{}, false
	}
	return c.table.Settings[i], true
}

func (c *conversion) chainSettings(chain *calc.Chain) values {
	service := chain.Service
	v := values{
		reader.SetFormula:       part.Words(chain.Formula),
		reader.SetMethod:        c.word(methodWords[chain.Method]),
		reader.SetWay:           c.word(wayWords[chain.Way]),
		reader.SetLife:          c.optional(service.Hours),
		reader.SetP:             c.optional(service.P),
		reader.SetK:             c.optional(service.K),
		reader.SetSafety:        c.optional(service.Safety),
		reader.SetTechnological: c.spread(service.Technological, 1, true),
		reader.SetThermal:       c.spread(service.Thermal, 1, true),
		reader.SetAgeing:        c.spread(service.Ageing, 1, true),
	}
	if t := service.Temperature; t != nil {
		v[reader.SetTemperature] = part.Words(locale.Signed(c.digits(t.Min)) + "…" + locale.Signed(c.digits(t.Max)))
	}
	if chain.T != 0 {
		term, value := c.risk(chain.T)
		v[term] = value
	}
	closingGivesIt := chain.Closing != nil && chain.Closing.Size != nil && chain.Closing.Size.Tolerance() > 0
	if required := chain.Required; required != nil && !closingGivesIt {
		for term, limit := range map[reader.Term]float64{reader.SetMin: required.Min, reader.SetMax: required.Max} {
			if !math.IsInf(limit, 0) {
				v[term] = c.number(limit)
			}
		}
	}
	return v
}

// risk gives t in the form that the original gave it in.
func (c *conversion) risk(t float64) (reader.Term, doc.Cell) {
	const whole = 1e13
	probability := math.Round(whole*math.Erf(t/math.Sqrt2)) / whole
	if _, given := c.typed(reader.SetProbability); given {
		return reader.SetProbability, c.number(probability)
	}
	if _, given := c.typed(reader.SetRisk); given {
		return reader.SetRisk, c.number(math.Round(whole*(1-probability)) * 100 / whole)
	}
	return reader.SetT, c.number(t)
}

type settingRow struct {
	name  string
	value doc.Cell
}

// settingRows gives what was understood in our own spelling, and the rest as it was typed, so that
// the reader says the same of it again. It is called once the rows have shown their findings.
func (c *conversion) settingRows(v values, loose []reader.Finding) []settingRow {
	title := c.table.Title
	for term, text := range map[reader.Term]string{
		reader.SetChainName: c.table.Name, reader.SetProduct: title.Product, reader.SetDrawing: title.Drawing,
		reader.SetShop: title.Shop, reader.SetAuthor: title.Author, reader.SetChecker: title.Checker,
	} {
		v[term] = part.Words(text)
	}
	if !title.Date.IsZero() {
		v[reader.SetDate] = c.Day(title.Date)
	}
	var rows []settingRow
	for _, term := range settingOrder {
		typed, given := c.typed(term)
		value := v[term]
		name := c.label(term, "")
		if value.Text == nil && given {
			name, value = typed.Name, part.Words(typed.Text)
		}
		if given && c.markSetting(typed, &value) {
			name = c.label(term, "")
		}
		if value.Text != nil {
			rows = append(rows, settingRow{name, c.entry(term, value)})
		}
	}
	for _, typed := range c.table.Settings {
		if typed.Term != reader.SetComment && !slices.Contains(settingOrder, typed.Term) {
			rows = append(rows, settingRow{typed.Name, c.entry(typed.Term, part.Words(typed.Text))})
		}
	}
	misspelt, lost := c.misspeltSettings(loose)
	return append(append(rows, misspelt...), c.comment(append(c.left(reader.Warning), lost...))...)
}

// markSetting shows the findings about a setting, and reports whether its value is to be typed anew.
func (c *conversion) markSetting(typed reader.Setting, value *doc.Cell) (anew bool) {
	var messages []string
	for _, d := range c.byCell[sourceCell{typed.Sheet, typed.At}] {
		d.unshown--
		value.Tone, messages = graver(value.Tone, tones[d.Severity]), append(messages, c.Finding(d.Finding))
	}
	if anew = value.Tone == doc.Bad; anew {
		*value = c.toFill()
	}
	value.Hint = strings.Join(messages, " ")
	return anew
}

// misspeltSettings carries over the names that nearly match a setting, each with the cell beside it.
func (c *conversion) misspeltSettings(loose []reader.Finding) (rows []settingRow, others []reader.Finding) {
	for _, f := range loose {
		name, found := c.sources[f.Sheet].At(f.Cells[0])
		value, beside := c.sources[f.Sheet].At(grid.Address{Row: f.Cells[0].Row, Col: f.Cells[0].Col + 1})
		if f.Code != "unknown-setting" || !found || !beside {
			others = append(others, f)
			continue
		}
		cell := c.copyOf(value)
		cell.Tone, cell.Hint = doc.Caution, c.Finding(f)
		rows = append(rows, settingRow{name.Text, cell})
	}
	return rows, others
}

// comment is the original's, followed by the places of the warnings that no cell here stands for:
// a skipped row, say. Every report on the converted workbook prints it.
func (c *conversion) comment(lost []reader.Finding) []settingRow {
	const mostPlaces = 3
	typed, _ := c.typed(reader.SetComment)
	value := part.Words(typed.Text)
	var places []string
	for _, f := range lost {
		if len(f.Cells) > 0 && len(places) < mostPlaces {
			places = append(places, place(c.Writer, f))
		}
	}
	if len(places) > 0 {
		pointer := c.T("converted-lost", "file", c.file, "places", strings.Join(places, "; "))
		value = doc.Cell{Text: doc.Plain(strings.TrimSpace(typed.Text + " " + pointer)), Tone: doc.Caution}
	}
	if value.Text == nil {
		return nil
	}
	value.Role = doc.Body
	return []settingRow{{c.label(reader.SetComment, ""), value}}
}

func (c *conversion) writeSettings(rows []settingRow) {
	for _, r := range rows {
		c.setting(r.name, r.value)
	}
}
