CREATE TABLE author (id INTEGER PRIMARY KEY, name TEXT NOT NULL UNIQUE, born DATE);
CREATE TABLE book (
  isbn TEXT PRIMARY KEY,
  authorId INTEGER REFERENCES author,
  "List Price" DECIMAL(6, 2) NOT NULL,
  in_print BOOLEAN NOT NULL DEFAULT 1,
  cover BLOB,
  note
) WITHOUT ROWID;
CREATE VIEW cheap_book AS SELECT isbn FROM book WHERE "List Price" < 15;

INSERT INTO author VALUES (1, 'Ada', '1815-12-10'), (2, 'Bo', NULL);
INSERT INTO book VALUES ('b', 1, 20, 0, x'01', 7), ('a', 1, 12.5, 1, NULL, 'signed'), ('c', NULL, 30, 1, NULL, NULL);
