package solver_test

import (
	"bytes"
	"context"
	"encoding/csv"
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/lightfence/lightfence/internal/shareddata"
	"github.com/lightfence/lightfence/solver"
	"github.com/lightfence/lightfence/solver/internal/plantest"
	"github.com/lightfence/lightfence/solver/plan"
)

// requestWithFlags reads those of a row of reference figures.
func requestWithFlags(t *testing.T, flags string) (req solver.Request) {
	words := strings.Fields(flags)
	for i, word := range words {
		value, _ := strconv.ParseFloat(words[min(i+1, len(words)-1)], 64)
		switch word {
		case "--in-band":
			req.InBand = true
		case "--keep-protection":
			req.KeepProtection = true
		case "--jam-db":
			req.JamDB = &value
		case "--margin-db":
			req.MarginDB = &value
		case "--launch-dbm":
			req.LaunchDBm = value
		case "--isolation-db":
			req.IsolationDB = value
		default:
			if strings.HasPrefix(word, "--") {
				t.Fatalf("the flag %s is not known", word)
			}
		}
	}
	return req
}

func TestEveryModelMatchesItsKnownOptima(t *testing.T) {
	for _, row := range shareddata.Table(t, "instances/models/expected.tsv") {
		req := requestWithFlags(t, row["flags"])
		req.Task, req.Plan = solver.Evaluate, sharedInstance(t, "models/"+row["file"])
		measured := answerTo(t, req)
		req.Task = solver.Place
		req.Target, _ = strconv.Atoi(row["target"])
		placed := answerTo(t, req).Placement

		got := fmt.Sprint(measured.Evaluation.Unprotected, measured.Evaluation.Floor, len(measured.Exposure.IDs()), placed.Cost, placed.Optimal)
		if want := strings.Join([]string{row["unprotected"], row["floor"], row["exposed"], row["cost"], "true"}, " "); got != want {
			t.Errorf("%s %s for %d: got %s, want %s", row["file"], row["flags"], req.Target, got, want)
		}
	}
}

func TestGSNRMatchesGNPy(t *testing.T) {
	rows := shareddata.Table(t, "instances/models/gnpy.tsv")
	req := solver.Request{Task: solver.Evaluate, Plan: sharedInstance(t, "models/nobel-eu-sp-1-lit.json"), JamDB: new(10.0)}
	calm := answerTo(t, req).Evaluation.GSNRDB
	req.Task = solver.Jam
	req.Entry.Lightpath = slices.IndexFunc(rows, func(row map[string]string) bool { return row["jammedDb"] == "attacked" })
	jammed := answerTo(t, req).Attack.JammedDB

	if len(rows) != len(calm) {
		t.Fatalf("GNPy has %d lightpaths, and we have %d", len(rows), len(calm))
	}
	for l, row := range rows {
		wantCalm, _ := strconv.ParseFloat(row["gsnrDb"], 64)
		wantJammed, _ := strconv.ParseFloat(row["jammedDb"], 64)
		if math.Abs(calm[l]-wantCalm) > 0.001 || l != req.Entry.Lightpath && math.Abs(jammed[l]-wantJammed) > 0.001 {
			t.Errorf("lightpath %d has %.4f and %.4f dB, and in GNPy %v", l+1, calm[l], jammed[l], row)
		}
	}
}

func randomLitPlan(rng *rand.Rand) *plan.Plan {
	p := randomPlanWithWavelengths(rng, 10, 24)
	plantest.SetLengths(rng, p)
	p.Equalizers = slices.DeleteFunc(plantest.NodesWith(p, ""), func(string) bool { return rng.IntN(4) > 0 })
	return p
}

func TestGSNRMatchesTheFormulaSpanBySpan(t *testing.T) {
	for seed := range uint64(50) {
		p, levels := randomLitPlan(rand.New(rand.NewPCG(seed, 0))), plantest.Power{LaunchDBm: float64(seed%7) - 3}
		got := answerTo(t, solver.Request{Task: solver.Evaluate, Plan: p, JamDB: new(10.0), LaunchDBm: levels.LaunchDBm}).Evaluation.GSNRDB
		for l := range p.Lightpaths {
			if want := -10 * math.Log10(levels.Noise(p, l)); math.Abs(got[l]-want) > 1e-9 {
				t.Fatalf("seed %d: lightpath %d has %v dB, want %v", seed, l, got[l], want)
			}
		}
	}
}

