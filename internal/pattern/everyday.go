package pattern

import "strings"

// everydayClass reads what follows the "[" at start as Go, and JavaScript
// without the v flag, do: nothing nests, and punctuation stands for itself. It
// refuses what looks like an attempt at a set operation.
func (p *parser) everydayClass(start int) (class, error) {
	p.rewritten = true
	negated := p.eat("^")
	var items []class
	bracket := false
	for !p.eat("]") {
		if p.done() {
			p.pos = start + 1
			return class{}, p.fail(start, `is never closed; add ], or write \[ for the character`)
		}
		if err := p.refuseOperator(len(items) > 0); err != nil {
			return class{}, err
		}
		itemStart := p.pos
		item, err := p.everydayItem()
		if err != nil {
			return class{}, err
		}
		bracket = bracket || p.src[itemStart] == '[' || strings.HasSuffix(p.since(itemStart), "-[")
		items = append(items, item)
	}
	if bracket {
		p.doubtful = p.since(start)
	}
	return p.combine(start, negated, "", items)
}

// everydayItem reads a member or a range. A hyphen that cannot make a range, as
// in [\w-.] or [a-], is left to be read as a member.
func (p *parser) everydayItem() (class, error) {
	start := p.pos
	if err := p.refusePOSIX(); err != nil {
		return class{}, err
	}
	first, err := p.member()
	if err != nil {
		return class{}, err
	}
	if err := p.refuseOperator(true); err != nil {
		return class{}, err
	}
	hyphen := p.pos
	if first.isChar && p.eat("-") && !p.done() && !p.at("]") {
		if err := p.refusePOSIX(); err != nil {
			return class{}, err
		}
		last, err := p.member()
		if err != nil {
			return class{}, err
		}
		if last.isChar {
			return p.charRange(start, first, last)
		}
	}
	p.pos = hyphen
	return first, nil
}

// refuseOperator fails at a "--" or "&&" that has a member on each side.
func (p *parser) refuseOperator(afterMember bool) error {
	start := p.pos
	if afterMember && (p.eat("--") || p.eat("&&")) && !p.done() && !p.at("]") {
		return p.fail(start, `could be a set operation or characters; `+
			`bracket each side and escape its punctuation, as in [[a-z]%s[aeiou]], or write \%c once for the character`,
			p.since(start), p.src[start])
	}
	p.pos = start
	return nil
}

// refusePOSIX fails at [:alpha:] and its kind, which a browser reads as a nested
// class of a colon and some letters.
func (p *parser) refusePOSIX() error {
	start := p.pos
	if p.eat("[:") {
		negation := p.run("^")
		members := posixMembers(p.run("abcdefghijklmnopqrstuvwxyz"))
		if members != "" && p.eat(":]") {
			return p.fail(start, "is a POSIX class, which browsers read as its colons and letters; write [%s%s]", negation, members)
		}
	}
	p.pos = start
	return nil
}

func posixMembers(name string) string {
	switch name {
	case "alnum":
		return "A-Za-z0-9"
	case "alpha":
		return "A-Za-z"
	case "ascii":
		return `\x00-\x7F`
	case "blank":
		return ` \t`
	case "cntrl":
		return `\x00-\x1F\x7F`
	case "digit":
		return "0-9"
	case "graph":
		return "!-~"
	case "lower":
		return "a-z"
	case "print":
		return " -~"
	case "punct":
		return `!-\/:-@\[-\x60\{-~`
	case "space":
		return `\s`
	case "upper":
		return "A-Z"
	case "word":
		return `\w`
	case "xdigit":
		return "0-9A-Fa-f"
	}
	return ""
}
