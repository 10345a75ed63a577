package table

import (
	"slices"
	"strings"

	"github.com/lightfence/lightfence/solver/internal/format/cell"
	"github.com/lightfence/lightfence/solver/internal/format/column"
	"github.com/lightfence/lightfence/solver/internal/format/draft"
)

// isWanted tells the tables that are meant from the notes, settings and figures that stand beside them.
func (f *file) isWanted(p *part) bool {
	subject := p.sample.Subject
	switch {
	case p.Holds == draft.AsNothing:
		return len(f.parts) == 1 && p.header != nil && len(p.sample.Rows) == 0 // reading says that it has no rows
	case p.isStated(), p.section.chosen > 0, len(f.parts) == 1 && p.Keys == nil && f.before == 0:
		return true
	case p.Holds == draft.AsNodes:
		return f.wantsNodes(p)
	case p.IsArray:
		return f.wantsArray(p)
	case p.matrix != nil:
		return true
	case p.Basis == column.Titles:
		return p.Keys == nil || subject != "" || p.Has(column.Route) || !f.hasBetter(p)
	case subject != "" && subject != draft.AsNodes:
		return p.Keys == nil || p.Basis >= column.Values || subject == draft.AsLinks && !f.hasBetter(p)
	case p.Keys == nil && slices.ContainsFunc(f.Drafts, func(d *draft.Draft) bool { return d.Role != draft.AsNodes }):
		return p.Basis >= column.Values && len(p.sample.Rows) > 1 && p.knownShare() == 1
	}
	return !f.hasBetter(p) && (p.Basis >= column.Values || p.Keys == nil && len(p.sample.Rows) > 1)
}

// wantsArray takes traffic by its name, and of the other arrays those that are likeliest to be the network.
func (f *file) wantsArray(p *part) bool {
	if p.isTrafficArray() {
		return f.wantsTraffic(p)
	}
	return f.before == 0 && (f.Answer(draft.Choose) == "all" || f.isChosen(p) ||
		!slices.ContainsFunc(f.parts, func(other *part) bool { return other.likelihood() > p.likelihood() }))
}

func (p *part) isTrafficArray() bool {
	return p.IsArray && (p.sample.Subject == draft.AsDemands || p.sample.Subject == draft.AsRoutes)
}

// wantsTraffic tells demands and routes from the settings and candidate paths that stand under such names.
func (f *file) wantsTraffic(p *part) bool {
	hasRecords := slices.ContainsFunc(f.parts, func(other *part) bool { return !other.IsArray && other.drafts != nil && other.Holds.IsPairs() })
	isOptional := (f.before > 0 || hasRecords) && p.given.Suggested == "" && f.AnswerFor(draft.Paths, p.view) == ""
	namesNodes := p.sample.Known == nil || p.matrix != nil || p.ReadItself != nil || p.knownShare() >= 0.5
	switch misfit := f.Answers[draft.Misfit]; {
	case !namesNodes, p.sample.Subject == draft.AsRoutes && p.Holds != draft.AsRoutes:
		return false
	case isOptional && misfit != "":
		f.Inferf(draft.As, "The network was read without the arrays beside it, which lead to this: %s.", misfit)
		return false
	}
	p.view.Optional = isOptional
	return !isOptional || !column.HasWord(p.view.Name, "candidate candidates shortest ksp")
}

// likelihood ranks a document's tables as its network.
func (p *part) likelihood() int {
	isNamed := p.sample.Subject == draft.AsLinks
	switch {
	case p.Holds == draft.AsNothing, p.Holds == draft.AsNodes, p.Holds == draft.AsDemands, p.sample.Subject == draft.AsDemands, p.sample.Subject == draft.AsRoutes:
		return 0
	case p.given.Holds == draft.AsLinks, isNamed && !p.IsArray && p.Basis >= column.Values:
		return 5
	case isNamed:
		return 4
	case !p.IsArray && p.Holds != draft.AsRoutes && p.Basis == column.Titles:
		return 3
	case p.matrix != nil, p.ReadItself != nil:
		return 2
	}
	return 1
}

// hasBetter reports whether another table gives the network on better evidence.
func (f *file) hasBetter(p *part) bool {
	return f.before > 0 || slices.ContainsFunc(f.parts, func(other *part) bool {
		givesLinks := other.Holds == draft.AsLinks || other.Holds == draft.Undecided && other.sample.Subject != draft.AsDemands
		isNamed := other.sample.Subject == draft.AsLinks
		givesNetwork := givesLinks || other.Holds == draft.AsRoutes && p.Keys == nil
		isSurer := other.Basis > p.Basis || isNamed && other.Basis >= column.Values
		return other != p && givesNetwork && (isSurer && !other.IsArray || other.IsArray && other.likelihood() > p.likelihood())
	})
}

// wantsNodes passes over a list of other things, such as offices or ports, beside a network.
func (f *file) wantsNodes(p *part) bool {
	if len(f.Drafts) == 0 {
		return p.Basis == column.Titles || p.sample.Subject == draft.AsNodes
	}
	if !p.Has(column.ID, column.Name) {
		return p.Has(column.Geometry, column.Lon) && slices.ContainsFunc(f.Drafts, func(d *draft.Draft) bool { return len(d.Lines) > 0 })
	}
	if p.Basis < column.Titles && p.sample.Subject != draft.AsNodes {
		return false
	}
	return p.sample.Known == nil || p.namesKnownNodes()
}

