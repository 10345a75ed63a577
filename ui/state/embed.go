package state

import (
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/lightfence/lightfence/solver"
	"github.com/lightfence/lightfence/solver/plan"
)

// messageVersion is that of the interface in docs/embedding.md.
const messageVersion = 1

// command is a message from the embedding page.
type command struct {
	Type string          `json:"type"`
	ID   json.RawMessage `json:"id"`

	Example string            `json:"example"`
	Plan    json.RawMessage   `json:"plan"`
	Text    string            `json:"text"`
	Bytes   []byte            `json:"bytes"`
	Answers map[string]string `json:"answers"`

	Goal
	plan.ModelOptions
	Method     solver.Method `json:"method"`
	Seed       *uint64       `json:"seed"`
	TimeLimit  *float64      `json:"timeLimit"`
	Equalizers []string      `json:"equalizers"`

	KeepProtection bool `json:"keepProtection"`

	fault error
}

// reply is a message to the embedding page.
type reply struct {
	Type    string          `json:"type"`
	Version int             `json:"version"`
	ID      json.RawMessage `json:"id,omitempty"`
	Message string          `json:"message,omitempty"`
	Height  float64         `json:"height,omitempty"`
	Plan    *plan.Plan      `json:"plan,omitempty"`
	*figures
}

type figures struct {
	Name        string   `json:"name"`
	Equalizers  []string `json:"equalizers"`
	Cost        float64  `json:"cost"`
	MaxLAR      int      `json:"maxLAR"`
	Unprotected int      `json:"unprotected"`
	Congestion  int      `json:"congestion"`
	Optimal     bool     `json:"optimal"`
	// Inferences say what the figures rest on, if a file's reading is a guess.
	Inferences []string `json:"inferences,omitempty"`
	// WorstMaxLAR is there if the placement must hold in scenarios, which Optimal then speaks of.
	WorstMaxLAR int `json:"worstMaxLAR,omitempty"`
	// Exposed is there if the plan has backups, and KeepProtection if Optimal speaks of that rule.
	Exposed        []string `json:"exposed,omitzero"`
	KeepProtection bool     `json:"keepProtection,omitempty"`
	InBand         bool     `json:"inBand,omitempty"`
	*solver.PowerLevels
}

// model is the one that a command asks for. An exercise keeps its own.
func (s *Embedding) model(c plan.ModelOptions) (Model, error) {
	model := Model(solver.ModelOf(&c))
	switch {
	case c.JamDB == nil && c != (plan.ModelOptions{InBand: c.InBand}):
		return model, errors.New("marginDb, launchDbm and isolationDb need jamDb")
	case c.IsolationDB != 0 && !c.InBand:
		return model, errors.New("isolationDb needs inBand")
	case !s.InExercise():
		return model, nil
	case !model.Paper() && model != s.Settings.Model:
		return model, errors.New("the open exercise has an attack model of its own; leave out inBand and jamDb")
	}
	return s.Settings.Model, nil
}

// Embedding carries out the parent's commands one at a time, so that each gets its own reply.
type Embedding struct {
	*Store
	page *Page

	queue []command
	// asked is true while the first of the queue is being carried out, and failure says why it could not be.
	asked   bool
	failure error
	// before is the document that the last lightfence:solve found.
	before Document
	ready  bool
	told   *Measure
	proven bool
}

// Hear takes a message from the embedding page. Messages of other interfaces are ignored.
func (s *Embedding) Hear(message []byte) {
	var c command
	c.fault = json.Unmarshal(message, &c)
	if !s.Options.Embedded || !strings.HasPrefix(c.Type, "lightfence:") {
		return
	}
	if c.Type == "lightfence:stop" {
		s.page.Stop()
		return
	}
	s.queue = append(s.queue, c)
}

// TellHeight reports the height of the content, in CSS pixels.
func (s *Embedding) TellHeight(height float64) {
	s.tell(reply{Type: "lightfence:resize", Height: height})
}

func (s *Embedding) tell(r reply) {
	r.Version = messageVersion
	message, _ := json.Marshal(r) // all of it came from JSON
	s.Host.Tell(message)
}

func (s *Embedding) sync() {
	if !s.Options.Embedded {
		return
	}
	if !s.ready {
		s.ready = true
		s.tell(reply{Type: "lightfence:ready"})
	}
	if s.page.Settled() {
		s.report()
	}
	// A load need not wait for the plan that it replaces.
	if !s.asked && len(s.queue) > 0 && (s.page.Settled() || s.queue[0].Type == "lightfence:load") {
		s.asked = true
		s.page.Opening.unattended = true
		s.page.Opening.failure = nil
		s.failure = s.obey(s.queue[0])
		s.page.Sync()
	}
}

