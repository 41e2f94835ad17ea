package forms

import (
	"dimchain/calc"
	"dimchain/reader"
)

// field is how a column or a setting is written.
type field struct {
	unit    string // the message form-unit-UNIT
	width   float64
	numeric bool
	words   []reader.Term // its drop-down list
}

// The words for the values of calc, by value. A default has no word.
var (
	lawWords = []reader.Term{
		calc.Normal: reader.WordNormal, calc.Uniform: reader.WordUniform,
		calc.Triangular: reader.WordTriangular, calc.Rayleigh: reader.WordRayleigh,
	}
	surfaceWords = []reader.Term{calc.OtherSurface: reader.WordOtherSurface, calc.Shaft: reader.WordShaft, calc.Hole: reader.WordHole}
	roleWords    = []reader.Term{calc.Balancing: reader.WordBalancing, calc.Fitted: reader.WordFitted, calc.Adjusted: reader.WordAdjusted}
	methodWords  = []reader.Term{calc.MaxMin: reader.WordMaxMin, calc.Probabilistic: reader.WordProbabilistic, calc.Selective: reader.WordSelective}
	wayWords     = []reader.Term{calc.EqualTolerances: reader.WordEqual, calc.OneGrade: reader.WordOneGrade, calc.LeastCost: reader.WordLeastCost}
)

var fields = map[reader.Term]field{
	reader.ColDescription:   {width: 32},
	reader.ColSize:          {unit: "length", width: 24},
	reader.ColNominal:       {unit: "length", width: 15, numeric: true},
	reader.ColUpper:         {unit: "length", width: 16, numeric: true},
	reader.ColLower:         {unit: "length", width: 16, numeric: true},
	reader.ColDirection:     {width: 17, words: []reader.Term{reader.WordIncreasing, reader.WordDecreasing, reader.WordClosing}},
	reader.ColRatio:         {width: 16, numeric: true},
	reader.ColLaw:           {width: 17, words: lawWords},
	reader.ColCp:            {numeric: true},
	reader.ColAsymmetry:     {width: 15, numeric: true},
	reader.ColExpansion:     {unit: "expansion"},
	reader.ColThermal:       {unit: "thermal", width: 24},
	reader.ColMaterial:      {width: 18},
	reader.ColDrift:         {unit: "drift", width: 24},
	reader.ColSurface:       {words: surfaceWords},
	reader.ColRole:          {width: 16, words: roleWords[1:]},
	reader.ColAngle:         {unit: "degrees", width: 16},
	reader.ColOriginalText:  {width: 24},
	reader.ColCostTolerance: {unit: "length", numeric: true},
	reader.ColCost:          {numeric: true},
	reader.ColDate:          {numeric: true},
	reader.ColSubgroup:      {numeric: true},
	reader.ColActualSpeed:   {unit: "speed", width: 18, numeric: true},
	reader.ColStandardSpeed: {unit: "speed", width: 18, numeric: true},
	reader.ColGearGroup:     {numeric: true},
	"":                      {numeric: true},

	reader.SetDate:           {numeric: true},
	reader.SetMin:            {unit: "length", numeric: true},
	reader.SetMax:            {unit: "length", numeric: true},
	reader.SetMethod:         {words: methodWords[1:]},
	reader.SetWay:            {words: wayWords[1:]},
	reader.SetProbability:    {numeric: true},
	reader.SetRisk:           {unit: "percent", numeric: true},
	reader.SetTemperature:    {unit: "celsius"},
	reader.SetLife:           {unit: "hours", numeric: true},
	reader.SetSafety:         {numeric: true},
	reader.SetTechnological:  {unit: "length"},
	reader.SetThermal:        {unit: "length"},
	reader.SetAgeing:         {unit: "length"},
	reader.SetOmega:          {unit: "omega", numeric: true},
	reader.SetCrankAngle:     {unit: "degrees", numeric: true},
	reader.SetRockerError:    {unit: "degrees", numeric: true},
	reader.SetSpeedTolerance: {unit: "percent", numeric: true},
}
