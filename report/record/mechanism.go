package record

import "dimchain/calc"

// Linkage is a solved four-bar linkage at its given crank angle.
type Linkage struct {
	Name           string       `json:"name"`
	Sheet          string       `json:"sheet"`
	Unit           string       `json:"unit"`
	Verdict        calc.Verdict `json:"verdict"`
	Conclusions    []string     `json:"conclusions"`
	RockerDeg      Number       `json:"rocker_deg"`
	RockerErrorDeg Deviations   `json:"rocker_error_deg"`
	B              Motion       `json:"b"`
	C              Motion       `json:"c"`
}

// Motion is the state of a joint, each vector as x and y.
type Motion struct {
	Position     [2]Number `json:"position"`
	Velocity     [2]Number `json:"velocity"`
	Acceleration [2]Number `json:"acceleration"`
}

// SpeedSeries is a diagnosed gearbox. Errors are in per cent.
type SpeedSeries struct {
	Name        string       `json:"name"`
	Sheet       string       `json:"sheet"`
	Verdict     calc.Verdict `json:"verdict"`
	Conclusions []string     `json:"conclusions"`
	Spread      Number       `json:"spread"`
	Steps       []SpeedStep  `json:"steps"`
	Groups      []GearGroup  `json:"groups"`
}

// SpeedStep is one speed.
type SpeedStep struct {
	Error Number `json:"error"`
}

// GearGroup gives each gear's error against the first.
type GearGroup struct {
	Spread Number   `json:"spread"`
	Gears  []Number `json:"gears"`
}
