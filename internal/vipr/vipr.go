// Package vipr checks a certificate in exact arithmetic. It shares no code with the prover, and is not part of the page.
//
// It reads the part of VIPR 1.0 (Cheung, Gleixner and Steffy, IPCO 2017) that bounds a minimum from both sides:
// the reasons asm, lin, rnd and uns, with -1 at the end of each step.
package vipr

import "math/big"

// Proof is a certificate that has passed the check.
type Proof struct {
	// The least value of the objective, within the file's own rows, is from Low to High.
	Low, High *big.Rat
	// Steps counts the derived rows.
	Steps int

	variables []string
	objective terms
	model     []*row
	solutions []terms
}

type checker struct {
	words
	Proof
	integer []bool
	// rows holds the model's, and those derived so far.
	rows []*row
}

// Check verifies every step of a certificate. Its error names the line of the first that fails.
func Check(file []byte) (*Proof, error) {
	c := &checker{words: words{rest: string(file)}}
	c.readModel()
	c.expect("RTP", "range")
	c.Low = c.number()
	c.High = c.number()
	c.checkSolutions()

	c.expect("DER")
	c.each(c.derive)
	c.need(!c.more(), "the file goes on after its last step")
	c.checkConclusion()

	if c.fault != nil {
		return nil, c.fault
	}
	c.Steps = len(c.rows) - len(c.model)
	return &c.Proof, nil
}

func (c *checker) readModel() {
	c.expect("VER", "1.0", "VAR")
	c.each(func() { c.variables = append(c.variables, c.next()) })

	c.expect("INT")
	c.integer = make([]bool, len(c.variables))
	c.each(func() {
		variable := c.index(len(c.variables))
		if c.fault == nil {
			c.integer[variable] = true
		}
	})

	c.expect("OBJ", "min")
	c.objective = c.terms(len(c.variables))

	c.expect("CON")
	count := c.count()
	c.count() // how many of them are bounds, which changes nothing
	c.repeat(count, func() { c.model = append(c.model, c.row()) })
	c.rows = append(c.rows, c.model...)
}

func (c *checker) row() *row {
	r := &row{name: c.next(), terms: c.objective}
	letter := c.next()
	sense, known := senses[letter]
	c.need(known, "the sense %.40q is not G, E or L", letter)
	r.sense = sense
	r.bound = c.number()
	if !c.skip("OBJ") {
		r.terms = c.terms(len(c.variables))
	}
	return r
}

// checkSolutions verifies the upper end of the range.
func (c *checker) checkSolutions() {
	reached := false
	c.expect("SOL")
	c.each(func() {
		name := c.next()
		solution := c.terms(len(c.variables))
		if c.fault == nil {
			c.checkSolution(name, solution)
		}
		reached = reached || c.objective.at(solution).Cmp(c.High) <= 0
		c.solutions = append(c.solutions, solution)
	})
	c.need(reached, "no solution costs as little as the upper end of the range")
}

func (c *checker) checkSolution(name string, solution terms) {
	for variable, value := range solution {
		c.need(value.IsInt() || !c.integer[variable], "the solution %.40q has a value that is not whole", name)
	}
	for _, r := range c.model {
		if !r.allows(r.terms.at(solution)) {
			c.need(false, "the solution %.40q misses the row %.40q", name, r.name)
		}
	}
}

// checkConclusion verifies the lower end of the range.
func (c *checker) checkConclusion() {
	c.need(len(c.rows) > 0, "the file has no step")
	if c.fault != nil {
		return
	}
	last := c.rows[len(c.rows)-1]
	c.need(len(last.assumes) == 0, "the last step still rests on an assumption")
	c.need(last.implies(&row{terms: c.objective, sense: atLeast, bound: c.Low}), "the last step is not the lower end of the range")
}
