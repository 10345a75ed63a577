// Package gexf reads the Graph Exchange XML Format of Gephi and NetworkX, versions 1.0 to 1.3.
//
//	<gexf><graph>
//	  <nodes><node id="0" label="Bern"><viz:position x="10" y="20"/></node> <node id="1" label="Genf"/></nodes>
//	  <edges><edge source="0" target="1" weight="160"/></edges>
//	</graph></gexf>
//
// Declared attributes are read with their defaults. viz:position is a drawing. A node that holds others, or is their parent, is a group.
// Of a dynamic graph, the nodes and edges of all times are read together.
package gexf
