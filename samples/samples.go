// Package samples holds a ready workbook for every method. They are written from the tables in
// internal/generate: change those, then run go generate.
package samples

//go:generate go run ./internal/generate
