package templates

import "embed"

// Fonts holds cuts of DejaVu Sans that go into a PDF as they are: fonts/CUT-WEIGHT.z is a deflated
// TrueType file and fonts/CUT-WEIGHT.json its definition for gofpdf. fonts/cut.py makes both.
//
//go:embed fonts/*.json fonts/*.z
var Fonts embed.FS
