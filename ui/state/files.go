package state

import "github.com/lightfence/lightfence/solver"

const fileRefused = "The file could not be opened."

// Question is a Choice with the message that explains it.
type Question struct {
	*solver.Error
	reading reading
}

// OpenFiles reads files that the user chose or dropped.
func (s *Opening) OpenFiles(uploads []Upload) { s.read(input{uploads: uploads}) }

// OpenText reads text that the user pasted.
func (s *Opening) OpenText(text string) { s.read(pasted(text)) }

func pasted(text string) input {
	return input{files: []solver.File{{Name: "Pasted text", Data: []byte(text)}}}
}

// read tries the files together with those that wait for a network, and then alone.
func (s *Opening) read(in input) {
	if in.empty() || s.Options.ReadOnly || s.marking.takes(in, s.read) {
		return
	}
	alone := s.reading(in)
	alone.brought = true
	if s.waiting.empty() {
		s.readOrShow(alone, fileRefused)
		return
	}
	together := alone
	together.input = in.join(s.waiting)
	s.readOr(together, func(err *solver.Error) {
		s.readOrShow(alone, fileRefused)
		s.fail(TopicRefusal, "The files that were waiting do not go with this one.", err)
	})
}

// readOrShow reads files. If they are refused it shows their rows, or else the refusal under a title.
func (s *Opening) readOrShow(r reading, title string) {
	s.readOr(r, func(err *solver.Error) {
		if err.Import == nil || s.Options.Embedded || s.Options.ReadOnly {
			s.refuseFile(title, err)
			return
		}
		var preview func()
		preview = func() {
			s.previewError(r, err, func() {
				s.refuseFile(title, err)
				s.offer(TopicRefusal, previewLabel, preview)
			})
		}
		preview()
	})
}

// refuseFile is a refusal that offers the template.
func (s *Opening) refuseFile(title string, cause error) {
	s.refuse(title, cause)
	s.amend(TopicRefusal, func(n *Notice) { n.Template = !s.Options.ReadOnly })
}

// readOr opens the files, asks about them, or lets them wait for a network. Any other error goes to refuse.
func (s *Opening) readOr(r reading, refuse func(*solver.Error)) {
	s.open(opener{
		reading: &r,
		finish:  func(d *Document, read *solver.Response) { s.adopt(d, r, read.Import.Added) },
		refuse: func(err *solver.Error) {
			switch {
			case s.unattended:
				refuse(err)
			case asksForMapping(err):
				s.previewError(r, err, func() { s.giveUp(err) })
			case err.Choice != nil:
				s.Question = &Question{Error: err, reading: r}
			case err.NeedsNetwork:
				s.wait(r, err)
			default:
				refuse(err)
			}
		},
	})
}

// adopt makes the document of files that were added to a plan a step in that plan's work.
func (s *Opening) adopt(d *Document, r reading, added bool) {
	if !r.again {
		s.waiting = input{}
	}
	if !added {
		return
	}
	if r.work == s.work {
		d.continueFrom(&s.Document)
		d.Settings.Traffic.Source = "" // the files may have brought the traffic to use
	}
	// Otherwise the open plan has changes that this one lacks, and keeps its place in the saved work.
	if r.work == s.work && r.network == s.network {
		d.work = s.work
	}
	if !r.byHand {
		d.origin = wanted
	}
}

func (s *Opening) wait(r reading, err *solver.Error) {
	s.waiting = r.input
	s.inform(TopicRefusal, "Now open the network that this belongs to, and the two will be read together.", err.Message)
	if err.Import != nil {
		s.offer(TopicRefusal, previewLabel, func() {
			waiting := s.reading(r.input)
			waiting.brought = true
			s.previewReading(waiting, err.Import, false)
		})
	}
}

// giveUp follows a question that got no answer. It matters only to a page that has no plan to go back to.
func (s *Opening) giveUp(question *solver.Error) {
	if s.Plan == nil {
		s.refuseFile(fileRefused, question)
	}
}

// Answer settles the open Question and reads its files again.
func (s *Opening) Answer(value string) {
	r, choice := s.Question.reading, s.Question.Choice
	r.input = r.answered(choice.File, map[string]string{choice.Option: value})
	s.readOrShow(r, fileRefused)
}

// Cancel closes the question or the Preview, and leaves the open plan as it is.
func (s *Opening) Cancel() {
	question, preview := s.Question, s.Preview
	s.stopAsking()
	switch {
	case question != nil:
		s.giveUp(question.Error)
	case preview != nil && preview.cancelled != nil:
		preview.cancelled()
	}
}

func (s *Opening) stopAsking() {
	if s.Preview != nil {
		s.Preview.trial.reset()
	}
	s.Question = nil
	s.AddOrOpen = nil
	s.Preview = nil
}
