package solver_test

import (
	"bytes"
	"math/rand/v2"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/lightfence/lightfence/internal/shareddata"
	"github.com/lightfence/lightfence/internal/slow"
	"github.com/lightfence/lightfence/internal/vipr"
	"github.com/lightfence/lightfence/solver"
	"github.com/lightfence/lightfence/solver/internal/plantest"
)

// judgeEach has the reference checker judge each line of arguments, in one process.
const judgeEach = `
import contextlib, io, sys, check_proof
for line in sys.stdin:
    try:
        with contextlib.redirect_stdout(io.StringIO()):
            check_proof.check(*line.rstrip("\n").split("\t"))
        print("accepted")
    except (SystemExit, Exception):
        print("rejected")
`

// referenceAccepts returns the reference checker's verdict on each list of arguments.
func referenceAccepts(t *testing.T, calls [][]string) (accepted []bool) {
	t.Helper()
	python := exec.CommandContext(t.Context(), "python3", "-B", "-c", judgeEach)
	python.Dir = filepath.Dir(shareddata.Path(t, "tools/check_proof.py"))
	if python.Err != nil {
		t.Skip("no python3 to run the reference checker")
	}

	var lines []string
	for _, call := range calls {
		lines = append(lines, strings.Join(call, "\t"))
	}
	python.Stdin = strings.NewReader(strings.Join(lines, "\n"))
	verdicts, err := python.Output()
	for verdict := range strings.FieldsSeq(string(verdicts)) {
		accepted = append(accepted, verdict == "accepted")
	}
	if err != nil || len(accepted) != len(calls) {
		t.Fatalf("the reference checker gave %d verdicts on %d files: %v", len(accepted), len(calls), err)
	}
	return accepted
}

func savedIn(t *testing.T, folder string, data []byte) string {
	t.Helper()
	file, err := os.CreateTemp(folder, "")
	if err == nil {
		_, err = file.Write(data)
		defer file.Close()
	}
	if err != nil {
		t.Fatal(err)
	}
	return file.Name()
}

func TestKnownOptimaAreCertified(t *testing.T) {
	slow.Test(t)
	var calls [][]string
	for _, row := range shareddata.Table(t, "instances/expected.tsv") {
		nodes, _ := strconv.Atoi(row["nodes"])
		lightpaths, _ := strconv.Atoi(row["lightpaths"])
		target, _ := strconv.Atoi(row["target"])
		if nodes > 100 || lightpaths > 1000 {
			continue
		}

		res := answerTo(t, proofRequest(t, solver.Request{Plan: sharedInstance(t, row["file"]), Target: target}))
		proof, err := vipr.Check(res.Files[0].Data)
		if err != nil || proof.Low.RatString() != row["fewest"] || proof.High.RatString() != row["fewest"] {
			t.Errorf("%v: got %+v, %v", row, res.Certificate, err)
		}
		calls = append(calls, []string{savedIn(t, t.TempDir(), res.Files[0].Data), shareddata.Path(t, "instances/"+row["file"]), row["target"]})
	}

	if at := slices.Index(referenceAccepts(t, calls), false); at >= 0 {
		t.Errorf("the reference checker rejects %v", calls[at][1:])
	}
}

func TestTheReferenceAcceptsCostsAndSites(t *testing.T) {
	slow.Test(t)
	shareddata.Path(t, "tools/check_proof.py")
	rng := rand.New(rand.NewPCG(14, 6))
	folder := t.TempDir()
	var calls [][]string
	for i := range 150 {
		p := plantest.Random(rng, 2+i/5, 2+i)
		req := proofRequest(t, solver.Request{Plan: p, Target: plantest.MaxLAR(p, allowedIn(p)) + i%3*i/20})
		file := answerTo(t, req).Files[0].Data
		calls = append(calls, []string{savedIn(t, folder, file), savedIn(t, folder, []byte(asJSON(p))), strconv.Itoa(req.Target)})
	}

	if at := slices.Index(referenceAccepts(t, calls), false); at >= 0 {
		t.Errorf("the reference checker rejects the certificate of plan %d", at)
	}
}