func TestAVeryStrongJammerGivesThePapersFigures(t *testing.T) {
	spared := 0
	for seed := range uint64(200) {
		paper := solver.Request{Plan: randomLitPlan(rand.New(rand.NewPCG(seed, 0))), InBand: seed%2 == 0}
		figures := func(jamDB *float64) (radii []int, all string) {
			req := paper
			req.Task, req.JamDB, req.Detail = solver.Evaluate, jamDB, true
			e := answerTo(t, req).Evaluation
			req.Task, req.Detail = solver.Place, false
			return e.Radii, fmt.Sprint(e.Radii, e.UnprotectedRadii, e.Floor, e.InBandRadius, answerTo(t, req).Placement.Cost)
		}

		papers, want := figures(nil)
		if _, got := figures(new(80.0)); got != want {
			t.Fatalf("seed %d: at 80 dB the figures are %s, and the paper's %s", seed, got, want)
		}
		weaker, _ := figures(new(7.0))
		for l := range weaker {
			if weaker[l] > papers[l] {
				t.Fatalf("seed %d: lightpath %d has the radius %d at 7 dB, above the paper's %d", seed, l, weaker[l], papers[l])
			}
			spared += papers[l] - weaker[l]
		}
	}
	if spared == 0 {
		t.Error("a weak jammer spares nobody, so the power is not counted")
	}
}

// At the two neighbouring powers between which maxLAR changes, some victim is as near to its threshold as numbers allow.
// If the search and the checker added its harm up differently, one of the placements would fail its check or cost too much.
func TestSearchAndCheckerAgreeAtAThreshold(t *testing.T) {
	for seed := range uint64(60) {
		req := solver.Request{Plan: randomLitPlan(rand.New(rand.NewPCG(seed, 0))), InBand: true, IsolationDB: 33}
		evaluate := func(jamDB float64) *solver.Evaluation {
			req.Task, req.JamDB, req.Target = solver.Evaluate, &jamDB, 0
			return answerTo(t, req).Evaluation
		}
		low, high := 0.0, 40.0
		all := evaluate(high).Unprotected
		for middle := high / 2; middle != low && middle != high; middle = (low + high) / 2 {
			if evaluate(middle).Unprotected < all {
				low = middle
			} else {
				high = middle
			}
		}

		for _, jamDB := range []float64{low, high} {
			e := evaluate(jamDB)
			req.Task, req.Target = solver.Place, max(e.Floor, all-1)
			if placed := answerTo(t, req).Placement; (placed.Cost == 0) != (e.Unprotected <= req.Target) {
				t.Errorf("seed %d at %v dB: maxLAR is %d, and the target %d costs %v", seed, jamDB, e.Unprotected, req.Target, placed.Cost)
			}
		}
	}
}

func TestPowerLevelsNameWhatTheyLack(t *testing.T) {
	p := onWavelengths([]int{0, 932}, "A B C", "B C")
	req := solver.Request{Task: solver.Evaluate, Plan: p, JamDB: new(10.0)}
	p.Links[0].Km = 100
	if message := refusal(t, req); !strings.Contains(message, "B – C has none") {
		t.Errorf("a link without a length gives %q", message)
	}
	p.Links[1].Km = 100
	if message := refusal(t, req); !strings.Contains(message, `"LP2" has the wavelength 932`) {
		t.Errorf("a wavelength beyond the model gives %q", message)
	}

	p.Lightpaths[1].Wavelength, req.JamDB = new(96), new(16.0)
	caveats := strings.Join(answerTo(t, req).Caveats, " ")
	for _, limit := range []string{"never saturate", "Above 15 dB", "beyond the C band"} {
		if !strings.Contains(caveats, limit) {
			t.Errorf("the caveats %q lack %q", caveats, limit)
		}
	}
}

