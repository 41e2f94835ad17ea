package doc

// Chart is data on two axes: a vector plot in the PDF, a native chart in the workbook. Series
// that have a Name are listed in a legend.
type Chart struct {
	Caption        string
	XLabel, YLabel string
	Height         float64 // mm in the PDF; 0 for the default
	// Categories, where given, replace the X of every series.
	Categories []string
	Horizontal bool // categories run down the left side, first on top; for long names
	Stacked    bool // Bars stand on one another instead of side by side
	Series     []Series
	Rules      []Rule
}

// Series is one set of points. A Y that is NaN is a gap.
type Series struct {
	Name   string
	Shape  Shape
	X, Y   []float64
	Labels []string // printed at the bars or points, where given
	Tone   Tone
	Dash   Dash
}

// Shape is how a series is drawn.
type Shape uint8

// The shapes.
const (
	Line       Shape = iota
	Points           // markers alone
	LinePoints       // a line with markers
	Bars             // one per category
	Histogram        // touching bars; X holds the evenly spaced centres
)

// Dash tells lines apart in black and white.
type Dash uint8

// The line styles.
const (
	Solid Dash = iota
	Dashed
	Dotted
)

// Rule is a labelled line across a chart, such as a limit. The axis stretches to show it.
type Rule struct {
	Label string
	Value float64
	OnX   bool // Value is on the X axis, so the line is vertical
	Tone  Tone
	Dash  Dash
}

// DrawingWidth is the width of every drawing in mm.
const DrawingWidth = 175.0

// Drawing is a figure in millimetres, with y running down from its top left corner. It is shown in
// the PDF only, in the order boxes, strokes, circles, labels. Height is at most 230.
type Drawing struct {
	Caption string
	Height  float64
	Boxes   []Box
	Strokes []Stroke
	Circles []Circle
	Labels  []Label
}

// Point is a place in a drawing.
type Point struct {
	X, Y float64
}

// Stroke is a polyline.
type Stroke struct {
	Points               []Point
	Width                float64 // mm; 0 for a thin line
	Dash                 Dash
	Tone                 Tone
	StartArrow, EndArrow bool
}

// Box is an outlined rectangle filled with a light shade of its tone.
type Box struct {
	From, To Point
	Tone     Tone
	Hatched  bool
}

// Circle is outlined, and white inside unless Filled.
type Circle struct {
	Centre Point
	Radius float64
	Filled bool
}

// Label is one line of text whose vertical middle is at At.Y.
type Label struct {
	At    Point
	Text  Text
	Align Align
	Size  float64 // points; 0 for 8. An average character is about 0.22 mm wide per point
	Tone  Tone
	// MaxWidth, where set, shrinks the text a little and then cuts it with an ellipsis.
	MaxWidth float64
}
