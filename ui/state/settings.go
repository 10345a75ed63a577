package state

import (
	"slices"

	"github.com/lightfence/lightfence/solver"
)

// Methods lists the placement methods in the order that the page shows them.
var Methods = [...]solver.Method{solver.Greedy, solver.GRASP, solver.Exact}

// Settings are the user's choices. They are stored with the work and in share links.
type Settings struct {
	Goal
	Method    solver.Method        `json:"method,omitempty"`
	Seed      uint64               `json:"seed"`
	TimeLimit float64              `json:"timeLimit"`
	Greedy    solver.GreedyOptions `json:"greedy,omitzero"`
	GRASP     solver.GRASPOptions  `json:"grasp,omitzero"`

	Scenarios ScenarioSettings `json:"scenarios,omitzero"`
	// KeepProtection is changed for the open plan by SetKeepProtection alone. BackupMethod routes new backups.
	KeepProtection bool                 `json:"keepProtection,omitempty"`
	BackupMethod   solver.RoutingMethod `json:"backupMethod,omitempty"`

	// Model is changed for the open plan by SetModel alone.
	Model
	// LastPower keeps the margin and the other levels while the model is the paper's.
	LastPower solver.PowerLevels `json:"lastPower,omitzero"`

	Traffic    solver.TrafficOptions `json:"traffic,omitzero"`
	Routing    solver.RoutingOptions `json:"routing,omitzero"`
	DesignGoal Goal                  `json:"designGoal,omitzero"`
	Cases      int                   `json:"cases,omitempty"`
	// DesignCuts has a design hold after any single cut.
	DesignCuts bool `json:"designCuts,omitempty"`
	// MaxMoved bounds the lightpaths that get a new route, and AddTarget the maxLAR that added demands may cause.
	MaxMoved  *int `json:"maxMoved,omitempty"`
	AddTarget int  `json:"addTarget,omitempty"`
	// Wavelengths is how many a fibre has, for assigning them and for new routes. Zero is the solver's default.
	Wavelengths  int                 `json:"wavelengths,omitempty"`
	AssignMethod solver.AssignMethod `json:"assignMethod,omitempty"`
	// Currency goes with costs where they are put in words, such as "€". It is empty unless the user gives one.
	Currency string `json:"currency,omitempty"`
	// Designed is true if the routes come from a joint design, of which no proof speaks.
	Designed bool `json:"designed,omitempty"`
}

func defaultSettings() Settings { return Settings{Method: solver.Exact, Seed: 1, TimeLimit: 30} }

// forAnotherPlan keeps the preferences and drops what speaks of one network.
func (c Settings) forAnotherPlan() Settings {
	c.Goal, c.DesignGoal, c.Designed = Goal{}, Goal{}, false
	c.Traffic.Source = ""
	c.Routing.MaxKm = 0
	c.Routing.ByKm = false
	c.Scenarios = ScenarioSettings{}
	c.Model = Model{}
	c.LastPower = solver.PowerLevels{}
	c.KeepProtection = false
	c.Currency = ""
	c.MaxMoved = nil
	c.AddTarget = 0
	c.Wavelengths = 0
	return c
}

// Chosen is the position of the chosen method in Methods.
func (c *Settings) Chosen() int {
	if i := slices.Index(Methods[:], c.Method); i >= 0 {
		return i
	}
	return len(Methods) - 1
}

// search is everything that the answer of a placement or a sweep depends on.
type search struct {
	network   *revision
	scenarios scenarioSet
	goal      Goal
	method    solver.Method
	seed      uint64
	timeLimit float64
	greedy    solver.GreedyOptions
	grasp     solver.GRASPOptions
}

func (d *Document) search(method solver.Method, goal Goal) search {
	q := search{network: d.network, goal: goal, method: method, seed: d.Settings.Seed, timeLimit: d.Settings.TimeLimit}
	q.scenarios = d.held()
	if method == solver.Greedy {
		q.greedy = d.Settings.Greedy
	}
	if method == solver.GRASP {
		q.grasp = d.Settings.GRASP
	}
	return q
}

func (d *Document) job(task solver.Task, q search) Job {
	req := solver.Request{Task: task, Plan: d.Plan, Method: q.method, Seed: &q.seed, TimeLimit: q.timeLimit, Greedy: q.greedy, GRASP: q.grasp}
	q.goal.ask(&req)
	return q.scenarios.job(req)
}

// Configure changes settings that leave the placement as it is, unless they change the scenarios that it was solved for.
func (s *Store) Configure(change func(*Settings)) {
	s.touch()
	held := s.held()
	change(&s.Settings)
	if s.origin == solved && s.held() != held {
		s.origin = wanted
	}
}
