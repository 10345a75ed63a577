package state_test

import (
	"slices"
	"testing"

	"github.com/lightfence/lightfence/ui/state"
)

func TestALoadKeepsNamesThatDifferInOneLetter(t *testing.T) {
	s := openTab(memory{}, state.Address{Query: map[string]string{"example": "none", "embed": ""}}).settle()
	hear := func(message string) {
		s.Embedding.Hear([]byte(message))
		s.Sync()
		s.settle()
	}

	hear(`{"type": "lightfence:load", "text": "from,to\nB\ufffdrn,A\nB\ufffdrn,C\nA,C\n"}`)
	if s.Plan != nil || !s.notice(state.TopicRefusal).Failure {
		t.Fatalf("text that has lost letters gives the plan %v and the notices %v", s.Plan, s.Notices)
	}

	// The same file as it was, in Windows-1252.
	hear(`{"type": "lightfence:load", "bytes": "ZnJvbSx0bwpC/HJuLEEKQvZybixDCkEsQwo="}`)
	var ids []string
	for _, node := range s.Plan.Nodes {
		ids = append(ids, node.ID)
	}
	if !slices.Equal(ids, []string{"Bürn", "A", "Börn", "C"}) {
		t.Errorf("the nodes are %q", ids)
	}
}

func TestLostLettersThatMergeNoNodesDoNotStopALoad(t *testing.T) {
	for _, text := range []string{
		`# Z\ufffdrich\nfrom,to\nA,B\nB,C\nA,C\n`,
		`{\"format\": \"lightfence\", \"version\": 1, \"nodes\": [{\"id\": \"A\"}, {\"id\": \"B\"}, {\"id\": \"Z\ufffdrich\"}]}`,
	} {
		s := openTab(memory{}, state.Address{Query: map[string]string{"example": "none", "embed": ""}}).settle()
		s.Embedding.Hear([]byte(`{"type": "lightfence:load", "text": "` + text + `"}`))
		s.Sync()
		s.settle()
		if s.Plan == nil || len(s.Plan.Nodes) != 3 {
			t.Errorf("%s gives the plan %v and the notices %v", text, s.Plan, s.Notices)
		}
	}
}
