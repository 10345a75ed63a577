package state

import (
	"cmp"
	"errors"
	"math/rand/v2"
	"strconv"
	"time"

	"github.com/lightfence/lightfence/internal/spell"
)

// The keys in browser storage.
const (
	workPrefix  = "lightfence:work:"  // shared: one snapshot for each piece of work
	studyPrefix = "lightfence:study:" // shared: the results of a study, which snapshots refer to
	themeKey    = "lightfence:theme"  // shared
	ownKey      = "lightfence:own"    // in the tab: the work that it shows and alone may write
	seenKey     = "lightfence:seen"   // in the tab: the entry that it shows unchanged, and may not write
)

// work is one opened plan through all its edits.
//
// A tab writes only to entries that it made itself. Work that came from another
// tab or from a link gets an entry of its own at its first change.
type work struct {
	// key is the entry in storage, or empty while there is nothing to save.
	key string
	// touched work is kept for good. An untouched example gives way to the next one opened.
	touched bool
	// example is true if the work began as a built-in example.
	example bool
	// from is the entry that the work was opened from, if this tab may not write to it.
	from string
	// study is the entry that holds the results of the work's last study, if it has had one.
	study string
	// trimmed is the revision that the last removal of lightpaths left.
	trimmed *revision
	// linked is true while the address bar holds the link that the work came from.
	linked bool
	// lesson marks the lesson's example, which is never saved.
	lesson bool
}

// Saving keeps the document in the browser's storage, and in a link.
type Saving struct {
	*Store
	// Sharing keeps ShareLink up to date while it is set.
	Sharing bool

	opening                 *Opening
	packing, packingEarlier Result
	// saved is what was last written to storage, and failed is true if that did not work.
	saved  Document
	failed bool
}

func newKey(prefix string) string { return prefix + strconv.FormatUint(rand.Uint64(), 36) }

// newWork is saved at once, unless it is what the page opens by itself.
func (s *Store) newWork() *work {
	if s.Plan == nil {
		return &work{}
	}
	return &work{key: newKey(workPrefix)}
}

func (s *Store) touch() {
	w := s.work
	w.key, w.touched = cmp.Or(w.key, newKey(workPrefix)), true
}

// sync saves the document. A plan that has just opened is packed after its figures, if those are near.
func (s *Saving) sync(figuresAreNear bool) {
	if s.network.name != s.Plan.Name {
		s.network.name = s.Plan.Name
		s.network.packed = nil
		s.packing.reset()
	}
	s.saveEarlier()
	if s.Sharing {
		s.pack(&s.Document, &s.packing)
	}
	if s.Options.Embedded || s.work.lesson || s.saved == s.Document {
		return
	}
	last, w := s.saved.work, s.work
	if last != nil && last.linked && (w == last && w.touched || w != last && !w.linked) {
		last.linked = false
		s.Host.ClearFragment()
	}
	if w != last {
		_ = s.Host.Tab().Set(seenKey, w.from) // without it, a reload opens the newest work
	}
	if w.key == "" {
		s.saved = s.Document
		s.failed = false
		_ = s.Host.Tab().Remove(ownKey) // blocked storage has no such key
		return
	}
	if !s.packed() {
		if w == last || !figuresAreNear {
			s.pack(&s.Document, &s.packing)
		}
		return
	}
	if last != nil && last != w && last.key != "" && !last.touched {
		s.Forget(last.key)
	}
	s.saved = s.Document
	err := s.write(w.key, s.stored(time.Now()))
	if err == nil {
		err = s.Host.Tab().Set(ownKey, w.key)
	}

	if err == nil {
		s.Dismiss(TopicStorage)
	} else if !s.failed {
		s.warn(TopicStorage, "Your work is not being saved, because the browser's storage is blocked or full.")
	}
	s.failed = err != nil
}

// Failing reports whether the open plan could not be saved.
func (s *Saving) Failing() bool { return s.failed }

// saveAgain has the next sync save the document, though it has not changed.
func (s *Saving) saveAgain() { s.saved = Document{work: s.saved.work} }

func (s *Store) warn(topic Topic, title string) {
	s.Notify(Notice{Topic: topic, Failure: true, Title: title, Lines: []string{"Export the plan to keep it, or delete old work under Saved."}})
}

// stored is the snapshot with what only saved work has.
func (d *Document) stored(at time.Time) snapshot {
	snap := d.snapshot()
	snap.Name = d.Plan.Name
	snap.Counts = Counts(d.Plan) + ", " + spell.Count(len(d.Plan.Equalizers), "equalizer")
	snap.SavedAt = at.UnixMilli()
	snap.Touched = d.work.touched
	snap.Example = d.untouchedExample()
	snap.Study = d.work.study
	snap.Rerouted = storable(d.network.rerouted)
	return snap
}

func (s *Saving) write(key string, snap snapshot) error {
	return s.Host.Saved().Set(key, snap.encode())
}

func (s *Saving) load(key string) (snapshot, error) {
	text, err := s.Host.Saved().Get(key)
	if err != nil {
		return snapshot{}, err
	}
	snap, err := decodeSnapshot(text)
	if errors.Is(err, errDamaged) {
		err = errors.New("it is damaged, or was deleted in another tab")
	}
	return snap, err
}

// lastWork is the entry to show at the start, and whether this tab owns it.
func (s *Saving) lastWork() (own bool, key string) {
	if s.Options.Embedded {
		return false, ""
	}
	key, _ = s.Host.Tab().Get(ownKey)
	if !s.Options.Reloaded {
		// A duplicated tab inherits the key, but must not write where the original does.
		_ = s.Host.Tab().Remove(ownKey)
	}
	if text, _ := s.Host.Saved().Get(key); key != "" && text != "" {
		return s.Options.Reloaded, key
	}
	key, _ = s.Host.Tab().Get(seenKey)
	if text, _ := s.Host.Saved().Get(key); key != "" && text != "" {
		return false, key
	}
	if list := s.SavedWork(); len(list) > 0 && !list[0].SavedAt.IsZero() {
		return false, list[0].Key
	}
	return false, ""
}

// OpenSaved opens an entry of SavedWork.
func (s *Saving) OpenSaved(key string) {
	snap, err := s.load(key)
	if err != nil {
		s.opening.refuse("Your saved work cannot be opened.", err)
		return
	}
	w := &work{from: key}
	if own, _ := s.Host.Tab().Get(ownKey); own == key {
		w = &work{key: key, touched: snap.Touched}
	}
	w.study = snap.Study
	w.example = snap.Example
	s.opening.openSnapshot("The saved work", snap, w)
}
