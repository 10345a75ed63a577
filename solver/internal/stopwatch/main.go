// Command stopwatch times the solver for the benchmark in bench/, which runs it as WebAssembly.
// It lives here so that it may also time the hitting-set search alone.
//
// It reads one order a line from standard input, and answers each with a line, both JSON.
package main

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"os"
	"runtime"
	"slices"
	"time"

	"github.com/lightfence/lightfence/solver"
	"github.com/lightfence/lightfence/solver/internal/hitting"
	"github.com/lightfence/lightfence/solver/plan"
)

// order names one thing to time: reading a file, a request on the plan last read, or a search.
type order struct {
	Read    string
	Request *solver.Request
	Search  *hitting.Problem
	// Seconds is how long to repeat it for, after as long a warm-up. With zero it runs once.
	Seconds float64
	// Listen asks for the request's progress.
	Listen bool
}

type answer struct {
	// Ms is the median time, and FirstMs that to the first news.
	Ms      float64 `json:"ms"`
	FirstMs float64 `json:"firstMs"`
	// MB is the memory that the program has taken so far. WebAssembly never gives any back.
	MB       float64          `json:"mb"`
	Response *solver.Response `json:"response,omitempty"`
	Cost     float64          `json:"cost"`
	Branches int              `json:"branches"`
	Cuts     int              `json:"cuts"`
	News     []news           `json:"news,omitempty"`
	Error    string           `json:"error,omitempty"`
}

// news is a better answer, and when it came.
type news struct {
	Ms    float64 `json:"ms"`
	Cost  float64 `json:"cost"`
	Bound float64 `json:"bound"`
}

func main() {
	if err := serve(os.Stdin, os.Stdout); err != nil {
		fmt.Fprintln(os.Stderr, err)
		os.Exit(1)
	}
}

func serve(in io.Reader, out io.Writer) error {
	orders, answers := json.NewDecoder(in), json.NewEncoder(out)
	var open *plan.Plan
	for {
		var o order
		if err := orders.Decode(&o); errors.Is(err, io.EOF) {
			return nil
		} else if err != nil {
			return err
		}
		var a answer
		if err := a.fill(o, open); err != nil {
			a.Error = err.Error()
		} else if o.Read != "" {
			open, a.Response = a.Response.Plan, nil
		}
		var stats runtime.MemStats
		runtime.ReadMemStats(&stats)
		a.MB = float64(stats.Sys) / 1e6
		if err := answers.Encode(a); err != nil {
			return err
		}
	}
}

func (a *answer) fill(o order, open *plan.Plan) (err error) {
	ctx := context.Background()
	var req solver.Request
	switch {
	case o.Search != nil:
		var r hitting.Result
		a.Ms = medianMs(o.Seconds, func() { r = hitting.Solve(ctx, *o.Search, hitting.Options{Seed: 1}) })
		a.Cost, a.Branches, a.Cuts = r.Cost, r.Branches, r.CuttingPlanes
		return nil
	case o.Request != nil:
		req, req.Plan = *o.Request, open
	default:
		data, err := os.ReadFile(o.Read)
		if err != nil {
			return err
		}
		req = solver.Request{Task: solver.Read, Files: []solver.File{{Name: o.Read, Data: data}}}
	}
	var firsts []float64
	a.Ms = medianMs(o.Seconds, func() {
		var listener func(solver.Progress)
		if o.Listen {
			listener = a.listen(time.Now())
		}
		a.Response, err = solver.Do(ctx, req, listener)
		if len(a.News) > 0 {
			firsts = append(firsts, a.News[0].Ms)
		}
	})
	if a.FirstMs = a.Ms; len(firsts) > 0 {
		a.FirstMs = median(firsts)
	}
	return err
}

func (a *answer) listen(began time.Time) func(solver.Progress) {
	a.News = nil
	return func(p solver.Progress) {
		if p.Best != nil {
			n := news{Ms: msSince(began)}
			if best := p.Best.Placement; best != nil {
				n.Cost, n.Bound = best.Cost, best.LowerBound
			}
			a.News = append(a.News, n)
		}
	}
}

// medianMs returns the median time of a call, not counting those of the first seconds.
// A call that outlasts the warm-up tenfold is not repeated.
func medianMs(seconds float64, call func()) float64 {
	repeat := func(least int) []float64 {
		var times []float64
		for began := time.Now(); len(times) < least || msSince(began) < 1000*seconds; {
			start := time.Now()
			call()
			times = append(times, msSince(start))
		}
		return times
	}
	times := repeat(1)
	if times[0] < 10_000*seconds {
		times = repeat(3)
	}
	return median(times)
}

func median(times []float64) float64 {
	slices.Sort(times)
	return times[len(times)/2]
}

func msSince(t time.Time) float64 { return float64(time.Since(t)) / float64(time.Millisecond) }
