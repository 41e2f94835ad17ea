package calc

import (
	"fmt"
	"math"
	"math/rand/v2"
	"strings"
	"testing"
)

// longChain has links of every law, and a requirement of a third of its probabilistic field.
func longChain(count int) *Chain {
	rng := rand.New(rand.NewPCG(3, 3))
	chain := &Chain{Unit: Millimetre}
	for i := range count {
		l := link(fmt.Sprint("A", i+1), float64(1-i%2*2), float64(5+rng.IntN(200)), float64(20+rng.IntN(300))/1000, 0)
		l.Law = Law(rng.IntN(4))
		chain.Links = append(chain.Links, l)
	}
	field := threeSigma(chain.Links)
	chain.Required = new(Spread{field.Mid(), field.Width() / 6}.Limits())
	return chain
}

// BenchmarkSolve shows how the time grows with the links, remedies included.
func BenchmarkSolve(b *testing.B) {
	for _, kind := range []struct {
		name   string
		change func(*Chain)
	}{
		{"sum", func(*Chain) {}},
		{"unknown", func(c *Chain) {
			c.Method = Probabilistic
			for i := range c.Links {
				c.Links[i] = unknown(c.Links[i].ID, c.Links[i].Ratio, c.Links[i].Nominal, Shaft)
			}
		}},
		{"service", func(c *Chain) {
			c.Service = Service{Temperature: &Range{19, 22}, Safety: 1.05}
			for i := range c.Links {
				c.Links[i].Expansion = &Spread{11.5e-6, 1e-6}
			}
		}},
		{"formula", func(c *Chain) {
			var length float64
			for _, l := range c.Links {
				length = math.Hypot(length, l.Limits().Mid())
			}
			c.Formula = "sqrt(" + strings.Join(mapped(c.Links, func(l Link) string { return l.ID + "^2" }), "+") + ")"
			c.Required = &Range{length - 0.05, length + 0.05}
		}},
	} {
		for _, count := range []int{10, 1000, MaxLinks} {
			b.Run(fmt.Sprint(kind.name, "/", count), func(b *testing.B) {
				chain := longChain(count)
				kind.change(chain)
				for b.Loop() {
					solved(b, chain)
				}
			})
		}
	}
}
