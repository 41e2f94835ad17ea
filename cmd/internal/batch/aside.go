package batch

import (
	"maps"
	"sync"
	"time"
)

// Aside solves one heavy file at a time in the background, between turns at the output folder, so
// that it does not hold up the files dropped after it. The zero value is ready for use.
type Aside struct {
	mu       sync.Mutex
	busy     bool
	finished map[string]finished // by the input's path
}

type finished struct {
	solution
	sha256 string
	at     time.Time
}

// collect gives the solution for this content of the file if it is ready, and otherwise starts on
// it unless another file is being solved.
func (a *Aside) collect(path, sha256 string, solve func() solution) (_ solution, ready bool) {
	a.mu.Lock()
	defer a.mu.Unlock()
	f, found := a.finished[path]
	delete(a.finished, path)
	if found && f.sha256 == sha256 {
		return f.solution, true
	}
	if !a.busy {
		a.busy = true
		go func() { a.keep(path, finished{solve(), sha256, time.Now()}) }()
	}
	return solution{}, false
}

func (a *Aside) keep(path string, f finished) {
	const forgotten = time.Minute // by then the file has been deleted
	a.mu.Lock()
	defer a.mu.Unlock()
	maps.DeleteFunc(a.finished, func(_ string, old finished) bool { return time.Since(old.at) > forgotten })
	if a.finished == nil {
		a.finished = map[string]finished{}
	}
	a.finished[path], a.busy = f, false
}

// Holds reports whether a file that was set aside has still to wait.
func (a *Aside) Holds(path string) bool {
	a.mu.Lock()
	defer a.mu.Unlock()
	_, ready := a.finished[path]
	return a.busy && !ready
}
