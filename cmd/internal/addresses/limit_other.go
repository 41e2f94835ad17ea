//go:build !linux

package addresses

import "math"

// Room is unlimited here.
func Room() int64 { return math.MaxInt64 }
