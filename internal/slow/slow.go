// Package slow marks the tests that take more than a second or so.
package slow

import "testing"

// Test skips the test under -short, and otherwise runs it beside the other slow ones.
func Test(t *testing.T) {
	t.Helper()
	if testing.Short() {
		t.Skip("slow")
	}
	t.Parallel()
}
