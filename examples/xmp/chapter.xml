<?xml version="1.0"?>
<chapter>
  <title>Models of Data</title>
  <section><title>Tables</title></section>
  <section>
    <title>XML</title>
    <section><title>Elements and Attributes</title></section>
    <section><title>XML beside Graphs</title></section>
  </section>
</chapter>