// report answers the command in hand, or tells of a change that the visitor made.
func (s *Embedding) report() {
	m, opening := s.page.Measuring.Measure(), s.page.Opening
	r := reply{Type: "lightfence:result"}
	var c command
	if s.asked {
		c, s.queue, s.asked = s.queue[0], s.queue[1:], false
		r.ID = c.ID
	}

	s.failure = cmp.Or(s.failure, opening.failure)
	opening.failure = nil
	opening.unattended = false

	if err := s.page.Placing.Chosen().Err; c.Type == "lightfence:solve" && err != nil && s.failure == nil {
		s.failure = err
		if s.page.Measuring.failed() { // the plan cannot have that model
			s.commit(s.before)
			defer s.page.Sync()
		}
	}
	switch {
	case s.failure != nil:
		r.Type, r.Message, s.failure = "lightfence:error", s.failure.Error(), nil
	case c.Type == "lightfence:export":
		r.Type, r.Plan = "lightfence:plan", s.Plan
	case m == nil && c.Type != "":
		r.Type, r.Message = "lightfence:error", s.page.Headline.Sentence()
	case m == nil || c.Type == "" && m == s.told && s.page.Headline.Proven() == s.proven:
		return
	default:
		s.told, s.proven = m, s.page.Headline.Proven()
		r.figures = &figures{
			Name: m.Plan.Name, Equalizers: append([]string{}, m.Plan.Equalizers...), Cost: m.Cost,
			MaxLAR: m.MaxLAR, Unprotected: m.Unprotected, Congestion: m.Congestion, InBand: s.Settings.InBand, Optimal: s.proven,
		}
		if s.Settings.Weighed() {
			r.PowerLevels = &s.Settings.Power
		}
		r.Inferences = s.Inferences()
		r.Exposed = m.Exposure.IDs()
		r.KeepProtection = s.KeepsProtection()
		if s.Holding() {
			r.WorstMaxLAR = s.page.Headline.Worst()
		}
	}
	s.tell(r)
}

func (s *Embedding) obey(c command) error {
	switch {
	case c.fault != nil:
		return fmt.Errorf("a field of the message has the wrong type: %w", c.fault)
	case c.Type == "lightfence:load":
		return s.obeyLoad(c)
	case s.Plan == nil:
		return errors.New("no plan is open; send lightfence:load first")
	case c.Type == "lightfence:solve":
		return s.obeySolve(c)
	case c.Type == "lightfence:equalizers":
		return s.obeyEqualizers(c.Equalizers)
	case c.Type == "lightfence:export":
		return nil
	default:
		return fmt.Errorf("there is no message of the type %q", c.Type)
	}
}

func (s *Embedding) obeyLoad(c command) error {
	file := solver.File{Name: "The message", Data: c.Plan, Answers: c.Answers}
	switch {
	case len(c.Bytes) > 0:
		file.Data = c.Bytes
	case c.Text != "":
		file.Data = []byte(c.Text)
	}

	const refused = "The plan could not be opened."
	opening := s.page.Opening
	switch {
	case c.Example != "":
		opening.OpenExample(c.Example)
	case len(file.Data) > 0:
		decoded := len(c.Bytes) == 0 && c.Text != ""
		opening.readOrShow(reading{input: input{files: []solver.File{file}}, decoded: decoded}, refused)
	default:
		return errors.New("lightfence:load needs one of example, plan, bytes and text")
	}
	return nil
}

func (s *Embedding) obeySolve(c command) error {
	if c.Method != "" && !slices.Contains(Methods[:], c.Method) {
		return fmt.Errorf("there is no method %q; use exact, grasp or greedy", c.Method)
	}
	model, err := s.model(c.ModelOptions)
	if err != nil {
		return err
	}
	s.before = s.Document
	s.Reveal()
	s.SetModel(model)
	s.SetKeepProtection(c.KeepProtection)
	s.page.Placing.Solve(func(settings *Settings) {
		*settings = defaultSettings()
		settings.Goal = c.Goal
		settings.KeepProtection = c.KeepProtection
		settings.Model = model
		if c.Method != "" {
			settings.Method = c.Method
		}
		if c.Seed != nil {
			settings.Seed = *c.Seed
		}
		if c.TimeLimit != nil {
			settings.TimeLimit = *c.TimeLimit
		}
	})
	return nil
}

func (s *Embedding) obeyEqualizers(ids []string) error {
	for _, id := range ids {
		if v := s.NodeIndex(id); v < 0 || s.Plan.Nodes[v].Site == plan.Forbidden {
			return fmt.Errorf("there is no node %q that may take an equalizer", id)
		}
	}
	s.SetEqualizers(ids)
	return nil
}
