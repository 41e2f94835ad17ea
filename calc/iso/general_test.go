package iso

import (
	"errors"
	"testing"
)

func TestGeneral(t *testing.T) {
	for _, c := range []struct {
		class      string
		size, want float64
		err        error
	}{
		{"m", 0.5, 0.1, nil}, {"m", 30, 0.2, nil}, {"M", 30.1, 0.3, nil}, {"f", 100, 0.15, nil}, {"c", 4000, 4, nil}, {"v", 5, 0.5, nil},
		{"m", 0.4, 0, ErrSize}, {"m", 4001, 0, ErrSize},
		{"v", 3, 0, ErrNotEstablished}, {"f", 2001, 0, ErrNotEstablished}, {"k", 10, 0, ErrNotEstablished},
	} {
		if got, err := General(c.class, c.size); got != c.want || !errors.Is(err, c.err) {
			t.Errorf("got %v, %v; want %+v", got, err, c)
		}
	}
}
