package solver

import "github.com/lightfence/lightfence/solver/internal/template"

func exportTemplate() (*Response, error) {
	workbook, err := template.Workbook()
	if err != nil {
		return nil, err
	}

	res := &Response{Files: []File{{Name: "template.xlsx", Data: workbook}}}
	for _, table := range template.Tables() {
		res.Files = append(res.Files, File{Name: table.Name + ".csv", Data: table.CSV()})
	}
	return res, nil
}
