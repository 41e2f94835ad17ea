package disk

import (
	"context"
	"errors"
	"os"
	"runtime"
	"sync"
	"syscall"
	"time"

	"github.com/gofrs/flock"
)

const (
	lockName = ".dimchain.lock"
	lockPoll = 25 * time.Millisecond
)

// lock takes a lock that the system drops when its process dies, so a killed run blocks nobody.
func lock(ctx context.Context, path string, waiting func()) (unlock func(), err error) {
	waiting = sync.OnceFunc(waiting)
	// NFS gives an exclusive lock only on a file open for writing.
	file := flock.New(path, flock.SetFlag(os.O_CREATE|os.O_RDWR), flock.SetPermissions(0o666))
	for try := 0; ; try++ {
		taken, err := file.TryLock()
		switch {
		case errors.Is(err, errors.ErrUnsupported), errors.Is(err, syscall.ENOLCK):
			return func() { _ = os.Remove(path) }, nil // a share without locks still gets reports
		case runtime.GOOS == "windows" && errors.Is(err, os.ErrPermission) && try < 4:
			// Windows denies access to a file while its last holder is deleting it.
		case err != nil && !isInUse(err):
			return nil, err
		case taken && stillNamed(file):
			return func() { release(file) }, nil
		case taken:
			_ = file.Unlock()
		default:
			waiting()
		}
		select {
		case <-ctx.Done():
			return nil, ctx.Err()
		case <-time.After(lockPoll):
		}
	}
}

// stillNamed is false where the last holder deleted the file between our opening and locking it.
func stillNamed(file *flock.Flock) bool {
	if runtime.GOOS == "windows" {
		return true // an open file cannot be deleted there
	}
	held, err := file.Stat()
	if err != nil {
		return false
	}
	named, err := os.Stat(file.Path())
	return err == nil && os.SameFile(held, named)
}

// release deletes the file while nobody else can be holding it: before unlocking on Unix, and
// afterwards on Windows, where deleting fails if the next holder has opened it.
func release(file *flock.Flock) {
	if runtime.GOOS == "windows" {
		_ = file.Unlock()
		_ = os.Remove(file.Path())
		return
	}
	_ = os.Remove(file.Path())
	_ = file.Unlock()
}
