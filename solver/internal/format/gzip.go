package format

import (
	"bytes"
	"compress/gzip"
	"io"

	"github.com/lightfence/lightfence/solver/internal/format/draft"
)

// Gzip compresses a file.
func Gzip(data []byte) ([]byte, error) {
	var packed bytes.Buffer
	w := gzip.NewWriter(&packed)
	if _, err := w.Write(data); err != nil {
		return nil, err
	}
	err := w.Close()
	return packed.Bytes(), err
}

// gunzip returns data as it is unless it is gzip. It unpacks twice, first only
// to count, so that nothing is allocated for a file that is past the limit.
func gunzip(origin *draft.Origin, data []byte) ([]byte, error) {
	if !bytes.HasPrefix(data, []byte{0x1f, 0x8b}) {
		return data, nil
	}
	size, err := unpack(io.Discard, data)
	if size > draft.MaxBytes {
		return nil, origin.TooLarge("the unpacked file", draft.MaxBytes)
	}
	if err != nil {
		return nil, origin.Errorf(draft.Nowhere, "the gzip data is damaged or cut short (%w); get the whole file again", err)
	}
	unpacked := bytes.NewBuffer(make([]byte, 0, size+bytes.MinRead))
	_, err = unpack(unpacked, data)
	return unpacked.Bytes(), err
}

func unpack(to io.Writer, packed []byte) (int64, error) {
	r, err := gzip.NewReader(bytes.NewReader(packed))
	if err != nil {
		return 0, err
	}
	return io.Copy(to, io.LimitReader(r, draft.MaxBytes+1))
}
