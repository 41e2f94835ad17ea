package main

import (
	"fmt"
	"math"
	"os"
	"syscall"
)

// addressRoom is how much more address space ulimit -v allows, of which Go has reserved 700 MB
// before main.
//
// A build with cgo has the C library reserve 64 MB more for each thread, until nothing is left for
// the heap. That is only turned off from outside, so under a limit the program starts itself anew.
func addressRoom() int64 {
	const arenas = "MALLOC_ARENA_MAX"
	var limit syscall.Rlimit
	if syscall.Getrlimit(syscall.RLIMIT_AS, &limit) != nil || limit.Cur > math.MaxInt64 {
		return math.MaxInt64
	}
	if path, err := os.Executable(); err == nil && os.Getenv(arenas) == "" && os.Setenv(arenas, "1") == nil {
		_ = syscall.Exec(path, os.Args, os.Environ())
	}
	var pages int64
	status, _ := os.ReadFile("/proc/self/statm")
	_, _ = fmt.Sscan(string(status), &pages)
	return int64(limit.Cur) - pages*int64(os.Getpagesize())
}
