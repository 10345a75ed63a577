package graph

// components is a union-find structure over nodes.
type components struct {
	parent []int32
	count  int
}

// newComponents starts with each node on its own.
func newComponents(nodes int) *components {
	c := &components{parent: make([]int32, nodes), count: nodes}
	for v := range c.parent {
		c.parent[v] = int32(v)
	}
	return c
}

func (c *components) root(v int32) int32 {
	for c.parent[v] != v {
		c.parent[v] = c.parent[c.parent[v]]
		v = c.parent[v]
	}
	return v
}

// join makes one component of those of two nodes.
func (c *components) join(a, b int32) {
	a, b = c.root(a), c.root(b)
	if a != b {
		c.parent[a] = b
		c.count--
	}
}
