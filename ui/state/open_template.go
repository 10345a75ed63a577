package state

import "github.com/lightfence/lightfence/solver"

// TemplateFiles labels the files of the template, in the solver's order.
var TemplateFiles = []string{"Workbook", "nodes.csv", "links.csv", "routes.csv"}

// DownloadTemplate downloads the file at a position of TemplateFiles.
func (s *Store) DownloadTemplate(at int) {
	s.run(&Result{}, "", Job{Request: solver.Request{Task: solver.Export, Format: solver.Template}}, func(r *Result) {
		if r.Err != nil {
			s.fail(TopicExport, "The template could not be written.", r.Err)
			return
		}
		s.Host.Download(r.Response.Files[at])
	})
}
