package pgtest_test

import (
	"net"
	"net/url"
	"testing"

	"github.com/formwork/formwork/internal/pgtest"
)

func TestTheServerListensUntilItsTestEnds(t *testing.T) {
	var host string
	t.Run("while it runs", func(t *testing.T) {
		address, err := url.Parse(pgtest.Start(t))
		if err != nil {
			t.Fatal(err)
		}
		if host = address.Host; !listens(host) {
			t.Errorf("nothing listens on %s", host)
		}
	})
	if host != "" && listens(host) {
		t.Errorf("%s still listens", host)
	}
}

func listens(host string) bool {
	conn, err := net.Dial("tcp", host)
	return err == nil && conn.Close() == nil
}
