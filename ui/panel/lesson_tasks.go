package panel

import (
	"fmt"
	"slices"
	"strings"

	g "maragu.dev/gomponents"

	"github.com/lightfence/lightfence/internal/spell"
	"github.com/lightfence/lightfence/ui/netmap"
	"github.com/lightfence/lightfence/ui/state"
	"github.com/lightfence/lightfence/ui/view"
)

// pickFibres takes a click on a link, or on its two ends, which is the keyboard's way.
func (l *Lesson) pickFibres(scene *netmap.Scene) {
	s := l.lesson
	scene.PickLink = func(i int) {
		l.picked = []int{s.NodeIndex(s.Plan.Links[i].From), s.NodeIndex(s.Plan.Links[i].To)}
	}
	scene.PickNode = func(v int) {
		if len(l.picked) != 1 || l.picked[0] == v {
			l.picked = nil
		}
		l.picked = append(l.picked, v)
	}

	// Rings on its ends, since a band along the fibre would hide the strands that are to be counted.
	scene.Candidates = l.pickedIDs()
	scene.CandidateName = "Your choice"
}

// pickedIDs follows the order of the nodes, in which the example's lightpaths run.
func (l *Lesson) pickedIDs() (ids []string) {
	for v, node := range l.lesson.Plan.Nodes {
		if slices.Contains(l.picked, v) {
			ids = append(ids, node.ID)
		}
	}
	return ids
}

func (l *Lesson) pickedLink() int {
	ids := l.pickedIDs()
	if len(ids) != 2 {
		return -1
	}
	return l.lesson.LinkIndex(ids[0], ids[1])
}

func (l *Lesson) judgeFibre(m *state.Measure) (string, bool) {
	link := l.pickedLink()
	switch {
	case len(l.picked) == 0:
		return "", false
	case len(l.picked) == 1:
		return "That is a node. Choose the node at the fibre's other end, or click between the two.", false
	case link < 0:
		return "No fibre joins these two nodes.", false
	}

	load := max(m.LinkLoads[link][0], m.LinkLoads[link][1])
	carries := fmt.Sprintf("The fibre %s carries %s.", routeName(l.lesson.Store, l.pickedIDs()), spell.Count(load, "lightpath"))
	if load < m.Congestion {
		return carries + " Another carries more.", false
	}
	return "Yes. " + carries + " The load of the busiest fibre is called the congestion.", true
}

// pickEntries jams the strand that is clicked, or the first lightpath that leaves a node.
func (l *Lesson) pickEntries(scene *netmap.Scene) {
	p := l.lesson.Plan
	scene.PickStrand = l.explorer.Jam
	scene.PickNode = func(v int) {
		l.picked = []int{v}
		l.explorer.Hide()
		for lightpath := range p.Lightpaths {
			route := p.Lightpaths[lightpath].Route
			if hop := slices.Index(route[:len(route)-1], p.Nodes[v].ID); hop >= 0 {
				l.explorer.Jam(lightpath, hop)
				return
			}
		}
	}
}

func (l *Lesson) judgeJamming(m *state.Measure) (string, bool) {
	attack := l.explorer.Attack()
	switch {
	case attack == nil && l.explorer.Entry == nil && len(l.picked) > 0:
		return "No lightpath leaves that node. Click a strand.", false
	case attack == nil:
		return "", false
	case attack.Radius < m.MaxLAR:
		return story(l.lesson.Store, "The signal", m.Plan, attack) + " Try a longer lightpath, nearer its start.", false
	default:
		return fmt.Sprintf("Yes. The signal in %s meets each of the others on its way. With its own lightpath, it hits %d: that is the attack's radius.",
			m.Plan.LightpathName(attack.Lightpath), attack.Radius), true
	}
}

func (l *Lesson) judgeStopping(m *state.Measure) (string, bool) {
	attack := l.explorer.Attack()
	switch {
	case attack == nil || m.Equipped == 0:
		return "", false
	case attack.StoppedBy == "":
		return "The signal gets past. An equalizer helps only at a node that the signal passes through, between its entry and its end.", false
	default:
		return fmt.Sprintf("Stopped at node %s. The attack now hits %d lightpaths, and no longer %d. Beyond the equalizer, the fibres are safe from it.",
			attack.StoppedBy, attack.Radius, m.Unprotected), true
	}
}

