package solver

import (
	"context"
	"errors"
	"fmt"
	"strings"

	"github.com/lightfence/lightfence/internal/caveat"
	"github.com/lightfence/lightfence/solver/internal/format"
	"github.com/lightfence/lightfence/solver/internal/format/draft"
	"github.com/lightfence/lightfence/solver/internal/format/gml"
	"github.com/lightfence/lightfence/solver/internal/format/graphml"
	"github.com/lightfence/lightfence/solver/internal/format/planfile"
	"github.com/lightfence/lightfence/solver/internal/format/report"
	"github.com/lightfence/lightfence/solver/internal/network"
)

var fileEndings = map[Format]string{
	"": ".json", PlanFile: ".json", PlanGzip: ".json.gz", GraphML: ".graphml", GML: ".gml", LP: ".lp",
	NodesCSV: "-nodes.csv", LinksCSV: "-links.csv", LightpathsCSV: "-lightpaths.csv", SweepCSV: "-sweep.csv",
	StressCSV: "-stress.csv", RestorationCSV: "-restoration.csv",
}

func (j *job) export(ctx context.Context) (*Response, error) {
	if j.Format == Template {
		return exportTemplate()
	}
	ending, known := fileEndings[j.Format]
	if !known {
		return nil, fmt.Errorf("there is no format %q; use plan, plan-gzip, graphml, gml, lp, nodes-csv, links-csv, lightpaths-csv, sweep-csv, stress-csv or restoration-csv", j.Format)
	}
	res := &Response{}
	data, err := j.exported(ctx, res)
	if err != nil {
		return nil, err
	}
	// A comment would break the programs that read CSV, so the response speaks for the file.
	if strings.HasSuffix(ending, ".csv") && res.Plan == nil && j.Plan != nil {
		res.note(caveat.NotesOf(j.Plan)...)
	}
	if len(data) > draft.MaxBytes && j.Format != LP {
		res.note(caveat.Remark.Notef("The file is larger than the %d MB that Lightfence reads.", draft.MaxBytes>>20))
	}
	name := ""
	if j.Plan != nil {
		name = j.Plan.Name
	}
	res.Files = []File{{Name: format.FileName(name) + ending, Data: data}}
	return res, nil
}

// exported sets the plan and the warnings of res if it has to generate lightpaths.
func (j *job) exported(ctx context.Context, res *Response) ([]byte, error) {
	switch j.Format {
	case SweepCSV:
		return j.sweepTable()
	case StressCSV:
		return j.stressTable(ctx, res)
	case RestorationCSV:
		return j.restorationTable(ctx, res)
	}
	net, err := j.network()
	if err != nil {
		return nil, err
	}
	switch j.Format {
	case GraphML:
		return graphml.Write(j.Plan)
	case GML:
		return gml.Write(j.Plan)
	case NodesCSV:
		return report.Nodes(j.Plan, net.Loads()), nil
	case LinksCSV:
		return report.Links(j.Plan, net.LinkLoads()), nil
	case LightpathsCSV, LP:
		return j.exportRouted(ctx, net, res)
	}
	data, err := planfile.Write(j.Plan)
	if err == nil && j.Format == PlanGzip {
		return format.Gzip(data)
	}
	return data, err
}

func (j *job) exportRouted(ctx context.Context, net *network.Network, res *Response) ([]byte, error) {
	net, generated, err := j.withLightpaths(net)
	if err != nil {
		return nil, err
	}
	*res = *generated
	routed := &job{Request: j.Request}
	routed.Plan, routed.Detail = net.Plan, true
	if j.Format == LP {
		return routed.exportLP(ctx, res)
	}
	measured, err := routed.evaluate(ctx)
	if err != nil {
		return nil, err
	}
	e := measured.Evaluation
	return report.Lightpaths(net, e.Radii, e.UnprotectedRadii, e.GSNRDB), nil
}

func (j *job) sweepTable() ([]byte, error) {
	if len(j.Points) == 0 {
		return nil, errors.New("the request has no points; pass on those of the task sweep")
	}
	points := make([]report.Point, len(j.Points))
	for i, point := range j.Points {
		points[i] = report.Point(point)
	}
	return report.Sweep(points), nil
}
