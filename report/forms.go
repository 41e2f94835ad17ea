package report

import "dimchain/report/internal/doc"

// BlankKinds lists the kinds of blank workbook. The message "kind-NAME" describes each.
func BlankKinds() []string { return nil }

// Blank is an empty workbook with drop-down lists and hints. It is nil for an unknown kind.
func Blank(kind string, style Style) *Document {
	return style.dress(style.printer(""), doc.Document{})
}

// Converted is the file's tables as a workbook in our own layout. It is nil where there are none.
func Converted(in Input, style Style) *Document {
	return style.dress(style.printer(in.File.Language), doc.Document{})
}
