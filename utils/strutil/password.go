package strutil

import (
	"cmp"
	"crypto/rand"
	"fmt"
	"slices"
	"strings"
)

// PasswordOptions shapes a [Password]. The zero value asks for 16 letters and digits.
type PasswordOptions struct {
	Length int  // 16 when zero; at most 1024
	Symbol bool // include at least one of !#$%*+-=?@_
}

// Password returns a password from crypto/rand with at least one digit, one upper-case
// and one lower-case ASCII letter. Every such password is equally likely.
// A length that cannot hold them all is an error.
func Password(opts PasswordOptions) (string, error) {
	const maxLength = 1024
	classes := []string{"0123456789", "ABCDEFGHIJKLMNOPQRSTUVWXYZ", "abcdefghijklmnopqrstuvwxyz"}
	if opts.Symbol {
		classes = append(classes, "!#$%*+-=?@_")
	}
	length := cmp.Or(opts.Length, 16)
	if length < len(classes) || length > maxLength {
		return "", fmt.Errorf("strutil: password length %d is not from %d to %d", length, len(classes), maxLength)
	}
	alphabet := strings.Join(classes, "")
	// Drawing again, rather than patching in a missing class, keeps the choice uniform.
	for {
		password := randomText(alphabet, length)
		if !slices.ContainsFunc(classes, func(class string) bool { return !strings.ContainsAny(password, class) }) {
			return password, nil
		}
	}
}

func randomText(alphabet string, length int) string {
	text, random := make([]byte, 0, length), make([]byte, length)
	fair := 256 - 256%len(alphabet) // higher bytes would favor the start of the alphabet
	for len(text) < length {
		rand.Read(random) // never fails
		for _, b := range random {
			if int(b) < fair && len(text) < length {
				text = append(text, alphabet[int(b)%len(alphabet)])
			}
		}
	}
	return string(text)
}
