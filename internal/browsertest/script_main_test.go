//go:build browser

package browsertest

import (
	"testing"

	"github.com/formwork/formwork/internal/browser"
)

func TestMain(m *testing.M) { browser.Main(m) }
