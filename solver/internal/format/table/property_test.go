package table_test

import (
	"errors"
	"fmt"
	"maps"
	"math/rand/v2"
	"os"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/lightfence/lightfence/internal/slow"
	"github.com/lightfence/lightfence/solver/internal/format"
	"github.com/lightfence/lightfence/solver/internal/format/draft"
	"github.com/lightfence/lightfence/solver/plan"
)

type link struct {
	from, to string
	km       int
}

func pick[T any](r *rand.Rand, items ...T) T { return items[r.IntN(len(items))] }

// randomNetwork is a tree with as many further links as a backbone has, listed once or in both directions.
func randomNetwork(r *rand.Rand) (links []link) {
	n := 5 + r.IntN(pick(r, 6, 30, 150))
	style := r.IntN(5)
	name := func(v int) string {
		word := string([]byte{"BDFGKLMPRST"[v%11], "aeiou"[v/11%5], "lmnr"[v/55%4]}) + "by"
		return []string{strconv.Itoa(v), strconv.Itoa(v + 1), fmt.Sprint("N", v), word, fmt.Sprintf("POP-%03d", 7*v)}[style]
	}

	order := r.Perm(n)
	linked := map[[2]int]bool{}
	for i := 1; i < n; i++ {
		a, b := order[i], order[r.IntN(i)]
		linked[[2]int{min(a, b), max(a, b)}] = true
	}
	for range n/3 + r.IntN(n/2) {
		if a, b := r.IntN(n), r.IntN(n); a != b {
			linked[[2]int{min(a, b), max(a, b)}] = true
		}
	}

	bothWays, longest := r.IntN(4) == 0, pick(r, 90, 600, 3000)
	for _, ends := range slices.SortedFunc(maps.Keys(linked), func(a, b [2]int) int { return slices.Compare(a[:], b[:]) }) {
		l := link{name(ends[0]), name(ends[1]), 10 + r.IntN(longest)}
		links = append(links, l)
		if bothWays {
			links = append(links, link{l.to, l.from, l.km})
		}
	}
	if r.IntN(2) == 0 {
		r.Shuffle(len(links), func(i, j int) { links[i], links[j] = links[j], links[i] })
	}
	return links
}

type writtenColumn struct {
	title string
	cell  func(row int, l link) string
}

var (
	endTitles = [][2]string{
		{"from", "to"}, {"Source Node", "Target Node"}, {"src_id", "dst_id"}, {"Node A", "Node Z"}, {"node1", "node2"}, {"u", "v"},
		{"A-End", "B-End"}, {"Site Code (A)", "Site Code (B)"}, {"startNode", "endNode"}, {"Mistä", "Mihin"}, {"left", "right"},
		{"upstream office", "downstream office"}, {"c7", "c9"}, {"Origem", "Destino"}, {"City", "City"},
	}
	lengthTitles = []string{"km", "Distance [km]", "fibreLength", "len", "Länge", "Pituus", "weight"}
)

func extraColumns(r *rand.Rand) []writtenColumn {
	number := func(n int) func(int, link) string {
		return func(int, link) string { return strconv.Itoa(1 + r.IntN(n)) }
	}
	word := func(words ...string) func(int, link) string {
		return func(int, link) string { return pick(r, words...) }
	}
	all := []writtenColumn{
		{pick(r, "id", "Abs ID Link", "no", "", "rivi"), func(row int, _ link) string { return strconv.Itoa(row + 1) }},
		{pick(r, "Link Code", "name", "tunnus"), func(row int, _ link) string { return fmt.Sprint("L", row+1) }},
		{pick(r, "label", "span", "selite"), func(_ int, l link) string { return l.from + "_" + l.to }},
		{pick(r, "type", "kuitu"), word("G.652", "G.655", "LEAF")},
		{pick(r, "owner", "Source of data"), word("survey", "operator", "estimate")},
		{pick(r, "slots", "paikat"), word("320")},
		{pick(r, "amplifiers", "fibres", "zz"), number(12)},
		{pick(r, "Port A", "Contact A"), number(4)},
		{pick(r, "Port B", "Contact B"), number(4)},
		{pick(r, "year", "start year"), func(int, link) string { return strconv.Itoa(1995 + r.IntN(30)) }},
		{pick(r, "loss", "vaimennus"), func(int, link) string { return fmt.Sprintf("%.2f", 0.18+r.Float64()/10) }},
		{pick(r, "laid", "end date"), func(int, link) string { return fmt.Sprintf("20%02d-%02d-%02d", r.IntN(25), 1+r.IntN(12), 1+r.IntN(28)) }},
	}
	r.Shuffle(len(all), func(i, j int) { all[i], all[j] = all[j], all[i] })
	return all[:r.IntN(6)]
}

