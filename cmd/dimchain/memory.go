package main

import (
	"os"
	"runtime"
	"runtime/debug"
	"runtime/metrics"
)

// tuneCollector trades a fixed amount of memory for speed. A batch keeps a few megabytes alive
// and makes garbage fast, so at Go's defaults it would be collected once a file. GOGC and
// GOMEMLIMIT, where set, are left to rule.
func tuneCollector() {
	if os.Getenv("GOGC") != "" || os.Getenv("GOMEMLIMIT") != "" {
		return
	}
	debug.SetGCPercent(1000)
	followLiveHeap()
}

// followLiveHeap moves the soft limit after every collection. A fixed one would have the collector
// run without pause on a file that needs more.
func followLiveHeap() {
	live := []metrics.Sample{{Name: "/gc/heap/live:bytes"}}
	metrics.Read(live)
	debug.SetMemoryLimit(softLimit(int64(live[0].Value.Uint64())))
	runtime.AddCleanup(new(*byte), func(struct{}) { followLiveHeap() }, struct{}{})
}

func softLimit(live int64) int64 {
	const floor, room = 64 << 20, 32 << 20
	return max(floor, live+live/2+room)
}
