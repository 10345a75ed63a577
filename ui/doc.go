// Package ui is the page: its components, in pure Go. Package wasm puts it in a browser.
//
// gomponents draws the page. Vugu was the first choice, but its module could not be obtained where this project is built, and gomponents
// adds little to the download. A move would stay cheap: each component is one file with a struct for its state, its event handlers and one
// render method.
//
// After every event the page renders its tree of parts, compares each part's markup with the last, and patches only those that differ.
// Idiomorph applies a patch, which keeps focus, selection and scroll. Costly parts, such as the map's layers, are not even rendered while
// their key stays the same. Pan and zoom move the drawn map as one picture until the gesture ends.
//
// # The first screen
//
// build/firstscreen runs the components and the solver natively, and both pages carry the result as packed data. A small script,
// public/early, shows it before the module has come, but only to a visitor who will get the example: not in a frame, not with a fragment
// or a parameter other than theme, and not if storage holds any work or cannot be read. A file takes it away at once. Others see the
// splash until their first answer, or for half a second after Go has started.
//
// The map's size is not known at build time, so it is drawn on sheets of eleven sizes, and the browser magnifies the largest that fits.
// The module solves the example without drawing, draws the same sheet, and morphs the document, which therefore does not change. It then
// sets data-running on <html>. The map goes over to the screen's pixels when it is moved, edited or resized.
//
// Clicks, keys and entries that come earlier are marked as waiting, and repeated then. An early file is read in the example's place; only
// a table, or a file without links, has the first plan opened beneath it, since it may belong to that plan.
package ui
