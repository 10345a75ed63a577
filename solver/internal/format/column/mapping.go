package column

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/lightfence/lightfence/internal/nodename"
	"github.com/lightfence/lightfence/solver/internal/format/draft"
)

// Mapping says what a table holds and which column has which role.
type Mapping struct {
	Holds draft.Role
	Roles []Role
	// Ports is set if the ends are written with their ports, as in "roadm3/12".
	Ports bool
}

// Column is the first with the earliest of the given roles, or -1.
func (m Mapping) Column(roles ...Role) int {
	for _, role := range roles {
		if c := slices.Index(m.Roles, role); c >= 0 {
			return c
		}
	}
	return -1
}

// Columns lists those with the role.
func (m Mapping) Columns(role Role) (columns []int) {
	for c, r := range m.Roles {
		if r == role {
			columns = append(columns, c)
		}
	}
	return columns
}

// Has reports whether a column has one of the roles.
func (m Mapping) Has(roles ...Role) bool { return m.Column(roles...) >= 0 }

// With returns a copy in which the column has the role.
func (m Mapping) With(column int, role Role) Mapping {
	m.Roles = slices.Clone(m.Roles)
	m.Roles[column] = role
	return m
}

// Answer is the mapping as a value of the option draft.Columns that leaves nothing to be guessed otherwise.
func (s *Sample) Answer(m Mapping) draft.Answer {
	stated := map[int]Role{}
	for c, role := range m.Roles {
		if role != Unused {
			stated[c] = role
		}
	}
	for c, role := range Propose(s, Given{Roles: stated}).Roles {
		if role != m.Roles[c] {
			stated[c] = m.Roles[c]
		}
	}

	var value, label []string
	for c, role := range m.Roles {
		if stated[c] != "" {
			value = append(value, fmt.Sprintf("%s=%d", role, c+1))
		}
		if role != Unused {
			label = append(label, role.Label()+": "+s.Call(c))
		}
	}
	return draft.Answer{Value: strings.Join(value, ","), Label: draft.List(len(label), 5, func(i int) string { return label[i] })}
}

// Parse reads a list such as "from=Node A,to=4", in which a column goes by its title or by its number from 1.
func Parse(list string, titles []string) (map[int]Role, error) {
	roles := map[int]Role{}
	taken := map[Role]bool{}
	for _, item := range items(list) {
		word, name, found := strings.Cut(item, "=")
		role := parseRole(word)
		if !found || role == "" {
			return nil, fmt.Errorf("%.40q gives no role to a column; write ROLE=COLUMN, with one of the roles %s", item, allRoles())
		}

		c := Find(name, titles)
		switch {
		case c < 0:
			return nil, fmt.Errorf("the table has no column %.40q; %s", strings.TrimSpace(name), choices(titles))
		case roles[c] != "":
			return nil, fmt.Errorf("column %d is given two roles; keep one", c+1)
		case taken[role] && !role.Repeats():
			return nil, fmt.Errorf("two columns are given the role %s; keep one", role)
		}
		roles[c] = role
		taken[role] = true
	}
	return roles, nil
}

// items keeps a comma that is part of a title.
func items(list string) (all []string) {
	for item := range strings.SplitSeq(list, ",") {
		if len(all) > 0 && item != "" && !strings.Contains(item, "=") {
			all[len(all)-1] += "," + item
		} else if strings.TrimSpace(item) != "" {
			all = append(all, item)
		}
	}
	return all
}

// parseRole also takes the words that a title would have for the role, such as "source" or "length".
func parseRole(word string) Role {
	role := Role(strings.ToLower(strings.TrimSpace(word)))
	if labels[role] != "" {
		return role
	}
	if role == "node" {
		return ID
	}
	if suggested, exact := Suggest(word); exact {
		return suggested
	}
	return ""
}

// Find returns the column with a title or a number, or -1.
func Find(name string, titles []string) int {
	name = strings.TrimSpace(name)
	if n, err := strconv.Atoi(name); err == nil && 1 <= n && n <= len(titles) {
		return n - 1
	}
	if name == "" {
		return -1
	}
	if c := slices.Index(titles, name); c >= 0 {
		return c
	}
	return slices.IndexFunc(titles, func(title string) bool { return nodename.Fold(title) == nodename.Fold(name) })
}

func allRoles() string {
	var names []string
	for role := range labels {
		names = append(names, string(role))
	}
	slices.Sort(names)
	return strings.Join(names, ", ")
}

func choices(titles []string) string {
	numbers := fmt.Sprintf("use a number from 1 to %d", len(titles))
	named := slices.DeleteFunc(slices.Clone(titles), func(title string) bool { return title == "" })
	if len(named) == 0 {
		return numbers
	}
	return numbers + ", or one of " + draft.List(len(named), 20, func(i int) string { return fmt.Sprintf("%.40q", named[i]) })
}

// Suits reports whether a list of columns has only roles that a table may have.
func Suits(list string, titles []string, holds draft.Role) bool {
	roles, _ := Parse(list, titles)
	for _, role := range roles {
		if !slices.Contains(RolesIn(holds), role) {
			return false
		}
	}
	return true
}
