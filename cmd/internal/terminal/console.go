package terminal

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"os"
	"strings"
	"syscall"
	"time"

	"github.com/schollz/progressbar/v3"
	"golang.org/x/term"

	"dimchain/report/locale"
	"dimchain/report/record"
)

// Console writes results to Out and remarks to Err. It is for one goroutine.
type Console struct {
	*locale.Printer
	Out, Err io.Writer

	bar  *progressbar.ProgressBar
	lost error
}

// Say prints a line of the result.
func (c *Console) Say(text string) { c.print(c.Out, Plain(text)+"\n") }

// Warn prints a line that is not part of the result.
func (c *Console) Warn(text string) { c.print(c.Err, Plain(text)+"\n") }

// JSON prints a line as it is.
func (c *Console) JSON(line []byte) { c.print(c.Out, string(line)) }

// File prints a file's line with its errors and warnings under it.
func (c *Console) File(path string, file record.File) {
	lines := []string{Plain(path + ": " + Outcome(c.Printer, file))}
	for _, problem := range problems(c.Printer, file) {
		lines = append(lines, "    "+Plain(problem))
	}
	c.print(c.Out, strings.Join(lines, "\n")+"\n")
}

func (c *Console) print(w io.Writer, text string) {
	if c.bar != nil && isTerminal(w) {
		_ = c.bar.Clear()
	}
	// A reader that has had enough, as head does, is no fault.
	if _, err := fmt.Fprint(w, text); w == c.Out && !errors.Is(err, syscall.EPIPE) {
		c.lost = cmp.Or(c.lost, err)
	}
}

// Lost gives the first fault in printing a result, as to a file on a full disk.
func (c *Console) Lost() error { return c.lost }

// Start shows a progress bar for so many files, if Err is a terminal.
func (c *Console) Start(files int) {
	if !isTerminal(c.Err) {
		return
	}
	// A bar that shares the screen with the lines is drawn again under each of them.
	pause := 100 * time.Millisecond
	if isTerminal(c.Out) {
		pause = 0
	}
	c.bar = progressbar.NewOptions(files,
		progressbar.OptionSetWriter(c.Err), progressbar.OptionSetDescription(c.T("cli-progress")),
		progressbar.OptionShowCount(), progressbar.OptionSetWidth(24), progressbar.OptionThrottle(pause),
		progressbar.OptionSetRenderBlankState(true), progressbar.OptionClearOnFinish())
}

// Step counts a finished file.
func (c *Console) Step() {
	if c.bar != nil {
		_ = c.bar.Add(1)
	}
}

// Stop takes the bar off the screen.
func (c *Console) Stop() {
	if c.bar != nil {
		_ = c.bar.Clear()
		c.bar = nil
	}
}

func isTerminal(w io.Writer) bool {
	file, ok := w.(*os.File)
	return ok && term.IsTerminal(int(file.Fd()))
}
