package table

import (
	"slices"
	"strconv"
	"strings"

	"github.com/lightfence/lightfence/internal/nodename"
	"github.com/lightfence/lightfence/solver/internal/format/cell"
	"github.com/lightfence/lightfence/solver/internal/format/draft"
)

// isNone knows the marks for a pair with no link or traffic, besides zero.
func isNone(text string) bool {
	isInfinite := text == "∞" || strings.EqualFold(text, "inf") || strings.EqualFold(text, "infinity")
	return draft.Blank(text) || text == "-1" || text == "-1.0" || isInfinite
}

func isTick(text string) bool {
	return text == "x" || text == "X" || text == "✓" || strings.EqualFold(text, "true") || strings.EqualFold(text, "false")
}

// isNumeric samples the rows from a column on. It allows for a faulty cell, which reading then names.
func isNumeric(rows []Row, first int) bool {
	cells, faults := 0, 0
	for _, row := range rows {
		for _, text := range row.Cells[min(first, len(row.Cells)):min(len(row.Cells), headRows)] {
			cells++
			if !isNone(text) && !isTick(text) && !cell.IsNumber(text) {
				faults++
			}
		}
	}
	return cells > 0 && 8*faults < cells
}

// isEmpty reports whether a cell of the diagonal is as it should be.
func isEmpty(text string) bool {
	number, _ := cell.SplitUnit(text)
	f := cell.ParseFigure(number)
	return isNone(text) || isTick(text) || f.Point == 0 || f.Comma == 0
}

func hasEmptyDiagonal(rows []Row, first int) bool {
	for i, row := range rows {
		if !isEmpty(row.Cell(first + i)) {
			return false
		}
	}
	return true
}

// matrix is a table whose rows and columns both stand for nodes.
type matrix struct {
	*table
	// labels is nil if the nodes have no names. If sided is set, each row starts with one.
	labels []string
	sided  bool
}

func (m *matrix) read(d *draft.Draft) {
	if m.labels == nil {
		m.readBareMatrix(d)
	} else {
		m.readMatrix(d, m.labels, 1, m.sided)
	}
}

// labelledMatrix finds a matrix with the nodes' names along its top, or nil.
// If square is set, the same names must run down its side.
func (t *table) labelledMatrix(square bool) *matrix {
	const mostTitles = 12
	for titles := range min(len(t.head)-1, mostTitles) {
		if titles > 0 && count(t.head[titles-1].Cells, cell.IsNumber) > 1 {
			break // that was data
		}
		m := t.below(titles)
		top, data := m.head[0].Cells, slices.DeleteFunc(slices.Clone(m.head[1:]), func(row Row) bool { return isTotal(row) || isFootnote(row) })
		if len(top) < 2 || len(data) == 0 {
			continue
		}
		if last := len(top) - 1; last > 2 && (isTotalWord(top[last]) || holdsRemarks(data, last)) {
			top = top[:last]
			for i := range data {
				data[i].Cells = data[i].Cells[:min(len(data[i].Cells), last)]
			}
		}
		corner := top[0]
		isTitled := cell.IsText(corner) && !isNone(corner)
		// The first row and column of a symmetric matrix are alike, as labels would be.
		mayBeCorner := !cell.IsNumber(corner) || isEmpty(corner) && len(top) > 4 && isAtMost(top[1], 1)
		labelled := isTitled || mayBeCorner && areLabels(top[1:]) || corner == "" && data[0].Cell(1) != ""
		mayHaveTopRow := !square && len(top) > 2
		hasRowEach := len(data) == len(top) || !t.whole && len(top) > len(data)

		switch {
		case isTitled && commonWidth(data) == len(top)+1 && m.runDownTheSide(top, data, true): // R leaves the corner out
			return &matrix{table: m, labels: top, sided: true}
		case labelled && m.runDownTheSide(top[1:], data, cell.IsNumber(corner)),
			mayHaveTopRow && corner == "" && count(top, cell.IsText) == len(top)-1 && isNumeric(data, 1):
			return &matrix{table: m, labels: top[1:], sided: true}
		case mayHaveTopRow && hasRowEach && areLabels(top) && isNumeric(data, 0) && hasEmptyDiagonal(data, 0):
			return &matrix{table: m, labels: top}
		}
	}
	return nil
}

// holdsRemarks reports whether a column has words and no numbers.
func holdsRemarks(rows []Row, column int) bool {
	return slices.ContainsFunc(rows, func(row Row) bool {
		text := row.Cell(column)
		return cell.IsText(text) && !isNone(text) && !isTick(text)
	}) &&
		!slices.ContainsFunc(rows, func(row Row) bool { return cell.IsNumber(row.Cell(column)) })
}

// runDownTheSide reports whether most rows, or all, start with one of the labels and go on with numbers.
func (t *table) runDownTheSide(labels []string, data []Row, all bool) bool {
	if len(labels) < 2 || !isNumeric(data, 1) {
		return false
	}
	unseen := make(map[string]bool, len(labels))
	for _, label := range labels {
		unseen[nodename.Fold(label)] = true
	}
	if len(unseen) < len(labels) && (all || slices.ContainsFunc(labels, cell.IsNumber)) {
		return false
	}
	found := count(data, func(row Row) bool {
		label := nodename.Fold(row.Cells[0])
		defer delete(unseen, label)
		return unseen[label] && label != ""
	})
	if all {
		return found == len(data) && (!t.whole || found == len(labels))
	}
	return found >= 2 && 3*found >= 2*len(data)
}

// areLabels accepts names, and the numbers that pandas writes.
func areLabels(cells []string) bool {
	first, _ := strconv.Atoi(cells[0])
	for i, text := range cells {
		if (!cell.IsText(text) || isNone(text)) && text != strconv.Itoa(first+i) {
			return false
		}
	}
	return true
}

// isBareMatrix reports whether the table is a square of numbers, or evidently meant as one.
func (t *table) isBareMatrix() bool {
	size := 0
	for _, row := range t.head {
		size = max(size, len(row.Cells))
	}
	if size < 2 || !isNumeric(t.head, 0) {
		return false
	}
	rows, full := len(t.head), evenRows(t.head) == len(t.head)
	square := size == rows || !t.whole && size > rows
	if hasEmptyDiagonal(t.head, 0) {
		return rows > 1 && (square || size == rows-1) || size > 4 && rows > 2
	}
	return square && full && size > 5 && t.Answer(draft.As) != string(draft.AsRoutes) && t.subject() != draft.AsRoutes
}

// dropBareAdjacency leaves out a matrix of 0 and 1 if the next gives the lengths of just its links.
func dropBareAdjacency(parts []*part) {
	for i := 1; i < len(parts); i++ {
		ones, lengths := parts[i-1], parts[i]
		if ones.matrix == nil || lengths.matrix == nil || ones.isStated() || !ones.isFollowedBy(lengths) || lengths.sample.Subject == draft.AsDemands {
			continue
		}

		sameLinks := slices.EqualFunc(ones.sample.Rows, lengths.sample.Rows, func(a, b []string) bool {
			return slices.EqualFunc(a, b, func(one, length string) bool {
				return one == length || one == "1" && !isEmpty(length) || isEmpty(one) && isEmpty(length)
			})
		})
		if sameLinks {
			ones.leaveOut()
			lengths.sample.Subject = draft.AsLinks
		}
	}
}
