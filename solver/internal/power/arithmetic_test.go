package power

import (
	"bytes"
	"math"
	"os"
	"os/exec"
	"regexp"
	"testing"
)

func TestArithmeticAgreesWithPackageMath(t *testing.T) {
	for x := -230.0; x < 460; x += 0.37 {
		y := math.Exp(x / 10)
		for name, pair := range map[string][2]float64{"exp": {exp(x), math.Exp(x)}, "log": {log(y), math.Log(y)}, "asinh": {asinh(x), math.Asinh(x)}} {
			if math.Abs(pair[0]-pair[1]) > 1e-13*math.Abs(pair[1]) {
				t.Errorf("%s at %v is %v, want %v", name, x, pair[0], pair[1])
			}
		}
	}
}

// Processors that fuse a product with a sum round it once, and WebAssembly rounds twice.
func TestNoProductIsFusedWithASum(t *testing.T) {
	if testing.Short() {
		t.Skip("it compiles for another processor")
	}
	build := exec.CommandContext(t.Context(), "go", "build", "-gcflags=-S", ".")
	build.Env = append(os.Environ(), "GOOS=linux", "GOARCH=arm64")
	assembly, err := build.CombinedOutput()
	if err != nil || !bytes.Contains(assembly, []byte("FMULD")) {
		t.Fatalf("there is no assembly: %v: %.200s", err, assembly)
	}
	for _, line := range regexp.MustCompile(`.*\bFN?M(ADD|SUB)D\b.*`).FindAll(assembly, -1) {
		t.Errorf("convert the product to float64: %s", line)
	}
}
