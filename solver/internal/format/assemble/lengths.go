package assemble

import (
	"fmt"
	"slices"

	"github.com/lightfence/lightfence/internal/globe"
	"github.com/lightfence/lightfence/internal/spell"
	"github.com/lightfence/lightfence/solver/internal/format/draft"
	"github.com/lightfence/lightfence/solver/plan"
)

// applyUnit converts lengths from the unit that the user states.
func applyUnit(d *draft.Draft) {
	if !d.OpenUnit {
		return
	}
	unit := d.AnswerFor(draft.Unit, d.Table)
	if unit == "" || unit == "km" {
		return
	}

	for i := range d.Links {
		d.Links[i].Km = draft.Rescale(d.Links[i].Km, draft.Units[unit])
	}
	if unit != "none" {
		d.Notef("The lengths were converted from %s to km.", unit)
	}
}

// checkLengths looks for lengths that cannot be km.
func (b *builder) checkLengths() error {
	for _, m := range b.networks {
		if !m.OpenUnit && m.Table == nil {
			continue
		}
		if err := b.checkUnit(m, b.plan.Links[m.firstLink:m.lastLink]); err != nil {
			return err
		}
	}
	return nil
}

func (b *builder) checkUnit(m *match, links []plan.Link) error {
	// The longest cables across the Pacific have about 14,000 km between two stations.
	const longestFibre, longestUsual = 25_000, 10_000
	lengths, detours := b.measure(links)
	if len(lengths) == 0 {
		return nil
	}

	longest := lengths[len(lengths)-1]
	tooLong := longest > longestFibre || len(lengths) > 2 && median(lengths) > longestUsual
	likeMetres := len(detours) > 0 && isPlausible(median(detours), 1/draft.Metre)
	scale := func(factor float64) {
		for i := range links {
			links[i].Km = draft.Rescale(links[i].Km, factor)
		}
	}

	likeDegrees := len(detours) > 0 && median(detours) < 0.05 && m.OpenUnit && !m.Weights
	switch {
	case likeDegrees && m.AnswerFor(draft.Unit, m.Table) == "":
		scale(0)
		proposeUnit(m.Table, "none")
		m.Inferf(draft.Unit, "The links' numbers are far shorter than the distances between their ends, as degrees would be, so they were not taken as lengths.")
		return nil
	case !tooLong && !likeMetres:
		return nil
	case m.AnswerFor(draft.Unit, m.Table) != "":
		m.Caveatf("In the stated unit the links are up to %s km long, which is more than their fibres can be.", spell.Decimal(longest))
		return nil
	case tooLong && likeMetres:
		scale(draft.Metre)
		proposeUnit(m.Table, "m")
		m.Inferf(draft.Unit, "The lengths were read as metres, since they are a thousand times the distances between the nodes.")
		return nil
	case tooLong && (len(lengths) > 1 && lengths[0] == longest || m.Weights && m.Table == nil):
		scale(0)
		proposeUnit(m.Table, "none")
		m.Notef("The links' numbers go up to %s, which is beyond any fibre in km, so they were not taken as lengths. If they are metres, state that unit.", spell.Decimal(longest))
		return nil
	}

	at := m.Links[slices.IndexFunc(m.Links, func(link draft.Pair) bool { return link.Km == longest })].At
	why := m.Errorf(at, "the lengths are about a thousand times the distances between the nodes; say which unit they are in")
	if tooLong {
		why = m.Errorf(at, "the length %s is beyond any fibre in km; say which unit the lengths are in, or correct it", spell.Decimal(longest))
	}
	proposeUnit(m.Table, "m")
	return m.AskAbout(m.Table, why, draft.Unit,
		draft.Answer{Value: "m", Label: "Metres"}, draft.Answer{Value: "km", Label: "Kilometres"}, draft.Answer{Value: "none", Label: "These numbers are not lengths"})
}

func proposeUnit(t *draft.Table, unit string) {
	if t != nil {
		t.Unit = unit
	}
}

func median(sorted []float64) float64 { return sorted[len(sorted)/2] }

// measure returns the links' lengths, and each as a multiple of the distance between its ends, both in rising order.
func (b *builder) measure(links []plan.Link) (lengths, detours []float64) {
	for _, link := range links {
		if link.Km == 0 {
			continue
		}
		lengths = append(lengths, link.Km)
		if direct := b.distance(link); direct > 0 {
			detours = append(detours, link.Km/direct)
		}
	}

	slices.Sort(lengths)
	slices.Sort(detours)
	return lengths, detours
}

// distance is the great-circle distance between a link's ends, or unplaced.
func (b *builder) distance(link plan.Link) float64 {
	from, to := &b.plan.Nodes[b.names.IDs[link.From]], &b.plan.Nodes[b.names.IDs[link.To]]
	if from.Lon == nil || to.Lon == nil {
		return unplaced
	}
	return globe.Km([2]float64{*from.Lon, *from.Lat}, [2]float64{*to.Lon, *to.Lat})
}

// unplaced is the distance between two nodes that are not both on the globe.
const unplaced = -1

// doubtLengths names the links that are shorter than the distance between their ends, or hundreds of times longer.
func (b *builder) doubtLengths() {
	// A position is often that of the town and not of the site, and lengths are rounded.
	const slackKm, slackShare, manyTimes = 10, 0.1, 100
	var short, long []string
	for _, link := range b.plan.Links {
		direct := b.distance(link)
		isShort, isLong := link.Km < (1-slackShare)*direct-slackKm, link.Km > manyTimes*direct+slackKm
		if link.Km == 0 || direct <= 0 || !isShort && !isLong {
			continue
		}

		list := &long
		if isShort {
			list = &short
		}
		*list = append(*list, fmt.Sprintf("%.40s – %.40s (%.1f km for %.1f km)", link.From, link.To, link.Km, direct))
	}

	note := func(links []string, fault string) {
		if len(links) > 0 {
			b.whole.Caveatf("The length is %s the distance between the ends for %s: %s. Check the lengths, their unit and the positions.",
				fault, spell.Count(len(links), "link"), draft.List(len(links), 3, func(i int) string { return links[i] }))
		}
	}
	note(short, "shorter than")
	note(long, "over a hundred times")
}
