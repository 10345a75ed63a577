package state

import "slices"

// Page is every subject of the page, around one Store.
type Page struct {
	*Store

	Opening    *Opening
	Saving     *Saving
	Editing    *Editing
	Placing    *Placing
	Measuring  *Measuring
	Jammer     *Jammer
	PowerCurve *PowerCurve
	Headline   *Headline
	Explorer   *Explorer
	Reasons    *Reasons
	Arguing    *Arguing
	Scenarios  *Scenarios
	Stress     *Stress
	CloseUp    *CloseUp
	FreshDraws *FreshDraws
	Curves     *Curves
	Report     *Report
	Replay     *Replay
	Rerouting  *Rerouting
	Assigning  *Assigning
	Study      *Study
	Lesson     *Lesson
	Comparing  *Comparing
	Probe      *Probe
	Intro      *Intro
	Homework   *Homework
	Marking    *Marking
	Exports    *Exports
	Certifying *Certifying
	Embedding  *Embedding

	lag lag
}

// New returns a page that has begun to open what the options ask for.
func New(host Host, options Options) *Page {
	s := &Store{Visit: &Visit{Host: host, Options: options}}
	if len(options.Panels) > 0 {
		s.Panel = options.Panels[0]
	}

	p := &Page{Store: s}
	p.Opening = &Opening{Store: s}
	p.Saving = &Saving{Store: s, opening: p.Opening}
	p.Editing = &Editing{Store: s}
	p.Measuring = &Measuring{Store: s}
	p.Placing = &Placing{Store: s, measuring: p.Measuring}
	p.Jammer = &Jammer{Store: s, placing: p.Placing, measuring: p.Measuring}
	p.Measuring.refused = p.Jammer.offerWayBack
	p.PowerCurve = &PowerCurve{Store: s, placing: p.Placing}
	p.Scenarios = &Scenarios{Store: s, placing: p.Placing}
	p.Scenarios.Files = &TrafficFiles{Store: s, several: true, take: p.Scenarios.addFile}
	p.Stress = &Stress{Store: s, measuring: p.Measuring}
	p.FreshDraws = &FreshDraws{Store: s, placing: p.Placing}
	p.CloseUp = &CloseUp{Store: s}
	p.Headline = &Headline{Store: s, opening: p.Opening, placing: p.Placing, measuring: p.Measuring, stress: p.Stress, fresh: p.FreshDraws}
	p.Explorer = &Explorer{Store: s, measuring: p.Measuring}
	p.Probe = &Probe{Store: s}
	p.Intro = &Intro{Store: s, measuring: p.Measuring, panel: s.Panel}
	p.Reasons = &Reasons{Store: s, placing: p.Placing}
	p.Curves = &Curves{Store: s, placing: p.Placing}
	p.Report = &Report{Store: s, page: p}
	p.Stress.report = p.Report
	p.Replay = &Replay{Store: s, placing: p.Placing}
	p.Rerouting = &Rerouting{Store: s}
	p.Rerouting.Demands = &TrafficFiles{Store: s, take: p.Rerouting.addFile}
	p.Study = &Study{Store: s, saving: p.Saving}
	p.Assigning = &Assigning{Store: s}
	p.Exports = &Exports{Store: s, placing: p.Placing, headline: p.Headline, curves: p.Curves}
	p.Certifying = &Certifying{Store: s, placing: p.Placing, headline: p.Headline}
	p.Arguing = &Arguing{Store: s, Certifying: p.Certifying, placing: p.Placing, headline: p.Headline}
	p.Lesson = &Lesson{Store: s, explorer: p.Explorer, arguing: p.Arguing, examples: map[bool]Document{}}
	p.Comparing = &Comparing{Store: s, opening: p.Opening, saving: p.Saving, headline: p.Headline}
	p.Homework = &Homework{Store: s, opening: p.Opening, saving: p.Saving, exports: p.Exports, measuring: p.Measuring}
	p.Marking = &Marking{Store: s}
	p.Opening.marking = p.Marking
	p.Embedding = &Embedding{Store: s, page: p}

	p.Lesson.resume()
	p.start()
	p.Comparing.restore()
	return p
}

