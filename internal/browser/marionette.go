//go:build browser

package browser

import (
	"bufio"
	"encoding/json"
	"fmt"
	"io"
	"net"
	"time"
)

// A marionette speaks Firefox's own form of WebDriver: "LENGTH:JSON" over TCP.
type marionette struct {
	conn   net.Conn
	reader *bufio.Reader
	lastID int
}

func dialMarionette(address string) (*marionette, error) {
	conn, err := net.Dial("tcp", address)
	if err != nil {
		return nil, err
	}
	m := &marionette{conn: conn, reader: bufio.NewReader(conn)}
	var greeting object
	if err := m.receive(&greeting); err != nil {
		conn.Close()
		return nil, err
	}
	return m, nil
}

func (m *marionette) send(c command, params object, result any) error {
	m.lastID++
	message, err := json.Marshal([]any{0, m.lastID, c.marionette, orEmpty(params)})
	if err != nil {
		return err
	}
	if _, err := fmt.Fprintf(m.conn, "%d:%s", len(message), message); err != nil {
		return err
	}
	var id int
	var failure, value json.RawMessage
	for id != m.lastID { // An answer that came too late is skipped.
		if err := m.receive(&[]any{new(int), &id, &failure, &value}); err != nil {
			return fmt.Errorf("%s: %w", c.marionette, err)
		}
	}
	if len(failure) > 0 && string(failure) != "null" {
		return refusal(c.marionette, failure)
	}
	// Some results come wrapped, and some bare.
	var wrapped struct{ Value json.RawMessage }
	if json.Unmarshal(value, &wrapped) == nil && wrapped.Value != nil {
		value = wrapped.Value
	}
	return decode(value, result)
}

func (m *marionette) receive(into any) error {
	if err := m.conn.SetReadDeadline(time.Now().Add(2 * patience)); err != nil {
		return err
	}
	var length int
	if _, err := fmt.Fscanf(m.reader, "%d:", &length); err != nil {
		return err
	}
	message := make([]byte, length)
	if _, err := io.ReadFull(m.reader, message); err != nil {
		return err
	}
	return json.Unmarshal(message, into)
}
