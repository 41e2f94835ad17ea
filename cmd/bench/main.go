// Bench measures the built program on generated workbooks, and prints a Markdown table.
//
//	go run ./cmd/bench [-files 10000] [-against "python3 script.py"]
//
// The -against command is given an input folder, an output folder and the number of trials, and is
// timed in turn with ours.
package main

import (
	"flag"
	"fmt"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"time"
)

type bench struct {
	work, program string
	against       []string
	repeats       int
	out           io.Writer
}

// job is one line of the table.
type job struct {
	files, links, trials int
	compared             bool // with the other command, where there is one
	again                bool // a second run over the unchanged files is measured too
}

func main() {
	files := flag.Int("files", 2000, "files in the large batch")
	repeats := flag.Int("repeats", 3, "runs of each job; the median is printed")
	against := flag.String("against", "", "a command to compare with")
	flag.Parse()
	const small, links, trials = 200, 10, 100_000
	err := run(os.Stdout, strings.Fields(*against), max(1, *repeats), []job{
		{files: small, links: links, trials: trials, compared: true, again: true},
		{files: *files, links: links, trials: trials, again: true},
		{files: 1, links: links, trials: 30_000_000, compared: true},
		{files: 1, links: 1000, trials: trials},
		{files: 1, links: 10_000, trials: trials},
	})
	if err != nil {
		fmt.Fprintln(os.Stderr, "bench:", err)
		os.Exit(1)
	}
}

func run(out io.Writer, against []string, repeats int, jobs []job) error {
	work, err := os.MkdirTemp("", "dimchain-bench")
	if err != nil {
		return err
	}
	defer os.RemoveAll(work)
	b := bench{work, filepath.Join(work, "dimchain.exe"), against, repeats, out}
	if output, err := exec.Command("go", "build", "-o", b.program, "dimchain/cmd/dimchain").CombinedOutput(); err != nil {
		return fmt.Errorf("building: %w\n%s", err, output)
	}
	fmt.Fprintln(out, "| Job | Seconds | Files/s | Million trials/s | Peak MB |\n|---|--:|--:|--:|--:|")
	for n, j := range jobs {
		if err := b.measure(j, filepath.Join(work, strconv.Itoa(n))); err != nil {
			return err
		}
	}
	return nil
}

func (b bench) measure(j job, input string) error {
	if err := generate(input, j.files, j.links); err != nil {
		return err
	}
	trials := strconv.Itoa(j.trials)
	runs := map[string][]usage{}
	variants := []string{""}
	if j.again {
		variants = append(variants, ", unchanged")
	}
	if j.compared && len(b.against) > 0 {
		variants = append(variants, ", baseline")
	}
	for repeat := range b.repeats {
		output := fmt.Sprint(input, "-out", repeat)
		for _, variant := range variants {
			command := []string{b.program, "run", input, "-o", output, "--trials", trials}
			if variant == ", baseline" {
				command = slices.Concat(b.against, []string{input, output + "-baseline", trials})
			}
			used, err := timed(command)
			if err != nil {
				return err
			}
			runs[variant] = append(runs[variant], used)
		}
	}
	for _, variant := range variants {
		slices.SortFunc(runs[variant], func(a, b usage) int { return int(a.elapsed - b.elapsed) })
		median := runs[variant][b.repeats/2]
		seconds := median.elapsed.Seconds()
		fmt.Fprintf(b.out, "| %d × %d links, %d trials%s | %.3f | %.1f | %.1f | %d |\n",
			j.files, j.links, j.trials, variant, seconds, float64(j.files)/seconds, float64(j.files)*float64(j.trials)/seconds/1e6, median.peakBytes>>20)
	}
	return nil
}

type usage struct {
	elapsed   time.Duration
	peakBytes int64
}

func timed(command []string) (usage, error) {
	cmd := exec.Command(command[0], command[1:]...)
	start := time.Now()
	if output, err := cmd.CombinedOutput(); err != nil {
		return usage{}, fmt.Errorf("%s: %w\n%.2000s", strings.Join(command, " "), err, output)
	}
	return usage{time.Since(start), peakBytes(cmd.ProcessState)}, nil
}
