// Package handin opens the files and share links that students hand in, and has them marked.
package handin

import (
	"cmp"
	"fmt"

	"github.com/lightfence/lightfence/solver/internal/exercise"
	"github.com/lightfence/lightfence/solver/internal/format"
)

// Mark judges a plan file, or else each share link in a text.
func Mark(marker *exercise.Marker, file format.File) []exercise.Mark {
	links := findLinks(string(file.Data))
	whole := markPlan(marker, file, nil)
	if whole.Read || len(links) == 0 {
		return []exercise.Mark{whole}
	}

	var marks []exercise.Mark
	for i, snapshot := range links {
		source := fmt.Sprintf("%s, link %d", file.Name, i+1)
		link, err := openLink(snapshot)
		if err != nil {
			marks = append(marks, exercise.Mark{Source: source, Problem: "the link cannot be opened: " + err.Error()})
			continue
		}
		marks = append(marks, markPlan(marker, format.File{Name: source, Data: link.Plan}, &link))
	}
	return marks
}

// markPlan takes the equalizers and the name from the link, if the file came in one.
func markPlan(marker *exercise.Marker, file format.File, link *shareLink) exercise.Mark {
	read, err := format.Read([]format.File{file}, nil)
	if err != nil {
		return exercise.Mark{Source: file.Name, Problem: err.Error()}
	}

	handed := read.Plan
	if link != nil {
		handed.Equalizers = link.Equalizers
		handed.Student = cmp.Or(link.Attempt.Student, handed.Student)
	}
	if handed.Exercise == nil && handed.Student == "" && len(handed.Equalizers) == 0 {
		return exercise.Mark{Source: file.Name, Problem: "it holds no exercise and no equalizers; ask for the link or file from “Hand in”"}
	}

	mark := marker.Mark(handed)
	mark.Source = file.Name
	return mark
}
