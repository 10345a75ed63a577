package solver

import (
	"fmt"
	"reflect"
	"slices"
	"strings"

	"github.com/lightfence/lightfence/internal/caveat"
	"github.com/lightfence/lightfence/internal/spell"
)

// IgnoredOption is an option that a request sets, and that its task does not read.
type IgnoredOption struct {
	// Option is its path in the request's JSON, such as "routing.k".
	Option string `json:"option"`
	// Needs lists what would have the task read it: any one will do. It is empty if nothing would.
	Needs []Need `json:"needs,omitempty"`
}

// Need is something that a request must have for an option to be read.
type Need string

// The needs. Each reads well after "without".
const (
	NeedsNewLightpaths          Need = "new lightpaths"
	NeedsCuts                   Need = "cuts"
	NeedsDraws                  Need = "draws"
	NeedsScenarioFiles          Need = "scenario files"
	NeedsGreedy                 Need = "the greedy method"
	NeedsGRASP                  Need = "the GRASP method"
	NeedsKShortest              Need = "k-shortest routing"
	NeedsAttackAwareRouting     Need = "attack-aware routing"
	NeedsAttackAwareRestoration Need = "attack-aware restoration"
	NeedsWavelengthLimit        Need = "a limit on wavelengths"
	NeedsAdding                 Need = "adding demands"
	NeedsWavelengthSearch       Need = "a search for wavelengths"
	NeedsPowerLevels            Need = "power levels"
	NeedsPowerInBand            Need = "power levels with in-band crosstalk"
	NeedsBackups                Need = "backups in the plan"
)

func (n Need) metBy(r *Request) bool {
	switch n {
	case NeedsNewLightpaths:
		replaced := (r.Task == Route || r.Task == Design) && (r.Traffic.Source != "" || r.Routing.Add)
		return replaced || r.Task == Example || r.Plan == nil || len(r.Plan.Lightpaths) == 0
	case NeedsCuts:
		return r.Scenarios.Fails()
	case NeedsDraws:
		return r.Scenarios.Draws > 0
	case NeedsScenarioFiles:
		return len(r.Scenarios.Files) > 0 || len(r.Scenarios.Plans) > 0
	case NeedsGreedy:
		return r.Method == Greedy
	case NeedsGRASP:
		return r.Method == GRASP
	case NeedsKShortest:
		return r.Routing.Method == KShortest
	case NeedsAttackAwareRouting:
		return r.Routing.Method == AttackAware || r.Routing.Method == "" && (r.Routing.Add || r.Task == Protect)
	case NeedsAttackAwareRestoration:
		return r.Scenarios.Restoration == AttackAwareRestoration
	case NeedsWavelengthLimit:
		return r.Wavelengths > 0
	case NeedsPowerLevels:
		return r.powerLevels().On()
	case NeedsPowerInBand:
		return r.powerLevels().On() && r.InBand
	case NeedsBackups:
		return r.Plan == nil || r.Plan.HasBackups() && (r.Task != Design || r.Traffic.Source == "")
	case NeedsAdding:
		return r.Routing.Add
	case NeedsWavelengthSearch:
		return r.Assigning.Curve || r.Assigning.Method != FirstFit && r.Assigning.Method != AsGiven
	}
	return false
}

// readers are tasks that read an option, if one of the needs is met or there are none.
type readers struct {
	tasks []Task
	needs []Need
}

func by(tasks ...Task) readers { return readers{tasks: tasks} }

func (r readers) and(tasks ...Task) readers { return readers{tasks: slices.Concat(r.tasks, tasks)} }

func (r readers) with(needs ...Need) readers { return readers{tasks: r.tasks, needs: needs} }

// An Export reads other options for each of these formats, so they stand in the table as tasks of their own.
const (
	exportLP          Task = "export " + Task(LP)
	exportLightpaths  Task = "export " + Task(LightpathsCSV)
	exportSweep       Task = "export " + Task(SweepCSV)
	exportStress      Task = "export " + Task(StressCSV)
	exportRestoration Task = "export " + Task(RestorationCSV)
)

