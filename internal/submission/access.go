package submission

import (
	"context"
	"slices"

	"github.com/formwork/formwork/internal/plan"
)

// A permission is what one request may do with a control. Each is stricter than the one before.
type permission uint8

const (
	unasked permission = iota
	editable
	readOnly
	forbidden
)

// access holds the answers of AllowIf and ReadOnlyIf in one context.
type access struct {
	ctx     context.Context
	byGuard []permission // by Node.Serial
}

func newAccess(ctx context.Context, p *plan.Plan) *access {
	if !p.HasAccessRules {
		return nil
	}
	return &access{ctx: ctx, byGuard: make([]permission, len(p.Nodes))}
}

func (a *access) permissionOf(n *plan.Node) permission {
	if n == nil || n.Guard == nil {
		return editable
	}
	guard := n.Guard
	if a.byGuard[guard.Serial] == unasked {
		a.byGuard[guard.Serial] = a.ask(guard)
	}
	return a.byGuard[guard.Serial]
}

func (a *access) ask(guard *plan.Node) permission {
	outer := a.permissionOf(guard.Parent)
	holds := func(rule func(context.Context) bool) bool { return rule(a.ctx) }
	fails := func(rule func(context.Context) bool) bool { return !rule(a.ctx) }
	switch {
	case outer == forbidden, slices.ContainsFunc(guard.AllowIf, fails):
		return forbidden
	case outer == readOnly, slices.ContainsFunc(guard.ReadOnlyIf, holds):
		return readOnly
	}
	return editable
}

// askAccess settles every permission, so that rendering a request's state only reads them.
func (e *Env) askAccess() {
	if e.HasAccessRules {
		for _, n := range e.Nodes {
			e.access.permissionOf(n)
		}
	}
}

// Allows reports whether n exists for this request.
func (e *Env) Allows(n *plan.Node) bool {
	return n.Guard == nil || e.access.permissionOf(n) != forbidden
}

// Locks reports whether n keeps what is stored in this request, as one that does not exist does too.
func (e *Env) Locks(n *plan.Node) bool {
	return n.IsLocked() || n.Guard != nil && e.access.permissionOf(n) != editable
}

// Exists reports whether AllowIf lets this request know of f. Nothing of one that does not may reach the client.
func (f Field) Exists() bool { return f.Guard == nil || f.Record.owner.Allows(f.Node) }

// IsLocked reports whether f keeps what is stored, whatever is posted.
func (f Field) IsLocked() bool { return !f.NeverLocked && f.Record.owner.Locks(f.Node) }

// IsReadOnlyNow reports whether ReadOnly or ReadOnlyIf holds for f.
func (f Field) IsReadOnlyNow() bool {
	return f.IsReadOnly || f.Guard != nil && f.Record.owner.access.permissionOf(f.Node) == readOnly
}

// holdsGuardedValue reports whether a group has something inside that an access rule keeps from this request.
func (f Field) holdsGuardedValue() bool {
	return slices.ContainsFunc(f.Children, func(n *plan.Node) bool {
		child := f.Related(n)
		return child.HasAccessRule() && child.IsBound && child.IsLocked() || child.holdsGuardedValue()
	})
}

// BorrowAccess gives a submission that has no request the permissions of e, until restore is called.
func (s *Submission) BorrowAccess(e *Env) (restore func()) {
	own := s.access
	s.access = e.access
	return func() { s.access = own }
}

// FillAgain makes fresh a copy of what [Submission.Fill] made, with the permissions of ctx.
func (s *Submission) FillAgain(ctx context.Context, fresh *Submission) {
	fresh.Start(ctx, s.Config, s.value)
	fresh.Fill()
	for _, e := range s.errors {
		e.At = Field{}
		fresh.AddError(e)
	}
}
