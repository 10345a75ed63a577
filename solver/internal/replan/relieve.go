package replan

import (
	"context"
	"fmt"

	"github.com/lightfence/lightfence/internal/spell"
	"github.com/lightfence/lightfence/solver/internal/network"
	"github.com/lightfence/lightfence/solver/internal/wavelength"
)

// RelieveStart readies Start for a search that keeps within the wavelengths.
func (r *Rerouting) RelieveStart(ctx context.Context) (err error) {
	r.Start, err = r.relieve(ctx, r.Start)
	return err
}

// relieve takes lightpaths off the fibres that have too few wavelengths for them.
func (r *Rerouting) relieve(ctx context.Context, net *network.Network) (*network.Network, error) {
	if overload := wavelength.Overload(net, r.Settings.Capacity); overload != "" {
		r.Warn(fmt.Sprintf("Some lightpaths take other routes to stay within %s, since otherwise %s.",
			spell.Count(r.Settings.Capacity, "wavelength"), overload))
	}
	return r.Settings.Relieve(ctx, net)
}
