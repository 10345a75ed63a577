package state

import (
	"slices"
	"time"

	"github.com/lightfence/lightfence/solver/plan"
)

// earlier is a version of the work that waits for an entry of its own in the saved work.
type earlier struct {
	Document
	// before names the action that rewrote it, and at is when.
	before string
	at     time.Time
}

// keepEarlier follows the commit of an action. If that rewrote routes or traffic, the version before it is saved apart.
func (s *Store) keepEarlier(was Document, action string) {
	if s.Options.Embedded || was.work != s.work || !rewritten(was.Plan, s.Plan) {
		return
	}
	// It must be older than the open version, which a new tab takes for the newest.
	s.earlier = append(s.earlier, earlier{was, action, time.Now().Add(-time.Millisecond)})
}

// rewritten reports whether a plan had lightpaths, wavelengths or demands that are not those of the next.
func rewritten(was, next *plan.Plan) bool {
	if len(was.Demands) > 0 && !slices.Equal(was.Demands, next.Demands) {
		return true
	}
	if !sameRoutes(was, next) {
		return len(was.Lightpaths) > 0
	}

	for i := range was.Lightpaths {
		old, now := was.Lightpaths[i].Wavelength, next.Lightpaths[i].Wavelength
		if old != nil && (now == nil || *now != *old) {
			return true
		}
	}
	return false
}

func sameRoutes(a, b *plan.Plan) bool {
	inA, inB := FibresOf(a), FibresOf(b)
	return slices.EqualFunc(a.Lightpaths, b.Lightpaths, func(x, y plan.Lightpath) bool {
		return slices.Equal(x.Route, y.Route) && (x.Links == nil && y.Links == nil || inA.courseKey(&x) == inB.courseKey(&y))
	})
}

func (s *Saving) saveEarlier() {
	for len(s.earlier) > 0 {
		version := &s.earlier[0]
		if !version.packed() && s.packingEarlier.Err == nil {
			s.pack(&version.Document, &s.packingEarlier)
			return
		}

		snap := version.stored(version.at)
		snap.Touched = true
		snap.Before = version.before
		if !version.packed() || s.write(newKey(workPrefix), snap) != nil {
			s.warn(TopicUnsaved, "The version before "+version.before+" could not be saved. Undo brings it back until you leave the page.")
		}

		s.packingEarlier.reset()
		s.earlier = slices.Delete(s.earlier, 0, 1)
	}
}
