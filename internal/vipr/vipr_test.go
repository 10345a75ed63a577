package vipr_test

import (
	"strings"
	"testing"

	"github.com/lightfence/lightfence/internal/vipr"
	"github.com/lightfence/lightfence/solver/plan"
)

// triangle shows twice that two of three corners are needed: by rounding, and by cases.
const triangle = `% Each side needs a corner.
VER 1.0
VAR 3 x1 x2 x3
INT 3 0 1 2
OBJ min 3 0 0.5 1 1/2 2 0.5
CON 4 1
floor G 0 1 0 1
ab G 1 2 0 1 1 1
bc G 1 2 1 1 2 1
ca G 1 2 0 1 2 1
RTP range 1 1
SOL 1
two 2 0 1 1 1
DER 7
all G 2 3 0 1 1 1 2 1 { rnd 3 1 1/2 2 1/2 3 1/2 } -1
direct G 1 OBJ { lin 1 4 0.5 } -1
none L 0 1 0 1 { asm } -1
some G 1 1 0 1 { asm } -1
left G 1 OBJ { lin 3 1 0.5 3 0.5 6 -0.5 } -1
right G 1 OBJ { lin 2 2 0.5 7 0.5 } -1
both G 1 OBJ { uns 8 6 9 7 } -1
`

// changed replaces pairs of texts in the triangle, each of which must be there.
func changed(t *testing.T, pairs ...string) []byte {
	t.Helper()
	text := triangle
	for i := 0; i < len(pairs); i += 2 {
		if !strings.Contains(text, pairs[i]) {
			t.Fatalf("the fixture has no %q", pairs[i])
		}
		text = strings.Replace(text, pairs[i], pairs[i+1], 1)
	}
	return []byte(text)
}

func TestSoundProofsPass(t *testing.T) {
	for name, pairs := range map[string][]string{
		"as it is":               nil,
		"cases in either order":  {"uns 8 6 9 7", "uns 9 7 8 6"},
		"Windows' line ends":     {"VER 1.0\n", "VER 1.0\r\n"},
		"an upper bound rounded": {"direct G 1 OBJ { lin 1 4 0.5 }", "direct L -2 3 0 -1 1 -1 2 -1 { rnd 3 1 -1/2 2 -1/2 3 -1/2 }"},
	} {
		proof, err := vipr.Check(changed(t, pairs...))
		if err != nil || proof.Low.RatString() != "1" || proof.High.RatString() != "1" || proof.Steps != 7 {
			t.Errorf("%s: got %+v, %v", name, proof, err)
		}
	}
}

