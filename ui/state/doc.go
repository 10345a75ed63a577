// Package state holds what the page knows and every action that changes it.
//
// The Store holds the document and its history. Each subject, such as Placing or Curves, builds
// on it with its own results and its own sync, and a Page puts them together. Components get
// the subjects that they need; the solver is reached through a Host.
//
// # Subjects
//
// state.Store holds the document (a plan with its settings) and its history, and Visit the browser, the open panel and the notices. Each
// subject, such as Editing, Placing or Curves, is a small type with its own results and its own sync. A component gets the subjects that
// it needs, and no others.
//
// Components change the store or a subject. Page.Sync then has each subject start the jobs whose results are missing and cancel those
// whose question has changed. A late answer therefore has nowhere to land.
//
// state.Model is the attack model as one value, and only state/model.go and panel/model.go look inside it. The headline is the solver's
// claim.
//
// A subject hands out a figure only while the plan that it was taken of is the open one, equalizers included. So that a click does not
// flicker, the headline, the map and the panel keep showing the last placement together until the new figures come, for 120 ms at most.
// The worst case that "proven" rests on comes from a stress test of the open plan, and never from the search's own report.
//
// state/withhold.go holds the two rules of an exercise. Every job passes one, which refuses the tasks that choose equalizers, and every
// change the other, which locks the network. So no component needs to know of exercises, but a new searching task must join its list.
//
// # Browser storage
//
//   - lightfence:work:<id>, in localStorage: A snapshot.
//   - lightfence:study:<id>, in localStorage: The solver's response to a study, as JSON. It is deleted with the last snapshot that names
//     it.
//   - lightfence:confirmed, in localStorage: Checksums of the last 200 inferred readings that were confirmed, with spaces between.
//   - lightfence:theme, in localStorage: light or dark.
//   - lightfence:marks:<checksum>, in sessionStorage: The table of hand-ins for the exercise whose packed plan has that checksum, as JSON.
//   - lightfence:pin, in sessionStorage: The pinned plan: a snapshot, a line break, and its figures as JSON.
//   - lightfence:own, in sessionStorage: The key of the entry that this tab shows and may write.
//   - lightfence:seen, in sessionStorage: The key of an entry that this tab opened and has not changed, for a reload.
//   - lightfence:lesson, in sessionStorage: The lesson's step, negative while another panel is open.
//
// # The snapshot
//
// Pieces with dots between: 1.<header>.<plan>.<checksum>, or from version 2 2.<header>.<plan>.<scenario>….<checksum>.
//
//   - 1, 2, 3: The version. 2 is written only for scenario files, and 3 only for power levels or node failures that the placement must
//     hold in. A newer one is refused with a message that says so.
//   - header: JSON, in URL-safe base64 without padding: settings, equalizers, origin (solved or wanted if the placement is the solver's,
//     and is sought again after an edit), challenge (an exercise's answers are hidden; a plan that has none gets one for its lowest
//     maxLAR) and attempt (student, hints). caveats lists those of reading the plan's files, and inferences those that wait for a
//     confirmation: plan, a list, and scenarios, by file name. Saved work adds name, counts, savedAt (Unix milliseconds), touched, example
//     (an unchanged one), study (its key), rerouted (the solver's response to the routing or design that made the routes, without its
//     plan, and without its moves if they are over 500) and before (the action that an earlier version was kept from).
//   - plan: The plan file without its equalizers, gzipped, in the same base64. A click can then be saved without compressing the plan
//     again.
//   - scenario: One piece for each scenario file, packed like the plan: its name, its lightpaths or demands, and the plan's node ids.
//     Links marked as generated stand for the plan's own.
//   - checksum: CRC-32 of all that precedes the last dot, in base 36.
//
// In the header, linksNamed marks link ids that the editor made, which go when nothing needs them.
//
// These keys of settings are all optional:
//
//   - target, budget, byCount: The goal. With byCount the budget is a number of new equalizers.
//   - scenarios.noCuts, .restoration, .wavelengths, .draws: What the stress test covers. The default is every cut, with shortest
//     restoration on any number of wavelengths.
//   - scenarios.holdCuts, .holdTraffic: The placement must hold in the cuts, and in the draws and files. target and budget then speak of
//     the worst case.
//   - normalTarget, scenarios.lowestNormal: The limit in normal operation: a number, or the floor. That option is on if either is set,
//     also in the work of releases that set it unasked.
//   - scenarios.noRisks, .nodes, .holdRisks, .holdNodes: The same for shared risks, which are tried by default, and for node failures.
//   - keepProtection, backupMethod: Keep protection, and how new backups are routed.
//   - currency: Goes with costs in the headline, the report and the figures. It is absent unless the user gave one.
//   - inBand: In-band crosstalk is counted. First-fit wavelengths that it makes up are not stored, since they follow from the routes.
//   - power, lastPower: The power levels, and the last ones under the paper's model: jamDb, marginDb, launchDbm, isolationDb.
//   - designCuts, designGoal.normalTarget, maxMoved, addTarget: The fields under Routes.
package state
