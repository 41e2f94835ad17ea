package main

import (
	"bufio"
	"context"
	"fmt"
	"io"
	"path/filepath"

	"dimchain/report/locale"
)

// executeInWindow is execute for a start from Windows Explorer, whose window closes with the
// process. Explorer passes dragged files as absolute paths, and no useful working folder, so their
// reports go beside them. A shortcut that names a command is run as it is.
func executeInWindow(ctx context.Context, args []string, stdin io.Reader, stdout, stderr io.Writer) int {
	p := locale.For(languageOf(args))
	status := 0
	if len(args) == 0 {
		fmt.Fprintln(stdout, p.T("cli-drag-here"))
	} else {
		if filepath.IsAbs(args[0]) {
			args = append([]string{"run", "--output", filepath.Join(filepath.Dir(args[0]), defaultOutput)}, args...)
		}
		status = execute(ctx, args, stdout, stderr)
	}
	if ctx.Err() == nil {
		fmt.Fprint(stderr, "\n", p.T("cli-press-enter"))
		_, _ = bufio.NewReader(stdin).ReadString('\n')
	}
	return status
}