func TestDamagedProofsFail(t *testing.T) {
	const last = "both G 1 OBJ { uns 8 6 9 7 } -1\n"
	for _, damage := range []struct {
		name, fault string
		pairs       []string
	}{
		{"a higher bound", "not the lower end", []string{"range 1 1", "range 1.0000000000000000000001 2"}},
		{"a lower cost", "no solution costs", []string{"range 1 1", "range 0 0.99"}},
		{"no solution", "no solution costs", []string{"SOL 1\ntwo 2 0 1 1 1", "SOL 0"}},
		{"a solution too small", `misses the row "bc"`, []string{"two 2 0 1 1 1", "two 1 0 1"}},
		{"a solution in halves", "not whole", []string{"two 2 0 1 1 1", "two 3 0 0.5 1 0.5 2 0.5"}},
		{"a weaker row", `line 15: the step "all"`, []string{"bc G 1", "bc G 0"}},
		{"another factor", `"right" does not follow`, []string{"2 0.5 7 0.5", "2 0.5 7 0.4"}},
		{"a stronger step", `"left" does not follow`, []string{"left G 1", "left G 2"}},
		{"a step turned round", `"direct" does not follow`, []string{"direct G", "direct L"}},
		{"an equation from a bound", `"direct" does not follow`, []string{"direct G", "direct E"}},
		{"no rounding", `"all" does not follow`, []string{"rnd", "lin"}},
		{"rounding too far", `"all" does not follow`, []string{"all G 2", "all G 3"}},
		{"rounding fractions", "need not be whole", []string{"lin 1 4 0.5", "rnd 1 4 0.5"}},
		{"rounding a real variable", "need not be whole", []string{"INT 3 0 1 2", "INT 2 0 1"}},
		{"a row subtracted", "mixes", []string{"6 -0.5", "0 -0.5"}},
		{"a step that cites itself", "not below 5", []string{"lin 1 4 0.5", "lin 1 5 1"}},
		{"a split that cites itself", "not below 10", []string{"uns 8 6", "uns 10 6"}},
		{"a negative index", "not a count", []string{"lin 1 4 0.5", "lin 1 -1 0.5"}},
		{"a row cited twice", "twice", []string{"lin 1 4 0.5", "lin 2 4 1 4 0.5"}},
		{"a gap between the cases", "leave a third", []string{"some G 1", "some G 2"}},
		{"cases at fractions", "leave a third", []string{"none L 0", "none L -0.5", "some G 1", "some G 0.5", "right G 1", "right G 0", "both G 1", "both G 0"}},
		{"cases on two variables", "leave a third", []string{"some G 1 1 0", "some G 1 1 1", "lin 2 2 0.5 7", "lin 2 3 0.5 7"}},
		{"cases on a real variable", "leave a third", []string{"INT 3 0 1 2", "INT 2 1 2", "{ rnd 3 1 1/2 2 1/2 3 1/2 }", "{ asm }"}},
		{"one case twice", "leave a third", []string{"uns 8 6 9 7", "uns 8 6 8 6"}},
		{"a case that falls short", "both cases", []string{"right G 1", "right G 0.5"}},
		{"cases crossed", "assumption", []string{"uns 8 6 9 7", "uns 8 7 9 6"}},
		{"the bound assumed", "assumption", []string{"uns 8 6 9 7", "asm"}},
		{"the last step cut off", "assumption", []string{"DER 7", "DER 6", last, ""}},
		{"a file cut off", "ends too early", []string{last, "both G 1"}},
		{"a step too many", "goes on", []string{last, last + last}},
		{"an unknown reason", "reason", []string{"asm", "sol"}},
		{"a maximum", "min was expected", []string{"OBJ min", "OBJ max"}},
		{"an unknown sense", "sense", []string{"ab G", "ab X"}},
		{"an unknown variable", "not below 3", []string{"two 2 0 1 1 1", "two 2 0 1 3 1"}},
		{"a huge exponent", "not a decimal", []string{"range 1 1", "range 1e999999999 1"}},
		{"a division by zero", "not a decimal", []string{"range 1 1", "range 1/0 1"}},
		{"a huge count", "ends too early", []string{"VAR 3", "VAR 2000000000"}},
		{"a comment broken open", "line 2", []string{"needs a", "needs\na"}},
	} {
		if _, err := vipr.Check(changed(t, damage.pairs...)); err == nil || !strings.Contains(err.Error(), damage.fault) {
			t.Errorf("%s: got %v, want %q", damage.name, err, damage.fault)
		}
	}
}

func TestProofsOfAnotherPlanFail(t *testing.T) {
	needing := func(count int) vipr.Reaches {
		return func(equalizers []string) bool { return len(equalizers) >= count }
	}
	for fault, c := range map[string]struct {
		corner plan.Node
		needed int
		pairs  []string
	}{
		"":                                {plan.Node{ID: "A", Cost: 0.5}, 2, nil},
		`cost of node "A"`:                {plan.Node{ID: "A", Cost: 0.5000000000000001}, 2, nil},
		`"x1" is no free site`:            {plan.Node{ID: "A", Cost: 0.5, Site: plan.Installed}, 2, nil},
		`"x2" is no free site`:            {plan.Node{ID: "A", Cost: 0.5}, 2, []string{"x1 x2", "x2 x2"}},
		`"ab" stands for no attack`:       {plan.Node{ID: "A", Cost: 0.5}, 1, nil},
		`"floor" stands for no attack`:    {plan.Node{ID: "A", Cost: 0.5}, 2, []string{"floor G 0", "floor G 1"}},
		"its placement misses the target": {plan.Node{ID: "A", Cost: 0.5}, 3, nil},
	} {
		proof, err := vipr.Check(changed(t, c.pairs...))
		if err != nil {
			t.Fatal(err)
		}
		about := &plan.Plan{Nodes: []plan.Node{c.corner, {ID: "B", Cost: 0.5}, {ID: "C", Cost: 0.5}}}
		err = proof.CheckPlan(about, needing(c.needed))
		if (err == nil) != (fault == "") || err != nil && !strings.Contains(err.Error(), fault) {
			t.Errorf("got %v, want %q", err, fault)
		}
	}
}

// No file may crash the checker, or prove a bound above the cost of its own solution.
func FuzzCheck(f *testing.F) {
	f.Add([]byte(triangle))
	f.Fuzz(func(t *testing.T, file []byte) {
		if proof, err := vipr.Check(file); err == nil && proof.Low.Cmp(proof.High) > 0 {
			t.Errorf("a bound of %v passes, above a solution of %v", proof.Low, proof.High)
		}
	})
}
