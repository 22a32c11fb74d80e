#lang tscheme
;; expect: ok
(require "expect.scm")

;; Section 2.2 of the paper: a document may hold elements that the sample lacks.
(define-xml-type Document
  #:text "<doc><heading>Working with JSON</heading><p>Type providers make this easy.</p>
          <heading>Working with XML</heading><p>Processing XML is as easy as JSON.</p><image source='xml.png'/></doc>")
(define document : (Record [heading : (Listof String)] [p : (Listof String)] [image : (Record [source : String])])
  (Document-parse "<doc><heading>One</heading><table/><image source='a' alt='b'/></doc>"))
(expect document (record [heading '("One")] [p '()] [image (record [source "a"])]))
(expect-failure (Document-parse "<doc>\n<image/></doc>") "Document-parse: the text:2: $.image.@source: expected a String, found no such field")
(expect-failure (Document-parse "<doc><image source='a'/>\n<image source='b'/></doc>")
                "Document-parse: the text:2: $.image: expected a record, found a second one; add a sample in which it is repeated")
(expect-failure (Document-parse "<page/>") "Document-parse: the text:1: $: expected the element <doc>, found <page>")
(expect-failure (Document-parse "<doc>\r<p></doc>") "Document-parse: the text:2: </doc> does not close <p> of line 2")
(expect-failure (Document-parse "<doc>\n<p>") "Document-parse: the text:2: <p> is never closed")

;; Section 6.3: text beside attributes is value. Text has the narrowest type that reads all of it.
(define-xml-type Rows
  #:text "<rows xmlns:xsi='http://www.w3.org/2001/XMLSchema-instance'>
            <row id='1' zip='01234'><price unit='EUR'> 2 </price><ok>true</ok><on>2026-03-01</on><note>1</note><n/></row>
            <row id='2' zip='56789'><price unit='USD'>2.5</price><ok>False</ok><on xsi:nil='true'/><note>b</note><n>3</n></row>
          </rows>")
(define-type Row (Record [id : Integer] [zip : String] [price : (Record [unit : String] [value : Float])]
                         [ok : Boolean] [on : (Maybe Date)] [note : String] [n : (Maybe Integer)]))
(define rows : (Record [row : (Listof Row)]) (Rows-sample))
(expect (map (lambda ([s : (Streamof Any)]) (stream->list s))
             (list rows.row.zip rows.row.price.value rows.row.ok rows.row.on.month rows.row.note rows.row.n))
        '(("01234" "56789") (2.0 2.5) (#t #f) (3) ("1" "b") (3)))
(expect-failure (Rows-parse "<rows><row id='x'/></rows>") "Rows-parse: the text:1: $.row[0].@id: expected an Integer, found \"x\"")

;; The text of a child is no part of a number.
(define-xml-type Price #:text "<price>5<tax>2</tax></price>")
(expect (Price-sample) (record [tax 2] [value 5]))
(expect-failure (Price-parse "<price>.0<tax>2</tax></price>") "Price-parse: the text:1: $: expected an Integer, found \".0\"")

;; An element inside one of its own name makes a recursive type.
(define-xml-type Section #:text "<section title='a'><section title='b'/><section title='c'/></section>")
(: depth (-> Section Natural))
(define (depth s) (+ 1 (apply max 0 (map depth s.section))))
(expect (depth (Section-parse "<section title='a'><section title='b'><section title='c'/></section></section>")) 3)

;; Namespaces, CDATA, mixed content and a DOCTYPE.
(define-xml-type Feed
  #:text "<feed xmlns='urn:f' xmlns:dc='urn:dc'><title>t</title><dc:title>u</dc:title><dc:creator>c</dc:creator><p>a <b>b</b></p></feed>")
(expect (Feed-parse "<?xml version='1.0' encoding='ISO-8859-1'?>
                     <!DOCTYPE feed [<!ENTITY who 'Zo&#235; &amp; &co;'> <!ENTITY co \"Co\">]>
                     <feed xmlns:d='urn:dc'><!-- none --><title><![CDATA[<é>]]> <i>too</i></title>
                     <d:title>2</d:title><d:creator>&who;</d:creator><p>Say <b>it</b>!</p></feed>")
        (record [title "<é> too"] [dc-title "2"] [creator "Zoë & Co"] [p (record [b "it"] [value "Say it!"])]))

;; Plain XML.
(define tree (read-xml (open-input-string "<a k='&lt;\"'>x<b/></a>")))
(expect tree '(a ((k "<\"")) "x" (b ())))
(expect (xexpr->string tree) "<a k=\"&lt;&quot;\">x<b/></a>")
(expect-failure (xexpr->string '(|a b| ())) "xexpr->string: XML does not allow the name |a b|")
(expect-failure (string->xexpr "<a/><b/>") "string->xexpr: the text:1: <b> is a second root element")
(expect-failure (string->xexpr "<a k='1' k='2'/>") "string->xexpr: the text:1: <a> has the attribute k twice")
(expect (string->xexpr "<?xml version='1.1'?><!DOCTYPE a SYSTEM 'a.dtd'><a>&eacute;&amp;</a>") '(a () "é&"))

;; Mixed content that is all in children keeps its words.
(define-xml-type Para #:text "<p>a <b>b</b></p>")
(expect (Para-parse "<p><b>all bold</b></p>") (record [b "all bold"] [value "all bold"]))

;; Children of different names keep the order of the document, although the record groups them.
(define-xml-type Log #:text "<log><in><n>1</n></in><out><n>2</n></out><in><n>3</n></in><n>4</n></log>")
(define mixed (Log-parse "<log><n>1</n><in><n>2</n></in><out><n>3</n></out><in><n>4</n></in></log>"))
(expect (stream->list mixed..n) '(1 2 3 4))
(expect (stream->list mixed.in.n) '(2 4))
(expect (xml->string (xml (log ,mixed))) "<log><n>1</n><in><n>2</n></in><out><n>3</n></out><in><n>4</n></in></log>")
(expect (stream->list (dot* (record-set mixed 'n 5) n)) '(2 4 3 5))

;; Mixed content is written back as it was read.
(define para (Para-parse "<p>Say <b>it</b> now</p>"))
(expect (xml->string (xml (p ,para))) "<p>Say <b>it</b> now</p>")
(expect (stream->list para..value) '("Say it now"))
