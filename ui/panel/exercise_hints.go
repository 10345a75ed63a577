package panel

import (
	"fmt"
	"strings"

	g "maragu.dev/gomponents"

	"github.com/lightfence/lightfence/internal/spell"
	"github.com/lightfence/lightfence/solver"
	"github.com/lightfence/lightfence/ui/netmap"
	"github.com/lightfence/lightfence/ui/state"
)

func hintRemarks(s *state.Homework) g.Node {
	var remarks g.Group
	for i, hint := range s.Hints() {
		remarks = append(remarks, remark("Hint "+itoa(i+1)+".", hintText(s.Store, hint)))
	}
	return remarks
}

func hintText(s *state.Store, hint state.Hint) string {
	switch attack := hint.Attack; hint.Kind {
	case state.HintWorst:
		return fmt.Sprintf("The worst attack left is on %s. It runs %s and hits %s.",
			s.Plan.LightpathName(attack.Lightpath), routeName(s, attack.Run), spell.Count(attack.Radius, "lightpath"))
	case state.HintStretch:
		var names []string
		for _, id := range inside(attack) {
			names = append(names, nodeName(s, id))
		}
		return fmt.Sprintf("The stretch %s alone hits %d. To get below that, it needs an equalizer at %s.",
			routeName(s, attack.Run), attack.Radius, strings.Join(names, " or "))
	case state.HintSomeSpare:
		return "One of your equalizers is superfluous: the others meet the target without it."
	case state.HintSpare:
		return "Take away the one at " + nodeName(s, hint.Node) + "."
	case state.HintDrop:
		return "A better placement does without your equalizer at " + nodeName(s, hint.Node) + "."
	default:
		return "A better placement has an equalizer at " + nodeName(s, hint.Node) + "."
	}
}

func inside(stretch *solver.Attack) []string { return stretch.Run[1 : len(stretch.Run)-1] }

// hintScene shows the last hint.
func hintScene(s *state.Homework) netmap.Scene {
	hints := s.Hints()
	if len(hints) == 0 {
		return netmap.Scene{}
	}

	last := hints[len(hints)-1]
	scene := netmap.Scene{Attack: last.Attack, Routed: s.Plan}
	switch last.Kind {
	case state.HintWorst, state.HintSomeSpare:
	case state.HintStretch:
		scene.Candidates, scene.CandidateName = inside(last.Attack), "One of these needs an equalizer"
	case state.HintSpare, state.HintDrop:
		scene.Candidates, scene.CandidateName = []string{last.Node}, "Take this one away"
	case state.HintAdd:
		scene.Candidates, scene.CandidateName = []string{last.Node}, "Try one here"
	}
	return scene
}
