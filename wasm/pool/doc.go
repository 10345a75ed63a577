// Package pool runs the page's jobs in Web Workers, which it starts, ends and replaces.
//
// One WebAssembly module plays both page and worker. The loader compiles it once, and the page posts the compiled module to each worker.
//
// Go's WebAssembly never pre-empts, so a busy worker sees no message and no timer. Searches read the clock themselves and report each
// better answer as they find it. Stop ends the worker and keeps the last answer. WebAssembly's memory never shrinks, so a worker is also
// replaced after a large job.
//
// A plan's lists travel apart from the rest, and a worker keeps the last ones, so a click sends only the equalizers. The lists of scenario
// files are encoded once, and sent with each job that needs them. The study and the joint design split into fixed parts, which the page
// hands to further workers.
package pool
