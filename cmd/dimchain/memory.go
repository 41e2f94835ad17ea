package main

import (
	"os"
	"runtime"
	"runtime/debug"
	"runtime/metrics"

	"dimchain/cmd/internal/addresses"
)

// comfortable is the memory beyond which speed is given up to stay within a gigabyte.
const comfortable = 768 << 20

// tuneCollector trades a fixed amount of memory for speed. A batch keeps a few megabytes alive
// and makes garbage fast, so at Go's defaults it would be collected once a file. GOGC and
// GOMEMLIMIT, where set, are left to rule.
func tuneCollector() {
	ceiling := min(comfortable, addresses.Room())
	if os.Getenv("GOGC") != "" || os.Getenv("GOMEMLIMIT") != "" {
		return
	}
	debug.SetGCPercent(1000)
	followLiveHeap(ceiling)
}

// followLiveHeap moves the soft limit after every collection. A fixed one would have the collector
// run without pause on a file that needs more.
func followLiveHeap(ceiling int64) {
	live := []metrics.Sample{{Name: "/gc/heap/live:bytes"}}
	metrics.Read(live)
	debug.SetMemoryLimit(softLimit(int64(live[0].Value.Uint64()), ceiling))
	runtime.AddCleanup(new(*byte), func(struct{}) { followLiveHeap(ceiling) }, struct{}{})
}

// softLimit leaves half as much again as is alive, but near the ceiling only a tenth.
func softLimit(live, ceiling int64) int64 {
	const floor, room = 64 << 20, 32 << 20
	return max(floor, min(live+live/2+room, ceiling), live+live/10+room)
}
