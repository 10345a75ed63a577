// Command types prints the TypeScript declarations of the solver for JavaScript: those of solve.d.ts.txt,
// and one for each Go type that the JSON of a request, a response, a progress report or an error can hold.
package main

import (
	_ "embed"
	"fmt"
	"log"
)

//go:embed solve.d.ts.txt
var functions string

func main() {
	declarations, err := declare("github.com/lightfence/lightfence/solver", "Request", "Response", "Progress", "Error")
	if err != nil {
		log.Fatal(err)
	}
	fmt.Print("// Generated from the Go types of Lightfence.\n\n", functions, declarations)
}