// everyTaskTakes lists the options that get no warning, so that a program can set them once for all its requests.
var everyTaskTakes = []string{"task", "plan", "seed", "timeLimit", "workers", "part"}

// newOptionTable says which tasks read each option. A group's entry, such as "greedy", serves those in it that have none.
func newOptionTable() map[string][]readers {
	bounded := by(Explain, Place, Argue, Prove, Sweep, Design, exportLP)
	withTraffic := bounded.and(Stress, Scenario, Measure, exportStress)
	withCuts := withTraffic.and(exportRestoration)
	measuring := withCuts.and(Evaluate, Jam, PowerCurve, Route, Protect, Example, exportLightpaths)
	modelled := measuring.and(Study, Assign, PoseExercise)
	generating := measuring.and(Assign).with(NeedsNewLightpaths)
	paths := []readers{by(Route, Design, Protect, Study), generating, withCuts.with(NeedsCuts), withTraffic.with(NeedsDraws, NeedsScenarioFiles)}

	return map[string][]readers{
		"files":  {by(Read, ReadScenario, Mark)},
		"name":   {by(Example)},
		"format": {by(Export, exportLP, exportLightpaths, exportSweep, exportStress, exportRestoration)},
		"text":   {by(PoseExercise)},
		"points": {by(exportSweep)},
		"stress": {by(Export)},

		"inBand":      {measuring.and(Study, PoseExercise), by(Assign).with(NeedsPowerLevels)},
		"jamDb":       {modelled},
		"marginDb":    {modelled.with(NeedsPowerLevels)},
		"launchDbm":   {modelled.with(NeedsPowerLevels)},
		"isolationDb": {modelled.with(NeedsPowerInBand)},

		"detail":     {by(Evaluate, Scenario)},
		"entry":      {by(Jam)},
		"placements": {by(Measure)},
		"lightpaths": {by(Protect)},

		"target":         {by(Place, Argue, Prove, Design, PoseExercise, exportLP), by(Route).with(NeedsAdding)},
		"budget":         {by(Place, Argue, Prove, Design, PoseExercise)},
		"count":          {by(Place, Argue, Prove, Design)},
		"method":         {by(Place, Sweep)},
		"greedy":         {by(Study), by(Place, Sweep).with(NeedsGreedy)},
		"grasp":          {by(Study), by(Place, Sweep).with(NeedsGRASP)},
		"keepProtection": {withCuts.with(NeedsBackups)},
		"claimedBound":   {by(Prove)},

		"scenarios":              {withTraffic},
		"scenarios.cuts":         {withCuts},
		"scenarios.risks":        {withCuts},
		"scenarios.nodeFailures": {withCuts},
		"scenarios.restoration":  {by(Design), withCuts.with(NeedsCuts)}, // a design states its worst cut in any case
		"scenarios.freshDraws":   {by(Place, Design).with(NeedsDraws)},
		"normalTarget":           {bounded},
		"scenarioIndex":          {by(Scenario)},

		"traffic":        {by(Demands, Study), generating, withTraffic.with(NeedsDraws, NeedsScenarioFiles)},
		"traffic.source": {by(Demands), generating},

		"routing.method":       {by(Route, Protect), withTraffic.with(NeedsDraws, NeedsScenarioFiles)},
		"routing.byKm":         paths,
		"routing.maxExtraHops": paths,
		"routing.maxKm":        paths,
		"routing.k":            {by(Study), withTraffic.and(Route).with(NeedsKShortest)},
		"routing.effort": {
			by(Design, Study), by(Route, Protect).with(NeedsAttackAwareRouting, NeedsWavelengthLimit),
			withCuts.with(NeedsAttackAwareRestoration), withTraffic.with(NeedsAttackAwareRouting),
		},
		"routing.maxMoved": {by(Route, Design)},
		"routing.add":      {by(Read, Route)},

		"wavelengths":      {by(Route, Design, Protect, Assign), withCuts.with(NeedsCuts)},
		"assigning":        {by(Assign)},
		"assigning.effort": {by(Assign).with(NeedsWavelengthSearch)},
		"cases":            {by(Study)},
	}
}

