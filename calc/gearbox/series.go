// Package gearbox diagnoses the series of speeds of a gearbox.
package gearbox

// Step is one speed of the gearbox.
type Step struct {
	Name             string
	Actual, Standard float64 // min⁻¹
	Gears            []int   // the engaged gear of each group, counted from 1
}

// Series is the table of speeds.
type Series struct {
	Groups []string // names, parallel to Step.Gears
	Steps  []Step
	// TolerancePercent is the permitted ± total error; 0 means 10(φ − 1).
	TolerancePercent float64
}
