package format_test

import (
	"errors"
	"testing"

	"github.com/lightfence/lightfence/solver/internal/format"
	"github.com/lightfence/lightfence/solver/internal/format/draft"
)

func TestAmbiguousFilesAsk(t *testing.T) {
	for _, c := range []struct {
		open, text, option string
		answers            map[string]string
	}{
		{"", "from\tto\tkm\nA\tB\t1,200\n", draft.Decimal, map[string]string{"point": "A, B | A~B 1200", "comma": "A, B | A~B 1.2"}},
		{"", "from;to;km\nA;B;1.200\n", draft.Decimal, map[string]string{"point": "A, B | A~B 1.2", "comma": "A, B | A~B 1200"}},
		{"", "from,to\n\xcc\xee\xf1\xea\xe2\xe0,B\n", draft.Encoding, map[string]string{"windows-1251": "Москва, B | Москва~B"}},
		{"", "from,to\nWroc\xb3aw,B\n", draft.Encoding, map[string]string{"windows-1250": "Wrocław, B | Wrocław~B"}},
		{"", "A-B\nB-C\n", draft.As, map[string]string{"links": "A, B, C | A~B, B~C", "routes": "A, B, C | A~B, B~C |  | A>B, B>C"}},
		{"", "1 2 3 4\n3 2 1 5\n", draft.As, map[string]string{"links": "1, 2, 3 | 1~2 3, 3~2 1", "routes": "1, 2, 3, 4, 5 | 1~2, 2~3, 3~4, 1~5 |  | 1>2>3>4, 3>2>1>5"}},
		{ring, "from,to,value\nA,C,5\nC,B,7\n", draft.As, map[string]string{
			"links": "A, C, B | A~C 5, C~B 7", "demands": "A, B, C, D | A~B 1, B~C 2, C~D 3, D~A 4 | A>C 5, C>B 7"}},
	} {
		t.Run(c.text, func(t *testing.T) {
			open := &format.Result{}
			if c.open != "" {
				open = read(t, nil, pasted(c.open)...)
			}
			files := pasted(c.text)
			question, ok := errors.AsType[*draft.Question](faultOf(t, open.Plan, files, "file1"))
			if !ok || question.Option != c.option {
				t.Fatalf("asked %+v, want the option %s", question, c.option)
			}
			asked := 0
			for _, answer := range question.Answers {
				if want, ok := c.answers[answer.Value]; ok && answer.Label != "" {
					files[0].Answers, asked = map[string]string{c.option: answer.Value}, asked+1
					expect(t, read(t, open.Plan, files...), want)
				}
			}
			if asked != len(c.answers) {
				t.Errorf("the answers are %v", question.Answers)
			}
		})
	}
}

// The command line passes its flags to every file.
func TestAnswersApplyOnlyWhereNeeded(t *testing.T) {
	for _, links := range []string{"from,to,km\nÄ,B,1.5\nB,C,2.125\n", "Ä B 1.5\nB C 2.125\n"} {
		files := pasted(links, "Ä;B;1.200\nB;C;7\nÄ;C;9\n")
		for i := range files {
			files[i].Answers = map[string]string{"as": "demands", "decimal": "comma", "encoding": "windows-1251"}
		}
		expect(t, read(t, nil, files...), "Ä, B, C | Ä~B 1.5, B~C 2.125 | Ä>B 1200, B>C 7, Ä>C 9")
	}
}
