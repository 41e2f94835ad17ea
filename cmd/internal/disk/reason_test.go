package disk

import (
	"errors"
	"io/fs"
	"runtime"
	"strings"
	"syscall"
	"testing"

	"dimchain/report/locale"
)

func TestReasonIsInTheUsersLanguage(t *testing.T) {
	cases := map[error]string{
		fs.ErrPermission: "нет прав", syscall.EROFS: "только чтение", fs.ErrNotExist: "нет такого", syscall.ELOOP: "сама на себя",
		errors.Join(ErrInUse, fs.ErrPermission): "открыт в другой", errors.New("odd"): "odd",
	}
	if runtime.GOOS != "windows" {
		cases[syscall.ENOSPC] = "нет места"
	}
	for err, want := range cases {
		if got := Reason(locale.For("ru"), &fs.PathError{Op: "open", Path: "x", Err: err}); !strings.Contains(got, want) {
			t.Errorf("%v: %q lacks %q", err, got, want)
		}
	}
}
