package request

import "bytes"

// maxBoundary is well above the 70 bytes of RFC 2046, which some clients pass.
const maxBoundary = 256

// A scanner splits a multipart body into parts. It stands in for
// mime/multipart, which cannot say where in the body a part lies (so every
// upload would be stored twice) and allows each part 10 MB of headers.
type scanner struct {
	body    *bufferedBody
	limits  *Limits
	peeking bool // only the start of the body may be read

	delimiter []byte // a line end, "--" and the boundary
	lineEnd   int    // the length of that line end: 2, or 1 in a body written with bare LFs

	buf       []byte
	window    []byte // the part of buf that is read but not consumed
	end       int64  // the buffer offset just past window
	textBytes int64  // consumed bytes that count against limits.Body
}

func newScanner(b *bufferedBody, m media, l *Limits) *scanner {
	return &scanner{body: b, limits: l, delimiter: []byte("\r\n--" + m.boundary), lineEnd: 2, buf: make([]byte, firstRead)}
}

// offset returns the buffer offset of the next byte to consume.
func (s *scanner) offset() int64 { return s.end - int64(len(s.window)) }

// extend reads more into the window, and reports false at the end of a whole body.
func (s *scanner) extend() (bool, *Error) {
	if s.needsLargerBuffer() {
		s.buf = make([]byte, max(streamBuffer, 2*len(s.window)))
	}
	held := copy(s.buf, s.window)
	n := s.body.readOrExtend(s.buf[held:], s.end)
	s.window = s.buf[:held+n]
	s.end += int64(n)
	switch {
	case s.body.bytesRead > s.limits.Upload:
		return false, s.limits.overUpload()
	case n == 0:
		return false, s.body.failure
	}
	return true, nil
}

// needsLargerBuffer reports whether the window is full, or the body has proved too large for small reads.
func (s *scanner) needsLargerBuffer() bool {
	provedLarge := s.end > 4*firstRead
	return len(s.window) == len(s.buf) || provedLarge && len(s.buf) < streamBuffer
}

// require is extend for where the body cannot end.
func (s *scanner) require() *Error {
	more, err := s.extend()
	if !more && err == nil {
		if s.body.startMayBeMissing {
			return alreadyRead()
		}
		return malformed("The multipart body is truncated: it has no closing boundary.")
	}
	return err
}

// consumeText consumes n bytes that are not a file's.
func (s *scanner) consumeText(n int) *Error {
	s.window = s.window[n:]
	if s.textBytes += int64(n); s.textBytes > s.limits.Body {
		return s.limits.overBody()
	}
	return nil
}

// line returns the next line with its line end, unconsumed; or, at the end of
// the body, whatever is left.
func (s *scanner) line() ([]byte, *Error) {
	for searched := 0; ; {
		if i := bytes.IndexByte(s.window[searched:], '\n'); i >= 0 {
			return s.window[:searched+i+1], nil
		}
		searched = len(s.window)
		if s.textBytes+int64(searched) > s.limits.Body {
			return nil, s.limits.overBody()
		}
		if more, err := s.extend(); !more {
			return s.window, err
		}
	}
}

// skipPreamble consumes everything up to and including the first boundary.
func (s *scanner) skipPreamble() *Error {
	boundary := s.delimiter[s.lineEnd:]
	for {
		line, err := s.line()
		if err != nil {
			return err
		}
		text := bytes.TrimPrefix(line, []byte(bom))
		if rest, ok := bytes.CutPrefix(text, boundary); ok {
			if tail := string(bytes.TrimRight(rest, " \t\r\n")); tail == "" || tail == "--" {
				if !bytes.HasSuffix(rest, []byte("\r\n")) {
					s.delimiter, s.lineEnd = s.delimiter[1:], 1
				}
				return s.consumeText(len(line) - len(rest))
			}
		}
		isBlankLine := len(line) > 0 && len(bytes.TrimSpace(text)) == 0
		if b := s.body; b.startMayBeMissing && !isBlankLine {
			// This may be the rest of a part. Only the declared length can prove otherwise.
			if s.peeking || b.mayBeIncomplete() || !b.bufferAll(s.limits.Upload) {
				return alreadyRead()
			}
			if b.failure != nil {
				return b.failure
			}
		}
		if len(line) == 0 {
			return malformed("The multipart body does not contain the boundary that its Content-Type declares.")
		}
		if err := s.consumeText(len(line)); err != nil {
			return err
		}
	}
}

