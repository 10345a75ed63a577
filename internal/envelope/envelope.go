// Package envelope packs pieces of data into text that survives a URL: "version.piece.piece….checksum".
// Share links and saved work travel in it; package ui/state describes their pieces.
package envelope

import (
	"encoding/base64"
	"errors"
	"fmt"
	"hash/crc32"
	"strconv"
	"strings"
)

// Newest is the highest version that this release reads.
const Newest = 3

// ErrDamaged is the error for text that Seal did not write.
var ErrDamaged = errors.New("it was cut short or changed on its way")

// Checksum is the CRC-32 of a text, in base 36.
func Checksum(text string) string {
	return strconv.FormatUint(uint64(crc32.ChecksumIEEE([]byte(text))), 36)
}

// Seal writes the pieces in URL-safe base64, between the version and a checksum.
func Seal(version int, pieces [][]byte) string {
	text := strconv.Itoa(version)
	for _, piece := range pieces {
		text += "." + base64.RawURLEncoding.EncodeToString(piece)
	}
	return text + "." + Checksum(text)
}

// Open returns the pieces, of which there are at least two: the header and the plan.
func Open(text string) ([][]byte, error) {
	parts := strings.Split(text, ".")
	version, _ := strconv.Atoi(parts[0])
	if version > Newest {
		return nil, fmt.Errorf("it is of version %d and this Lightfence reads up to version %d; get a newer Lightfence", version, Newest)
	}

	last := len(parts) - 1
	if last < 3 || Checksum(strings.Join(parts[:last], ".")) != parts[last] {
		return nil, ErrDamaged
	}

	var pieces [][]byte
	for _, part := range parts[1:last] {
		piece, err := base64.RawURLEncoding.DecodeString(part)
		if err != nil {
			return nil, ErrDamaged
		}
		pieces = append(pieces, piece)
	}
	return pieces, nil
}

// Bare drops what followed a link in its sentence, such as ")." or a quotation mark. Sealed text ends in a letter or a digit.
func Bare(text string) string {
	const marks = ".-_"
	rest := strings.TrimLeft(text, "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789"+marks)
	return strings.TrimRight(text[:len(text)-len(rest)], marks)
}
