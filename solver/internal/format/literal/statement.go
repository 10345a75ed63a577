package literal

import (
	"slices"
	"strings"

	"github.com/lightfence/lightfence/solver/internal/format/column"
	"github.com/lightfence/lightfence/solver/internal/format/draft"
)

// statement is what has been seen of one. Only its values matter, so all else is passed with little care.
type statement struct {
	at int
	// first and last are its first and its latest name, and outer the latest that is outside brackets and types.
	first, last, outer string
	// target is the name that a value would be given, by = or as a call's argument.
	target string
	// wantsValue is set where a bracket would open a value, and not an index or a list of arguments.
	wantsValue            bool
	begun, isCode, isType bool
	depth                 int
}

// program is what the statements so far leave to the next.
type program struct {
	statement
	// title is the line above, if that was plain text, and function is the one being defined.
	title, function string
}

func (t *translator) statements() {
	var p program
	for t.skipSpace(); t.origin.Err == nil && t.at < len(t.text); t.skipSpace() {
		switch b := t.peek(); {
		case b == '\n' || b == ';':
			t.endStatement(&p)
			t.at++
		case !p.begun:
			t.beginStatement(&p)
		default:
			t.token(&p)
		}
	}
	t.endStatement(&p)
	t.endRows()
}

func (t *translator) beginStatement(p *program) {
	const longestTitle = 80
	if t.accept(">>") || t.accept(`"""`) || t.accept("'''") {
		if quotes := t.text[t.at-2 : t.at]; quotes != ">>" {
			t.skipPast(quotes + quotes[:1])
		}
		t.accept(">")
		return
	}

	title := strings.Trim(p.title[:min(len(p.title), longestTitle)], ": \t")
	if (t.peek() == '(' || t.peek() == '[') && t.looseRow(title) {
		return
	}
	t.endRows()

	p.statement = statement{at: t.at, begun: true, wantsValue: true}
	if startsDisplay(t.cursor) && t.display(title) {
		p.statement = statement{}
	}
}

func (t *translator) endStatement(p *program) {
	if !p.begun || p.wantsValue && p.isCode && t.peek() == '\n' {
		return
	}

	p.title = ""
	if !p.isCode {
		t.plainLines++
		p.title = t.text[p.at:t.at]
	}
	if strings.Count(p.title, ",") > 1 && strings.ContainsAny(p.title, "()[]（）") && strings.ContainsAny(p.title, "0123456789") {
		t.noteStray(p.at) // a row with a slip in its brackets
	}
	p.statement = statement{}
}

func (t *translator) token(p *program) {
	wantsValue := p.wantsValue
	p.wantsValue = false
	switch b := t.peek(); {
	case isOpener(b) && wantsValue:
		t.literal(p)
		p.isCode = true
	case isLetter(b) && !t.has(noBreakSpace):
		t.name(p)
	case t.accept(`"""`), t.accept("'''"):
		t.skipPast(t.text[t.at-3 : t.at])
	case b == '"' || b == '\'':
		if _, closed := t.quotation(); !closed {
			t.restOfLine()
		}
	case t.accept("=="):
	case t.accept("="):
		t.assignment(p)
	case t.accept("...\n"):
		p.wantsValue = wantsValue
	default:
		t.punctuation(p, b)
	}
}

func (t *translator) punctuation(p *program, b byte) {
	isCall := b == '(' && t.at > 0 && (isLetter(t.text[t.at-1]) || isDigit(t.text[t.at-1]))
	t.at++
	switch {
	case isCall:
		p.depth++
		p.wantsValue, p.isCode = true, true
		if !isWrapper(p.last) && (p.target == "" || column.Subject(local(p.last)) != "") {
			p.target = local(p.last)
		}
	case isOpener(b):
		p.depth++
	case b == ')' || b == ']' || b == '}':
		p.depth--
	case b == ':' && p.depth == 0 && !p.isType:
		// A print may have a caption, as in "Edges: [(0, 1)]".
		p.isType = true
		if caption := t.text[p.at : t.at-1]; !p.isCode && (column.Subject(caption) != "" || strings.EqualFold(p.last, "matrix")) {
			t.skipSpace()
			p.wantsValue = isOpener(t.peek())
			p.target = caption[:min(len(caption), draft.MaxName)]
		}
	}
}

