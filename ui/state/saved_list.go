package state

import (
	"cmp"
	"slices"
	"strings"
	"time"
)

// SavedWork is an entry of the browser's storage.
type SavedWork struct {
	Key, Name, Counts string
	SavedAt           time.Time
	// Open is true for the entry that this tab writes to.
	Open bool
	// Note tells it from other entries of its name.
	Note string

	header header
	// plan is the packed one, without its equalizers.
	plan []byte
}

// SavedWork lists what is stored, the newest first.
func (s *Saving) SavedWork() []SavedWork {
	var list []SavedWork
	for _, key := range s.keys(workPrefix) {
		entry := SavedWork{Key: key, Name: "Unreadable work"}
		if snap, err := s.load(key); err == nil {
			entry = SavedWork{Key: key, Name: cmp.Or(snap.Name, "Untitled"), Counts: snap.Counts, SavedAt: time.UnixMilli(snap.SavedAt), header: snap.header}
			entry.plan = snap.plan
		}
		entry.Open = s.work != nil && key == s.work.key
		list = append(list, entry)
	}
	slices.SortFunc(list, func(a, b SavedWork) int { return b.SavedAt.Compare(a.SavedAt) })

	for i := range list {
		list[i].Note = list[i].note(list[i+1:])
	}
	return list
}

func (s *Saving) keys(prefix string) []string {
	if s.Options.Embedded {
		return nil
	}
	keys, _ := s.Host.Saved().Keys() // blocked storage holds nothing
	return slices.DeleteFunc(keys, func(key string) bool { return !strings.HasPrefix(key, prefix) })
}

// note gives the entry's goal, and how its equalizers differ from those of the next older one of its name.
func (w *SavedWork) note(older []SavedWork) string {
	var notes []string
	if w.header.Before != "" {
		notes = append(notes, "As it was before "+w.header.Before+".")
	}
	if goal := w.header.Settings.Goal; goal.Budget != nil || goal.Target > 0 {
		notes = append(notes, "For "+goal.String()+".")
	}

	for i := range older {
		if older[i].Name != w.Name {
			continue
		}
		mine, theirs := w.header.Equalizers, older[i].header.Equalizers
		changes := append(missing("with ", mine, theirs), missing("without ", theirs, mine)...)
		if len(changes) > 0 {
			notes = append(notes, "Unlike the one before: "+strings.Join(changes, "; ")+".")
		}
		break
	}
	return strings.Join(notes, " ")
}

// missing names the first few ids that others lacks, if there are any.
func missing(lead string, ids, others []string) []string {
	const most = 3
	var names []string
	for _, id := range ids {
		if slices.Contains(others, id) {
			continue
		}
		if len(names) == most {
			names[most-1] += " and others"
			break
		}
		names = append(names, id)
	}

	if names == nil {
		return nil
	}
	return []string{lead + strings.Join(names, ", ")}
}

// Forget deletes an entry of SavedWork. Work that found no room is then tried again.
func (s *Saving) Forget(key string) {
	_ = s.Host.Saved().Remove(key)
	s.forgetStudies()
	if s.failed {
		s.saveAgain()
	}
}

// forgetStudies deletes those that no work refers to.
func (s *Saving) forgetStudies() {
	unused := s.keys(studyPrefix)
	if len(unused) == 0 {
		return
	}

	for _, entry := range s.SavedWork() {
		unused = without(unused, entry.header.Study)
	}
	for _, key := range unused {
		if s.work == nil || key != s.work.study {
			_ = s.Host.Saved().Remove(key)
		}
	}
}
