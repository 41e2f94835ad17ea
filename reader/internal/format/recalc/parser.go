package recalc

import (
	"regexp"
	"slices"
	"strconv"
	"strings"
)

// parser computes a formula as it reads it.
type parser struct {
	*calculator
	formula *Formula
	token   string // empty at the end
	rest    string
	depth   int // of brackets and of references followed
	broken  bool
}

const word = `[\pL\pN_.$]+`

var nextToken = regexp.MustCompile(`^(?:"(?:[^"]|"")*"|[\d.]+[eE][+-]?\d+|(?:'(?:[^']|'')+'!|` + word + `!)?` +
	word + `(?::` + word + `|\()?|<>|[<>]=|[-+*/^&%<>=(),])`)

// operators are in Excel's order, the loosest first. All group to the left, and a leading minus
// binds tighter than any: -2^2 is 4.
var operators = [][]string{{"=", "<>", "<", "<=", ">", ">="}, {"&"}, {"+", "-"}, {"*", "/"}, {"^"}}

func (p *parser) parse() value {
	if len(p.rest) > mostTextBytes {
		return value{}
	}
	p.advance()
	if v := p.binary(0); !p.broken && p.token == "" {
		return v
	}
	return value{}
}

// advance gives the current token and steps to the next.
func (p *parser) advance() string {
	taken := p.token
	p.token, p.rest = "", strings.TrimSpace(p.rest)
	if p.broken = p.broken || !p.spend(1+len(taken)/16); !p.broken {
		p.token = nextToken.FindString(p.rest)
		p.broken, p.rest = p.token == "" && p.rest != "", p.rest[len(p.token):]
	}
	return taken
}

func (p *parser) binary(level int) value {
	if level == len(operators) {
		return p.unary()
	}
	v := p.binary(level + 1)
	for slices.Contains(operators[level], p.token) {
		operator := p.advance()
		v = apply(operator, v, p.binary(level+1))
		p.spend(len(v.text) / 16)
	}
	return v
}

func (p *parser) unary() value {
	p.depth++
	defer func() { p.depth-- }()
	var v value
	switch token := p.advance(); {
	case token == "" || p.depth > 2*mostDepth:
		p.broken = true
	case token == "+":
		v = p.unary()
	case token == "-":
		v = numberValue(-p.unary().figure())
	default:
		v = p.operand(token)
	}
	for ; p.token == "%"; p.advance() {
		v = numberValue(v.figure() / 100)
	}
	return v
}

func (p *parser) operand(token string) value {
	switch upper := strings.ToUpper(token); {
	case token[0] == '"':
		return textValue(strings.ReplaceAll(token[1:len(token)-1], `""`, `"`))
	case strings.HasSuffix(token, "("):
		return p.call(strings.TrimSuffix(upper, "("), p.arguments())
	case upper == "TRUE", upper == "FALSE":
		return logicalValue(upper == "TRUE")
	case strings.ContainsAny(token[:1], "*/^&%<>=),"):
		p.broken = true
		return value{}
	}
	if n, err := strconv.ParseFloat(token, 64); err == nil {
		return numberValue(n)
	}
	return p.reference(token)
}

func (p *parser) arguments() []value {
	var args []value
	if p.token != ")" {
		for args = append(args, p.binary(0)); p.token == ","; args = append(args, p.binary(0)) {
			p.advance()
		}
	}
	if p.advance() != ")" {
		p.broken = true
	}
	return args
}
