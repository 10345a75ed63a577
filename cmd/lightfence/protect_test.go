package main

import (
	"path/filepath"
	"testing"
)

func TestProtectWritesBackupsThatOtherCommandsKeep(t *testing.T) {
	dir := t.TempDir()
	routes, protected := save(t, filepath.Join(dir, "routes.csv"), "route\nA-B\nB-C\nC-A\nC-D\n"), filepath.Join(dir, "protected.json")

	lightfence(t, "protect", routes, "-o", protected).prints("Gave 3 of 4 lightpaths a backup.", "LP4 no other route avoids its links")
	lightfence(t, "protect", routes, "--lightpaths", "LP1,LP4", "--method", "shortest", "--json").
		has(`{"method": "shortest", "added": 1, "lightpaths": 5, "exposed": [], "unprotected": [{"lightpath": 3, "name": "LP4", "cause": "links"}]}`)
	lightfence(t, "protect", protected).prints("Added no backup.", "maxLAR stays at")
	lightfence(t, "protect", routes, "--lightpaths", "LP9").fails(exitFailed, `no lightpath "LP9"`)

	lightfence(t, "design", protected, "--node-failures", "--keep-protection", "--restoration-routes", "-").prints("Node A fails")
	for _, command := range []string{"route", "design"} {
		exposure := lightfence(t, command, protected, "--json").has(`{"exposed": []}`).object()["exposure"].(map[string]any)
		if exposure["connections"] != 3.0 {
			t.Errorf("%s has %v", command, exposure)
		}
	}
}
