<?xml version="1.0"?>
<bib>
  <book year="1994">
    <title>Routing by Hand</title>
    <author><last>Alder</last><first>W.</first></author>
    <publisher>Harbour Press</publisher>
    <price>65.95</price>
  </book>
  <book year="1992">
    <title>Pipes &amp; Processes</title>
    <author><last>Alder</last><first>W.</first></author>
    <publisher>Harbour Press</publisher>
    <price>59.5</price>
  </book>
  <book year="2000">
    <title>Trees of Data</title>
    <author><last>Birch</last><first>S.</first></author>
    <author><last>Cedar</last><first>P.</first></author>
    <author><last>Rowan</last><first>D.</first></author>
    <publisher>Lantern Books</publisher>
    <price>39.95</price>
  </book>
  <book year="1999">
    <title>Essays on Broadcasting</title>
    <editor><last>Rowan</last><first>G.</first><affiliation>Hill College</affiliation></editor>
    <publisher>Quarry House</publisher>
    <price>129.95</price>
  </book>
</bib>
