// Command firstscreen prints, as JSON, what a new visitor sees once the page has solved its example.
// It runs the page's own components and the real solver. build/firstscreen.mjs puts the result into the page.
package main

import (
	"encoding/json"
	"errors"
	"log"
	"os"
	"strings"

	"github.com/lightfence/lightfence/ui"
	"github.com/lightfence/lightfence/ui/state"
	"github.com/lightfence/lightfence/ui/state/statetest"
)

// heights are those of the map's sheets, in pixels. The page magnifies the largest that fits, so by a fifth at most.
var heights = []float64{200, 235, 270, 310, 360, 420, 500, 600, 720, 865, 1040}

type screen struct {
	Title string `json:"title"`
	// Page has an empty canvas, and the bar of the light theme.
	Page    string   `json:"page"`
	Sheets  []string `json:"sheets"`
	DarkBar string   `json:"darkBar"`
}

// visit opens the page without an address or saved work, and lets every job end but no time pass.
func visit(height float64) *ui.App {
	host := &statetest.Host{Shared: statetest.Memory{}, Own: statetest.Memory{}, Thorough: true}
	app := ui.New(host, state.ParseOptions(state.Address{}), "")
	host.Redraw = app.State.Sync
	host.Settle()

	app.Resume(height, 0)
	app.Draw()
	return app
}

func draw() (screen, error) {
	app := visit(heights[0])
	if !app.State.Headline.Proven() {
		return screen{}, errors.New("the example was not solved: " + app.State.Headline.Text())
	}

	page := strings.Replace(app.HTML(ui.RootID), app.HTML("map-canvas"), `<svg id="map-canvas"></svg>`, 1)
	first := screen{Title: app.Title(), Page: page}

	app.SystemDark = true
	app.Draw()
	first.DarkBar = app.HTML("bar")

	for _, height := range heights {
		first.Sheets = append(first.Sheets, visit(height).HTML("map-canvas"))
	}
	return first, nil
}

func main() {
	first, err := draw()
	if err == nil {
		err = json.NewEncoder(os.Stdout).Encode(first)
	}
	if err != nil {
		log.Fatal(err)
	}
}
