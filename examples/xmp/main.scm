#lang tscheme
;; The twelve "XMP" queries of the W3C's XML Query Use Cases, on made-up data.
;; The samples give every type; a misspelt field is an error before anything runs.
(define-xml-type Bib "bib.xml")
(define-xml-type Reviews "reviews.xml")
(define-xml-type Chapter "chapter.xml")
(define-xml-type Prices "prices.xml")

(define bib (Bib-sample))
(define reviews (Reviews-sample))
(define chapter (Chapter-sample))
(define prices (Prices-sample))

(define (show [question : String] [results : (Streamof Xml)])
  (displayln question)
  (for ([result results])
    (printf "  ~a\n" (xml->string result))))

(define recent-from-harbour
  (query (from b bib.book)
         (where (and (equal? b.publisher "Harbour Press") (> b.year 1991)))
         (select b)))

(show "1. The books from Harbour Press after 1991"
      (query (from b recent-from-harbour)
             (select (xml (book ([year ,b.year]) ,@b.title)))))

(show "2. Every pair of a title and an author"
      (query (from b bib.book)
             (from a b.author)
             (select (xml (result ,@b.title (author ,a))))))

(show "3. Each title, with its authors"
      (query (from b bib.book)
             (select (xml (result ,@b.title ,@b.author)))))

(show "4. Each author, with their titles"
      (query (from b bib.book)
             (from a b.author)
             (group b #:by a #:into g)
             (order-by g.key.last g.key.first)
             (select (xml (result (author ,g.key) ,@g.items.title)))))

(show "5. The books that both lists have, with both prices"
      (query (from b bib.book)
             (join r reviews.entry #:on (equal? b.title r.title))
             (select (xml (book-with-prices ,@b.title (price-reviewed ,r.price) (price-listed ,b.price))))))

(show "6. Each title that has authors, with the first two"
      (query (from b bib.book)
             (where (pair? b.author))
             (select (xml (book ,@b.title
                                ,@(stream-map (λ (a) (xml (author ,a))) (stream-take b.author 2))
                                ,(if (> (length b.author) 2) (xml (et-al)) missing))))))

(show "7. The books of query 1, by title"
      (query (from b recent-from-harbour)
             (order-by b.title)
             (select (xml (book ([year ,b.year]) ,@b.title)))))

(show "8. The books that have Rowan as an author or an editor"
      (query (from b bib.book)
             (from role (list (cons "author" b.author) (cons "editor" (if (missing? b.editor) '() (list b.editor)))))
             (from person (cdr role))
             (where (string-contains? person.last "Rowan"))
             (select (xml (book ,@b.title (person ([role ,(car role)]) ,person))))))

(show "9. The titles, at any depth, that mention XML"
      (query (from title chapter..title)
             (where (string-contains? title "XML"))
             (select (xml (title ,title)))))

(show "10. The lowest price of each book"
      (query (from offer prices.book)
             (group offer.price #:by offer.title #:into g)
             (select (xml (minprice ([title ,g.key]) (price ,(apply min g.items)))))))

(show "11. Books with their authors, then references with their editor's affiliation"
      (stream-append (query (from b bib.book)
                            (where (pair? b.author))
                            (select (xml (book ,@b.title ,@b.author))))
                     (query (from b bib.book)
                            (where (not (missing? b.editor)))
                            (select (xml (reference ,@b.title ,@b.editor.affiliation))))))

(show "12. Pairs of different books with the same authors"
      (query (from one bib.book)
             (join other bib.book #:on (equal? (list->set one.author) (list->set other.author)))
             (where (and (pair? one.author) (string<? one.title other.title)))
             (select (xml (book-pair ,@one.title ,@other.title)))))
