package report

import (
	"crypto/sha256"
	"encoding/hex"

	"dimchain/report/internal/forms"
)

// BlankKinds lists the kinds of blank workbook. The message "kind-NAME" describes each.
func BlankKinds() []string { return forms.Kinds() }

// Blank is an empty workbook with drop-down lists and hints. It is nil for an unknown kind.
func Blank(kind string, style Style) *Document {
	p := style.printer("")
	model, known := forms.Blank(p, kind)
	if !known {
		return nil
	}
	return style.dress(p, model)
}

// Converted is the file's tables as a workbook in our own layout. It is nil where there are none.
func Converted(in Input, style Style) *Document {
	if len(in.File.Tables) == 0 {
		return nil
	}
	p, hash := style.printer(in.File.Language), sha256.Sum256(in.Data)
	return style.dress(p, forms.Converted(p, in.Path, hex.EncodeToString(hash[:]), in.File))
}
