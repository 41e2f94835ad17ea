package ooxml

import (
	"archive/zip"
	"bytes"
	"hash/crc32"
	"sync"

	"github.com/klauspost/compress/flate"
)

// smallPart is the size under which a part is stored: building the Huffman tables of a part takes
// longer than all else that is done with so few bytes.
const smallPart = 4000

// packer is the working memory of Zip. A deflater is over a megabyte, so they are reused.
type packer struct {
	deflater        *flate.Writer
	packed, archive bytes.Buffer
	chunk           [64 << 10]byte
}

var packers = sync.Pool{New: func() any {
	deflater, _ := flate.NewWriter(nil, flate.BestSpeed) // fails only for an unknown level
	return &packer{deflater: deflater}
}}

// Zip writes the package. Equal packages give equal bytes.
func (p *Package) Zip() ([]byte, error) {
	k := packers.Get().(*packer)
	defer packers.Put(k)
	k.archive.Reset()
	archive := zip.NewWriter(&k.archive)
	for _, e := range p.entries() {
		header, err := k.pack(e)
		if err != nil {
			return nil, err
		}
		w, err := archive.CreateRaw(header)
		if err != nil {
			return nil, err
		}
		if _, err = k.packed.WriteTo(w); err != nil {
			return nil, err
		}
	}
	if err := archive.Close(); err != nil {
		return nil, err
	}
	return bytes.Clone(k.archive.Bytes()), nil
}

// pack leaves the body of an entry in k.packed and returns its header.
func (k *packer) pack(e entry) (*zip.FileHeader, error) {
	const firstDOSDate, version = 1<<5 | 1, 20
	header := &zip.FileHeader{
		Name: e.name, UncompressedSize64: uint64(len(e.content)), CreatorVersion: version, ReaderVersion: version,
		ModifiedDate: firstDOSDate, //nolint:staticcheck // CreateRaw writes this field and ignores Modified
	}
	k.packed.Reset()
	write := k.packed.Write
	if len(e.content) >= smallPart {
		header.Method, write = zip.Deflate, k.deflater.Write
		k.deflater.Reset(&k.packed)
	}
	for rest := e.content; rest != ""; {
		n := copy(k.chunk[:], rest)
		header.CRC32 = crc32.Update(header.CRC32, crc32.IEEETable, k.chunk[:n])
		if _, err := write(k.chunk[:n]); err != nil {
			return nil, err
		}
		rest = rest[n:]
	}
	if header.Method == zip.Deflate {
		if err := k.deflater.Close(); err != nil {
			return nil, err
		}
	}
	header.CompressedSize64 = uint64(k.packed.Len())
	return header, nil
}