func (p *part) namesKnownNodes() bool {
	isKnown := p.sample.Known.Has
	return p.sample.Any(p.Column(column.ID), isKnown) || p.sample.Any(p.Column(column.Name), isKnown)
}

// knownShare is the part of the sample's ends and stops that are nodes of the known network.
func (p *part) knownShare() float64 {
	all, unknown := 0, 0
	for _, cells := range p.sample.Rows {
		for c, text := range cells {
			names := []string{text}
			switch p.role(c) {
			case column.From, column.To, column.Via, column.Neighbours:
			case column.Route, column.Ends:
				names = cell.Split(text)
			default:
				continue
			}
			if text != "" {
				all += len(names)
				unknown += len(names) - count(names, p.sample.Known.Has)
			}
		}
	}
	return 1 - float64(unknown)/float64(max(all, 1))
}

// chooseNetwork asks which of several tables of links is meant, since they may be other networks or other layers.
func (f *file) chooseNetwork(parts []*part) {
	namesLinks := slices.ContainsFunc(parts, func(p *part) bool { return p.sample.Subject == draft.AsLinks })
	rivals := slices.DeleteFunc(slices.Clone(parts), func(p *part) bool { return !f.isWanted(p) || !p.mayHoldLinks(namesLinks) })
	if len(rivals) < 2 || f.Answer(draft.Choose) == "all" {
		return
	}
	if slices.ContainsFunc(rivals, f.isChosen) {
		for _, p := range slices.DeleteFunc(rivals, f.isChosen) {
			p.leaveOut()
		}
		return
	}

	var names []string
	var answers []draft.Answer
	for _, p := range rivals {
		names = append(names, p.view.Name)
		answers = append(answers, draft.Answer{Value: p.view.Name, Label: "Only " + p.view.Called()})
	}
	rivals[0].view.Doubted = f.Err == nil
	why := f.Errorf(draft.Nowhere, "the file has several tables of links, %s; say which is the network", draft.Quoted(names))
	f.Fail(f.Ask(why, draft.Choose, append(answers, draft.Answer{Value: "all", Label: "All, joined by their nodes' names"})...))
}

func (f *file) isChosen(p *part) bool {
	return p.isStated() || p.view.Name != "" && strings.EqualFold(f.Answer(draft.Choose), p.view.Name)
}

// mayHoldLinks counts unnamed records of pairs only in a file where no table is named for links.
func (p *part) mayHoldLinks(namesLinks bool) bool {
	if p.Holds != draft.Undecided {
		return p.Holds == draft.AsLinks
	}
	isUnnamed := (p.Keys != nil || p.IsArray) && p.sample.Subject == "" && !p.Has(column.Volume)
	return p.sample.Subject == draft.AsLinks || isUnnamed && !namesLinks
}

// requireLinks refuses to take a network for its nodes alone because its links were not understood.
func (f *file) requireLinks() {
	hasPairs := slices.ContainsFunc(f.Drafts, func(d *draft.Draft) bool { return d.Role != draft.AsNodes })
	unread := slices.IndexFunc(f.parts, func(p *part) bool {
		return p.drafts == nil && p.sample.Subject == draft.AsLinks && p.given.Holds == "" && len(p.sample.Titles) > 1
	})
	if hasPairs || unread < 0 || f.Err != nil {
		return
	}

	p := f.parts[unread]
	p.view.Doubted = true
	p.view.Holds = draft.AsLinks
	p.Failf(p.start, "%s seems to hold links, but nothing shows which of its columns are the two ends; say which are from and to", p.view.Called())
}

// noteSkipped names the tables that were not read. One that speaks of links, traffic or routes could have changed the answer.
func (f *file) noteSkipped() {
	var idle, weighty []string
	hasNodes := slices.ContainsFunc(f.Drafts, func(d *draft.Draft) bool { return len(d.Nodes) > 0 })
	for _, p := range f.parts {
		if p.drafts != nil || p.view.Doubted || f.Err != nil {
			continue
		}

		subject := p.sample.Subject
		isPairs := p.Holds != draft.AsNothing && p.Holds != draft.AsNodes && p.Basis >= column.Values
		isOtherNodes := subject == draft.AsNodes && p.Holds == draft.AsNodes && !hasNodes
		if isPairs || p.given.Holds == "" && len(p.sample.Rows) > 1 && (isOtherNodes || subject != "" && subject != draft.AsNodes) {
			weighty = append(weighty, p.view.Name)
		} else {
			idle = append(idle, p.view.Name)
		}
		p.view.Holds = draft.AsNothing
	}

	if len(weighty) > 0 {
		f.Inferf(draft.As, "These tables were not read, although they may hold a part of the network or its traffic: %s.", draft.Quoted(weighty))
	}
	if len(idle) > 0 {
		f.Notef("Skipped the tables that hold nothing that Lightfence knows: %s.", draft.Quoted(idle))
	}
}
