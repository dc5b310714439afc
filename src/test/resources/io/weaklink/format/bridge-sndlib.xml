<?xml version="1.0" encoding="UTF-8"?>
<network xmlns="http://sndlib.zib.de/network" version="1.0">
  <networkStructure>
    <nodes coordinatesType="geographical">
      <node id="Київ"><coordinates><x>30.52</x><y>50.45</y></coordinates></node>
      <node id="Львів"><coordinates><x>24.03</x><y>49.84</y></coordinates></node>
      <node id="Рівне"><coordinates><x>26.25</x><y>50.62</y></coordinates></node>
      <node id="Одеса"><coordinates><x>30.73</x><y>46.48</y></coordinates></node>
    </nodes>
    <links>
      <link id="L1">
        <source>Київ</source><target>Львів</target><setupCost>10.00</setupCost>
        <additionalModules><addModule><capacity>155.00</capacity><cost>10.00</cost></addModule></additionalModules>
      </link>
      <link id="L2"><source>Київ</source><target>Рівне</target></link>
      <link id="L3"><source>Львів</source><target>Рівне</target></link>
      <link id="L4"><source>Львів</source><target>Одеса</target></link>
      <link id="L5"><source>Рівне</source><target>Одеса</target></link>
    </links>
  </networkStructure>
  <demands/>
</network>