// nextPart reads from just past a boundary to the start of a part's content.
// After the closing boundary it reads the body to its end and reports false.
func (s *scanner) nextPart() (p part, more bool, err *Error) {
	line, err := s.line()
	if err != nil {
		return p, false, err
	}
	switch string(bytes.TrimRight(line, " \t\r\n")) {
	case "--":
		return p, false, s.skipEpilogue()
	case "":
	default:
		if line[len(line)-1] != '\n' {
			return p, false, s.require()
		}
		return p, false, malformed("The multipart body is malformed: text follows a boundary on its line.")
	}

	var headers []byte
	for {
		if err := s.consumeText(len(line)); err != nil {
			return p, false, err
		}
		if line, err = s.line(); err != nil {
			return p, false, err
		}
		if !bytes.HasSuffix(line, []byte("\n")) {
			return p, false, s.require()
		}
		text := bytes.TrimRight(line, "\r\n")
		if len(text) == 0 {
			break
		}
		if len(headers) > 0 && text[0] != ' ' && text[0] != '\t' { // else it continues the last header
			headers = append(headers, '\n')
		}
		headers = append(headers, text...)
	}
	if err := s.consumeText(len(line)); err != nil {
		return p, false, err
	}
	p, err = parseHeaders(string(headers))
	return p, err == nil, err
}

// skipEpilogue reads on so that a body shorter than it was declared is noticed.
func (s *scanner) skipEpilogue() *Error {
	for {
		if err := s.consumeText(len(s.window)); err != nil {
			return err
		}
		if more, err := s.extend(); !more {
			return err
		}
	}
}

// content passes a part's content to use, a piece at a time, then consumes the
// boundary after it. use must consume the first n bytes of the window.
func (s *scanner) content(use func(n int) *Error) *Error {
	wasDiscarded := s.body.discarded[s.offset()] > 0

	// Some clients leave out the line end before the boundary of an empty part.
	boundary := s.delimiter[s.lineEnd:]
	for len(s.window) < len(boundary)+2 {
		if err := s.require(); err != nil {
			return err
		}
	}
	if rest, ok := bytes.CutPrefix(s.window, boundary); ok && endsBoundary(rest) && !wasDiscarded {
		return s.consumeText(len(boundary))
	}

	for {
		n, found := s.findDelimiter()
		if err := use(n); err != nil {
			return err
		}
		if found {
			return s.consumeText(len(s.delimiter))
		}
		if err := s.require(); err != nil {
			return err
		}
	}
}

// findDelimiter returns how many bytes of the window are certainly content,
// and whether a delimiter follows them.
func (s *scanner) findDelimiter() (n int, found bool) {
	for {
		i := bytes.Index(s.window[n:], s.delimiter)
		if i < 0 {
			return max(n, len(s.window)-len(s.delimiter)+1), false
		}
		n += i
		rest := s.window[n+len(s.delimiter):]
		if len(rest) < 2 {
			return n, false
		}
		if endsBoundary(rest) {
			return n, true
		}
		n++
	}
}

// endsBoundary tells a boundary from longer text that starts like one, by the two bytes after it.
func endsBoundary(rest []byte) bool {
	switch rest[0] {
	case '\r', '\n', ' ', '\t':
		return true
	}
	return rest[0] == '-' && rest[1] == '-'
}

// readValue reads the content of a text part.
func (s *scanner) readValue(p *part) *Error {
	var value []byte
	err := s.content(func(n int) *Error {
		value = append(value, s.window[:n]...)
		return s.consumeText(n)
	})
	p.value = string(value)
	return err
}

// readFile notes where a file's content lies. Once it has more than keep bytes
// it is cut from the buffer, piece by piece.
func (s *scanner) readFile(p *part, keep int64) *Error {
	b, start := s.body, s.offset()
	p.size = b.discarded[start]
	err := s.content(func(n int) *Error {
		s.window = s.window[n:]
		p.size += int64(n)
		withinLimit := p.size <= keep || p.size == 0
		atEndOfBuffer := s.end == b.size
		if withinLimit || !atEndOfBuffer {
			return nil
		}
		s.end = start + int64(len(s.window))
		return b.discardFrom(start, s.window)
	})
	if b.discarded[start] == 0 {
		p.content, p.offset = &b.spool, start
	}
	return err
}