func TestThePowerCurveHasEachPowersEvaluation(t *testing.T) {
	req := solver.Request{Task: solver.PowerCurve, Plan: randomLitPlan(rand.New(rand.NewPCG(1, 0))), MarginDB: new(1.0)}
	curve := answerTo(t, req).PowerCurve
	for _, point := range curve {
		req.Task, req.JamDB = solver.Evaluate, &point.JamDB
		if e := answerTo(t, req).Evaluation; point != (solver.PowerPoint{JamDB: point.JamDB, Unprotected: e.Unprotected, MaxLAR: e.MaxLAR, Floor: e.Floor}) {
			t.Errorf("%+v is evaluated as %+v", point, e)
		}
	}
	ended, cancel := context.WithCancel(t.Context())
	cancel()
	req.Task = solver.PowerCurve
	if res, err := solver.Do(ended, req, nil); err != nil || !res.Stopped || len(res.PowerCurve) != 1 {
		t.Errorf("a stopped curve gives %s and %v", asJSON(res), err)
	}
	if curve[0].Unprotected != 1 || curve[len(curve)-1].Unprotected < 5 {
		t.Errorf("the curve runs from %+v to %+v", curve[0], curve[len(curve)-1])
	}
}

// fullFibre is a triangle. Its fibre from A to B has a lightpath on every wavelength that power levels cover.
func fullFibre() *plan.Plan {
	p := plantest.FromRoutes(append(slices.Repeat([]string{"A B"}, 932), "A C", "C B")...)
	for i := range p.Links {
		p.Links[i].Km = 100
	}
	return p
}

func TestNoTaskTakesAWavelengthBeyondPowerLevels(t *testing.T) {
	req := solver.Request{Task: solver.Stress, Plan: fullFibre(), JamDB: new(10.0)}
	lost := 0
	for _, cut := range answerTo(t, req).Stress.Scenarios {
		lost += cut.Lost
	}
	if lost != 3 {
		t.Errorf("the cuts lose %d lightpaths, want one each", lost)
	}

	req.Task, req.Routing.Method = solver.Protect, solver.Shortest
	if left := answerTo(t, req).Backups.Unprotected; len(left) == 0 {
		t.Error("every lightpath got a backup")
	}

	req.Task, req.Routing.Add, req.Traffic.Source = solver.Route, true, solver.AllPairs
	grown := answerTo(t, req)
	if refused := grown.Addition.Refused; len(refused) != 1 || refused[0].Cause != "wavelengths" {
		t.Errorf("the refused demands are %v, want that from A to B", refused)
	}
	answerTo(t, solver.Request{Task: solver.Evaluate, Plan: grown.Plan, JamDB: req.JamDB})
}

func TestMoreWavelengthsThanPowerLevelsCoverAreRefused(t *testing.T) {
	req := solver.Request{Plan: randomLitPlan(rand.New(rand.NewPCG(1, 0))), JamDB: new(10.0), Wavelengths: 933}
	for _, req.Task = range []solver.Task{solver.Assign, solver.Design, solver.Route, solver.Protect, solver.Stress} {
		if message := refusal(t, req); !strings.Contains(message, "allow 932 or fewer") {
			t.Errorf("%s: %s", req.Task, message)
		}
	}
	req.Task = solver.Evaluate // which does not read them
	answerTo(t, req)
}

func TestATargetBelowTheFloorOfPowerLevelsPointsToTheWavelengths(t *testing.T) {
	req := solver.Request{Task: solver.Place, Plan: fullFibre(), JamDB: new(10.0), Target: 2}
	if message := refusal(t, req); !strings.Contains(message, "or assign the wavelengths against attacks") {
		t.Error(message)
	}
}

func TestTheTableOfLightpathsHasTheirGSNRAndReadsBack(t *testing.T) {
	p := randomLitPlan(rand.New(rand.NewPCG(1, 0)))
	req := solver.Request{Task: solver.Evaluate, Plan: p, JamDB: new(10.0)}
	gsnrs := answerTo(t, req).Evaluation.GSNRDB
	req.Task, req.Format = solver.Export, solver.LightpathsCSV
	file := answerTo(t, req).Files[0]

	rows, err := csv.NewReader(bytes.NewReader(file.Data)).ReadAll()
	column := slices.Index(rows[0], "GSNR dB")
	if err != nil || column < 0 {
		t.Fatalf("%v in %s", err, file.Data)
	}
	for l, db := range gsnrs {
		if got := rows[l+1][column]; got != fmt.Sprintf("%.2f", db) {
			t.Errorf("lightpath %d has %s dB, want %v", l, got, db)
		}
	}

	links := exportAs(t, p, solver.LinksCSV)
	got, want := readInto(t, nil, links, file), readInto(t, nil, links, exportAs(t, p, solver.LightpathsCSV))
	if asJSON(got.Plan) != asJSON(want.Plan) {
		t.Errorf("with the column, the table is read as %s", asJSON(got.Plan))
	}
}
