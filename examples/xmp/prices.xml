<?xml version="1.0"?>
<prices>
  <book><title>Pipes &amp; Processes</title><source>north.example</source><price>59.5</price></book>
  <book><title>Pipes &amp; Processes</title><source>south.example</source><price>61.25</price></book>
  <book><title>Routing by Hand</title><source>north.example</source><price>65.95</price></book>
  <book><title>Routing by Hand</title><source>south.example</source><price>62.25</price></book>
  <book><title>Trees of Data</title><source>north.example</source><price>34.95</price></book>
  <book><title>Trees of Data</title><source>south.example</source><price>39.95</price></book>
</prices>
