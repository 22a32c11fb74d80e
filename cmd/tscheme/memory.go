package main

import (
	"runtime"
	"runtime/debug"
	"time"
)

// Scheme programs allocate fast and keep little, so the collector's default
// pace would have it run all the time. The command, not the library, changes that.
const (
	leastHeadroom    = 32 << 20 // bytes that a program may always allocate between collections
	smallestGoal     = 4 << 20  // the runtime's own least heap goal, at 100%
	defaultMaxMemory = 6 << 10  // MiB
)

// relaxCollector sets the collector's pace now and after each collection,
// when it also tells observe, if there is one, how many bytes are live.
func relaxCollector(observe func(live uint64)) {
	percent := uint64(100 * leastHeadroom / smallestGoal)
	debug.SetGCPercent(int(percent))
	var afterCollection func(struct{})
	afterCollection = func(struct{}) {
		// Package runtime/metrics would say what is live, but it slows start-up.
		var stats runtime.MemStats
		runtime.ReadMemStats(&stats)
		live := stats.NextGC * 100 / (100 + percent)
		percent = 100 * headroom(live) / max(live, smallestGoal)
		debug.SetGCPercent(int(percent))
		if observe != nil {
			observe(live)
		}
		runtime.AddCleanup(new(*byte), afterCollection, struct{}{})
	}
	time.AfterFunc(settled, func() { runtime.AddCleanup(new(*byte), afterCollection, struct{}{}) })
}

// headroom is generous while memory is cheap, and frugal once the heap is large.
func headroom(live uint64) uint64 {
	return max(leastHeadroom, min(3*live, 1<<30), live/2)
}
