package main

import "github.com/lightfence/lightfence/solver"

// qualityReport is part of the report of a command that moves routes or wavelengths. It is empty without power levels.
type qualityReport struct {
	Quality *solver.QualityChange `json:"quality,omitempty"`
}

func (r qualityReport) print(con *console) {
	q := r.Quality
	if q == nil {
		return
	}
	con.println("")
	con.printTable("lrr", [][]string{
		{"GSNR, no attack", "Before", "After"},
		{"Lowest, dB", fixed(q.Before.LowestDB, 2), fixed(q.After.LowestDB, 2)},
		{"Mean, dB", fixed(q.Before.MeanDB, 2), fixed(q.After.MeanDB, 2)},
	})
}
