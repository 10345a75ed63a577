// Package sndlib reads the networks of SNDlib, the Survivable Network Design Library, in its native and XML formats.
//
//	?SNDlib native format; type: network; version: 1.0
//	NODES (
//	  Bern ( 7.45 46.95 )
//	  Genf ( 6.14 46.20 )
//	)
//	LINKS (
//	  L1 ( Bern Genf ) 0.00 0.00 0.00 0.00 ( 40.00 3.00 )
//	)
//	DEMANDS (
//	  D1 ( Genf Bern ) 1 12.50 UNLIMITED
//	)
//
//	<network>
//	  <networkStructure>
//	    <nodes><node id="Bern"/> <node id="Genf"/></nodes>
//	    <links><link id="L1"><source>Bern</source><target>Genf</target></link></links>
//	  </networkStructure>
//	  <demands><demand id="D1"><source>Genf</source><target>Bern</target><demandValue>12.5</demandValue></demand></demands>
//	</network>
//
// Demands are a matrix, and a volume is the demand's value times its routing unit. Capacities and costs are not lengths. Admissible paths
// are not lightpaths, and limits on hops are mentioned but not applied. A file of demands without links is added to the open network.
// Model and solution files are refused.
package sndlib
