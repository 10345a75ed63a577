package state

import "slices"

// Topic is what a notice is about. A notice replaces the last one on its topic.
type Topic string

// The topics.
const (
	TopicOpen      Topic = "open"
	TopicInferred  Topic = "inferred"
	TopicRefusal   Topic = "refusal"
	TopicChange    Topic = "change"
	TopicScenarios Topic = "scenarios"
	TopicExport    Topic = "export"
	TopicProof     Topic = "proof"
	TopicStorage   Topic = "storage"
	TopicUnsaved   Topic = "unsaved"
	TopicGoal      Topic = "goal"
	TopicWorker    Topic = "worker"
	TopicUpdate    Topic = "update"
	TopicAttempt   Topic = "attempt"
	TopicAddress   Topic = "address"
)

// Notice is a message that stays until it is dismissed or outdated.
type Notice struct {
	Topic   Topic
	Failure bool
	Title   string
	// Caveats come before the Lines, and are never folded away.
	Caveats []string
	Lines   []string
	// Action, if set, is offered as a button with the label ActionLabel.
	Action      func()
	ActionLabel string
	// Remedies and the Template are offered below the Lines.
	Remedies []Remedy
	Template bool
	// Standing is true if the notice cannot be dismissed.
	Standing bool
}

// Remedy is one click that settles a caveat.
type Remedy struct {
	Label string
	Do    func()
}

// Notify shows a notice.
func (v *Visit) Notify(n Notice) {
	v.Dismiss(n.Topic)
	v.Notices = append(v.Notices, n)
}

// Dismiss takes away the notice on a topic.
func (v *Visit) Dismiss(topic Topic) {
	v.Notices = slices.DeleteFunc(v.Notices, func(n Notice) bool { return n.Topic == topic })
}

func (v *Visit) inform(topic Topic, title string, lines ...string) {
	v.Notify(Notice{Topic: topic, Title: title, Lines: lines})
}

func (v *Visit) fail(topic Topic, title string, cause error) {
	v.Notify(Notice{Topic: topic, Failure: true, Title: title, Lines: []string{cause.Error()}})
}

// offer gives the notice on a topic a button.
func (v *Visit) offer(topic Topic, label string, action func()) {
	v.amend(topic, func(n *Notice) {
		n.ActionLabel = label
		n.Action = action
	})
}

func (v *Visit) amend(topic Topic, change func(*Notice)) {
	for i := range v.Notices {
		if v.Notices[i].Topic == topic {
			change(&v.Notices[i])
		}
	}
}
