package calc

import "context"

// Outcome is the answer to one Task.
type Outcome struct{}

// SolveAll solves the tasks of one file. The outcomes are parallel to the tasks. The only error
// is that of a cancelled context.
func SolveAll(ctx context.Context, tasks []Task, options Options) ([]Outcome, error) {
	return make([]Outcome, len(tasks)), ctx.Err()
}
