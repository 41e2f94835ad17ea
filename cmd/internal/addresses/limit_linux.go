package addresses

import (
	"bytes"
	"math"
	"os"
	"strconv"
	"syscall"
)

// In a build with cgo, the C library reserves 64 MB of addresses for each thread, until ulimit -v
// leaves none for the heap. That is only turned off from outside, so under a limit the program
// starts itself anew. This package imports little, which has it run before the libraries that
// allocate as they start.
func init() {
	const arenas = "MALLOC_ARENA_MAX"
	if addressLimit() == math.MaxInt64 || os.Getenv(arenas) != "" {
		return
	}
	if path, err := os.Executable(); err == nil && os.Setenv(arenas, "1") == nil {
		_ = syscall.Exec(path, os.Args, os.Environ()) // failing that, this process goes on
	}
}

func addressLimit() int64 {
	var limit syscall.Rlimit
	if syscall.Getrlimit(syscall.RLIMIT_AS, &limit) != nil {
		return math.MaxInt64
	}
	return int64(min(limit.Cur, math.MaxInt64))
}

// Room is how much more ulimit -v allows. Go has reserved 700 MB before main.
func Room() int64 {
	status, _ := os.ReadFile("/proc/self/statm")
	size, _, _ := bytes.Cut(status, []byte(" "))
	pages, _ := strconv.ParseInt(string(size), 10, 64)
	return addressLimit() - pages*int64(os.Getpagesize())
}
