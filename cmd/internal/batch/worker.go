package batch

import (
	"bytes"
	"cmp"
	"context"
	"encoding/binary"
	"encoding/json"
	"errors"
	"io"
	"os/exec"
	"regexp"
	"slices"
	"strings"
	"time"

	"dimchain/reader"
	"dimchain/report"
	"dimchain/report/record"
)

// A heavy file is solved in a process of its own. Running out of memory is no panic that could be
// recovered from: it would end the batch, and a watch again at every restart.
//
// The worker writes no file. It takes an order and the input's bytes, and answers with the record
// and then each output, so that what it finished before dying is kept.

var (
	errNoMemory = errors.New("out of memory")
	errNoWorker = errors.New("no worker could be started")

	// What the runtime's last words say where memory or address space was refused.
	starved = regexp.MustCompile(`out of memory|cannot allocate|failed to reserve|pthread_create failed`)
)

// workOrder has the PDF first: a workbook takes far more memory, and is likelier to be the end.
var workOrder = []Format{PDF, XLSX}

type order struct {
	Settings Settings
	Now      time.Time
	Path     string
	Previous *record.Revision
}

type answer struct {
	Record   record.File
	Document bool
}

// solveApart is solve in a worker.
func (s Settings) solveApart(ctx context.Context, in report.Input) (record.File, renderer, error) {
	if s.Worker == nil {
		return record.File{}, nil, errNoWorker
	}
	worker := s.Worker(ctx)
	var lastWords bytes.Buffer
	worker.Stderr = &lastWords
	to, toErr := worker.StdinPipe()
	from, fromErr := worker.StdoutPipe()
	task, taskErr := json.Marshal(order{s, s.Clock(), in.Path, in.Previous})
	if cmp.Or(toErr, fromErr, taskErr) != nil || worker.Start() != nil {
		return record.File{}, nil, errNoWorker
	}
	_ = send(to, task, in.Data) // a worker that does not listen gives no answer either
	replies, formats := map[Format]reply{}, append([]Format{JSON}, s.rendered()...)
	for _, format := range formats {
		parts, err := receive(from, 2)
		if err != nil {
			break
		}
		replies[format] = reply{parts[0], string(parts[1])}
	}
	_ = to.Close()
	death := causeOfDeath(worker.Wait(), lastWords.String())
	render := func(format Format) ([]byte, error) {
		switch r, came := replies[format]; {
		case !came:
			return nil, death
		case r.fault != "":
			return nil, errors.New(r.fault)
		default:
			return r.data, nil
		}
	}
	var a answer
	data, err := render(JSON)
	if err == nil {
		err = json.Unmarshal(data, &a)
	}
	if err != nil || !a.Document {
		return a.Record, nil, err
	}
	return a.Record, render, nil
}

type reply struct {
	data  []byte
	fault string
}

// rendered lists the formats that an input's document is wanted in.
func (s Settings) rendered() []Format {
	return slices.DeleteFunc(slices.Clone(workOrder), func(f Format) bool { return !s.wants(f) })
}

// causeOfDeath takes a kill for the system's answer to a want of memory.
func causeOfDeath(exit error, lastWords string) error {
	if e, ok := errors.AsType[*exec.ExitError](exit); ok && !e.Exited() || starved.MatchString(lastWords) {
		return errNoMemory
	}
	if line, _, _ := strings.Cut(lastWords, "\n"); line != "" {
		return errors.New(line)
	}
	return cmp.Or(exit, io.ErrUnexpectedEOF)
}

// Work is the worker's side. It calls orphaned once nobody is waiting for the answer.
func Work(from io.Reader, to io.Writer, orphaned func()) error {
	parts, err := receive(from, 2)
	if err != nil {
		return err
	}
	go func() {
		_, _ = io.Copy(io.Discard, from)
		orphaned()
	}()
	var o order
	if err := json.Unmarshal(parts[0], &o); err != nil {
		return err
	}
	s, err := o.settings()
	if err != nil {
		return err
	}
	tell := func(data []byte, fault error) error {
		if fault != nil {
			return send(to, nil, []byte(fault.Error()))
		}
		return send(to, data, nil)
	}
	in := report.Input{Path: o.Path, Data: parts[1], Previous: o.Previous}
	rec, render, err := s.solve(context.Background(), in, s.Jobs)
	if err != nil {
		return tell(nil, err)
	}
	if err := tell(json.Marshal(answer{rec, render != nil})); err != nil || render == nil {
		return err
	}
	for _, format := range s.rendered() {
		if err := tell(render(format)); err != nil {
			return err
		}
	}
	return nil
}

// settings makes again what cannot be sent.
func (o order) settings() (s Settings, err error) {
	s = o.Settings
	s.Clock = func() time.Time { return o.Now }
	if s.TemplatePath != "" {
		s.Style.Template, err = report.LoadTemplate(s.TemplatePath, s.printer())
	}
	if err == nil && s.VocabularyText != nil {
		s.Vocabulary, err = reader.ParseVocabulary(s.VocabularyText)
	}
	return s, err
}

// send writes each part after its length.
func send(w io.Writer, parts ...[]byte) error {
	for _, part := range parts {
		if err := binary.Write(w, binary.BigEndian, uint32(len(part))); err != nil {
			return err
		}
		if _, err := w.Write(part); err != nil {
			return err
		}
	}
	return nil
}

func receive(r io.Reader, n int) ([][]byte, error) {
	parts := make([][]byte, n)
	for i := range parts {
		var size uint32
		if err := binary.Read(r, binary.BigEndian, &size); err != nil {
			return nil, err
		}
		parts[i] = make([]byte, size)
		if _, err := io.ReadFull(r, parts[i]); err != nil {
			return nil, err
		}
	}
	return parts, nil
}
