package gnpy

import (
	"math"
	"slices"
	"strings"

	"github.com/lightfence/lightfence/internal/nodename"
	"github.com/lightfence/lightfence/solver/internal/format/draft"
	"github.com/lightfence/lightfence/solver/internal/format/table"
)

// MayBeReport looks at the start of a text, which spares other tables from being cut into rows twice.
func MayBeReport(start string) bool { return strings.Contains(strings.ToLower(start), "response") }

// ReadReport reads the table that GNPy makes of its responses, and reports whether the sheet is one.
func ReadReport(rows *table.Sheet) bool {
	s := withHeader(rows, "response id", "path")
	if s == nil {
		return false
	}

	s.Format = "GNPy report"
	r := newResponses(s.NewDraft())
	r.Role = draft.AsRoutes
	c := findReportColumns(s)
	for row := range s.Below(s.header) {
		if nodename.Fold(row.Cell(c.id)) == "response id" {
			continue // reports that were joined end to end
		}
		s.Trust(row, c.verdict, c.path, c.spectrum)

		a := answer{id: row.Cell(c.id)}
		passes, _ := draft.ParseFlag(row.Cell(c.verdict))
		if c.verdict >= 0 && !passes || draft.Blank(row.Cell(c.path)) {
			r.blocked += len(a.requests())
			continue
		}

		if row.Cell(c.reversed) != "" {
			r.twoWay++
		}
		c.readChannels(s, row, &a)
		r.add(row.At, a, splitPath(r.Draft, row.At, row.Cell(c.path)))
	}

	if len(r.Routes)+r.blocked == 0 {
		s.Failf(draft.Nowhere, "the report has a header but no rows; run GNPy again")
	}
	r.note()
	return true
}

// reportColumns are -1 where a version of the report lacks them.
type reportColumns struct{ id, verdict, path, pairs, bandwidth, baud, spectrum, reversed int }

func findReportColumns(s *sheet) reportColumns {
	return reportColumns{
		id:        slices.Index(s.header.Cells, "response id"),
		path:      slices.Index(s.header.Cells, "path"),
		verdict:   s.column("pass", -1),
		pairs:     s.column("nb of tsp", -1),
		bandwidth: s.column("path bandwidth", -1),
		baud:      s.column("baud rate", -1),
		spectrum:  s.column("spectrum", -1),
		reversed:  s.column("reversed path", -1),
	}
}

func (c reportColumns) readChannels(s *sheet, row table.Row, a *answer) {
	a.pairs = int(min(math.Ceil(s.amount(row, c.pairs)), draft.MaxLightpaths+1))
	a.gbaud = s.amount(row, c.baud)
	if a.pairs == 0 {
		a.gbps = s.amount(row, c.bandwidth)
	}

	// The cell is such as "[-284, -276], [4, 4]" or "-284, 4": each slot's centre N, then each one's width M.
	first, _, _ := strings.Cut(row.Cell(c.spectrum), "|")
	numbers := strings.FieldsFunc(first[:min(len(first), 1<<16)], func(r rune) bool { return strings.ContainsRune("[](),; ", r) })
	for i, width := range numbers[len(numbers)/2:] {
		a.addSlot(numbers[i], width)
	}
}

// splitPath cuts at GNPy's bars only, since its uids hold arrows and hyphens.
func splitPath(d *draft.Draft, at int, path string) []string {
	path = strings.ReplaceAll(path, "\u00A0", " ")
	bar := " | "
	if !strings.Contains(path, bar) {
		bar = "|"
	}
	if !strings.Contains(path, bar) {
		d.Failf(at, "the path %.40q has one element; part its elements with |, as GNPy does", path)
	}
	if !d.HasRoom(at, strings.Count(path, bar)+1) {
		return nil
	}

	stops := strings.Split(path, bar)
	for i, stop := range stops {
		stops[i] = strings.TrimSpace(stop)
	}
	return stops
}
