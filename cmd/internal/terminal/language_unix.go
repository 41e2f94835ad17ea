//go:build !windows

package terminal

func displayLanguage() string { return "" }
