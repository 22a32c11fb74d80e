;;> directory-list | racket/base | Returns the sorted names in a directory; with #:build? #t, joined to it.
(: directory-list (->* () (Path-String #:build? Any) (Listof Path)))
(define (directory-list [directory (current-directory)] #:build? [build? #f])
  (let ([names (%directory-list 'directory-list directory)])
    (if build?
        (map (lambda ([name : Path]) (build-path directory name)) names)
        names)))

;;> %descendants | | Lists the paths below a directory, each before its own, entering those that pass a test.
(: %descendants (-> Symbol (U Path-String False) (-> Path Any) (Listof Path)))
(define (%descendants who top enter?)
  (: walk (-> (U Path-String False) (Listof Path) (Listof Path)))
  (define (walk directory found)
    (foldl (lambda ([name : Path] [found : (Listof Path)])
             (let ([path (if directory (build-path directory name) name)])
               (if (and (directory-exists? path) (enter? path))
                   (walk path (cons path found))
                   (cons path found))))
           found
           (%directory-list who (or directory (current-directory)))))
  (reverse (walk top '())))

;;> in-directory | racket/base | A sequence of the paths below a directory, entering those that pass a test.
(: in-directory (->* () ((U Path-String False) (-> Path Any)) (Sequenceof Path)))
(define (in-directory [directory #f] [enter? (lambda ([path : Path]) #t)])
  (%descendants 'in-directory directory enter?))

;;> find-files | racket/file | Lists the paths that satisfy a predicate, at and below a path.
(: find-files (->* ((-> Path Any)) ((U Path-String False)) (Listof Path)))
(define (find-files keep? [start #f])
  (filter keep?
          (cond [(not start) (%descendants 'find-files #f values)]
                [(file-exists? start) (list (build-path start))]
                [else (cons (build-path start) (%descendants 'find-files start values))])))

;;> delete-directory/files | racket/file | Deletes a file, or a directory with everything in it. It follows no link.
(: delete-directory/files (->* (Path-String) (#:must-exist? Any) Void))
(define (delete-directory/files path #:must-exist? [must-exist? #t])
  ;; A final separator would make the system follow a link.
  (let*-values ([(parent name directory?) (split-path path)]
                [(path) (if (path? parent) (build-path parent name) (build-path name))])
    (cond [(or (link-exists? path) (file-exists? path)) (delete-file path)]
          [(or must-exist? (directory-exists? path))
           (for-each (lambda ([name : Path]) (delete-directory/files (build-path path name)))
                     (%directory-list 'delete-directory/files path))
           (delete-directory path)]
          [else (void)])))

;;> copy-directory/files | racket/file | Copies a file, or a directory with everything in it, to a new path.
(: copy-directory/files (-> Path-String Path-String Void))
(define (copy-directory/files from to)
  (if (file-exists? from)
      (copy-file from to)
      (let ([names (%directory-list 'copy-directory/files from)])
        (make-directory to)
        (for-each (lambda ([name : Path]) (copy-directory/files (build-path from name) (build-path to name)))
                  names))))

;;> make-temporary-file | racket/file | Makes a file with a new name: empty, a copy of another, or a 'directory.
(: make-temporary-file
   (->* ()
        (String (U Path-String 'directory False) (U Path-String False)
                #:copy-from (U Path-String 'directory False) #:base-dir (U Path-String False))
        Path))
(define (make-temporary-file [template "tscheme~a"] [source #f] [directory #f]
                             #:copy-from [copy-from source] #:base-dir [base-dir directory])
  (let ([path (%make-temporary 'make-temporary-file template base-dir (eq? copy-from 'directory))])
    (when (path-string? copy-from) (copy-file copy-from path #t))
    path))

;;> make-temporary-directory | racket/file | Makes a directory with a new name.
(: make-temporary-directory (->* () (String #:base-dir (U Path-String False)) Path))
(define (make-temporary-directory [template "tscheme~a"] #:base-dir [base-dir #f])
  (%make-temporary 'make-temporary-directory template base-dir #t))
