package state

import (
	"encoding/json"
	"slices"
	"strconv"
	"strings"

	"github.com/lightfence/lightfence/internal/csvtable"
	"github.com/lightfence/lightfence/internal/envelope"
	"github.com/lightfence/lightfence/internal/spell"
	"github.com/lightfence/lightfence/solver"
	"github.com/lightfence/lightfence/solver/plan"
)

// MarksSummary is the id of the element that takes the focus when hand-ins are judged, which brings the table into view.
const MarksSummary = "marks-summary"

// marksPrefix is in the tab's storage, with a checksum of the exercise: its table, as JSON.
const marksPrefix = "lightfence:marks:"

// Marking judges what students hand in for the open exercise. Each exercise keeps its table until the tab is closed.
type Marking struct {
	*Store
	Job Result

	// waiting holds the batches that are not judged yet.
	waiting []input
	// table is that of the revision shown, and is stored under key.
	table markTable
	shown *revision
	key   string
}

type markTable struct {
	Rows []solver.HandIn   `json:"rows"`
	Best *solver.Placement `json:"best"`
}

func markJob(p *plan.Plan, in input) Job {
	const seconds = 30 // for the optimum, which is otherwise marked as not proven
	return Job{Request: solver.Request{Task: solver.Mark, Plan: p, Files: in.files, TimeLimit: seconds}, Uploads: in.uploads}
}

// Rows are the hand-ins in the order in which they came, and the answer that they are held against.
func (s *Marking) Rows() ([]solver.HandIn, *solver.Placement) {
	if s.shown != s.network {
		return nil, nil
	}
	return s.table.Rows, s.table.Best
}

// takes claims what is dropped or pasted, if the table is in view or it is plainly a class's work.
func (s *Marking) takes(in input, open func(input)) bool {
	other := func(file Upload) bool { return !strings.HasSuffix(file.Name, ".json") }
	manyFiles := len(in.uploads) > 1 && !slices.ContainsFunc(in.uploads, other)
	manyLinks := len(in.files) > 0 && strings.Count(string(in.files[0].Data), "#"+sharePrefix) > 1
	meant := s.Panel == PanelTeach || manyFiles || manyLinks
	if !meant || !s.InExercise() || !s.Options.Offers(PanelTeach) {
		return false
	}

	s.add(in)
	s.Show(PanelTeach)
	if len(in.uploads) == 1 && !s.Options.Presenting { // its name may be a student's
		s.inform(TopicChange, in.uploads[0].Name+" was taken as a hand-in.")
		s.offer(TopicChange, "Open it as a plan", func() {
			s.Show(PanelExercise)
			open(in)
		})
	}
	return true
}

// AddFiles judges files that the lecturer chose.
func (s *Marking) AddFiles(uploads []Upload) { s.add(input{uploads: uploads}) }

// AddText judges the links in a text.
func (s *Marking) AddText(text string) { s.add(pasted(text)) }

func (s *Marking) add(in input) {
	if !in.empty() {
		s.waiting = append(s.waiting, in)
	}
}

// Clear empties the table.
func (s *Marking) Clear() {
	s.Job.reset()
	s.waiting = nil
	s.table = markTable{}
	s.keep()
}

// keep lets a failure pass: the table then serves until another exercise is opened.
func (s *Marking) keep() {
	text, _ := json.Marshal(s.table) // it came as JSON
	if !s.Options.Embedded && s.Host.Tab().Set(s.key, string(text)) != nil {
		_ = s.Host.Tab().Remove(s.key) // an older table must not come back in its place
	}
}

// follow fetches the table of the open exercise.
func (s *Marking) follow() {
	s.shown = s.network
	key := marksPrefix + envelope.Checksum(string(s.network.packed))
	if key == s.key {
		return
	}

	s.key = key
	s.Job.reset()
	s.table = markTable{}
	if !s.Options.Embedded {
		text, _ := s.Host.Tab().Get(key)
		_ = json.Unmarshal([]byte(text), &s.table) // without one, the table stays empty
	}
}

func (s *Marking) sync() {
	if !s.InExercise() {
		s.waiting = nil
		return
	}
	if s.network.packed == nil {
		return
	}
	if s.shown != s.network {
		s.follow()
	}
	if s.Job.Running || len(s.waiting) == 0 {
		return
	}

	batch := s.waiting[0]
	s.waiting = s.waiting[1:]
	s.run(&s.Job, "Marking the hand-ins", markJob(s.Plan, batch), func(r *Result) {
		s.enter(batch, r)
		s.keep()
		if s.Panel == PanelTeach {
			s.Host.Focus(MarksSummary)
		}
	})
}

func (s *Marking) enter(batch input, r *Result) {
	switch {
	case r.Response != nil:
		s.table.Rows = append(s.table.Rows, r.Response.HandIns...)
		s.table.Best = r.Response.Placement
	case r.Stopped:
		s.waiting = nil
	case len(batch.uploads) > 1:
		// One file that the browser cannot read fails its whole batch.
		for i := range batch.uploads {
			s.waiting = append(s.waiting, input{uploads: batch.uploads[i : i+1]})
		}
	default:
		name, _ := batch.file(0)
		s.table.Rows = append(s.table.Rows, solver.HandIn{Source: name, Problem: r.Err.Message})
	}
}

// DownloadCSV saves the table.
func (s *Marking) DownloadCSV() {
	best := s.table.Best
	rows := [][]string{{
		"student", "source", "valid", "optimal", "cost", "bestCost", "maxLAR", "bestMaxLAR", "bestProven",
		"networkChanged", "termsChanged", "equalizers", "problem",
	}}
	for _, h := range s.table.Rows {
		row := []string{h.Student, h.Source, spell.YesNo(h.Valid), spell.YesNo(h.Optimal)}
		if h.Read {
			row = append(row, spell.Decimal(h.Cost), spell.Decimal(best.Cost), strconv.Itoa(h.MaxLAR), strconv.Itoa(best.MaxLAR), spell.YesNo(best.Optimal),
				spell.YesNo(h.NetworkChanged), spell.YesNo(h.TermsChanged), strings.Join(h.Equalizers, "; "))
		}
		row = append(row, make([]string, len(rows[0])-len(row)-1)...)
		rows = append(rows, append(row, h.Problem))
	}
	s.Host.Download(solver.File{Name: "hand-ins.csv", Data: csvtable.Write(rows)})
}
