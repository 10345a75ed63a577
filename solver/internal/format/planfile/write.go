package planfile

import (
	"bytes"
	"encoding/json"

	"github.com/lightfence/lightfence/solver/plan"
)

// Write returns the plan file, with one node, link, demand or lightpath a line.
func Write(p *plan.Plan) ([]byte, error) {
	compact, err := Compact(p)
	if err != nil {
		return nil, err
	}
	return append(breakLines(compact), '\n'), nil
}

// Compact returns the plan file on one line, without a line end.
func Compact(p *plan.Plan) ([]byte, error) {
	stamped := *p
	stamped.Format, stamped.Version = plan.Format, p.NeededVersion()
	if stamped.Nodes == nil {
		stamped.Nodes = []plan.Node{}
	}
	var compact bytes.Buffer
	encoder := json.NewEncoder(&compact)
	encoder.SetEscapeHTML(false)
	if err := encoder.Encode(&stamped); err != nil {
		return nil, err
	}
	return bytes.TrimSpace(compact.Bytes()), nil
}

// breakLines starts a line at each key of the plan and at each object in its lists.
func breakLines(compact []byte) []byte {
	out := make([]byte, 0, len(compact)+len(compact)/4)
	depth, quoted := 0, false
	for i := 0; i < len(compact); i++ {
		c := compact[i]
		switch {
		case quoted && c == '\\':
			out = append(out, c)
			i++
			c = compact[i]
		case c == '"':
			quoted = !quoted
		case quoted:
		case c == '{' || c == '[':
			depth++
			if depth == 3 {
				out = append(bytes.TrimRight(out, " "), "\n    "...)
			}
		case c == '}' || c == ']':
			depth--
			if depth == 0 {
				out = append(out, '\n')
			} else if depth == 1 && compact[i-1] == '}' {
				out = append(out, "\n  "...)
			}
		}
		out = append(out, c)
		if !quoted && depth == 1 && (c == '{' || c == ',') {
			out = append(out, "\n  "...)
		} else if !quoted && (c == ',' || c == ':') {
			out = append(out, ' ')
		}
	}
	return out
}
