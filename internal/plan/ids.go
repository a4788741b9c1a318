package plan

import (
	"fmt"
	"hash/crc32"
	"strconv"
	"strings"

	"github.com/formwork/formwork/internal/decl"
	"github.com/formwork/formwork/utils/strutil"
)

// idOf follows names rather than keys, as names are unique whatever the prefixes.
func (p *planner) idOf(n *Node) string {
	var outer string
	if around := n.Namespace(); around == nil {
		outer = p.ID
	} else if around.IsGroup() {
		outer = around.ID
	}
	if n.Name == "" {
		return outer + decl.PartID + "part" + strconv.Itoa(n.Serial)
	}
	return outer + decl.IDSeparator + idSegment(n.Name)
}

// formID starts with a letter, so that ids work in CSS selectors.
func formID(name string) string {
	if first := name[0] | 0x20; first < 'a' || first > 'z' {
		return idSegment("form " + name)
	}
	return idSegment(name)
}

// idSegment returns an ordinary name as it is. Any other is made readable, and
// kept apart from its look-alikes by a checksum.
func idSegment(name string) string {
	plain, afterWord := true, false
	for _, r := range name {
		isWord := 'a' <= r && r <= 'z' || 'A' <= r && r <= 'Z' || '0' <= r && r <= '9'
		plain = plain && (isWord || afterWord && (r == '-' || r == '_'))
		afterWord = isWord
	}
	if plain && afterWord {
		return name
	}
	return strings.TrimPrefix(fmt.Sprintf("%s-%08x", strutil.Hyphenize(name), crc32.ChecksumIEEE([]byte(name))), "-")
}
