// Package addresses lets the program run under a limit on its address space.
package addresses
