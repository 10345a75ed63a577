package study

import (
	"slices"
	"strings"
	"testing"
)

func someRuns() []Run {
	curve := []Point{{9, 0, true}, {7, 1, false}, {5, 2.5, true}}
	return []Run{
		{Case: 1, Routing: "a", MaxLAR: 9, Congestion: 5, AtFloor: [3]Point{{5, 4, false}, {5, 3, false}, {5, 2.5, true}},
			Curves: [3][]Point{{{9, 0, true}, {5, 4, false}}, {{9, 0, true}, {8, 1, false}, {5, 3, false}}, curve}},
		{Case: 2, Routing: "a", MaxLAR: 6, Congestion: 4, AtFloor: [3]Point{{4, 2, false}, {4, 1, false}, {4, 1, true}}},
		{Case: 2, Routing: "b", MaxLAR: 3, Congestion: 3},
	}
}

func TestMeans(t *testing.T) {
	want := []Mean{{"a", 7.5, 4.5, [3]float64{3, 2, 1.75}, 1}, {"b", 3, 3, [3]float64{}, 0}}
	if got := Means(someRuns()); !slices.Equal(got, want) {
		t.Errorf("got %v", got)
	}
}

func TestTables(t *testing.T) {
	files := map[string]string{}
	for _, file := range Files(someRuns(), true) {
		files[file.Name] = string(file.Data)
	}
	for name, want := range map[string]string{
		"table1.csv": "case,a maxLAR,a congestion,b maxLAR,b congestion\n1,9,5,,\n2,6,4,3,3\n",
		"figure6.csv": "case,routing,target,greedy,grasp,exact,proven\n" +
			"1,a,5,4,3,2.5,true\n1,a,6,4,3,2.5,false\n1,a,7,4,3,1,false\n1,a,8,4,1,1,false\n1,a,9,0,0,0,true\n",
	} {
		if files[name] != want {
			t.Errorf("%s is\n%s", name, files[name])
		}
	}
	if !strings.Contains(files["figure6-a-case1.svg"], "Cost of the equalizers") {
		t.Error("the figure's axis does not say that it shows costs")
	}
}
