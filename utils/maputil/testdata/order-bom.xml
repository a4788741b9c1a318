<?xml version="1.0" encoding="UTF-8"?>
<order id="7">
  <name>Zoë Müller &amp; Söhne</name>
  <note>first line
second line, 5 €</note>
  <item><sku>A-1</sku><qty>2</qty></item>
  <item><sku>B-2</sku><qty>1</qty></item>
</order>
