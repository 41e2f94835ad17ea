package formula

import "strings"

const deepest = 100

var closers = map[symbol]symbol{'(': ')', '[': ']', '{': '}', '|': '|'}

// parser descends this grammar:
//
//	sum     = product {("+" | "−") product}
//	product = signed {["*" | "/"] signed}
//	signed  = {"+" | "−"} atom {"°" | "%" | superscript} ["^" signed]
//	atom    = number | link | π | bracket sum bracket | function [power] (arguments | [number] atom)
//
// After the first fault it sees only the end of the text, so no rule has to check for one.
type parser struct {
	*builder
	tokens []token
	next   int
	depth  int
}

func (p *parser) peek() token {
	if p.fault != nil {
		return token{}
	}
	return p.tokens[p.next]
}

func (p *parser) take() token {
	t := p.peek()
	if t.symbol != end {
		p.next++
	}
	return t
}

func (p *parser) previous() token { return p.tokens[max(p.next-1, 0)] }

func (p *parser) formula() operand {
	if p.peek().symbol == end {
		p.fail(&Error{Kind: kindEmpty, Position: 1})
	}
	result := p.sum()
	if t := p.peek(); t.symbol != end {
		p.unexpected(t)
	}
	return p.result(result)
}

// unexpected refuses a token that follows a whole expression.
func (p *parser) unexpected(t token) {
	switch t.symbol {
	case ')', ']', '}':
		p.fail(t.error(kindUnopened))
	case number, angleNumber, linkName:
		p.fail(t.error(kindOperator))
	default:
		p.fail(t.error(kindSyntax))
	}
}

func (p *parser) sum() operand {
	left := p.product()
	for s := p.peek().symbol; s == '+' || s == '-'; s = p.peek().symbol {
		t, op := p.take(), opAdd
		if s == '-' {
			op = opSubtract
		}
		left = p.combine(op, left, p.product(), t.place)
	}
	return left
}

func (p *parser) product() operand {
	left, divided := p.signed(), false
	for {
		t := p.peek()
		switch {
		case t.symbol == '*' || t.symbol == '/':
			p.take()
			divided = t.symbol == '/'
		case !p.juxtaposed():
			return left
		case divided: // A/2B is read both ways
			p.fail(t.error(kindAmbiguous))
		}
		if t.symbol == '/' {
			left = p.divide(left, p.signed(), t.place)
		} else {
			left = p.multiply(left, p.signed(), t.place)
		}
	}
}

// juxtaposed reports a product without a sign: 2A, πD, L cos α, (A + B)C. Two names in a row are
// more likely a lost sign, and so is a number after anything.
func (p *parser) juxtaposed() bool {
	switch p.peek().symbol {
	case functionName, piSign, '(', '[', '{':
		return true
	case linkName:
		return p.previous().symbol != linkName
	}
	return false
}

func (p *parser) signed() operand {
	negative := false
	for s := p.peek().symbol; s == '+' || s == '-'; s = p.peek().symbol {
		negative = negative != (p.take().symbol == '-')
	}
	o := p.suffixes(p.atom())
	if negative {
		o.node = p.scaled(o.node, -1)
	}
	return o
}

func (p *parser) suffixes(o operand) operand {
	for {
		switch t := p.peek(); t.symbol {
		case '°':
			o = p.markDegrees(o)
		case '%':
			o = p.divide(o, p.number(100, t.place), t.place)
		case superscript:
			o = p.power(o, p.number(t.value, t.place), t.place)
		case '^':
			p.take()
			return p.power(o, p.nested(t, p.signed), t.place)
		default:
			return o
		}
		p.take()
	}
}

func (p *parser) nested(at token, rule func() operand) operand {
	if p.depth++; p.depth > deepest {
		p.fail(at.error(kindTooDeep))
	}
	o := rule()
	p.depth--
	return o
}

func (p *parser) atom() operand {
	before := p.previous()
	switch t := p.take(); t.symbol {
	case number:
		return p.number(t.value, t.place)
	case angleNumber:
		return p.markDegrees(p.number(t.value, t.place))
	case piSign:
		if p.peek().symbol == '(' && p.tokens[p.next+1].symbol == ')' { // a spreadsheet's PI()
			p.next += 2
		}
		return p.pi(t.place)
	case linkName:
		return p.link(t.link, t.place)
	case functionName:
		return p.nested(t, func() operand { return p.call(t) })
	case '(', '[', '{', '|':
		o := p.nested(t, p.sum)
		p.close(t)
		if t.symbol == '|' {
			return p.abs([]operand{o}, t.place)
		}
		return o
	case end:
		p.fail(before.error(kindOperand))
	default:
		p.fail(t.error(kindOperand))
	}
	return operand{}
}

func (p *parser) close(opener token) {
	switch t := p.take(); t.symbol {
	case closers[opener.symbol]:
	case end, ')', ']', '}':
		p.fail(opener.error(kindUnclosed))
	default:
		p.unexpected(t)
	}
}

func (p *parser) call(name token) operand {
	power, raised := p.functionPower()
	var arguments []operand
	if s := p.peek().symbol; closers[s] != end && s != '|' {
		arguments = p.arguments()
	} else {
		arguments = []operand{p.bareArgument(name)}
	}
	f := name.function
	if len(arguments) < f.fewest || len(arguments) > f.most {
		p.fail(name.error(kindArguments))
		return operand{}
	}
	result := f.build(p.builder, arguments, name.place)
	if raised {
		return p.power(result, p.number(power.value, power.place), power.place)
	}
	return result
}

// functionPower reads the 2 of sin²α or sin^2(α). sin⁻¹ is the arcsine to some and 1/sin to others.
func (p *parser) functionPower() (token, bool) {
	if s := p.peek().symbol; s != superscript && s != '^' {
		return token{}, false
	}
	t := p.take()
	if t.symbol == '^' && p.peek().symbol == number {
		t = p.take()
	}
	if t.value <= 0 {
		p.fail(t.error(kindAmbiguous))
	}
	return t, true
}

// arguments takes "," for ";" too, unless max(0,5,A) leaves it open which commas are decimal.
func (p *parser) arguments() []operand {
	opener, first := p.take(), p.next
	arguments := []operand{p.sum()}
	var tightComma *token
	for t := p.peek(); t.symbol == ';' || t.symbol == ','; t = p.peek() {
		if p.take(); t.symbol == ',' && p.peek().position == t.position+1 {
			tightComma = &t
		}
		arguments = append(arguments, p.sum())
	}
	if tightComma != nil {
		for _, t := range p.tokens[first:p.next] {
			if (t.symbol == number || t.symbol == angleNumber) && strings.Contains(t.text, ",") {
				p.fail(tightComma.error(kindComma))
			}
		}
	}
	p.close(opener)
	return arguments
}

// bareArgument reads the argument of sin α, cos 2α or √2. It refuses tg α/2, sin α², √2A and the
// like, where only the lost typesetting knew how far the function reaches.
func (p *parser) bareArgument(name token) operand {
	isRoot := name.text == "√"
	first := p.peek().symbol
	argument := p.atom()
	if t := p.peek(); first == number && t.symbol == linkName && !isRoot {
		argument = p.multiply(argument, p.atom(), t.place)
	}
	if p.peek().symbol == '°' {
		p.take()
		argument = p.markDegrees(argument)
	}
	switch t := p.peek(); {
	case t.symbol == '^', t.symbol == superscript, t.symbol == piSign,
		isRoot && t.symbol == linkName,
		!isRoot && t.symbol == '/' && p.tokens[p.next+1].symbol == number:
		p.fail(t.error(kindAmbiguous))
	}
	return argument
}
