package solver

// Exposure says which protected connections one attack can take down, with the equalizers in place.
type Exposure struct {
	// Connections counts the working lightpaths that have a backup.
	Connections int `json:"connections"`
	// Exposed is in the plan's order.
	Exposed []ExposedConnection `json:"exposed"`
}

// ExposedConnection is a working lightpath and its backups, all of which one attack hits.
type ExposedConnection struct {
	// ID is that of the working lightpath.
	ID string `json:"id"`
	// Lightpaths holds positions in the plan: the working one's, and then its backups'.
	Lightpaths []int `json:"lightpaths"`
	// Attack is one that does so. Jam gives its victims.
	Attack Attack `json:"attack"`
	// Unavoidable is true if it stays exposed with every allowed node equipped.
	Unavoidable bool `json:"unavoidable,omitempty"`
}

// IDs lists the working lightpaths of the exposed connections. It is nil only if the Exposure is.
func (e *Exposure) IDs() []string {
	if e == nil {
		return nil
	}
	ids := make([]string, len(e.Exposed))
	for i := range e.Exposed {
		ids[i] = e.Exposed[i].ID
	}
	return ids
}

// Unavoidable is IDs for those that no equalizers can protect.
func (e *Exposure) Unavoidable() (ids []string) {
	for i := 0; e != nil && i < len(e.Exposed); i++ {
		if e.Exposed[i].Unavoidable {
			ids = append(ids, e.Exposed[i].ID)
		}
	}
	return ids
}