// randomTable writes the links as text or as records, with shuffled, renamed and extra columns.
func randomTable(r *rand.Rand, links []link) string {
	ends := pick(r, endTitles...)
	columns := append(extraColumns(r),
		writtenColumn{ends[0], func(_ int, l link) string { return l.from }},
		writtenColumn{ends[1], func(_ int, l link) string { return l.to }},
		writtenColumn{pick(r, lengthTitles...), func(_ int, l link) string { return strconv.Itoa(l.km) }})
	r.Shuffle(len(columns), func(i, j int) { columns[i], columns[j] = columns[j], columns[i] })

	line := func(separator string, cell func(c writtenColumn) string) string {
		var cells []string
		for _, c := range columns {
			cells = append(cells, cell(c))
		}
		return strings.Join(cells, separator)
	}

	var lines []string
	if r.IntN(5) == 0 && ends[0] != ends[1] {
		for row, l := range links {
			lines = append(lines, "{"+line(", ", func(c writtenColumn) string { return fmt.Sprintf("%q: %q", c.title, c.cell(row, l)) })+"}")
		}
		return `{"spans": [` + strings.Join(lines, ",\n") + "]}"
	}

	separator := pick(r, ",", ";", "\t")
	if r.IntN(6) > 0 {
		lines = append(lines, line(separator, func(c writtenColumn) string { return c.title }))
	}
	for row, l := range links {
		lines = append(lines, line(separator, func(c writtenColumn) string { return c.cell(row, l) }))
	}
	return strings.Join(lines, "\n")
}

// compare reports whether a plan has just the links. Their lengths may be missing, but not wrong, unless nothing says which number they are.
func compare(p *plan.Plan, links []link, anyLength bool) error {
	want := map[[2]string]int{}
	for _, l := range links {
		want[draft.Ends(l.from, l.to)] = l.km
	}
	if len(p.Links) != len(want) || len(p.Lightpaths)+len(p.Demands) > 0 {
		return fmt.Errorf("%d links for %d, %d demands and %d lightpaths", len(p.Links), len(want), len(p.Demands), len(p.Lightpaths))
	}

	for _, l := range p.Links {
		km, ok := want[draft.Ends(l.From, l.To)]
		if !ok || l.Km != 0 && l.Km != float64(km) && !anyLength {
			return fmt.Errorf("the link %v is not the network's", l)
		}
	}
	return nil
}

func TestRandomTablesAreReadRightOrAskedAbout(t *testing.T) {
	slow.Test(t)
	const tables = 3000
	seed, _ := strconv.ParseUint(os.Getenv("RAPID_SEED"), 10, 64)
	atOnce, settled := 0, 0
	for i := range uint64(tables) {
		r := rand.New(rand.NewPCG(seed, i))
		links := randomNetwork(r)
		text := randomTable(r, links)
		file := format.File{Name: "input", Data: []byte(text)}

		result, err := format.Read([]format.File{file}, nil)
		if err == nil {
			// In a list without a header, the number after the ends is its length by custom, and a note says so.
			byCustom := strings.Join(result.Tables[0][0].Header, "") == ""
			if err := compare(result.Plan, links, byCustom); err != nil {
				t.Errorf("table %d is misread: %v, by the roles %v\n%.400s", i, err, result.Tables[0][0].Roles, text)
			}
			atOnce++
			continue
		}

		question, asked := errors.AsType[*draft.Question](err)
		if !asked && (len(result.Tables[0]) == 0 || len(result.Tables[0][0].Rows) == 0) {
			t.Errorf("table %d is refused with no rows to show: %v\n%.400s", i, err, text)
		}
		if asked && slices.ContainsFunc(question.Answers, func(answer draft.Answer) bool {
			file.Answers = map[string]string{question.Option: answer.Value}
			again, err := format.Read([]format.File{file}, nil)
			return err == nil && compare(again.Plan, links, true) == nil
		}) {
			settled++
		}
	}

	t.Logf("of %d tables, %d were read at once, and %d by an answer on offer", tables, atOnce, settled)
	if 10*atOnce < 7*tables || 20*(atOnce+settled) < 19*tables {
		t.Error("too few were read")
	}
}
