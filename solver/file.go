package solver

// File is an input to Read, or an output of Export or Study.
type File struct {
	// Name is for messages and downloads. A file's format is recognised by its content.
	Name string `json:"name"`
	Data []byte `json:"data"`
	// Answers settles what is ambiguous in an input: a Choice's Option, and the Value chosen.
	// It also confirms or mends a reading, by the keys ConfirmAnswer, SeparatorAnswer, ParallelAnswer, RenameAnswer and those of a Sheet.
	Answers map[string]string `json:"answers,omitempty"`
}

// Format is a kind of file that Export writes.
type Format string

// The formats that Export writes.
const (
	PlanFile      Format = "plan" // the default
	PlanGzip      Format = "plan-gzip"
	GraphML       Format = "graphml"
	GML           Format = "gml"
	LP            Format = "lp" // the placement model for the request's Target and Scenarios
	NodesCSV      Format = "nodes-csv"
	LinksCSV      Format = "links-csv"
	LightpathsCSV Format = "lightpaths-csv"
	SweepCSV      Format = "sweep-csv"
	StressCSV     Format = "stress-csv"
	// RestorationCSV lists, for each cut, the new route of each lightpath that it breaks.
	RestorationCSV Format = "restoration-csv"
	// Template needs no plan. It gives a workbook and then CSV files of nodes, links and routes, with a few example rows.
	Template Format = "template"
)

// Import says what Read did. Its assumptions are the response's Warnings.
type Import struct {
	// Files holds the name and the recognised format of each input.
	Files []ImportedFile `json:"files"`
	// Added is true if the files went into the request's plan, and false if they make a new one.
	Added bool `json:"added,omitempty"`
	// Tables says how each table in the files was read, or that it was not.
	Tables []Table `json:"tables,omitempty"`
	// Sheets has the rows that the Tables were found in, as the files have them.
	Sheets []Sheet `json:"sheets,omitempty"`
	// Problems are the rows and names that the user could mend.
	Problems []Problem `json:"problems,omitempty"`
	// NodeIDs lists the nodes that a name could be mapped to, if there is an UnknownName among the Problems.
	NodeIDs []string `json:"nodeIds,omitempty"`
}

// ImportedFile is one input of Read.
type ImportedFile struct {
	Name   string `json:"name"`
	Format string `json:"format"`
	// Inferred is true if a part of the reading rests on shape, position or values, and the user has not confirmed it.
	Inferred bool `json:"inferred"`
	// Inference then says what was taken for what.
	Inference string `json:"inference,omitempty"`
	// Caveat is the entry of the response's Caveats that says so, with the flags that change it.
	Caveat string `json:"caveat,omitempty"`
	// MergedLinks counts the parallel links that were merged into others. The ParallelAnswer "apart" keeps them.
	MergedLinks int `json:"mergedLinks,omitempty"`
}
