// Package record is the JSON form of results. It is what --json prints and what the journal
// stores, so keys are added and never renamed or removed.
package record

import (
	"math"
	"strconv"

	"dimchain/calc"
	"dimchain/reader"
)

// Schema is the version of the JSON.
const Schema = 1

// Status says how much of a file was solved.
type Status string

// The statuses.
const (
	OK      Status = "ok"
	Partial Status = "partial"
	Error   Status = "error"
)

// File is the result for one input.
type File struct {
	Schema      int          `json:"schema"`
	File        string       `json:"file"`
	SHA256      string       `json:"sha256,omitempty"`
	Language    string       `json:"language"`
	Status      Status       `json:"status"`
	Cached      bool         `json:"cached"`
	Outputs     []string     `json:"outputs"`
	Diagnostics []Diagnostic `json:"diagnostics"`
	// Tables has a line for every table of any kind, solved or not.
	Tables      []Table       `json:"tables"`
	Chains      []Chain       `json:"chains"`
	Linkages    []Linkage     `json:"linkages,omitempty"`
	SpeedSeries []SpeedSeries `json:"speed_series,omitempty"`
	// Changes says what differs from the last revision of the file.
	Changes []string `json:"changes,omitempty"`
}

// Brief keeps what summaries, registers and monthly reports need, so that a large batch stays
// small in memory.
func (f File) Brief() File {
	f.Chains, f.Linkages, f.SpeedSeries, f.Changes = nil, nil, nil, nil
	return f
}

// Diagnostic is a finding in words.
type Diagnostic struct {
	Severity reader.Severity `json:"severity"`
	Code     string          `json:"code"`
	Sheet    string          `json:"sheet"`
	Cells    []string        `json:"cells"`
	Message  string          `json:"message"`
}

// Unsolved stands in Table.Verdict for a table that could not be read or solved.
const Unsolved calc.Verdict = "error"

// Table is one chain, linkage or speed series in the terms that they all share.
type Table struct {
	Name    string       `json:"name"`
	Sheet   string       `json:"sheet"`
	Kind    string       `json:"kind"` // chain, linkage or speed_series
	Verdict calc.Verdict `json:"verdict"`

	Product string `json:"product,omitempty"`
	Drawing string `json:"drawing,omitempty"`
	Shop    string `json:"shop,omitempty"`
	Date    string `json:"date,omitempty"` // 2006-01-02

	Unit     string  `json:"unit,omitempty"` // a calc.Unit, or "%"
	Required *Limits `json:"required,omitempty"`
	Computed *Limits `json:"computed,omitempty"` // the field that decided the verdict
	// Usage is the part of the requirement that Computed takes: above 1 it fails. It ranks tables
	// with one verdict.
	Usage     Number  `json:"usage,omitempty"`
	RejectPPM *Number `json:"reject_ppm,omitempty"`
	// Blame names the links or gears that contribute most, largest first.
	Blame []Blame `json:"blame,omitempty"`
	// Headline is the main conclusion, or for an unsolved table its first error.
	Headline string `json:"headline"`

	Audit  *Audit            `json:"audit,omitempty"`
	Months []MonthCapability `json:"months,omitempty"`
}

// Blame is a link's share of the closing link's spread.
type Blame struct {
	ID          string `json:"id"`
	Description string `json:"description,omitempty"`
	Share       Number `json:"share"`
}

// MonthCapability is the capability of one link from the measurements dated in one month.
type MonthCapability struct {
	Month string `json:"month"` // 2006-01; empty for measurements without dates
	Capability
}

// Number is a figure that is written without binary noise, and as null where it is not finite.
type Number float64

// MarshalJSON keeps 12 significant digits.
func (n Number) MarshalJSON() ([]byte, error) {
	x := float64(n)
	if math.IsNaN(x) || math.IsInf(x, 0) {
		return []byte("null"), nil
	}
	if x == 0 {
		return []byte("0"), nil
	}
	return strconv.AppendFloat(nil, x, 'g', 12, 64), nil
}

// UnmarshalJSON reads null as NaN.
func (n *Number) UnmarshalJSON(data []byte) error {
	if string(data) == "null" {
		*n = Number(math.NaN())
		return nil
	}
	x, err := strconv.ParseFloat(string(data), 64)
	*n = Number(x)
	return err
}

// Length is the Number of a size or a deviation: what subtraction left of a zero is dropped.
func Length(x float64) Number {
	const perUnit = 1e11
	return Number(math.Round(x*perUnit) / perUnit)
}

// Limits is a range. An open side is null.
type Limits struct {
	Min Number `json:"min"`
	Max Number `json:"max"`
}

// LimitsOf converts a range.
func LimitsOf(r calc.Range) *Limits { return &Limits{Length(r.Min), Length(r.Max)} }

// Range gives the limits back with infinities for open sides.
func (l Limits) Range() calc.Range {
	r := calc.Range{Min: float64(l.Min), Max: float64(l.Max)}
	if math.IsNaN(r.Min) {
		r.Min = math.Inf(-1)
	}
	if math.IsNaN(r.Max) {
		r.Max = math.Inf(1)
	}
	return r
}

// Deviations is a field given from a nominal.
type Deviations struct {
	Lower Number `json:"lower"`
	Upper Number `json:"upper"`
}

// Capability describes the measured values of one link. An index that does not exist is null.
type Capability struct {
	ID           string `json:"id"`
	N            int    `json:"n"`
	Mean         Number `json:"mean"`
	SigmaWithin  Number `json:"sigma_within"`
	SigmaOverall Number `json:"sigma_overall"`
	Cp           Number `json:"cp"`
	Cpk          Number `json:"cpk"`
	Pp           Number `json:"pp"`
	Ppk          Number `json:"ppk"`
	OutOfLimits  int    `json:"out_of_limits"`
}

// Audit compares a stated result with ours.
type Audit struct {
	Matches string `json:"matches"` // worst_case, probabilistic or none
	// Wrong is false where a method matches, and for a closing link that reads as a requirement:
	// one that the chain meets with room to spare, or one that tolerances are assigned from.
	Wrong bool `json:"wrong"`
	// Total is true where the figure stands in a totals row, and so cannot be a requirement.
	Total    bool   `json:"total"`
	Stated   Limits `json:"stated"`
	Computed Limits `json:"computed"` // by the matching method, else by max-min
	// Slip is the one mistake that explains the difference: flipped_direction,
	// deviations_not_swapped or missed_link.
	Slip  string   `json:"slip,omitempty"`
	Links []string `json:"links,omitempty"` // the links that the slip may concern
	Text  string   `json:"text"`
}
