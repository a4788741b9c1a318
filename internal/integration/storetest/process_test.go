package storetest_test

import (
	"bufio"
	"context"
	"encoding/json"
	"fmt"
	"io"
	"log"
	"os"
	"os/exec"
	"strings"
	"testing"

	"github.com/formwork/formwork/form/formstore"
)

// A job is what the test binary does when it is started as another process.
type job struct {
	Role  string
	Place place
}

const jobVariable = "STORETEST_JOB"

var roles = map[string]func(*formstore.Store) error{
	"stalled writer": stallInMidWrite,
	"replica":        serveClaims,
}

func TestMain(m *testing.M) {
	text := os.Getenv(jobVariable)
	if text == "" {
		os.Exit(m.Run())
	}
	var j job
	if err := json.Unmarshal([]byte(text), &j); err != nil {
		log.Fatal(err)
	}
	store, _, err := j.Place.connect(context.Background())
	if err != nil {
		log.Fatal(err)
	}
	log.Fatal(roles[j.Role](store))
}

// start runs j in a new process, and returns the first line that it prints.
func start(t *testing.T, j job) (line string, kill func()) {
	t.Helper()
	text, err := json.Marshal(j)
	must(t, err)
	cmd := exec.Command(os.Args[0])
	cmd.Env, cmd.Stderr = append(os.Environ(), jobVariable+"="+string(text)), os.Stderr
	_, err = cmd.StdinPipe() // It stays open for as long as this process lives.
	must(t, err)
	out, err := cmd.StdoutPipe()
	must(t, err)
	must(t, cmd.Start())
	kill = func() {
		_ = cmd.Process.Kill()
		_ = cmd.Wait()
	}
	t.Cleanup(kill)
	line, err = bufio.NewReader(out).ReadString('\n')
	must(t, err)
	return strings.TrimSpace(line), kill
}

// A stall says that it was reached, and then waits to be killed.
type stall struct{}

func (stall) Read(p []byte) (int, error) {
	fmt.Println("stalled")
	_, _ = os.Stdin.Read(p)
	return 0, io.ErrUnexpectedEOF
}

func stallInMidWrite(store *formstore.Store) error {
	return store.Put(context.Background(), "key", io.MultiReader(noise(3<<20), stall{}), inAnHour())
}
