package main

import (
	"fmt"
	"slices"
	"strings"

	"github.com/tscheme/tscheme/internal/diag"
	"github.com/tscheme/tscheme/internal/explain"
)

func explainCode(o *options) int {
	if len(o.operands) > 1 {
		return o.misuse("takes one CODE")
	}
	var codes []string
	for _, topic := range explain.Topics() {
		codes = append(codes, string(topic.Code))
		if len(o.operands) == 0 {
			fmt.Printf("%-24s %s\n", topic.Code, topic.Summary())
		} else if string(topic.Code) == strings.Trim(o.operands[0], "[]:") {
			fmt.Print(topic)
			return 0
		}
	}
	if len(o.operands) == 0 {
		return 0
	}
	hint := "with no CODE it lists them"
	if nearest := diag.Nearest(o.operands[0], slices.Values(codes)); nearest != "" {
		hint = "did you mean " + nearest + "?"
	}
	return o.misuse("there is no code " + o.operands[0] + "; " + hint)
}
