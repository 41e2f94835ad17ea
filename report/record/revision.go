package record

import "time"

// Revision is one stored result of a file.
type Revision struct {
	Key      string    // identifies the input from one run to the next
	Modified time.Time // the input's modification time
	Recorded time.Time
	File     File
}

// Month is what "monthly --json" prints.
type Month struct {
	Month    string         `json:"month"`
	Files    int            `json:"files"`
	Chains   int            `json:"chains"`
	Verdicts map[string]int `json:"verdicts"`
	// Unsolved counts the files and tables that could not be solved. They are not among Chains.
	Unsolved int      `json:"unsolved"`
	Outputs  []string `json:"outputs"`
}
