module github.com/tscheme/tscheme

go 1.26