var optionTable = newOptionTable()

// Ignored lists the options that the request sets and its task does not read. Its response warns of each.
func (r *Request) Ignored() []IgnoredOption {
	if r.Part != nil {
		return nil // the whole task has warned
	}
	var ignored []IgnoredOption
	read := r.asRead()
	for _, option := range setOptions(reflect.ValueOf(r).Elem(), "") {
		if isRead, needs := read.reads(option); !isRead {
			ignored = append(ignored, IgnoredOption{Option: option, Needs: needs})
		}
	}
	return ignored
}

// ignores reports whether the task would not read an option.
func (r *Request) ignores(option string) bool {
	isRead, _ := r.asRead().reads(option)
	return !isRead
}

// asRead is the request with the task that stands for it in the table, and with the cuts that this task implies.
func (r *Request) asRead() *Request {
	read := *r
	if r.Task == Export && r.Stress == nil {
		if task := "export " + Task(r.Format); slices.Contains(optionTable["format"][0].tasks, task) {
			read.Task = task
		}
	}
	stresses := read.Task == Stress || read.Task == Scenario || read.Task == exportStress
	if read.Task == exportRestoration && !r.Scenarios.Fails() || stresses && !r.Scenarios.Any() {
		read.Scenarios.Cuts = true
	}
	return &read
}

// reads looks an option up in the table. If the task does not read it, needs says what would change that.
func (r *Request) reads(option string) (isRead bool, needs []Need) {
	readings, listed := optionTable[option]
	if !listed {
		group, _, _ := strings.Cut(option, ".")
		readings = optionTable[group]
	}
	for _, reading := range readings {
		if !slices.Contains(reading.tasks, r.Task) {
			continue
		}
		if len(reading.needs) == 0 || slices.ContainsFunc(reading.needs, func(n Need) bool { return n.metBy(r) }) {
			return true, nil
		}
		needs = append(needs, reading.needs...)
	}
	return false, needs
}

// setOptions lists the JSON paths of a struct's fields that are neither zero nor empty.
func setOptions(group reflect.Value, prefix string) (paths []string) {
	for i := range group.NumField() {
		value := group.Field(i)
		if value.IsZero() || value.Kind() == reflect.Slice && value.Len() == 0 {
			continue
		}
		switch name, _, _ := strings.Cut(group.Type().Field(i).Tag.Get("json"), ","); {
		case name == "-" || slices.Contains(everyTaskTakes, prefix+name):
		case value.Kind() == reflect.Struct:
			paths = append(paths, setOptions(value, prefix+name+".")...)
		default:
			paths = append(paths, prefix+name)
		}
	}
	return paths
}

// warning says that the option has no effect on a task.
func (o IgnoredOption) warning(task Task) Note {
	text := fmt.Sprintf("The option %s has no effect on the task %s", o.Option, task)
	var needs []string
	for _, need := range o.Needs {
		needs = append(needs, string(need))
	}
	if len(needs) > 0 {
		text += " without " + spell.Alternatives(needs)
	}
	return Note{Kind: caveat.IgnoredOption, Text: text + "."}
}

// WithoutIgnored is the response without its Ignored options and their warnings, for a caller that sets options on its user's behalf.
// It is nil if the response is.
func (r *Response) WithoutIgnored() *Response {
	if r == nil || len(r.Ignored) == 0 {
		return r
	}
	quiet := *r
	quiet.Ignored = nil
	quiet.Notes = r.Notes[:len(r.Notes)-len(r.Ignored)]
	quiet.Warnings = r.Warnings[:len(r.Warnings)-len(r.Ignored)]
	return &quiet
}
