package state

import "github.com/lightfence/lightfence/solver"

// Exports writes files and hands them to the browser.
type Exports struct {
	*Store
	// Figure is the one whose size and title are being chosen, if any.
	Figure *Figure

	placing  *Placing
	headline *Headline
	curves   *Curves
	job      Result
}

// Export has a worker write the plan or a table, and downloads it.
func (s *Exports) Export(format solver.Format, points []solver.Point) {
	goal, _ := s.placing.Goal()
	if p := s.placing.Chosen().Placement(); p != nil {
		goal.Target = p.Target
	}

	req := solver.Request{Task: solver.Export, Plan: s.Plan, Format: format, Points: points, Target: goal.Target}
	if format != solver.LP {
		s.write(Job{Request: req})
		return
	}
	req.NormalTarget = goal.NormalTarget
	s.write(s.held().job(req))
}

// ExportStress downloads a table of the open plan's stress test.
func (s *Exports) ExportStress(table *solver.StressTable) {
	s.write(s.tried().job(solver.Request{Task: solver.Export, Plan: s.Plan, Format: solver.StressCSV, Stress: table}))
}

// ExportRestoration downloads the route that each failure gives each lightpath that it breaks.
func (s *Exports) ExportRestoration() {
	s.write(s.scenarios(s.TriedFailures(), false).job(solver.Request{Task: solver.Export, Plan: s.Plan, Format: solver.RestorationCSV}))
}

func (s *Exports) write(job Job) {
	s.run(&s.job, "Writing the file", job, func(r *Result) {
		if r.Err != nil {
			s.fail(TopicExport, "The file could not be written.", r.Err)
		} else if r.Response != nil {
			s.Host.Download(r.Response.Files[0])
		}
	})
}

// ExportPicture downloads a drawing as name.svg, or as name.png.
func (s *Exports) ExportPicture(name string, svg []byte, png bool) {
	if !png {
		s.Host.Download(solver.File{Name: name + ".svg", Data: svg})
		return
	}
	s.Host.DownloadPNG(name+".png", svg, func(err error) {
		if err != nil {
			s.fail(TopicExport, "This browser could not make the PNG. Take the SVG instead.", err)
		}
	})
}
