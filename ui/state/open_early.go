package state

// Files may come before the page's first plan is open. They are read at once, in its place.
// Only if that plan could matter to them, as the example does to a table of demands and saved work to routes, is it opened after all, and the files on top of it.

// needsFirstPlan reports whether files were read without the first plan, and might read otherwise with it.
func (s *Opening) needsFirstPlan(files *reading, r attempt) bool {
	if s.Plan != nil || s.first == nil || files == nil || !files.brought {
		return false
	}
	if r.Err != nil || s.first.isExample() {
		return !r.standsAlone()
	}

	read := r.Response
	hasNetwork := len(read.Plan.Links) > 0 && !read.Plan.Generated.Links
	return !hasNetwork || len(read.Import.Tables) > 0
}

func (s *Opening) openFirstPlanUnder(files input) {
	first := *s.first
	first.then = func() {
		s.read(files)
		s.underFiles = true
	}
	s.open(first)
}

// aboutToChange reports whether the open plan is only there for files that are being read. It is not worth solving.
func (s *Opening) aboutToChange() bool {
	if !s.Running() {
		s.underFiles = false
	}
	return s.underFiles
}
