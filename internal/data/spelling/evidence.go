package spelling

// Evidence is what the values of one column show about two rival conventions,
// numbered 0 and 1: Point and Comma, or DayFirst and MonthFirst.
type Evidence struct {
	// Against holds, for each convention, the first value that it cannot read, or "".
	Against [2]string
	// Ambiguous is the first value that the two read differently, or "".
	Ambiguous string
}

// AddNumber weighs a value, which is not empty, as a number.
func (e *Evidence) AddNumber(text string) {
	weigh(e, text, func(i int) (Number, bool) { return ParseNumber(text, DecimalMark(i)) })
}

// AddDate weighs a value, which is not empty, as a date.
func (e *Evidence) AddDate(text string) {
	weigh(e, text, func(i int) (Date, bool) { return ParseDate(text, DateFormat{Order: DateOrder(i)}) })
}

func weigh[T comparable](e *Evidence, text string, read func(convention int) (T, bool)) {
	var readings [2]T
	for i := range readings {
		if ok := e.Against[i] == ""; ok {
			if readings[i], ok = read(i); !ok {
				e.Against[i] = text
			}
		}
	}
	if e.Against == [2]string{} && e.Ambiguous == "" && readings[0] != readings[1] {
		e.Ambiguous = text
	}
}

// Possible reports whether some convention reads every value.
func (e *Evidence) Possible() bool { return e.Against[0] == "" || e.Against[1] == "" }

// Settled returns the convention that reads every value, if only one does.
func (e *Evidence) Settled() (convention int, ok bool) {
	if e.Against[0] != "" {
		return 1, e.Against[1] == ""
	}
	return 0, e.Against[1] != ""
}
