package strutil_test

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/formwork/formwork/utils/strutil"
)

// table checks f against its wanted result for each input.
func table[T comparable](t *testing.T, f func(string) T, cases map[string]T) {
	t.Helper()
	for in, want := range cases {
		if got := f(in); got != want {
			t.Errorf("%q gives %#v, want %#v", in, got, want)
		}
	}
}

// shown spells a result, or its error, for a table.
func shown[T any](v T, err error) string {
	if err != nil {
		return strings.TrimPrefix(err.Error(), "strutil: ")
	}
	return fmt.Sprintf("%q", any(v))
}

func randomText(random *rand.Rand, parts ...string) string {
	var b strings.Builder
	for range random.IntN(8) {
		b.WriteString(parts[random.IntN(len(parts))])
	}
	return b.String()
}

func TestCaseConversions(t *testing.T) {
	t.Run("words are separated at capitals", func(t *testing.T) {
		table(t, strutil.CamelToSnake, map[string]string{
			"HouseNumber": "house_number", "UserID": "user_id", "HTTPServer": "http_server", "UserIDs": "user_ids",
			"URLsByID": "urls_by_id", "HTTPUser": "http_user", "IDIssued": "id_issued", "Line2Text": "line2_text",
			"ČísloÚčtu": "číslo_účtu", "Already_Snake": "already_snake", "A": "a", "": "",
		})
		table(t, strutil.CamelToHyphens, map[string]string{"HouseNumber": "house-number"})
	})
	t.Run("words are joined with capitals", func(t *testing.T) {
		table(t, strutil.HyphensToCamel, map[string]string{"list-of-all-articles": "listOfAllArticles"})
		table(t, strutil.HyphensToPascal, map[string]string{"list-of-all-articles": "ListOfAllArticles"})
		table(t, strutil.SnakeToCamel, map[string]string{"HOUSE_NUMBER": "houseNumber", "_a__b_": "aB", "userID": "userID", "": ""})
		table(t, strutil.SnakeToPascal, map[string]string{"číslo_účtu": "ČísloÚčtu"})
	})
	t.Run("separated words come back", func(t *testing.T) {
		random := rand.New(rand.NewPCG(1, 1))
		for range 500 {
			snake := "my" + randomText(random, "_id", "_účet", "_дом", "_line2", "_is")
			hyphens := strings.ReplaceAll(snake, "_", "-")
			table(t, strutil.CamelToSnake, map[string]string{strutil.SnakeToCamel(snake): snake, strutil.SnakeToPascal(snake): snake})
			table(t, strutil.CamelToHyphens, map[string]string{strutil.HyphensToCamel(hyphens): hyphens})
		}
	})
	t.Run("names fold alike", func(t *testing.T) {
		table(t, strutil.FoldName, map[string]string{"first_name": "firstname", "first-name": "firstname", "FirstName": "firstname", "ΟΔΟΣ": "οδοσ", "οδος": "οδοσ"})
	})
	t.Run("only the first letter changes", func(t *testing.T) {
		table(t, strutil.Capitalize, map[string]string{"žluť ab": "Žluť ab", "ǆe": "ǅe", "дОМ": "ДОМ", "1a": "1a", "\xffa": "\xffa", "": ""})
		table(t, strutil.Uncapitalize, map[string]string{"ŽLUŤ": "žLUŤ", "": ""})
	})
	t.Run("a case needs a letter", func(t *testing.T) {
		table(t, strutil.IsUpper, map[string]bool{"KŮŇ 1!": true, "KůŇ": false, "1": false, "": false})
		table(t, strutil.IsLower, map[string]bool{"kůň 1!": true, "kŮň": false, "東": false, "": false})
	})
}
