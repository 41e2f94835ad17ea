package templates

import _ "embed" // the blank workbooks

// Blanks describes the blank workbooks of the "new" command. The file explains its own format.
//
//go:embed blanks.toml
var Blanks []byte
