// Package net2plan reads the .n2p files of Net2Plan, in all their versions.
//
//	<network version="6">
//	  <node id="2" name="Bern" xCoord="7.45" yCoord="46.95"/> <node id="3" name="Genf" xCoord="6.14" yCoord="46.2"/>
//	  <layer name="WDM">
//	    <link id="5" originNodeId="2" destinationNodeId="3" lengthInKm="160"/>
//	    <demand id="7" ingressNodeId="2" egressNodeId="3" offeredTraffic="12.5"/>
//	    <sourceRouting><route demandId="7" currentPath="5"/></sourceRouting>
//	  </layer>
//	</network>
//
// One layer is read, and named. These decide in turn: it has links; it is called WDM, or speaks of wavelengths; it is not coupled onto a
// lower layer; it is not called IP, OTN or the like; it is called optical, fibre or physical; it comes first.
//
//   - Routes, backup routes included: A lightpath each, or one for each piece between regenerators (seqRegenerators, or a resource of that
//     type). Version 1 does not define regenerators, so its routes stay whole.
//   - backupRoutes, shared risk groups: Backups, unless regenerated, and risks. A node in a group stands for its links.
//   - Links and nodes that are down: Kept, and mentioned.
//   - Virtual anycast nodes with their links and demands, forwarding rules, protection segments, multicast demands: Left out, and
//     mentioned.
//
// A file of traffic alone matches the network by name, or by order if its nodes are called Node 0, Node 1 and so on.
package net2plan
