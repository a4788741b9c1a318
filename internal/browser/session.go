//go:build browser

package browser

import (
	"errors"
	"fmt"
	"slices"
	"sync"
)

// A profile holds the settings that a browser is started with.
type profile struct{ noScript, dark, noBFCache bool }

// A session is a running browser, which serves one test at a time.
type session struct {
	driver
	workspace *workspace
	profile   profile
	// Tabs go by their handles. The first stays open from test to test.
	firstTab, currentTab string
	problems             []string
}

func startSession(p profile) (*session, error) {
	w, err := newWorkspace()
	if err != nil {
		return nil, err
	}
	s := &session{workspace: w, profile: p}
	if s.driver, err = makers[current].start(w, p); err == nil {
		err = s.send(currentWindow, nil, &s.firstTab)
	}
	if err != nil {
		defer w.close()
		return nil, fmt.Errorf("starting %s: %w\n%s", current, err, w.output())
	}
	s.currentTab = s.firstTab
	return s, nil
}

func (s *session) switchTo(tab string) error {
	if s.currentTab == tab {
		return nil
	}
	s.currentTab = tab
	return s.send(switchWindow, object{"handle": tab}, nil)
}

// forget clears what one test has left behind.
func (s *session) forget() error {
	s.problems = nil
	_, err := s.takeProblems()
	if s.workspace.proxy.sawCookie.Swap(false) {
		err = errors.Join(err, s.forgetCookies())
	}
	return err
}

// A pool holds the browsers that no test is using.
type pool struct {
	mu       sync.Mutex
	sessions []*session
}

var idle pool

// take returns a browser with the profile, or nil.
func (p *pool) take(wanted profile) *session {
	p.mu.Lock()
	defer p.mu.Unlock()
	for i, s := range p.sessions {
		if s.profile == wanted {
			p.sessions = slices.Delete(p.sessions, i, i+1)
			return s
		}
	}
	return nil
}

func (p *pool) put(s *session) {
	p.mu.Lock()
	defer p.mu.Unlock()
	p.sessions = append(p.sessions, s)
}

func (p *pool) closeAll() {
	p.mu.Lock()
	defer p.mu.Unlock()
	for _, s := range p.sessions {
		s.workspace.close()
	}
	p.sessions = nil
}
