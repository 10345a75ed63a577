package ui

import (
	"fmt"
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/lightfence/lightfence/ui/control"
	"github.com/lightfence/lightfence/ui/state"
	"github.com/lightfence/lightfence/ui/view"
)

// progress shows the job that is running, with the button that stops it.
type progress struct{ store *state.Page }

func (p progress) Render(v *view.Scope) g.Node {
	job := p.store.Busy()
	if job == nil {
		return h.Div(v.ID(), h.Class("progress"), h.Hidden(""))
	}
	news := job.Progress
	detail := news.Stage
	if best := job.Placement(); best != nil {
		detail = fmt.Sprintf("Best so far: %s with %s", state.Reaching(best), p.store.Spending(best.Cost))
	} else if job.Response != nil && job.Response.Rerouting != nil {
		detail = fmt.Sprintf("Best so far: maxLAR %d", job.Response.Rerouting.After.MaxLAR)
	} else if detail == job.Label && news.Total > 0 {
		detail = fmt.Sprintf("%d of %d", news.Done, news.Total)
	}
	return h.Div(v.ID(), h.Class("progress"),
		h.Div(h.Strong(g.Text(job.Label)), h.Small(g.Text(detail)),
			h.Progress(h.Aria("label", job.Label), g.If(news.Total > 0, g.Group{h.Value(strconv.Itoa(news.Done)), h.Max(strconv.Itoa(news.Total))}))),
		control.Button{ID: "stop", Label: "Stop", Icon: control.IconStop, Do: p.store.Stop}.Render(v))
}
