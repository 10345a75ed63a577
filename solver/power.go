package solver

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/lightfence/lightfence/internal/caveat"
	"github.com/lightfence/lightfence/solver/internal/network"
	"github.com/lightfence/lightfence/solver/internal/power"
	"github.com/lightfence/lightfence/solver/internal/radius"
	"github.com/lightfence/lightfence/solver/plan"
)

// The defaults of power levels, and the limit of their noise model.
const (
	DefaultMarginDB    = 2
	DefaultIsolationDB = 35
	// HighestValidJamDB is roughly where the noise model ends. Above it, the paper's count is the one to use.
	HighestValidJamDB = 15
)

// PowerLevels are a Request's, with the defaults filled in. The zero value stands for none.
type PowerLevels struct {
	JamDB     float64 `json:"jamDb"`
	MarginDB  float64 `json:"marginDb"`
	LaunchDBm float64 `json:"launchDbm"`
	// IsolationDB bears on the figures only with InBand.
	IsolationDB float64 `json:"isolationDb"`
}

// On reports whether there are power levels.
func (p PowerLevels) On() bool { return p != PowerLevels{} }

// SignalQuality sums up the GSNR of a plan's lightpaths with no attack.
type SignalQuality struct {
	LowestDB float64 `json:"lowestDb"`
	MeanDB   float64 `json:"meanDb"`
}

// QualityChange compares the GSNR before and after a task moved routes or wavelengths. A margin is relative, so a noisier lightpath tolerates more.
type QualityChange struct {
	Before SignalQuality `json:"before"`
	After  SignalQuality `json:"after"`
}

// PowerPoint is the worst attack at one power of the jammer.
type PowerPoint struct {
	JamDB float64 `json:"jamDb"`
	// Unprotected, MaxLAR and Floor are as in an Evaluation.
	Unprotected int `json:"unprotected"`
	MaxLAR      int `json:"maxLAR"`
	Floor       int `json:"floor"`
}

func (r *Request) powerLevels() PowerLevels {
	if r.JamDB == nil && r.Task != PowerCurve {
		return PowerLevels{}
	}
	p := PowerLevels{MarginDB: DefaultMarginDB, LaunchDBm: r.LaunchDBm, IsolationDB: DefaultIsolationDB}
	if r.JamDB != nil {
		p.JamDB = *r.JamDB
	}
	if r.MarginDB != nil {
		p.MarginDB = *r.MarginDB
	}
	if r.IsolationDB != 0 && r.InBand {
		p.IsolationDB = r.IsolationDB
	}
	return p
}

// checkPowerLevels keeps every figure finite, and every wavelength within the model.
func (r *Request) checkPowerLevels() error {
	switch p := r.powerLevels(); {
	case !(p.JamDB >= 0 && p.JamDB <= 1000):
		return fmt.Errorf("the signal cannot be %v dB too strong; use 0 to 1000", p.JamDB)
	case !(p.MarginDB >= 0 && p.MarginDB <= 100):
		return fmt.Errorf("the margin cannot be %v dB; use 0 to 100", p.MarginDB)
	case !(p.LaunchDBm >= -100 && p.LaunchDBm <= 100):
		return fmt.Errorf("the launch power cannot be %v dBm; use -100 to 100", p.LaunchDBm)
	case !(p.IsolationDB >= 0 && p.IsolationDB <= 1000):
		return fmt.Errorf("the isolation cannot be %v dB; use a positive number up to 1000", p.IsolationDB)
	case p.On() && r.Wavelengths > power.Wavelengths && !r.ignores("jamDb") && !r.ignores("wavelengths"):
		return fmt.Errorf("a fibre is to have %d wavelengths, and power levels cover %d, in steps of 50 GHz from 191.35 THz; allow %[2]d or fewer", r.Wavelengths, power.Wavelengths)
	}
	return nil
}

// powerCaveats state the limits of power levels, if the request's task uses them.
func (r *Request) powerCaveats(res *Response) (notes []Note) {
	if !r.powerLevels().On() || r.Part != nil || r.ignores("jamDb") {
		return nil
	}
	notes = append(notes, caveat.Limitation.Notef("Power levels assume that amplifiers never saturate, so a jammer steals no gain. A margin is relative, so a noisier lightpath tolerates more."))
	if r.powerLevels().JamDB > HighestValidJamDB && res.Claim == nil { // a claim says so itself
		notes = append(notes, caveat.Limitation.Notef(caveat.BeyondNoiseModel))
	}

	beyondBand := func(l plan.Lightpath) bool { return l.Wavelength != nil && *l.Wavelength > power.LastOfCBand }
	if p := cmp.Or(res.Plan, r.Plan); p != nil && slices.ContainsFunc(p.Lightpaths, beyondBand) {
		notes = append(notes, caveat.Limitation.Notef("Wavelengths above %d lie beyond the C band. They are counted with its loss, dispersion and amplifiers.", power.LastOfCBand))
	}
	return notes
}

// gsnrs lists each lightpath's GSNR under some harm, which may be nil. It is nil without power levels.
func gsnrs(net *network.Network, harms []float64) []float64 {
	noise, weighed := net.Harm.(*power.Noise)
	if !weighed {
		return nil
	}
	db := make([]float64, len(net.Routes))
	copy(db, harms)
	for l, harm := range db {
		db[l] = noise.GSNR(int32(l), harm)
	}
	return db
}

// jammedGSNRs is an Attack's JammedDB.
func (p *equippedPlan) jammedGSNRs(s radius.Segment) []float64 {
	if p.net.Harm == nil {
		return nil
	}
	harms := p.meter.Harms(s, p.equipped)
	harms[s.Lightpath] = 0
	return gsnrs(p.net, harms)
}

// hitAfter is an Attack's HitAfter.
func (p *equippedPlan) hitAfter(s radius.Segment, victims []int) []int {
	if p.net.Harm == nil {
		return nil
	}
	fibres := make([]int, len(victims))
	for ; s.To > s.From; s.To-- { // a shorter run hits no one else, and has the last word
		for _, victim := range p.meter.Victims(s, p.equipped) {
			if at, _ := slices.BinarySearch(victims, victim); victim != s.Lightpath {
				fibres[at] = s.To - s.From
			}
		}
	}
	return fibres
}
