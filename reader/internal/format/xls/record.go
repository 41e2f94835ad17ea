package xls

import (
	"encoding/binary"
	"math"

	"dimchain/reader/internal/format/book"
)

// The records that are read, by their names in [MS-XLS].
const (
	recFormula     = 0x0006
	recEOF         = 0x000A
	recExternSheet = 0x0017
	recName        = 0x0018
	recDate1904    = 0x0022
	recFilePass    = 0x002F
	recFont        = 0x0031
	recContinue    = 0x003C
	recCodePage    = 0x0042
	recBoundSheet  = 0x0085
	recMulRK       = 0x00BD
	recRString     = 0x00D6
	recXF          = 0x00E0
	recColInfo     = 0x007D
	recMergeCells  = 0x00E5
	recSST         = 0x00FC
	recLabelSST    = 0x00FD
	recNumber      = 0x0203
	recLabel       = 0x0204
	recBoolErr     = 0x0205
	recString      = 0x0207
	recRow         = 0x0208
	recRK          = 0x027E
	recFormula4    = 0x0406 // as Excel 4 numbered it; some writers kept that
	recFormat      = 0x041E
	recBOF         = 0x0809
)

// cursor reads the records of a stream and their fields. A field may run on into a CONTINUE record.
// Reading past the end of a record gives zeros and sets the error.
type cursor struct {
	id   int
	body []byte // what is left of the current record
	rest []byte // the records after it
	err  error
}

func (c *cursor) fail(err error) {
	if c.err == nil {
		c.err = err
	}
}

// next steps to the next record. Every part of a stream ends with EOF, so running out is an error.
func (c *cursor) next() bool {
	const header = 4
	if len(c.rest) < header || len(c.rest) < header+int(binary.LittleEndian.Uint16(c.rest[2:])) {
		c.fail(book.Damaged(""))
	}
	if c.err != nil {
		return false
	}
	end := header + int(binary.LittleEndian.Uint16(c.rest[2:]))
	c.id, c.body, c.rest = int(binary.LittleEndian.Uint16(c.rest)), c.rest[header:end], c.rest[end:]
	return true
}

func (c *cursor) isContinued() bool {
	return len(c.rest) >= 2 && binary.LittleEndian.Uint16(c.rest) == recContinue
}

// more reports whether the record has bytes left, stepping into a CONTINUE for them.
func (c *cursor) more() bool {
	for len(c.body) == 0 && c.isContinued() {
		if !c.next() {
			return false
		}
	}
	return len(c.body) > 0 && c.err == nil
}

// take gives from 1 to n bytes, or none after an error.
func (c *cursor) take(n int) []byte {
	if !c.more() {
		c.fail(book.Damaged(""))
		return nil
	}
	n = min(n, len(c.body))
	piece := c.body[:n]
	c.body = c.body[n:]
	return piece
}

func (c *cursor) skip(n int) {
	for n > 0 && c.err == nil {
		n -= len(c.take(n))
	}
}

func (c *cursor) uint(bytes int) uint64 {
	var value uint64
	for done := 0; done < bytes && c.err == nil; {
		for _, b := range c.take(bytes - done) {
			value |= uint64(b) << (8 * done)
			done++
		}
	}
	return value
}

func (c *cursor) u8() int  { return int(c.uint(1)) }
func (c *cursor) u16() int { return int(c.uint(2)) }

// u32 saturates where int has 32 bits; no sound count or offset is that large.
func (c *cursor) u32() int { return int(min(c.uint(4), math.MaxInt32)) }

// rk reads a packed number: bit 0 divides by 100, and bit 1 tells a signed 30-bit integer from the
// top 30 bits of a double.
func (c *cursor) rk() float64 {
	packed := c.uint(4)
	value := math.Float64frombits(packed &^ 3 << 32)
	if packed&2 != 0 {
		value = float64(int32(packed) >> 2)
	}
	if packed&1 != 0 {
		value /= 100
	}
	return value
}
