package replan

import (
	"context"
	"slices"

	"github.com/lightfence/lightfence/internal/caveat"
	"github.com/lightfence/lightfence/internal/spell"
	"github.com/lightfence/lightfence/solver/internal/halt"
	"github.com/lightfence/lightfence/solver/internal/network"
	"github.com/lightfence/lightfence/solver/internal/reroute"
	"github.com/lightfence/lightfence/solver/internal/routing"
	"github.com/lightfence/lightfence/solver/internal/traffic"
	"github.com/lightfence/lightfence/solver/plan"
)

// ProtectOptions say which lightpaths get a backup, and how it is routed.
type ProtectOptions struct {
	Options
	// Chosen lists working lightpaths in ascending order.
	Chosen      []int32
	AttackAware bool
	// Report, if set, hears how far the search is, and sometimes of a better answer, which is otherwise nil.
	Report func(percent int, better *Protected)
}

// Protected is a live network with new backups, which are the last of Net. Both networks are in the model that was asked for.
type Protected struct {
	Given, Net *network.Network
	// Causes says, for each of the chosen lightpaths, why it got no backup. It is empty for one that did. solver.NoBackupCause lists them.
	Causes []string
	// MaxLARBefore, MaxLAR and exposed count the plan's equalizers.
	MaxLARBefore, MaxLAR int
	exposed              int
	Warnings             []caveat.Note
	Stopped              bool
}

// The causes, beside noWavelength.
const (
	sharesLinks = "links"
	sharesRisks = "risks"
	beyondReach = "reach"
)

// protecting is a Protect under way. Its lists of backups have a route for each of the chosen lightpaths, or nil.
type protecting struct {
	*adding
	chosen []int32
	finder *routing.Finder
	// causes has those of the lightpaths that have no backup whatever the wavelengths.
	causes []string
	// spreads is true if the backups' wavelengths are chosen against crosstalk in the switches, and false for first fit.
	spreads bool
}

// Protect gives lightpaths a backup that shares no link and no risk with the rest of their connection, and moves nothing.
// Attack-aware backups are never worse than the shortest, in the model that was asked for.
func Protect(ctx context.Context, live *network.Network, opt ProtectOptions) (*Protected, error) {
	p := &protecting{adding: &adding{AddOptions: AddOptions{Options: opt.Options}, equipped: live.EquippedAt(live.Placed())}, chosen: opt.Chosen}
	if err := traffic.CheckCount(len(live.Routes)+len(p.chosen), "protect fewer"); err != nil {
		return nil, err
	}
	var err error
	if p.finder, err = routing.NewFinder(live, p.Routing.Limits); err != nil {
		return nil, err
	}
	if err := p.lightLive(live.WithPlan(p.named(live.Plan))); err != nil {
		return nil, err
	}
	p.Routing.Bound, p.Routing.Pinned = nil, len(live.Routes)

	backups := p.shortest(ctx)
	best, err := p.light(backups, halt.Due(ctx))
	if err != nil || !opt.AttackAware || len(best.Net.Routes) == len(live.Routes) {
		return best, err
	}
	p.spreads = p.Conditions.Model.HarmsInSwitches()
	return p.search(ctx, backups, best, opt.Report)
}

// named returns the plan with an id of its own on each lightpath.
func (p *protecting) named(given *plan.Plan) *plan.Plan {
	named := given.Clone()
	if renamed := network.NameLightpaths(named); renamed > 0 {
		p.warnings = append(p.warnings, caveat.Remark.Notef("Backups need ids that differ, so a number is added to the repeated name of %s.", spell.Count(renamed, "lightpath")))
	}
	return named
}

