package state

import (
	"time"

	"github.com/lightfence/lightfence/solver/plan"
)

// blink is how long the page may show the last placement whole while the next is measured.
const blink = 120 * time.Millisecond

// lag is the moment between a change of the equalizers and the arrival of its figures.
type lag struct {
	plan  *plan.Plan
	asked *revision
	where setting
	// waits counts the moments, so that the timer of one cannot end the next.
	waits   int
	waiting bool
}

// setting is the network and the panel that something on the map belongs to.
type setting struct {
	network *revision
	panel   Panel
}

func (s *Store) setting() setting { return setting{s.baseNetwork(), s.Panel} }

// Lagging is true while the figures of a new placement are about to come. A page that
// leaves the last placement and its figures up meanwhile does not flicker at each click.
func (p *Page) Lagging() bool { return p.lag.waiting }

func (p *Page) syncLag() {
	l := &p.lag
	pending := p.Measuring.job.Running || p.Explorer.job.Running || p.Reasons.job.Running
	pending = pending || p.Stress.asked() && p.Stress.Job.Running || p.CloseUp.Job.Running || p.PowerCurve.Job.Running

	// Another question, such as another power, has a search to wait for too.
	length := blink
	if l.asked != p.network {
		length = patience
	}
	pending = pending || p.Placing.near() && (l.asked != p.network || l.waiting)
	switch {
	case !pending || l.where != p.setting():
		l.waiting = false
	case l.plan != p.Plan && !l.waiting:
		l.waiting = true
		l.waits++
		wait := l.waits
		p.Host.After(length, func() { l.waiting = l.waiting && l.waits != wait })
	}
	l.plan = p.Plan
	l.asked = p.network
	l.where = p.setting()
}
