package calc

import (
	"math"
	"math/bits"
	"math/rand/v2"
	"sync"
)

// xoshiro is the generator xoshiro256++ of Blackman and Vigna. It is passed by value so that a loop
// keeps it in registers, which makes a trial about twice as fast as with math/rand/v2.
type xoshiro struct{ a, b, c, d uint64 }

// newStream starts the stream of that number. Streams of one seed are independent.
func newStream(seed, number uint64) xoshiro {
	const golden = 0x9e3779b97f4a7c15
	mixer := rand.NewPCG(seed, (number+1)*golden)
	mixer.Uint64()
	return xoshiro{mixer.Uint64(), mixer.Uint64(), mixer.Uint64(), mixer.Uint64() | 1}
}

func (x xoshiro) next() (xoshiro, uint64) {
	c, d := x.c^x.a, x.d^x.b
	return xoshiro{x.a ^ d, x.b ^ c, c ^ x.b<<17, bits.RotateLeft64(d, 45)}, bits.RotateLeft64(x.a+x.d, 23) + x.a
}

// fraction is uniform over (0, 1].
func (x *xoshiro) fraction() float64 {
	var u uint64
	*x, u = x.next()
	return float64(u>>11+1) / (1 << 53)
}

// ziggurat is Marsaglia and Tsang's cover of exp(−x²/2) by layers of one area. Layer i reaches out to
// x = z[i], and lies wholly under the curve up to z[i+1]. Layer 0 stands for the tail too.
type ziggurat [layers + 1]float64

const (
	layers = 1024
	// tailStart is the z[1] at which the last layer ends on the top of the curve.
	tailStart = 4.038849846109504
)

func bell(x float64) float64 { return math.Exp(-x * x / 2) }

var normalLayers = sync.OnceValue(func() *ziggurat {
	area := tailStart*bell(tailStart) + math.Sqrt(math.Pi/2)*math.Erfc(tailStart/math.Sqrt2)
	z := &ziggurat{area / bell(tailStart), tailStart}
	for i := 1; i < layers-1; i++ {
		z[i+1] = math.Sqrt(-2 * math.Log(area/z[i]+bell(z[i])))
	}
	return z
})

// point takes a layer from the low bits, and a place along it from the others.
func (z *ziggurat) point(u uint64) (layer uint64, x float64) {
	layer = u % layers
	return layer, float64(int64(u)>>11) * (1.0 / (1 << 52)) * z[layer]
}

// addNormal adds a normal draw of that deviation to every value.
func (x *xoshiro) addNormal(values []float64, sigma float64) {
	z := normalLayers()
	for i := 0; i < len(values); i++ {
		// The inner loop calls nothing, or the generator would leave the registers on every draw.
		state, u := *x, uint64(0)
		for ; i < len(values); i++ {
			state, u = state.next()
			layer, at := z.point(u)
			if math.Abs(at) >= z[layer+1] {
				break
			}
			values[i] += sigma * at
		}
		if *x = state; i < len(values) {
			values[i] += sigma * x.normalFrom(z, u)
		}
	}
}

// normalFrom settles a point that may lie above the curve, drawing others until one does not.
func (x *xoshiro) normalFrom(z *ziggurat, u uint64) float64 {
	for ; ; *x, u = x.next() {
		switch layer, at := z.point(u); {
		case math.Abs(at) < z[layer+1]:
			return at
		case layer == 0:
			return math.Copysign(x.normalTail(), at)
		case bell(z[layer])+x.fraction()*(bell(z[layer+1])-bell(z[layer])) < bell(at):
			return at
		}
	}
}

// normalTail draws from beyond tailStart, by rejection from an exponential law.
func (x *xoshiro) normalTail() float64 {
	for {
		if beyond := -math.Log(x.fraction()) / tailStart; x.fraction() < bell(beyond) {
			return tailStart + beyond
		}
	}
}

// halves splits 64 random bits into two uniforms over ±2³¹, which are odd so that their mean is 0.
func halves(u uint64) (a, b float64) { return float64(int32(u) | 1), float64(int32(u>>32) | 1) }

// addUniforms adds to every value two uniform draws, over ±first and ±second.
func (x *xoshiro) addUniforms(values []float64, first, second float64) {
	state, u := *x, uint64(0)
	first, second = first/(1<<31), second/(1<<31)
	for i := range values {
		state, u = state.next()
		a, b := halves(u)
		values[i] += first*a + second*b
	}
	*x = state
}

// addRayleigh draws the law as the length of a vector of two normal draws, less its mean.
func (x *xoshiro) addRayleigh(values []float64, scale float64) {
	const chunk = 64
	for len(values) > 0 {
		var across, along [chunk]float64
		n := min(chunk, len(values))
		x.addNormal(across[:n], 1)
		x.addNormal(along[:n], 1)
		for i := range n {
			values[i] += scale * (math.Sqrt(across[i]*across[i]+along[i]*along[i]) - rayleighMean)
		}
		values = values[n:]
	}
}
