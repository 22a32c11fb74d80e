package vm

// An Op is an operation of the machine. The table below gives its operands.
//
// An operation that stands for a primitive handles only the common cases. In
// any other, the machine calls the Primitive of its Site on the registers that
// it reads, in order, and then its constant.
type Op uint8

const (
	OpMove  Op = iota
	OpMove2    // A ← B, and then C ← D
	OpConstant
	OpFree
	OpGlobal
	OpDefine
	OpAssign // like OpDefine, but the global must be defined already
	OpNewCell
	OpCellRef
	OpCellSet
	OpFreeCellRef
	OpFreeCellSet
	OpDefined // fails, in the name of the constant, if A is Undefined
	OpClosure
	OpPatch // sets capture C of the closure A, to tie a knot

	OpCall
	OpCallGlobal
	OpCallKnown   // the arguments are arranged already, and there is no closure
	OpCallClosure // likewise, with the closure C
	OpTailCall    // the arguments are in place already
	OpTailGlobal
	OpTailKnown
	OpPrimitive
	OpPrimitive1 // copies its argument into the frame itself
	OpPrimitive2
	OpReturn
	OpReturnK
	OpReturnValues
	OpReceive // spreads the results in C; if D is set, the last register takes a list
	OpJump    // forwards
	OpLoop    // backwards, which is a step
	OpReserve // makes room for a frame that is larger than the headroom
	OpNote    // see Machine.Note
	OpCheck   // see NewCheck

	OpIfTrue
	OpIfEq
	OpIfEqK
	OpIfEqv
	OpIfEqual
	OpIfPair
	OpIfKind // B is a set of kinds
	OpIfStruct
	OpIfLess
	OpIfLessEq
	OpIfSame // =
	OpIfLessK
	OpIfLessEqK
	OpIfGreaterK
	OpIfGreaterEqK
	OpIfSameK
	OpIfEven
	OpIfFxLess
	OpIfFxSame
	OpIfFlLess
	OpIfFlLessEq
	OpIfFloatLess // Fl operations test for flonums; Float ones trust the checker
	OpIfFloatLessK
	OpIfFloatGreaterK
	OpIfCharSame
	OpIfCharSameK

	OpAdd
	OpAddK
	OpSub
	OpMul
	OpMulK
	OpDiv
	OpQuotient
	OpRemainder
	OpModulo
	OpAnd
	OpOr
	OpXor
	OpShift
	OpMin
	OpMax
	OpAbs
	OpSqrt
	OpInexact
	OpFxAdd
	OpFxSub
	OpFlAdd
	OpFlSub
	OpFlMul
	OpFlDiv
	OpFloatAdd
	OpFloatSub
	OpFloatMul
	OpFloatDiv
	OpFloatAddK
	OpFloatMulK
	OpFloatMulAdd // B + C·D
	OpFloatMulSub

	OpCons
	OpCar
	OpCdr
	OpCadr
	OpCddr
	OpPath // caddr and its kin
	OpFirst
	OpRest
	OpSetCar
	OpSetCdr
	OpVectorRef
	OpVectorRefK
	OpVectorSet
	OpVectorLength
	OpStringRef
	OpStringLength
	OpCharCode
	OpBytesRef
	OpBytesSet
	OpUnbox
	OpSetBox
	OpStruct
	OpField // C is its index
	OpSetField
	OpSelect // a record's field, through an inline cache

	// The rest are the machine's own, and Assemble refuses them.
	opResume // a frame of the machine's is returned to
	opHalt
	opEnd // follows the last instruction, and points to the Code
)

// A role says what an operand of an instruction is.
type role uint8

const (
	unused    role = iota
	read           // a register
	written        // a register
	newFrame       // the register at which a callee's frame starts, and its result arrives
	readRun        // the first of count registers
	writeRun       // likewise
	count          // of arguments, or of a run
	target         // the index of an instruction
	freeIndex      // into the running closure
	immediate
)

