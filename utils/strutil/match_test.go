package strutil_test

import (
	"math/rand/v2"
	"regexp"
	"strings"
	"testing"

	"github.com/formwork/formwork/utils/strutil"
)

func TestMatchAgreesWithRegexp(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 3))
	wildcards := strings.NewReplacer(`\*`, ".*", `\?`, ".")
	for range 5000 {
		pattern := randomText(random, "a", "ž", "*", "*", "?", "[")
		s := randomText(random, "a", "a", "ž", "/", "*", "[")
		want := regexp.MustCompile("^" + wildcards.Replace(regexp.QuoteMeta(pattern)) + "$").MatchString(s)
		if strutil.Match(pattern, s) != want {
			t.Fatalf("Match(%q, %q) is not %v", pattern, s, want)
		}
	}
}
