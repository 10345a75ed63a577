package column_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/lightfence/lightfence/solver/internal/format/column"
	"github.com/lightfence/lightfence/solver/internal/format/draft"
)

// sample takes the titles and then the rows, with commas between the cells.
func sample(titles string, rows ...string) *column.Sample {
	s := &column.Sample{Titles: strings.Split(titles, ",")}
	for _, row := range rows {
		s.Rows = append(s.Rows, strings.Split(row, ","))
	}
	return s
}

func TestProposeGivesRolesAndSaysWhichAreGuessed(t *testing.T) {
	for name, c := range map[string]struct {
		sample  *column.Sample
		given   column.Given
		want    string
		guessed []int
	}{
		"plain titles":    {sample: sample("Length (km),Target,Source", "5,B,A", "6,C,B"), want: "links [km to from]"},
		"no titles":       {sample: sample(",,", "A,B,5", "B,C,6", "C,A,7"), want: "links or demands [from to weight]", guessed: []int{0, 1, 2}},
		"ends by values":  {sample: sample("left,right,km", "A,B,5", "B,C,6", "C,A,7"), want: "links [from to km]", guessed: []int{0, 1}},
		"a longer title":  {sample: sample("from,to,buried length", "A,B,5", "B,C,6"), want: "links [from to km]", guessed: []int{2}},
		"traffic":         {sample: sample("from,to,bitrate", "A,B,5", "B,C,6"), want: "demands [from to demand]"},
		"a link's rate":   {sample: sample("from,to,delay,bitrate", "A,B,1,5", "B,C,1,6"), want: "links or demands [from to unused demand]"},
		"units":           {sample: sample("from,to,length,unit", "A,B,5,km", "B,C,600,m"), want: "links [from to km unit]"},
		"another unit":    {sample: sample("from,to,km,business unit", "A,B,5,north", "B,C,6,south"), want: "links [from to km unused]"},
		"nodes":           {sample: sample("city,lat,lon", "A,46.9,7.4", "B,46.2,6.1"), want: "nodes [id lat lon]"},
		"circuits":        {sample: sample("Circuit,A-End,Z-End,Via", "C1,A,C,B", "C2,B,D,C"), want: "routes [id from to via]"},
		"a route by form": {sample: sample("what", "A>B>C", "C>B"), want: "routes [route]", guessed: []int{0}},
		"partly stated": {sample: sample(",,", "A,B,5", "B,C,6", "C,A,7"), given: column.Given{Roles: map[int]column.Role{2: column.Km}},
			want: "links [from to km]", guessed: []int{0, 1}},
	} {
		p := column.Propose(c.sample, c.given)
		if got := fmt.Sprint(p.Holds, " ", p.Roles); got != c.want || !slices.Equal(p.Guessed, c.guessed) || p.Doubt != "" {
			t.Errorf("%s: got %s with the guesses %v and the doubt %q, want %s with %v", name, got, p.Guessed, p.Doubt, c.want, c.guessed)
		}
	}
}

func TestEachMappingOnOfferIsTakenWithoutADoubt(t *testing.T) {
	s := sample("mistä,mihin,hinta,pituus", "A,B,7,40", "B,C,9,55")
	doubted := column.Propose(s, column.Given{})
	if doubted.Doubt == "" || len(doubted.Rivals) == 0 {
		t.Fatalf("two unnamed numbers give %+v", doubted)
	}

	for _, offered := range append(doubted.Rivals, doubted.Mapping) {
		roles, err := column.Parse(s.Answer(offered).Value, s.Titles)
		if p := column.Propose(s, column.Given{Roles: roles}); err != nil || p.Doubt != "" || !slices.Equal(p.Roles, offered.Roles) {
			t.Errorf("%v is read as %+v (%v)", offered.Roles, p, err)
		}
	}
}

func TestParseNamesTheFault(t *testing.T) {
	for list, want := range map[string]string{
		"from=9": `no column "9"`, "colour=1": "gives no role", "from=1,to=a": "two roles", "km=1,length=2": "two columns",
	} {
		if _, err := column.Parse(list, []string{"a", "b"}); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s gives %v, want %q", list, err, want)
		}
	}
}

func TestSubject(t *testing.T) {
	for name, want := range map[string]draft.Role{
		"net/fiberSpans": draft.AsLinks, "traffic_matrix.csv": draft.AsDemands, "LP list": draft.AsRoutes, "Sites": draft.AsNodes, "link demands": "",
	} {
		if got := column.Subject(name); got != want {
			t.Errorf("%q is about %q, want %q", name, got, want)
		}
	}
}
