package main

import (
	"context"
	"fmt"
	"slices"
	"strconv"

	"github.com/lightfence/lightfence/internal/caveat"
	"github.com/lightfence/lightfence/internal/spell"
	"github.com/lightfence/lightfence/solver"
	"github.com/lightfence/lightfence/solver/plan"
)

// signalReport has the keys of eval that come with --jam-db, --attack and --power-curve.
type signalReport struct {
	Lightpaths []lightpathSignal   `json:"lightpaths,omitempty"`
	Attack     *attackReport       `json:"attack,omitempty"`
	PowerCurve []solver.PowerPoint `json:"powerCurve,omitempty"`

	// victims are the positions of those of Attack, without the attacked one.
	victims []int
}

type lightpathSignal struct {
	ID     string  `json:"id"`
	GSNRDB float64 `json:"gsnrDb"`
	// JammedDB is nil without an attack, and for the attacked lightpath.
	JammedDB *float64 `json:"jammedDb,omitempty"`
}

// signals takes the request and the evaluation of a plan that has its lightpaths and wavelengths.
func (c *evalCommand) signals(ctx context.Context, con *console, req solver.Request, e *solver.Evaluation) (r signalReport, err error) {
	for l, db := range e.GSNRDB {
		r.Lightpaths = append(r.Lightpaths, lightpathSignal{ID: req.Plan.LightpathName(l), GSNRDB: db})
	}
	if c.PowerCurve {
		curve := solver.Request{Task: solver.PowerCurve, Plan: req.Plan}
		c.chooseModel(&curve)
		res, err := solve(ctx, con, curve)
		if err != nil {
			return r, err
		}
		con.note(caveat.Limitation.Notef(caveat.BeyondNoiseModel))
		r.PowerCurve = res.PowerCurve
	}
	if c.Attack != "" {
		err = r.follow(ctx, req, c.Attack)
	}
	return r, err
}

func (r *signalReport) follow(ctx context.Context, req solver.Request, name string) error {
	attacked, err := findLightpath(req.Plan, name)
	if err != nil {
		return fmt.Errorf("--attack: %w", err)
	}
	req.Task = solver.Jam
	req.Entry = solver.Entry{Lightpath: attacked}
	res, err := solver.Do(ctx, req, nil)
	if err != nil {
		return err
	}

	r.Attack = attackReportOf(req.Plan, res.Attack)
	r.victims = slices.DeleteFunc(res.Attack.Victims, func(l int) bool { return l == attacked })
	for l, db := range res.Attack.JammedDB {
		if l != attacked {
			r.Lightpaths[l].JammedDB = &db
		}
	}
	return nil
}

func (r *signalReport) printSignals(con *console, p *plan.Plan) {
	if r.Attack != nil {
		con.println("")
		con.printSentences(fmt.Sprintf("A signal on %s runs along %s, and hits %s.",
			r.Attack.Lightpath, namesOf(p).join(r.Attack.Run, " > "), spell.Count(len(r.victims), "other lightpath")))
		r.printVictims(con, p)
	}
	if r.PowerCurve == nil {
		return
	}

	rows := [][]string{{"Jammer, dB", "Unprotected", "As placed", "Floor"}}
	for _, point := range r.PowerCurve {
		rows = append(rows, []string{spell.Decimal(point.JamDB), strconv.Itoa(point.Unprotected), strconv.Itoa(point.MaxLAR), strconv.Itoa(point.Floor)})
	}
	con.println("")
	con.printTable("rrrr", rows)
}

func (r *signalReport) printVictims(con *console, p *plan.Plan) {
	rows := [][]string{{"Victim", "GSNR, dB", "Jammed, dB"}}
	for _, l := range r.victims {
		row := []string{p.LightpathName(l)}
		if r.Lightpaths != nil {
			row = append(row, fmt.Sprintf("%.2f", r.Lightpaths[l].GSNRDB), fmt.Sprintf("%.2f", *r.Lightpaths[l].JammedDB))
		}
		rows = append(rows, row)
	}
	if len(rows) > 1 {
		columns := len(rows[1])
		rows[0] = rows[0][:columns]
		con.printTable("lrr"[:columns], rows)
	}
}
