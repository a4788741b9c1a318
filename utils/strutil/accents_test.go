package strutil_test

import (
	"testing"

	"github.com/formwork/formwork/utils/strutil"
)

func TestRemoveAccents(t *testing.T) {
	t.Run("Latin letters become plain", func(t *testing.T) {
		table(t, strutil.RemoveAccents, map[string]string{
			"Žluťoučký kůň!": "Zlutoucky kun!", "e\u0301\u0323x": "ex", "ß Ł Ø Æ": "ss L O AE", "Việt Đà": "Viet Da", "ǿ Ǽ İı": "o AE Ii",
		})
		for r := 'À'; r <= 'ž'; r++ {
			if plain := strutil.RemoveAccents(string(r)); plain[0] > 'z' && r != '×' && r != '÷' {
				t.Errorf("%c gives %s", r, plain)
			}
		}
	})
	t.Run("other scripts and symbols stay", func(t *testing.T) {
		for _, s := range []string{"йё", "и\u0306", "Ελλάδα", "がぎ", "한국", "हिन्दी", "مَرْحَبًا", "≠ € ™ ½ ª \u2126", "❤️ 1️⃣", "\xff"} {
			table(t, strutil.RemoveAccents, map[string]string{s: s})
		}
	})
}

func TestHyphenize(t *testing.T) {
	table(t, strutil.Hyphenize, map[string]string{
		"Žluťoučký kůň!": "zlutoucky-kun", " --a__b.1-- ": "a-b-1", "Straße": "strasse", "Мои\u0306 Дом": "мой-дом",
		"東京 タワー": "東京-タワー", "हिन्दी भाषा": "हिन्दी-भाषा", "I ❤️ Go": "i-go", "co\u00adop": "coop", "a\xffb": "a-b", "?!": "",
	})
}
