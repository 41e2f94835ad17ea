package record

import "dimchain/calc"

// Chain is a solved chain. Figures are in Unit. A block that does not apply is absent.
type Chain struct {
	Name        string       `json:"name"`
	Sheet       string       `json:"sheet"`
	Unit        calc.Unit    `json:"unit"`
	Verdict     calc.Verdict `json:"verdict"`
	Conclusions []string     `json:"conclusions"`
	Formula     string       `json:"formula,omitempty"`
	Links       []Link       `json:"links"`

	Required      *Limits       `json:"required,omitempty"`
	WorstCase     WorstCase     `json:"worst_case"`
	Probabilistic Probabilistic `json:"probabilistic"`
	MonteCarlo    *MonteCarlo   `json:"monte_carlo,omitempty"`
	Exact         *Exact        `json:"exact,omitempty"`
	Operating     *Operating    `json:"operating,omitempty"`

	Allocation *Allocation  `json:"allocation,omitempty"`
	CostCurves []CostCurves `json:"cost_curves,omitempty"`
	Fitting    *Fitting     `json:"fitting,omitempty"`
	Adjustment *Adjustment  `json:"adjustment,omitempty"`
	Selective  *Selective   `json:"selective,omitempty"`
	Remedies   []Remedy     `json:"remedies,omitempty"`

	Capability []Capability   `json:"capability,omitempty"`
	AsMeasured *Probabilistic `json:"as_measured,omitempty"`
	Audit      *Audit         `json:"audit,omitempty"`
}

// LinkSize is a link's name and size.
type LinkSize struct {
	ID      string `json:"id"`
	Nominal Number `json:"nominal"`
	Upper   Number `json:"upper"`
	Lower   Number `json:"lower"`
}

// Link is a link as it was solved, with assigned tolerances filled in.
type Link struct {
	LinkSize
	Description    string `json:"description"`
	Ratio          Number `json:"ratio"`
	Law            string `json:"law"`
	ToleranceShare Number `json:"tolerance_share"`
	VarianceShare  Number `json:"variance_share"`
}

// WorstCase is the max-min result.
type WorstCase struct {
	Nominal Number `json:"nominal"`
	Deviations
	Limits
}

// Probabilistic is the field mean ± tσ.
type Probabilistic struct {
	Mean  Number `json:"mean"`
	Sigma Number `json:"sigma"`
	T     Number `json:"t"`
	Limits
	Cpk *Number `json:"cpk,omitempty"`
}

// MonteCarlo is the simulation. The reject rate and its 95 % interval need a requirement.
type MonteCarlo struct {
	Trials        int     `json:"trials"`
	Seed          uint64  `json:"seed"`
	Mean          Number  `json:"mean"`
	Sigma         Number  `json:"sigma"`
	Limits                // of the same share of the trials as the probabilistic field
	RejectPPM     *Number `json:"reject_ppm,omitempty"`
	RejectPPMLow  *Number `json:"reject_ppm_low,omitempty"`
	RejectPPMHigh *Number `json:"reject_ppm_high,omitempty"`
}

// Exact gives the tails of the convolved distribution.
type Exact struct {
	BelowPPM Number `json:"below_ppm"`
	AbovePPM Number `json:"above_ppm"`
}

// Component is a part of the operating tolerance.
type Component struct {
	Mean      Number `json:"mean"`
	HalfField Number `json:"half_field"`
}

// Operating is the operating tolerance, as deviations from the nominal.
type Operating struct {
	Technological Component `json:"technological"`
	Temperature   Component `json:"temperature"`
	Time          Component `json:"time"`
	Total         Component `json:"total"`
	Deviations
	Envelope         Deviations   `json:"envelope"`
	Verdict          calc.Verdict `json:"verdict"`
	WorstState       *State       `json:"worst_state,omitempty"`
	TemperatureRange *Limits      `json:"temperature_range,omitempty"`
	LifeHours        *Number      `json:"life_hours,omitempty"`
	AssembleTo       *Limits      `json:"assemble_to,omitempty"`
}

// State is a temperature and an age.
type State struct {
	Celsius Number `json:"celsius"`
	Hours   Number `json:"hours"`
}

// Allocation holds the ways of assigning tolerances under the chain's own method.
type Allocation struct {
	Adopted string `json:"adopted"`
	Ways
	OtherMethod *Ways `json:"other_method,omitempty"`
}

// Ways holds the plans that work under one method.
type Ways struct {
	Equal *Plan `json:"equal,omitempty"`
	Grade *Plan `json:"grade,omitempty"`
	Cost  *Plan `json:"cost,omitempty"`
}

// Plan is one way's sizes with the figure that defines it.
type Plan struct {
	Tolerance *Number    `json:"tolerance,omitempty"`
	Units     *Number    `json:"units,omitempty"`
	Grade     *int       `json:"grade,omitempty"`
	Total     *Number    `json:"total,omitempty"`
	Links     []LinkSize `json:"links"`
}

// CostCurves are the fits to one link's cost table.
type CostCurves struct {
	Link        string `json:"link"`
	Best        string `json:"best"`
	Power       *Curve `json:"power,omitempty"`
	Exponential *Curve `json:"exponential,omitempty"`
	Logarithmic *Curve `json:"logarithmic,omitempty"`
}

// Curve gives the coefficients of a fit and its root mean square error.
type Curve struct {
	A     Number `json:"a"`
	B     Number `json:"b"`
	C     Number `json:"c"`
	Error Number `json:"error"`
}

// Fitting gives the size to make the compensator to.
type Fitting struct {
	Link         string `json:"link"`
	Compensation Number `json:"compensation"`
	Correction   Number `json:"correction"`
	Nominal      Number `json:"nominal"`
	Deviations
}

// Adjustment is a set of shims.
type Adjustment struct {
	Link  string   `json:"link"`
	Steps int      `json:"steps"`
	Step  Number   `json:"step"`
	Sizes []Limits `json:"sizes"`
}

// Selective gives the closing link in each group.
type Selective struct {
	Groups    []Limits `json:"groups"`
	Unmatched Number   `json:"unmatched"` // the expected share of parts left without a partner
}

// Remedy is a change that makes a failing chain hold.
type Remedy struct {
	Kind          string     `json:"kind"`
	Recommended   bool       `json:"recommended,omitempty"`
	Probabilistic bool       `json:"probabilistic,omitempty"` // it holds by that method only
	Text          string     `json:"text"`
	Links         []LinkSize `json:"links"`
}
