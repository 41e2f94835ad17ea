//go:build !linux && !windows

package watch

// beingWritten cannot be known here, so the wait for a quiet file has to do.
func beingWritten(string) bool { return false }
