package reroute

// These were tuned on networks of 14 to 500 nodes. Halving or doubling one mostly moves the results less than another seed does.

// The tabu search.
const (
	baseWeight = 16   // a lightpath's weight at the start
	bump       = 6    // what it gains when no move helps one of its segments
	fadeEvery  = 20   // bumps, after which all weights lose an eighth of their gain
	hopPrice   = 12   // the penalty of one more hop, which keeps routes from sprawling
	sample     = 28   // lightpaths tried in a step
	tenure     = 3    // a moved lightpath is tabu for this many steps, and up to twice as many
	mostListed = 64   // routes of one lightpath that are tried one by one
	stride     = 50   // each new target is lower by one, and one more for so many of maxLAR
	idleWork   = 2000 // the work of a step that finds no route to change
)

// The tolls.
const (
	tollsLast = 24   // steps
	hopToll   = 80   // for each fibre
	noiseToll = 8    // times a random number below 16, for each fibre
	loadToll  = 128  // for meeting as many lightpaths as the target
	fullToll  = 4000 // for a fibre that has no room
	tightToll = 4    // times the weight of a segment at the target
	overToll  = 8    // times the weight of a segment above it
	focusToll = 8    // times the weight of the segment that a step works on
)

// The joint search.
const (
	lap          = 50  // steps over which the mean excess is taken
	idleLaps     = 8   // laps without a gain, after which the swaps begin
	laps         = 6   // the most that a swap gets to prove itself
	patience     = 600 // scales how far behind a swap may be in its early laps
	tolerance    = 30  // percent by which a swap may raise the mean excess
	addDraws     = 4   // the most nodes compared for a swap's addition
	dropDraws    = 6   // the most equalizers compared for its removal
	retried      = 8   // equalizers whose removal is tried anew when the cost must fall
	budgetStride = 100 // as stride, for a budget
	mostLayers   = 32  // scenarios watched at once
	dropChecks   = 2   // the share of the equalizers that are dropped at once is this many times the share of the work that a check takes
	dropShare    = 5   // a try at dropping several gets the whole work divided by this
)

// The search for room for new lightpaths.
const (
	forcingSteps = 30 // that the others get to make way for one more
	forcingDraws = 4  // lightpaths compared for it
)

// idleSteps, for each broken lightpath, are the steps without a gain after which a restoration begins anew.
const idleSteps = 3

// Protection.
const (
	exposedWeight = 32      // an exposed connection's weight at the start of a search that must protect it
	prohibitive   = 1 << 28 // its weight where no more may be exposed, whatever that gains
)

// The annealing of backups.
const (
	backupWork   = 300_000 // for each new backup
	annealShare  = 50      // percent of the work
	exposedPrice = 2000    // an exposed connection's weight
	firstNoise   = 800     // the mean noise on a route's price at the start
	lastNoise    = 100     // and at the end
	targetGap    = 20      // the target is below maxLAR by maxLAR over this
	mostBackups  = 256     // routes of one backup that are listed
	triedBackups = 32      // and that are tried in a step
	partnerToll  = 400     // for meeting a segment that meets the working path
)
