package pattern

import "testing"

func TestEscapes(t *testing.T) {
	checkMeanings(t, []meaning{
		{"control escapes have their codes", `\t\n\v\f\r\cj\0[\b]`, "\t\n\v\f\r\n\x00\b", "tnvfrcj0b"},
		{"a surrogate pair is one character", `\uD83D\uDE00{2}`, "😀😀", "😀"},
		{"a lone surrogate matches nothing", `\uD83D\b.|\u{D83D}\u{DE00}|a`, "a", "\ufffda,😀"},
		{"space is JavaScript's", `\s`, "\v,\u00a0,\u3000,\ufeff", "\u0085,\u200b,\u180e"},
		{"words are ASCII", `\w+\b.`, "café", "éa,ab"},
		{"properties know recent characters", `\p{Letter}`, "\U0002ebf0,\U00010d50", "1"},
		{"extensions go beyond a script", `\p{scx=Hira}\P{Script=Hiragana}`, "ーー", "らら"},
		{"emoji sequences are members", `\p{RGI_Emoji}`, "😀,🇧🇷,👩\u200d👩\u200d👧,7\ufe0f\u20e3", "7,🇧,😀😀"},
	})
	checkRewrites(t, map[string]string{
		`\d{3}\-\d{4}`: `\d{3}-\d{4}`, `\@\ \_\/`: `@ _\/`, `\Aa\z`: `^a$`, `\x{61}`: `\u{61}`,
		`\pL\PN`: `\p{L}\P{N}`, `\p{^L}\P{^L}`: `\P{L}\p{L}`, `\p{Greek}`: `\p{Script=Greek}`,
		`\p{uppercase letter}`: `\p{Uppercase_Letter}`, `\p{Script=greek}`: `\p{sc=Greek}`,
		`\uD83D\Q\E\uDE00`: `\u{D83D}\u{DE00}`,
		// Chromium does not fold \p{ASCII}.
		`(?i:\p{ASCII}\P{ASCII})`: `(?i:[\x00-\x7F][^\x00-\x7F])`,
	})
	checkRefusals(t, map[string]string{
		`a\`: `write \\`, `a\Z`: "write $", `\012`: "hexadecimal", `[\1]`: "hexadecimal", `\y`: "remove the backslash",
		`\x6`: `\x61`, `\u{110000}`: "10FFFF", `\u12`: `\u00E9`, `\c1`: "write a letter", `\q{a}`: "inside a class",
		`\p{L`: "add }", `\p{Klingon}`: `\p{Script=Greek}`, `\p`: `\p{L}`, `\P{RGI_Emoji}`: `(?!\p{RGI_Emoji})`,
	})
}
