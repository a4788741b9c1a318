package formstore

import (
	"context"
	"database/sql"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"time"
)

var errAbandoned = errors.New("the entry stalled for so long that it was swept away")

// A rowDraft stores each chunk in a transaction of its own, so a slow upload holds no lock.
type rowDraft struct {
	*database
	id, name string
	expires  time.Time
	size     int64
}

func draftDeadline() int64 { return time.Now().Add(abandonedAfter).UnixMilli() }

func (d *rowDraft) write(ctx context.Context, chunk []byte) error {
	start := d.size
	d.size += int64(len(chunk))
	return d.transact(ctx, func(tx transaction) error {
		if err := d.update(ctx, tx, `size = $1, expires = $2`, d.size, draftDeadline()); err != nil {
			return err
		}
		_, err := tx.exec(ctx, `INSERT INTO {chunks} (id, start, content) VALUES ($1, $2, $3)`, d.id, start, chunk)
		return err
	})
}

func (d *rowDraft) commit(ctx context.Context) error {
	return d.transact(ctx, func(tx transaction) error {
		if err := tx.deleteEntries(ctx, `name = $1`, d.name); err != nil {
			return err
		}
		return d.update(ctx, tx, `name = $1, expires = $2`, d.name, d.expires.UnixMilli())
	})
}

// update sets two columns of the draft's row, and fails if the row is gone.
func (d *rowDraft) update(ctx context.Context, tx transaction, columns string, first, second any) error {
	changed, err := tx.exec(ctx, `UPDATE {entries} SET `+columns+` WHERE id = $3`, first, second, d.id)
	if err == nil && changed == 0 {
		return errAbandoned
	}
	return err
}

func (d *rowDraft) discard(ctx context.Context) error {
	return d.transact(ctx, func(tx transaction) error { return tx.deleteEntries(ctx, `id = $1`, d.id) })
}

// A chunkReader fetches one chunk at a time, and holds no connection in between.
type chunkReader struct {
	*database
	ctx           context.Context
	id            string
	size, fetched int64
	unread        []byte
}

func (r *chunkReader) Read(p []byte) (int, error) {
	if len(r.unread) == 0 {
		if err := r.fetch(); err != nil {
			return 0, err
		}
	}
	n := copy(p, r.unread)
	r.unread = r.unread[n:]
	return n, nil
}

func (r *chunkReader) fetch() error {
	if r.fetched >= r.size {
		return io.EOF
	}
	err := r.scan(r.ctx, `SELECT content FROM {chunks} WHERE id = $1 AND start = $2`, []any{r.id, r.fetched}, &r.unread)
	if errors.Is(err, sql.ErrNoRows) {
		return fmt.Errorf("formstore: the entry was removed while it was being read: %w", fs.ErrNotExist)
	} else if err != nil {
		return fmt.Errorf("formstore: read: %w", err)
	}
	r.fetched += int64(len(r.unread))
	return nil
}

func (r *chunkReader) Close() error { return nil }
