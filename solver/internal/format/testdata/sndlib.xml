<?xml version="1.0" encoding="ISO-8859-1"?>
<network xmlns="http://sndlib.zib.de/network" version="1.0">
 <networkStructure>
  <nodes coordinatesType="geographical">
   <node id="Bern"><coordinates><x>7.45</x><y>46.95</y></coordinates></node>
   <node id="Genf"><coordinates><x>6.14</x><y>46.2</y></coordinates></node>
   <node id="Chur"><coordinates><x>9.53</x><y>46.85</y></coordinates></node>
  </nodes>
  <links>
   <link id="L1"><source>Bern</source><target>Genf</target><setupCost>3</setupCost></link>
   <link id="L2"><source>Bern</source><target>Chur</target></link>
  </links>
 </networkStructure>
 <demands>
  <demand id="D1"><source>Genf</source><target>Chur</target><demandValue> 12.5 </demandValue></demand>
 </demands>
</network>
