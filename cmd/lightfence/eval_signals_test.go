package main

import (
	"path/filepath"
	"testing"
)

func TestEvalGivesEachGSNRAndFollowsAnAttack(t *testing.T) {
	plan := save(t, filepath.Join(t.TempDir(), "line.json"), `{"format": "lightfence", "version": 1,
		"nodes": [{"id": "A"}, {"id": "B"}, {"id": "C"}], "links": [{"from": "A", "to": "B", "km": 400}, {"from": "B", "to": "C", "km": 100}],
		"lightpaths": [{"id": "jam", "route": ["A", "B", "C"], "wavelength": 0}, {"id": "near", "route": ["A", "B"], "wavelength": 1},
			{"id": "far", "route": ["A", "B"], "wavelength": 60}, {"id": "back", "route": ["B", "A"], "wavelength": 1}]}`)
	answer := lightfence(t, "eval", plan, "--jam-db", "10", "--launch-dbm", "-2", "--attack", "jam", "--json")
	answer.has(`{"maxLAR": 2, "attack": {"lightpath": "jam", "run": ["A", "B", "C"], "victims": ["jam", "near"]}}`)

	losses := map[any]float64{}
	for _, entry := range answer.object()["lightpaths"].([]any) {
		lightpath := entry.(map[string]any)
		if jammed, given := lightpath["jammedDb"].(float64); given {
			losses[lightpath["id"]] = lightpath["gsnrDb"].(float64) - jammed
		}
	}
	if len(losses) != 3 || losses["near"] <= 2 || losses["far"] <= 0 || losses["far"] >= 2 || losses["back"] != 0 {
		t.Errorf("the losses are %v", losses)
	}

	lightfence(t, "eval", plan, "--jam-db", "10", "--attack", "jam").prints("hits 1 other lightpath", "Victim GSNR, dB Jammed, dB near")
	lightfence(t, "eval", plan, "--attack", "jam").prints("hits 2 other lightpaths", "Victim near far")
	lightfence(t, "eval", plan, "--power-curve").prints("Floor 0 1 1 1", "20 3 3 3")
	lightfence(t, "eval", plan, "--attack", "none").fails(1, `--attack: the plan has no lightpath "none"`)
	lightfence(t, "place", plan, "--jam-db", "16", "--json").prints("the noise model no longer holds")
	lightfence(t, "place", plan, "--jam-db", "16").prints("a signal 16 dB too strong against a margin of 2 dB", "the noise model no longer holds")
}
