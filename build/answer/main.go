// Command answer reads a list of requests as JSON, and prints the list of their responses.
// They are the native answers with which the build and the tests compare the module's.
package main

import (
	"context"
	"encoding/json"
	"log"
	"os"

	"github.com/lightfence/lightfence/solver"
)

func answerAll() error {
	var requests []solver.Request
	if err := json.NewDecoder(os.Stdin).Decode(&requests); err != nil {
		return err
	}

	var responses []*solver.Response
	for _, req := range requests {
		res, err := solver.Do(context.Background(), req, nil)
		if err != nil {
			return err
		}
		responses = append(responses, res)
	}
	return json.NewEncoder(os.Stdout).Encode(responses)
}

func main() {
	if err := answerAll(); err != nil {
		log.Fatal(err)
	}
}
