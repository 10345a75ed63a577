package solver

import (
	"strconv"
	"strings"

	"github.com/lightfence/lightfence/solver/internal/format/column"
	"github.com/lightfence/lightfence/solver/internal/format/draft"
)

// Table is the start of a list of records in an input, with its mapping: what it holds and which column has which role.
// To have it read otherwise, change the mapping and add its Answers to those of its File.
type Table struct {
	// File is a position in the request's Files.
	File int `json:"file"`
	// Name is that of the sheet or list. It is empty if the file is just this table.
	Name string `json:"name,omitempty"`
	// Sheet is the Name of the Sheet that the table is in. FirstRow and LastRow bound it there. LastRow is zero if it runs to the end, or is long.
	Sheet    string `json:"sheet,omitempty"`
	FirstRow int    `json:"firstRow,omitempty"`
	LastRow  int    `json:"lastRow,omitempty"`
	// Header has a title for each column, which is empty if the table gives none.
	Header []string `json:"header"`
	// Keyed is true if the titles are the keys of records, and so no row can be the header.
	Keyed bool `json:"keyed,omitempty"`
	// Rows are the first few, with long cells cut short.
	Rows [][]string `json:"rows"`

	// Holds is "links", "demands", "nodes", "routes", "risks" or "nothing". It is empty if that is the question.
	Holds string `json:"holds"`
	// Matrix is true if rows and columns both stand for nodes. Such a table has no Roles.
	Matrix bool `json:"matrix,omitempty"`
	// Roles has the Value of one of ColumnRoles for each column.
	Roles []string `json:"roles,omitempty"`
	// Unit is that of the lengths: "km", "m" or "mi", or "none" if the numbers are not lengths.
	Unit string `json:"unit"`
	// Doubted is true for the table that an Error is about.
	Doubted bool `json:"doubted,omitempty"`
}

// Answers states the table's whole mapping, which Read then takes without a doubt.
func (t *Table) Answers() map[string]string {
	columns := make([]string, len(t.Roles))
	for c, role := range t.Roles {
		columns[c] = role + "=" + strconv.Itoa(c+1)
	}
	return map[string]string{
		draft.Scoped(draft.As, t.Name):      t.Holds,
		draft.Scoped(draft.Columns, t.Name): strings.Join(columns, ","),
		draft.Scoped(draft.Unit, t.Name):    t.Unit,
	}
}

// ColumnRoles lists the roles that a column may have in a table that holds links, demands, nodes or routes.
func ColumnRoles(holds string) []Answer {
	var roles []Answer
	for _, role := range column.RolesIn(draft.Role(holds)) {
		roles = append(roles, Answer{Value: string(role), Label: role.Label()})
	}
	return roles
}

// RoleRepeats reports whether several columns of a table may have a role.
func RoleRepeats(role string) bool { return column.Role(role).Repeats() }