// shortest returns the shortest backups, or others where a fibre has too few wavelengths for those.
func (p *protecting) shortest(ctx context.Context) [][]int32 {
	backups := make([][]int32, len(p.chosen))
	p.causes = make([]string, len(p.chosen))
	for i, l := range p.chosen {
		ends := routing.EndsOf(p.live, p.live.Routes[l])
		if backups[i] = p.avoiding(l).Shortest(ends.From, ends.To); backups[i] == nil {
			p.causes[i] = p.whyNone(l, ends)
		}
	}
	if fitted, err := p.Routing.FitCapacity(ctx, p.with(backups)); err == nil { // else light leaves out those that do not fit
		return p.backupsIn(fitted, backups)
	}
	return backups
}

// avoiding returns the Finder of a working lightpath's next backup.
func (p *protecting) avoiding(l int32) *routing.Finder {
	var barred network.Failure
	for _, member := range p.members(l) {
		barred = append(barred, p.live.SharedWith(p.live.Routes[member], nil)...)
	}
	return p.finder.Without(barred)
}

func (p *protecting) members(l int32) []int32 {
	if members := p.live.Members(l); members != nil {
		return members
	}
	return []int32{l}
}

func (p *protecting) whyNone(l int32, ends routing.Ends) string {
	var links network.Failure
	for _, member := range p.members(l) {
		for _, fibre := range p.live.Routes[member] {
			links = append(links, fibre/2)
		}
	}
	switch {
	case ends.From == ends.To || !p.finder.Without(links).Joins(ends):
		return sharesLinks
	case !p.avoiding(l).Joins(ends):
		return sharesRisks
	}
	return beyondReach
}

// with returns the live network and the backups, in the paper's model.
func (p *protecting) with(backups [][]int32) *network.Network {
	grown := p.live.Plan.Clone()
	routes := slices.Clone(p.live.Routes)
	taken := network.LightpathIDsOf(grown)
	for i, route := range backups {
		if route != nil {
			working := grown.Lightpaths[p.chosen[i]].ID
			grown.Lightpaths = append(grown.Lightpaths, p.live.Along(plan.Lightpath{ID: taken.Take(working + "-backup"), Protects: working}, route))
			grown.Generated.Backups = true
			routes = append(routes, route)
		}
	}
	net, _ := p.live.WithRoutes(routes).WithPlan(grown).WithConnections() // named has made the ids unique
	return net
}

// backupsIn undoes with, for a network whose backups may have moved since.
func (p *protecting) backupsIn(net *network.Network, before [][]int32) [][]int32 {
	backups, routes := slices.Clone(before), net.Routes[len(p.live.Routes):]
	for i := range backups {
		if backups[i] != nil {
			backups[i], routes = routes[0], routes[1:]
		}
	}
	return backups
}

// search improves on the best answer, whose routes are the backups.
func (p *protecting) search(ctx context.Context, backups [][]int32, best *Protected, report func(int, *Protected)) (*Protected, error) {
	var listen reroute.Listener
	if report != nil {
		report(0, best)
		var pacer halt.Pacer
		shown := best
		listen = func(percent int, better *network.Network) {
			var news *Protected
			if better != nil {
				pacer.Run(func() { news, _ = p.light(p.backupsIn(better, backups), true) }) // this is only news; the last answer has the error
			}
			if news == nil || !news.beats(shown) {
				news = nil
			} else {
				shown = news
			}
			report(percent, news)
		}
	}

	net, stopped, err := p.Routing.RouteBackups(ctx, p.with(backups), listen)
	if err != nil {
		return nil, err
	}
	found, err := p.light(p.backupsIn(net, backups), stopped)
	if err != nil {
		return nil, err
	}
	if best.beats(found) {
		found = new(*best)
		found.Warnings = append(slices.Clip(found.Warnings), caveat.Remark.Notef("The backups found are worse once they have wavelengths, so these are the shortest."))
	}
	found.Stopped = stopped
	return found, nil
}

// beats compares by the backups added, then by the exposed connections, and then by maxLAR.
func (a *Protected) beats(b *Protected) bool {
	rank := func(p *Protected) []int { return []int{-len(p.Net.Routes), p.exposed, p.MaxLAR} }
	return slices.Compare(rank(a), rank(b)) < 0
}
