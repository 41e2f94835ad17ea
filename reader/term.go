package reader

// Term is a key of the vocabulary: a column, a setting, or a word that a cell may hold.
type Term string

// Columns of a table of links.
const (
	ColID          Term = "id"
	ColDescription Term = "description"
	ColSize        Term = "size"
	ColNominal     Term = "nominal"
	ColUpper       Term = "upper"
	ColLower       Term = "lower"
	ColTolerance   Term = "tolerance"
	ColMax         Term = "max"
	ColMin         Term = "min"
	ColClass       Term = "class" // beside upper and lower, which outrank it
	ColDirection   Term = "direction"
	ColRatio       Term = "ratio"
	ColLaw         Term = "law"
	ColCp          Term = "cp"
	ColAsymmetry   Term = "asymmetry"
	ColExpansion   Term = "expansion" // written with the unit 10⁻⁶/°C
	ColThermal     Term = "thermal"   // length per °C
	ColMaterial    Term = "material"
	ColDrift       Term = "drift" // length per hour
	ColSurface     Term = "surface"
	ColRole        Term = "role"
	ColAngle       Term = "angle"

	// Columns that convert writes for people. They are passed over without a note.
	ColOriginalText Term = "original_text"
	ColOriginalCell Term = "original_cell"
	ColRemarks      Term = "remarks"
)

// Columns of cost tables, measurement tables and speed series.
const (
	ColCostTolerance Term = "cost_tolerance" // followed by the link's name
	ColCost          Term = "cost"           // followed by the link's name
	ColDate          Term = "measured_on"
	ColSubgroup      Term = "subgroup"
	ColStep          Term = "step"
	ColActualSpeed   Term = "actual_speed"
	ColStandardSpeed Term = "standard_speed"
	ColGearGroup     Term = "gear_group" // followed by the group's number or name
)

// Settings.
const (
	SetChainName        Term = "chain_name"
	SetProduct          Term = "product"
	SetDrawing          Term = "drawing"
	SetShop             Term = "shop"
	SetAuthor           Term = "author"
	SetChecker          Term = "checker"
	SetDate             Term = "date"
	SetComment          Term = "comment" // free text, printed in the title block
	SetMin              Term = "required_min"
	SetMax              Term = "required_max"
	SetMethod           Term = "method"
	SetWay              Term = "way"
	SetProbability      Term = "probability"
	SetRisk             Term = "risk"
	SetT                Term = "t"
	SetGeneralTolerance Term = "general_tolerance"
	SetNegativeNominals Term = "negative_nominals"
	SetTemperature      Term = "temperature_range"
	SetLife             Term = "life"
	SetP                Term = "p"
	SetK                Term = "k"
	SetSafety           Term = "safety"
	SetTechnological    Term = "technological_component"
	SetThermal          Term = "temperature_component"
	SetAgeing           Term = "time_component"
	SetOtherFactor      Term = "other_factor" // acoustic and the like; may occur several times
	SetFormula          Term = "formula"
	SetMechanism        Term = "mechanism"
	SetOmega            Term = "angular_velocity"
	SetCrankAngle       Term = "crank_angle"
	SetRockerError      Term = "rocker_error"    // permitted ± error of the rocker angle, degrees
	SetSpeedTolerance   Term = "speed_tolerance" // per cent
)

// Words in cells.
const (
	WordIncreasing    Term = "increasing"
	WordDecreasing    Term = "decreasing"
	WordClosing       Term = "closing"
	WordTotal         Term = "total"
	WordNormal        Term = "normal"
	WordUniform       Term = "uniform"
	WordTriangular    Term = "triangular"
	WordRayleigh      Term = "rayleigh"
	WordShaft         Term = "shaft"
	WordHole          Term = "hole"
	WordOtherSurface  Term = "other_surface"
	WordBalancing     Term = "balancing"
	WordFitted        Term = "fitted"
	WordAdjusted      Term = "adjusted"
	WordMaxMin        Term = "max_min"
	WordProbabilistic Term = "probabilistic"
	WordSelective     Term = "selective"
	WordEqual         Term = "equal_tolerances"
	WordOneGrade      Term = "one_grade"
	WordLeastCost     Term = "least_cost"
	WordByMagnitude   Term = "by_magnitude"
	WordFourBar       Term = "four_bar"
	WordCrank         Term = "crank"
	WordCoupler       Term = "coupler"
	WordRocker        Term = "rocker"
	WordFrame         Term = "frame"
)

// Terms that only the reader itself meets.
const (
	colSerial        Term = "serial"
	colDimension     Term = "dimension"
	colValue         Term = "value"
	colMinus         Term = "minus"
	colHalfTolerance Term = "half_tolerance"
	colFullTolerance Term = "full_tolerance"
	colDeviations    Term = "deviations"
	colLimits        Term = "limits"
	colGrade         Term = "grade"
	colMiddle        Term = "middle"
	colCount         Term = "count"
	colHole          Term = "hole_size"
	colPin           Term = "pin_size"
	colLog           Term = "log"
	colChain         Term = "chain"
	colInclude       Term = "include"
	colUnit          Term = "unit"

	setColdest     Term = "lowest_temperature"
	setHottest     Term = "highest_temperature"
	setUnits       Term = "units"
	setRequirement Term = "requirement"

	wordStatistic         Term = "statistic"
	wordOrdinary          Term = "ordinary"
	wordAside             Term = "aside"
	wordGap               Term = "gap"
	wordContinued         Term = "continued"
	wordDitto             Term = "ditto"
	wordNone              Term = "none"
	wordBySign            Term = "by_sign"
	wordSettingsSheet     Term = "settings_sheet"
	wordMeasurementsSheet Term = "measurements_sheet"
	wordStamp             Term = "stamp"
)
