package watch

import (
	"errors"
	"io/fs"
	"path/filepath"
	"runtime"
	"sync"

	"github.com/fsnotify/fsnotify"
)

// events tells that a scan is worth making now. It is only a hint: the watch is correct without it.
type events struct {
	root    string
	watcher *fsnotify.Watcher // nil where the system has none to give
	failed  func(error)

	mu      sync.Mutex
	stirred bool
	touched map[string]bool
}

// listen calls failed once, when events first turn out to be unavailable.
func listen(root string, failed func(error)) *events {
	var once sync.Once
	e := &events{root: filepath.Clean(root), touched: map[string]bool{}, failed: func(err error) { once.Do(func() { failed(err) }) }}
	watcher, err := fsnotify.NewWatcher()
	if err != nil {
		e.failed(err)
		return e
	}
	e.watcher = watcher
	go e.drain()
	return e
}

// drain runs apart from the work: on Windows, Add waits for the goroutine that delivers events,
// and would wait for ever if nobody were taking them.
func (e *events) drain() {
	for open := true; open; {
		var event fsnotify.Event
		select {
		case event, open = <-e.watcher.Events:
		case _, open = <-e.watcher.Errors: // an overflow, which the scan makes good
		}
		e.mu.Lock()
		e.stirred = true
		if event.Has(fsnotify.Write) || event.Has(fsnotify.Create) {
			e.touched[filepath.Clean(event.Name)] = true
		}
		e.mu.Unlock()
	}
}

func (e *events) pending() bool {
	e.mu.Lock()
	defer e.mu.Unlock()
	return e.stirred
}

// take gives the paths written since the last call.
func (e *events) take() map[string]bool {
	e.mu.Lock()
	defer e.mu.Unlock()
	touched := e.touched
	e.stirred, e.touched = false, map[string]bool{}
	return touched
}

// follow watches these folders and no others: fsnotify does not go into subfolders by itself.
func (e *events) follow(folders []string) {
	if e.watcher == nil {
		return
	}
	wanted := map[string]bool{}
	for _, folder := range folders {
		// Windows will not rename a folder while one inside it is watched, and macOS spends a
		// descriptor on every file, so there the deeper folders are left to the scan.
		if folder = filepath.Clean(folder); runtime.GOOS == "linux" || folder == e.root || filepath.Dir(folder) == e.root {
			wanted[folder] = true
		}
	}
	for _, folder := range e.watcher.WatchList() {
		if !wanted[folder] {
			_ = e.watcher.Remove(folder) // fails for one that went with its folder
		}
		delete(wanted, folder)
	}
	for folder := range wanted {
		if err := e.watcher.Add(folder); err != nil && !errors.Is(err, fs.ErrNotExist) {
			e.failed(err)
		}
	}
}

func (e *events) close() {
	if e.watcher != nil {
		_ = e.watcher.Close()
	}
}
