// Package template writes a small network in the layout that always reads, for users to fill with their own.
package template

import "strings"

// Table is a sheet of the workbook, or a CSV file. No cell holds a comma or markup.
type Table struct {
	Name string
	Rows []string
}

// Tables returns the nodes, links and routes.
func Tables() []Table {
	return []Table{
		{"nodes", []string{
			"node,lon,lat,cost,site",
			"Basel,7.59,47.56,1,",
			"Bern,7.45,46.95,2,",
			"Chur,9.53,46.85,1,forbidden",
			"Geneva,6.14,46.2,1,installed",
			"Zurich,8.54,47.37,1,",
		}},
		{"links", []string{
			"from,to,km",
			"Geneva,Bern,160",
			"Bern,Basel,95",
			"Bern,Zurich,125",
			"Basel,Zurich,85",
			"Zurich,Chur,120",
		}},
		{"routes", []string{
			"lightpath,route,wavelength",
			"LP1,Geneva > Bern > Zurich > Chur,0",
			"LP2,Geneva > Bern > Basel,1",
			"LP3,Bern > Zurich,1",
			"LP4,Basel > Zurich > Chur,2",
		}},
	}
}

// CSV is the table as a file.
func (t Table) CSV() []byte { return []byte(strings.Join(t.Rows, "\r\n") + "\r\n") }
