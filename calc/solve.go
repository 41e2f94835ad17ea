package calc

import (
	"context"
	"errors"

	"dimchain/calc/gearbox"
	"dimchain/calc/internal/fault"
	"dimchain/calc/linkage"
)

// Outcome is the answer to one Task: the result of its kind, or the reason why there is none.
type Outcome struct {
	Chain   *Result
	Linkage *linkage.Result
	Series  *gearbox.Result

	Fault   *Notice
	Notices []Notice
}

// Notice is a fault or a doubt, as a code with the figures that its message needs.
type Notice struct {
	Code, Variant string
	Minor         bool  // a choice that was made, not a doubt about a figure
	Links         []int // the links, bars or steps concerned, as the task numbers them
	Closing       bool  // the closing link is concerned
	Formula       bool  // the formula is concerned
	Texts         map[string]string
	Numbers       map[string]float64
	Point         []float64 // link sizes at which a formula is undefined
}

// SolveAll solves the tasks of one file, giving a link that several chains share one size. The
// outcomes are parallel to the tasks. The only error is that of a cancelled context.
func SolveAll(ctx context.Context, tasks []Task, options Options) ([]Outcome, error) {
	outcomes := make([]Outcome, len(tasks))
	shared := shareLinks(tasks)
	for i, task := range tasks {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		switch {
		case shared[i].fault != nil:
			outcomes[i].Fault = shared[i].fault
		case task.Chain != nil:
			outcomes[i] = solveChain(ctx, task.Chain, shared[i].sizes, options)
		case task.Linkage != nil:
			outcomes[i] = solveLinkage(*task.Linkage)
		case task.Series != nil:
			outcomes[i] = solveSeries(*task.Series)
		}
		outcomes[i].Notices = append(shared[i].notices, outcomes[i].Notices...)
	}
	return outcomes, ctx.Err()
}

func solveLinkage(task linkage.FourBar) Outcome {
	result, err := linkage.Solve(task)
	if f, ok := errors.AsType[*fault.Fault](err); ok {
		return Outcome{Fault: new(noticeOf(*f))}
	}
	return Outcome{Linkage: result, Notices: mapped(result.Warnings, noticeOf)}
}

func solveSeries(task gearbox.Series) Outcome {
	result, err := gearbox.Solve(task)
	if f, ok := errors.AsType[*fault.Fault](err); ok {
		return Outcome{Fault: new(noticeOf(*f))}
	}
	return Outcome{Series: result, Notices: mapped(result.Warnings, noticeOf)}
}

func noticeOf(f fault.Fault) Notice {
	return Notice{Code: f.Code, Variant: f.Variant, Links: f.Items, Numbers: f.Numbers}
}

func mapped[From, To any](items []From, f func(From) To) []To {
	out := make([]To, len(items))
	for i, item := range items {
		out[i] = f(item)
	}
	return out
}

func indicesOf[T any](items []T, match func(T) bool) []int {
	var found []int
	for i, item := range items {
		if match(item) {
			found = append(found, i)
		}
	}
	return found
}