// start opens what the address names, or the last work, or the example.
func (p *Page) start() {
	o := &p.Options
	if len(o.faults) > 0 {
		p.inform(TopicAddress, "Part of this page's address was ignored.", o.faults...)
	}

	own, last := p.Saving.lastWork()
	switch {
	case own:
		p.Saving.OpenSaved(last)
	case p.Opening.OpenLink(o.Fragment):
	case o.Query["plan"] != "":
		p.Opening.fetch(o.Query["plan"])
	case o.Query["example"] == "none":
	case o.Query["example"] == "" && last != "":
		p.Saving.OpenSaved(last)
	default:
		p.Opening.OpenExample(o.Query["example"])
	}
}

// Sync starts the work whose results the page lacks, and ends the work that
// nothing needs any more. Call it after every action and before drawing.
func (p *Page) Sync() {
	if p.Plan != nil {
		p.Lesson.sync(p.Opening.Running() || p.Rerouting.Job.Running || p.Study.Job.Running)
		if !p.Lesson.Showing() { // their results wait for the reader's own plan
			p.Rerouting.sync()
			p.Study.sync()
		}
		p.Scenarios.Files.sync()
		p.Measuring.collect()
		p.renewChecks()
		if !p.Opening.aboutToChange() {
			p.Placing.syncChosen()
			p.Measuring.sync(p.Placing.near())
			p.Placing.syncOthers(p.Measuring.job.Running || p.Jammer.moving())
		}
		p.Curves.sync(p.Report.needsCurve())
		p.PowerCurve.sync()
		p.Assigning.sync()
		p.Replay.sync()
		p.Lesson.aim()
		p.Explorer.sync()
		p.Reasons.sync()
		p.Stress.sync(p.Reasons.job.Running || p.Explorer.job.Running || p.Jammer.moving())
		p.Arguing.sync()
		p.CloseUp.sync()
		p.FreshDraws.sync()
		p.Certifying.sync()
		p.Comparing.sync()
		p.Probe.sync(p.Measuring.job.Running || p.Explorer.job.Running || p.Reasons.job.Running)
		p.Intro.sync()
		p.Homework.sync()
		p.Marking.sync()
		p.Saving.sync(p.Placing.near() || p.Measuring.job.Running)
		p.syncLag()
		p.Jammer.sync(!p.Lagging())
		p.Report.sync()
	}
	p.Embedding.sync()
}

// Settled reports whether the placement and its figures are final.
func (p *Page) Settled() bool {
	measuring := p.Measuring.job.Running || p.Holding() && p.Stress.Job.Running
	placing := p.Routed() && p.Placing.Chosen().Running
	return !p.Opening.Running() && !measuring && !placing && (p.Plan == nil || !p.Jammer.ahead())
}

// checks are the jobs that follow a placement for scenarios.
func (p *Page) checks() []*Result { return []*Result{&p.Stress.Job, &p.Reasons.job, &p.FreshDraws.Job} }

// renewChecks lets those that were stopped begin again when the user asks for a placement, even if it is the same.
func (p *Page) renewChecks() {
	if p.origin != wanted {
		return
	}
	for _, r := range p.checks() {
		r.retry()
	}
}

// stoppable lists the jobs that show progress, the most important first. Those in one list are stopped together.
func (p *Page) stoppable() [][]*Result {
	chosen := p.Settings.Chosen()
	return [][]*Result{
		{&p.Opening.opening},
		{&p.Scenarios.Files.Job},
		{&p.Rerouting.Demands.Job},
		{&p.Rerouting.Job},
		{&p.Assigning.Job},
		{&p.Study.Job},
		{&p.Marking.Job, &p.Homework.Checking},
		{&p.Exports.job},
		{&p.Certifying.job},
		{&p.Replay.Job},
		{&p.CloseUp.Job},
		{&p.PowerCurve.Job},
		{&p.Explorer.routes},
		p.Placing.Runs.from(chosen),
		{&p.Arguing.Job},
		p.checks(),
		p.Curves.Sweeps.from(chosen),
		{&p.Assigning.Spares},
	}
}

func (p *Page) busy() (shown *Result, together []*Result) {
	for _, list := range p.stoppable() {
		i := slices.IndexFunc(list, func(r *Result) bool { return r.Running && r.Label != "" })
		if i >= 0 {
			return list[i], list
		}
	}
	return nil, nil
}

// Busy is the job whose progress to show, or nil.
func (p *Page) Busy() *Result {
	shown, _ := p.busy()
	return shown
}

// Stop ends the job that Busy shows, and those of its kind with it. Each keeps its best answer.
func (p *Page) Stop() {
	_, together := p.busy()
	for _, r := range together {
		r.stop()
	}
}
