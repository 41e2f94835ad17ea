// Package templates embeds the data that reports are made with.
package templates

import "embed"

// Messages holds the catalogues, messages/*.toml. Each entry has the text in "ru" and "en". One that
// counts something adds "ru_one", "ru_few" and "en_one".
//
//go:embed messages/*.toml
var Messages embed.FS

// Report is the default report template, which also documents the format.
//
//go:embed report.toml
var Report []byte
