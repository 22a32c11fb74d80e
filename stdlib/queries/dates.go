package queries

import (
	"time"

	"github.com/tscheme/tscheme/internal/data/shape"
	"github.com/tscheme/tscheme/internal/data/spelling"
	"github.com/tscheme/tscheme/stdlib/prim"
	"github.com/tscheme/tscheme/vm"
	"github.com/tscheme/tscheme/vm/value"
)

const (
	inData         = "tscheme/base tscheme/data"
	dateComparison = "(-> Date Date Date * Boolean)"
)

var dates = []prim.Decl{
	{Name: "date?@data", In: inData, Args: 1, Type: "(-> Any Boolean : Date)", Doc: "Whether a value is a Date, as type providers make them.",
		Fn: func(_ *vm.Machine, a vm.Args) value.Value { return value.Bool(isDate(a[0])) }},
	{Name: "string->date", In: inData, Args: 1, Opt: 1, Type: "(->* (String) (String) Date)", Fn: parseDate,
		Doc: "Reads a date that has only one reading, or by a format such as \"dd/mm/yyyy\"."},
	{Name: "date->string@data", In: inData, Args: 1, Type: "(-> Date String)", Doc: "Writes a date in ISO 8601.",
		Fn: func(_ *vm.Machine, a vm.Args) value.Value { return value.Text(dateArg(a, 0).String()) }},
	{Name: "days-between", In: inData, Args: 2, Type: "(-> Date Date Integer)", Doc: "The days of the calendar from one date to another, whatever their times.",
		Fn: func(_ *vm.Machine, a vm.Args) value.Value {
			return value.Int(dayNumber(dateArg(a, 1)) - dayNumber(dateArg(a, 0)))
		}},
	{Name: "date=?", In: inData, Args: 2, Rest: true, Type: dateComparison, Doc: "Whether dates are the same instant.",
		Fn: func(_ *vm.Machine, a vm.Args) value.Value {
			return datesInOrder(a, func(sign int) bool { return sign == 0 })
		}},
	{Name: "date<?", In: inData, Args: 2, Rest: true, Type: dateComparison, Doc: "Whether dates go forward in time.",
		Fn: func(_ *vm.Machine, a vm.Args) value.Value {
			return datesInOrder(a, func(sign int) bool { return sign < 0 })
		}},
	{Name: "date<=?", In: inData, Args: 2, Rest: true, Type: dateComparison, Doc: "Whether dates never go back in time.",
		Fn: func(_ *vm.Machine, a vm.Args) value.Value {
			return datesInOrder(a, func(sign int) bool { return sign <= 0 })
		}},
	{Name: "date>?", In: inData, Args: 2, Rest: true, Type: dateComparison, Doc: "Whether dates go back in time.",
		Fn: func(_ *vm.Machine, a vm.Args) value.Value {
			return datesInOrder(a, func(sign int) bool { return sign > 0 })
		}},
	{Name: "date>=?", In: inData, Args: 2, Rest: true, Type: dateComparison, Doc: "Whether dates never go forward in time.",
		Fn: func(_ *vm.Machine, a vm.Args) value.Value {
			return datesInOrder(a, func(sign int) bool { return sign >= 0 })
		}},
}

func isDate(v value.Value) bool {
	_, ok := value.Unwrap[shape.Date](v)
	return ok
}

func dateArg(a vm.Args, i int) shape.Date { return vm.NativeArg[shape.Date](a, i, "a Date") }

func datesInOrder(a vm.Args, holds func(sign int) bool) value.Value {
	all := true
	for i := 1; i < len(a); i++ {
		all = holds(dateArg(a, i-1).Compare(dateArg(a, i))) && all
	}
	return value.Bool(all)
}

func dayNumber(d shape.Date) int64 {
	const secondsInDay = int64(24 * time.Hour / time.Second)
	return shape.Date{Year: d.Year, Month: d.Month, Day: d.Day}.Time().Unix() / secondsInDay
}

func parseDate(_ *vm.Machine, a vm.Args) value.Value {
	var format spelling.DateFormat
	if len(a) > 1 {
		var err error
		if format, err = spelling.ParseDateFormat(a.Text(1)); err != nil {
			value.Throw(value.FaultContract, err.Error()+", given", a[1])
		}
	} else {
		var readings spelling.Evidence
		if readings.AddDate(a.Text(0)); readings.Ambiguous != "" {
			value.Throw(value.FaultContract, `the day or the month could be first; give a format such as "dd/mm/yyyy" after`, a[0])
		}
		order, _ := readings.Settled()
		format.Order = spelling.DateOrder(order)
	}
	d, ok := spelling.ParseDate(a.Text(0), format)
	if !ok {
		value.Throw(value.FaultContract, "this is not a date:", a[0])
	}
	return shape.NewDate(d)
}
