package batch

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"time"

	"dimchain/calc"
	"dimchain/cmd/internal/disk"
	"dimchain/cmd/internal/journal"
	"dimchain/cmd/internal/source"
	"dimchain/reader"
	"dimchain/report"
	"dimchain/report/record"
)

// job is one input on its way.
type job struct {
	file      source.File
	slot      journal.Slot
	sha256    string // empty where the file could not be read
	modified  time.Time
	formerKey string // of a file that was renamed
	// provisional says that the next run may do better with the same file, and must try.
	provisional bool
}

// process takes one file all the way. The only error is that of a cancelled context.
func (s *Session) process(ctx context.Context, file source.File, slot journal.Slot, workers int) (Result, error) {
	if file.Err != nil {
		return s.Missing(file), nil
	}
	large := file.Info.Size() >= largeToHold
	if large {
		defer s.alone()()
	}
	if err := ctx.Err(); err != nil {
		return Result{}, err
	}
	data, modified, err := file.Read()
	j := job{file: file, slot: slot, modified: modified}
	switch {
	case s.Live && (errors.Is(err, fs.ErrNotExist) || disk.InUse(err)):
		return Result{Input: file, PutOff: true, Retry: true}, nil
	case err != nil && modified.IsZero():
		file.Err = err
		return s.Missing(file), nil
	case err != nil:
		rec, render := s.refusal(file.Path, nil, s.unreadable(err))
		result := s.deliver(j, rec, render)
		result.Retry = result.Retry || !errors.Is(err, source.ErrTooLarge) && !errors.Is(err, disk.ErrNotAFile)
		return result, nil
	}
	j.sha256 = digest(data)
	if result, ok := s.cached(j); ok {
		return result, nil
	}
	in := report.Input{Path: file.Path, Data: data, Previous: s.history(&j)}
	apart := heavy(data)
	if !apart {
		in.File = reader.Read(data, s.Vocabulary)
		if apart = laborious(in.File); apart {
			in.File = nil // the worker reads it for itself
		}
	}
	var solved solution
	switch ready := false; {
	case apart && s.Aside != nil:
		if solved, ready = s.Aside.collect(file.Path, j.sha256, func() solution { return s.solveHeavy(ctx, in) }); !ready {
			return Result{Input: file, SetAside: true}, nil
		}
	case apart:
		if !large {
			defer s.alone()()
		}
		solved = s.solveHeavy(ctx, in)
	default:
		solved.rec, solved.render, solved.err = s.solve(ctx, in, workers)
	}
	switch {
	case ctx.Err() != nil:
		return Result{}, ctx.Err()
	case errors.Is(solved.err, errNoMemory):
		j.provisional = true
		solved.rec, solved.render = s.refusal(file.Path, data, failure("out-of-memory", ""))
	case solved.err != nil:
		solved.rec, solved.render = s.refusal(file.Path, data, failure("internal-error", solved.err.Error()))
	}
	return s.deliver(j, solved.rec, solved.render), nil
}

type solution struct {
	rec    record.File
	render renderer
	err    error
}

func (s Settings) solveHeavy(ctx context.Context, in report.Input) solution {
	rec, render, err := s.solveApart(ctx, in)
	if errors.Is(err, errNoWorker) {
		rec, render, err = s.solve(ctx, in, s.Jobs)
	}
	return solution{rec, render, err}
}

// history gives the revision to compare with. A journal that cannot be read costs the report only
// that comparison, and its fault is reported by the next commit.
func (s *Session) history(j *job) *record.Revision {
	key := j.slot.Key
	if j.slot.Revision == 0 {
		if j.formerKey, _ = s.journal.FormerKey(s.Job, key, j.sha256); j.formerKey != "" {
			key = j.formerKey
		}
	}
	if s.Job != journal.Run {
		return nil
	}
	previous, _ := s.journal.Previous(key, j.sha256)
	return previous
}

// solve gives the file's record and its outputs. It reads the file unless that has been done.
func (s Settings) solve(ctx context.Context, in report.Input, workers int) (rec record.File, _ renderer, err error) {
	defer rescue(&err)
	if in.File == nil {
		in.File = reader.Read(in.Data, s.Vocabulary)
	}
	in.Outcomes, err = calc.SolveAll(ctx, in.File.Tasks(), calc.Options{Trials: s.Trials, Seed: s.Seed, Workers: workers})
	if err != nil {
		return rec, nil, err
	}
	style := s.style()
	rec, document := report.ForFile(in, style)
	if s.Job == journal.Convert {
		document = report.Converted(in, style)
	}
	return rec, rendererOf(document), nil
}

// rescue turns a panic into an error, so that one file never stops a batch.
func rescue(err *error) {
	if cause := recover(); cause != nil {
		*err = fmt.Errorf("%v", cause)
	}
}

// refusal is the record and the short report of a file that yielded nothing.
func (s Settings) refusal(path string, data []byte, finding reader.Finding) (record.File, renderer) {
	rec, document := report.ForFile(report.Input{Path: path, Data: data, File: &reader.File{Findings: []reader.Finding{finding}}}, s.style())
	if s.Job == journal.Convert {
		document = nil // the register names it
	}
	return rec, rendererOf(document)
}

// Missing is the result for a path that leads nowhere. It has no outputs and is not journalled:
// a mistyped name must not cost a good report.
func (s Settings) Missing(file source.File) Result {
	rec, _ := s.refusal(file.Path, nil, s.unreadable(file.Err))
	result, _ := s.result(file, rec, nil)
	return result
}

func (s Settings) unreadable(err error) reader.Finding {
	switch {
	case errors.Is(err, source.ErrTooLarge):
		return reader.Finding{
			Severity: reader.Error, Code: "limit-exceeded", Variant: "file",
			Numbers: map[string]float64{"limit": reader.MaxFileBytes >> 20},
		}
	case errors.Is(err, fs.ErrNotExist):
		return failure("file-not-found", "")
	}
	return failure("file-unreadable", disk.Reason(s.printer(), err))
}

func failure(code, reason string) reader.Finding {
	return reader.Finding{Severity: reader.Error, Code: code, Texts: map[string]string{"reason": reason}}
}
