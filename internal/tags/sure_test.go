package tags

import (
	"math/rand/v2"
	"testing"
)

func TestTheValidatorPassesEveryUsualText(t *testing.T) {
	seeds := []string{
		"Ab", "a1", "42", "-4.2", "#a0F", "#a0Fa0F", "+35386123", "+353861234567890", "1.0.20", "01ARZ3NDEKTSV4RRFFQ69G5FAV",
		"9b2f6c1e-4d3a-3f5b-8a7c-2e1d0f9a8b7c", "9b2f6c1e-4d3a-4f5b-8a7c-2e1d0f9a8b7c", "9b2f6c1e-4d3a-5f5b-8a7c-2e1d0f9a8b7c",
		"9b2f6c1e4d3a4f5b8a7c2e1d0f9a8b7c", "9b2f6c1e4d3a4f5b8a7c2e1d0f9a8b7c9b2f6c1e4d3a4f5b8a7c2e1d0f9a8b7c",
	}
	pieces := []string{"", "0", "1", "7", "9", "a", "c", "F", "g", "I", "U", "z", "-", "+", ".", "#", " ", "~", "\x7f", "\n", "é", "٣"}
	random := rand.New(rand.NewPCG(1, 2))
	texts := append([]string{""}, seeds...)
	for _, seed := range seeds {
		for range 400 {
			from := random.IntN(len(seed))
			texts = append(texts, seed[:from]+pieces[random.IntN(len(pieces))]+seed[from+random.IntN(2):])
		}
	}
	for tag, usual := range usualTexts {
		matched := 0
		for _, text := range texts {
			if matches, _ := usual().Match(text, 0); !matches {
				continue
			}
			matched++
			if err := standard().Var(text, tag); err != nil {
				t.Errorf("%q is taken to pass %s, but: %v", text, tag, err)
			}
		}
		if matched == 0 || !usual().Linear() {
			t.Errorf("the pattern for %s matches %d texts, or backtracks", tag, matched)
		}
	}
}