func (t *translator) name(p *program) {
	name := t.word()
	name = name[:min(len(name), draft.MaxName)]
	isFirst := p.first == ""
	if isFirst {
		p.first = name
	}
	if p.last == "def" || p.first == "function" && p.depth == 0 {
		p.function = name
	}
	p.last = name
	if p.depth == 0 && !p.isType {
		p.outer = name
	}

	switch {
	case name == "return":
		p.target = p.function
		p.wantsValue = true
		p.isCode = true
	case isFirst && slices.Contains([]string{"import", "from", "end", "else", "for", "if", "clear", "clc"}, name):
		p.isCode = true
	case isFirst && slices.Contains([]string{"append", "extend", "remove", "pop", "insert", "update"}, local(name)):
		t.noteChange(p, strings.TrimSuffix(name, "."+local(name)))
	case t.peek() == '(':
		t.call(p, name)
	}
}

// noteChange records the statement if it alters a table.
func (t *translator) noteChange(p *program, variable string) {
	if t.change == draft.Nowhere && slices.Contains(t.tables, local(variable)) {
		t.change = p.at
	}
}

func (t *translator) assignment(p *program) {
	p.isCode, p.wantsValue = true, true
	if p.depth > 0 {
		p.target = local(p.last) // an argument by its name
		return
	}
	p.target = local(p.outer)
	isWhole := strings.HasSuffix(strings.TrimRight(t.text[p.at:t.at-1], " \t"), p.outer) || p.isType

	t.skipSpace()
	if !isOpener(t.peek()) || !isWhole {
		t.noteChange(p, p.outer)
	}
	switch {
	case !isWhole:
	case t.display(p.target):
		p.statement = statement{}
	case t.atLineEnd():
		p.title = p.target // of the value or the rows below
		p.statement = statement{}
	case !isOpener(t.peek()):
		t.constant(p.target)
	}
}

// constant remembers a variable that is given a plain value, such as a mark for no link.
func (t *translator) constant(name string) {
	const longest = 40
	delete(t.constants, name)
	rest := t.text[t.at:]
	ahead := translator{cursor: cursor{text: rest[:min(len(rest), 2*longest)]}, origin: draft.NewOrigin("", 0, nil), constants: t.constants}

	var v value
	ahead.item(&v, 0)
	ahead.skipSpace()
	isAll := ahead.atLineEnd() || ahead.peek() == ';'
	isPlain := v.figures == 1 && v.computed+v.lists+v.dicts == 0 && len(ahead.out) <= longest
	if isAll && isPlain && len(t.constants) < draft.MaxNodes {
		t.constants[name] = string(ahead.out)
	}
}

// literal keeps the value at the cursor if it is a table, or a plain list that may name a table's nodes.
func (t *translator) literal(p *program) {
	const fewestFigures = 6
	isPrint := p.target == ""
	name := p.target
	if isPrint && (column.Subject(p.title) != "" || !strings.ContainsAny(p.title, " :")) {
		name = strings.Trim(p.title[:min(len(p.title), draft.MaxName)], ": \t")
	}

	m, opener := t.begin(name), t.peek()
	v := value{bareNames: isPrint && p.first == ""}
	t.container(&v, 0)
	isTable := v.lists+v.dicts > 1 && v.figures > 0
	isList := opener != '(' && v.lists == 1 && v.figures > 1 && !isPrint

	switch {
	case v.computed == 0 && (isTable || isList):
		t.keep(m, isTable)
		if isTable && t.change == draft.Nowhere && startsWithOperator(t.text[t.at:]) {
			t.change = t.at
		}
		return
	case !isTable || v.figures < fewestFigures:
	case v.figures > v.computed && (v.dicts == 0 || isPrint || column.Subject(name) == draft.AsLinks):
		t.tabular = true
		found, _, _ := strings.Cut(t.text[v.computedAt:], "\n")
		t.origin.Failf(v.computedAt, "%.20q is no plain value, and Lightfence runs no program; write the number or the name in quotes, or print the whole table", found)
	default:
		t.computed.Add(m.name)
	}
	t.discard(m)
}
