package solver

// Backups says what Protect added.
type Backups struct {
	// Added counts the new backups, which are the last lightpaths in the response's plan.
	Added int `json:"added"`
	// Unprotected holds the chosen lightpaths that got none, in the plan's order.
	Unprotected []UnprotectedLightpath `json:"unprotected"`
	// MaxLARBefore and MaxLAR count the plan's equalizers.
	MaxLARBefore int `json:"maxLARBefore"`
	MaxLAR       int `json:"maxLAR"`
}

// UnprotectedLightpath is a lightpath that could get no backup.
type UnprotectedLightpath struct {
	// Lightpath is its position in the plan.
	Lightpath int           `json:"lightpath"`
	Name      string        `json:"name"`
	Cause     NoBackupCause `json:"cause"`
}

// NoBackupCause says why a lightpath has no backup.
type NoBackupCause string

// The causes.
const (
	NoBackupLinks       NoBackupCause = "links"       // every other route between its ends shares a link with it
	NoBackupRisks       NoBackupCause = "risks"       // some share no link, but each of those shares a risk
	NoBackupReach       NoBackupCause = "reach"       // no backup keeps the reach and the limit on extra hops
	NoBackupWavelengths NoBackupCause = "wavelengths" // the request's Wavelengths leave no room
)

// Explanation words the cause, to follow a lightpath's name and a colon.
func (c NoBackupCause) Explanation() string {
	switch c {
	case NoBackupLinks:
		return "no other route avoids its links"
	case NoBackupRisks:
		return "no other route avoids its risks"
	case NoBackupReach:
		return "no backup is within the reach"
	}
	return "no wavelength is free"
}
