package main

import (
	"path/filepath"
	"slices"
	"testing"
)

func TestAssignWritesWavelengthsThatOtherCommandsKeep(t *testing.T) {
	file := filepath.Join(t.TempDir(), "assigned.json")
	lightfence(t, "assign", "--example", "six-node", "-o", file, "--json").has(`{"wavelengths": 3, "lowerBound": 3, "optimal": true, "inBandRadius": 2}`)
	lightfence(t, "place", file, "-o", file).exits(exitDone)
	lightfence(t, "info", file).prints("3 (generated)")
	lightfence(t, "assign", file, "--method", "attack-aware", "--wavelengths", "3", "--json").has(`{"inBandRadius": 1, "equalizers": ["4"]}`)
}

func TestAssignSaysWhatIsProven(t *testing.T) {
	lightfence(t, "assign", "--example", "six-node", "--curve").prints("proven minimum for these routes")
	lightfence(t, "assign", "--example", "six-node", "--method", "attack-aware").prints("proven minimum within 80 wavelengths")
	lightfence(t, "assign", "--example", "six-node", "--wavelengths", "2").fails(exitFailed, `the fibre from "2" to "4" carries 3 lightpaths`)
	lightfence(t, "design", "--example", "six-node", "--wavelengths", "1").fails(exitFailed, "within 1 wavelength")
}

func TestAssignCountsPowerLevels(t *testing.T) {
	file := filepath.Join(t.TempDir(), "assigned.json")
	aware := []string{"assign", "--example", "nsfnet", "--method", "attack-aware", "--jam-db", "10", "--effort", "0.05"}
	lightfence(t, append(aware, "--curve", "-o", file)...).prints("before. That is the lowest found within 80 wavelengths", "GSNR, no attack", "Wavelengths maxLAR")
	lightfence(t, "assign", file, "--jam-db", "10", "--in-band", "--json").prints(`"maxLAR"`, `"maxLARBefore"`, `"lowestDb"`)
	lightfence(t, append(aware, "--wavelengths", "933")...).fails(exitFailed, "allow 932 or fewer")
}

func TestNewRoutesComeWithTheirGSNR(t *testing.T) {
	file := filepath.Join(t.TempDir(), "routed.json")
	lightfence(t, "route", "--example", "nsfnet", "-o", file).exits(exitDone)
	for _, command := range [][]string{{"route"}, {"route", "--add", "--traffic", "random", "--transceivers", "1"}, {"design", "--count", "1", "--effort", "0.02"}} {
		args := slices.Concat(command, []string{file, "--jam-db", "10"})
		lightfence(t, args...).prints("GSNR, no attack")
		lightfence(t, append(args, "--json")...).prints(`"meanDb"`)
	}
}
