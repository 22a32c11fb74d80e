<?xml version="1.0"?>
<reviews>
  <entry><title>Trees of Data</title><price>34.95</price><review>A clear tour of nested data.</review></entry>
  <entry><title>Pipes &amp; Processes</title><price>59.5</price><review>Thorough, if slow to start.</review></entry>
  <entry><title>Routing by Hand</title><price>62.25</price><review>Still the one to read.</review></entry>
</reviews>
