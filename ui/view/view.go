// Package view connects components to a document without knowing the browser.
// It renders a tree of parts, says which parts changed, and routes events to their handlers.
package view

import (
	"strconv"
	"strings"

	g "maragu.dev/gomponents"
)

// Event is what a handler learns of a DOM event.
type Event struct {
	// Value and Checked are those of a form control.
	Value   string
	Checked bool
	// Key names the key that was pressed.
	Key string
	// Command is the Control or Command key.
	Command, Shift bool
	// Target is the id of the element that has the keyboard, and InField is true if that takes text.
	Target  string
	InField bool
	// X and Y are pixels from the corner of the handler's element, or its size in a "resize" event.
	X, Y    float64
	Pointer int
	// Scroll is the wheel's movement, or how far the element is scrolled.
	Scroll float64
	// Top is how far down the window the element begins, in a "resize" event.
	Top float64
	// Handled is set by a handler to prevent the browser's default action.
	Handled bool
	// Quiet is set by a handler that changed nothing that a redraw would show.
	Quiet bool
	// Focus and Reveal are set by a handler to the id of an element that then gets the keyboard, or is scrolled into view.
	Focus, Reveal string
}

// Render draws a part. Its root element must carry the scope's ID.
type Render func(*Scope) g.Node

// Scope is one part of the page, which is redrawn as a whole.
type Scope struct {
	// Identity, when it changes, has the part replaced and not morphed, which is faster if little is kept.
	Identity any

	id       string
	key      any
	markup   string // the part's own, with a marker for each child
	handlers []func(*Event)
	children map[string]*Scope
	previous *Scope
	kept     bool
}

// marker encloses a child's id in its parent's markup. Escaped text never holds it.
const marker = "\x00"

// ID is the id attribute of the part's root element.
func (s *Scope) ID() g.Node { return g.Attr("id", s.id) }

// On is the attribute that sends an element's events of one kind to handle.
func (s *Scope) On(kind string, handle func(*Event)) g.Node {
	s.handlers = append(s.handlers, handle)
	return g.Attr("data-on-"+kind, s.id+":"+strconv.Itoa(len(s.handlers)-1))
}

// Click is On for a handler that needs no details.
func (s *Scope) Click(handle func()) g.Node {
	return s.On("click", func(*Event) { handle() })
}

// Part places a child that is redrawn on its own.
func (s *Scope) Part(id string, render Render) g.Node { return s.Memo(id, nil, render) }

// Memo is a Part that is not even rendered while its key, a comparable value, stays the same.
func (s *Scope) Memo(id string, key any, render Render) g.Node {
	var previous *Scope
	if s.previous != nil {
		previous = s.previous.children[id]
	}
	if s.children == nil {
		s.children = map[string]*Scope{}
	}
	s.children[id] = draw(id, key, previous, render)
	return g.Raw(marker + id + marker)
}

// Hold is a Part that stays as it was last drawn, handlers and all, while held is true.
func (s *Scope) Hold(id string, held bool, render Render) g.Node {
	key := any(new(byte)) // equal to no earlier key
	if held && s.previous != nil && s.previous.children[id] != nil {
		key = s.previous.children[id].key
	}
	return s.Memo(id, key, render)
}

func draw(id string, key any, previous *Scope, render Render) *Scope {
	if previous != nil && key != nil && key == previous.key {
		previous.kept = true
		return previous
	}
	s := &Scope{id: id, key: key, previous: previous}
	var markup strings.Builder
	_ = render(s).Render(&markup) // a Builder cannot fail
	s.markup = markup.String()
	return s
}

func (s *Scope) expand(html *strings.Builder) {
	s.previous = nil
	for i, piece := range strings.Split(s.markup, marker) {
		if i%2 == 0 {
			html.WriteString(piece)
		} else {
			s.children[piece].expand(html)
		}
	}
}

// Patch is the new markup of the element with an id.
type Patch struct {
	ID, HTML string
	Replace  bool
}

func (s *Scope) patches(list []Patch) []Patch {
	previous := s.previous
	s.previous = nil
	switch {
	case s.kept:
	case previous == nil || previous.markup != s.markup:
		var html strings.Builder
		s.expand(&html)
		list = append(list, Patch{ID: s.id, HTML: html.String(), Replace: previous == nil || previous.Identity != s.Identity})
	default:
		for _, child := range s.children {
			list = child.patches(list)
		}
	}
	return list
}

func (s *Scope) find(id string) *Scope {
	if s.id == id {
		return s
	}
	for _, child := range s.children {
		if found := child.find(id); found != nil {
			return found
		}
	}
	return nil
}

// Screen remembers what the document shows.
type Screen struct{ root *Scope }

// Draw renders the root part and returns the patches that bring the document up to date.
func (s *Screen) Draw(id string, render Render) []Patch {
	s.root = draw(id, nil, s.root, render)
	return s.root.patches(nil)
}

// HTML is the whole markup of a part, as it was last drawn.
func (s *Screen) HTML(id string) string {
	var html strings.Builder
	s.root.find(id).expand(&html)
	return html.String()
}

// Handler returns the handler that an On attribute's value names, or nil if it is gone.
func (s *Screen) Handler(ref string) func(*Event) {
	id, number, _ := strings.Cut(ref, ":")
	i, err := strconv.Atoi(number)
	if part := s.root.find(id); part != nil && err == nil && i >= 0 && i < len(part.handlers) {
		return part.handlers[i]
	}
	return nil
}