// proofWithCases returns the words of a certificate that has splits, without its comments.
func proofWithCases(t *testing.T) []string {
	t.Helper()
	for seed := range uint64(200) {
		p := plantest.Random(rand.New(rand.NewPCG(14, seed)), 30, 200)
		target := plantest.MaxLAR(p, allowedIn(p)) * 3 / 2
		file := answerTo(t, proofRequest(t, solver.Request{Plan: p, Target: target})).Files[0].Data
		if splits := bytes.Count(file, []byte("{ uns")); splits > 3 && len(file) < 15_000 {
			_, body, _ := strings.Cut(string(file), "\nVER")
			return strings.Fields("VER" + body)
		}
	}
	t.Fatal("no plan needs cases")
	return nil
}

// mutant changes, drops, repeats or swaps one of the words from a position on.
func mutant(rng *rand.Rand, words []string, from int) []byte {
	words = slices.Clone(words)
	at := from + rng.IntN(len(words)-from-1)
	number, err := strconv.Atoi(words[at])
	switch kind := rng.IntN(10); {
	case kind == 0:
		words = slices.Delete(words, at, at+1)
	case kind == 1:
		words = slices.Insert(words, at, words[at])
	case kind == 2:
		words[at], words[at+1] = words[at+1], words[at]
	case err != nil:
		others := []string{"G", "L", "E", "asm", "lin", "rnd", "uns", "OBJ", "0", "1/2"}
		words[at] = others[rng.IntN(len(others))]
	default:
		words[at] = strconv.Itoa([]int{number + 1, number - 1, -number, 2 * number, 0}[rng.IntN(5)])
	}
	return []byte(strings.Join(words, " "))
}

func TestNoDamageMakesAFalseBoundPass(t *testing.T) {
	words := proofWithCases(t)
	low := slices.Index(words, "range") + 1
	old := words[low]
	raised := old + "1"
	if !strings.Contains(old, ".") {
		raised = old + ".1"
	}
	// The last step claims the false bound too, so that only its reason stands in the way.
	words[low] = raised
	for at := range words[:len(words)-1] {
		if words[at] == old && words[at+1] == "OBJ" {
			words[at] = raised
		}
	}

	rng := rand.New(rand.NewPCG(14, 7))
	for range 1000 {
		file := mutant(rng, words, slices.Index(words, "DER"))
		if _, err := vipr.Check(file); err == nil {
			t.Fatalf("a bound above the optimum passes:\n%s", file)
		}
	}
}

func TestBothCheckersRejectTheSameDamage(t *testing.T) {
	slow.Test(t)
	if _, err := vipr.Check(shareddata.Read(t, "instances/proof/ring.vipr")); err != nil {
		t.Error(err)
	}

	words := proofWithCases(t)
	rng := rand.New(rand.NewPCG(14, 8))
	folder := t.TempDir()
	var faults []error
	var calls [][]string
	for range 600 {
		file := mutant(rng, words, 0)
		_, err := vipr.Check(file)
		faults = append(faults, err)
		calls = append(calls, []string{savedIn(t, folder, file)})
	}

	// The reference lets some faults of form pass, where they do no harm.
	ofForm := regexp.MustCompile("not a count|not below|comes twice|goes on|1.0 was expected")
	rejected := 0
	for i, accepted := range referenceAccepts(t, calls) {
		if !accepted {
			rejected++
		}
		if err := faults[i]; accepted != (err == nil) && (err == nil || !ofForm.MatchString(err.Error())) {
			t.Errorf("mutant %d: the reference's verdict is %v, and the fault %v", i, accepted, err)
		}
	}
	if rejected < len(calls)/2 || rejected == len(calls) {
		t.Errorf("%d of %d mutants are rejected, but some do no harm and most do", rejected, len(calls))
	}
}
