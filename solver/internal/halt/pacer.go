package halt

import "time"

// Pacer keeps the work on interim answers to a tenth of the time.
type Pacer struct{ quietUntil time.Time }

// Run does the work, unless the last was too recent.
func (p *Pacer) Run(work func()) {
	began := time.Now()
	if began.Before(p.quietUntil) {
		return
	}
	work()
	p.quietUntil = began.Add(10 * time.Since(began))
}
