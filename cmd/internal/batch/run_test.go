package batch

import (
	"strconv"
	"sync/atomic"
	"testing"
	"testing/synctest"
)

func TestResultsComeInOrderAndWorkInFlightIsBounded(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		const files, jobs = 500, 3
		var started atomic.Int32
		slow := make(chan struct{})
		results := inOrder(t.Context(), files, jobs, func(i int) (Result, bool) {
			if started.Add(1); i == 0 {
				<-slow
			}
			return Result{Line: []byte(strconv.Itoa(i))}, true
		})
		synctest.Wait()
		if n := started.Load(); n < jobs || n > lead*jobs+1 {
			t.Errorf("%d files were started behind a slow one", n)
		}
		close(slow)
		next := 0
		for result := range results {
			if string(result.Line) != strconv.Itoa(next) {
				t.Errorf("result %s came in place %d", result.Line, next)
			}
			next++
		}
		if next != files {
			t.Errorf("%d results", next)
		}
	})
}

func TestCoresAreSharedBetweenFilesAndTrials(t *testing.T) {
	for _, c := range []struct{ files, trials, want int }{{1, 1e5, 8}, {2, 1e5, 4}, {100, 1e5, 1}, {9, 1e8, 8}} {
		if got := (Settings{Jobs: 8, Trials: c.trials}).workers(c.files); got != c.want {
			t.Errorf("%+v: got %d", c, got)
		}
	}
}
