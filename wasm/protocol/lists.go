package protocol

import (
	"encoding/binary"
	"encoding/json"
	"errors"

	"github.com/lightfence/lightfence/solver/plan"
)

// Lists is the bulk of a plan. It travels apart from the rest and each worker keeps
// the last one, so that a click on a node sends little more than the equalizers.
type Lists struct {
	Nodes      []plan.Node
	Links      []plan.Link
	Demands    []plan.Demand
	Lightpaths []plan.Lightpath
}

// Split returns a copy of p without its lists, and the lists.
func Split(p *plan.Plan) (*plan.Plan, Lists) {
	head := *p
	Lists{}.Fill(&head)
	return &head, Lists{p.Nodes, p.Links, p.Demands, p.Lightpaths}
}

// Fill puts the lists into p.
func (l Lists) Fill(p *plan.Plan) {
	p.Nodes, p.Links, p.Demands, p.Lightpaths = l.Nodes, l.Links, l.Demands, l.Lightpaths
}

// Same reports whether both are the very same slices. Plans are never changed in place, so that makes them equal.
func (l Lists) Same(m Lists) bool {
	return same(l.Nodes, m.Nodes) && same(l.Links, m.Links) && same(l.Demands, m.Demands) && same(l.Lightpaths, m.Lightpaths)
}

func same[T any](a, b []T) bool { return len(a) == len(b) && (len(a) == 0 || &a[0] == &b[0]) }

// encodedLists is the JSON part of the encoding. The wavelengths and routes follow it, as numbers.
type encodedLists struct {
	Nodes   []plan.Node
	Links   []plan.Link
	Demands []plan.Demand
	// IDs holds each lightpath's, and Names the node ids that the routes' numbers stand for.
	IDs, Names []string
	Stops      int
	// Protects and Hops hold each lightpath's Protects and Links. Both are nil if no lightpath has either.
	Protects []string
	Hops     [][]string
}

// Encode packs the lists. Routes are most of a plan, and as JSON they would keep the page's thread busy for long.
func (l Lists) Encode() ([]byte, error) {
	head := encodedLists{Nodes: l.Nodes, Links: l.Links, Demands: l.Demands, IDs: make([]string, len(l.Lightpaths))}
	numbers := make(map[string]int, len(l.Nodes))
	var routes []byte
	for i, lightpath := range l.Lightpaths {
		head.IDs[i], head.Stops = lightpath.ID, head.Stops+len(lightpath.Route)
		if lightpath.Protects != "" || lightpath.Links != nil {
			if head.Protects == nil {
				head.Protects = make([]string, len(l.Lightpaths))
				head.Hops = make([][]string, len(l.Lightpaths))
			}
			head.Protects[i] = lightpath.Protects
			head.Hops[i] = lightpath.Links
		}
		routes = appendWavelength(routes, lightpath.Wavelength)
		routes = binary.AppendUvarint(routes, uint64(len(lightpath.Route)))
		for _, id := range lightpath.Route {
			number, known := numbers[id]
			if !known {
				number, numbers[id], head.Names = len(head.Names), len(head.Names), append(head.Names, id)
			}
			routes = binary.AppendUvarint(routes, uint64(number))
		}
	}
	text, err := json.Marshal(head)
	return append(append(binary.AppendUvarint(nil, uint64(len(text))), text...), routes...), err
}

// appendWavelength writes zero for none, and otherwise one more than the wavelength.
func appendWavelength(data []byte, wavelength *int) []byte {
	if wavelength == nil {
		return append(data, 0)
	}
	return binary.AppendUvarint(data, uint64(*wavelength)+1)
}

// DecodeLists unpacks what Encode made.
func DecodeLists(data []byte) (Lists, error) {
	if len(data) == 0 {
		return Lists{}, errors.New("the plan's lists are missing from a message")
	}
	next := func() int {
		x, size := binary.Uvarint(data)
		data = data[size:]
		return int(x)
	}
	var head encodedLists
	size := next()
	if err := json.Unmarshal(data[:size], &head); err != nil {
		return Lists{}, err
	}
	data = data[size:]
	l := Lists{Nodes: head.Nodes, Links: head.Links, Demands: head.Demands}
	stops := make([]string, head.Stops)
	for _, id := range head.IDs {
		var wavelength *int
		if number := next(); number != 0 {
			wavelength = new(number - 1)
		}

		length := next()
		route := stops[:length:length]
		for at := range route {
			route[at] = head.Names[next()]
		}
		l.Lightpaths, stops = append(l.Lightpaths, plan.Lightpath{ID: id, Route: route, Wavelength: wavelength}), stops[length:]
	}
	for i := range head.Protects {
		l.Lightpaths[i].Protects = head.Protects[i]
		l.Lightpaths[i].Links = head.Hops[i]
	}
	return l, nil
}
