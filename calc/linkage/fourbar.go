// Package linkage solves the kinematics and the accuracy of a planar four-bar linkage.
package linkage

// Bar is a length with its signed deviations.
type Bar struct {
	Nominal, Upper, Lower float64
}

// FourBar has its crank pivot at the origin and its frame along x.
type FourBar struct {
	Crank, Coupler, Rocker, Frame Bar

	Unit     string  // of the lengths, as a symbol of calc.Unit
	Omega    float64 // constant angular velocity of the crank, rad/s, anticlockwise
	CrankDeg float64 // the crank angle that is reported in detail
	// AnyAngle lets Solve choose CrankDeg: one well inside the crank's travel.
	AnyAngle bool
	// AllowedDeg is the permitted ± error of the rocker angle; 0 where there is no requirement.
	AllowedDeg float64
}