func (l *Lesson) stillWorst(m *state.Measure) string {
	return fmt.Sprintf("maxLAR is %d: a jammer who enters %s on the fibre %s hits that many.",
		m.MaxLAR, m.Plan.LightpathName(m.Worst.Lightpath), routeName(l.lesson.Store, m.Worst.Run[:2]))
}

func (l *Lesson) judgeFloor(m *state.Measure) (string, bool) {
	if m.MaxLAR > m.Floor {
		return l.stillWorst(m), false
	}
	return fmt.Sprintf("Yes, maxLAR is %d. It can go no lower: a jammer on the busiest fibre hits its %[1]d lightpaths before any equalizer.", m.MaxLAR), true
}

func (l *Lesson) judgeFewest(m *state.Measure) (string, bool) {
	switch {
	case m.MaxLAR > m.Floor:
		return l.stillWorst(m) + " Try the other way round.", false
	case m.Equipped > 1:
		return fmt.Sprintf("maxLAR is %d with %s. One is enough.", m.MaxLAR, spell.Count(m.Equipped, "equalizer")), false
	default:
		return "Yes. Node 4 alone is enough, so the greedy choice of node 2 was wasted. The busiest node is not always the best place.", true
	}
}

func (l *Lesson) judgeLeak(m *state.Measure) (string, bool) {
	attack := l.explorer.Attack()
	switch {
	case attack == nil || m.Equipped == 0:
		return "", false
	case len(attack.Leaks) > 0:
		return "LP4 is still hit. Look for the node that both LP2 and LP4 reach.", false
	case !slices.Contains(m.Plan.Equalizers, "4"):
		return "That stops this signal, but a jammer could enter behind it. Which switch do LP2 and LP4 share?", false
	default:
		return "Yes. An equalizer acts before the switch, so LP4 is safe, even though LP2 ends there. " +
			"A spare wavelength for LP4 would do the same.", true
	}
}

func (l *Lesson) slider(v *view.Scope) g.Node { return powerSlider(v, l.jammer) }

func (l *Lesson) judgePower(m *state.Measure) (string, bool) {
	attack := l.explorer.Attack()
	switch {
	case attack == nil:
		return "", false
	case attack.JammedDB == nil:
		return "This far end is the model of the earlier steps. Slide back to see how little power does the same.", false
	}

	var lost []string
	for other := 1; other < len(m.GSNRDB); other++ {
		lost = append(lost, fmt.Sprintf("%s loses %s dB", m.Plan.LightpathName(other), decibels(m.GSNRDB[other]-attack.JammedDB[other])))
	}
	text := strings.Join(lost, ", ") + ". The signal hits " + spell.Count(attack.Radius, "lightpath") + ", its own included."
	if attack.Radius < len(m.GSNRDB) {
		return text, false
	}
	return "Yes. " + text + " The last to fall was the farthest in the spectrum: distance protects, and costs nothing.", true
}

func (l *Lesson) judgeOptimum(m *state.Measure) (string, bool) {
	best := l.placing.Optimum()
	switch {
	case m.MaxLAR > m.Floor:
		return l.stillWorst(m), false
	case best == nil:
		return "", false
	case m.Equipped > len(best.Equalizers):
		return fmt.Sprintf("maxLAR is %d with %s, but fewer can do it. Take one away, or look for a node that stops two attacks.",
			m.MaxLAR, spell.Count(m.Equipped, "equalizer")), false
	default:
		return fmt.Sprintf("Yes, maxLAR is %d with %s. The next step shows why fewer cannot do it.", m.MaxLAR, spell.Count(m.Equipped, "equalizer")), true
	}
}

func (l *Lesson) whyNotFewer(v *view.Scope) g.Node {
	return v.Part("lesson-argument", l.argument.Render)
}

func (l *Lesson) showArgument(scene *netmap.Scene) { *scene = l.argument.scene() }

func (l *Lesson) judgeArgument(*state.Measure) (string, bool) {
	if l.argument.arguing.Argument() == nil {
		return "", false
	}
	return "Each attack needs an equalizer of its own: no node has two rings. That is the whole proof.", true
}
