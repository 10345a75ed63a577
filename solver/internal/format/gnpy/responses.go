package gnpy

import (
	"slices"
	"strconv"

	"github.com/lightfence/lightfence/solver/internal/format/draft"
	"github.com/lightfence/lightfence/solver/internal/format/jsondoc"
)

// responses turns GNPy's answers into lightpaths, and counts what must be said of them.
type responses struct {
	*draft.Draft
	blocked, twoWay, stated, deduced, crowded int
}

func newResponses(d *draft.Draft) *responses {
	d.Equipment = true
	return &responses{Draft: d}
}

// add makes a lightpath of each channel.
func (r *responses) add(at int, a answer, stops []string) {
	channels := r.count(a)
	ids, bands := a.requests(), a.bands(channels)
	for i := 0; i < channels && r.Err == nil; i++ {
		route := draft.Route{At: at, ID: a.id, Stops: slices.Clone(stops)}
		route.Key = draft.ChannelKey(a.id, i)
		if len(ids) == channels {
			route.ID, route.Key = ids[i], draft.ChannelKey(ids[i], 0)
		} else if channels > 1 {
			route.ID = a.id[:min(len(a.id), draft.MaxName)] + " #" + strconv.Itoa(i+1)
		}
		if bands != nil {
			route.Band = bands[i]
		}
		r.AddRoute(route)
	}
}

func (r *responses) count(a answer) (channels int) {
	if a.pairs == 0 {
		channels = a.deduced()
		if channels > 1 {
			r.deduced++
		}
		return channels
	}

	channels = a.fitting()
	if channels < a.pairs {
		r.crowded++
	} else if channels > 1 {
		r.stated++
	}
	return channels
}

func (r *responses) note() {
	r.CaveatCount("Left out %s.", r.blocked, "blocked request")
	r.CaveatCount("Made a lightpath of each channel of %s with several pairs of transponders.", r.stated, "response")
	r.CaveatCount("Made several lightpaths of %s, going by the merged requests and the spectrum. GNPy's CSV report states the exact number of channels.", r.deduced, "response")
	r.CaveatCount("Counted only the channels that fit the spectrum of %s with more pairs of transponders than that.", r.crowded, "response")
	r.CaveatCount("Read %s in the stated direction only.", r.twoWay, "bidirectional response")
}

func readResponses(d *draft.Draft, list jsondoc.Value) {
	r := newResponses(d)
	r.Within(list.At, list.Len(), draft.MaxLightpaths, "lightpaths")
	for _, v := range list.Items() {
		a := answer{id: v.Get("response-id", "path-id").Text()}
		if v.Get("no-path").Exists() {
			r.blocked += len(a.requests())
			continue
		}

		properties := v.Get("path-properties")
		if properties.Get("z-a-path-metric").Exists() {
			r.twoWay++
		}
		a.readMetrics(properties.Get("path-metric"))
		stops := a.readHops(properties.Get("path-route-objects"))
		if len(stops) == 0 {
			r.Failf(v.At, `the response %.40q has neither hops in "path-route-objects" nor "no-path"; run GNPy again`, a.id)
		}
		r.add(v.At, a, stops)
	}
	r.note()
}

func (a *answer) readMetrics(metrics jsondoc.Value) {
	var inReference, inBand float64
	for _, metric := range metrics.Items() {
		value, _ := draft.Number(metric.Get("accumulative-value").Text())
		switch metric.Get("metric-type").Text() {
		case "path_bandwidth":
			a.gbps = value / giga
		case "SNR-0.1nm", "SNR@0.1nm":
			inReference = value
		case "SNR-bandwidth", "SNR@bandwidth":
			inBand = value
		}
	}
	if inReference != 0 && inBand != 0 {
		a.gbaud = symbolRate(inReference, inBand)
	}
}

// readHops returns the uids on the route, and takes the spectrum from its first label.
func (a *answer) readHops(objects jsondoc.Value) (stops []string) {
	for _, item := range objects.Items() {
		object := item.Get("path-route-object")
		if uid := object.Get("num-unnum-hop", "unnumbered-hop").Get("node-id"); uid.Exists() {
			stops = append(stops, uid.Text())
		} else if len(a.widths) == 0 {
			a.readLabel(object.Get("label-hop"))
		}
	}
	return stops
}

// readLabel takes a list of slots, or a lone one as older versions write it.
func (a *answer) readLabel(label jsondoc.Value) {
	a.addSlot(label.Get("N").Text(), label.Get("M").Text())
	for _, slot := range label.Items() {
		a.addSlot(slot.Get("N").Text(), slot.Get("M").Text())
	}
}
