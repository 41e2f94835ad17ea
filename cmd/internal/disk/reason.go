package disk

import (
	"errors"
	"io/fs"
	"syscall"

	"dimchain/report/locale"
)

// Faults that the system has no one error for.
var (
	ErrInUse      = errors.New("the file is in use")
	ErrFull       = errors.New("the disk is full")
	ErrNotAFolder = errors.New("not a folder")
	ErrNotAFile   = errors.New("not a regular file")
)

// InUse reports whether another program holds the file, so that trying later may help.
func InUse(err error) bool { return errors.Is(err, ErrInUse) || isInUse(err) }

// Reason words a fault of the file system without the path, which the caller knows better.
func Reason(p *locale.Printer, err error) string {
	switch {
	case InUse(err):
		return p.T("cli-reason-in-use")
	case errors.Is(err, ErrFull), isFull(err):
		return p.T("cli-reason-full")
	case errors.Is(err, fs.ErrPermission), errors.Is(err, syscall.EROFS):
		return p.T("cli-reason-denied")
	case errors.Is(err, fs.ErrNotExist):
		return p.T("cli-reason-missing")
	case errors.Is(err, ErrNotAFolder), errors.Is(err, syscall.ENOTDIR):
		return p.T("cli-reason-not-a-folder")
	case errors.Is(err, ErrNotAFile):
		return p.T("cli-reason-not-a-file")
	case errors.Is(err, syscall.ELOOP):
		return p.T("cli-reason-loop")
	case errors.Is(err, syscall.ENAMETOOLONG):
		return p.T("cli-reason-too-long")
	}
	if errno, ok := errors.AsType[syscall.Errno](err); ok {
		return errno.Error()
	}
	return err.Error()
}
