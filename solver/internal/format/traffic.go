package format

import (
	"errors"
	"slices"

	"github.com/lightfence/lightfence/solver/internal/format/draft"
	"github.com/lightfence/lightfence/solver/plan"
)

// ReadTraffic is Read for files that are known to hold traffic, so it does not ask whether a table has links or demands.
func ReadTraffic(files []File, open *plan.Plan) (*Result, error) {
	for {
		result, err := Read(files, open)
		question, asked := errors.AsType[*draft.Question](err)
		if !asked || !offers(question, draft.AsDemands) || offers(question, draft.AsRoutes) {
			return result, err
		}

		if files[question.File].Answers[question.Option] != "" {
			return result, err
		}
		files = withAnswer(files, question.File, question.Option, string(draft.AsDemands))
	}
}

func offers(question *draft.Question, role draft.Role) bool {
	return slices.ContainsFunc(question.Answers, func(a draft.Answer) bool { return a.Value == string(role) })
}
