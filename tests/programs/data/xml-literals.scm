#lang tscheme
;; expect: ok
(require "../support/infers.scm")

(define-syntax-rule (writes e expected) (gives (xml->string e) expected))

(define b (record [title "Q & A"] [year (ann missing (Maybe Integer))] [author (list (record [last "Ito"] [first "A"]) (record [last "Oro"] [first missing]))]))

(writes (xml (br)) "<br/>")
(writes (xml (p () "a" 1 (b "c") #t)) "<p>a1<b>c</b>true</p>")
(writes (xml (a ([href ,"x?a=1&b=\"2\"\n"] [id 7] [year ,b.year]) ,"<b>]]>")) "<a href=\"x?a=1&amp;b=&quot;2&quot;&#10;\" id=\"7\">&lt;b&gt;]]&gt;</a>")
(writes (xml (result (title ,b.title) ,@b.author))
        "<result><title>Q &amp; A</title><author><last>Ito</last><first>A</first></author><author><last>Oro</last></author></result>")
(writes (xml (names ,@b.author.last ,@b.year)) "<names><last>Ito</last><last>Oro</last></names>")
(writes (xml (who ,(car b.author))) "<who><last>Ito</last><first>A</first></who>")
(writes (xml (ol ,@(query (from n 2) (select (xml (li ,n)))) ,@(list "x" 'y))) "<ol><li>0</li><li>1</li>xy</ol>")
(gives (list (xml? (xml (a))) (xml? "<a/>") (equal? (xml (a "xy")) (xml (a "x" "y"))) (format "~a" (xml (a)))) '(#t #f #t "<a/>"))
(raises (xml (a ,"\u0000")) "xml: XML cannot hold the character #\\nul")
(raises (xml (a ,(record [|a b| 1]))) "xml: this label is not an XML name: |a b|")
