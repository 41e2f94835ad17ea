// Package spc computes process capability and control charts from measured parts.
package spc

import "time"

// Value is one measured size.
type Value struct {
	Size     float64
	Date     time.Time // zero where the table gives none
	Subgroup string    // empty where the table has no subgroups
}