// A reference is the kind of object that an instruction holds.
type reference uint8

const (
	noReference reference = iota
	aConstant
	aFixnum
	aLabel
	aGlobal
	aCode
	aPrimitive
	aStructType
)

type opInfo struct {
	name      string
	roles     [4]role // of A, B, C and D
	reference reference
	final     bool // control never reaches the next instruction
}

var ops = [...]opInfo{
	OpMove:        {name: "move", roles: [4]role{written, read}},
	OpMove2:       {name: "move2", roles: [4]role{written, read, written, read}},
	OpConstant:    {name: "constant", roles: [4]role{written}, reference: aConstant},
	OpFree:        {name: "free", roles: [4]role{written, freeIndex}},
	OpGlobal:      {name: "global", roles: [4]role{written}, reference: aGlobal},
	OpDefine:      {name: "define", roles: [4]role{read}, reference: aGlobal},
	OpAssign:      {name: "assign", roles: [4]role{read}, reference: aGlobal},
	OpNewCell:     {name: "new-cell", roles: [4]role{written, read}},
	OpCellRef:     {name: "cell-ref", roles: [4]role{written, read}},
	OpCellSet:     {name: "cell-set", roles: [4]role{read, read}},
	OpFreeCellRef: {name: "free-cell-ref", roles: [4]role{written, freeIndex}},
	OpFreeCellSet: {name: "free-cell-set", roles: [4]role{freeIndex, read}},
	OpDefined:     {name: "defined", roles: [4]role{read}, reference: aConstant},
	OpClosure:     {name: "closure", roles: [4]role{written}, reference: aCode},
	OpPatch:       {name: "patch", roles: [4]role{read, read, immediate}},

	OpCall:         {name: "call", roles: [4]role{newFrame, count, read}},
	OpCallGlobal:   {name: "call-global", roles: [4]role{newFrame, count}, reference: aGlobal},
	OpCallKnown:    {name: "call-known", roles: [4]role{newFrame, count}, reference: aCode},
	OpCallClosure:  {name: "call-closure", roles: [4]role{newFrame, count, read}, reference: aCode},
	OpTailCall:     {name: "tail-call", roles: [4]role{readRun, count, read}, final: true},
	OpTailGlobal:   {name: "tail-global", roles: [4]role{readRun, count}, reference: aGlobal, final: true},
	OpTailKnown:    {name: "tail-known", roles: [4]role{readRun, count}, reference: aCode, final: true},
	OpPrimitive:    {name: "primitive", roles: [4]role{newFrame, count}, reference: aPrimitive},
	OpPrimitive1:   {name: "primitive1", roles: [4]role{newFrame, read}, reference: aPrimitive},
	OpPrimitive2:   {name: "primitive2", roles: [4]role{newFrame, read, read}, reference: aPrimitive},
	OpReturn:       {name: "return", roles: [4]role{read}, final: true},
	OpReturnK:      {name: "return-k", reference: aConstant, final: true},
	OpReturnValues: {name: "return-values", roles: [4]role{readRun, count}, final: true},
	OpReceive:      {name: "receive", roles: [4]role{writeRun, count, read, immediate}},
	OpJump:         {name: "jump", roles: [4]role{2: target}, final: true},
	OpLoop:         {name: "loop", roles: [4]role{2: target}, final: true},
	OpReserve:      {name: "reserve", roles: [4]role{immediate}},
	OpNote:         {name: "note", roles: [4]role{immediate}},
	OpCheck:        {name: "check", roles: [4]role{written, read}, reference: aPrimitive},

	OpIfTrue:          {name: "true?", roles: [4]role{read, unused, target}},
	OpIfEq:            {name: "eq?", roles: [4]role{read, read, target}},
	OpIfEqK:           {name: "eq-k?", roles: [4]role{read, unused, target}, reference: aConstant},
	OpIfEqv:           {name: "eqv?", roles: [4]role{read, read, target}},
	OpIfEqual:         {name: "equal?", roles: [4]role{read, read, target}},
	OpIfPair:          {name: "pair?", roles: [4]role{read, unused, target}},
	OpIfKind:          {name: "kind?", roles: [4]role{read, immediate, target}},
	OpIfStruct:        {name: "struct?", roles: [4]role{read, unused, target}, reference: aStructType},
	OpIfLess:          {name: "less?", roles: [4]role{read, read, target}},
	OpIfLessEq:        {name: "less-eq?", roles: [4]role{read, read, target}},
	OpIfSame:          {name: "same?", roles: [4]role{read, read, target}},
	OpIfLessK:         {name: "less-k?", roles: [4]role{read, unused, target}, reference: aFixnum},
	OpIfLessEqK:       {name: "less-eq-k?", roles: [4]role{read, unused, target}, reference: aFixnum},
	OpIfGreaterK:      {name: "greater-k?", roles: [4]role{read, unused, target}, reference: aFixnum},
	OpIfGreaterEqK:    {name: "greater-eq-k?", roles: [4]role{read, unused, target}, reference: aFixnum},
	OpIfSameK:         {name: "same-k?", roles: [4]role{read, unused, target}, reference: aFixnum},
	OpIfEven:          {name: "even?", roles: [4]role{read, unused, target}},
	OpIfFxLess:        {name: "fx-less?", roles: [4]role{read, read, target}},
	OpIfFxSame:        {name: "fx-same?", roles: [4]role{read, read, target}},
	OpIfFlLess:        {name: "fl-less?", roles: [4]role{read, read, target}},
	OpIfFlLessEq:      {name: "fl-less-eq?", roles: [4]role{read, read, target}},
	OpIfFloatLess:     {name: "float-less?", roles: [4]role{read, read, target}},
	OpIfFloatLessK:    {name: "float-less-k?", roles: [4]role{read, unused, target}, reference: aConstant},
	OpIfFloatGreaterK: {name: "float-greater-k?", roles: [4]role{read, unused, target}, reference: aConstant},
	OpIfCharSame:      {name: "char-same?", roles: [4]role{read, read, target}},
	OpIfCharSameK:     {name: "char-same-k?", roles: [4]role{read, unused, target}, reference: aConstant},

	OpAdd:         {name: "add", roles: [4]role{written, read, read}},
	OpAddK:        {name: "add-k", roles: [4]role{written, read}, reference: aFixnum},
	OpSub:         {name: "sub", roles: [4]role{written, read, read}},
	OpMul:         {name: "mul", roles: [4]role{written, read, read}},
	OpMulK:        {name: "mul-k", roles: [4]role{written, read}, reference: aFixnum},
	OpDiv:         {name: "div", roles: [4]role{written, read, read}},
	OpQuotient:    {name: "quotient", roles: [4]role{written, read, read}},
	OpRemainder:   {name: "remainder", roles: [4]role{written, read, read}},
	OpModulo:      {name: "modulo", roles: [4]role{written, read, read}},
	OpAnd:         {name: "and", roles: [4]role{written, read, read}},
	OpOr:          {name: "or", roles: [4]role{written, read, read}},
	OpXor:         {name: "xor", roles: [4]role{written, read, read}},
	OpShift:       {name: "shift", roles: [4]role{written, read, read}},
	OpMin:         {name: "min", roles: [4]role{written, read, read}},
	OpMax:         {name: "max", roles: [4]role{written, read, read}},
	OpAbs:         {name: "abs", roles: [4]role{written, read}},
	OpSqrt:        {name: "sqrt", roles: [4]role{written, read}},
	OpInexact:     {name: "inexact", roles: [4]role{written, read}},
	OpFxAdd:       {name: "fx-add", roles: [4]role{written, read, read}},
	OpFxSub:       {name: "fx-sub", roles: [4]role{written, read, read}},
	OpFlAdd:       {name: "fl-add", roles: [4]role{written, read, read}},
	OpFlSub:       {name: "fl-sub", roles: [4]role{written, read, read}},
	OpFlMul:       {name: "fl-mul", roles: [4]role{written, read, read}},
	OpFlDiv:       {name: "fl-div", roles: [4]role{written, read, read}},
	OpFloatAdd:    {name: "float-add", roles: [4]role{written, read, read}},
	OpFloatSub:    {name: "float-sub", roles: [4]role{written, read, read}},
	OpFloatMul:    {name: "float-mul", roles: [4]role{written, read, read}},
	OpFloatDiv:    {name: "float-div", roles: [4]role{written, read, read}},
	OpFloatAddK:   {name: "float-add-k", roles: [4]role{written, read}, reference: aConstant},
	OpFloatMulK:   {name: "float-mul-k", roles: [4]role{written, read}, reference: aConstant},
	OpFloatMulAdd: {name: "float-mul-add", roles: [4]role{written, read, read, read}},
	OpFloatMulSub: {name: "float-mul-sub", roles: [4]role{written, read, read, read}},

	OpCons:         {name: "cons", roles: [4]role{written, read, read}},
	OpCar:          {name: "car", roles: [4]role{written, read}},
	OpCdr:          {name: "cdr", roles: [4]role{written, read}},
	OpCadr:         {name: "cadr", roles: [4]role{written, read}},
	OpCddr:         {name: "cddr", roles: [4]role{written, read}},
	OpPath:         {name: "path", roles: [4]role{written, read, immediate}},
	OpFirst:        {name: "first", roles: [4]role{written, read}},
	OpRest:         {name: "rest", roles: [4]role{written, read}},
	OpSetCar:       {name: "set-car", roles: [4]role{read, read}},
	OpSetCdr:       {name: "set-cdr", roles: [4]role{read, read}},
	OpVectorRef:    {name: "vector-ref", roles: [4]role{written, read, read}},
	OpVectorRefK:   {name: "vector-ref-k", roles: [4]role{written, read}, reference: aFixnum},
	OpVectorSet:    {name: "vector-set", roles: [4]role{read, read, read}},
	OpVectorLength: {name: "vector-length", roles: [4]role{written, read}},
	OpStringRef:    {name: "string-ref", roles: [4]role{written, read, read}},
	OpStringLength: {name: "string-length", roles: [4]role{written, read}},
	OpCharCode:     {name: "char-code", roles: [4]role{written, read}},
	OpBytesRef:     {name: "bytes-ref", roles: [4]role{written, read, read}},
	OpBytesSet:     {name: "bytes-set", roles: [4]role{read, read, read}},
	OpUnbox:        {name: "unbox", roles: [4]role{written, read}},
	OpSetBox:       {name: "set-box", roles: [4]role{read, read}},
	OpStruct:       {name: "struct", roles: [4]role{written, readRun, count}, reference: aStructType},
	OpField:        {name: "field", roles: [4]role{written, read, immediate}, reference: aStructType},
	OpSetField:     {name: "set-field", roles: [4]role{read, read, immediate}, reference: aStructType},
	OpSelect:       {name: "select", roles: [4]role{written, read}, reference: aLabel},

	opResume: {name: "resume"},
	opHalt:   {name: "halt"},
	opEnd:    {name: "end"},
}

// Jumps reports whether operand C is the index of an instruction.
func (op Op) Jumps() bool { return ops[op].roles[2] == target }

// Final reports whether control never goes on to the next instruction.
func (op Op) Final() bool { return ops[op].final }

// Writes reports whether operand A is the register for the result.
func (op Op) Writes() bool { return ops[op].roles[0] == written }

// calls reports whether the operation starts a frame that will return to it.
func (op Op) calls() bool {
	return OpCall <= op && op <= OpCallClosure || OpPrimitive <= op && op <= OpPrimitive2
}
