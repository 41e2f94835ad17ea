// Generate writes the sample workbooks into the current folder.
package main

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
)

func books() []book { return slices.Concat(published, checks, designs, geometry, quality()) }

func main() {
	for _, b := range books() {
		if err := save(b); err != nil {
			fmt.Fprintf(os.Stderr, "%s: %v\n", b.path, err)
			os.Exit(1)
		}
	}
}

func save(b book) error {
	data, err := b.xlsx()
	if err != nil {
		return err
	}
	if err := os.MkdirAll(filepath.Dir(b.path), 0o755); err != nil {
		return err
	}
	return os.WriteFile(b.path, data, 0o644)
}
