// Package shape infers types from sample data, and loads data at those types.
package shape
