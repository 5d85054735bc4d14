<?xml version="1.0"?>
<network xmlns="http://sndlib.zib.de/network" version="1.0">
  <networkStructure>
    <nodes coordinatesType="pixel">
      <node id="NO"><coordinates><x>10</x><y>20</y></coordinates></node>
      <node id="007"><coordinates><x>50</x><y>20</y></coordinates></node>
      <node id="Köln"><coordinates><x>30</x><y>60</y></coordinates></node>
    </nodes>
    <links>
      <link id="L1"><source>NO</source><target>007</target><preInstalledModule><capacity>2500</capacity></preInstalledModule></link>
      <link id="L2"><source>007</source><target>Köln</target></link>
      <link id="L3"><source>Köln</source><target>NO</target></link>
    </links>
  </networkStructure>
  <demands>
    <demand id="D1"><source>NO</source><target>Köln</target><demandValue>5</demandValue></demand>
  </demands>
</network>
