package batch

import (
	"cmp"
	"context"
	"sync"
	"time"

	"dimchain/cmd/internal/journal"
	"dimchain/cmd/internal/source"
	"dimchain/report/record"
)

// Result is what became of one input.
type Result struct {
	Input source.File
	// Brief is the record for a summary: it is named by the input's title, and its outputs are
	// relative to the output folder.
	Brief record.File
	Line  []byte // the full record as JSON, where Settings.Full asks for it
	// Retry says that a fault of the disk or another program's lock was in the way.
	Retry bool
	// PutOff says that nothing was done; see Settings.Live.
	PutOff bool
	// SetAside says that the file is to be given again once Settings.Aside no longer holds it.
	SetAside bool

	store func(*journal.Tx) // nil where the journal has nothing to learn
}

const (
	// lead is how many files per job may be finished ahead of one that is slow.
	lead = 16
	// A commit syncs the disk several times, so it is shared by many files. This much work, at
	// most, is done again after a kill.
	commitEvery = 500 * time.Millisecond
)

// Run works through the files and hands each result to done, in their order and on the caller's
// goroutine. No fault of a single file stops it; the error is the journal's or the context's.
func (s *Session) Run(ctx context.Context, files []source.File, done func(Result)) error {
	slots, err := s.assign(files)
	if err != nil {
		return err
	}
	var pending []func(*journal.Tx)
	commit := func() {
		if len(pending) > 0 {
			err = cmp.Or(err, s.journal.Update(func(tx *journal.Tx) {
				for _, store := range pending {
					store(tx)
				}
			}))
			pending = nil
		}
	}
	ticker := time.NewTicker(commitEvery)
	defer ticker.Stop()
	workers := s.workers(len(files))
	results := inOrder(ctx, len(files), s.Jobs, func(i int) (Result, bool) {
		result, err := s.process(ctx, files[i], slots[i], workers)
		slots[i] = journal.Slot{}
		return result, err == nil
	})
	for {
		select {
		case <-ticker.C:
			commit()
		case result, more := <-results:
			if !more {
				commit()
				return cmp.Or(ctx.Err(), s.journalFault(err))
			}
			if result.store != nil {
				pending = append(pending, result.store)
			}
			done(result)
		}
	}
}

// inOrder runs work for 0…n−1 on so many goroutines and yields the results in order, leaving out
// those that were abandoned. The channel closes when all work has ended.
func inOrder(ctx context.Context, n, jobs int, work func(int) (Result, bool)) <-chan Result {
	type task struct {
		index  int
		answer chan Result
	}
	tasks, queue, results := make(chan task), make(chan task, lead*jobs), make(chan Result)
	go func() {
		defer close(queue)
		defer close(tasks)
		for i := 0; i < n && ctx.Err() == nil; i++ {
			t := task{i, make(chan Result, 1)}
			queue <- t
			tasks <- t
		}
	}()
	var running sync.WaitGroup
	for range min(jobs, n) {
		running.Go(func() {
			for t := range tasks {
				if result, ok := work(t.index); ok {
					t.answer <- result
				}
				close(t.answer)
			}
		})
	}
	go func() {
		defer close(results)
		for t := range queue {
			if result, ok := <-t.answer; ok {
				results <- result
			}
		}
		running.Wait()
	}()
	return results
}
